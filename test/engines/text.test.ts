import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../../bench/support.mjs';
import { findEngine } from '../../scripts/engines.mjs';
import { root } from '../../scripts/entry-points.mjs';
import { startDesktop } from './desktop.js';
import { launchFirefox } from './firefox.js';
import { PATIENCE, pixelsIn } from './player.js';
import { serveSite } from './site.js';
import { launchWebKit } from './webkit.js';

const [WIDTH, HEIGHT] = [400, 100];

async function servePage() {
  const folder = mkdtempSync(join(tmpdir(), 'cocopix-text-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'assets'));
  const files: Record<string, string> = await bundle(`${root}test/engines/text-page.js`);
  for (const [path, content] of Object.entries(files)) writeFileSync(join(folder, path || 'index.html'), content);
  const site = await serveSite(folder);
  onTestFinished(() => site.close());
  return site;
}

/** The share of the first line's bright pixels that have a bright one within two pixels in another line. */
function likeness(screenshot, line) {
  const inkOf = (y) => pixelsIn(screenshot, { x: 0, y, width: WIDTH, height: HEIGHT }).map(([red]) => red > 127);
  const [expected, found] = [inkOf(0), inkOf(line * HEIGHT)];
  const near = [-2, -1, 0, 1, 2].flatMap((dy) => [-2, -1, 0, 1, 2].map((dx) => dy * WIDTH + dx));
  const met = expected.filter((isInk, i) => isInk && near.some((offset) => found[i + offset]));
  return met.length / expected.filter(Boolean).length;
}

for (const [engine, launch] of Object.entries({ Firefox: launchFirefox, WebKit: launchWebKit })) {
  const { path, missing } = findEngine(engine);

  test.skipIf(missing)(`in ${engine}, both labels put Arabic words where the page's own text has them`, async () => {
    const [site, desktop] = [await servePage(), await startDesktop()];
    onTestFinished(() => desktop.close());
    const browser = await launch({ path, env: desktop.env, proxy: new URL(site.origin) });
    onTestFinished(() => browser.close());
    await browser.open(site.origin);
    for (const line of [1, 2]) {
      await expect.poll(async () => likeness(await browser.screenshot(), line), PATIENCE).toBeGreaterThan(0.98);
    }
  });
}
