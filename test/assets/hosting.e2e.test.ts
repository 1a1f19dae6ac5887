import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright';
import { build, type Rolldown } from 'vite';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root, sourceAliases } from '../../scripts/entry-points.mjs';
import { tones } from '../audio/tones.js';
import { fnt, plist, png } from '../fixtures/make.js';

declare function load(sources: unknown, options?: object): Promise<string[]>;
declare function loadSkin(quality: string): Promise<number>;

const SOURCES = ['logo.png', 'icons.plist', 'title.fnt', 'tap.wav'];
const NAMES = ['logo.png', 'icons.png', 'title.png', 'tap.wav'];
/** Keeps whatever it has fetched, and leaves the rest to the network. */
const WORKER = `
  addEventListener('activate', (event) => event.waitUntil(clients.claim()));
  addEventListener('fetch', (event) => event.respondWith((async () => {
    const cache = await caches.open('game');
    const kept = await cache.match(event.request);
    if (kept) return kept;
    const response = await fetch(event.request);
    if (response.ok) await cache.put(event.request, response.clone());
    return response;
  })()));`;
const HTML = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="main.js"></script><body>';
const files = new Map<string, string | Uint8Array>([
  ['index.html', HTML],
  ['worker.js', WORKER],
  ['logo.png', png(2, 2)],
  ['icons.plist', plist({ 'star.png': { rect: [0, 0, 1, 1] } }, 'icons.png')],
  ['icons.png', png(8, 8)],
  ['title.fnt', fnt('title.png')],
  ['title.png', png(8, 4)],
  ['tap.wav', tones([300, 0.1])],
]);

const servers: Server[] = [];
let browser: Browser;

/** Serves the files from any folder, compressed, and hands every other request to `otherwise`. */
async function serve(otherwise: RequestListener = (_request, response) => void response.writeHead(404).end()) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!.slice(1));
    const name = request.url!.split('/').at(-1)!;
    if (!files.has(name)) return otherwise(request, response);
    const body = gzipSync(files.get(name)!);
    const type = name.endsWith('.js') ? 'text/javascript' : name.endsWith('.html') ? 'text/html' : 'text/plain';
    const headers = { 'content-type': type, 'content-encoding': 'gzip', 'content-length': body.length };
    response.writeHead(200, { ...headers, 'access-control-allow-origin': '*', 'cache-control': 'no-store' }).end(body);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, requests };
}

function stopServers() {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
}

async function open(folder: string) {
  const page = await browser.newPage();
  await page.goto(`${folder}index.html`, { timeout: 60_000 });
  return page;
}

beforeAll(async () => {
  const output = { entryFileNames: 'main.js', chunkFileNames: '[name]-[hash].js' };
  const built = (await build({
    configFile: false,
    logLevel: 'error',
    base: './',
    publicDir: false,
    resolve: { alias: sourceAliases },
    worker: { format: 'es' },
    build: { write: false, minify: false, rolldownOptions: { input: `${root}test/assets/hosting-page.ts`, output } },
  })) as Rolldown.RolldownOutput;
  for (const file of built.output) if (file.type === 'chunk') files.set(file.fileName, file.code);
  // As a desktop shell does, this lets a page on `file:` read the files beside it.
  browser = await launchBrowser(['--allow-file-access-from-files']);
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  stopServers();
});

afterAll(() => browser?.close());

test('offline, a service worker that has only the low quality serves a screen that wants a better one', async () => {
  const page = await open((await serve()).url);
  await page.evaluate(async () => {
    const isInControl = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    await navigator.serviceWorker.register('worker.js');
    await isInControl;
  });
  await page.reload();
  await page.evaluate((sources) => Promise.all([load(sources, { quality: 'low' }), loadSkin('low')]), SOURCES);
  stopServers();
  await page.reload();
  expect(await page.evaluate((sources) => load(sources), SOURCES)).toEqual(NAMES);
  expect(await page.evaluate(() => loadSkin('high'))).toBe(1);
});

test("another origin's 404 without CORS headers costs one request for each quality", async () => {
  const [page, other] = [await open((await serve()).url), await serve()];
  expect(await page.evaluate(([sources, baseUrl]) => load(sources, { baseUrl }), [SOURCES, other.url])).toEqual(NAMES);
  expect(other.requests.filter((path) => path.startsWith('logo'))).toEqual(['logo-hd.png', 'logo@2x.png', 'logo.png']);
});

