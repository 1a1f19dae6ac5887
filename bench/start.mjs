// The README's example on a slow phone: the time and the bytes until it is on screen. node bench/start.mjs
// With --top-level it awaits outside a function, and with --files it lists what was fetched and when.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { launchBrowser } from '../scripts/browser.mjs';
import { root, sourceAliases } from '../scripts/entry-points.mjs';
import { machine, median, serve } from './support.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const TARGET = { seconds: 2.8, kB: 360 };
const PHONE = { viewport: { width: 844, height: 390 }, deviceScaleFactor: 3 };
const CONNECTION = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

/** The example, and a note of when the browser has shown the first frame with its scene. */
async function builtExample(isTopLevel) {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(`${root}README.md`, 'utf8'));
  const watch = `scene.scheduleOnce(() => requestAnimationFrame(() => {
    window.shown = { time: performance.now(), fetched: performance.getEntries().filter((entry) => entry.responseEnd).map((entry) => entry.toJSON()) };
  }));`;
  const body = example.replace('director.runWithScene(scene);', (line) => line + watch);
  const source = isTopLevel ? body.replace(/async function start\(\) \{(.*)\}\s*void start\(\);/s, '$1') : body;
  const folder = mkdtempSync(join(tmpdir(), 'cocopix-start-'));
  try {
    writeFileSync(
      join(folder, 'index.html'),
      '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
    );
    writeFileSync(join(folder, 'main.ts'), source);
    const options = { root: folder, configFile: false, logLevel: 'error', resolve: { alias: sourceAliases } };
    const { output } = await build({ ...options, build: { write: false } });
    return Object.fromEntries(output.map((file) => [file.fileName, gzipSync(file.code ?? file.source)]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const server = await serve(await builtExample(process.argv.includes('--top-level')), { 'content-encoding': 'gzip' });
const browser = await launchBrowser();
try {
  console.log(machine(browser));
  const visits = [];
  while (visits.length < ROUNDS) {
    const page = await browser.newPage(PHONE);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', CONNECTION);
    await page.goto(`${server.url}index.html`, { waitUntil: 'commit' });
    visits.push(
      await (await page.waitForFunction('window.shown', undefined, { polling: 500, timeout: 60_000 })).jsonValue(),
    );
    await page.close();
  }
  const { fetched } = visits.at(-1);
  if (process.argv.includes('--files')) {
    for (const { name, startTime, responseEnd, encodedBodySize } of fetched) {
      console.log(
        `${startTime.toFixed(0)} to ${responseEnd.toFixed(0)} ms, ${encodedBodySize} bytes: ${name.slice(server.url.length)}`,
      );
    }
  }
  const seconds = median(visits.map(({ time }) => time)) / 1000;
  const kB = fetched.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0) / 1000;
  console.log(
    `On screen after ${seconds.toFixed(2)} s (target ${TARGET.seconds}) and ${kB.toFixed(1)} kB (target ${TARGET.kB}), in ${fetched.length} files.`,
  );
} finally {
  await browser.close();
  server.close();
}
