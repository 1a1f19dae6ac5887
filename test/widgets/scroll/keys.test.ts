import { signal } from '@preact/signals-core';
import * as cc from 'cocopix';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useDriver } from '../../support/driver.js';
import { centreOf } from '../../support/stage.js';

type Item = { id: number };

const it = useDriver();
const itemsOf = (ids: number[]) => ids.map((id) => ({ id, name: `Item ${id}` }));
const range = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);

/** Both have one column, in which four of the rows are in view. */
const KINDS = {
  ListView: (fill) => new cc.ListView<Item>([], { height: 160, key: ({ id }) => id, updateRow: fill }),
  GridView: (fill) =>
    new cc.GridView<Item>([], {
      height: 160,
      cellWidth: 300,
      cellHeight: 40,
      gap: 0,
      padding: 0,
      key: ({ id }) => id,
      updateCell: fill,
    }),
};

describe.each(Object.entries(KINDS))('a %s that follows a store by key', (_name, make) => {
  function open(count = 50, fill?) {
    const filled: number[] = [];
    const items = signal(itemsOf(range(count)));
    const usual = (row, item) => {
      filled.push(item.id);
      row.addChildAtPosition(cc.Button.create(item.name), 'center');
    };
    const list = it.put(make(fill ?? usual).set({ items }), 50, 50);
    const change = (next) => ((items.value = next), it.ui.step());
    filled.length = 0;
    return { list, items, filled, change };
  }
  const button = (id) => it.ui.find(cc.Button, `Item ${id}`);

  test('holds its rows still while items come and go above them', () => {
    const { list, items, filled, change } = open();
    list.scrollTo(410);
    const [before, place] = [button(11), centreOf(button(11))];
    filled.length = 0;
    change([...itemsOf([100, 101, 102]), ...items.value.slice(1)]);
    expect([button(11) === before, centreOf(before), list.getScrollOffset(), filled]).toEqual([true, place, 490, []]);
  });

  test('shows a new first item while it is at the top, and does not chase a row when it is sorted anew', () => {
    const { list, items, change } = open();
    change([...itemsOf([100]), ...items.value]);
    expect(it.ui.texts()[0]).toBe('Item 100');
    list.scrollTo(400);
    it.ui.step();
    change(items.value.toReversed());
    expect(list.getScrollOffset()).toBe(400);
  });

  test('fills only the row whose item is another object, and the focus stays with that item wherever it goes', () => {
    const { items, filled, change } = open();
    button(2).focus();
    change(items.value.map((item) => (item.id === 2 ? { ...item } : item)));
    expect([filled, it.ui.focused()]).toEqual([[2], button(2)]);
    change(itemsOf(range(50)).toReversed());
    expect(it.ui.focused()).toBe(button(2));
    expect(button(2).isFocused()).toBe(true);
  });

  test('passes the focus to a neighbour when its item goes', () => {
    const { items, change } = open();
    button(2).focus();
    change(items.value.filter(({ id }) => id !== 2));
    expect(it.ui.focused()).toBe(button(3));
  });

  test('fills a row that has moved again if its callback takes the index', () => {
    const { items, change } = open(2, (row, item, index) =>
      row.addChildAtPosition(cc.TextArea.create(`${index}: ${item.id}`), 'center'),
    );
    change(items.value.toReversed());
    expect(it.ui.texts()).toEqual(['0: 1', '1: 0']);
  });

  test('ends what a row was waiting for when its item changes, and keeps it while it stays', () => {
    const heard: string[] = [];
    const { items, change } = open(2, (row, item) => row.listen(cc.Task.delay(1), () => heard.push(item.name)));
    change([items.value[1], { id: 0, name: 'Renamed' }]);
    it.ui.advance(2);
    expect(heard).toEqual(['Item 1', 'Renamed']);
  });

  test('keeps its place while another scene covers it', () => {
    const { list } = open();
    list.scrollTo(400);
    it.ui.director.pushScene(cc.CCScene.create());
    it.ui.step();
    it.ui.director.popScene();
    it.ui.step();
    expect(list.getScrollOffset()).toBe(400);
  });

  test('refuses two items with one key, and stays as it was', () => {
    const { list } = open(3);
    expect(() => list.setItems(itemsOf([7, 8, 7]))).toThrow(/View: items 0 and 2 have the same key, 7/);
    expect(it.ui.texts()).toEqual(['Item 0', 'Item 1', 'Item 2']);
  });

  test('shows the right items after any changes and scrolls', () => {
    const { list, change } = open(0, (row, item) => row.addChildAtPosition(cc.TextArea.create(item.name), 'center'));
    const pool = itemsOf(range(14));
    const step = fc.tuple(fc.shuffledSubarray(pool), fc.nat(10), fc.boolean());
    const holds = fc.property(step, ([items, row, isCopied]) => {
      list.scrollTo(row * 40);
      it.ui.step();
      change(isCopied ? items.map((item) => ({ ...item })) : items);
      const offset = list.getScrollOffset();
      expect(offset).toBeLessThanOrEqual(Math.max(0, items.length * 40 - 160));
      expect(it.ui.texts()).toEqual(items.slice(offset / 40, offset / 40 + 4).map(({ name }) => name));
    });
    fc.assert(holds, { seed: 17, numRuns: 120 });
  });
});

test.each([
  ['ListView', (create, options) => new cc.ListView<Item>([], { ...options, createRow: create, updateRow() {} })],
  [
    'GridView',
    (create, options) => new cc.GridView<Item>([], { ...options, cellWidth: 340, createCell: create, updateCell() {} }),
  ],
])('the controls in a row of a %s go on while they change its item', async (_name, make) => {
  const items = signal([{ id: 0, value: 0 }]);
  const onChange = (value) => (items.value = [{ id: 0, value }]);
  const [slider, stepper] = [
    cc.Slider.create({ width: 100, max: 100, step: 1, onChange }),
    cc.Stepper.create({ onChange }),
  ];
  const buy = cc.Button.create('Buy', async () => {
    onChange(-1);
    onChange(await buy.wait(cc.Task.delay(0.1).map(() => -2)));
  });
  it.put(make(() => cc.Row.create([slider, stepper, buy]), { key: ({ id }) => id }).set({ items }), 50, 50);
  it.ui.drag(slider, { x: 80, y: 0 });
  expect(items.value[0].value).toBe(100);
  it.ui.hold(stepper.nextButton, 2);
  expect(items.value[0].value).toBeGreaterThan(10);
  it.ui.tap(buy);
  await it.ui.settle();
  expect(items.value[0].value).toBe(-2);
});
