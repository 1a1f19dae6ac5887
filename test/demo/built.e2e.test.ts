import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { usePages } from '../support/page.js';
import { buildDemo } from './build.js';

const pages = usePages();

test('the built site runs from a sub-path', async () => {
  const { folder: outDir, remove } = buildDemo();
  onTestFinished(remove);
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
  const art = [/games\/demo\/assets\/icons-sheet/, /games\/demo\/avatars/, /games\/demo\/sounds/];
  await Promise.all([...art.map(fetched), page.goto(`${site}#profile`)]);

  await page.goto(`${site}#tasks`);
  await page.waitForFunction(`document.title === 'Tasks - cocopix'`);
  await page.evaluate(`new Promise(requestAnimationFrame)`);
  await Promise.all([page.waitForEvent('worker'), page.mouse.click(145, 254)]); // The Worker button.
  await Promise.all([fetched(/games\/demo\/assets\/source/), page.goto(`${site}#tasks/source`)]);
  await page.waitForLoadState('networkidle');
  expect(misses).toEqual([]);
});
