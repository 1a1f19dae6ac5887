import {
  Button,
  CCDirector,
  CCLabelBMFont,
  CCLabelTTF,
  CCLayer,
  CCNode,
  CCScene,
  CCSprite,
  CCTransitionFade,
  loadAssets,
  setErrorHandler,
  Task,
  TextInput,
} from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { put, start, withID } from './support.js';

const label = (text: string) => CCLabelBMFont.create(text, 'bigFont.fnt');

describe('time and size', () => {
  test('step counts frames, and advance reaches the moment asked for', async () => {
    const ui = await start({ skin: false });
    const before = ui.director.getTotalFrames();
    ui.step(3);
    ui.advance(0);
    ui.advance(0.5);
    expect(ui.director.getTotalFrames() - before).toBe(33);
    const delay = Task.delay(0.105);
    ui.advance(0.105);
    expect(delay.isFinished()).toBe(true);
  });

  test('resize changes the window, and layers follow', async () => {
    const ui = await start({ skin: false, size: { width: 1280, height: 720 } });
    const layer = ui.show(CCLayer.create());
    expect(layer.getContentWidth()).toBeCloseTo(569, 0);
    ui.resize(480, 960);
    expect(layer.getContentSize()).toEqual({ width: 480, height: 960 });
  });

  test('show does not get stuck behind a transition', async () => {
    const ui = await start({ skin: false });
    ui.show(CCTransitionFade.create(1, CCScene.create()));
    expect(ui.show(CCNode.create()).isRunning()).toBe(true);
  });

  test('bad arguments name the call', async () => {
    const ui = await start({ skin: false });
    expect(() => ui.step(0.5)).toThrow('step takes a whole number of frames, not 0.5.');
    expect(() => ui.advance(-1)).toThrow('advance takes 0 or more seconds, not -1.');
    expect(() => ui.resize(0, 10)).toThrow('resize takes a width and height above 0, not 0x10.');
    expect(() => ui.show(null as never)).toThrow('show takes a scene or a node, not null.');
    expect(() => ui.tap(undefined as never)).toThrow('A query takes a text');
    expect(() => ui.tap({ x: NaN, y: 1 })).toThrow('tap takes finite x and y');
    expect(() => ui.drag({ x: 1, y: 1 }, 5 as never)).toThrow('drag takes finite x and y');
    expect(() => ui.find({ selector: '#play' })).toThrow('querySelector cannot read');
    for (const key of ['enter', 'Esc', 'Shift+Tab', '']) expect(() => ui.press(key)).toThrow('KeyboardEvent.key');
    await expect(ui.settle({ seconds: NaN })).rejects.toThrow('settle takes 0 or more seconds');
  });
});

describe('finding', () => {
  test('by text, pattern, class, ID and selector', async () => {
    const ui = await start();
    const menu = put(ui, withID('menu', CCNode.create()), 0, 0);
    const outer = put(ui, withID('item', CCNode.create()), 0, 0, menu);
    const inner = put(ui, withID('item', label('Two\nlines')), 100, 100, outer);
    expect(ui.find('Two lines')).toBe(inner);
    expect(ui.find(/lines/g)).toBe(inner);
    expect(ui.find(CCLabelBMFont)).toBe(inner);
    expect(ui.find({ id: 'menu' })).toBe(menu);
    expect(ui.findAll({ selector: 'menu item' })).toHaveLength(2);
    expect(ui.find({ selector: 'menu > item' })).toBe(outer);
  });

  test('a picture by its accessible name, and a named button once', async () => {
    const ui = await start();
    const onTap = vi.fn();
    const info = put(ui, Button.create(new CCSprite('GJ_infoIcon_001.png'), onTap));
    expect(ui.find('Info')).toBe(info);
    info.setAccessibleName('About');
    put(ui, Button.create('Play'), 100, 50).setAccessibleName('Play');
    expect(ui.find('About')).toBe(info);
    expect(ui.findAll('Play')).toHaveLength(1);
    ui.tap('About');
    expect(onTap).toHaveBeenCalledOnce();
    expect(() => ui.find('Help')).toThrow('Accessible names:\n  "About"');
  });

  test('a miss lists what is there', async () => {
    const ui = await start();
    const menu = put(ui, withID('menu', CCNode.create()));
    put(ui, withID('title', label('Hello')), 0, 0, menu);
    put(ui, label('Secret')).setVisible(false);
    expect(() => ui.find('Helo')).toThrow('No node on screen has the text "Helo". Visible texts:\n  "Hello"');
    expect(() => ui.find('Secret')).toThrow('CCScene > CCLabelBMFont has it, but is hidden');
    expect(() => ui.find('title')).toThrow("pass { id: 'title' }");
    expect(() => ui.find({ id: 'tilte' })).toThrow('\n  menu\n  menu title');
    expect(() => ui.find(Button)).toThrow('the class Button. Classes:\n  CCScene\n  CCNode\n  CCLabelBMFont');
  });

  test('several hits are told apart', async () => {
    const ui = await start();
    put(ui, label('Buy'), 100, 50);
    put(ui, label('Buy'), 300, 50);
    expect(() => ui.find('Buy')).toThrow(/^2 nodes have the text "Buy".*\n.* at \(100, 50\)\n.* at \(300, 50\)$/);
  });

  test('texts leaves out what cannot be seen, and keeps what partly shows', async () => {
    const ui = await start();
    put(ui, label('Hidden')).setVisible(false);
    put(ui, label('Faded')).setOpacity(0);
    put(ui, label('Away'), -500, 0);
    put(ui, label('On the edge'), -10, 100);
    put(ui, label('日本語 🙂'));
    put(ui, CCLabelTTF.create('System', 'Arial', 20));
    expect(ui.texts()).toEqual(['On the edge', '日本語 🙂', 'System']);
  });
});

