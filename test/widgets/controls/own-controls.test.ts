import { compileFunction } from 'node:vm';
import { readFileSync } from 'node:fs';
import * as cocopix from 'cocopix';
import {
  Button,
  CCNode,
  ccp,
  CheckBox,
  Control,
  Popup,
  RadioGroup,
  ScrollLayer,
  Slider,
  TabBar,
  TextInput,
} from 'cocopix';
import { createTestDriver, type TestDriver } from 'cocopix/testing';
import { transformSync } from 'esbuild';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { centreOf } from '../../support/stage.js';

/** The class exactly as the manual has it. */
function fromManual(name) {
  const page = readFileSync('docs/own-controls.md', 'utf8');
  const source = [...page.matchAll(/```ts\n(.*?)```/gs)].find(([, code]) => code.includes(`class ${name}`))![1];
  const module = { exports: {} };
  compileFunction(transformSync(source, { loader: 'ts', format: 'cjs' }).code, ['module', 'require'])(
    module,
    () => cocopix,
  );
  return module.exports[name];
}
const StarRating = fromManual('StarRating');

let ui: TestDriver;
beforeEach(async () => {
  ui = await createTestDriver();
});
afterEach(() => ui.destroy());

function column(...nodes) {
  const parent = CCNode.create();
  nodes.forEach((node, i) => (node.setPosition(240, 280 - 60 * i), parent.addChild(node)));
  return ui.show(parent);
}
const input = () => ui.director.$engine.input;
const semanticsOf = (node) =>
  input()
    .focus.items()
    .find((item) => item.node === node)!.semantics;

class Switch extends Control {
  isOn = false;
  readonly points: unknown[] = [];
  constructor() {
    super();
    this.setContentSize(40, 20);
  }
  protected override describeControl() {
    return { role: 'switch' as const, name: 'Power', isSelected: this.isOn };
  }
  protected override onControlActivate(point) {
    this.isOn = !this.isOn;
    this.points.push(point);
    this.refreshControl();
  }
}

test("the manual's star rating takes taps, drags and keys, and tells its value", () => {
  const heard: number[] = [];
  const rating = new StarRating((stars) => heard.push(stars));
  column(rating);
  ui.tap('Rating');
  ui.drag(rating, ccp(-30, 0));
  for (const key of ['Tab', 'ArrowRight', 'End', 'Home']) ui.press(key);
  expect(heard).toEqual([3, 2, 3, 5, 0]);
  expect(semanticsOf(rating)).toMatchObject({
    role: 'slider',
    states: { valuenow: 0, valuemax: 5, valuetext: '0 of 5' },
  });
  rating.setEnabled(false);
  expect(() => ui.tap('Rating')).toThrow('it is disabled');
});

test('in a scroller, a drag across a control scrolls, and one along it is its own', () => {
  const onChange = vi.fn();
  const [rating, power] = [new StarRating(onChange), new Switch()];
  const scroller = ui.show(ScrollLayer.create({ width: 480, height: 320 }));
  scroller.contentLayer.setContentHeight(900);
  scroller.contentLayer.addChildAtPosition(rating, 'top', ccp(0, -250));
  scroller.contentLayer.addChildAtPosition(power, 'top', ccp(0, -290));
  ui.drag(rating, ccp(0, 30), 2);
  ui.drag(power, ccp(0, 30), 2);
  ui.advance(2);
  const offset = scroller.getScrollOffset();
  expect([offset > 30, onChange.mock.calls, power.isOn]).toEqual([true, [], false]);
  ui.drag(rating, ccp(70, 25));
  expect([scroller.getScrollOffset(), onChange.mock.lastCall]).toEqual([offset, [5]]);
});

test('a control that is activated hears where, and nowhere for a key', () => {
  const power = new Switch();
  column(power);
  ui.tap('Power');
  expect([power.getControlState().isSelected, semanticsOf(power).states]).toEqual([true, { checked: true }]);
  ui.press('Tab');
  ui.press(' ');
  expect(power.points).toEqual([ccp(20, 10), undefined]);
});

test("the manual's card goes on stage, and Button is a Control", () => {
  const card = new (fromManual('Card'))();
  column(card);
  expect([card.getChildren()[0].getArtSize().width > 0, Button.create('A') instanceof Control]).toEqual([true, true]);
});

