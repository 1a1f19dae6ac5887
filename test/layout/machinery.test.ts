import {
  Anchor,
  AnchorLayoutOptions,
  AxisLayoutOptions,
  Button,
  type CCNode,
  ccp,
  ColumnLayout,
  CopySizeLayout,
  Layout,
  RowLayout,
  ScrollLayer,
  SpacerNode,
} from 'cocopix';
import { expect, test, vi } from 'vitest';
import { centreOf, useStage } from '../support/stage.js';
import { bottoms, box, laidOut, lefts } from './support.js';

const stage = useStage({ skin: true });

function onStage(container: CCNode) {
  stage.scene.addChild(container);
  stage.step();
  return container;
}

test('adding 5,000 rows lays out once, and an idle frame not at all', () => {
  const layout = new ColumnLayout({ axisReverse: true, gap: 0 });
  const list = onStage(laidOut(0, 0, layout, []));
  const apply = vi.spyOn(layout, 'apply');
  for (let i = 0; i < 5000; i++) list.addChild(box(10));
  stage.step(1 / 60, 3);
  expect(apply).toHaveBeenCalledTimes(1);
  expect([list.getContentHeight(), bottoms(list)[0]]).toEqual([50_000, 49_990]);
});

test.each<[string, (first: CCNode, row: CCNode) => unknown, number]>([
  ['adding', (first, row) => row.insertBefore(box(7), first), 27],
  ['removing', (first) => first.removeFromParent(), 0],
  ['hiding', (first) => first.setVisible(false), 0],
  ['resizing', (first) => first.setContentWidth(30), 35],
  ['reordering', (first) => first.setZOrder(1), 0],
  ['a setting', (_, row) => row.getLayout<RowLayout>()!.setGap(9), 19],
  ['an option', (first) => first.getLayoutOptions<AxisLayoutOptions>()!.setNextGap(1), 11],
  ['new options', (first) => first.setLayoutOptions(new AxisLayoutOptions({ length: 50 })), 55],
])('%s lays out before the next draw', (_, change, expected) => {
  const [first, second] = [box(10, 10, {}), box(10)];
  const row = onStage(laidOut(100, 10, new RowLayout({ axisAlignment: 'start' }), [first, second]));
  change(first, row);
  expect(second.getPositionX()).toBe(15);
  stage.step();
  expect(second.getPositionX()).toBe(expected);
});

test('inner layouts run before outer ones, each once, on stage and off', () => {
  const inner = laidOut(0, 0, new RowLayout(), [box(10)]);
  const outer = laidOut(0, 0, new RowLayout(), [inner, box(10)]);
  inner.addChild(box(10));
  outer.updateLayout();
  expect(lefts(outer)).toEqual([0, 30]);
  onStage(outer);
  const apply = vi.spyOn(RowLayout.prototype, 'apply');
  outer.addChild(box(10));
  inner.addChild(box(10));
  stage.step();
  expect(apply.mock.calls.map(([container]) => container === inner)).toEqual([true, false]);
  expect(lefts(outer)).toEqual([0, 45, 60]);
});

test('a shared layout serves each container, but not one that has another by now', () => {
  const layout = new RowLayout({ axisAlignment: 'start' });
  const rows = [0, 1, 2].map(() => onStage(laidOut(100, 10, layout, [box(10), box(10)])));
  rows[2].setLayout(null);
  layout.setGap(20);
  stage.step();
  expect(rows.map((row) => lefts(row)[1])).toEqual([30, 30, 15]);
});

test('a shared layout keeps no container alive', async () => {
  const layout = new RowLayout();
  const gone = new WeakRef(laidOut(100, 10, layout, []));
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc!();
  expect(gone.deref()).toBeUndefined();
  expect(layout.setGap(1).getGap()).toBe(1);
});

test('a held button moves no neighbour, and returns to the scale that the layout gave it', () => {
  const buttons = ['One', 'Two', 'Three'].map((caption) => new Button(caption, null, { width: 100 }));
  const row = onStage(laidOut(248, 30, new RowLayout(), buttons));
  const before = buttons.map((button) => button.getPosition());
  stage.down(centreOf(buttons[1]));
  stage.step(0.1, 4);
  row.updateLayout();
  expect(buttons[1].getScale()).toBeCloseTo(0.8 * 1.26);
  expect(buttons.map((button) => button.getPosition())).toEqual(before);
  stage.cancel();
  stage.step(0.1, 5);
  expect(buttons[1].getScale()).toBeCloseTo(0.8);
});

