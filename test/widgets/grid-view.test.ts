import * as cc from 'cocopix';
import { expect, test } from 'vitest';
import { useDriver } from '../support/driver.js';
import { centreOf } from '../support/stage.js';

const it = useDriver();
const numbers = (count) => Array.from({ length: count }, (_, index) => index);
/** Four columns, of which three lines are in view. */
const open = (count, options = {}) =>
  it.put(
    new cc.GridView(numbers(count), { width: 200, height: 150, cellWidth: 50, gap: 0, padding: 0, ...options }),
    100,
    50,
  );
const focusedText = () =>
  it.ui
    .findAll(cc.CCLabelBMFont)
    .find((label) => label.hasAncestor(it.ui.focused()!))
    ?.getString();
const walk = (...keys) => keys.map((key) => (it.press(key), focusedText()));

test.each([100, 100_000])('of %i items it builds the same few cells, and reuses them', (count) => {
  let [made, filled] = [0, 0];
  const grid = open(count, {
    createCell: () => (made++, cc.TextArea.create('')),
    updateCell: (cell, item) => (filled++, cell.setString(`${item}`)),
  });
  for (let frame = 0; frame < 50; frame++) it.ui.wheel(grid, 10);
  grid.scrollToIndex(count - 1);
  expect([it.ui.texts().at(-1), grid.getVisibleRange(), made, filled]).toEqual([
    `${count - 1}`,
    { first: count - 12, last: count - 1 },
    16,
    64,
  ]);
});

test('the columns follow the width, and the first line in view stays in view', () => {
  const grid = open(100);
  grid.scrollToIndex(40);
  grid.setContentWidth(270);
  expect([grid.getColumnCount(), it.ui.texts()[0]]).toEqual([5, '40']);
  expect([40, 44].map((index) => centreOf(grid.getCell(index)).x)).toEqual([127, 343]);
  grid.setContentWidth(10);
  expect([grid.getColumnCount(), grid.getVisibleRange()]).toEqual([1, { first: 40, last: 42 }]);
});

test('a tap, Enter and Space activate a cell, and a drag does not', () => {
  const heard: unknown[] = [];
  const grid = open(100, { onActivate: (item, index) => heard.push([item, index]) });
  it.ui.tap('5');
  it.press('Tab', 'Enter', 'ArrowRight', 'Space');
  it.ui.drag('9', { x: 0, y: 60 });
  expect(heard).toEqual([
    [5, 5],
    [0, 0],
    [1, 1],
  ]);
  expect(grid.getScrollOffset()).toBeGreaterThan(40);
});

test('the keys move in two dimensions, as far as a last line that is short', () => {
  open(30);
  expect(
    walk('Tab', 'ArrowRight', 'ArrowDown', 'End', 'ArrowDown', 'ArrowDown', 'PageDown', 'ArrowDown', 'ArrowUp'),
  ).toEqual(['0', '1', '5', '7', '11', '15', '27', '29', '25']);
  expect(walk('PageUp', 'Home', 'Home', 'End', 'End')).toEqual(['13', '12', '0', '3', '29']);
});

test('it is one stop for Tab, which comes back to the same cell, and the arrows lead out at its edges', () => {
  const [above, beside] = [it.put(cc.Button.create('Above'), 200, 280), it.put(cc.Button.create('Beside'), 400, 60)];
  open(100);
  it.press('Tab', 'Tab', 'ArrowDown', 'Tab');
  expect(it.ui.focused()).toBe(beside);
  it.ui.press('Tab', { shiftKey: true });
  expect(focusedText()).toBe('4');
  it.pad('ArrowUp', 'ArrowUp');
  expect(it.ui.focused()).toBe(above);
  it.pad('ArrowDown', 'End', 'ArrowRight');
  expect(it.ui.focused()).toBe(beside);
});

test('tooltips and dragging add no stops to it', () => {
  const after = it.put(cc.Button.create('After'), 400, 20);
  open(100, { updateCell: (cell) => [cc.addTooltip(cell, 'Tip'), cc.makeDraggable(cell), cc.makeDropTarget(cell)] });
  it.press('Tab', 'Tab');
  expect(it.ui.focused()).toBe(after);
});

test('in a right-to-left UI it starts on the right, and the arrows follow', () => {
  const grid = open(100);
  it.ui.director.setDirection('rtl');
  expect([centreOf(grid.getCell(0)).x, walk('Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowRight')]).toEqual([
    275,
    ['0', '1', '2', '1'],
  ]);
});

test('a button in a cell takes its own taps and the focus', () => {
  const heard: string[] = [];
  open(100, {
    updateCell: (cell, item) =>
      cell.addChildAtPosition(
        cc.Button.create(`${item}`, () => heard.push(`button ${item}`), { width: 30 }),
        'center',
      ),
    onActivate: (item) => heard.push(`cell ${item}`),
  });
  it.ui.tap('1');
  it.ui.tap({ x: 102, y: 198 });
  it.press('Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  expect(heard).toEqual(['button 1', 'cell 0', 'button 12']);
});

test('the selection follows its key, and is dropped with its item or without a key', () => {
  const [keyed, plain] = [open(5, { key: (item) => item }), open(5)];
  const after = (items) => [keyed, plain].map((grid) => grid.set({ items }).getSelectedIndex());
  for (const grid of [keyed, plain]) grid.setSelectedIndex(1);
  expect([after([4, 3, 1]), after([4])]).toEqual([
    [2, -1],
    [-1, -1],
  ]);
});

test('a cell whose callback throws is left out, and one that removes items does no harm', () => {
  const grid = open(0, {
    updateCell(cell, item) {
      if (item === 'bad') throw new Error('No such hat');
      if (item === 'last') grid.setItems(['only']);
      cell.addChildAtPosition(cc.TextArea.create(item), 'center');
    },
  });
  grid.setItems(['a', 'bad', 'c']);
  expect(() => it.ui.step()).toThrow('No such hat');
  expect(it.ui.texts()).toEqual(['a', 'c']);
  grid.setItems(['a', 'last', 'c']);
  expect(it.ui.texts()).toEqual(['only']);
});

test.each([
  [() => new cc.GridView([], { columns: 3 } as never), 'GridView has no option "columns"'],
  [() => new cc.GridView([], { cellWidth: 0 }), 'GridView: cellWidth must be a finite number above 0, not 0'],
  [() => new cc.GridView([], { createCell: () => cc.CCNode.create() }), 'updateCell must be a function'],
  [() => new cc.GridView(5 as never), 'the items must be an array, not 5'],
  [() => new cc.GridView([1]).scrollToIndex(1), 'the index must be a whole number from 0 to 0, not 1'],
])('bad input is refused: %#', (make, message) => expect(make).toThrow(message));
