import * as cc from 'cocopix';
import { afterEach, expect, test, vi } from 'vitest';
import { HeadlessInput } from '../../src/widgets/text-input/headless-input.js';
import { centreOf, useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const PLAIN = { code: '', repeat: false, shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
const input = () => stage.director.$engine.input;
const focused = () => input().focus.node;
const ring = () =>
  stage.director.$engine.screen.world.childNodes().find((node) => (node as cc.CCNode).getID() === 'focus-ring');
afterEach(() => vi.unstubAllGlobals());

function press(key: string, details = {}) {
  let isUsed = true;
  if (HeadlessInput.active) HeadlessInput.active.press(key, details);
  else {
    isUsed = input().keyboard.down(key, { ...PLAIN, ...details });
    input().keyboard.up(key, PLAIN);
  }
  stage.step();
  return isUsed;
}

function put<T extends cc.CCNode>(node: T, x: number, y: number): T {
  node.setPosition(x, y);
  stage.scene.addChild(node);
  return node;
}

const button = (x: number, y: number, callback: (() => unknown) | null = null) =>
  put(new cc.Button('Go', callback), x, y);

test('Tab goes in reading order, past what is disabled or hidden, and then leaves', () => {
  const [d, b, c, a] = [button(300, 100), button(300, 203), button(100, 100), button(100, 200)];
  button(200, 200).setEnabled(false);
  button(200, 100).setVisible(false);
  button(-200, 100);
  for (const next of [a, b, c, d]) expect([press('Tab'), focused() === next]).toEqual([true, true]);
  press('Tab', { shiftKey: true });
  expect(focused()).toBe(c);
  press('Tab');
  expect([press('Tab'), ring()]).toEqual([false, undefined]);
});

test('arrows go to the nearest control that way, and a touch puts the ring away', () => {
  const [a, b, c, d] = [button(100, 200), button(300, 203), button(100, 100), button(300, 100)];
  const walk = { Down: a, Right: b, Up: b, Left: a };
  for (const [way, next] of Object.entries(walk)) {
    press(`Arrow${way}`);
    expect([way, focused() === next]).toEqual([way, true]);
  }
  press('ArrowDown');
  expect(focused()).toBe(c);
  press('ArrowRight');
  expect((ring() as cc.CCNode).boundingBox().x).toBeCloseTo(d.boundingBox().x - 5);
  stage.tap(centreOf(a));
  stage.step();
  expect([ring(), press(' ')]).toEqual([undefined, false]);
});

test('Enter holds a button down and fires it once, as it comes up; losing the page fires nothing', () => {
  const fired = vi.fn();
  const go = button(100, 100, fired);
  press('Tab');
  input().keyboard.down('Enter', PLAIN);
  input().keyboard.down('Enter', { ...PLAIN, repeat: true });
  expect([go.isSelected(), fired.mock.calls.length]).toEqual([true, 0]);
  input().keyboard.up('Enter', PLAIN);
  expect([go.isSelected(), fired.mock.calls.length]).toEqual([false, 1]);
  input().keyboard.down(' ', PLAIN);
  input().releaseAll();
  expect([go.isSelected(), fired.mock.calls.length]).toEqual([false, 1]);
});

test('arrows, Home and End adjust a slider', () => {
  const slider = put(new cc.Slider({ max: 10, step: 1 }), 200, 200);
  const below = button(200, 100);
  const values = ['Tab', 'ArrowRight', 'End', 'ArrowLeft', 'Home'].map((key) => (press(key), slider.getValue()));
  expect(values).toEqual([0, 1, 10, 9, 0]);
  press('Tab');
  expect(focused()).toBe(below);
});

test('an alert starts on its first button, keeps the focus, and gives it back to its opener', () => {
  const answers: boolean[] = [];
  const alert = new cc.FLAlertLayer('Sure?', 'Text', 'No', 'Yes', { onAnswer: (is) => answers.push(is) });
  button(100, 200);
  const opener = button(100, 100, () => alert.show());
  for (const key of ['Tab', 'Tab', 'Enter']) press(key);
  press('Enter', { repeat: true });
  expect(focused()).toBe(alert.button1);
  press('Tab');
  expect(focused()).toBe(alert.button2);
  press('Tab');
  press('Enter');
  expect(answers).toEqual([false]);
  expect(focused()).toBe(opener);
});

test('the focus passes to the nearest control when its own is removed', () => {
  const [first, , near] = [button(100, 200), button(400, 200), button(100, 140)];
  press('Tab');
  first.removeFromParent();
  stage.step();
  expect(focused()).toBe(near);
});

test('a layer has the keys first, and a game can switch navigation off except in popups', () => {
  button(100, 100);
  const layer = put(new cc.CCLayer(), 0, 0);
  layer.keyDown = (key) => key === 'ArrowUp';
  layer.setKeyboardEnabled(true);
  press('ArrowUp');
  stage.director.setNavigationEnabled(false);
  expect([press('ArrowDown'), focused()]).toEqual([false, undefined]);
  const alert = new cc.FLAlertLayer('Paused', '').show();
  stage.step();
  press('Enter');
  expect([alert.isOpen(), ring()]).toEqual([false, undefined]);
});

test.each([20, 40, 130])(
  'arrows walk every row of a virtual list, with rows of %d, and sideways leads out',
  (rowHeight) => {
    const picked: number[] = [];
    const items = Array.from({ length: 30 }, (_, index) => index);
    const list = new cc.ListView(items, {
      width: 200,
      height: 120,
      rowHeight,
      createRow: () => {
        const row = new cc.CCNode();
        row.addChildAtPosition(new cc.Button(new cc.CCLayerColor(cc.ccc3(0, 0, 0), 40, 18)), 'center');
        return row;
      },
      updateRow: (row, item) => row.getChildByType(cc.Button)!.setCallback(() => picked.push(item)),
    });
    put(list, 100, 150);
    const out = button(200, 60);
    stage.step();
    press('Tab');
    for (const [key, last] of [
      ['ArrowDown', 29],
      ['ArrowUp', 0],
    ] as const) {
      picked.length = 0;
      for (let tries = 0; tries < 200; tries++) {
        press('Enter');
        if (picked.at(-1) === last) break;
        press(key);
      }
      expect([...new Set(picked)]).toEqual(last ? items : items.toReversed());
    }
    press('End');
    press('Enter');
    expect(picked.at(-1)).toBe(29);
    press('ArrowLeft');
    expect(focused()).toBe(out);
  },
);

test('a scroller with only text is scrolled by keys, and left at its end', () => {
  const text = put(new cc.MDTextArea('line\n\n'.repeat(20), { width: 200, height: 100 }), 200, 200).scrollLayer;
  const below = button(200, 60);
  stage.step();
  press('Tab');
  press('ArrowDown');
  expect(text.getScrollOffset()).toBeCloseTo(22.5);
  press('End');
  expect(text.getScrollOffset()).toBe(text.getMaxScrollOffset());
  press('ArrowDown');
  expect(focused()).toBe(below);
});

test('a text field is edited while it has the focus, and Tab leads on', () => {
  const field = put(new cc.TextInput(100, 'Name'), 200, 200);
  const below = button(200, 100);
  for (const key of ['Tab', 'a', ' ', 'b', 'Enter']) press(key);
  expect([field.getString(), field.isFocused()]).toEqual(['a b', false]);
  press('Enter');
  expect(field.isFocused()).toBe(true);
  press('Tab');
  expect([field.isFocused(), focused() === below]).toEqual([false, true]);
});

test('with reduced motion, nothing slides, glides or bounces', () => {
  vi.stubGlobal('matchMedia', () => ({ matches: true }));
  const pages = put(new cc.PagedLayer([new cc.CCNode(), new cc.CCNode()], { width: 200, height: 100 }), 0, 0);
  pages.nextPage();
  expect(pages.getScrollOffset()).toBe(200);
  expect(new cc.FLAlertLayer('Hi', '').show().mainLayer.getScale()).toBe(1);
  const toast = new cc.Notification('Saved').show();
  const box = toast.boundingBox();
  stage.step(0.1, 5);
  expect(toast.boundingBox()).toEqual(box);
  const next = new cc.CCScene();
  stage.director.replaceScene(new cc.CCTransitionSlideInR(5, next));
  stage.step();
  expect(next.getPositionX()).toBeCloseTo(0);
  stage.step();
  expect(stage.director.getIsTransitioning()).toBe(false);
});

test("a game's own choice of motion goes before the system's, until the director ends", async () => {
  const entrance = () => new cc.FLAlertLayer('Hi', '').show().mainLayer.getScale();
  vi.stubGlobal('matchMedia', () => ({ matches: true }));
  stage.director.setMotionReduced(false);
  expect(entrance()).toBeLessThan(1);
  stage.director.setMotionReduced(null);
  expect(stage.director.isMotionReduced()).toBe(true);
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  stage.director.setMotionReduced(true);
  expect(entrance()).toBe(1);
  stage.director.destroy();
  const next = await cc.CCDirector.create({ autoStart: false });
  expect(next.isMotionReduced()).toBe(false);
  next.destroy();
});

test('a control that is disabled keeps the focus, so that a second Enter presses nothing', () => {
  const popup = new cc.Popup(300, 200).show();
  const sent = vi.fn(() => send.setEnabled(false));
  const send = new cc.Button('Send', sent);
  const slider = new cc.Slider({ value: 0.5 });
  popup.mainLayer.addChildAtPosition(send, 'center');
  popup.mainLayer.addChildAtPosition(slider, 'bottom');
  stage.step(1);
  for (const key of ['Tab', 'Enter', 'Enter', 'Enter']) press(key);
  expect([sent.mock.calls.length, popup.isOpen(), focused() === send, send.isSelected()]).toEqual([
    1,
    true,
    true,
    false,
  ]);
  press('Tab');
  slider.setEnabled(false);
  for (const key of ['End', 'ArrowRight']) press(key);
  expect(slider.getValue()).toBe(0.5);
});
