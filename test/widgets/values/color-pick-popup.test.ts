import {
  ccc3,
  ccc4,
  type ccColor3B,
  type ccColor4B,
  CCNode,
  ccp,
  ColorPickPopup,
  type Control,
  setTheme,
  TextInput,
} from 'cocopix';
import { plainTheme } from 'cocopix/skin';
import { createTestDriver, type TestDriver } from 'cocopix/testing';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, expectTypeOf, test, vi } from 'vitest';

let game: TestDriver;
beforeEach(async () => {
  game = await createTestDriver({ quality: 'low' });
  game.director.setMotionReduced(true);
});
afterEach(() => game.destroy());

const ORANGE = ccc3(255, 128, 0);
const field = () => game.find(TextInput);
const type = (text: string) => game.type(field(), text, { replace: true });

function open<Color extends ccColor3B>(color: Color, options = {}) {
  const popup = ColorPickPopup.create(color, options);
  const answer = popup.ask();
  game.step();
  return { popup, answer };
}

/** Presses keys on the slider with this ID. */
function adjust(id: string, ...keys: string[]) {
  (game.find({ id }) as Control).focus();
  for (const key of keys) game.press(key);
}

test('every colour comes back exactly, and its opacity changes nothing else', () => {
  const byte = fc.nat(255);
  const popup = ColorPickPopup.create(ccc4(0, 0, 0, 0));
  fc.assert(
    fc.property(fc.record({ r: byte, g: byte, b: byte, a: byte }), (color) => {
      popup.setPickedColor(color);
      const answer = popup.ask();
      game.tap({ id: 'confirm-button' });
      expect(answer.getFinishedValue()).toEqual({ ...color });
      popup.show();
      adjust('alpha', 'End');
      expect(popup.getPickedColor()).toEqual({ ...color, a: 255 });
      popup.close();
    }),
    { seed: 3, numRuns: 15 },
  );
});

