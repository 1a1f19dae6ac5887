import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { vi } from 'vitest';
import { type Browser, KEYS, type Launch, type Point, VIEWPORT } from './browser.js';
import { stop } from './desktop.js';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK, and drives it with the few commands of W3C WebDriver that the suite needs. */
export async function launchWebKit({ path, env, proxy }: Launch): Promise<Browser> {
  const port = await freePort();
  const driver = spawn(path, [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
  let base = `http://127.0.0.1:${port}`;

  async function send(method: string, command: string, body?: object) {
    const response = await fetch(base + command, { method, ...(body && { body: JSON.stringify(body) }) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${command}: ${value.error}. ${value.message}`);
    return value;
  }
  const evaluate = (expression: string) =>
    send('POST', '/execute/sync', { script: `return (${expression})`, args: [] });
  const act = (type: string, actions: object[]) => send('POST', '/actions', { actions: [{ id: type, type, actions }] });
  const place = ([x, y]: Point) => ({ x: Math.round(x), y: Math.round(y) });
  const moveTo = (point: Point) => ({ type: 'pointerMove', ...place(point) });
  const strike = (value: string) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));

  try {
    await vi.waitFor(() => send('GET', '/status'), 60_000);
    const alwaysMatch = {
      proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host },
      timeouts: { script: 120_000 },
    };
    base += `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
    // WebDriver sizes the window, which has a toolbar above the page.
    const toolbar = (await send('GET', '/window/rect')).height - (await evaluate('innerHeight'));
    await send('POST', '/window/rect', { width: VIEWPORT.width, height: VIEWPORT.height + toolbar });
  } catch (error) {
    await stop(driver);
    throw error;
  }

  return {
    open: (url) => send('POST', '/url', { url }),
    evaluate,
    stroke: (first, ...others) =>
      act('pointer', [
        moveTo(first),
        { type: 'pointerDown', button: 0 },
        ...others.map(moveTo),
        { type: 'pointerUp', button: 0 },
      ]),
    wheel: (at, pixels) => act('wheel', [{ type: 'scroll', ...place(at), deltaX: 0, deltaY: pixels }]),
    press: (key) => act('key', strike(KEYS[key])),
    type: (text) => act('key', Array.from(text).flatMap(strike)),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    close: () => send('DELETE', '').finally(() => stop(driver)),
  };
}
