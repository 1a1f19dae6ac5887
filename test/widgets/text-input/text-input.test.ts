import { getEventListeners } from 'node:events';
import {
  Button,
  CCClippingRectangleNode,
  CCNode,
  CCScene,
  CommonFilter,
  FLAlertLayer,
  ScrollLayer,
  TextInput,
} from 'cocopix';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';
import { addField, caretOf, part, placeOf, selected } from './support.js';

const stage = useStage({ skin: true });
const FAMILY = '👨‍👩‍👧';
const count = (text) => [...new Intl.Segmenter().segment(text)].length;

function edit(options = {}, width?) {
  const made = addField(stage.scene, options, width);
  made.field.focus();
  return made;
}

describe('the text', () => {
  test('typing changes it, and Enter submits it and ends the editing', () => {
    const { field, box, changes, submits, focus } = addField(stage.scene);
    expect(part(field, 'placeholder').isVisible()).toBe(true);
    stage.tap(centreOf(field));
    box.enter('Hi\nthere');
    expect([changes, submits, focus]).toEqual([['H', 'Hi'], ['Hi'], [true, false]]);
    expect([part(field, 'text').getString(), part(field, 'placeholder').isVisible()]).toEqual(['Hi', false]);
  });

  test('a chat keeps the focus and can clear itself', () => {
    const sent: string[] = [];
    const onSubmit = (text) => (sent.push(text), field.setString(''));
    const { field, box, focus } = edit({ keepFocusOnSubmit: true, onSubmit });
    box.enter('a\nb\n');
    expect([sent, focus, field.getString()]).toEqual([['a', 'b'], [true], '']);
  });

  test('setString passes the rules, makes one line and calls back only if asked', () => {
    const { field, box, changes } = edit({ commonFilter: 'uint', maxCharCount: 2 });
    field.setString('a\r\nbc');
    box.enter('1');
    expect([field.getString(), changes]).toEqual(['a bc', []]);
    box.press('Backspace');
    field.setString('7', true);
    expect(changes).toEqual(['a b', '7']);
  });

  test.each([
    ['Uint', '09'],
    ['Int', '09-'],
    ['Float', '09-.'],
    ['Hex', 'aF09'],
    ['Alphabetic', 'azFZ'],
    ['Alphanumeric', 'azFZ09'],
    ['ID', 'az09-._'],
    ['Name', 'azFZ09_ '],
    ['Base64Normal', 'azFZ09+/='],
    ['Base64URL', 'azFZ09-_='],
    ['Any', 'azFZ09-._ +/=~•'],
  ])('the filter %s', (name, kept) => {
    const { field, box } = edit({ commonFilter: CommonFilter[name] });
    box.paste('azFZ09-._ +/=~`•é😀');
    expect(field.getString()).toBe(kept);
  });

  test('a refused key leaves the selection, and a paste into the middle loses only its own end', () => {
    const { field, box, changes } = edit({ text: '1234', filter: '0123456789', maxCharCount: 5 });
    field.setSelection(1, 3);
    box.enter('x');
    expect([selected(field), changes]).toEqual(['23', []]);
    box.paste('9-8-7-6');
    expect([field.getString(), field.getSelection()]).toEqual(['19874', { start: 4, end: 4 }]);
  });

  test('the limit counts an emoji as one and never splits it', () => {
    const { field, box } = edit({ maxCharCount: 3 });
    box.paste(`${FAMILY}🇫🇷e😀`);
    box.paste('\u0301');
    expect(field.getString()).toBe(`${FAMILY}🇫🇷e\u0301`);
  });

  test('a composition is underlined and drawn whole, while callbacks hear only what passes', () => {
    const { field, box, changes, submits } = edit({ text: '1', commonFilter: 'uint' });
    box.compose('に２');
    box.press('Enter');
    box.press('Escape');
    expect([part(field, 'text').getString(), part(field, 'composition').getChildrenCount()]).toEqual(['1に２', 1]);
    expect([changes, submits, field.isFocused()]).toEqual([['12'], [], true]);
    field.defocus();
    expect([box.value, part(field, 'composition').getChildrenCount()]).toEqual(['12', 0]);
  });

  test('any edits keep the rules, and undo and redo go all the way', () => {
    const text = fc.array(fc.constantFrom('a', 'b', ' ', 'x', '😀', '😁', FAMILY), { maxLength: 4 });
    const keys = fc.constantFrom('Backspace', 'Delete', 'ArrowLeft', 'ArrowRight', 'Home', 'End');
    const step = fc.oneof(
      fc.tuple(
        fc.constantFrom('enter', 'paste', 'compose'),
        text.map((parts) => parts.join('')),
      ),
      fc.tuple(fc.constant('press'), keys, fc.record({ shiftKey: fc.boolean() })),
    );
    const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const { field, box, changes } = edit({ text: 'ab', filter: (one) => one !== 'x', maxCharCount: 6 }, 60);
      for (const [method, ...args] of steps) {
        box[method](...args);
        if (method === 'compose') box.enter(args[0]);
        const now = field.getString();
        expect([box.value, part(field, 'text').getString(), changes.at(-1) ?? 'ab']).toEqual([now, now, now]);
        expect(now).toMatch(new RegExp(`^(?:[ab 😀😁]|${FAMILY})*$`, 'u'));
        expect(count(now)).toBeLessThanOrEqual(6);
        stage.step(0);
        expect(Math.abs(caretOf(field).x - 240)).toBeLessThanOrEqual(26);
      }
      const last = field.getString();
      for (let i = 0; i < 100; i++) box.press('z', { ctrlKey: true });
      expect(field.getString()).toBe('ab');
      for (let i = 0; i < 100; i++) box.press('Z', { metaKey: true, shiftKey: true });
      expect(field.getString()).toBe(last);
      field.removeFromParent();
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('a password is drawn as one bullet a character, and a double click takes all of it', () => {
    const { field, box } = edit({ password: true, autocorrect: true });
    box.enter(`a ${FAMILY}b`);
    expect([part(field, 'text').getString(), box.getAttribute('autocorrect')]).toEqual(['••••', 'off']);
    stage.tap(placeOf(field, 3));
    expect(field.getSelection().start).toBe(2 + FAMILY.length);
    stage.tap(placeOf(field, 3));
    expect(selected(field)).toBe(`a ${FAMILY}b`);
    field.setPasswordMode(false);
    expect(part(field, 'text').getString()).toBe(`a ${FAMILY}b`);
  });

  test('a callback that throws is reported, and editing goes on', () => {
    const { field, box } = edit({ onChange: () => JSON.parse('{') });
    box.enter('ab');
    expect([stage.takeErrors().length, field.getString()]).toEqual([2, 'ab']);
  });

  test.each([
    [() => new TextInput(NaN), /the width/],
    [() => new TextInput(100, '', 'none.fnt'), /none\.fnt/],
    [() => new TextInput(100, '', { maxCharCount: 1.5 }), /maxCharCount/],
    [() => new TextInput(100, '', { commonFilter: 'digits' as never }), /one of uint, int/],
    [() => new TextInput(100, '', { filter: /a/ as never }), /the filter/],
    [() => new TextInput(100).setCallback('x' as never), /a function/],
    [() => new TextInput(100).setString(null as never), /the text/],
  ])('bad input %# is refused by name', (make, message) => expect(make).toThrow(message));
});

describe('the caret', () => {
  test('it and the hit box are right under any anchor, scale, turn and nesting', () => {
    const between = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
    const pose = fc.tuple(between(0, 1), between(0, 1), between(0.5, 2), between(-2, -0.5), between(-180, 180));
    const property = fc.property(
      pose,
      pose,
      fc.nat(5),
      fc.constantFrom('left', 'center', 'right'),
      (a, b, at, alignment) => {
        const parent = new CCNode();
        parent.setContentSize(90, 70);
        stage.scene.addChild(parent);
        const { field } = addField(parent, { text: 'Wiggly', alignment });
        for (const [node, [x, y, scaleX, scaleY, turn]] of [
          [parent, a],
          [field, b],
        ] as const) {
          node.setAnchorPoint(x, y);
          node.setScale(scaleX, scaleY);
          node.setRotation(turn);
        }
        stage.tap(field.convertToWorldSpace({ x: 201, y: 15 }));
        expect(field.isFocused()).toBe(false);
        stage.tap(placeOf(field, at));
        stage.step();
        expect([field.isFocused(), field.getSelection()]).toEqual([true, { start: at, end: at }]);
        const [caret, place] = [caretOf(field), placeOf(field, at)].map((point) => field.convertToNodeSpace(point));
        expect(Math.hypot(caret.x - place.x, caret.y - place.y)).toBeLessThan(1);
        parent.removeFromParent();
      },
    );
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  test('it draws only as it blinks, also while the game is paused, and an idle field draws nothing', () => {
    const { field } = edit({ text: 'abc' });
    const drawsIn = (frames) => {
      stage.step(0);
      const before = stage.director.getTotalDraws();
      stage.step(1 / 60, frames);
      return stage.director.getTotalDraws() - before;
    };
    stage.director.pause();
    expect(drawsIn(120)).toBe(3);
    field.defocus();
    expect([drawsIn(120), part(field, 'caret').isVisible()]).toEqual([0, false]);
  });

  test('long text scrolls after it, also while a drag rests past the end', () => {
    const text = 'The quick brown fox jumps over the lazy dog';
    const { field, box } = edit({ text }, 100);
    expect(caretOf(field).x).toBeCloseTo(285, -0.5);
    box.press('Home');
    stage.step();
    expect(caretOf(field).x).toBeCloseTo(195);
    stage.down(caretOf(field));
    stage.move({ x: 310, y: 160 });
    stage.step();
    expect(selected(field).length).toBeLessThan(15);
    stage.step(1 / 60, 120);
    expect(selected(field)).toBe(text);
    field.defocus();
    stage.up({ x: 240, y: 160 });
    expect([field.isFocused(), placeOf(field, 0).x]).toEqual([false, 195]);
  });
});

describe('the focus', () => {
  test.each([
    ['a touch outside', () => stage.down({ x: 5, y: 5 })],
    ['Escape', ({ box }) => box.press('Escape')],
    ['the back key', () => stage.director.$engine.input.keyboard.back()],
    ['a popup', () => FLAlertLayer.create('A', 'b', 'OK').show()],
    ['hiding an ancestor', ({ field }) => field.getParent().setVisible(false)],
    ['removal', ({ field }) => field.removeFromParent()],
    ['disabling', ({ field }) => field.setEnabled(false)],
    ['another scene', () => stage.director.pushScene(new CCScene())],
    ['another field', () => edit()],
  ])('%s ends the editing, once', (_name, act) => {
    const clip = new CCClippingRectangleNode({ width: 400, height: 200 });
    clip.setPosition(20, 20);
    stage.scene.addChild(clip);
    const made = addField(clip);
    made.field.focus();
    act(made as never);
    stage.step(1 / 60, 2);
    made.box.enter('a');
    expect([made.focus, made.field.isFocused(), made.field.getString()]).toEqual([[true, false], false, '']);
  });

  test('a button that is pressed during a composition fires and reads the committed text', () => {
    const { field, box } = edit();
    let read;
    const button = new Button('OK', () => (read = [field.isFocused(), box.value]));
    button.setPosition(60, 40);
    stage.scene.addChild(button);
    box.compose('word');
    stage.tap(centreOf(button));
    expect(read).toEqual([false, 'word']);
  });

  test('focus waits for the field to be shown, and a disabled field refuses it', () => {
    const popup = FLAlertLayer.create('A', 'b', 'OK');
    const { field } = addField(popup.mainLayer);
    field.focus();
    expect(field.isFocused()).toBe(false);
    popup.show();
    expect(field.isFocused()).toBe(true);
    field.setEnabled(false);
    field.focus();
    stage.tap(centreOf(field));
    expect([field.isFocused(), part(field, 'text').getDisplayedOpacity()]).toEqual([false, 150]);
  });

  test('in a scroller a drag on an idle field scrolls, one on an edited field selects, and focus scrolls it into sight', () => {
    const scroller = new ScrollLayer({ width: 480, height: 320 });
    scroller.contentLayer.setContentSize(480, 1000);
    stage.scene.addChild(scroller);
    stage.step();
    const { field } = addField(scroller.contentLayer, { text: 'Some words' });
    field.setPosition(scroller.contentLayer.convertToNodeSpace({ x: 240, y: 100 }));
    const drag = (from, dx, dy) => {
      stage.down(from);
      for (let i = 1; i <= 10; i++) stage.move({ x: from.x + (dx * i) / 10, y: from.y + (dy * i) / 10 });
      stage.step(0.1, 5);
      stage.up({ x: from.x + dx, y: from.y + dy });
      stage.step(0.1, 30);
    };
    drag(centreOf(field), 0, 60);
    const { y } = centreOf(field);
    expect([field.isFocused(), y > 130]).toEqual([false, true]);
    field.focus();
    drag(placeOf(field, 0), placeOf(field, 4).x - placeOf(field, 0).x, 80);
    expect([selected(field), centreOf(field).y]).toEqual(['Some', y]);
    field.defocus();
    field.setPositionY(200);
    field.focus();
    stage.step(0.1, 30);
    expect(centreOf(field).y).toBeCloseTo(15);
  });

  test('100 fields that are edited and removed leave nothing behind', () => {
    const { stage: shared, input } = stage.director.$engine;
    const census = () => [shared.beforeDraw.size, [...input.touches.$handlers.all()].length, input.keypad.size];
    const before = census();
    for (let i = 0; i < 100; i++) {
      const { field, box } = edit();
      field.removeFromParent();
      expect(getEventListeners(box, 'input')).toEqual([]);
    }
    expect(census()).toEqual(before);
  });
});
