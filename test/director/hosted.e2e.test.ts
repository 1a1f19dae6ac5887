import UPNG from 'upng-js';
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, pixi, app, notes, game, start, passFrames;

const pages = usePages();
const [BUTTON, WORLD] = [
  [100, 270],
  [400, 100],
] as const;

/** A game that was there first, and notes all that it hears. */
async function openGame(options = {}, prepare = '') {
  const page = await pages.open('<style>body { margin: 0 }</style>', options);
  await page.evaluate(async () => {
    const app = new pixi.Application();
    await app.init({ width: 480, height: 320 });
    document.body.append(app.canvas);
    const heard: string[] = [];
    app.stage.eventMode = 'static';
    app.stage.addChild(new pixi.Container({ hitArea: app.screen, eventMode: 'static', cursor: 'grab' }));
    for (const type of ['pointerdown', 'pointerup', 'pointerupoutside', 'pointertap']) {
      app.stage.on(type, () => heard.push(type));
    }
    for (const type of ['keydown', 'keyup']) addEventListener(type, ({ code }) => heard.push(`${type} ${code}`));
    Object.assign(globalThis, { app, notes: heard });
  });
  await page.evaluate(`${prepare}; undefined`);
  await page.evaluate(async () => {
    await start({ app });
    game.button.setAccessibleName('Count');
    Object.assign(game, { app, heard: notes });
  });
  await page.getByRole('button', { name: 'Count' }).waitFor();
  const heard = () => page.evaluate(async () => (await passFrames(), game.heard.splice(0)));
  const ask = () => page.evaluate(() => void (game.alert = cc.FLAlertLayer.create('Paused', '', 'Resume').show()));
  return { page, heard, ask };
}

const hasRing = (page) => page.evaluate(() => game.director.$engine.input.focus.isShown);

test('the game hears no part of a press on a control or a popup, with any button', async () => {
  const { page, heard, ask } = await openGame();
  await page.mouse.click(...WORLD);
  expect(await heard()).toEqual(['pointerdown', 'pointerup', 'pointertap']);
  for (const button of ['left', 'middle', 'right']) await page.mouse.click(...BUTTON, { button });
  expect([await heard(), await page.evaluate('game.taps'), await hasRing(page)]).toEqual([[], 1, false]);
  await ask();
  for (const button of ['left', 'middle', 'right']) await page.mouse.click(...WORLD, { button });
  expect(await heard()).toEqual([]);
});

test('nor of a touch', async () => {
  const { page, heard } = await openGame({ hasTouch: true });
  await page.touchscreen.tap(...WORLD);
  await page.touchscreen.tap(...BUTTON);
  expect([await heard(), await page.evaluate('game.taps')]).toEqual([['pointerdown', 'pointerup', 'pointertap'], 1]);
});

test("a popup ends the game's hover, and lets a press and a key that were down come up", async () => {
  const { page, heard, ask } = await openGame();
  const cursor = () => page.evaluate(() => game.app.canvas.style.cursor);
  await page.mouse.move(...WORLD);
  await page.mouse.down();
  await page.keyboard.down('a');
  expect([await heard(), await cursor()]).toEqual([['pointerdown', 'keydown KeyA'], 'grab']);
  await ask();
  await page.keyboard.down('a');
  await page.keyboard.up('a');
  await page.mouse.up();
  await page.mouse.move(WORLD[0] + 5, WORLD[1]);
  expect([await heard(), await cursor()]).toEqual([['keyup KeyA', 'pointerup', 'pointertap'], 'inherit']);
});

test("the arrows and Space are the game's, except in a popup or after Tab", async () => {
  const { page, heard, ask } = await openGame();
  const play = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    return (await heard()).filter((event) => !event.includes('Tab'));
  };
  const both = ['keydown ArrowRight', 'keyup ArrowRight', 'keydown Space', 'keyup Space'];
  expect(await play('ArrowRight', 'Space')).toEqual(both);
  await ask();
  expect([await play('a', 'ArrowRight', 'Space'), await page.evaluate('game.alert.isOpen()')]).toEqual([[], false]);
  expect([await play('ArrowRight', 'Space'), await hasRing(page)]).toEqual([both, false]);

  await page.getByRole('button', { name: 'Count' }).waitFor();
  await page.mouse.click(...WORLD);
  await heard();
  expect([await play('Tab', 'Space'), await page.evaluate('game.taps')]).toEqual([[], 1]);
  expect([await play('ArrowRight', 'Space'), await hasRing(page)]).toEqual([both, false]);
  await page.evaluate(() => game.director.setNavigationEnabled(true));
  expect([await play('ArrowRight', 'Space'), await page.evaluate('game.taps')]).toEqual([[], 2]);
});

test('a field in a popup is typed into, and the game hears none of it', async () => {
  const { page, heard } = await openGame();
  await page.evaluate(() => {
    const popup = cc.Popup.create(200, 100).show();
    popup.mainLayer.addChildAtPosition((game.field = cc.TextInput.create(100, 'Name')), 'center');
  });
  await page.getByRole('textbox').click();
  await page.keyboard.type('a b');
  expect([await heard(), await page.evaluate('game.field.getString()')]).toEqual([[], 'a b']);
});

/** Has the game also note the older events that its canvas gets. */
const hearEchoes = (...types) =>
  `for (const type of ${JSON.stringify(types)}) app.canvas.addEventListener(type, () => game.heard.push(type));`;

