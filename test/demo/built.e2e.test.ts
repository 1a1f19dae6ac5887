import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/entry-points.mjs';
import { usePages } from '../support/page.js';

const pages = usePages();

test('the built site runs from a sub-path', async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'cocopix-demo-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', outDir], {
    cwd: root,
    env,
    stdio: 'pipe',
  });
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/games/demo/',
    build: { outDir },
    preview: { host: '127.0.0.1' },
  });
  onTestFinished(() => server.close());

  const page = await pages.newPage({ viewport: { width: 480, height: 320 }, reducedMotion: 'reduce' });
  const misses: string[] = [];
  page.on(
    'response',
    (response) => response.status() >= 300 && response.status() !== 304 && misses.push(response.url()),
  );
  const fetched = (pattern: RegExp) => page.waitForResponse(pattern);
  const site = server.resolvedUrls!.local[0];
  await Promise.all([fetched(/games\/demo\/avatars/), fetched(/games\/demo\/sounds/), page.goto(`${site}#profile`)]);

  await page.goto(`${site}#tasks`);
  await page.waitForFunction(`document.title === 'Tasks - cocopix'`);
  await page.evaluate(`new Promise(requestAnimationFrame)`);
  await Promise.all([page.waitForEvent('worker'), page.mouse.click(145, 254)]); // The Worker button.
  await Promise.all([fetched(/games\/demo\/assets\/source/), page.goto(`${site}#tasks/source`)]);
  await page.waitForLoadState('networkidle');
  expect(misses).toEqual([]);
});
