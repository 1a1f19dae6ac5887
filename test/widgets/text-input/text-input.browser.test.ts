import { Button, CCNode, FLAlertLayer } from 'cocopix';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { devtools, grab, keyboard, mouse, nextFrame, touch } from '../../support/browser.js';
import { centreOf, useStage } from '../../support/stage.js';
import { addField, caretOf, part, placeOf, selected } from './support.js';

const stage = useStage({ skin: true });
const compose = (text, more = {}) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length, ...more });
const insert = (text) => devtools('Input.insertText', { text });

async function edit(options = {}) {
  const made = addField(stage.scene, options);
  await mouse.click({ x: 335, y: 160 });
  stage.step(1);
  return made;
}

async function tap(point) {
  const clicked = new Promise((resolve) => addEventListener('click', resolve, { once: true }));
  await touch('touchStart', point);
  await touch('touchEnd');
  await clicked;
}

describe('with a mouse and keys', () => {
  test('typing, selecting by keys, the clipboard and Enter', async () => {
    const { field, submits, focus } = await edit();
    expect(stage.director.canvas.style.cursor).toBe('text');
    await keyboard.type('one two');
    await keyboard.press('Control+Shift+ArrowLeft');
    stage.step();
    const highlight = grab().bounds((r, _g, b) => b > r + 60)!;
    expect(Math.abs(highlight.x - placeOf(field, 4).x)).toBeLessThan(1.5);
    expect(Math.abs(highlight.x + highlight.width - placeOf(field, 7).x)).toBeLessThan(2.5);
    for (const key of ['Control+x', 'Home', 'Control+v', 'Enter']) await keyboard.press(key);
    expect([submits, focus, document.querySelector('input')]).toEqual([['twoone '], [true, false], null]);
  });

  test('a drag, a shift click, a double click and a triple click select', async () => {
    const { field } = addField(stage.scene, { text: 'ab cde fg' });
    await mouse.move(placeOf(field, 1));
    await mouse.down(placeOf(field, 1));
    await mouse.up(placeOf(field, 5));
    expect(selected(field)).toBe('b cd');
    stage.step(1);
    await keyboard.down('Shift');
    await mouse.click(placeOf(field, 8));
    await keyboard.up('Shift');
    expect(selected(field)).toBe('b cde f');
    for (const expected of ['', 'cde', 'ab cde fg']) {
      await mouse.click(placeOf(field, 4));
      expect(selected(field)).toBe(expected);
    }
  });

  test('undo and redo survive the filter', async () => {
    const { field } = await edit({ commonFilter: 'uint' });
    await keyboard.type('1a2');
    await keyboard.press('Home');
    await insert('x9y');
    const seen = [field.getString()];
    for (const key of ['z', 'z', 'Shift+Z', 'y']) {
      await keyboard.press(`Control+${key}`);
      seen.push(field.getString());
    }
    expect(seen).toEqual(['912', '12', '', '12', '912']);
  });

  test('Escape ends the editing, and only a second one closes the popup', async () => {
    const popup = FLAlertLayer.create('Name', 'Who?', 'OK').show();
    const { field } = addField(popup);
    field.focus();
    await keyboard.down('Escape');
    await keyboard.down('Escape');
    await keyboard.up('Escape');
    expect([field.isFocused(), popup.isOpen()]).toEqual([false, true]);
    await keyboard.press('Escape');
    expect(popup.isOpen()).toBe(false);
  });

  test('a password is not drawn, copied or written into the page', async () => {
    const { field, box } = await edit({ text: 'kept' });
    for (const key of ['Control+a', 'Control+x']) await keyboard.press(key);
    field.setPasswordMode(true);
    await keyboard.type('secret');
    stage.step();
    const picture = grab().data;
    expect([box.type, box.outerHTML.includes('secret')]).toEqual(['password', false]);
    for (const key of ['Control+a', 'Control+c', 'Control+v']) await keyboard.press(key);
    expect(field.getString()).toBe('kept');
    await keyboard.type('WW');
    expect(grab().data.every((byte, i) => byte === picture[i])).toBe(true);
  });

  test('a right click reaches the input, for its menu', async () => {
    const { field, box } = await edit({ text: 'abc' });
    let target;
    addEventListener('contextmenu', (event) => ((target = event.target), event.preventDefault()), { once: true });
    await mouse.down(centreOf(field), { button: 'right' });
    await mouse.up(centreOf(field), { button: 'right' });
    stage.step();
    expect([target === box, field.isFocused(), box.style.pointerEvents]).toEqual([true, true, 'none']);
  });

  test("a click on the page's own input ends the editing", async () => {
    const { focus } = await edit();
    const other = document.body.appendChild(document.createElement('input'));
    onTestFinished(() => other.remove());
    other.style.cssText = 'position: fixed; left: 0; top: 0; width: 100px; height: 100px';
    await mouse.click({ x: 10, y: 310 });
    expect([focus, document.activeElement]).toEqual([[true, false], other]);
  });
});

