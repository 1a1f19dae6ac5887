import { CCClippingRectangleNode, CCLayer, CCMenu, ccp, FLAlertLayer, Popup } from 'cocopix';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { keyboard, mouse, touch } from '../support/browser.js';
import { item } from '../support/probes.js';
import { centreOf, useStage } from '../support/stage.js';

const parent = document.body.appendChild(document.createElement('div'));
parent.style.cssText = 'width: 720px; height: 480px; margin: 40px';
const stage = useStage({ skin: true, parent });
const [LEFT, RIGHT] = [ccp(140, 160), ccp(340, 160)];
let log, left, right, listeners: AbortController;

beforeEach(() => {
  log = [];
  listeners = new AbortController();
  [left, right] = [item('left', log, -100), item('right', log, 100)];
  for (const each of [left, right]) stage.scene.addChild(CCMenu.create(each));
});
afterEach(() => listeners.abort());

describe('presses', () => {
  test("a click fires inside the browser's own event, and a right click does not", async () => {
    left.setCallback(() => log.push([window.event?.type, navigator.userActivation.isActive]));
    await mouse.down(LEFT, { button: 'right' });
    await mouse.up(LEFT, { button: 'right' });
    await mouse.click(LEFT);
    expect(log).toEqual([['pointerup', true]]);
  });

  test('a release outside the canvas ends the press without firing', async () => {
    left.setSizeMult(100);
    await mouse.down(LEFT);
    await mouse.move(ccp(-10, 160));
    expect(left.isSelected()).toBe(true);
    await mouse.up(ccp(-10, 160));
    expect([left.isSelected(), log]).toEqual([false, []]);
    await mouse.click(LEFT);
    expect(log).toEqual(['left']);
  });

  test.each([
    ['the browser cancels it', () => touch('touchCancel')],
    ['the page loses focus', () => (dispatchEvent(new Event('blur')), touch('touchEnd'))],
  ])('a touch ends without firing when %s, and the next works', async (_name, interrupt) => {
    await touch('touchStart', LEFT);
    expect(left.isSelected()).toBe(true);
    await interrupt();
    expect([left.isSelected(), log]).toEqual([false, []]);
    await touch('touchStart', LEFT);
    await touch('touchEnd');
    expect(log).toEqual(['left']);
  });

  test.each([
    [0, 1],
    [1, 0],
  ])('two fingers on two menus leave both idle, lifted in the order %i, %i', async (...order) => {
    const fingers = [LEFT, RIGHT].map((point, id) => ({ ...point, id }));
    await touch('touchStart', ...fingers);
    expect([left.isSelected(), right.isSelected()]).toEqual([true, true]);
    for (const id of order) await touch('touchEnd', fingers[id]);
    expect([left.isSelected(), right.isSelected(), log]).toEqual([
      false,
      false,
      order.map((id) => ['left', 'right'][id]),
    ]);
  });

  test('a held item that is disabled does not fire', async () => {
    await mouse.down(LEFT);
    left.setEnabled(false);
    await mouse.up(LEFT);
    expect([left.isSelected(), log]).toEqual([false, []]);
  });

  test('a clipped button and one behind popups take no click', async () => {
    const clip = CCClippingRectangleNode.create({ width: 140, height: 320 });
    const menu = left.getParent();
    menu.removeFromParent();
    clip.addChild(menu);
    stage.scene.addChild(clip);
    await mouse.click(ccp(150, 160));
    const alerts = ['1', '2', '3'].map((title) => FLAlertLayer.create(title, '').show());
    stage.step(1, 2);
    await mouse.click(RIGHT);
    await mouse.click(centreOf(alerts[0].button1));
    expect([log, alerts.map((alert) => alert.isOpen())]).toEqual([[], [true, true, false]]);
  });

  test('the cursor is a pointer over a button, until it goes from under a resting mouse', async () => {
    const { style } = stage.director.canvas;
    left.setHoverCallback((isHovered) => log.push(isHovered));
    await mouse.move(LEFT);
    expect([style.cursor, left.isHovered()]).toEqual(['pointer', true]);
    await mouse.move(ccp(240, 20));
    expect(style.cursor).toBe('');
    await mouse.move(LEFT);
    left.setPositionY(100);
    stage.step();
    expect([style.cursor, log]).toEqual(['', [true, false, true, false]]);
  });
});

describe('keys and the wheel', () => {
  class Keys extends CCLayer {
    constructor(id) {
      super();
      this.setID(id);
      this.setKeyboardEnabled(true);
      this.setKeypadEnabled(true);
      this.setMouseEnabled(true);
    }
    override keyDown(key, { code }) {
      log.push(`${this.getID()} ${code}`);
      return key === 'a';
    }
    override keyUp(key) {
      log.push(`${this.getID()} ${key} up`);
    }
    override keyBackClicked() {
      log.push(`${this.getID()} back`);
    }
    override scrollWheel(y) {
      log.push(`${this.getID()} ${Math.round(y)}`);
    }
  }

  test('keys go to the topmost layer first, and those that nobody uses reach the page', async () => {
    for (const id of ['low', 'top']) stage.scene.addChild(new Keys(id));
    const prevented: boolean[] = [];
    addEventListener('keydown', (event) => prevented.push(event.defaultPrevented), listeners);
    await mouse.click(ccp(5, 5));
    for (const key of ['a', 'b', 'Escape']) await keyboard.press(key);
    expect(log.filter((entry) => !entry.endsWith('up'))).toEqual([
      'top KeyA',
      'top KeyB',
      'low KeyB',
      'top Escape',
      'low Escape',
      'top back',
    ]);
    expect(prevented).toEqual([true, false, true]);
  });

  test('a held Escape closes only the top popup, and a key held since before it still comes up', async () => {
    stage.scene.addChild(new Keys('scene'));
    await mouse.click(ccp(5, 5));
    await keyboard.down('b');
    const popups = [Popup.create(99, 99).show(), Popup.create(99, 99).show()];
    await keyboard.up('b');
    for (const action of ['down', 'down', 'up']) await keyboard[action]('Escape');
    expect([log, popups.map((popup) => popup.isOpen())]).toEqual([
      ['scene KeyB', 'scene b up'],
      [true, false],
    ]);
  });

  test("keys typed into the page's own field are left to it", async () => {
    stage.scene.addChild(new Keys('scene'));
    const field = document.body.appendChild(document.createElement('input'));
    field.focus();
    await keyboard.press('a');
    expect([field.value, log]).toEqual(['a', []]);
    field.remove();
  });

  test('the wheel goes to the topmost layer under the pointer, and else to the page', async () => {
    for (const [id, width] of [
      ['low', 300],
      ['top', 200],
    ] as const) {
      const layer = new Keys(id);
      layer.setContentWidth(width);
      stage.scene.addChild(layer);
    }
    const prevented: boolean[] = [];
    for (const x of [100, 250, 400]) prevented.push((await mouse.wheel(ccp(x, 50), { x: 0, y: 30 })).defaultPrevented);
    expect([log, prevented]).toEqual([
      ['top 20', 'low 20'],
      [true, true, false],
    ]);
  });
});
