import { CCFadeOut, CCLabelBMFont, CCNode, ListView, Task } from 'cocopix';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';
import { addButton, drag, numbers, wheel } from './support.js';

const stage = useStage({ skin: true });
const MIDDLE = { x: 100, y: 100 };
const heightOf = (item) => 15 + ((item * 37) % 70);
const topOf = (row) => row.convertToWorldSpace({ x: 0, y: row.getContentHeight() }).y;
const HEIGHTS = { fixed: 40, given: heightOf, auto: 'auto' } as const;

function addList(count, kind: keyof typeof HEIGHTS = 'fixed', onUpdate = (_row, _item, _index): unknown => 0) {
  const createRow = vi.fn(() => CCNode.create());
  const updateRow = vi.fn((row, item, index) => {
    row.setUserObject(item);
    if (kind === 'auto') row.setContentHeight(heightOf(item));
    onUpdate(row, item, index);
  });
  const list = ListView.create(numbers(count), {
    width: 200,
    height: 200,
    rowHeight: HEIGHTS[kind],
    createRow,
    updateRow,
  });
  stage.scene.addChild(list);
  stage.step();
  return { list, createRow, updateRow };
}

it.each(['fixed', 'given', 'auto'] as const)('builds only the rows in view of 100,000 (%s heights)', (kind) => {
  const { list, createRow, updateRow } = addList(100_000, kind);
  list.scrollToIndex(54_321);
  expect(topOf(list.getRow(54_321))).toBeCloseTo(200);
  list.scrollToIndex(777, { align: 'center', animated: true });
  stage.step(0.1, 4);
  expect(centreOf(list.getRow(777)).y).toBeCloseTo(100);
  list.scrollToIndex(790, { align: 'nearest' });
  expect(topOf(list.getRow(790)) - list.getRow(790)!.getContentHeight()).toBeCloseTo(0);
  list.scrollToBottom();
  const last = list.getRow(99_999)!;
  expect(topOf(last)).toBeCloseTo(last.getContentHeight());
  list.scrollBy(-0.01);
  stage.step();
  expect(topOf(last)).toBeCloseTo(last.getContentHeight() - 0.01, 5);
  expect(Math.abs(last.getParent()!.getPositionY())).toBeLessThan(1);
  expect(createRow.mock.calls.length).toBeLessThan(12);
  expect(updateRow.mock.calls.length).toBeLessThan(70);
});

it('moves by exactly what is scrolled while rows above are measured, and reaches the top', () => {
  const { list } = addList(300, 'auto');
  list.scrollToIndex(40);
  while (list.getScrollOffset() > 100) {
    const row = list.getRow(list.getVisibleRange()!.first);
    const before = topOf(row);
    wheel(stage, MIDDLE, -33);
    stage.step();
    expect(topOf(row)).toBeCloseTo(before - 33);
  }
  list.scrollToTop();
  expect(topOf(list.getRow(0))).toBe(200);
});

it('follows a row that changes its height later', () => {
  const { list } = addList(100, 'auto');
  list.getRow(0)!.setContentHeight(90);
  stage.step();
  expect([topOf(list.getRow(0)), topOf(list.getRow(1))]).toEqual([200, 110]);
});

it.each(['fixed', 'given', 'auto'] as const)('fills the view with the right items after any edits (%s)', (kind) => {
  const edits = fc.array(fc.tuple(fc.nat(7), fc.nat(999), fc.nat(12)), { maxLength: 25 });
  fc.assert(
    fc.property(edits, (steps) => {
      const { list } = addList(30, kind);
      const model = numbers(30);
      let next = 30;
      for (const [what, where, count] of steps) {
        const index = where % (model.length || 1);
        if (what === 0 || model.length === 0) {
          const added = numbers(count).map(() => next++);
          model.splice(index, 0, ...added);
          list.insertItems(added, index);
        } else if (what === 1) list.removeItemsAt(index, model.splice(index, count * 2).length);
        else if (what === 2) list.setItem(index, (model[index] = next++));
        else if (what === 3) list.scrollToIndex(index);
        else if (what === 4) wheel(stage, { x: 1, y: 1 }, where - 500);
        else if (what === 5) list.refresh();
        else if (what === 6) list.setContentSize(100 + count, 50 + (where % 200));
        else list.scrollToBottom();
        if (count % 3 === 0) continue;
        stage.step();
        expect(list.getItems()).toEqual(model);
        const range = list.getVisibleRange();
        expect(range === null).toBe(model.length === 0);
        if (!range) continue;
        let edge = topOf(list.getRow(range.first));
        expect(edge).toBeGreaterThanOrEqual(list.getContentHeight() - 1e-6);
        for (let i = range.first; i <= range.last; i++) {
          const row = list.getRow(i)!;
          expect([row.getUserObject(), row.getContentWidth()]).toEqual([model[i], list.getContentWidth()]);
          expect(topOf(row)).toBeCloseTo(edge);
          edge -= kind === 'fixed' ? 40 : heightOf(model[i]);
        }
        expect(edge <= 1e-6 || (range.first === 0 && range.last === model.length - 1)).toBe(true);
      }
      list.removeFromParent();
    }),
    { seed: 6, numRuns: 60 },
  );
});