describe('drawing', () => {
  test('long text stays inside the field', async () => {
    const { field } = await edit({ text: 'W'.repeat(60) });
    field.setSelection(30);
    const ink = grab().bounds()!;
    expect([ink.x >= 142.5, ink.x + ink.width <= 337.5, ink.width > 185]).toEqual([true, true, true]);
  });

  test('the caret steps over emoji, and leftwards through a right-to-left word', async () => {
    const { field } = await edit({ text: 'a👨‍👩‍👧 سلام' });
    await keyboard.press('Home');
    const xs: number[] = [];
    for (const index of [1, 9, 11, 12, 13, 14]) {
      field.setSelection(index);
      xs.push(caretOf(field).x);
    }
    expect(xs[1]).toBeCloseTo(placeOf(field, 2).x);
    expect(xs.slice(1).map((x, i) => Math.sign(x - xs[i]))).toEqual([1, 1, -1, -1, -1]);
    await mouse.click({ x: xs[1] - 2, y: 160 });
    expect(field.getSelection().start).toBe(9);
  });

  test('the input lies over the field in a scrolled and scaled page, whatever its style sheet says', async () => {
    const { canvas } = stage.director;
    const frame = document.body.appendChild(document.createElement('div'));
    const sheet = document.head.appendChild(document.createElement('style'));
    onTestFinished(() => [frame, sheet].forEach((element) => element.remove()));
    sheet.textContent = 'input { margin: 9px; padding: 7px; min-width: 900px; font-size: 9px; transition: all 9s }';
    frame.style.cssText = 'width: 960px; height: 500px; overflow: auto; transform: translate(20px, 9px) scale(0.7)';
    Object.assign(canvas.style, { position: 'static', width: '960px', height: '640px' });
    frame.append(canvas);
    const parent = new CCNode();
    parent.setScale(0.8);
    stage.scene.addChild(parent);
    const { field, box } = addField(parent, { text: 'abc' });
    field.setAnchorPoint(0.2, 1);
    await mouse.click(placeOf(field, 1));
    expect([field.getSelection().start, getComputedStyle(box).fontSize]).toEqual([1, '16px']);
    for (const scroll of [0, 90]) {
      frame.scrollTop = scroll;
      stage.step();
      const corner = (x, y) => stage.director.convertToUI(field.convertToWorldSpace({ x, y }));
      const { left, top, right, bottom } = box.getBoundingClientRect();
      const expected = [corner(0, 30).x, corner(0, 30).y, corner(200, 0).x, corner(200, 0).y];
      [left, top, right, bottom].forEach((side, i) => expect(side).toBeCloseTo(expected[i], 0));
    }
  });
});

