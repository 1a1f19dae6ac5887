// Measures tasks against what one would write without them, in Chromium: node bench/tasks.mjs [name ...]
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { launchBrowser } from '../scripts/browser.mjs';
import { root, sourceAliases } from '../scripts/entry-points.mjs';

const WARM_UPS = 5;
const ROUNDS = 21;
const SUM_ROUNDS = 3;
const PAIRS = [
  ['immediate', 100_000, 'tasks made finished, mapped and delivered, against promises (target 2)'],
  ['later', 100_000, 'tasks made pending, mapped, finished and delivered, against promises (target 2)'],
  ['selector', 5_000_000, 'calls of a selector over 6 cases, against a switch (target 1.5)'],
  ['sequence', 5_000_000, 'calls of a sequence of 3 steps, against three calls (target 1.5)'],
];

const isChosen = (name) => process.argv.length < 3 || process.argv.includes(name);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value.toFixed(1)} ms`;

/** The two sides take turns, each going first in every other round. */
async function compare(page, name, count, title) {
  const times = { ours: [], plain: [] };
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    const totals = new Set();
    for (const side of round % 2 ? ['ours', 'plain'] : ['plain', 'ours']) {
      const { time, total } = await page.evaluate((args) => window.timeOnce(...args), [name, side, count]);
      totals.add(total);
      if (round >= 0) times[side].push(time);
    }
    assert.equal(totals.size, 1, `The two sides of "${name}" did different work.`);
  }
  const [ours, plain] = [median(times.ours), median(times.plain)];
  console.log(`${count.toLocaleString('en')} ${title}\n  ${ms(ours)} / ${ms(plain)} = ${(ours / plain).toFixed(2)}`);
}

/** Reads Chromium's own trace, which has every task of the main thread and the heap's size after every collection. */
async function traceSum(browser, page, where) {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  const { value, frames, time } = await page.evaluate((name) => window.sum(name, 10_000_000), where);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  assert.equal(value, 50_000_005_000_000);
  const { pid, tid } = traceEvents.find(({ name }) => name === 'FireAnimationFrame');
  const ours = traceEvents.filter((event) => event.pid === pid);
  const tasks = ours.filter((event) => event.name === 'RunTask' && event.tid === tid);
  const longest = (key) => ms(Math.max(...tasks.map((event) => event[key] ?? 0)) / 1000);
  const heaps = ours
    .filter((event) => event.args?.usedHeapSizeAfter && (event.tid === tid) === (where === 'coroutine'))
    .map((event) => `${Math.round(event.args.usedHeapSizeAfter / 1024)} kB`);
  console.log(
    `  longest stretch ${longest('dur')} (${longest('tdur')} on the CPU); ${frames} frames in ${ms(time)}; ` +
      (heaps.length > 1
        ? `heap after first and last collection ${heaps[0]}, ${heaps.at(-1)}`
        : 'at most one collection'),
  );
}

const outDir = mkdtempSync(join(tmpdir(), 'cocopix-bench-'));
const config = {
  configFile: false,
  root: `${root}bench/tasks`,
  logLevel: 'error',
  resolve: { alias: sourceAliases },
  worker: { format: 'es' },
  build: { outDir, emptyOutDir: true },
  preview: { host: '127.0.0.1', port: 0 },
};
await build(config);
const server = await preview(config);
const browser = await launchBrowser();
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
  const inNewPage = async (measure) => {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await measure(page);
    await page.close();
  };
  for (const pair of PAIRS) if (isChosen(pair[0])) await inNewPage((page) => compare(page, ...pair));
  for (const where of ['worker', 'coroutine'].filter(isChosen)) {
    console.log(`The sum to 10,000,000 in a ${where} (target: no main-thread stretch over 8 ms)`);
    await inNewPage(async (page) => {
      for (let round = 0; round < SUM_ROUNDS; round++) await traceSum(browser, page, where);
    });
  }
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}
