import { signal } from '@preact/signals-core';
import * as cc from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { box } from '../support/probes.js';
import { turn } from './support.js';

let ui;
beforeEach(async () => void (ui = await createTestDriver()));
afterEach(() => ui.destroy());

function show(node) {
  const scene = new cc.CCScene();
  scene.addChildAtPosition(node, 'center');
  ui.show(scene);
  return node;
}

function withMethod(node, name, method, enable?) {
  node[name] = method;
  if (enable) node[enable](true);
  return show(node);
}

const shown = (popup) => (popup.show(), ui.advance(1), popup);
const tall = (layer) => (layer.contentLayer.setContentHeight(1000), show(layer));
const run = (action) => [show(box()).runAction(action), ui.step(3)];
const listen = (task, listener) => [ui.director.getRunningScene().listen(task, listener), ui.step()];
const size = { width: 200, height: 100 };

/** Each brings about one call of the callback that it is given. */
const CALLERS = {
  Button: (fn) => ui.tap(show(new cc.Button('Go', fn))),
  'a Button by keyboard': (fn) => [show(new cc.Button('Go', fn)), ui.press('Tab'), ui.press('Enter')],
  'a menu item': (fn) => ui.tap(show(new cc.CCMenu(new cc.CCMenuItemSpriteExtra(box(), fn))).getChildren()[0]),
  'a toggler': (fn) => cc.CCMenuItemToggler.createWithStandardSprites(fn).activate(),
  hover(fn) {
    show(new cc.Button('Go')).setHoverCallback((isHovered) => isHovered && fn());
    ui.director.$engine.input.hover(cc.ccp(240, 160));
  },
  CheckBox: (fn) => ui.tap(show(new cc.CheckBox('On', fn))),
  RadioGroup: (fn) => ui.tap(show(new cc.RadioGroup(['A', 'B'], fn)).items[1]),
  TabBar: (fn) => ui.tap(show(new cc.TabBar(['A', 'B'], fn)).items[1]),
  Slider: (fn) => show(new cc.Slider(fn)).adjust(1),
  "a slider's commit": (fn) => show(new cc.Slider(null, { onCommit: fn })).adjust(1),
  "a field's change": (fn) => ui.type(show(new cc.TextInput(100, '', { onChange: fn })), 'a'),
  "a field's submit": (fn) => [ui.type(show(new cc.TextInput(100, '', { onSubmit: fn })), 'a'), ui.press('Enter')],
  "a field's focus": (fn) => ui.tap(show(new cc.TextInput(100, '', { onFocus: (is) => is && fn() }))),
  onAnswer: (fn) => ui.tap(shown(new cc.FLAlertLayer('', '', 'OK', null, { onAnswer: fn })).button1),
  createQuickPopup: (fn) => [cc.createQuickPopup('', '', 'OK', null, fn), ui.press('Escape')],
  'onClose by the button': (fn) => ui.tap(shown(Object.assign(new cc.Popup(200, 100), { onClose: fn })).closeButton),
  'onClose by Escape': (fn) => [shown(Object.assign(new cc.Popup(200, 100), { onClose: fn })), ui.press('Escape')],
  onScroll: (fn) => tall(new cc.ScrollLayer(size, { onScroll: fn })).scrollTo(10),
  onPageChange: (fn) => show(new cc.PagedLayer([box(), box()], { onPageChange: fn })).setPage(1),
  updateRow: (fn) => show(new cc.ListView([1], { ...size, updateRow: fn })),
  onLink: (fn) => [show(new cc.MDTextArea('[here](a:b)', size, { onLink: fn })), ui.tap('here')],
  onLoad: (fn) => show(new cc.LazySprite(10, { url: 'missing.png', onLoad: fn })),
  scheduleOnce: (fn) => [show(box()).scheduleOnce(fn), ui.step(2)],
  update: (fn) =>
    withMethod(
      box(),
      'update',
      function () {
        return this.unscheduleUpdate() ?? fn();
      },
      'scheduleUpdate',
    ),
  onEnter: (fn) =>
    withMethod(box(), 'onEnter', function () {
      return cc.CCNode.prototype.onEnter.call(this) ?? fn();
    }),
  onContentSizeChanged: (fn) => withMethod(box(), 'onContentSizeChanged', fn).setContentSize(1, 1),
  ccTouchBegan: (fn) => [withMethod(new cc.CCLayer(), 'ccTouchBegan', fn, 'setTouchEnabled'), ui.tap(cc.ccp(1, 1))],
  ccTouchesEnded: (fn) => [withMethod(new cc.CCLayer(), 'ccTouchesEnded', fn, 'setTouchEnabled'), ui.tap(cc.ccp(1, 1))],
  keyDown: (fn) => [withMethod(new cc.CCLayer(), 'keyDown', fn, 'setKeyboardEnabled'), ui.press('a')],
  keyBackClicked: (fn) => [withMethod(new cc.CCLayer(), 'keyBackClicked', fn, 'setKeypadEnabled'), ui.press('Escape')],
  CCCallFunc: (fn) => run(cc.CCSequence.create(cc.CCCallFunc.create(fn), cc.CCDelayTime.create(0))),
  CCCallFuncN: (fn) => run(cc.CCCallFuncN.create(fn)),
  CCCallFuncND: (fn) => run(new cc.CCCallFuncND(fn, 1)),
  'CCActionTween, in all its frames': (fn) => run(cc.CCActionTween.create(0.1, 0, 1, fn)),
  onResult: (fn) => listen(cc.Task.immediate(), fn),
  'onResult in an object': (fn) => listen(cc.Task.immediate(), { onResult: fn }),
  onProgress: (fn) => cc.Task.run((progress) => progress()).listen({ onProgress: fn }),
  onFailed: (fn) => listen(cc.Task.failed(new Error('no')), { onFailed: fn }),
  onCancelled: (fn) => listen(cc.Task.cancelled(), { onCancelled: fn }),
  "a mapper's onCancelled": (fn) => cc.Task.cancelled().map(String, undefined, fn),
  finally: (fn) => cc.Task.immediate().finally(fn),
  'a channel'(fn) {
    const channel = new cc.EventChannel();
    listen(channel, fn);
    channel.post();
  },
  EventListener(fn) {
    const listener = new cc.EventListener();
    listener.bind(fn);
    listener.setFilter(cc.Task.immediate());
  },
  watch: (fn) => show(box()).watch(signal(0), fn),
};

