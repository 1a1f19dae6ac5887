// Times the same scenes on cocopix, PixiJS and Phaser: node bench/frames.mjs [scene ...] [--growth] [--cpu]
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { launchBrowser } from '../scripts/browser.mjs';
import { root } from '../scripts/entry-points.mjs';
import { makeArt } from './art.mjs';
import { bundle, machine, median, serve } from './support.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const WARM_UP = 600;
const PEERS = `${root}bench/frames/peers`;
const ENGINES = { cocopix: `${root}bench/frames/cocopix.js`, pixi: `${PEERS}/pixi.js`, phaser: `${PEERS}/phaser.js` };
/**
 * `frames` are timed in each round. `peer` is the peers' scene, where its name differs, and with `isUnlike` it looks
 * different. With `isRandom` only the pictures' brightness can agree.
 */
const SCENES = {
  still: { count: 10_000, frames: 12, target: 0.1, title: 'sprites, nothing changes' },
  one: { count: 10_000, frames: 12, target: 1, title: 'sprites, one moves' },
  all: { count: 10_000, frames: 12, target: 0.7, title: 'sprites, all move and rotate' },
  actions: { count: 5000, frames: 12, target: 0.7, title: 'running actions' },
  labels: { count: 500, frames: 12, target: 0.6, title: 'labels, all changing' },
  webFont: { count: 500, frames: 12, target: 0.7, title: 'labels in a web font', peer: 'labels', isUnlike: true },
  build: { count: 1000, frames: 5, target: 0.5, title: 'buttons built, drawn and removed' },
  press: { count: 2000, frames: 60, target: 1, title: 'buttons, one pointer-down' },
  pressInMenu: { count: 2000, frames: 60, target: 1, title: 'buttons in a menu, one pointer-down', peer: 'press' },
  screen: { count: 300, frames: 60, target: 1, title: 'stars behind a game screen with a scrolling list' },
  particles: { count: 10_000, frames: 30, target: 1, title: 'particles', isRandom: true },
  list: { count: 100_000, frames: 100, target: 1.2, title: 'rows scrolled, against 100', against: 100 },
  grid: { count: 100_000, frames: 100, target: 1.2, title: 'cells scrolled, against 100', against: 100 },
  children: { count: 10_000, frames: 3, title: 'children added, reordered and removed' },
  layout: { count: 5000, frames: 3, title: 'sprites built and laid out' },
  oneOfMany: { count: 10_000, frames: 12, title: 'children of one node, one moves' },
  churn: { count: 10_000, frames: 12, title: 'sprites in groups of 100, one replaced' },
  blink: { count: 10_000, frames: 12, title: 'sprites in groups of 100, one hidden or shown' },
};
/** The mean difference of two pictures, of 255, that different rounding and filtering explain. */
const ALIKE = 6;

const asked = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const chosen = Object.entries(SCENES).filter(([name]) => asked.length === 0 || asked.includes(name));
const show = (time) => time.toPrecision(3).padStart(8);

const filesOf = async (input) => ({ ...(await bundle(input)), ...makeArt() });

async function start(browser, files) {
  const server = await serve(files);
  const page = await browser.newPage();
  page.on('pageerror', (error) => assert.fail(error));
  await page.goto(server.url);
  await page.waitForFunction('globalThis.sceneNames');
  server.close();
  return page;
}

/** Times frames by the clock or, with --cpu, by the main thread's CPU time in a trace, which other processes disturb less. */
async function timeFrames(page, frames) {
  if (!process.argv.includes('--cpu')) return page.evaluate(`run(${frames})`);
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['blink.user_timing'] });
  const { draws } = await page.evaluate(`run(${frames}, () => performance.mark('edge'))`);
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString());
  const edges = traceEvents.filter(({ name }) => name === 'edge').sort((a, b) => a.ts - b.ts);
  assert.equal(edges.length, 2 * frames, 'The trace lacks some frames.');
  return { draws, times: Array.from({ length: frames }, (_, i) => (edges[2 * i + 1].tts - edges[2 * i].tts) / 1000) };
}

