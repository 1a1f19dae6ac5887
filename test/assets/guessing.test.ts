// The loader guesses at other qualities of a file. No answer to a guess may cost the load its own file.
import { type AssetSource, loadAssets, type LoadOptions } from 'cocopix';
import { describe, expect, test } from 'vitest';
import { fnt, png } from '../fixtures/make.js';
import { failureOf, noWaiting, starSheet, until } from './helpers.js';
import { hang, type Route, useServer } from './server.js';

const site = useServer();
const drop: Route = (response) => void response.destroy();

async function scaleOf(source: AssetSource, options?: LoadOptions) {
  const [texture] = (await loadAssets(source, { quality: 'medium', ...options })).textures.values();
  return texture.getContentScaleFactor();
}

/** Fails so many times, and then gives the file. */
function after(failures: number, fault: Route, file: Route): Route {
  return (response, attempt) => (attempt > failures ? file : typeof fault === 'function' ? fault(response, 0) : fault);
}

describe.each<[string, Route]>([
  ['a dropped connection', drop],
  ['403', 403],
  ['405', 405],
  ['500', 500],
  ['503 with Retry-After', (response) => void response.writeHead(503, { 'retry-after': '30' }).end()],
  ['an HTML page', '<!doctype html><title>App</title>'],
  ['204', 204],
  ['200 with a short message', 'Offline'],
  ['no answer', hang],
  ['headers and no body', (response) => response.flushHeaders()],
  ['half an HTML page', (response) => void response.write('<!doctype html><title>')],
])('where a missing file gives %s', (_name, otherwise) => {
  test('an image, a sheet and a font load from their own files, with no wait for a retry or a time-out', async () => {
    const routes = { 'logo.png': png(2, 2), ...starSheet(), 'title.fnt': fnt('title.png'), 'title.png': png(8, 4) };
    Object.assign(site, { otherwise, routes });
    const { textures } = await loadAssets(['logo.png', 'icons.plist', 'title.fnt'], {
      quality: 'high',
      ...noWaiting(),
    });
    expect([...textures.keys()]).toEqual(['logo.png', 'icons.png', 'title.png']);
    const guesses = site.requests.filter((path) => path === 'logo-uhd.png');
    expect(guesses.length).toBeLessThanOrEqual(2);
    await until(() => site.open.size === 0);
  });

  test('a better sheet that lacks its image gives way to the own one', async () => {
    const routes = { ...starSheet(), 'icons-hd.plist': starSheet('icons-hd', 2)['icons-hd.plist'] };
    Object.assign(site, { otherwise, routes });
    expect(await scaleOf('icons.plist', noWaiting())).toBe(1);
  });

  test('the best quality that is there is still found', async () => {
    Object.assign(site, { otherwise, routes: { 'logo.png': png(2, 2), 'logo@2x.png': png(4, 4) } });
    expect(await scaleOf('logo.png', noWaiting())).toBe(2);
    expect(site.requests).not.toContain('logo.png');
  });
});

test.each<[string, Route]>([
  ['a dropped connection', drop],
  ['500', 500],
])('where a missing file gives %s, a later search path and a lone better quality are found', async (_, otherwise) => {
  Object.assign(site, { otherwise, routes: { 'base/a.png': png(2, 2), 'b-hd.png': png(4, 4) } });
  expect(await scaleOf('a.png', { searchPaths: ['pack', 'base'] })).toBe(1);
  expect(await scaleOf('b.png', { quality: 'low' })).toBe(2);
});

test.each<[string, number, Route]>([
  ['one 503', 1, 503],
  ['one request that hangs', 1, hang],
  [
    'three bodies that are cut short',
    3,
    (response) => void response.writeHead(200, { 'content-length': 999 }).write('a', () => response.destroy()),
  ],
])('a better quality is not lost to %s', async (_name, failures, fault) => {
  site.routes = { 'logo.png': png(2, 2), 'logo-hd.png': after(failures, fault, png(4, 4)) };
  expect(await scaleOf('logo.png')).toBe(2);
});

test.each<[string, Route]>([
  ['503', 503],
  ['a dropped connection', drop],
])('the only quality that there is gets every retry after %s', async (_name, fault) => {
  site.routes = { 'logo-hd.png': after(4, fault, png(4, 4)) };
  expect(await scaleOf('logo.png')).toBe(2);
});

test('a load that finds nothing reports the fault that may pass, and not the 404 of another quality', async () => {
  site.routes = { 'logo-hd.png': 503 };
  const error = await failureOf(loadAssets('logo.png', { quality: 'medium' }));
  expect(error).toMatchObject({ code: 'http-error', status: 503, url: `${site.url}logo-hd.png` });
});

test('where the network is down, only the file that was asked for is retried, and the error names it', async () => {
  site.otherwise = drop;
  const error = await failureOf(loadAssets('logo.png', { quality: 'medium' }));
  expect(error).toMatchObject({ code: 'network-error', url: `${site.url}logo.png` });
  const count = (name: string) => site.requests.filter((path) => path === name).length;
  expect([count('logo.png'), count('logo-hd.png')]).toEqual([4, 2]);
});

test('a server that is slow for every file still gives the better quality', async () => {
  const slowly =
    (file: Uint8Array): Route =>
    (response) =>
      void setTimeout(() => response.end(file), 1500);
  site.routes = { 'logo.png': slowly(png(2, 2)), 'logo-hd.png': slowly(png(4, 4)) };
  expect(await scaleOf('logo.png')).toBe(2);
});

test('a guess is waited for while the bytes of another file arrive, as it may be queued behind them', async () => {
  const other = png(64, 64);
  site.routes = {
    'logo.png': png(2, 2),
    'logo-hd.png': hang,
    'other-hd.png': (response) => {
      let sent = 0;
      const timer = setInterval(() => {
        if (sent < 40) return void response.write(other.subarray(sent, ++sent));
        clearInterval(timer);
        for (const each of site.open) each.end(each === response ? other.subarray(sent) : png(4, 4));
      }, 50);
    },
  };
  await loadAssets(['logo.png', 'other-hd.png'], { quality: 'medium' });
  expect(site.requests.toSorted()).toEqual(['logo-hd.png', 'other-hd.png']);
});

test('a main thread that is kept busy does not take an answer for silence', async () => {
  site.routes['logo-hd.png'] = (response) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
    setTimeout(() => response.end(png(4, 4)), 60);
  };
  expect(await scaleOf('logo.png')).toBe(2);
  expect(site.requests).toEqual(['logo-hd.png']);
});

test("a file that one load names and another guesses at shares its request, and gets the first's retries", async () => {
  site.routes = { 'logo-hd.png': after(3, 503, png(4, 4)) };
  expect(await Promise.all([scaleOf('logo.png'), scaleOf('logo-hd.png')])).toEqual([2, 2]);
  expect(site.requests).toEqual(Array(4).fill('logo-hd.png'));
});

test('cancelling a load aborts a guess that hangs, and asks for nothing more', async () => {
  site.otherwise = hang;
  const task = loadAssets('logo.png', { quality: 'high', concurrency: 1 });
  await until(() => site.open.size === 1);
  task.cancel();
  await until(() => site.open.size === 0);
  site.routes['next.png'] = png(2, 2);
  await loadAssets('next.png', { concurrency: 1 });
  expect(site.requests).toEqual(['logo-uhd.png', 'next.png']);
});