test('a signed URL that redirects to another origin, which refuses all else without CORS headers, loads', async () => {
  const store = await serve(({ url }, response) => {
    const file = /^\/v2\/(.*)\?sig=\1$/.exec(url!)?.[1];
    if (file) response.setHeader('access-control-allow-origin', '*').end(files.get(file));
    else response.writeHead(403).end();
  });
  const site = await serve(({ url }, response) => {
    const file = /^\/latest\/(.*)\?token=1$/.exec(url!)?.[1] ?? '';
    if (SOURCES.includes(file)) response.writeHead(302, { location: `${store.url}v2/${file}?sig=${file}` }).end();
    else response.writeHead(403).end();
  });
  const sources = SOURCES.map((name) => `latest/${name}?token=1`);
  expect(await (await open(site.url)).evaluate((list) => load(list), sources)).toEqual(NAMES);
  expect(store.requests).toContain('v2/icons.png');
});

test("guesses that hang do not keep the browser's six connections from the files that are there", async () => {
  const page = await open((await serve(() => {})).url);
  const sources = [...Array.from({ length: 20 }, (_, index) => `${index}/logo.png`), ...SOURCES];
  expect(await page.evaluate((list) => load(list), sources)).toEqual(NAMES);
});

test('a page on file: loads the files beside it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cocopix-'));
  try {
    for (const [name, content] of files) writeFileSync(join(folder, name), content);
    const page = await open(`${pathToFileURL(folder).href}/`);
    expect(await page.evaluate((sources) => load(sources), SOURCES)).toEqual(NAMES);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("relative URLs start from the page's <base>", async () => {
  const site = await serve();
  const page = await open(site.url);
  await page.evaluate(() => document.head.insertAdjacentHTML('beforeend', '<base href="/art/">'));
  expect(await page.evaluate(() => load('icons.plist#top', { suffixes: [] }))).toEqual(['icons.png']);
  expect(site.requests.filter((path) => path.includes('icons'))).toEqual(['art/icons.plist', 'art/icons.png']);
});

test("an iframe's files and a blob: URL load", async () => {
  const page = await open((await serve()).url);
  const names = await page.evaluate(async () => {
    const frame = document.body.appendChild(document.createElement('iframe')).contentWindow as Window &
      typeof globalThis;
    const [font, image] = await Promise.all(['title.fnt', 'title.png'].map(async (url) => (await fetch(url)).blob()));
    const dropped = [new frame.File([font], 'title.fnt'), new frame.File([image], 'title.png')];
    return load([...dropped, { url: URL.createObjectURL(image), name: 'copy.png' }]);
  });
  expect(names).toEqual(['title.png', 'copy.png']);
});

test("a file's code is fetched while the file itself is on its way", async () => {
  const site = await serve(() => {});
  const page = await open(site.url);
  const hasAsked = (chunk: string) => site.requests.some((path) => path.startsWith(chunk));
  const chunks = ['atlas-', 'load-sheet-', 'svg-', 'nine-patch-', 'rare-loaders-'];
  expect(chunks.filter(hasAsked)).toEqual([]);
  await page.evaluate(() => void load(['a.atlas', 'a.svg', 'a.9.png', 'manifest.json'], { suffixes: [] }));
  await expect.poll(() => chunks.filter(hasAsked), { timeout: 30_000 }).toEqual(chunks);
});

test("a manifest's sounds load where audio is set up", async () => {
  const assets = [{ alias: 'tap', src: ['tap.ogg', 'tap.wav'] }];
  const site = await serve((_request, response) => response.end(JSON.stringify({ bundles: [{ name: 'a', assets }] })));
  expect(await (await open(site.url)).evaluate(() => load('manifest.json'))).toEqual(['tap']);
  expect(site.requests.filter((path) => /^(?:tap|manifest.*json)/.test(path))).toEqual(['manifest.json', 'tap.wav']);
});

test("under default-src 'self', an SVG of the same origin loads, and for any other the policy is named", async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="48pt" height="48pt"/>';
  const site = await serve((_request, response) => response.setHeader('content-type', 'image/svg+xml').end(svg));
  const page = await open(site.url);
  const meta = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`;
  await page.evaluate((tag) => document.head.insertAdjacentHTML('beforeend', tag), meta);
  expect(await page.evaluate(() => load('a.svg'))).toEqual(['a.svg']);
  await expect(page.evaluate((text) => load(new File([text], 'b.svg')), svg)).rejects.toThrow(
    /"b.svg".*content security policy.*img-src/,
  );
});
