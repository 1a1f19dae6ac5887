import { Button, CCNode, ccp, CCScene, Popup, ScrollLayer, Stepper } from 'cocopix';
import { plainTheme } from 'cocopix/skin';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const SIZES = ['Small', 'Medium', 'Very large'];

function put<T extends CCNode>(node: T, x = 240, y = 160, parent: CCNode = stage.scene): T {
  node.setPosition(x, y);
  parent.addChild(node);
  stage.step();
  return node;
}

/** A stepper whose callbacks write to a log. */
function logged(options = {}, parent?: CCNode) {
  const log: (number | string)[] = [];
  const callbacks = { onChange: (value) => log.push(value), onCommit: (value) => log.push(`commit ${value}`) };
  return { stepper: put(Stepper.create({ ...callbacks, ...options }), 240, 160, parent), log };
}

function press(key: string, code = key) {
  const { keyboard } = stage.director.$engine.input;
  const details = { code, repeat: false, shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  keyboard.down(key, details);
  keyboard.up(key, details);
  stage.step();
}
const pad = (key: string) => press(key, `Gamepad${key}`);

test('a tap steps once, as the finger lifts, and does nothing at an end or on the value', () => {
  const { stepper, log } = logged({ min: 0.1, max: 0.3, step: 0.1 });
  stage.tap(centreOf(stepper.previousButton));
  stage.tap(centreOf(stepper));
  stage.down(centreOf(stepper.nextButton));
  stage.step(0.1, 3);
  expect(log).toEqual([]);
  stage.up(centreOf(stepper.nextButton));
  for (let i = 0; i < 2; i++) stage.tap(centreOf(stepper.nextButton));
  expect(log).toEqual([0.2, 'commit 0.2', 0.3, 'commit 0.3']);
});

test('setters call nothing, and keep the value to the range', () => {
  const { stepper, log } = logged({ max: 2, step: 0.5 });
  stepper.setValue(0.9);
  expect([stepper.getValue(), stepper.getString(), stepper.getSelectedIndex()]).toEqual([1, '1.0', 2]);
  stepper.setRange({ min: 5, max: 9 });
  expect([stepper.getValue(), stepper.getRange()]).toEqual([5, { min: 5, max: 9, step: 0.5 }]);
  stepper.setRange(0, 3, 1);
  expect(stepper.getString()).toBe('3');
  stepper.setChoices(SIZES);
  expect([stepper.getString(), stepper.getChoices()]).toEqual(['Very large', SIZES]);
  stepper.setSelectedIndex(0);
  expect([stepper.getString(), log]).toEqual(['Small', []]);
});

test('choices go round if they wrap, but not for Home, End or a page key', () => {
  const picked = vi.fn();
  const stepper = put(Stepper.create(SIZES, picked, { selected: 2, wrap: true }));
  stage.tap(centreOf(stepper.nextButton));
  stepper.focus();
  for (const key of ['ArrowDown', 'Home', 'PageUp', 'End', 'PageDown']) press(key);
  expect(picked.mock.calls).toEqual([0, 2, 0, 2, 0].map((index) => [index, stepper]));
});

describe('a held arrow', () => {
  function held(options = {}, parent?: CCNode) {
    const made = logged(options, parent);
    const at = centreOf(made.stepper.nextButton);
    stage.down(at);
    stage.step(0.05, 14);
    expect(made.log).toEqual([1, 2]);
    return { ...made, at };
  }

  test('speeds up, and its release commits once and adds no step', () => {
    const { stepper, log, at } = held();
    stage.step(0.05, 40);
    const value = stepper.getValue();
    stage.up(at);
    stage.step(0.05, 20);
    expect(value).toBeGreaterThan(25);
    expect(log.slice(value - 1)).toEqual([value, `commit ${value}`]);
  });

  test('makes one step in a long frame', () => {
    const { stepper } = held();
    stage.step(5);
    expect(stepper.getValue()).toBe(3);
  });

  test('stops at an end, and does not start again if the end moves', () => {
    const { stepper, log } = held({ max: 3 });
    stage.step(0.05, 20);
    stepper.setRange(0, 9);
    stage.step(0.05, 20);
    expect(log).toEqual([1, 2, 3, 'commit 3']);
  });

  test.each<[string, (stepper: Stepper) => unknown]>([
    ['the finger slides off', () => stage.move(ccp(10, 10))],
    ['the touch is cancelled', () => stage.cancel()],
    ['it is disabled', (stepper) => stepper.setEnabled(false)],
    ['it is hidden', (stepper) => stepper.setVisible(false)],
    ['its parent is hidden', (stepper) => stepper.getParent()!.setVisible(false)],
    ['a popup covers it', () => Popup.create(50, 50).show()],
    ['a scene covers it', () => stage.director.pushScene(CCScene.create())],
    ['it is removed', (stepper) => stepper.removeFromParent()],
    ['it is moved to another parent', (stepper) => (stepper.removeFromParent(false), stage.scene.addChild(stepper))],
  ])('stops and commits when %s', (_, interrupt) => {
    const { stepper, log } = held({}, put(CCNode.create(), 0, 0));
    interrupt(stepper);
    stage.step(0.5, 4);
    expect(log).toEqual([1, 2, 'commit 2']);
  });

  test('stops when a scroller takes the touch', () => {
    const layer = put(ScrollLayer.create({ width: 400, height: 200 }), 0, 0);
    layer.contentLayer.setContentHeight(300);
    const { log, at } = held({}, layer.contentLayer);
    for (const by of [6, 12]) stage.move(ccp(at.x, at.y + by));
    stage.step(0.5, 4);
    stage.up(ccp(at.x, at.y + 12));
    expect(log).toEqual([1, 2, 'commit 2']);
  });

  test('goes on through a change of theme, and past a callback that throws', () => {
    const { stepper } = held();
    stepper.setCallback(() => expect.unreachable('Broken'));
    stepper.setTheme(plainTheme());
    stage.step(0.5, 2);
    expect([stepper.getValue(), stage.takeErrors().length]).toEqual([4, 2]);
  });
});

test('it is one tab stop, where all four arrows step', () => {
  const { stepper, log } = logged({ value: 50 });
  const button = put(Button.create('Next'), 240, 60);
  for (const key of ['Tab', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'PageUp', 'End', 'Home', 'Tab'])
    press(key);
  expect(log.filter(Number.isInteger)).toEqual([51, 52, 51, 50, 55, 100, 0]);
  expect([stepper.isFocused(), button.isFocused()]).toEqual([false, true]);
});

test.each([
  ['below', 240, 60],
  ['only beside', 400, 160],
])('a gamepad changes it, and leaves it for a button that is %s it', (_, x, y) => {
  const { stepper } = logged();
  const button = put(Button.create('Buy'), x, y);
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowDown']) pad(key);
  expect([stepper.getValue(), button.isFocused()]).toEqual([2, true]);
});

test('from right to left, the arrow and the key on the left lead on', () => {
  const { stepper } = logged();
  stage.director.setDirection('rtl');
  stage.step();
  stage.tap(stepper.convertToWorldSpace(ccp(5, 13)));
  stepper.focus();
  press('ArrowLeft');
  expect(stepper.getValue()).toBe(2);
});

test('the mouse is on it from one arrow to the other', () => {
  const { stepper } = logged({ value: 5 });
  const hovered = vi.fn();
  stepper.setHoverCallback(hovered);
  const { previousButton, nextButton } = stepper;
  for (const point of [centreOf(previousButton), centreOf(stepper), centreOf(nextButton), ccp(1, 1)]) {
    stage.director.$engine.input.hover(point);
    stage.step();
  }
  expect(hovered.mock.calls).toEqual([[true], [false]]);
});

test('its width and the size of its text are the same for every value', () => {
  const format = (value) => (value === 0 ? 'Switched off' : `${value}%`);
  for (const stepper of [
    Stepper.create(SIZES),
    Stepper.create({ format }),
    Stepper.create({ min: -50, max: 70, step: 0.25 }),
  ]) {
    const label = stepper.getChildByIDRecursive('value')!;
    const seen = new Set<string>();
    for (let i = 0; i < 500; i++, stepper.adjust(1)) seen.add(`${stepper.getContentWidth()} ${label.getScale()}`);
    expect(seen.size).toBe(1);
  }
});

test('a width that is given stays, and a long text shrinks into it', () => {
  const stepper = put(Stepper.create(SIZES, null, { width: 100, selected: 2 }));
  stepper.setChoices(['A', 'B', 'Far too long for it']);
  expect(stepper.getContentWidth()).toBe(100);
  expect(stepper.getChildByIDRecursive('value')!.getScaledContentWidth()).toBeLessThan(50);
});

test('any run of moves keeps it on a step, as a counter would be', () => {
  const range = fc.record({
    min: fc.integer({ min: -99, max: 99 }),
    span: fc.nat(60),
    step: fc.integer({ min: 1, max: 9 }),
  });
  const moves = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 12 });
  fc.assert(
    fc.property(range, fc.boolean(), moves, ({ min, span, step }, wrap, all) => {
      const stepper = Stepper.create({ min: min / 10, max: (min + span) / 10, step: step / 10, wrap });
      const count = Math.ceil(span / step) + 1;
      let index = 0;
      for (const move of all) {
        stepper.adjust(move);
        index = wrap ? (index + move + 9 * count) % count : Math.max(0, Math.min(index + move, count - 1));
        expect([stepper.getSelectedIndex(), stepper.getValue()]).toEqual([
          index,
          (min + Math.min(span, index * step)) / 10,
        ]);
      }
    }),
    { seed: 7, numRuns: 40 },
  );
});

test('a bad or misspelt argument is refused by name', () => {
  const cases: [unknown[], RegExp][] = [
    [[{ mx: 5 }], /^Stepper has no option "mx". It has min, max/],
    [[SIZES, null, { max: 5 }], /^Stepper has no option "max". It has selected/],
    [[SIZES, { wrap: true }], /^Stepper: the callback must be a function/],
    [[SIZES, null, { selected: 3 }], /^Stepper: the selected index must be a whole number from 0 to 2/],
    [[[]], /^Stepper: the choices must be/],
    [[[1, 2]], /^Stepper: each choice must be a string/],
    [[{ step: 0 }], /^Stepper: the step must be a number above 0/],
    [[{ min: 5, max: 1 }], /^Stepper: max must be at least min/],
    [[{ value: NaN }], /^Stepper: the value must be/],
    [[{ wrap: 1 }], /^Stepper: wrap must be/],
    [[{ format: () => {} }], /^Stepper: what format returns must be a string/],
    [[5], /^Stepper: the options must be an object/],
  ];
  for (const [args, message] of cases) expect(() => new Stepper(...(args as []))).toThrow(message);
});
