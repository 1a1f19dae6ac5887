import { createServer, type ViteDevServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/entry-points.mjs';

/** Messages of software rendering, which no player sees. */
const NOISE = /GL Driver Message|GroupMarkerNotSet|CONTEXT_LOST_WEBGL/;

/** Serves the project on loopback and opens pages of it. An error or warning in a page fails the test. */
export function usePages(flags: string[] = []) {
  let server: ViteDevServer;
  let browser;
  const problems: string[] = [];
  beforeAll(async () => {
    const cacheDir = `${process.env.TEST_CACHE_DIR ?? `${root}node_modules/.cache`}/pages`;
    server = await createServer({
      root,
      cacheDir,
      logLevel: 'error',
      server: { host: '127.0.0.1', hmr: false, watch: null },
    });
    await server.listen();
    browser = await launchBrowser(flags);
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  async function newPage(options = {}) {
    const baseURL = server.resolvedUrls!.local[0];
    const page = await (
      await browser.newContext({ baseURL, viewport: { width: 640, height: 360 }, ...options })
    ).newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(String(error.stack)));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type()) && !NOISE.test(message.text())) problems.push(message.text());
    });
    return page;
  }

  return {
    problems,
    newPage,
    /** A page with this HTML, in which `cc` is the library and `pixi` is PixiJS. */
    async open(html = '', options = {}, headers = {}) {
      const page = await newPage(options);
      const body = `<!doctype html><meta name="viewport" content="width=device-width"><script type="module" src="/test/support/page-globals.ts"></script><body>${html}`;
      await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body, headers }));
      await page.goto('/blank');
      return page;
    },
  };
}
