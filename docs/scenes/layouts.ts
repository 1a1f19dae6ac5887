import {
  AxisAlignment,
  AxisLayoutOptions,
  type AxisLayout,
  ButtonSprite,
  CCLabelBMFont,
  CCNode,
  CCLayerColor,
  ccc4,
  ColumnLayout,
  RowLayout,
  SpacerNode,
} from 'cocopix';
import { picture } from './_page.js';

const numbered = (count: number): CCNode[] =>
  Array.from({ length: count }, (_, i) => new ButtonSprite(`${i + 1}`, { font: 'bigFont.fnt', scale: 0.5, width: 28 }));

await picture(480, 190, (scene) => {
  function show(
    name: string,
    x: number,
    top: number,
    width: number,
    height: number,
    layout: AxisLayout,
    children: CCNode[],
  ): void {
    const box = new CCLayerColor(ccc4(0, 0, 0, 90), width, height);
    for (const child of children) box.addChild(child);
    box.setLayout(layout.setCrossAxisOverflow(false));
    box.setPosition(x + width / 2, top - 16 - height / 2);
    const label = new CCLabelBMFont(name, 'chatFont.fnt');
    label.setScale(0.7);
    label.setPosition(x + width / 2, top - 8);
    scene.addChild(box);
    scene.addChild(label);
  }
  const cell = (i: number): [number, number] => [10 + (i % 2) * 170, 186 - Math.floor(i / 2) * 45];
  Object.values(AxisAlignment).forEach((axisAlignment, i) => {
    show(axisAlignment, ...cell(i), 160, 26, new RowLayout({ axisAlignment }), numbered(3));
  });
  const spaced = numbered(3);
  spaced.splice(2, 0, new SpacerNode());
  show('a SpacerNode', ...cell(5), 160, 26, new RowLayout(), spaced);
  show('too many: they shrink', ...cell(6), 160, 26, new RowLayout(), numbered(7));
  const first = numbered(5);
  for (const child of first.slice(3))
    child.setLayoutOptions(new AxisLayoutOptions({ scalePriority: 1, scaleLimits: { min: 0.3, max: 1 } }));
  first[0]!.setLayoutOptions(new AxisLayoutOptions({ nextGap: 20 }));
  show('nextGap, scalePriority', ...cell(7), 160, 26, new RowLayout(), first);
  show('column', 355, 186, 50, 90, new ColumnLayout(), numbered(3));
  show('reversed', 415, 186, 50, 90, new ColumnLayout({ axisReverse: true }), numbered(3));
  show('growCrossAxis', 355, 79, 110, 54, new RowLayout({ growCrossAxis: true, axisAlignment: 'start' }), numbered(5));
});
