import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { installGamepad } from './fake-gamepad.js';

declare const cc, pixi, game, start, pad, plug, passFrames;
const pages = usePages();
const SMALL = { viewport: { width: 480, height: 320 } };

async function openForm(html = '', options = {}, headers = {}) {
  const page = await pages.open(html, SMALL, headers);
  await page.evaluate(async (given) => {
    await start({ ...given, parent: document.querySelector('#game') ?? document.body });
    const put = (node, x, y) => (node.setPosition(x, y), game.scene.addChild(node), node);
    game.button.setAccessibleName('Count');
    game.tabs = put(new cc.TabBar(['One', 'Two']), 240, 295);
    put(new cc.TextArea('<cg>Volume</c>'), 90, 250);
    game.slider = put(new cc.Slider({ max: 100, step: 1 }), 250, 250);
    put(new cc.CheckBox('<b>Music</b>'), 120, 205);
    game.field = put(new cc.TextInput(100, 'Name'), 340, 205);
    put(new cc.ProgressBar({ progress: 40 }), 240, 110).setAccessibleName('Download');
    const ask = () => new cc.FLAlertLayer('Info', 'It is <cg>green</c>.').show();
    put(new cc.Button(new cc.CCSprite('GJ_infoIcon_001.png'), ask), 300, 50);
    game.director.step(0);
  }, options);
  await page.getByRole('slider').waitFor();
  return page;
}

const hasFocus = (locator) => expect.poll(() => locator.evaluate((it) => it === document.activeElement)).toBe(true);

test('the mirror says what is on stage, in reading order, and only the top popup', async () => {
  const page = await openForm('', {}, { 'content-security-policy': "style-src 'self'" });
  expect((await page.getByRole('region').ariaSnapshot()).split('\n').map((line) => line.trim())).toEqual([
    '- region "Game":',
    '- tablist:',
    '- tab "One" [selected]',
    '- tab "Two"',
    '- text: Volume',
    '- slider "Volume"',
    '- checkbox "<b>Music</b>"',
    '- textbox "Name"',
    '- text: Hi Ж',
    '- progressbar "Download"',
    '- button "Count"',
    '- button "Info"',
    '- status',
  ]);
  await page.getByRole('checkbox').check({ trial: true });
  await page.getByRole('textbox').click();
  await page.getByRole('textbox').click();
  await page.keyboard.type('a b');
  await page.getByRole('button', { name: 'Info' }).click();
  await page.getByRole('dialog', { name: 'Info' }).getByText('It is green.').waitFor();
  expect(await page.getByRole('slider').count()).toBe(0);
  await hasFocus(page.getByRole('dialog'));
  await page.getByRole('button', { name: 'OK' }).click();
  expect(await page.getByRole('textbox').inputValue()).toBe('a b');
  await page.getByRole('checkbox').check();
  await page.evaluate(() => void new cc.Notification('Saved', { time: 0 }).show());
  await page.getByRole('status').getByText('Saved').waitFor();
  await page.evaluate(() => game.director.destroy());
  expect(await page.locator('body *').count()).toBe(0);
});

test('in a scrolled and scaled page it lies over its nodes, fires once for each click, and lets Tab through', async () => {
  const box = 'margin:300px 30px;width:480px;height:320px;transform:scale(0.7)';
  const page = await openForm(`<button>Before</button><div id="game" style="${box}"></div><button>After</button>`);
  const count = page.getByRole('button', { name: 'Count' });
  await count.click();
  const { x, y, width, height } = await count.boundingBox();
  const want = await page.evaluate(() => game.director.convertToUI({ x: 100, y: 50 }));
  expect(Math.hypot(x + width / 2 - want.x, y + height / 2 - want.y, width - 28)).toBeLessThan(1);
  expect(await count.evaluate((it) => getComputedStyle(it).cursor)).toBe('pointer');
  expect(await count.evaluate((it) => getComputedStyle(it.parentElement).touchAction)).toBe('none');
  expect(await page.evaluate(() => game.taps)).toBe(1);
  await count.evaluate((it) => it.click());
  expect(await page.evaluate(() => game.taps)).toBe(2);

  await page.getByText('Before').focus();
  for (const name of ['One', 'Volume', '<b>Music</b>', 'Name', 'Count', 'Info', 'After']) {
    await page.keyboard.press('Tab');
    const now = await page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
    expect(now).toBe(name);
    if (name === 'Count') await page.keyboard.press('Space');
  }
  expect(await page.evaluate(() => game.taps)).toBe(3);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await hasFocus(page.getByRole('button', { name: 'OK' }));
  await page.keyboard.press('Escape');
  await hasFocus(page.getByRole('button', { name: 'Info' }));
});

test('it writes only what changed, also under a hand-stepped director', async () => {
  const page = await openForm('', { autoStart: false });
  await page.evaluate(() => {
    game.changes = [];
    const note = (records) => game.changes.push(...records.map((record) => record.attributeName));
    new MutationObserver(note).observe(document.body, { subtree: true, attributes: true, childList: true });
    game.slider.setValue(7);
    for (let i = 0; i < 5; i++) game.director.step();
  });
  await page.locator('[aria-valuenow="7"]').waitFor();
  expect(await page.evaluate(() => game.changes)).toEqual(['aria-valuenow']);
});

test('announce puts plain text in the live region, anew each time', async () => {
  const page = await openForm();
  const say = () => page.evaluate(() => game.director.announce('<b>Wrong</b> password'));
  await say();
  const first = await page.getByRole('status').getByText('<b>Wrong</b> password').elementHandle();
  await say();
  await page.waitForFunction((element) => !element.isConnected, first);
  expect(await page.getByRole('status').textContent()).toBe('<b>Wrong</b> password');
});

test('in a hosted application, a press on the mirror goes to the button or else to the game', async () => {
  const page = await pages.open('', SMALL);
  await page.evaluate(async () => {
    const app = new pixi.Application();
    await app.init({ width: 480, height: 320 });
    document.body.append(app.canvas);
    await start({ app });
    game.heard = [];
    for (const type of ['pointerdown', 'wheel']) app.canvas.addEventListener(type, () => game.heard.push(type));
  });
  await page.getByRole('button').click();
  await page.mouse.wheel(0, 1);
  await expect.poll(() => page.evaluate(() => [game.taps, game.heard])).toEqual([1, ['wheel']]);
});

test('a gamepad moves with a dead zone and repeat, turns tabs, and fires nothing as it is unplugged', async () => {
  const page = await openForm('', { autoStart: false });
  await page.evaluate(installGamepad);
  await page.evaluate(() => plug(true));
  await page.waitForFunction(() => (game.director.step(), pad.polls > 0));
  const seen = await page.evaluate(async () => {
    const step = (times = 1) => Array.from({ length: times }, () => game.director.step(0.06));
    const tap = (index) => [true, false].map((is) => ((pad.buttons[index].pressed = is), step()));
    const push = (x, times) => ((pad.axes[0] = x), step(times), game.slider.getValue());
    tap(5);
    for (const index of [13, 13]) tap(index);
    const values = [push(0.4, 10), push(1, 6), push(0.4, 6), push(0, 10)];
    game.director.$engine.input.focus.moveTo(game.button);
    tap(0);
    pad.buttons[0].pressed = true;
    step();
    plug(false);
    step();
    await passFrames(1);
    return [game.tabs.getSelectedIndex(), values, game.taps, game.button.isSelected()];
  });
  expect(seen).toEqual([1, [0, 1, 4, 4], 1, false]);
});