describe.each(Object.entries(CALLERS))('the async callback of %s', (_name, call) => {
  test('fails the test, once, if it rejects', async () => {
    const error = new Error('Boom');
    call(async () => {
      await Promise.resolve();
      throw error;
    });
    await expect(ui.settle()).rejects.toBe(error);
    await ui.settle();
  });

  test.each([new cc.TaskCancelledError('task'), AbortSignal.abort().reason])('is silent after %s', async (reason) => {
    let calls = 0;
    call(async () => {
      calls++;
      throw reason;
    });
    await ui.settle();
    expect(calls).toBeGreaterThan(0);
  });
});

test('a task that a callback returns is not awaited, and so is not kept alive or made to poll', async () => {
  const task = cc.Task.delay(5);
  ui.tap(show(new cc.Button('Go', () => task)));
  await turn();
  expect(
    cc.TaskScheduler.get()
      .getPendingTasks()
      .find(({ id }) => id === task.id)!.listeners,
  ).toBe(0);
  task.cancel();
});

test('settle runs a chain of waits to its end', async () => {
  const log = [] as number[];
  const count = async (button) => {
    for (let i = 0; i < 40; i++) log.push(await button.wait(i % 2 ? Promise.resolve(i) : cc.Task.immediate(i)));
  };
  ui.tap(show(new cc.Button('Go', count)));
  await ui.settle();
  expect(log).toEqual([...Array(40).keys()]);
});

test('a rejection that comes after the driver has gone is left unhandled, which fails the run', async () => {
  const [runners, heard] = [process.listeners('unhandledRejection'), vi.fn()];
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', heard);
  ui.tap(show(new cc.Button('Go', () => Promise.reject(new Error('Late')))));
  ui.destroy();
  await turn();
  process.removeAllListeners('unhandledRejection');
  for (const runner of runners) process.on('unhandledRejection', runner);
  expect(heard.mock.calls.map(([error]) => error)).toEqual([new Error('Late')]);
});
