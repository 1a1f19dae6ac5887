import * as cc from 'cocopix';
import { plainTheme } from 'cocopix/skin';
import { expect, test } from 'vitest';
import { useDriver, windowBox } from '../support/driver.js';

const it = useDriver();
const FRUIT = ['Apple', 'Banana', 'Blood orange', 'Blueberry', 'Éclair', 'Fig'];
const list = () => it.ui.find({ id: 'options' });

function open(labels = FRUIT, options = {}, y = 280) {
  const heard: number[] = [];
  return {
    heard,
    dropdown: it.put(
      cc.Dropdown.create(labels, (index) => heard.push(index), options),
      240,
      y,
    ),
  };
}

test('a tap opens it and a tap chooses, and only another choice is heard', () => {
  const { dropdown, heard } = open();
  it.ui.tap(dropdown);
  expect(it.ui.texts()).toEqual(['Apple', ...FRUIT]);
  it.ui.tap('Fig');
  expect([it.ui.texts(), dropdown.isOpen()]).toEqual([['Fig'], false]);
  it.ui.tap(dropdown);
  it.ui.tap(it.ui.findAll('Fig')[1]!);
  dropdown.setSelectedIndex(1);
  expect([heard, it.ui.texts()]).toEqual([[5], ['Banana']]);
});

test('while it is open, nothing under or beside the list gets a touch, the wheel or Escape', () => {
  let taps = 0;
  const popup = cc.Popup.create(460, 300).show();
  const under = new cc.ListView(Array(50).fill('Row'), { width: 460, height: 200 });
  const [button, dropdown] = [
    cc.Button.create('X', () => taps++, { width: 440, height: 180 }),
    cc.Dropdown.create(FRUIT),
  ];
  popup.mainLayer.addChild(under);
  popup.mainLayer.addChildAtPosition(button, 'center', cc.ccp(0, -20));
  popup.mainLayer.addChildAtPosition(dropdown, 'top', cc.ccp(0, -30));
  it.ui.advance(1);
  it.ui.tap(dropdown);
  it.ui.tap({ x: windowBox(list()).left + 1, y: 180 });
  it.ui.wheel({ x: 50, y: 100 }, 40);
  expect(dropdown.isOpen()).toBe(true);
  it.ui.tap({ x: 50, y: 100 });
  expect(dropdown.isOpen()).toBe(false);
  it.ui.tap(dropdown);
  it.press('Escape');
  expect([dropdown.isOpen(), popup.isOpen(), taps, under.getScrollOffset()]).toEqual([false, true, 0, 0]);
});

test('its list is not cut by a clip, and is as large as it is drawn', () => {
  const clip = it.put(cc.CCClippingRectangleNode.create({ width: 200, height: 40 }).set({ scale: 0.5 }), 100, 250);
  const dropdown = cc.Dropdown.create(FRUIT);
  clip.addChildAtPosition(dropdown, 'center');
  it.ui.tap(dropdown);
  expect(windowBox(list()).left).toBeCloseTo(windowBox(dropdown).left);
  expect(windowBox(list()).right).toBeCloseTo(windowBox(dropdown).right);
  it.ui.tap('Fig');
  expect(dropdown.getSelectedIndex()).toBe(5);
});

test('its list flips at the edge, stays in the window wherever it is, and follows it', () => {
  const { dropdown } = open([...FRUIT, ...FRUIT]);
  dropdown.open();
  for (const [x, y, isBelow] of [
    [240, 300, true],
    [240, 20, false],
    [5, 165, true],
    [475, 155, false],
  ] as const) {
    dropdown.setPosition(x, y);
    it.ui.step();
    const [{ left, right, top, bottom }, face] = [windowBox(list()), windowBox(dropdown)];
    expect(Math.min(left, bottom, 480 - right, 320 - top)).toBeGreaterThanOrEqual(0);
    expect(isBelow ? face.bottom - top : bottom - face.top).toBeCloseTo(2);
  }
});

test('of 1,000 options it builds a few, opens on the chosen one, scrolls, and finds one by typing', () => {
  const { dropdown, heard } = open(
    Array.from({ length: 1000 }, (_, index) => `Town ${index}`),
    { selected: 500 },
  );
  it.ui.tap(dropdown);
  expect(it.ui.findAll(cc.CCLabelBMFont).length).toBeLessThan(10);
  expect(it.ui.texts()).toContain('Town 501');
  it.ui.wheel('Town 501', 2400);
  expect(it.ui.texts()).toContain('Town 600');
  it.press(...'town 987'.split(''));
  expect(it.ui.texts()).toContain('Town 987');
  it.press('Enter');
  expect(heard).toEqual([987]);
});

