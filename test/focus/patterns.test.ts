import * as cc from 'cocopix';
import { describe, expect, test, vi } from 'vitest';
import type { HeadlessInput } from '../../src/widgets/text-input/headless-input.js';
import { useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const PLAIN = { code: '', repeat: false, shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
const input = () => stage.director.$engine.input;
const focused = () => input().focus.node;

function press(key: string, details = {}) {
  const isUsed = input().keyboard.down(key, { ...PLAIN, ...details });
  input().keyboard.up(key, { ...PLAIN, ...details });
  stage.step();
  return isUsed;
}

const pad = (key: string) => press(key, { code: `Gamepad${key}` });

/** Puts a control in a column between two buttons, and tabs to it. */
function tabTo<T extends cc.CCNode>(control: T) {
  const [above, below] = [new cc.Button('Above'), new cc.Button('Below')];
  [above, control, below].forEach((node, index) => {
    node.setPosition(240, 280 - 120 * index);
    stage.scene.addChild(node);
  });
  press('Tab');
  press('Tab');
  return { above, control, below };
}

const placeIn = (group) => group.items.indexOf(focused());

describe('a radio group', () => {
  const LABELS = ['Low', 'Medium', 'High'];

  test('is one tab stop, on its checked button', () => {
    const { above, control, below } = tabTo(new cc.RadioGroup(LABELS, null, { selected: 1 }));
    expect(placeIn(control)).toBe(1);
    press('Tab');
    expect(focused()).toBe(below);
    press('Tab', { shiftKey: true });
    expect(placeIn(control)).toBe(1);
    press('Tab', { shiftKey: true });
    expect(focused()).toBe(above);
  });

  test.each([-1, 0])(
    'is entered at its first enabled button, unchanged, if choice %d cannot be focused',
    (selected) => {
      const group = new cc.RadioGroup(LABELS, null, { selected });
      group.items[0].setEnabled(false);
      tabTo(group);
      expect([placeIn(group), group.getSelectedIndex()]).toEqual([1, selected]);
    },
  );

  test.each(['column', 'row'] as const)('in a %s is checked by all four arrows, round its ends', (axis) => {
    const picked: number[] = [];
    const { control } = tabTo(new cc.RadioGroup(LABELS, (index) => picked.push(index), { axis }));
    const places = ['Down', 'Right', 'Down', 'Up', 'Left'].map((way) => (press(`Arrow${way}`), placeIn(control)));
    expect(places).toEqual([1, 2, 0, 2, 1]);
    expect(picked).toEqual(places);
  });

  test('passes over buttons that are disabled, hidden or left out', () => {
    const { control } = tabTo(new cc.RadioGroup(['a', 'b', 'c', 'd', 'e']));
    control.items[1].setEnabled(false);
    control.items[2].setVisible(false);
    control.items[3].setAccessibleName('');
    press('ArrowDown');
    expect([placeIn(control), control.getSelectedIndex()]).toEqual([4, 4]);
  });

  test('gets the focus back on the new choice from a popup that its callback opens', () => {
    const alert = new cc.FLAlertLayer('Sure?', '');
    const { control } = tabTo(new cc.RadioGroup(LABELS, () => alert.show()));
    press('ArrowDown');
    expect(focused()).toBe(alert.button1);
    press('Escape');
    expect(placeIn(control)).toBe(1);
  });

  test('that is first in a popup starts on its checked button', () => {
    const group = new cc.RadioGroup(LABELS, null, { selected: 2 });
    new cc.Popup(300, 200).show().mainLayer.addChildAtPosition(group, 'center');
    stage.step(1);
    press('Tab');
    expect(placeIn(group)).toBe(2);
  });

  test('is walked through by a gamepad, which checks only with its button', () => {
    const { control, below } = tabTo(new cc.RadioGroup(LABELS));
    pad('ArrowDown');
    expect([placeIn(control), control.getSelectedIndex()]).toEqual([1, 0]);
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown']) pad(key);
    expect([focused() === below, control.getSelectedIndex()]).toEqual([true, 1]);
  });
});

describe('a tab bar', () => {
  test('is one tab stop, whose arrows, Home and End move the focus, and Enter selects', () => {
    const picked = vi.fn();
    const { control, below } = tabTo(new cc.TabBar(['a', 'b', 'c'], picked, { selected: 1 }));
    expect(placeIn(control)).toBe(1);
    const keys = ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End', 'Home'];
    expect(keys.map((key) => (press(key), placeIn(control)))).toEqual([2, 0, 2, 0, 2, 0]);
    press('Tab');
    expect([focused() === below, picked.mock.calls]).toEqual([true, []]);
    press('Tab', { shiftKey: true });
    for (const key of ['ArrowRight', 'Enter', 'ArrowDown']) press(key);
    expect([focused() === below, control.getSelectedIndex()]).toEqual([true, 2]);
  });
});

describe('a slider', () => {
  test.each([0, -90])('turned by %d degrees rises with Up and Right, and falls with Down and Left', (angle) => {
    const { control } = tabTo(new cc.Slider({ max: 20, step: 1, value: 5, width: 100 }));
    control.setRotation(angle);
    const keys = ['ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'PageUp', 'PageDown', 'End', 'ArrowUp', 'Home'];
    expect(keys.map((key) => (press(key), control.getValue()))).toEqual([6, 7, 6, 5, 10, 5, 20, 20, 0]);
    expect(focused()).toBe(control);
  });

  test('is adjusted by a gamepad along its track, and left across it', () => {
    const { control, below } = tabTo(new cc.Slider({ max: 10, step: 1, value: 5 }));
    for (const key of ['ArrowRight', 'ArrowDown']) pad(key);
    expect([control.getValue(), focused() === below]).toEqual([6, true]);
  });
});

test.each([
  ['slider', () => new cc.Slider({ value: 0.5 })],
  ['radio group', () => new cc.RadioGroup(['a', 'b'])],
])('a player who came by the arrows passes a %s without changing it, until Tab is used', (_name, make) => {
  const changed = vi.fn();
  const { above, control, below } = tabTo(make());
  control.setCallback(changed);
  press('Tab', { shiftKey: true });
  expect(focused()).toBe(above);
  for (let i = 0; i < 3; i++) press('ArrowDown');
  expect([focused() === below, changed.mock.calls.length]).toEqual([true, 0]);
  press('Tab', { shiftKey: true });
  press('ArrowDown');
  expect(changed).toHaveBeenCalledOnce();
});

test('above a game, a radio group that was tabbed to has the arrows, and a button leaves them to the game', () => {
  input().focus.isGuest = true;
  const { control } = tabTo(new cc.RadioGroup(['a', 'b']));
  expect([press('ArrowDown'), control.getSelectedIndex()]).toEqual([true, 1]);
  press('Tab');
  expect([press('ArrowUp'), focused()]).toEqual([false, undefined]);
});

test('the down arrow leads out of a text field that has no page', () => {
  const { control, below } = tabTo(new cc.TextInput(100));
  (control.$element as HeadlessInput).press('ArrowDown');
  expect(focused()).toBe(below);
});