it.each(['fixed', 'auto'] as const)('holds still when items come and go above the view (%s)', (kind) => {
  const { list } = addList(100, kind);
  list.scrollToIndex(50, { align: 'center' });
  const place = () => centreOf(list.getRow(list.indexOf(50))).y;
  list.insertItems([1000, 1001], 3);
  expect(place()).toBeCloseTo(100);
  list.removeItemsAt(0, 30);
  expect(place()).toBeCloseTo(100);
  list.refresh();
  expect(place()).toBeCloseTo(100);
});

it('fills once for 5,000 added rows, and leaves those in view alone', () => {
  const { list, updateRow } = addList(2);
  for (let i = 0; i < 5000; i++) list.addItem(i);
  expect(updateRow).toHaveBeenCalledTimes(2);
  stage.step();
  expect(updateRow).toHaveBeenCalledTimes(5);
});

it('never gives a reused row what was started for its earlier item', () => {
  const finishers: (() => void)[] = [];
  const heard: [number, unknown][] = [];
  const { list, createRow } = addList(1000, 'fixed', (row, item) => {
    const hear = () => heard.push([item, row.getUserObject()]);
    row.listen(
      Task.runWithCallback((finish) => void finishers.push(() => finish(item))),
      hear,
    );
    row.scheduleOnce(hear, 0.5);
    expect(row.numberOfRunningActions()).toBe(0);
    row.runAction(CCFadeOut.create(9));
  });
  // These have finished and wait for delivery.
  for (const finish of finishers) finish();
  list.scrollToIndex(100);
  list.scrollToIndex(200);
  for (const finish of finishers) finish();
  stage.step(0.4, 3);
  expect(createRow).toHaveBeenCalledTimes(5);
  expect(heard).toHaveLength(10);
  for (const [item, shown] of heard) expect([item, item >= 200]).toEqual([shown, true]);
});

it.each([
  ['scrolled', (list) => list.scrollToIndex(500)],
  ['refreshed', (list) => list.refresh()],
  ['shifted', (list) => list.removeItemsAt(0)],
])('never fires a held button in a row that is %s', (_, change) => {
  const onTap = vi.fn();
  const { list } = addList(1000, 'fixed', (row) => row.getChildrenCount() || addButton(row, 100, 20, onTap));
  stage.down(MIDDLE);
  change(list);
  stage.step();
  stage.up(MIDDLE);
  expect(onTap).not.toHaveBeenCalled();
  stage.tap(MIDDLE);
  expect(onTap).toHaveBeenCalledTimes(1);
});

it('lets a row add items as it is shown, and keeps a drag going', () => {
  const { list } = addList(10, 'fixed', (_row, item) => item === 9 && list.insertItems([10, 11, 12, 13, 14, 15]));
  drag(stage, MIDDLE, { y: 308 });
  expect(list.getScrollOffset()).toBeCloseTo(300);
  expect(list.getVisibleRange()).toEqual({ first: 7, last: 12 });
});

it('reports a row that throws, leaves it out and shows the rest', () => {
  const { list } = addList(100, 'fixed', (_row, item) => {
    if (item === 51) throw new Error('bad item');
  });
  list.scrollToIndex(50);
  expect(stage.takeErrors()).toEqual([new Error('bad item')]);
  expect([50, 51, 52].map((index) => list.getRow(index)!.getParent()!.isVisible())).toEqual([true, false, true]);
});

it('shows nodes as they are and other items as text, and is refilled when it is added again', () => {
  const node = CCNode.create();
  node.setAnchorPoint(0.5, 0.5);
  const action = node.runAction(CCFadeOut.create(9));
  const list = ListView.create([node, '<cg>text', ...numbers(50)], 30, 150, 100);
  stage.scene.addChild(list);
  list.scrollToBottom();
  list.scrollToTop();
  expect([list.getRow(0), centreOf(node), node.getActionByTag(action.getTag())]).toEqual([
    node,
    { x: 75, y: 85 },
    action,
  ]);
  list.scrollToBottom();
  list.removeFromParent();
  expect(node.numberOfRunningActions()).toBe(0);
  stage.scene.addChild(list);
  list.scrollToTop();
  expect(list.getRow(1)!.getChildByType(CCLabelBMFont)!.getString()).toBe('<cg>text');
});

it('refuses bad input and stays as it was', () => {
  const list = ListView.create([10, 20], { rowHeight: (item) => item });
  expect(() => list.insertItems([5, NaN])).toThrow(/the height of row 3 must be a finite number above 0/);
  expect(() => list.scrollToIndex(2)).toThrow(/from 0 to 1, not 2/);
  expect(() => list.setItems(null as never)).toThrow(/the items must be an array/);
  expect(() => ListView.create([], { createRow: () => CCNode.create() })).toThrow(/updateRow must be a function/);
  expect(list.getItems()).toEqual([10, 20]);
});
