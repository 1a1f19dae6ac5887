import { createServer } from 'node:http';
import { cpus, loadavg } from 'node:os';
import { extname } from 'node:path';
import { build } from 'vite';
import { sourceAliases } from '../scripts/entry-points.mjs';

const TYPES = {
  '': 'text/html',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
};

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function machine(browser) {
  return `Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`;
}

/** Builds a module as a user's production build would. Gives the files of a page, by path. */
export async function bundle(input, { minify = true } = {}) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    base: './',
    resolve: { alias: sourceAliases },
    worker: { format: 'es' },
    build: { write: false, minify, rolldownOptions: { input } },
  });
  const page = `<!doctype html><body style="margin: 0"><script type="module" src="${output[0].fileName}"></script>`;
  return { '': page, ...Object.fromEntries(output.map((file) => [file.fileName, file.code ?? file.source])) };
}

/** Serves files from memory on loopback. The page is isolated, which gives it a clock of 5 microseconds. */
export async function serve(files, headers = {}) {
  const fetched = [];
  const isolation = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const server = createServer((request, response) => {
    const path = request.url.slice(1);
    if (!(path in files)) return void response.writeHead(404).end();
    fetched.push(path);
    response
      .writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain', ...isolation, ...headers })
      .end(files[path]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    fetched,
    close: () => server.close().closeAllConnections(),
  };
}
