import {
  Button,
  CCDirector,
  CCLabelBMFont,
  CCNode,
  ccp,
  CCScene,
  CCSprite,
  CheckBox,
  FLAlertLayer,
  ListView,
  MDTextArea,
  Notification,
  PagedLayer,
  Popup,
  ProgressBar,
  RadioGroup,
  Scrollbar,
  Slider,
  TabBar,
  TextInput,
} from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { loadFont } from '../nodes/support.js';
import { centreOf } from '../support/stage.js';
import { seenOrder } from './support.js';

const WIDTH = 480;

let ui;
beforeEach(async () => void (ui = await createTestDriver()));
afterEach(() => ui.destroy());

const turn = (direction) => ui.director.setDirection(direction);
const xOf = (node) => centreOf(node).x;
const page = (text) => CCLabelBMFont.create(text, 'bigFont.fnt');

function centred(...nodes) {
  const scene = CCScene.create();
  for (const node of nodes) {
    node.setAnchorPoint(0.5, 0.5);
    scene.addChildAtPosition(node, 'center');
  }
  ui.show(scene);
  return nodes[0];
}

/** The middles of all that is drawn, apart from text that runs its own way inside Markdown. */
function middlesOf(node): number[] {
  if (!node.isVisible()) return [];
  if (node instanceof MDTextArea) return [xOf(node.scrollLayer), xOf(node.scrollbar)];
  const isDrawn = node.getChildrenCount() === 0 && node.getContentWidth() > 0;
  return isDrawn ? [xOf(node)] : node.getChildren().flatMap(middlesOf);
}

const WIDGETS = {
  CheckBox: () => centred(CheckBox.create('Music')),
  'a column of radio buttons': () => centred(RadioGroup.create(['One', 'Another'])),
  'a row of radio buttons': () => centred(RadioGroup.create(['One', 'Another'], null, { axis: 'row' })),
  TabBar: () => centred(TabBar.create(['A', 'B', 'C'])),
  Slider: () => centred(Slider.create({ value: 0.3 })),
  ProgressBar: () => centred(ProgressBar.create({ progress: 30, showLabel: true })),
  'a solid ProgressBar': () => centred(ProgressBar.create({ style: 'solid', progress: 30, showLabel: true })),
  TextInput: () => centred(TextInput.create(200, 'Name', { label: 'Who', alignment: 'start' })),
  Popup: () => Popup.create(200, 100, { title: 'Title' }).show(),
  FLAlertLayer: () => FLAlertLayer.create('Title', '', 'No', 'Yes please').show(),
  Notification: () => Notification.create('Saved', { icon: 'success', time: 99 }).show(),
  MDTextArea: () => centred(MDTextArea.create('a\n\n'.repeat(40))),
  PagedLayer: () => centred(PagedLayer.create(['A', 'B', 'C', 'D'].map(page), { width: 300, height: 100, page: 1 })),
  'a ListView with its Scrollbar'() {
    const list = centred(ListView.create(['a', 'bb', 'c', 'd'], { width: 200, height: 100 }));
    list.getParent().addChild(Scrollbar.create(list));
    return list.getParent();
  },
};

describe.each(Object.entries(WIDGETS))('%s', (_, make) => {
  function shown() {
    const node = make();
    ui.advance(0.8);
    return node;
  }

  test('is mirrored where it stands, and turns back', () => {
    const node = shown();
    const before = middlesOf(node);
    expect(before.some((x) => Math.abs(x - WIDTH / 2) > 3)).toBe(true);
    turn('rtl');
    ui.step();
    expect(middlesOf(node)).toEqual(before.map((x) => expect.closeTo(WIDTH - x)));
    turn('ltr');
    ui.step();
    expect(middlesOf(node)).toEqual(before.map((x) => expect.closeTo(x)));
  });

  test('is made mirrored', async () => {
    const before = middlesOf(shown());
    ui = await createTestDriver();
    turn('rtl');
    expect(middlesOf(shown())).toEqual(before.map((x) => expect.closeTo(WIDTH - x)));
  });
});