describe('on a phone', () => {
  const enableTouch = () => devtools('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
  afterEach(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));

  test("a tap focuses inside its own event, with hints for the keyboard, and so does a button's callback", async () => {
    let during;
    const onFocus = (isFocused) => isFocused && (during = window.event?.type);
    const { field, box } = addField(stage.scene, { commonFilter: 'uint', enterKeyHint: 'go', onFocus });
    await tap(centreOf(field));
    expect([during, document.activeElement]).toEqual(['pointerup', box]);
    expect([box.inputMode, box.enterKeyHint, box.autocomplete]).toEqual(['numeric', 'go', 'off']);
    const button = new Button('Edit', () => field.focus());
    button.setPosition(60, 40);
    stage.scene.addChild(button);
    await tap(centreOf(button));
    expect([field.isFocused(), document.activeElement]).toEqual([true, box]);
    const other = addField(stage.scene);
    other.field.setPositionY(250);
    await tap(centreOf(other.field));
    expect([field.isFocused(), document.activeElement]).toEqual([false, other.box]);
  });

  test('words that are composed, corrected and taken up again arrive with no key events', async () => {
    const { field, changes } = await edit();
    await compose('te');
    await compose('teh');
    await insert('the ');
    await compose('cat');
    await insert('cat');
    await compose('they', { replacementStart: 0, replacementEnd: 3 });
    const [underline] = part(field, 'composition').getChildren();
    expect(underline.convertToWorldSpace({ x: 0, y: 0 }).x).toBeCloseTo(placeOf(field, 0).x);
    expect(grab().at(centreOf(underline))).toEqual([255, 255, 255]);
    await insert('their');
    expect(changes).toEqual(['te', 'teh', 'the ', 'the cat', 'they cat', 'their cat']);
    await keyboard.press('Control+z');
    expect(field.getString()).toBe('the cat');
  });

  test('a composition may break the rules until it is committed, as a touch outside does', async () => {
    const { field, box } = await edit({ maxCharCount: 2, filter: (one) => one > '~' });
    await compose('nihongo');
    expect([box.value, part(field, 'text').getString(), field.getString()]).toEqual(['nihongo', 'nihongo', '']);
    await compose('日本語');
    await tap({ x: 20, y: 20 });
    expect([box.value, part(field, 'text').getString(), field.isFocused()]).toEqual(['日本', '日本', false]);
  });

  test('a correction that does not fit is cut, and not the text after it', async () => {
    const { field } = await edit({ text: 'teh cat', maxCharCount: 8 });
    await compose('their', { replacementStart: 0, replacementEnd: 3 });
    await insert('their');
    expect(field.getString()).toBe('thei cat');
  });

  test('a keyboard that covers the page slides the picture, which stays put under a finger', async () => {
    await enableTouch();
    const { field } = addField(stage.scene);
    field.setPositionY(30);
    await tap(centreOf(field));
    // Desktop Chromium has no such keyboard, so this reports the visual viewport that one leaves.
    const height = vi.spyOn(visualViewport!, 'height', 'get').mockReturnValue(300);
    const top = () => (stage.step(), stage.director.canvas.getBoundingClientRect().top);
    expect(top()).toBe(-322);
    await touch('touchStart', { x: 20, y: 60 });
    height.mockRestore();
    expect([field.isFocused(), top()]).toEqual([false, -322]);
    await touch('touchEnd');
    expect(top()).toBe(0);
  });

  test('a keyboard that shrinks the page neither rescales the game nor hides the caret', async () => {
    await enableTouch();
    const { field } = addField(stage.scene);
    field.setPositionY(30);
    await tap(centreOf(field));
    const page = frameElement as HTMLElement;
    const height = page.style.height;
    onTestFinished(() => void (page.style.height = height));
    const resize = async (to, pixels) => {
      page.style.height = to;
      await vi.waitFor(() => expect(visualViewport!.height).toBe(pixels), 10_000);
      await nextFrame();
      await nextFrame();
      stage.step();
    };
    await resize('300px', 300);
    expect([stage.director.getWinSize(), stage.director.canvas.height]).toEqual([{ width: 480, height: 320 }, 640]);
    expect(stage.director.convertToUI(field.convertToWorldSpace({ x: 0, y: 0 })).y).toBeCloseTo(288, 0);
    expect(field.$element.getBoundingClientRect().bottom).toBeCloseTo(288, 0);
    await resize(height, 640);
    expect(stage.director.canvas.getBoundingClientRect().top).toBe(0);
    field.defocus();
    expect(stage.director.canvas.style.minHeight).toBe('');
  });

  test('100 fields that are edited and removed leave no element, listener or style behind', async () => {
    await enableTouch();
    const page = () => [document.querySelectorAll('*').length, stage.director.canvas.style.cssText];
    const before = page();
    const added = vi.spyOn(EventTarget.prototype, 'addEventListener');
    for (let i = 0; i < 100; i++) {
      const { field, box } = addField(stage.scene);
      field.focus();
      expect(document.activeElement).toBe(box);
      field.removeFromParent();
    }
    const left = added.mock.calls.filter(([, , options]) => !(options as AddEventListenerOptions)?.signal?.aborted);
    expect([added.mock.calls.length > 0, left, page()]).toEqual([true, [], before]);
  });
});

// Last, as a policy cannot be taken back.
test('the input is invisible under a policy that forbids inline styles', async () => {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'none'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const { field, box } = await edit();
  await keyboard.type('a');
  const { opacity, position } = getComputedStyle(box);
  expect([opacity, position, field.getString()]).toEqual(['0', 'absolute', 'a']);
});
