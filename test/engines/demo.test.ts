import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, describe, expect, inject, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.mjs';
import { findEngine } from '../../scripts/engines.mjs';
import { root } from '../../scripts/entry-points.mjs';
import { type Browser, type Point, VIEWPORT } from './browser.js';
import { startDesktop } from './desktop.js';
import { launchFirefox } from './firefox.js';
import { boxOf, centreOf, DIALOGS, expectSoon, FOCUSED, isNear, named, PATIENCE, pixelsIn, tap } from './player.js';
import { serveSite } from './site.js';
import { launchWebKit } from './webkit.js';

const PICTURES = `${root}.vitest-attachments/engines`;
const RING = [255, 225, 40];
const WINDOW = { x: 0, y: 0, ...VIEWPORT };
const SAVED = `JSON.parse(localStorage['cocopix-demo'] ?? '{}')`;

/**
 * The pixels of a page as Chromium draws it on this desktop. There it uses Mesa, as the other engines do. Its own
 * software renderer filters textures differently.
 */
async function drawInChromium(url: string, lastControl: string, desktop: Record<string, string>): Promise<number[][]> {
  const options = launchOptions(['--use-gl=angle', '--use-angle=gl', '--ignore-gpu-blocklist']);
  const reference = await chromium.launch({ ...options, headless: false, env: { ...options.env, ...desktop } });
  try {
    const page = await reference.newPage({ viewport: VIEWPORT });
    page.setDefaultTimeout(PATIENCE.timeout);
    await page.goto(url, { waitUntil: 'networkidle' });
    await boxOf(page, lastControl);
    return pixelsIn(await page.screenshot({ path: `${PICTURES}/Chromium.png` }), WINDOW);
  } finally {
    await reference.close();
  }
}

for (const [engine, launch] of Object.entries({ Firefox: launchFirefox, WebKit: launchWebKit })) {
  const { path, missing } = findEngine(engine);

  describe.skipIf(missing)(`the built demo in ${engine}`, () => {
    let site, desktop;
    let browser: Browser;
    let visits = 0;

    beforeAll(async () => {
      site = await serveSite(inject('builtDemo'));
      desktop = await startDesktop();
      browser = await launch({ path, env: desktop.env, proxy: new URL(site.origin) });
    });
    afterEach(async ({ task }) => {
      mkdirSync(PICTURES, { recursive: true });
      writeFileSync(`${PICTURES}/${engine} ${task.name.replaceAll(/\W+/g, ' ')}.png`, await browser.screenshot());
      assert.deepEqual(await browser.evaluate('problems'), []);
    });
    afterAll(async () => {
      try {
        await browser?.close();
      } finally {
        await desktop?.close();
        site?.close();
      }
    });

    /** Loads the page anew, which a change of the hash alone would not do. */
    async function visit(route = '', motion: 'calm' | 'moving' = 'calm') {
      await browser.open(`${site.origin}/?${motion}=${++visits}#${route}`);
      await expectSoon(browser, `document.querySelector('#status')?.textContent ?? 'Started'`).toBe('Started');
    }

    test('it starts and fills the window', async () => {
      await visit();
      await boxOf(browser, 'Play');
      const size = `(({ width, height }) => ({ width, height }))(document.querySelector('canvas'))`;
      expect(await browser.evaluate(size)).toEqual(VIEWPORT);
    });

    test('a tap opens a popup, which keeps taps from the scene until its button closes it', async () => {
      await visit('', 'moving');
      const gallery = centreOf(await boxOf(browser, 'Open Tasks'));
      await tap(browser, 'About');
      await expectSoon(browser, DIALOGS).toEqual(['About']);
      await browser.stroke(gallery);
      await tap(browser, 'OK');
      await expectSoon(browser, DIALOGS).toEqual([]);
      expect(await browser.evaluate('location.hash')).toBe('');
      await tap(browser, 'Open Tasks');
      await expectSoon(browser, 'document.title').toBe('Tasks - cocopix');
    });

    test('a list scrolls down by the wheel, and back by a drag', async () => {
      await visit('profile');
      const list = await boxOf(browser, 'Scrolling area');
      const topRow = `Number(${named('Scrolling area')}.querySelector('[role=listitem]').firstChild.textContent.match(/^[A-Z]\\w+?(\\d+)$/)?.[1])`;
      await expectSoon(browser, topRow).toBe(1);
      await browser.wheel(centreOf(list), 120);
      await expectSoon(browser, `!${named('TurboCube1')}`).toBe(true);
      await boxOf(browser, 'NeonBot3');
      const [x] = centreOf(list);
      await browser.stroke(...[0.05, 0.15, 0.5, 0.95].map((share): Point => [x, list.y + share * list.height]));
      await expectSoon(browser, topRow).toBe(1);
    });

    test('a field takes typing, the arrow keys and Backspace, and Enter submits it', async () => {
      await visit('profile');
      await tap(browser, 'Write a comment');
      await expectSoon(browser, FOCUSED).toBe('Write a comment');
      await browser.type('Good gamxe');
      await browser.press('ArrowLeft');
      await browser.press('Backspace');
      await expectSoon(browser, 'document.activeElement.value').toBe('Good game');
      await browser.press('Enter');
      await boxOf(browser, '100,001 comments');
      await boxOf(browser, 'Good game');
    });

    test('a slider follows a drag', async () => {
      await visit('settings');
      const slider = await boxOf(browser, 'Music volume');
      const [x, y] = centreOf(slider);
      await browser.stroke([x, y], [x + 30, y], [slider.x + slider.width + 10, y]);
      await expectSoon(browser, `${SAVED}.musicVolume`).toBe(1);
    });

    test('Tab moves the focus and its ring, Enter opens a popup, and Escape gives the focus back', async () => {
      await visit();
      const { x, y, width, height } = await boxOf(browser, 'Open profile');
      const around = { x: x - 12, y: y - 12, width: width + 24, height: height + 24 };
      const ringPixels = async () =>
        pixelsIn(await browser.screenshot(), around).filter((pixel) => isNear(pixel, RING, 10)).length;
      expect(await ringPixels()).toBeLessThan(50);
      for (const name of ['About', 'View source', 'Open profile']) {
        await browser.press('Tab');
        await expectSoon(browser, FOCUSED).toBe(name);
      }
      await expect.poll(ringPixels, PATIENCE).toBeGreaterThan(300);
      await browser.press('Enter');
      await expectSoon(browser, DIALOGS).toEqual(['Player']);
      await browser.press('Escape');
      await expectSoon(browser, DIALOGS).toEqual([]);
      await expectSoon(browser, FOCUSED).toBe('Open profile');
    });

    test("sprites, nine-slices, text and a clipped list have Chromium's pixels", async () => {
      const expected = await drawInChromium(`${site.origin}/?calm#profile`, 'Post', desktop.env);
      expect(new Set(expected.map(String)).size).toBeGreaterThan(1000);
      await visit('profile');
      await boxOf(browser, 'Post');
      const differences = async () =>
        pixelsIn(await browser.screenshot(), WINDOW).filter((pixel, i) => !isNear(pixel, expected[i], 3)).length;
      await expect.poll(differences, PATIENCE).toBeLessThanOrEqual(4);
    });

    // Without a sound card, Firefox never starts an audio context.
    test.runIf(engine === 'WebKit')('the music plays after the first tap', async () => {
      await visit();
      await tap(browser, 'About');
      await expectSoon(browser, `sounds.some(({ loop, context }) => loop && context.currentTime > 0)`).toBe(true);
    });
  });
}