test('a colour is not moved by a slider that is sent to where it is', () => {
  const byte = fc.nat(255);
  const { popup } = open(ORANGE);
  adjust('value');
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), byte, byte, (order, one, other) => {
      // With one full channel, the value is at its end, and the others are worked out from the hue and the saturation.
      const [r, g, b] = order.map((index) => [255, one, other][index]);
      popup.setPickedColor({ r, g, b });
      game.press('End');
      expect(popup.getPickedColor()).toEqual({ r, g, b });
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('it answers with the kind of colour that it was given, and has an opacity only for a ccColor4B', () => {
  const { popup, answer } = open(ORANGE);
  expectTypeOf(popup.getPickedColor()).toEqualTypeOf<ccColor3B>();
  expectTypeOf(ColorPickPopup.create(ccc4(1, 2, 3, 4)).getPickedColor()).toEqualTypeOf<ccColor4B>();
  expect(game.texts()).not.toContain('Opacity');
  game.tap('OK');
  expect(answer.getFinishedValue()).toStrictEqual(ORANGE);
});

test('OK calls the callback once, and the target keeps the colour', () => {
  const [target, picked, onChange] = [CCNode.create(), vi.fn(), vi.fn()];
  const { popup } = open(ccc4(255, 0, 0, 255), { onChange });
  popup.setCallback(picked);
  popup.setColorTarget(target);
  popup.setPickedColor(ccc4(0, 0, 255, 100));
  adjust('hue', 'Home', 'Home');
  game.tap('OK');
  const calls = [[ccc4(255, 0, 0, 100), popup]];
  expect([picked.mock.calls, onChange.mock.calls]).toEqual([calls, calls]);
  expect([target.getColor(), target.getOpacity()]).toEqual([ccc3(255, 0, 0), 100]);
});

test.each<[string, (popup: ColorPickPopup<ccColor4B>) => unknown]>([
  ['the close button', () => game.tap('Close')],
  ['Escape', () => (game.press('Escape'), game.press('Escape'))],
  ['close', (popup) => popup.close()],
  ['a cancelled question', (popup) => popup.ask().cancel()],
  ['a removal', (popup) => popup.removeFromParent()],
])('%s drops the new colour, even a half-typed one, and gives the target its own back', (_, dismiss) => {
  const [target, picked] = [CCNode.create(), vi.fn()];
  target.setColor(1, 2, 3);
  const { popup, answer } = open(ccc4(255, 0, 0, 9));
  popup.setCallback(picked);
  popup.setColorTarget(target);
  type('00ff0080');
  expect([target.getColor(), target.getOpacity()]).toEqual([ccc3(0, 255, 0), 128]);
  type('abc');
  dismiss(popup);
  game.step();
  expect([answer.isPending(), answer.getFinishedValue(), picked.mock.calls]).toEqual([false, undefined, []]);
  expect([target.getColor(), target.getOpacity()]).toEqual([ccc3(1, 2, 3), 255]);
  expect(popup.getPickedColor()).toEqual(ccc4(255, 0, 0, 9));
});

test('the hue outlasts grey and black, by the sliders, the shades and the field', () => {
  const BLUE = ccc3(0, 0, 255);
  const { popup } = open(BLUE);
  const ways = [
    () => (adjust('saturation', 'Home'), adjust('value', 'Home')),
    () => game.drag({ id: 'shades' }, ccp(-100, -100), 0.02),
    () => type('808080'),
    () => type('000000'),
  ];
  for (const loseColor of ways) {
    loseColor();
    expect(new Set(Object.values(popup.getPickedColor())).size).toBe(1);
    adjust('value', 'End');
    adjust('saturation', 'End');
    expect(popup.getPickedColor()).toEqual(BLUE);
  }
});

test('a tap on the old colour goes back to it', () => {
  const { popup } = open(ccc3(13, 57, 201));
  game.tap({ id: 'hue' });
  expect(popup.getPickedColor()).toEqual(ccc3(13, 201, 201));
  game.tap('Reset');
  expect([popup.getPickedColor(), field().getString()]).toEqual([ccc3(13, 57, 201), '0D39C9']);
});

describe('the hex field', () => {
  test.each([
    ['#1a2B3c', ccc4(26, 43, 60, 99)],
    [' 1A2B3C80 ', ccc4(26, 43, 60, 128)],
    ['#f80', ccc4(255, 136, 0, 99)],
    ['0x00ff00', ccc4(0, 255, 0, 99)],
    ['＃ＦＦ００００', ccc4(255, 0, 0, 99)],
    ['1234', ccc4(1, 2, 3, 99)],
    ['rgb(1,2,3)', ccc4(1, 2, 3, 99)],
    ['', ccc4(1, 2, 3, 99)],
  ])('takes %j, also if OK is tapped with no Enter', (text, color) => {
    const { answer } = open(ccc4(1, 2, 3, 99));
    type(text);
    expect(field().getString()).toBe(text);
    game.tap('OK');
    expect(answer.getFinishedValue()).toEqual(color);
  });

  test('shows no other colour on the way to six digits, and tidies the text at the end', () => {
    const onChange = vi.fn();
    const { popup } = open(ORANGE, { onChange });
    type('#abcdef');
    expect(onChange.mock.calls).toEqual([[ccc3(171, 205, 239), popup]]);
    game.press('Backspace');
    game.press('Enter');
    expect(field().getString()).toBe('ABCDEF');
  });

  test('keeps what is being typed through an echo of the colour and a change of theme', () => {
    const { popup } = open(ccc4(0, 0, 0, 255));
    type('#abcdef');
    popup.setPickedColor(popup.getPickedColor());
    popup.setTheme(plainTheme());
    game.step();
    for (const key of '80') game.press(key);
    expect(popup.getPickedColor()).toEqual(ccc4(171, 205, 239, 128));
  });

  test('has all of its text selected by a tap, so that a paste replaces it', () => {
    open(ORANGE);
    game.tap(field());
    expect(field().getSelection()).toEqual({ start: 0, end: 6 });
  });
});

test.each(['ltr', 'rtl'] as const)('the arrows reach every control, %s', (direction) => {
  game.director.setDirection(direction);
  open(ccc4(1, 2, 3, 4));
  const walk = (key, times) => Array.from({ length: times }, () => (game.press(key), game.focused()!.getID()));
  expect(walk('ArrowDown', 5)).toEqual(['hue', 'saturation', 'value', 'alpha', 'confirm-button']);
  expect(walk('ArrowUp', 7)).toEqual(['alpha', 'value', 'saturation', 'hue', 'hex', 'old-color', 'close-button']);
});

test('all of its words can be translated', () => {
  const keys = ['hue', 'saturation', 'value', 'alpha', 'hex', 'oldColor', 'newColor', 'confirm', 'reset', 'close'];
  open(ccc4(0, 0, 0, 0), { title: 'x', captions: Object.fromEntries(keys.map((key) => [key, `x ${key}`])) });
  expect(game.texts().filter((text) => !/^[x\d]/.test(text))).toEqual([]);
  expect(keys.filter((key) => game.findAll(`x ${key}`).length === 0)).toEqual([]);
});

test.each([
  [480, 320, true],
  [320, 480, true],
  [240, 220, false],
])('it fits a window of %dx%d in both looks', async (width, height, isFullSize) => {
  game = await createTestDriver({ quality: 'low', designSize: { width, height } });
  game.director.setMotionReduced(true);
  for (const theme of [null, plainTheme()]) {
    setTheme(theme);
    const { popup } = open(ccc4(1, 2, 3, 4));
    const box = popup.mainLayer.boundingBox();
    expect(Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height)).toBeGreaterThan(7);
    expect(game.find({ id: 'hue' }).nodeToWorldTransform().a === 1).toBe(isFullSize);
    game.tap('OK');
    game.advance(0.2);
  }
});

test('a bad or misspelt argument is refused by name', () => {
  const cases: [unknown[], RegExp][] = [
    [['#ff0000'], /^ColorPickPopup: the colour must be a colour/],
    [[{ r: 1, g: 2 }], /^ColorPickPopup: b of the colour must be/],
    [[ORANGE, { titel: 'A' }], /^ColorPickPopup has no option "titel". It has title/],
    [[ORANGE, () => {}], /^ColorPickPopup: the options must be an object/],
    [[ORANGE, { captions: { ok: 'A' } }], /^ColorPickPopup has no caption "ok". It has hue/],
    [[ORANGE, { captions: { hue: 1 } }], /^ColorPickPopup: the caption hue must be a string/],
    [[ORANGE, { onChange: 1 }], /^ColorPickPopup: onChange must be a function/],
  ];
  for (const [args, message] of cases) expect(() => new ColorPickPopup(...(args as [ccColor3B]))).toThrow(message);
});