test.each([
  [['b'], 1],
  [['b', 'b'], 2],
  [['b', 'l', 'u'], 3],
  [['E'], 4],
  [['b', 'z'], 1],
  [['z'], 0],
  [['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'], 1],
  [['End'], 5],
  [['Space', 'PageDown', 'Home'], 0],
])('with the focus on it, %j and Enter choose option %i', (keys, index) => {
  const { dropdown } = open();
  it.press('Tab', ...keys, 'Enter');
  expect([dropdown.getSelectedIndex(), dropdown.isOpen(), it.ui.focused()]).toEqual([index, false, dropdown]);
});

test('a pause starts a new search, and Tab chooses and goes on', () => {
  const { dropdown } = open();
  const next = it.put(cc.Button.create('Next'), 60, 40);
  it.press('Tab', 'b');
  it.ui.advance(1);
  it.press('f', 'Tab');
  expect([dropdown.getSelectedIndex(), it.ui.focused()]).toEqual([5, next]);
});

test('a gamepad walks past it, opens it with A and gives up with B', () => {
  const { dropdown, heard } = open();
  const below = it.put(cc.Button.create('Below'), 240, 40);
  it.pad('ArrowDown', 'ArrowDown');
  expect([it.ui.focused(), dropdown.isOpen()]).toEqual([below, false]);
  it.pad('ArrowUp', 'Enter', 'ArrowDown', 'Escape', 'Enter', 'ArrowDown', 'ArrowLeft', 'ArrowDown', 'Enter');
  expect([heard, it.ui.focused()]).toEqual([[2], dropdown]);
});

test("an open list follows the game's own choice", () => {
  const { dropdown, heard } = open();
  it.ui.tap(dropdown);
  dropdown.setSelectedIndex(2);
  it.press('Enter');
  expect([dropdown.getSelectedIndex(), heard]).toEqual([2, []]);
});

test('the mouse lights the option that Enter chooses', () => {
  const { dropdown, heard } = open();
  it.ui.tap(dropdown);
  it.ui.hover('Blueberry', 0.1);
  it.press('ArrowDown', 'Enter');
  expect([heard, it.ui.focused()]).toEqual([[4], dropdown]);
});

test.each([
  ['removed', (dropdown) => dropdown.removeFromParent()],
  ['hidden', (dropdown) => dropdown.setVisible(false)],
  ['disabled', (dropdown) => dropdown.setEnabled(false)],
  ['moved out of sight', (dropdown) => dropdown.setPositionX(2000)],
  ['given other labels', (dropdown) => dropdown.setLabels(['One'])],
  ['covered by a popup', () => cc.Popup.create(100, 100).show()],
  ['covered by a scene', () => it.ui.director.pushScene(cc.CCScene.create())],
  ['on a scene that is emptied', (dropdown) => dropdown.getParent().removeAllChildren()],
  ['on a scene that is replaced', () => it.ui.director.replaceScene(cc.CCScene.create())],
])('it closes without a choice when it is %s', (_name, change) => {
  const { dropdown, heard } = open();
  const scene = it.ui.director.getRunningScene()!;
  it.ui.tap(dropdown);
  it.press('ArrowDown');
  change(dropdown);
  it.ui.step(2);
  expect([dropdown.isOpen(), heard, scene.querySelector('options')]).toEqual([false, [], null]);
});

test('it shows a placeholder, is as wide as its longest text, and has nothing to open when it is empty', () => {
  const { dropdown } = open(['A', 'A longer one'], { placeholder: 'Pick' });
  const width = dropdown.getContentWidth();
  expect(it.ui.texts()).toEqual(['Pick']);
  expect(dropdown.set({ selectedIndex: 1 }).getContentWidth()).toBe(width);
  dropdown.setLabels([]);
  it.ui.tap(dropdown);
  expect([dropdown.getSelectedIndex(), dropdown.isOpen(), dropdown.getContentWidth() < width]).toEqual([
    -1,
    false,
    true,
  ]);
});

test('its list has the theme of the node that it lies in', () => {
  const holder = it.put(cc.CCNode.create());
  holder.setTheme(plainTheme({ font: 'serif' }));
  holder.addChild(cc.Dropdown.create(FRUIT));
  it.ui.tap(cc.Dropdown);
  expect(it.ui.find(cc.CCLabelBMFont, 'Banana').getFntFile()).toBe('serif');
});

test.each([
  [() => cc.Dropdown.create([1] as never), 'Dropdown: label 0 must be a string, not 1'],
  [() => cc.Dropdown.create(['A'], null, { selected: 1 }), 'the index must be a whole number from 0 to 0'],
  [() => cc.Dropdown.create(['A'], { selected: 0 } as never), 'the callback must be a function'],
  [() => cc.Dropdown.create(['A'], null, { value: 0 } as never), 'Dropdown has no option "value"'],
])('bad input is refused: %#', (make, message) => expect(make).toThrow(message));
