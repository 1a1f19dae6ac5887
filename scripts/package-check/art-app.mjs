// A new Vite app whose art is a folder of loose pictures and a font file.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createCanvas } from '@napi-rs/canvas';
import { root } from '../entry-points.mjs';
import { pixelsOf, until, watchedPage } from './play.mjs';
import { samplesOf } from './samples.mjs';

const [SKY, BUTTON, HOVER, COIN, REPAINTED] = [
  [30, 60, 140],
  [240, 130, 20],
  [250, 200, 90],
  [220, 40, 160],
  [20, 200, 120],
];
const WHITE = [255, 255, 255];
const FONT = `${root}node_modules/@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff2`;

function picture(width, height, color, radius) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = `rgb(${color.join()})`;
  context.roundRect(0, 0, width, height, radius);
  context.fill();
  return canvas.toBuffer('image/png');
}

/** The configuration, the game and its test are the samples of the manual. */
function writeApp(app) {
  for (const { name, code } of samplesOf('docs/vite.md')) {
    if (!name.startsWith('sample-')) app.write(name === 'vite.config.ts' ? name : `src/${name}`, code);
  }
  app.write('index.html', '<!doctype html><title>Game</title><body><script type="module" src="/src/main.ts"></script>');
  app.write('art/menu/sky-uhd.png', picture(1920, 1280, SKY, 0));
  app.write('art/menu/button-uhd.png', picture(321, 161, BUTTON, 40));
  app.write('art/menu/button-hover-uhd.png', picture(321, 161, HOVER, 40));
  app.write('art/menu/icons/coin@2x.png', picture(64, 64, COIN, 32));
  app.write('art/menu/LilitaOne-Regular.woff2', readFileSync(FONT));
  const compilerOptions = { strict: true, target: 'ES2022', module: 'Preserve', noEmit: true, skipLibCheck: true };
  app.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src', 'vite.config.ts'] }));
}

async function seeMenu(browser, url, andThen) {
  const { page, problems } = await watchedPage(browser);
  page.on('requestfailed', (request) => problems.push(`${request.url()} failed.`));
  const shows = (color, pixels) =>
    until(`${url} did not show rgb(${color.join()})`, async () => {
      assert.deepEqual(problems, []);
      return (await pixelsOf(page, color)) > pixels;
    });
  await page.goto(url);
  await shows(SKY, 250_000);
  await shows(BUTTON, 2000);
  await shows(COIN, 1000);
  await shows(WHITE, 100);
  assert.deepEqual(await page.evaluate(() => [...document.fonts].map(({ status }) => status)), ['loaded']);
  await page.mouse.move(360, 240);
  await shows(HOVER, 2000);
  await andThen?.(page, shows);
  await page.close();
}

export async function checkArtApp({ app, tarball, browser, step, withVersion }) {
  await step("the Vite plugin's packages are installed only by those who ask, and a missing one is named", () => {
    app.install(tarball, ...['pixi.js', 'vite', 'vitest'].map(withVersion));
    writeApp(app);
    assert.throws(() => app.run('npx', 'vite', 'build'), /"sharp"\. Run "npm install --save-dev sharp/);
    app.install(withVersion('sharp'));
    assert.throws(() => app.run('npx', 'vite', 'build'), /needs the package "maxrects-packer"/);
    app.install(withVersion('maxrects-packer'));
  });

  await step('a folder of loose pictures builds into a themed screen that runs from a sub-path', async () => {
    app.run('npx', 'vite', 'build', '--base', './');
    const server = await app.serve('dist');
    try {
      await seeMenu(browser, `${server.url}index.html`);
    } finally {
      server.close();
    }
  });

  await step('that app type-checks, and its test passes in Vitest', () => {
    app.run('node', `${root}node_modules/typescript/bin/tsc`);
    app.run('npx', 'vitest', 'run');
  });

  app.install('vite-6@npm:vite@6');
  for (const [version, vite] of Object.entries({ 6: 'vite-6', 8: 'vite' })) {
    await step(`on Vite ${version}'s dev server it shows a picture that is saved, with no reload`, async () => {
      const entry = pathToFileURL(join(app.folder, 'node_modules', vite, 'dist/node/index.js'));
      const { createServer } = await import(entry.href);
      const config = { root: app.folder, logLevel: 'error', cacheDir: `node_modules/.vite-${version}` };
      app.write('art/menu/icons/coin@2x.png', picture(64, 64, COIN, 32));
      const server = await (await createServer({ ...config, server: { host: '127.0.0.1' } })).listen();
      try {
        await seeMenu(browser, server.resolvedUrls.local[0], async (page, shows) => {
          await page.evaluate('window.isSamePage = true');
          app.write('art/menu/icons/coin@2x.png', picture(64, 64, REPAINTED, 32));
          await shows(REPAINTED, 1000);
          assert(await page.evaluate('window.isSamePage'), 'The page was reloaded.');
        });
      } finally {
        await server.close();
      }
    });
  }
}
