// The longest main-thread task while a 5,000-frame plist loads in Chromium, read from the browser's own trace.
// Run with: node bench/assets.mjs [rounds]
import { createCanvas } from '@napi-rs/canvas';
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { launchOptions } from '../scripts/browser.mjs';
import { root, sourceAliases } from '../scripts/entry-points.mjs';

const FRAMES = 5000;
const COLUMNS = 72;
const CELL = 28;
const TARGET_MS = 8;
const events = new EventEmitter();
const rounds = Number(process.argv[2] ?? 9);

function makeSheet() {
  const canvas = createCanvas(2048, 2048);
  const context = canvas.getContext('2d');
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<plist version="1.0"><dict><key>frames</key><dict>'];
  for (let index = 0; index < FRAMES; index++) {
    const [x, y] = [(index % COLUMNS) * CELL, Math.floor(index / COLUMNS) * CELL];
    context.fillStyle = `hsl(${index % 360}, 80%, 50%)`;
    context.fillRect(x, y, 24, 24);
    const fields = {
      spriteOffset: '{0.5,-1}',
      spriteSize: '{24,24}',
      spriteSourceSize: '{31,30}',
      textureRect: `{{${x},${y}},{24,24}}`,
    };
    const body = [
      ['aliases', '<array/>'],
      ...Object.entries(fields).map(([key, value]) => [key, `<string>${value}</string>`]),
      ['textureRotated', `<${index % 3 === 0}/>`],
    ].flatMap(([key, value]) => [`\t\t\t\t<key>${key}</key>`, `\t\t\t\t${value}`]);
    lines.push(`\t\t\t<key>block_${index}_001.png</key>`, '\t\t\t<dict>', ...body, '\t\t\t</dict>');
  }
  return { 'big.plist': `${lines.join('\n')}\n</dict></dict></plist>\n`, 'big.png': canvas.toBuffer('image/png') };
}

async function bundle() {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias: sourceAliases },
    worker: { format: 'es' },
    build: { write: false, rolldownOptions: { input: `${root}bench/assets-page.js` } },
  });
  const page = `<!doctype html><script type="module" src="${output[0].fileName}"></script>`;
  return { '': page, ...Object.fromEntries(output.map((file) => [file.fileName, file.code ?? file.source])) };
}

/** Not Playwright: with DevTools attached to a page, Chromium copies each response on the page's main thread. */
function startBrowser() {
  const { executablePath, args, env } = launchOptions(['--headless', '--no-sandbox', '--remote-debugging-pipe']);
  const profile = mkdtempSync(join(tmpdir(), 'cocopix-bench-'));
  const stdio = ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'];
  const child = spawn(executablePath, [...args, `--user-data-dir=${profile}`, 'about:blank'], { env, stdio });
  let unread = '';
  child.stdio[4].setEncoding('utf8').on('data', (text) => {
    const messages = (unread + text).split('\0');
    unread = messages.pop();
    for (const { id, method, result, params } of messages.map((message) => JSON.parse(message))) {
      events.emit(method ?? `reply ${id}`, result ?? params);
    }
  });
  let lastId = 0;
  const send = async (method, params) => {
    child.stdio[3].write(`${JSON.stringify({ id: ++lastId, method, params })}\0`);
    return (await once(events, `reply ${lastId}`))[0];
  };
  const close = async () => {
    await Promise.all([once(child, 'exit'), send('Browser.close')]);
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  return { send, close };
}

/** One load in a fresh page, so that no code is warm. */
async function measure({ send }, url) {
  const traceEvents = [];
  events
    .removeAllListeners('Tracing.dataCollected')
    .on('Tracing.dataCollected', ({ value }) => traceEvents.push(...value));
  await send('Tracing.start', {
    traceConfig: { includedCategories: ['toplevel', 'blink.user_timing', 'devtools.timeline'] },
  });
  const { browserContextId } = await send('Target.createBrowserContext');
  const loaded = once(events, 'loaded', { signal: AbortSignal.timeout(60_000) });
  await send('Target.createTarget', { url, browserContextId });
  const [count] = await loaded;
  await Promise.all([once(events, 'Tracing.tracingComplete'), send('Tracing.end')]);
  await send('Target.disposeBrowserContext', { browserContextId });
  if (count !== FRAMES) throw new Error(`${count} frames were loaded.`);
  const [start, end] = ['load-start', 'load-end'].map((mark) => traceEvents.find(({ name }) => name === mark));
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts, dur }) =>
      name.endsWith('RunTask') && pid === start.pid && tid === start.tid && ts + dur >= start.ts && ts <= end.ts,
  );
  if (tasks.length === 0) throw new Error('The trace has no main-thread task.');
  const collections = traceEvents.filter(
    ({ name, pid, tid }) => /^M..orGC$/.test(name) && pid === start.pid && tid === start.tid,
  );
  const ownTime = ({ ts, dur, tdur = 0 }) =>
    collections.reduce((left, gc) => (gc.ts >= ts && gc.ts < ts + dur ? left - (gc.tdur ?? 0) : left), tdur);
  const ms = (microseconds) => Math.round(microseconds / 100) / 10;
  return {
    'longest task, CPU ms': ms(Math.max(...tasks.map(({ tdur = 0 }) => tdur))),
    'the same without garbage collection': ms(Math.max(...tasks.map(ownTime))),
    'longest task, wall ms': ms(Math.max(...tasks.map(({ dur }) => dur))),
    'all tasks, CPU ms': ms(tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0)),
    'whole load, wall ms': ms(end.ts - start.ts),
  };
}

const files = { ...makeSheet(), ...(await bundle()) };
const server = createServer(({ url }, response) => {
  if (url.startsWith('/loaded?')) events.emit('loaded', Number(url.split('?')[1]));
  const file = files[url.slice(1)];
  const type = url.endsWith('.js') ? 'text/javascript' : url === '/' ? 'text/html' : 'application/octet-stream';
  response.statusCode = file === undefined ? 404 : 200;
  response.setHeader('content-type', type).end(file);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const browser = startBrowser();
try {
  const results = [];
  while (results.length < rounds) results.push(await measure(browser, `http://127.0.0.1:${server.address().port}/`));
  const size = (files['big.plist'].length / 1e6).toFixed(1);
  console.log(
    `${FRAMES} frames, ${size} MB, ${rounds} cold loads. ${(await browser.send('Browser.getVersion')).product}.`,
  );
  console.log(`${cpus().length} x ${cpus()[0].model}, load average ${loadavg()[0].toFixed(1)}.`);
  const summary = Object.keys(results[0]).map((key) => {
    const values = results.map((result) => result[key]).sort((a, b) => a - b);
    return [key, { best: values[0], median: values[values.length >> 1], worst: values.at(-1) }];
  });
  console.table(Object.fromEntries(summary));
  console.log(`Target: no task over ${TARGET_MS} ms. Wall time also counts what other processes take from the thread.`);
} finally {
  await browser.close();
  server.close();
}
