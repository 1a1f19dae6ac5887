// The browser may resample a canvas as it puts the page together, so these tests look at screenshots.
import UPNG from 'upng-js';
import { describe, expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, game, passFrames;

/** Fills a window of 160x90 points with a chequerboard of red and green art pixels, above which a button lies unseen. */
async function startGame() {
  const designSize = { width: 160, height: 90 };
  const parent = document.querySelector('#game') ?? undefined;
  const director = await cc.CCDirector.create({ parent, designSize, policy: 'integer', roundPixels: true });
  const art = new OffscreenCanvas(160, 90);
  const context = art.getContext('2d')!;
  for (let i = 0; i < 160 * 90; i++) {
    context.fillStyle = (i + Math.floor(i / 160)) % 2 ? '#f00' : '#0f0';
    context.fillRect(i % 160, Math.floor(i / 160), 1, 1);
  }
  await cc.loadAssets([new File([await art.convertToBlob()], 'board.png')], { smooth: false });
  const scene = cc.CCScene.create();
  scene.addChildAtPosition(new cc.CCSprite('board.png'), 'center');
  const button = cc.Button.create(cc.CCLayerColor.create(cc.ccc4(0, 0, 0, 0), 4, 4), () => game.taps++);
  scene.addChild(button.set({ position: cc.ccp(150, 80), accessibleName: 'Corner' }));
  director.runWithScene(scene);
  Object.assign(globalThis, { game: { taps: 0 } });
  await passFrames(5);
}

async function expectEvenPixels(page, scale: number) {
  const image = UPNG.decode(await page.screenshot());
  const colors = new Uint32Array(UPNG.toRGBA8(image)[0]).map((color) => color & 0xffffff);
  const isArt = (color: number) => color === 0xff || color === 0xff00;
  const first = colors.findIndex(isArt);
  const [left, top] = [first % image.width, Math.floor(first / image.width)];
  let wrong = 0;
  for (let y = 0; y < 90 * scale; y++) {
    for (let x = 0; x < 160 * scale; x++) {
      const wanted = (Math.floor(x / scale) + Math.floor(y / scale)) % 2 ? 0xff : 0xff00;
      if (colors[first + y * image.width + x] !== wanted) wrong++;
    }
  }
  expect([wrong, colors.filter(isArt).length]).toEqual([0, 160 * 90 * scale ** 2]);

  const ratio = await page.evaluate(() => devicePixelRatio);
  const [x, y] = [(left + 150 * scale) / ratio, (top + 10 * scale) / ratio];
  const box = await page.getByRole('button', { name: 'Corner' }).boundingBox();
  expect(Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y)).toBeLessThan(1);
  const taps = await page.evaluate(() => game.taps);
  await page.mouse.click(x, y);
  expect(await page.evaluate(() => game.taps)).toBe(taps + 1);
}

const scaleFor = (width: number, height: number, ratio: number) =>
  Math.floor(Math.min((width * ratio) / 160, (height * ratio) / 90));

const IN_PAGE = '<div id="game" style="margin: 10.3px 20.7px; width: 411.3px; height: 250.6px"></div>';

// An emulated ratio lays the page out in CSS pixels and enlarges it. This flag gives the layout of a real screen.
describe.each([1, 1.25, 1.5, 2.625, 3])('at a device pixel ratio of %d', (ratio) => {
  const pages = usePages([`--force-device-scale-factor=${ratio}`, '--window-size=701,533']);

  test('every art pixel has one size in a full window and in a page, and input finds it', async () => {
    const page = await pages.open('', { viewport: null });
    await page.evaluate(startGame);
    const [width, height, actual] = await page.evaluate(() => [innerWidth, innerHeight, devicePixelRatio]);
    expect(actual).toBe(ratio);
    await expectEvenPixels(page, scaleFor(width, height, ratio));

    const other = await pages.open(IN_PAGE, { viewport: null });
    await other.evaluate(startGame);
    await expectEvenPixels(other, scaleFor(411.3, 250.6, ratio));
  });
});

describe('under emulation', () => {
  const pages = usePages();

  test.each([1.25, 1.5, 2.625])('every art pixel has one size at a ratio of %d', async (ratio) => {
    const page = await pages.open('', { viewport: { width: 501, height: 313 }, deviceScaleFactor: ratio });
    await page.evaluate(startGame);
    await expectEvenPixels(page, scaleFor(501, 313, ratio));
  });
});
