import { signal } from '@preact/signals-core';
import * as cc from 'cocopix';
import { addTooltip } from 'cocopix';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useDriver, windowBox } from '../support/driver.js';
import { box } from '../support/probes.js';

const it = useDriver();
const bubbles = () => it.ui.findAll({ id: 'tooltip' });
const tips = () =>
  it.ui
    .findAll(cc.CCLabelBMFont)
    .filter((label) => bubbles().some((bubble) => label.hasAncestor(bubble)))
    .map((label) => label.getString());

function button(content: cc.TooltipContent = 'Tip', x = 240) {
  const node = it.put(
    cc.Button.create(`At ${x}`, () => node.taps++),
    x,
  );
  addTooltip(node, content);
  return Object.assign(node, { taps: 0 });
}

test('the mouse gets it after a delay, gets the next one at once, may rest on it, and loses it on leaving', () => {
  const [first, second] = [button('First', 100), button('<cg>Second</c>', 300)];
  const after = (target, seconds) => (it.ui.hover(target, seconds), tips());
  expect([after(first, 0.3), after(first, 0.2), after(second, 0.02)]).toEqual([[], ['First'], ['<cg>Second</c>']]);
  const { left, top } = windowBox(bubbles()[0]);
  expect([
    after({ x: left + 2, y: top - 2 }, 1),
    after({ x: 5, y: 5 }, 0.3),
    after(first, 1),
    after(null, 0.02),
  ]).toEqual([['<cg>Second</c>'], [], ['First'], []]);
});

test('the focus gets it, and Escape puts it away before it goes back, while B goes back at once', () => {
  const node = cc.Button.create('Buy');
  addTooltip(node, 'Tip');
  const popup = cc.Popup.create({ content: node }).show();
  node.focus();
  it.ui.advance(1);
  expect(tips()).toEqual(['Tip']);
  it.press('Escape');
  it.ui.advance(1);
  expect([tips(), popup.isOpen()]).toEqual([[], true]);
  it.press('Tab', 'Tab');
  it.ui.advance(1);
  expect(tips()).toEqual(['Tip']);
  it.pad('Escape');
  expect([tips(), popup.isOpen()]).toEqual([[], false]);
});

test('a long press shows it for a while and presses nothing, and a tap only presses', () => {
  const node = button();
  it.ui.hold(node, 0.3);
  expect([tips(), node.taps]).toEqual([[], 1]);
  it.ui.hold(node, 0.7);
  it.ui.advance(1);
  expect([tips(), node.taps]).toEqual([['Tip'], 1]);
  it.ui.advance(1);
  expect(tips()).toEqual([]);
});

test('a click puts it away until the mouse has left, however slow the click is', () => {
  const node = button();
  it.ui.hover(node);
  it.ui.hold(node, 1);
  it.ui.advance(1);
  expect([tips(), node.taps]).toEqual([[], 1]);
  it.ui.hover(null);
  it.ui.hover(node);
  expect(tips()).toEqual(['Tip']);
});

test('a disabled button has it, and a plain node has it and takes the focus', () => {
  const [node, plain] = [button().set({ enabled: false }), it.put(box(), 50, 50)];
  addTooltip(plain, 'Plain');
  it.ui.hover(node);
  expect(tips()).toEqual(['Tip']);
  it.press('Tab');
  expect([tips(), it.ui.focused()]).toEqual([['Plain'], plain]);
});

test.each([
  ['removed', (node) => node.removeFromParent()],
  ['hidden', (node) => node.setVisible(false)],
  ['moved away', (node) => node.setPositionX(2000)],
  ['covered by a popup', () => cc.Popup.create(20, 20).show()],
  ['covered by another button', () => it.put(cc.Button.create('Over'))],
  ['under an open drop-down', () => it.put(cc.Dropdown.create(['A']), 60, 300).open()],
  ['covered by a scene', () => it.ui.director.pushScene(cc.CCScene.create())],
  ['given none', (node) => addTooltip(node, null)],
])('it goes when its node is %s', (_name, change) => {
  const node = button();
  it.ui.hover(node);
  expect(tips()).toEqual(['Tip']);
  change(node);
  it.ui.advance(0.2);
  expect(bubbles()).toEqual([]);
});

