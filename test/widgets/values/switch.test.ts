import { CCMenu, ccp, ScrollLayer, Switch } from 'cocopix';
import { expect, test, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });

function shown(...args: ConstructorParameters<typeof Switch>) {
  const control = Switch.create(...args);
  stage.scene.addChildAtPosition(control, 'center');
  stage.step();
  return control;
}

/** How far the thumb is to the right of the middle of its track. */
const lean = (control) =>
  centreOf(control.getChildByIDRecursive('thumb')).x - centreOf(control.getChildByIDRecursive('track')).x;

test('a tap on the track or the label flips it and calls back, and the setter calls nothing', () => {
  const changed = vi.fn();
  const control = shown('Music', changed);
  stage.tap(centreOf(control.getChildByIDRecursive('track')));
  stage.tap(centreOf(control.label));
  control.setChecked(true);
  expect(changed.mock.calls).toEqual([
    [true, control],
    [false, control],
  ]);
  expect(control.isChecked()).toBe(true);
});

test('the thumb slides for the player, turns round where it is, and is not hurried by an echo of its state', () => {
  const control = shown('', (isChecked) => control.setChecked(isChecked));
  const off = lean(control);
  control.activate();
  stage.step(0.03, 3);
  const between = lean(control);
  expect(Math.abs(between)).toBeLessThan(-off - 1);
  control.activate();
  stage.step(0);
  expect(lean(control)).toBeCloseTo(between);
  stage.step(0.1, 2);
  expect(lean(control)).toBeCloseTo(off);
});

test.each([
  ['the setter', (control) => control.setChecked(true)],
  ['reduced motion', (control) => (stage.director.setMotionReduced(true), control.activate())],
  ['a removal on the way', (control) => (control.activate(), stage.step(0.02, 2), control.removeFromParent())],
])('with %s the thumb is at its end at once', (_, turnOn) => {
  const control = shown();
  const off = lean(control);
  turnOn(control);
  expect(off).toBeLessThan(-5);
  expect(lean(control)).toBeCloseTo(-off);
});

test('from right to left, on is to the left and so is the label', () => {
  const control = shown('Music', null, { checked: true });
  const on = lean(control);
  stage.director.setDirection('rtl');
  stage.step();
  expect(lean(control)).toBeCloseTo(-on);
  expect(centreOf(control.label).x).toBeLessThan(centreOf(control).x);
});

test('it does not flip while it is disabled, or for a scroll that starts on it', () => {
  const control = Switch.create('Music');
  const layer = ScrollLayer.create({ width: 200, height: 100 });
  layer.contentLayer.setContentHeight(400);
  control.setPosition(100, 350);
  layer.contentLayer.addChild(control);
  stage.scene.addChild(layer);
  stage.step();
  const { x, y } = centreOf(control);
  stage.down(ccp(x, y - 10));
  for (const by of [3, 10]) stage.move(ccp(x, y + by));
  stage.up(ccp(x, y + 10));
  stage.step(0.1, 30);
  control.setEnabled(false);
  stage.tap(centreOf(control));
  control.activate();
  expect(control.isChecked()).toBe(false);
  control.setEnabled(true);
  stage.tap(centreOf(control));
  expect(control.isChecked()).toBe(true);
});

test('in a menu it is one of the items', () => {
  const control = Switch.create('Music');
  stage.scene.addChild(CCMenu.create(control));
  stage.tap(centreOf(control));
  expect(control.isChecked()).toBe(true);
});

test('a bad or misspelt argument is refused by name', () => {
  const cases: [unknown[], RegExp][] = [
    [['A', null, { cheked: true }], /^Switch has no option "cheked". It has checked/],
    [['A', null, { checked: 'yes' }], /^Switch: checked must be true or false/],
    [['A', null, { maxWidth: -1 }], /^Switch: maxWidth must be/],
    [['A', { checked: true }], /^Switch: the callback must be a function/],
    [[() => {}], /^Switch: the label must be a string/],
  ];
  for (const [args, message] of cases) expect(() => new Switch(...(args as []))).toThrow(message);
});
