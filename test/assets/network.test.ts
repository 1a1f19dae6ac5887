import { AssetError, loadAssets, type LoadProgress, TaskScheduler } from 'cocopix';
import { expect, test, vi } from 'vitest';
import { clearAssets } from '../../src/assets/lookup.js';
import { fnt, png } from '../fixtures/make.js';
import { failureOf, frameNamed, starSheet, textureNamed, until } from './helpers.js';
import { hang, type Route, useServer } from './server.js';

const site = useServer();
const DOT = png(2, 2);
const images = (count: number) => Array.from({ length: count }, (_, index) => `${index}.png`);

test.each<[string, Route]>([
  ['408', 408],
  ['429', 429],
  ['500', 500],
  ['503', 503],
  ['a dropped connection', (response) => void response.destroy()],
  [
    'a body cut short',
    (response) => void response.writeHead(200, { 'content-length': 999 }).write('a', () => response.destroy()),
  ],
])('%s is tried again', async (_name, fault) => {
  site.routes['a.png'] = (response, attempt) =>
    attempt > 2 ? DOT : typeof fault === 'function' ? fault(response, attempt) : fault;
  await loadAssets('a.png');
  expect(site.requests).toEqual(['a.png', 'a.png', 'a.png']);
  expect(textureNamed('a.png')?.getPixelsWide()).toBe(2);
});

test.each([
  [404, 'not-found'],
  [403, 'http-error'],
])('%i is never tried again', async (status, code) => {
  site.otherwise = status;
  const error = await failureOf(loadAssets('a.png', { suffixes: [] }));
  expect(error).toBeInstanceOf(AssetError);
  expect(error).toMatchObject({ code, status, url: `${site.url}a.png` });
  expect(site.requests).toEqual(['a.png']);
});

test('each retry waits twice as long, or as long as the server asks, and then the load fails', async () => {
  site.routes['a.png'] = (response, attempt) => {
    if (attempt === 3) response.setHeader('retry-after', '0.123');
    return 503;
  };
  const timers = vi.spyOn(globalThis, 'setTimeout');
  expect(await failureOf(loadAssets('a.png', { retryDelay: 0.017 }))).toMatchObject({
    code: 'http-error',
    status: 503,
  });
  expect(timers.mock.calls.map(([, ms]) => ms).filter((ms) => [17, 34, 68, 123, 136].includes(ms!))).toEqual([
    17, 34, 123,
  ]);
  expect(site.requests).toEqual([...Array(4).fill('a.png'), 'a-hd.png', 'a@2x.png', 'a-uhd.png']);
});

test.each<[string, Route]>([
  ['before the answer', hang],
  ['in the body', (response) => void response.write(DOT.subarray(0, 9))],
])('a download that stalls %s times out, and is aborted', async (_name, route) => {
  site.routes['a.png'] = route;
  expect(await failureOf(loadAssets('a.png', { timeout: 0.1, retries: 0 }))).toMatchObject({ code: 'timeout' });
  await until(() => site.open.size === 0);
});

test('a slow download does not time out while bytes arrive, and its progress shows', async () => {
  site.routes['a.png'] = (response) => void response.writeHead(200, { 'content-length': DOT.length });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  try {
    let fraction = 0;
    const task = loadAssets('a.png', { timeout: 100, retries: 0 });
    task.listen({ onProgress: (progress) => (fraction = progress.fraction) });
    await until(() => site.open.size === 1);
    const [response] = site.open;
    for (let at = 0; at < 30; at += 10) {
      const before = fraction;
      response.write(DOT.subarray(at, at + 10));
      await until(() => fraction > before);
      vi.advanceTimersByTime(60_000);
    }
    response.end(DOT.subarray(30));
    expect((await task).textures.size).toBe(1);
  } finally {
    vi.runOnlyPendingTimers();
    vi.useRealTimers();
  }
});

test('a file that is too large is refused before its body', async () => {
  site.routes['a.png'] = (response) => void response.writeHead(200, { 'content-length': 2 ** 30 }).write('a');
  expect(await failureOf(loadAssets('a.png'))).toMatchObject({ code: 'limit-exceeded' });
  await until(() => site.open.size === 0);
});

test('downloads run side by side, up to the limit', async () => {
  site.otherwise = hang;
  const task = loadAssets(images(7), { concurrency: 3 });
  for (let answered = 0; answered < 7; answered++) {
    await until(() => site.open.size >= Math.min(3, 7 - answered));
    expect(site.requests).toHaveLength(Math.min(7, answered + 3));
    const [response] = site.open;
    site.open.delete(response.end(DOT));
  }
  expect((await task).textures.size).toBe(7);
});

