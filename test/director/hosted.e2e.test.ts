import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, pixi, game, start, passFrames;

const pages = usePages();
const [BUTTON, WORLD] = [
  [100, 270],
  [400, 100],
] as const;

/** A game that was there first, and notes all that it hears. */
async function openGame(options = {}) {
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
    await start({ app });
    game.button.setAccessibleName('Count');
    Object.assign(game, { app, heard });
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
