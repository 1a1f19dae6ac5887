// The built demo's time and bytes to its first interactive frame: node bench/demo.mjs
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { launchBrowser } from '../scripts/browser.mjs';
import { root } from '../scripts/entry-points.mjs';
import { machine, median, serve } from './support.mjs';

const ROUNDS = 5;
const SCREENS = {
  '1280x720': { viewport: { width: 1280, height: 720 } },
  '844x390 at 3x': { viewport: { width: 844, height: 390 }, deviceScaleFactor: 3 },
  '480x320': { viewport: { width: 480, height: 320 } },
};

async function builtDemo() {
  const { output } = await build({ root, logLevel: 'error', build: { write: false } });
  const paths = readdirSync(`${root}public`, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(`${root}public/${path}`).isFile(),
  );
  return Object.fromEntries([
    ...paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(`${root}public/${path}`)]),
    ...output.map((file) => [file.fileName, file.code ?? file.source]),
  ]);
}

/** Runs in the page. The menu is drawn, and takes input, in the frame after the loading screen goes. */
function watch() {
  globalThis.interactive = new Promise((resolve) => {
    new MutationObserver((changes) => {
      if (!changes.some(({ removedNodes }) => [...removedNodes].some(({ id }) => id === 'loading'))) return;
      const urls = performance.getEntriesByType('resource').map(({ name }) => name);
      requestAnimationFrame(() => setTimeout(() => resolve({ time: performance.now(), urls })));
    }).observe(document, { childList: true, subtree: true });
  });
}

const files = await builtDemo();
const server = await serve(files);
const browser = await launchBrowser();
try {
  console.log(machine(browser));
  for (const [name, options] of Object.entries(SCREENS)) {
    const visits = [];
    while (visits.length < ROUNDS) {
      const page = await browser.newPage(options);
      await page.addInitScript(watch);
      await page.goto(`${server.url}index.html`);
      visits.push(await page.evaluate('interactive'));
      await page.close();
    }
    const fetched = ['index.html', ...new Set(visits[0].urls.map((url) => url.slice(server.url.length)))].filter(
      (path) => path in files,
    );
    const bytes = fetched.reduce((sum, path) => sum + gzipSync(files[path]).length, 0);
    const time = median(visits.map((visit) => visit.time));
    console.log(`${name}: ${Math.round(time)} ms, ${Math.round(bytes / 1000)} kB gzipped in ${fetched.length} files`);
  }
} finally {
  await browser.close();
  server.close();
}
