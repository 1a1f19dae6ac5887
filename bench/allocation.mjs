// Measures what running actions allocate in a steady frame: node bench/allocation.mjs [scene ...]
import assert from 'node:assert/strict';
import { launchBrowser } from '../scripts/browser.mjs';
import { root } from '../scripts/entry-points.mjs';
import { makeArt } from './art.mjs';
import { bundle, machine, serve } from './support.mjs';

const COUNT = 5000;
const FRAMES = 60;
/** The mean number of bytes between two samples. */
const INTERVAL = 128;
const LISTED = 8;
const SCENES = { actions: 'move actions', mixedActions: 'actions of mixed kinds' };

const asked = process.argv.slice(2);
const chosen = Object.entries(SCENES).filter(([name]) => asked.length === 0 || asked.includes(name));
const show = (bytes) =>
  `${Math.round(bytes).toLocaleString('en').padStart(13)} ${(bytes / COUNT).toFixed(1).padStart(15)}`;

/** Each scene has a page of its own, as what the compiler saw in one would change what the next allocates. */
async function profile(browser, url, scene) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => assert.fail(error));
  await page.goto(url);
  await page.waitForFunction('globalThis.sceneNames');
  // Code allocates far more until it is optimised. Software GL allows many frames only with a small scene.
  await page.evaluate(`openScene('${scene}', 100), run(600), void closeScene()`);
  await page.evaluate(`openScene('${scene}', ${COUNT}), void run(120)`);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.startSampling', {
    samplingInterval: INTERVAL,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await page.evaluate(`void run(${FRAMES})`);
  const { head } = (await devtools.send('HeapProfiler.stopSampling')).profile;
  await page.close();
  return head;
}

/** Names a function with the class or function around it, which is the last unindented line of the bundle above it. */
function nameOf({ functionName, url, lineNumber }, files) {
  const name = functionName || '(anonymous)';
  const code = url && files[new URL(url).pathname.slice(1)];
  if (!code) return name;
  const outermost = code.split('\n', lineNumber + 1).findLast((line) => /^\S/.test(line));
  const owner = /\b(?:var|class|function\*?) ([\w$]+)/.exec(outermost)?.[1];
  return owner && owner !== name ? `${name} in ${owner}` : name;
}

/**
 * Gives each function's own bytes in a frame, the most first. An inlined function counts for its caller. Only what is
 * under the page's `run` counts, which leaves out the cost of driving the page.
 */
function bytesByFunction(head, files) {
  const bytes = new Map();
  function visit({ callFrame, selfSize, children }, isInRun) {
    isInRun ||= callFrame.functionName === 'run' && nameOf(callFrame, files) === 'run in expose';
    if (isInRun && selfSize > 0) {
      const name = nameOf(callFrame, files);
      bytes.set(name, (bytes.get(name) ?? 0) + selfSize / FRAMES);
    }
    for (const child of children) visit(child, isInRun);
  }
  visit(head, false);
  // Timing the frames allocates a little, so a profile is never empty.
  assert(bytes.size > 0, 'The profile has no samples under the frames.');
  return [...bytes].toSorted((a, b) => b[1] - a[1]);
}

const files = { ...(await bundle(`${root}bench/frames/cocopix.js`, { minify: false })), ...makeArt() };
const browser = await launchBrowser();
const server = await serve(files);
try {
  console.log(machine(browser));
  console.log('Bytes a frame  for each action');
  for (const [scene, title] of chosen) {
    const functions = bytesByFunction(await profile(browser, server.url, scene), files);
    const total = functions.reduce((sum, [, bytes]) => sum + bytes, 0);
    console.log(`${show(total)}  ${COUNT.toLocaleString('en')} ${title}, in all`);
    for (const [name, bytes] of functions.slice(0, LISTED)) console.log(`${show(bytes)}    ${name}`);
  }
} finally {
  server.close();
  await browser.close();
}