/** Gives a function that sends a touch event for some fingers, each `[id, x, y]`. */
async function fingersOf(page) {
  const devtools = await page.context().newCDPSession(page);
  return (type, ...fingers) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints: fingers.map(([id, x, y]) => ({ id, x, y })) });
}

test("each finger is the UI's or the game's, whatever the others do", async () => {
  const { page, heard } = await openGame({ hasTouch: true }, hearEchoes('touchstart', 'touchend'));
  const send = await fingersOf(page);
  const [onWorld, onButton] = [
    [0, ...WORLD],
    [1, ...BUTTON],
  ];
  await send('touchStart', onWorld);
  await send('touchStart', onWorld, onButton);
  await send('touchEnd', onButton);
  expect([await heard(), await page.evaluate('game.taps')]).toEqual([['pointerdown', 'touchstart'], 1]);
  await send('touchEnd', onWorld);
  expect(await heard()).toEqual(['pointerup', 'pointertap', 'touchend']);

  await send('touchStart', onButton);
  await send('touchStart', onButton, onWorld);
  await send('touchEnd', onWorld);
  await send('touchEnd', onButton);
  expect(await heard()).toEqual(['pointerdown', 'touchstart', 'pointerup', 'pointertap', 'touchend']);
});

test('under a popup the game hears no move of a mouse or finger, by any name', async () => {
  const { page, heard, ask } = await openGame({ hasTouch: true }, hearEchoes('mousemove', 'touchmove', 'pointermove'));
  const send = await fingersOf(page);
  const stir = async () => {
    await page.mouse.move(WORLD[0] + 50, 20, { steps: 2 });
    await send('touchStart', [0, 450, 30]);
    await send('touchMove', [0, 450, 90]);
    await send('touchEnd');
    return [...new Set(await heard())].filter((type) => String(type).endsWith('move'));
  };
  expect(await stir()).toEqual(['pointermove', 'mousemove', 'touchmove']);
  await ask();
  expect(await stir()).toEqual([]);
});

test("a locked mouse is the game's alone", async () => {
  const { page, heard } = await openGame();
  await page.evaluate(() => game.button.setCallback(() => game.taps++ || game.app.canvas.requestPointerLock()));
  await page.mouse.click(...BUTTON);
  await page.waitForFunction('document.pointerLockElement');
  await page.mouse.down();
  await page.mouse.up();
  expect([await heard(), await page.evaluate('game.taps')]).toEqual([['pointerdown', 'pointerup', 'pointertap'], 1]);
});

/** Whether the button is seen in its place, and how often a click there fires it. */
async function tryButton(page) {
  await page.evaluate(() => ((game.taps = 0), passFrames()));
  const image = UPNG.decode(await page.screenshot({ clip: { x: BUTTON[0], y: BUTTON[1], width: 1, height: 1 } }));
  await page.mouse.click(...BUTTON);
  return [new Uint8Array(UPNG.toRGBA8(image)[0]).join() === '0,255,0,255', await page.evaluate('game.taps')];
}

test('the UI comes back to a stage that is cleared or replaced, with a warning', async () => {
  const { page } = await openGame();
  for (const code of [
    'game.app.stage.removeChildren()',
    'for (const child of game.app.stage.removeChildren()) child.destroy({ children: true })',
    'game.app.stage.destroy({ children: true }); game.app.stage = new pixi.Container()',
  ]) {
    await page.evaluate(`${code}; undefined`);
    expect(await tryButton(page)).toEqual([true, 1]);
  }
  expect(pages.problems.splice(0)).toEqual([expect.stringContaining('taken off app.stage')]);
});

test('the UI stays in place on a stage that is moved, and is off on one that is hidden', async () => {
  const { page } = await openGame();
  const change = (properties) => page.evaluate((given) => void Object.assign(game.app.stage, given), properties);
  await change({ x: 90, y: -40, scale: 2, rotation: 0.3 });
  expect(await tryButton(page)).toEqual([true, 1]);
  await change({ x: 0, y: 0, scale: 1, rotation: 0 });
  expect(await tryButton(page)).toEqual([true, 1]);
  await change({ alpha: 0 });
  expect(await tryButton(page)).toEqual([false, 0]);
  await change({ alpha: 1, visible: false });
  expect((await tryButton(page))[1]).toBe(0);
});

test("the canvas keeps the game's styles", async () => {
  const { page } = await openGame({}, "app.canvas.style.touchAction = 'pan-y'; app.before = app.canvas.style.cssText");
  const isKept = () => page.evaluate('game.app.canvas.style.cssText === game.app.before');
  expect(await isKept()).toBe(true);
  await page.evaluate(() => game.director.destroy());
  expect(await isKept()).toBe(true);
});

test("the quality follows the game's resolution", async () => {
  const { page } = await openGame();
  await page.evaluate(() => void (game.app.renderer.resolution = 3));
  const asked = page.waitForRequest(/icons.*\.plist/);
  await page.evaluate(async () => {
    await cc.loadAssets('sheets/icons.plist');
  });
  expect((await asked).url()).toMatch(/icons-uhd\.plist$/);
});

test('the director ends with the application', async () => {
  const { page } = await openGame();
  const isRunning = await page.evaluate(async () => {
    game.app.destroy(true, { children: true });
    await passFrames();
    await start();
    return game.director.getRunningScene() === game.scene;
  });
  expect(isRunning).toBe(true);
});