test('a column in a scroll layer grows downwards from the top, and can be scrolled to its end', () => {
  const scroller = new ScrollLayer({ width: 100, height: 100 });
  const settings = { gap: 0, axisReverse: true, axisAlignment: 'end', autoGrowAxis: 100 } as const;
  scroller.contentLayer.setLayout(new ColumnLayout({ ...settings, crossAxisOverflow: false }));
  onStage(scroller);
  const rows = Array.from({ length: 30 }, () => box(50));
  const place = (row: CCNode) => scroller.convertToNodeSpace(centreOf(row));
  for (const some of [rows.slice(0, 2), rows.slice(2)]) {
    for (const row of some) scroller.contentLayer.addChild(row);
    stage.step();
    expect(place(rows[0])).toEqual(ccp(50, 95));
  }
  scroller.scrollToBottom();
  stage.step(0.1, 10);
  expect(place(rows[29])).toEqual(ccp(50, 5));
});

test('a spacer lays out what is anchored in it in the same frame', () => {
  const [spacer, dot] = [new SpacerNode(), box(0, 0)];
  spacer.addChildAtPosition(dot, 'right');
  const row = onStage(laidOut(100, 10, new RowLayout({ gap: 0 }), [box(10), spacer]));
  row.setContentWidth(200);
  stage.step();
  expect(dot.getPosition()).toEqual(ccp(190, 5));
});

test('a layout of your own runs by itself, skips hidden children, and can ask for another run', () => {
  class Stairs extends Layout {
    #rise = 1;
    setRise(rise) {
      this.#rise = rise;
      this.invalidate();
    }
    apply(container: CCNode) {
      this.getNodesToPosition(container).forEach((child, i) => child.setPosition(0, i * this.#rise));
    }
  }
  const layout = Stairs.create();
  const stairs = onStage(laidOut(0, 0, layout, [box(1), box(1), box(1)]));
  stairs.getChildren()[0].setVisible(false);
  layout.setRise(7);
  stage.step();
  expect(bottoms(stairs)).toEqual([0, 0, 7]);
});

test('a layout that throws is reported, and the others run', () => {
  const broken = onStage(box(1));
  const row = onStage(laidOut(100, 10, new RowLayout(), []));
  broken.setLayout({ apply: () => JSON.parse('{') }, false);
  row.addChild(box(10));
  stage.step();
  expect([stage.takeErrors().length, lefts(row)]).toEqual([1, [45]]);
});

test('children stay at the nine points as their container is resized', () => {
  const panel = onStage(box(10, 10));
  for (const anchor of Object.values(Anchor)) panel.addChildAtPosition(box(0, 0), anchor, ccp(1, 2));
  panel.setContentSize(100, 60);
  stage.step();
  expect(lefts(panel)).toEqual([1, 51, 101, 1, 51, 101, 1, 51, 101]);
  expect(bottoms(panel)).toEqual([62, 62, 62, 32, 32, 32, 2, 2, 2]);
  const [first, second] = panel.getChildren();
  first.updateAnchoredPosition('bottom-right');
  second.getLayoutOptions<AnchorLayoutOptions>()!.setOffset(ccp(-50, 0));
  stage.step();
  expect([first.getPosition(), second.getPosition()]).toEqual([ccp(100, 0), ccp(0, 60)]);
});

test('CopySizeLayout covers the container with its targets, whatever their scale', () => {
  const [background, corner] = [box(1), box(0, 0)];
  background.setScale(0.5);
  const layout = CopySizeLayout.create();
  const panel = onStage(laidOut(10, 10, layout, [background]));
  panel.addChildAtPosition(corner, 'top-right');
  panel.setContentSize(80, 40);
  stage.step();
  layout.add(background);
  stage.step();
  expect([background.boundingBox(), corner.getPosition()]).toEqual([
    { x: 0, y: 0, width: 80, height: 40 },
    ccp(80, 40),
  ]);
  layout.remove(background);
  panel.setContentSize(5, 5);
  stage.step();
  expect(background.getScaledContentWidth()).toBe(80);
});