test('it follows a store, a second call replaces it, and a function is asked once for each visit', () => {
  const text = signal<string | null>(null);
  const node = button(text);
  it.ui.hover(node);
  const after = (value) => ((text.value = value), it.ui.step(), tips());
  expect(['One', '', 'Two'].map(after)).toEqual([['One'], [], ['Two']]);
  let asked = 0;
  const stop = addTooltip(node, () => cc.TextArea.create(`Visit ${++asked}`));
  it.ui.advance(1);
  expect(tips()).toEqual(['Visit 1']);
  it.ui.hover(null);
  it.ui.hover(node);
  expect(tips()).toEqual(['Visit 2']);
  stop();
  expect(bubbles()).toEqual([]);
});

test('a node as its content is shown again and again, and a function that throws is reported once', () => {
  const node = button(cc.TextArea.create('Kept'));
  for (const target of [node, null, node]) it.ui.hover(target);
  expect(tips()).toEqual(['Kept']);
  addTooltip(node, () => 5 as never);
  expect(() => it.ui.advance(1)).toThrow(
    "Button: what a tooltip's function returns must be a text, a node or null, not 5",
  );
  it.ui.advance(1);
  expect(tips()).toEqual([]);
});

test('in a grid it tells of the item that a reused cell shows now, for the mouse and for the focus', () => {
  const updateCell = (cell, item) => addTooltip(cell, `Item ${item}`);
  const grid = it.put(
    new cc.GridView([...Array(99).keys()], {
      width: 64,
      height: 128,
      gap: 0,
      padding: 0,
      createCell: () => box(),
      updateCell,
    }),
    100,
    50,
  );
  it.ui.hover({ x: 130, y: 70 });
  grid.scrollTo(640);
  it.ui.advance(1);
  expect(tips()).toEqual(['Item 11']);
  grid.focusIndex(50);
  it.ui.advance(1);
  expect(tips()).toEqual(['Item 50']);
});

test('wherever its node is and however large it is, it stays in the window, and beside the node if it can', () => {
  const node = it.put(box(20, 20));
  const side = fc.constantFrom('top', 'bottom', 'start', 'end');
  const holds = fc.property(fc.nat(470), fc.nat(310), fc.nat(700), fc.nat(400), side, (x, y, width, height, wanted) => {
    addTooltip(node.set({ position: { x, y } }), box(width, height), { side: wanted, delay: 0 });
    it.ui.hover(node, 0.05);
    const [tip, own] = [windowBox(bubbles()[0]), windowBox(node)];
    expect(Math.min(tip.left, tip.bottom, 480 - tip.right, 320 - tip.top)).toBeGreaterThan(0);
    const apart = Math.max(tip.left - own.right, own.left - tip.right, tip.bottom - own.top, own.bottom - tip.top);
    expect(apart > 0 || (width >= 200 && height >= 120)).toBe(true);
  });
  fc.assert(holds, { seed: 17, numRuns: 100 });
});

test('the director sleeps while a tooltip shows, and nothing is left once its node has gone', () => {
  const node = button();
  const { $engine: engine } = it.ui.director;
  it.ui.hover(node);
  expect([tips(), engine.untilNeeded()]).toEqual([['Tip'], Infinity]);
  node.removeFromParent();
  expect([engine.screen.world.childCount, [...engine.input.touches.$handlers.all()]]).toEqual([1, []]);
});

test.each([
  [() => addTooltip(null as never, 'Tip'), 'addTooltip: the first argument must be a node, not null'],
  [() => addTooltip(box(), 5 as never), 'a tooltip must be a text, a store, a node, a function or null, not 5'],
  [() => addTooltip(box(), 'Tip', { side: 'left' as never }), 'must be one of top, bottom, start, end'],
])('bad input is refused: %#', (make, message) => expect(make).toThrow(message));
