// Draws the pictures of the manual: each module in docs/scenes/ is a page, and becomes docs/images/<name>.png.
// Usage: npm run docs:pictures [name...]
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import UPNG from 'upng-js';
import { createServer } from 'vite';
import { launchBrowser } from './browser.mjs';
import { root } from './entry-points.mjs';

const all = readdirSync(`${root}docs/scenes`).filter((file) => !file.startsWith('_'));
const names = process.argv.length > 2 ? process.argv.slice(2) : all.map((file) => file.replace(/\.ts$/, ''));
const server = await createServer({
  root,
  cacheDir: process.env.TEST_CACHE_DIR,
  logLevel: 'error',
  server: { host: '127.0.0.1', hmr: false },
});
await server.listen();
const browser = await launchBrowser();
try {
  mkdirSync(`${root}docs/images`, { recursive: true });
  for (const name of names) {
    const page = await browser.newPage({ viewport: { width: 960, height: 640 } });
    page.on('pageerror', (error) => ((process.exitCode = 1), console.error(name, error)));
    const url = `${server.resolvedUrls.local[0]}picture`;
    await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html><body>' }));
    await page.goto(url);
    await page.evaluate((path) => import(path).then(() => {}), `/docs/scenes/${name}.ts`);
    const shot = UPNG.decode(await page.locator('canvas').screenshot());
    const small = UPNG.encode(UPNG.toRGBA8(shot), shot.width, shot.height, 256);
    writeFileSync(`${root}docs/images/${name}.png`, Buffer.from(small));
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