describe('errors in callbacks', () => {
  const fail = (message: string) => () => {
    throw new Error(message);
  };

  test('fail the call that ran them, once', async () => {
    const ui = await start();
    put(ui, Button.create('Play', fail('in a tap')));
    put(ui, TextInput.create(100, 'Name', { onChange: fail('in typing') }), 100, 50);
    expect(() => ui.tap('Play')).toThrow('in a tap');
    expect(() => ui.type('Name', 'a')).toThrow('in typing');
    Task.delay(1).listen(fail('in a listener'));
    await expect(ui.settle()).rejects.toThrow('in a listener');
    ui.step();
  });

  test('are all named when there are several', async () => {
    const ui = await start({ skin: false });
    Task.delay(0.1).listen(fail('one'));
    Task.delay(0.1).listen(fail('two'));
    const errors: string[] = [];
    // A busy machine may deliver them in two frames.
    for (let i = 0; i < 12; i++) {
      try {
        ui.step();
      } catch (error) {
        errors.push((error as Error).message);
      }
    }
    expect(errors.join()).toMatch(/one.*two/s);
  });

  test('fail destroy if they come as the scene ends, which still cleans up', async () => {
    const mine = vi.fn();
    setErrorHandler(mine);
    const ui = await createTestDriver({ skin: false });
    ui.show(CCNode.create()).onExit = fail('on exit');
    expect(() => ui.destroy()).toThrow('on exit');
    expect(setErrorHandler(null)).toBe(mine);
    expect(() => CCDirector.get()).toThrow('no director');
    expect(() => ui.tap('Play')).toThrow('destroyed');
    ui.destroy();
  });
});

describe('files', () => {
  const sheet = `sheets/${readdirSync('public/sheets').find((name) => name.endsWith('.plist'))}`;

  test.each(
    [
      sheet,
      `/${sheet}?v=2`,
      `/public/${sheet}`,
      `/@fs${resolve('public', sheet)}`,
      pathToFileURL(`public/${sheet}`).href,
    ].map((url, form) => ({ url, form })),
  )('a sheet comes from disk, by URL form $form', async ({ url }) => {
    const ui = await start({ skin: false });
    const load = loadAssets([url]);
    await ui.settle({ realSeconds: 30 });
    expect(load.isFinished()).toBe(true);
  });

  test('and does so on a simulated page', async () => {
    vi.stubGlobal('location', new URL('http://localhost:3000/'));
    const fetch = vi.fn(() => Promise.reject(new Error('Nothing may be fetched.')));
    vi.stubGlobal('fetch', fetch);
    vi.stubGlobal('createImageBitmap', () => Promise.reject(new Error('There are no pixels here.')));
    onTestFinished(() => void vi.unstubAllGlobals());
    for (const url of [sheet, `http://localhost:3000/${sheet}`]) {
      await start({ skin: false });
      await loadAssets([url]);
    }
    expect(fetch).not.toHaveBeenCalled();
  });

  test('a missing one says where it was looked for', async () => {
    await start({ skin: false, root: 'test/testing' });
    await expect(loadAssets(['missing.png'])).rejects.toThrow(`not found in ${resolve('test/testing')}`);
  });

  test('the next driver starts clean', async () => {
    await start();
    const endless = Task.runWithCallback(() => {});
    const ui = await start({ skin: false });
    expect(() => new CCSprite('GJ_infoIcon_001.png')).toThrow('GJ_infoIcon_001.png');
    await ui.settle();
    endless.cancel();
  });
});