describe('an anchor at the start or the end', () => {
  test("mirrors its child's box, whatever the offset, the anchor point and the size", () => {
    const anchors = fc.constantFrom('start', 'end', 'top-start', 'top-end', 'bottom-start', 'bottom-end');
    const holds = (anchor, x, pivot, width, ignoresAnchor) => {
      const [parent, child] = [CCNode.create(), CCNode.create()];
      parent.setContentSize(200, 100);
      child.ignoreAnchorPointForPosition(ignoresAnchor);
      ui.director.getRunningScene().addChild(parent);
      turn('ltr');
      parent.addChildAtPosition(child, anchor, ccp(x, 5), ccp(pivot / 4, 0));
      const boxes = ['ltr', 'rtl'].map((direction) => {
        turn(direction);
        child.setContentSize(1, 1);
        ui.step();
        child.setContentSize(width, 10);
        ui.step();
        return child.boundingBox();
      });
      expect(boxes[1]).toEqual({
        ...boxes[0],
        x: expect.closeTo(200 - boxes[0].x - width),
        width: expect.closeTo(width),
      });
      parent.removeFromParent();
    };
    fc.assert(fc.property(anchors, fc.integer({ min: -50, max: 50 }), fc.nat(4), fc.nat(80), fc.boolean(), holds), {
      seed: 8,
      numRuns: 100,
    });
  });

  test('is followed by a covered scene as it returns, and left and right stay', () => {
    const scene = ui.director.getRunningScene();
    const [start, left] = ['start', 'left'].map((anchor) => {
      const sprite = new CCSprite('GJ_infoIcon_001.png');
      scene.addChildAtPosition(sprite, anchor, ccp(30, 0));
      return sprite;
    });
    ui.director.pushScene(CCScene.create());
    ui.step();
    turn('rtl');
    ui.director.popScene();
    ui.step();
    expect([xOf(start), xOf(left)]).toEqual([450, 30]);
    expect([start, left].map((node) => node.getLayoutOptions().getAnchor())).toEqual(['right', 'left']);
  });
});

describe('input from the right', () => {
  beforeEach(() => turn('rtl'));

  test('a slider grows to the left, by touch and by key', () => {
    const slider = centred(Slider.create({ value: 0.5, step: 0.1 }));
    ui.press('Tab');
    ui.press('ArrowLeft');
    expect(slider.getValue()).toBeCloseTo(0.6);
    ui.drag(slider.getThumb(), ccp(-200, 0));
    expect(slider.getValue()).toBe(1);
  });

  test('an upright slider still grows upwards', () => {
    const slider = Slider.create({ value: 0.9 });
    slider.setRotation(-90);
    centred(slider);
    expect(centreOf(slider.getThumb()).y).toBeGreaterThan(200);
  });

  test('the left arrow leads to the next tab and the next radio button', () => {
    const tabs = centred(TabBar.create(['A', 'B', 'C']));
    for (const key of ['Tab', 'ArrowLeft', 'Enter']) ui.press(key);
    expect(tabs.getSelectedIndex()).toBe(1);
    const radios = centred(RadioGroup.create(['A', 'B', 'C'], null, { axis: 'row' }));
    if (!ui.director.$engine.input.focus.node) ui.press('Tab');
    ui.press('ArrowLeft');
    expect(radios.getSelectedIndex()).toBe(1);
  });

  test('Tab goes through a line from the right', () => {
    const scene = CCScene.create();
    for (const side of ['left', 'right'] as const)
      scene.addChildAtPosition(Button.create(side), side, ccp(side === 'left' ? 80 : -80, 0));
    ui.show(scene);
    const order = [1, 2].map(() => (ui.press('Tab'), xOf(ui.director.$engine.input.focus.node)));
    expect(order).toEqual([400, 80]);
  });

  test('a swipe to the right, and the arrow on the left, turn to the next page', async () => {
    const pages = centred(PagedLayer.create(['A', 'B', 'C'].map(page), { width: 300, height: 100 }));
    ui.drag(ccp(150, 160), ccp(200, 0));
    await ui.settle();
    expect([pages.getPage(), xOf(pages.getPages()[1])]).toEqual([1, 240]);
    ui.tap(ccp(115, 160));
    await ui.settle();
    expect(pages.getPage()).toBe(2);
    pages.scrollIntoView(pages.getPages()[0]);
    expect(pages.getPage()).toBe(0);
  });
});

