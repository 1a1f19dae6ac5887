import UPNG from 'upng-js';
import { describe, expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, game, start, passFrames;

const pages = usePages();
const VIEWPORT = { width: 900, height: 500 };
const RESET = '<style>body { margin: 0 }</style>';

async function open(html: string, context = {}) {
  const page = await pages.open(RESET + html, { viewport: VIEWPORT, ...context });
  await page.evaluate(() => start({ parent: document.querySelector('#game') ?? undefined }));
  await page.evaluate(() => passFrames());
  return page;
}

const cell = (css) => `<div id="game" style="${css}"></div>`;

test('art that is loaded before the parent shows has the quality of the screen', async () => {
  const page = await open(cell('display: none'), { deviceScaleFactor: 2 });
  const asked = page.waitForRequest(/icons.*\.plist/);
  await page.evaluate(async () => {
    await cc.loadAssets('sheets/icons.plist');
  });
  expect((await asked).url()).toMatch(/icons-uhd\.plist$/);
});

/** The middle of the green button, as a screenshot shows it. */
async function findButton(page) {
  const image = UPNG.decode(await page.screenshot());
  const data = new Uint8Array(UPNG.toRGBA8(image)[0]);
  let [x, y, count] = [0, 0, 0];
  for (let at = 0; at < image.width * image.height; at++) {
    if (data[at * 4] > 127 || data[at * 4 + 1] < 128) continue;
    x += (at % image.width) + 0.5;
    y += Math.floor(at / image.width) + 0.5;
    count++;
  }
  return { x: x / count, y: y / count };
}

describe('a touch lands on what is drawn under it', () => {
  const PARENT = cell('width: 480px; height: 320px; margin: 80px 200px');
  test.each([
    ['padding', 'canvas { padding: 40px }', PARENT],
    ['padding in a full window', 'canvas { padding: 40px; box-sizing: border-box }', ''],
    [
      'an uneven border and padding',
      'canvas { border: solid blue; border-width: 3px 9px 20px 31px; padding: 2% 0 0 5%; box-sizing: border-box }',
      PARENT,
    ],
    ['a scale and padding', 'canvas { padding: 40px; transform: scale(0.7, 0.9) }', PARENT],
    ['a zoom and a border', 'canvas { border: 20px solid blue } #game { zoom: 0.75 }', PARENT],
    ['a quarter turn', 'canvas { padding-left: 30px; transform: rotate(90deg) }', PARENT],
    ['a mirror', 'canvas { scale: -1 1 }', PARENT],
    ['a skew in a turned parent', 'canvas { transform: skewX(10deg) } #game { rotate: -20deg }', PARENT],
  ])('with %s', async (_name, css, html) => {
    const page = await open(`<style>${css}</style>${html}`);
    const drawn = await findButton(page);
    await page.mouse.click(drawn.x, drawn.y);
    const [point, client, taps] = await page.evaluate(
      (at) => [game.director.convertToGL(at), game.director.convertToUI({ x: 100, y: 50 }), game.taps],
      drawn,
    );
    expect(Math.hypot(point.x - 100, point.y - 50)).toBeLessThan(1);
    expect(Math.hypot(client.x - drawn.x, client.y - drawn.y)).toBeLessThan(1);
    expect(taps).toBe(1);
  });
});