/** Sides take turns, round by round, each on a scene that it builds afresh and warms up. */
async function race(sides, frames, rounds = ROUNDS) {
  const outcomes = sides.map(() => ({ means: [] }));
  // A game has run many frames, and its code is compiled. Software GL allows that many only with a small scene.
  for (const { page, scene } of sides)
    await page.evaluate(`openScene('${scene}', 100), run(${WARM_UP}), void closeScene()`);
  for (let round = 0; round < rounds; round++) {
    for (const turn of sides.keys()) {
      const index = (turn + round) % sides.length;
      const { page, scene, count } = sides[index];
      await page.evaluate((args) => (globalThis.openScene(...args), globalThis.gc()), [scene, count]);
      await page.evaluate(`void run(${frames})`);
      const { times, draws } = await timeFrames(page, frames);
      // The mean, so that collecting garbage counts. The median of the rounds then leaves out a busy moment.
      outcomes[index].means.push(times.reduce((sum, time) => sum + time) / frames);
      Object.assign(outcomes[index], await page.evaluate('closeScene()'), { draws });
    }
  }
  return outcomes.map((outcome) => ({ ...outcome, time: median(outcome.means) }));
}

function checkAlike(name, ours, theirs, { isUnlike, isRandom }) {
  const [a, b] = [ours, theirs].map(({ picture }) => Buffer.from(picture, 'base64'));
  const mean = (of) => a.reduce((sum, _byte, i) => sum + (i % 4 < 3 ? of(i) : 0), 0) / (a.length * 0.75);
  const brightness = mean((i) => a[i]);
  const difference = isRandom ? Math.abs(brightness - mean((i) => b[i])) : mean((i) => Math.abs(a[i] - b[i]));
  assert(brightness > 2 * ALIKE, `"${name}" drew next to nothing.`);
  assert(isUnlike || difference < ALIKE, `The engines drew "${name}" differently, by ${difference.toFixed(1)} of 255.`);
  assert.equal(ours.result, theirs.result, `The engines did different work in "${name}".`);
}

async function compare(pages) {
  console.log('ms       cocopix   PixiJS   Phaser    ratio');
  for (const [name, { count, frames, target, title, peer = name, against, ...looks }] of chosen) {
    if (!target) continue;
    const ours = { page: pages.cocopix, scene: name, count };
    const others = against
      ? [{ ...ours, count: against }]
      : [pages.pixi, pages.phaser].map((page) => ({ page, scene: peer, count }));
    const [first, ...rest] = await race([ours, ...others], frames);
    if (!against) for (const other of rest) checkAlike(name, first, other, looks);
    if (name === 'still') assert.equal(first.draws, 0, 'A still scene made draw calls.');
    const ratio = first.time / Math.min(...rest.map(({ time }) => time));
    const columns = [first, ...rest]
      .map(({ time }) => show(time))
      .join(' ')
      .padEnd(26);
    const verdict = `${ratio <= target ? 'meets' : 'MISSES'} ${target}`;
    console.log(
      `        ${columns} ${ratio.toFixed(2).padStart(8)}  ${verdict.padEnd(11)} ${count.toLocaleString('en')} ${title}`,
    );
  }
}

/** In a page of its own, as the renderer's buffers never shrink. */
async function heapOf(browser, files, scene, count) {
  const page = await start(browser, files);
  const heap = await page.evaluate(`openScene('${scene}', ${count}), run(1), gc(), performance.memory.usedJSHeapSize`);
  await page.close();
  return heap;
}

async function growth(browser, files) {
  const page = await start(browser, files);
  console.log('At ten times the size:    time   memory       ms  ms at ten');
  for (const [name, { count, frames }] of chosen) {
    const sides = [count, count * 10].map((size) => ({ page, scene: name, count: size }));
    const [small, large] = await race(sides, Math.min(frames, 5), Math.min(ROUNDS, 3));
    const heaps = [];
    for (const size of [1, count, count * 10]) heaps.push(await heapOf(browser, files, name, size));
    const [held, heldByTen] = [heaps[1] - heaps[0], heaps[2] - heaps[0]];
    const memory = held > 300_000 ? `${(heldByTen / held).toFixed(1)}x` : '-';
    const time = `${(large.time / small.time).toFixed(1)}x`;
    console.log(
      `${name.padEnd(20)} ${time.padStart(9)} ${memory.padStart(8)} ${show(small.time)}   ${show(large.time)}`,
    );
  }
}

const browser = await launchBrowser(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
try {
  console.log(machine(browser));
  if (process.argv.includes('--growth')) await growth(browser, await filesOf(ENGINES.cocopix));
  else {
    if (!existsSync(`${PEERS}/node_modules`)) {
      execSync('npm install --prefix . --no-package-lock --legacy-peer-deps', { cwd: PEERS, stdio: 'inherit' });
    }
    const pages = {};
    for (const [name, input] of Object.entries(ENGINES)) pages[name] = await start(browser, await filesOf(input));
    await compare(pages);
  }
} finally {
  await browser.close();
}
