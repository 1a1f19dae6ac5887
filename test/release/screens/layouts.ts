import {
  type Anchor,
  type AxisAlignment,
  type AxisLayout,
  AxisLayoutOptions,
  ButtonSprite,
  ccc4,
  CCLayerColor,
  type CCNode,
  type CCScene,
  CCSprite,
  ColumnLayout,
  RowLayout,
  SpacerNode,
} from 'cocopix';
import { put } from './support.js';

const numbered = (count: number): CCNode[] =>
  Array.from({ length: count }, (_, i) => new ButtonSprite(`${i + 1}`, { font: 'bigFont.fnt', scale: 0.5, width: 28 }));

/** Rows in each alignment, a spacer, shrinking, options of children, columns, wrapping and the nine anchors. */
export function layouts(scene: CCScene): void {
  function show(x: number, y: number, width: number, height: number, layout: AxisLayout, children: CCNode[]): void {
    const box = put(scene, new CCLayerColor(ccc4(0, 0, 0, 90), width, height), x, y);
    for (const child of children) box.addChild(child);
    box.setLayout(layout.setCrossAxisOverflow(false));
  }
  const row = (i: number, layout: AxisLayout, children: CCNode[]) => show(110, 294 - i * 38, 200, 30, layout, children);

  const alignments: AxisAlignment[] = ['start', 'center', 'end', 'even', 'between'];
  alignments.forEach((axisAlignment, i) => row(i, new RowLayout({ axisAlignment }), numbered(3)));
  row(5, new RowLayout(), [...numbered(2), new SpacerNode(), ...numbered(1)]);
  row(6, new RowLayout(), numbered(9));
  const tuned = numbered(6);
  tuned[0].setLayoutOptions(new AxisLayoutOptions({ nextGap: 20 }));
  for (const child of tuned.slice(4)) {
    child.setLayoutOptions(new AxisLayoutOptions({ scalePriority: 1, scaleLimits: { min: 0.3, max: 1 } }));
  }
  row(7, new RowLayout(), tuned);

  show(250, 254, 44, 110, new ColumnLayout(), numbered(3));
  show(302, 254, 44, 110, new ColumnLayout({ axisReverse: true }), numbered(3));
  show(402, 254, 130, 110, new RowLayout({ growCrossAxis: true, axisAlignment: 'start' }), numbered(8));

  const anchored = put(scene, new CCLayerColor(ccc4(0, 0, 0, 90), 200, 140), 250, 30);
  const anchors: Anchor[] = [
    'top-left',
    'top',
    'top-right',
    'left',
    'center',
    'right',
    'bottom-left',
    'bottom',
    'bottom-right',
  ];
  for (const anchor of anchors) anchored.addChildAtPosition(new CCSprite('GJ_starsIcon_001.png'), anchor);
}