describe.each(
  Object.entries({
    Button: () => Button.create('A'),
    CheckBox: () => CheckBox.create('A'),
    Slider: () => Slider.create(),
    TextInput: () => TextInput.create(80),
    RadioGroup: () => RadioGroup.create(['A']),
    TabBar: () => TabBar.create(['A']),
    Switch: () => new Switch(),
  }),
)('a %s', (_, make) => {
  test('takes the focus when asked, even before it is on stage, and tells of each change once', () => {
    const [control, other, heard] = [make(), Button.create('Other'), vi.fn()];
    control.setFocusCallback(heard);
    control.focus();
    column(control, other);
    ui.step(2);
    expect(control.isFocused()).toBe(true);
    other.focus();
    ui.step(2);
    expect([control.isFocused(), other.isFocused()]).toEqual([false, true]);
    control.focus();
    ui.step(2);
    control.removeFromParent();
    expect([control.isFocused(), heard.mock.calls.flat()]).toEqual([false, [true, false, true, false]]);
  });

  test('tells when the mouse comes and goes', () => {
    const [control, heard] = [make(), vi.fn()];
    control.setHoverCallback(heard);
    column(control);
    for (const point of [centreOf(control), ccp(1, 1)]) {
      input().hover(point);
      ui.step();
    }
    expect(heard.mock.calls.flat()).toEqual([true, false]);
  });
});

test('a popup takes the focus from a control, and gives it back', () => {
  const [button, heard] = [Button.create('A'), vi.fn()];
  button.setFocusCallback(heard);
  column(button);
  button.focus();
  const popup = Popup.create(99, 99).show();
  ui.step();
  popup.close();
  ui.step();
  expect(heard.mock.calls.flat()).toEqual([true, false, true]);
});

test.each(['Tab', 'ArrowDown'])('the first %s goes to the control with autofocus', (key) => {
  const buttons = ['A', 'B', 'C'].map((name) => Button.create(name));
  buttons[1].setAutofocus(true);
  column(...buttons);
  expect(ui.focused()).toBeNull();
  ui.press(key);
  expect(ui.focused()).toBe(buttons[1]);
});

test('arrows follow the neighbours, past disabled ones, and null leads nowhere', () => {
  const [a, b, c] = ['A', 'B', 'C'].map((name) => Button.create(name));
  const tabs = TabBar.create(['X', 'Y'], null, { selected: 1 });
  column(a, b, c, tabs);
  a.setNeighbors({ up: b, down: null, left: tabs });
  b.setNeighbors({ up: c });
  b.setEnabled(false);
  const from = (key) => (a.focus(), ui.press(key), ui.focused());
  expect(['ArrowUp', 'ArrowDown', 'ArrowLeft'].map(from)).toEqual([c, a, tabs.items[1]]);
  expect(() => a.setNeighbors({ next: b } as never)).toThrow('a side must be up, down, left or right');
});

test.each(['fade', { offset: ccp(0, 900), duration: 0.1 }] as const)(
  'a popup that keys open with the entrance %j takes the focus',
  (entrance) => {
    const field = TextInput.create(80);
    field.setAutofocus(true);
    column(Button.create('Open', () => Popup.create({ content: field, entrance }).show()));
    ui.press('Tab');
    ui.press('Enter');
    ui.advance(1);
    expect(field.isFocused()).toBe(true);
  },
);

test('a group takes the first focus on its chosen item, and has neighbours at its ends', () => {
  const [button, group] = [Button.create('A'), RadioGroup.create(['X', 'Y'], null, { selected: 1 })];
  column(button, group);
  group.setAutofocus(true);
  group.setNeighbors({ down: button });
  const after = (key) => (ui.press(key), ui.focused());
  expect(['Tab', 'ArrowUp', 'ArrowDown', 'ArrowDown'].map(after)).toEqual([
    group.items[1],
    group.items[0],
    group.items[1],
    button,
  ]);
});

test('a control hears when the direction changes, and when a part is resized', () => {
  const heard: unknown[] = [];
  class Mine extends Control {
    protected override showControlState() {
      heard.push(ui.director.getDirection());
    }
    protected override onPartResized(child) {
      heard.push(child.getContentWidth());
    }
  }
  const [control, part] = [new Mine(), CCNode.create()];
  control.addChild(part);
  column(control);
  ui.director.setDirection('rtl');
  part.setContentSize(7, 7);
  expect(heard).toEqual(['ltr', 'rtl', 7]);
});