test('progress never goes backwards, through retries and fallbacks, and is 1 only at the end', async () => {
  site.routes = {
    ...starSheet(),
    'icons-uhd.plist': starSheet('icons-uhd', 4)['icons-uhd.plist'],
    'a.fnt': fnt('page.png'),
  };
  site.routes['page.png'] = (_response, attempt) => (attempt < 3 ? 500 : png(8, 4));
  const heard: LoadProgress[] = [];
  const task = loadAssets(['icons.plist', 'a.fnt'], { quality: 'high' });
  task.listen({ onProgress: (progress) => heard.push(progress) });
  await task;
  const fractions = heard.map(({ fraction }) => fraction);
  expect(new Set(fractions).size).toBeGreaterThan(2);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(heard.filter(({ fraction }) => fraction >= 1)).toEqual([{ fraction: 1, done: 2, total: 2 }]);
});

test('an empty load ends at 1', async () => {
  const onProgress = vi.fn();
  const task = loadAssets([]);
  task.listen({ onProgress });
  await task;
  expect(onProgress).toHaveBeenLastCalledWith({ fraction: 1, done: 0, total: 0 });
});

test('two loads of a file share one request, and cancelling one leaves the other', async () => {
  site.routes = { ...starSheet(), 'icons.png': hang };
  const [first, second] = [loadAssets('icons.plist'), loadAssets(`${site.url}icons.plist`)];
  await until(() => site.requests.length === 2);
  first.cancel();
  for (const response of site.open) response.end(png(8, 8));
  await second;
  await loadAssets('icons.plist');
  expect(frameNamed('star.png')).not.toBeNull();
  expect(site.requests).toEqual(['icons.plist', 'icons.png']);
});

test('fonts that share a page share its request and its texture', async () => {
  site.routes = { 'a.fnt': fnt('page.png'), 'b.fnt': fnt('page.png'), 'page.png': png(8, 4) };
  const [a, b] = [await loadAssets('a.fnt'), await loadAssets('b.fnt')];
  expect(a.textures.get('page.png')).toBe(b.textures.get('page.png') ?? 'none');
  expect(site.requests).toEqual(['a.fnt', 'page.png', 'b.fnt']);
});

test('cancelling the last load aborts the request, leaves nothing, and the sheet can be tried again', async () => {
  site.routes = { ...starSheet(), 'icons.png': hang };
  const tasks = [loadAssets('icons.plist'), loadAssets('icons.plist')];
  await until(() => site.requests.length === 2);
  for (const task of tasks) task.cancel();
  await until(() => site.open.size === 0);
  expect([frameNamed('star.png'), textureNamed('icons.png')]).toEqual([null, null]);
  site.routes = starSheet();
  expect((await loadAssets('icons.plist')).frames.size).toBe(1);
});

test('a load started straight after the same one was cancelled is not cancelled with it', async () => {
  site.routes = starSheet();
  loadAssets('icons.plist').cancel();
  expect((await loadAssets('icons.plist')).frames.size).toBe(1);
});

test('a load that loses its listener while queued or in flight calls nothing back and asks for no more', async () => {
  site.otherwise = hang;
  const called = vi.fn();
  const task = loadAssets(images(4), { concurrency: 1 });
  const stop = task.listen({ onResult: called, onFailed: called, onCancelled: called });
  await until(() => site.open.size === 1);
  stop();
  await until(() => task.isCancelled() && site.open.size === 0);
  site.routes['next.png'] = DOT;
  await loadAssets('next.png', { concurrency: 1 });
  expect(site.requests).toEqual(['0.png', 'next.png']);
  expect(called).not.toHaveBeenCalled();
});

test('a load dropped while it waits for delivery calls nothing back', async () => {
  site.routes['a.png'] = DOT;
  const release = TaskScheduler.get().$attachDriver({ handStepped: true });
  const called = vi.fn();
  const task = loadAssets('a.png');
  const stop = task.listen(called, called, called);
  await until(() => task.isFinished());
  stop();
  TaskScheduler.get().poll();
  release();
  expect(called).not.toHaveBeenCalled();
});

test('the first failure aborts the other downloads', async () => {
  site.otherwise = hang;
  const failure = failureOf(loadAssets(images(3), { suffixes: [] }));
  await until(() => site.open.size === 3);
  [...site.open][0].writeHead(404).end();
  expect((await failure).code).toBe('not-found');
  await until(() => site.open.size === 0);
});

test('keepGoing loads the rest and lists the failures', async () => {
  site.routes = starSheet();
  const { frames, errors } = await loadAssets(['gone.png', 'icons.plist'], { keepGoing: true });
  expect([...frames.keys()]).toEqual(['star.png']);
  expect(errors).toMatchObject([{ code: 'not-found', url: `${site.url}gone.png` }]);
});

test('clearing the assets cancels loads in flight', async () => {
  site.otherwise = hang;
  const task = loadAssets('a.png');
  await until(() => site.open.size === 1);
  clearAssets();
  expect(task.isCancelled()).toBe(true);
  await until(() => site.open.size === 0);
});
