import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.png': 'image/png' };

/**
 * WebKit's driver cannot report a page's errors, so the page keeps them itself, from before its first script.
 * It also keeps the sounds that are started.
 */
const RECORDER = `<script>{
  window.problems = [];
  addEventListener('error', (event) => problems.push(event.message ?? 'Could not load ' + event.target.outerHTML), true);
  addEventListener('unhandledrejection', (event) => problems.push('Unhandled: ' + event.reason));
  for (const level of ['error', 'warn']) console[level] = (...parts) => problems.push(parts.join(' '));
  window.sounds = [];
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...times) {
    sounds.push(this);
    start.apply(this, times);
  };
}</script>`;

/** Ticks the demo's "less motion" for a URL with `calm`. Without a GPU, its moving backdrop makes every step slow. */
const SETTINGS = `<script>
  localStorage['cocopix-demo'] = JSON.stringify({ version: 1, lessMotion: location.search.includes('calm') });
</script>`;

/**
 * Serves a built site on loopback. It is also the browsers' proxy, and passes nothing on, so whatever a browser
 * would ask of another host ends here.
 */
export async function serveSite(folder: string) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, origin);
    if (url.origin !== origin) return void response.writeHead(403).end();
    const path = url.pathname === '/' ? '/index.html' : url.pathname;
    const file = await readFile(join(folder, path)).catch(() => undefined);
    if (!file) return void response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(path === '/index.html' ? file.toString().replace('<title>', `${RECORDER}${SETTINGS}<title>`) : file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
