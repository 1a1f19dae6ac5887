import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser, Page } from 'playwright';
import { build, type Rolldown } from 'vite';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root, sourceAliases } from '../../scripts/entry-points.mjs';
import { corpusFolder, hasCorpus, NO_CORPUS } from '../fixtures/files.js';
import type { Actions } from './page.js';

declare const actions: Actions;

const expected = hasCorpus
  ? JSON.parse(readFileSync(`${corpusFolder}expected.json`, 'utf8'))
  : { sheets: {}, fonts: {} };
/** A folder for a picture of each file of the corpus. */
const pictures = process.env.PICTURES;

const scripts = new Map<string, string>();
const requests: string[] = [];
const problems: string[] = [];
let browser: Browser;
let page: Page;

// A built app under a sub-path and a strict policy, on a server that answers a missing file with its page.
const server = createServer(({ url }, response) => {
  const path = decodeURIComponent(url!).replace('/game/', '');
  requests.push(path);
  response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'; connect-src 'self'");
  if (scripts.has(path)) response.setHeader('content-type', 'text/javascript').end(scripts.get(path));
  else if (/^(?:sheets|fonts)\//.test(path) && existsSync(corpusFolder + path))
    response.end(readFileSync(corpusFolder + path));
  else
    response
      .setHeader('content-type', 'text/html')
      .end('<!doctype html><body><script type="module" src="main.js"></script>');
});

beforeAll(async () => {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    base: './',
    publicDir: false,
    resolve: { alias: sourceAliases },
    worker: { format: 'es' },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: `${root}test/assets/page.ts`, output: { entryFileNames: 'main.js' } },
    },
  })) as Rolldown.RolldownOutput;
  for (const file of output) if (file.type === 'chunk') scripts.set(file.fileName, file.code);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: { width: 480, height: 200 } });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' || message.text().includes('[cocopix]')) problems.push(message.text());
  });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/game/`);
  await vi.waitUntil(() => page.evaluate(() => 'actions' in globalThis), { timeout: 60_000 });
  if (pictures) mkdirSync(pictures, { recursive: true });
});

afterEach(() => {
  if (problems.length > 0) throw new Error(`The page complained:\n${problems.splice(0).join('\n')}`);
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test('the skin draws, and the page fetches one quality of it and only the readers that it needs', async () => {
  expect(Math.min(...(await page.evaluate(() => actions.showSkin())))).toBeGreaterThan(0.2);
  const fetched = requests
    .map((path) => /^assets\/(low|medium|high|json|xml-font|xml|binary)-/.exec(path)?.[1])
    .filter(Boolean);
  // The reader of any XML comes in three parts.
  expect(fetched.sort((a, b) => a.localeCompare(b))).toEqual(['medium', 'medium', 'medium', 'xml', 'xml', 'xml-font']);
});

async function show(path: string) {
  const shown = await page.evaluate((url) => actions.showFile(url), path);
  if (pictures) await page.screenshot({ path: `${pictures}/${path.replaceAll('/', '_')}.png` });
  return shown;
}

test('the corpus is there to draw', ({ skip }) => {
  skip(!hasCorpus, NO_CORPUS);
  expect(Object.keys({ ...expected.sheets, ...expected.fonts })).toHaveLength(32);
});

test.each(Object.keys(expected.sheets))('%s loads and draws each frame', async (path) => {
  const { inked, frames } = await show(path);
  const wanted = expected.sheets[path];
  expect(frames).toEqual(expect.arrayContaining(Object.keys({ ...wanted.frames, ...wanted.aliases })));
  // Some frames are one clear pixel, as packers write an empty picture.
  const pictured = Object.values<{ rect: number[] }>(wanted.frames).filter(({ rect }) => rect[2] > 1 && rect[3] > 1);
  expect(inked.filter((share) => share > 0).length).toBeGreaterThanOrEqual(pictured.length);
});

test.each(Object.keys(expected.fonts))('%s loads and draws a label', async (path) => {
  const [share] = (await show(path)).inked;
  expect(share).toSatisfy((value: number) => value > 0.02 && value < 0.5);
});