test("a bitmap font's own Hebrew is put in order once the direction says so", async () => {
  await loadFont('hebrew', 'אבג!');
  const label = ui.show(CCLabelBMFont.create('אבג!', 'hebrew.fnt'));
  turn('rtl');
  expect(seenOrder(label).join('')).toBe('!גבא');
});

test("a list item in the other direction stays beside its Markdown document's bullet", () => {
  centred(MDTextArea.create('- one\n- אבג', { width: 400, height: 100 }, { font: 'monospace' }));
  const [one, other] = ['one', 'אבג'].map((text) => xOf(ui.find(text)));
  expect(other).toBeCloseTo(one);
});

test('the direction is checked, and ends with its director', async () => {
  expect(() => turn('right')).toThrow(`The direction is 'ltr' or 'rtl', not "right".`);
  turn('rtl');
  expect(CCDirector.get().getDirection()).toBe('rtl');
  ui = await createTestDriver();
  expect(CCDirector.get().getDirection()).toBe('ltr');
});

describe('the caret of a field', () => {
  function editing(text, width = 400) {
    const field = centred(TextInput.create(width, '', { font: 'monospace', text, textScale: 1 }));
    field.focus();
    ui.step();
    const part = (id) => field.getChildByIDRecursive(id);
    const caret = () => (ui.step(), xOf(part('caret')));
    return { field, part, caret };
  }

  test.each(['abc אבג def', 'אבג abc דה', 'שלום 12.5 (ab)!', 'ab مرحبا 34'])(
    'crosses %s one character at a time, either way',
    (text) => {
      const { caret } = editing(text);
      const walk = (key) => Array.from({ length: text.length + 2 }, () => (ui.press(key), caret()));
      const left = walk('ArrowLeft').at(-1)!;
      const places = Array.from({ length: text.length + 2 }, (_, i) => Math.min(i + 1, text.length) * 11);
      expect(walk('ArrowRight')).toEqual(places.map((x) => expect.closeTo(left + x)));
      expect(walk('ArrowLeft')).toEqual(places.map((x) => expect.closeTo(left + 11 * text.length - x)));
    },
  );

  test('stands where it is tapped, on either side of a change of direction', () => {
    const { field, part, caret } = editing('ab אבc');
    const left = part('text').convertToWorldSpace(ccp(0, 0)).x;
    const tapAt = (x) => (ui.advance(0.6), ui.tap(ccp(left + x, 160)), [field.getSelection().start, caret() - left]);
    expect([tapAt(31), tapAt(35), tapAt(64)]).toEqual([
      [3, expect.closeTo(33)],
      [5, expect.closeTo(33)],
      [6, expect.closeTo(66)],
    ]);
  });

  test.each([
    ['ab אב', 'ArrowRight', 200],
    ['אב ab', 'ArrowLeft', -200],
  ])('in %s, the end of the line is the end of the text', (text, onward, past) => {
    const { field } = editing(text);
    ui.press('Home');
    expect(field.getSelection()).toMatchObject({ start: 0, end: 0 });
    for (let i = 0; i < 5; i++) ui.press(onward, { shiftKey: true });
    expect(field.getSelection()).toMatchObject({ start: 0, end: 5 });
    ui.press('Home');
    ui.tap(ccp(240 + 0.9 * past, 160));
    ui.press('!');
    expect(field.getString()).toBe(`${text}!`);
  });

  test('selects to the left with Shift, and an arrow then goes to that side of the selection', () => {
    const { field, part, caret } = editing('אבגד');
    ui.press('Home');
    const right = caret();
    for (let i = 0; i < 2; i++) ui.press('ArrowLeft', { shiftKey: true });
    expect(field.getSelection()).toMatchObject({ start: 0, end: 2 });
    expect(xOf(part('selection').getChildren()[0])).toBeCloseTo(right - 11);
    ui.press('ArrowLeft');
    expect([field.getSelection(), caret()]).toMatchObject([{ start: 2, end: 2 }, expect.closeTo(right - 22)]);
  });

  test('leaves the start of a long right-to-left text in sight when it has gone', () => {
    const { field, part } = editing('אבג '.repeat(20), 100);
    field.defocus();
    ui.step();
    const label = part('text');
    expect(label.convertToWorldSpace(ccp(label.getContentWidth(), 0)).x).toBeCloseTo(290 - 6, -1);
  });
});
