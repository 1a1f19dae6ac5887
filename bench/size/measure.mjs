import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/entry-points.mjs';
import { makeArt } from '../art.mjs';
import { bundle, serve } from '../support.mjs';

/** The gzipped bytes of JavaScript that a page with a sprite, a label and a button really fetches. */
export async function fetchedScript(browser, engine) {
  const files = { ...(await bundle(`${root}bench/size/${engine}.js`)), ...makeArt() };
  const server = await serve(files);
  const page = await browser.newPage();
  try {
    await page.goto(server.url);
    await page.waitForFunction("document.title === 'ready'", undefined, { timeout: 120_000 });
  } finally {
    await page.close();
    server.close();
  }
  const scripts = [...new Set(server.fetched)].filter((path) => path.endsWith('.js'));
  return scripts.reduce((sum, path) => sum + gzipSync(files[path]).length, 0);
}
