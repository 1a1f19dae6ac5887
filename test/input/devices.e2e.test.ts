import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, game, start, passFrames;

const pages = usePages();
const BUTTON = [100, 270] as const;

/** A game with a layer that notes what it hears. */
async function open(options = {}) {
  const page = await pages.open('', { viewport: { width: 480, height: 320 }, ...options });
  await page.evaluate(async () => {
    await start();
    const heard: string[] = (game.heard = []);
    const layer = Object.assign((game.layer = cc.CCLayer.create()), {
      keyDown: (key) => void heard.push(key),
      keyUp: (key) => void heard.push(`${key} up`),
      ccTouchBegan: () => heard.push('began') > 0,
      ccTouchEnded: () => void heard.push('ended'),
    });
    layer.setKeyboardEnabled(true);
    layer.setTouchEnabled(true);
    game.scene.addChild(layer);
    await passFrames();
  });
  return { page, heard: () => page.evaluate(() => game.heard.splice(0)) };
}

// macOS sends no keyup for a key that is let go while Meta is held. These tests leave that event out.
test('a key that was down with Meta comes up with it, but another modifier stays', async () => {
  const { page, heard } = await open();
  for (const key of ['d', 'Shift', 'Meta', 'KeyA']) await page.keyboard.down(key);
  await heard();
  await page.keyboard.up('Meta');
  expect(await heard()).toEqual(['Meta up', 'd up', 'A up']);

  await page.keyboard.up('Shift');
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await page.keyboard.down('Enter');
  await page.keyboard.press('Meta');
  expect(await page.evaluate('[game.button.isSelected(), game.taps]')).toEqual([false, 0]);
});

test("the key events with no key that a browser's autofill sends are ignored", async () => {
  const { page, heard } = await open();
  await page.evaluate(() => {
    const input = document.body.appendChild(document.createElement('input'));
    for (const type of ['keydown', 'keyup']) input.dispatchEvent(new Event(type, { bubbles: true }));
  });
  expect([await heard(), pages.problems]).toEqual([[], []]);
});

test("a locked mouse clicks the game's own layers and no control, until the lock ends", async () => {
  const { page, heard } = await open();
  await page.evaluate(() => game.button.setCallback(() => game.taps++ || game.director.canvas.requestPointerLock()));
  await page.mouse.click(...BUTTON);
  await page.waitForFunction('document.pointerLockElement');
  await page.mouse.down();
  await page.mouse.up();
  expect([await heard(), await page.evaluate('game.taps')]).toEqual([['began', 'ended'], 1]);
  await page.evaluate(() => document.exitPointerLock());
  await page.waitForFunction('!document.pointerLockElement');
  await page.mouse.click(...BUTTON);
  expect([await heard(), await page.evaluate('game.taps')]).toEqual([[], 2]);
});

test("the end of a finger's touch counts as a gesture, and its beginning does not", async () => {
  const page = await pages.newPage({ hasTouch: true });
  // Playwright's own `evaluate` counts as a gesture, so the page runs by itself and reports through the console.
  const script = `await start();
    const layer = cc.CCLayer.create();
    const note = (when) => (console.log(when, navigator.userActivation.isActive), true);
    Object.assign(layer, { ccTouchBegan: () => note('began'), ccTouchEnded: () => note('ended') });
    layer.setTouchEnabled(true);
    game.scene.addChild(layer);
    console.log('ready');`;
  const body = `<!doctype html><body><script type="module">import '/test/support/page-globals.ts'; ${script}</script>`;
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body }));
  const said = async (word) => (await page.waitForEvent('console', (line) => line.text().startsWith(word))).text();
  await Promise.all([said('ready'), page.goto('/blank')]);
  const [began, ended] = await Promise.all([said('began'), said('ended'), page.touchscreen.tap(300, 100)]);
  expect([began, ended]).toEqual(['began false', 'ended true']);
});
