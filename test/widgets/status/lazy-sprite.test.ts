import { readFileSync } from 'node:fs';
import { LazySprite, type LazySpriteOptions, LoadingSpinner } from 'cocopix';
import { expect, test, vi } from 'vitest';
import { hang, useServer } from '../../assets/server.js';
import { useStage } from '../../support/stage.js';

const site = useServer();
const stage = useStage({ skin: true });
const art = (name) => readFileSync(new URL(`../../../src/skin/art/${name}.png`, import.meta.url));
/** 80x80 and 210x16. */
const [square, strip] = [art('GJ_square01'), art('slidergroove')];
const until = (isDone: () => boolean) =>
  expect.poll(() => (stage.step(), isDone()), { interval: 5, timeout: 20_000 }).toBe(true);

function add(options: LazySpriteOptions = {}) {
  const onLoad = vi.fn();
  const lazy = new LazySprite({ width: 42, height: 30 }, { onLoad, ...options });
  stage.scene.addChild(lazy);
  return { lazy, onLoad, spins: () => lazy.getChildByType(LoadingSpinner) !== null };
}

test('it shows a spinner, then the image at its own size or fitted', async () => {
  site.routes['a.png'] = strip;
  const { lazy, onLoad, spins } = add({ url: 'a.png' });
  expect([spins(), lazy.isLoading(), lazy.isLoaded(), lazy.getContentWidth()]).toEqual([true, true, false, 42]);
  await until(() => lazy.isLoaded());
  expect([spins(), lazy.isLoading(), lazy.getContentSize()]).toEqual([false, false, { width: 210, height: 16 }]);
  lazy.setAutoResize(true);
  expect([lazy.getContentSize(), lazy.sprite.getScale()]).toEqual([{ width: 42, height: 30 }, 0.2]);
  lazy.loadFromUrl('a.png');
  expect([lazy.isLoaded(), onLoad.mock.calls.map(([result]) => result.ok)]).toEqual([true, [true]]);
});

test.each<[string, (lazy: LazySprite) => void]>([
  ['removal', (lazy) => lazy.removeFromParent()],
  ['cancelLoad', (lazy) => lazy.cancelLoad()],
  ['clear', (lazy) => lazy.clear()],
])('%s aborts the request, and calls nothing', async (_, stop) => {
  site.routes['a.png'] = hang;
  const { lazy, onLoad, spins } = add({ url: 'a.png' });
  await until(() => site.open.size === 1);
  stop(lazy);
  await until(() => site.open.size === 0);
  expect([onLoad.mock.calls, lazy.isLoading(), spins()]).toEqual([[], false, false]);
});

test('a later URL replaces an earlier one, whether that is shown or on its way', async () => {
  Object.assign(site.routes, { 'a.png': square, 'slow.png': hang, 'b.png': strip });
  const { lazy, onLoad } = add({ url: 'a.png' });
  await until(() => lazy.isLoaded());
  lazy.loadFromUrl('slow.png');
  expect([lazy.sprite.getTexture(), lazy.getContentWidth()]).toEqual([null, 42]);
  await until(() => site.requests.includes('slow.png'));
  lazy.loadFromUrl(new URL('b.png', site.url));
  await until(() => lazy.isLoaded() && site.open.size === 0);
  expect([lazy.getContentWidth(), onLoad.mock.calls.length]).toEqual([210, 2]);
});

test('an image that has arrived but not been delivered is replaced too', async () => {
  Object.assign(site.routes, { 'a.png': square, 'slow.png': hang });
  const witness = add({ url: 'a.png' }).lazy;
  const lazy = new LazySprite(30, { url: 'a.png' });
  await until(() => witness.isLoaded());
  stage.scene.addChild(lazy);
  lazy.loadFromUrl('slow.png');
  await until(() => site.requests.includes('slow.png'));
  expect(lazy.isLoaded()).toBe(false);
});

test('sprites share a request, which survives the removal of one and a repeated call', async () => {
  site.routes['a.png'] = hang;
  const [first, second] = [add({ url: 'a.png' }).lazy, add({ url: 'a.png' }).lazy];
  await until(() => site.open.size === 1);
  first.removeFromParent();
  second.loadFromUrl('a.png');
  stage.step();
  for (const response of site.open) response.end(square);
  await until(() => second.isLoaded());
  expect([site.requests, first.isLoaded()]).toEqual([['a.png'], false]);
});

test('a failure shows the fallback, says why, and can be tried again', async () => {
  const { lazy, onLoad, spins } = add({ url: 'a.png', fallback: 'GJ_lock_001.png' });
  const fallback = lazy.getChildren()[1];
  await until(() => !lazy.isLoading());
  expect(onLoad.mock.calls[0][0].error).toMatchObject({ name: 'AssetError', url: `${site.url}a.png` });
  expect([spins(), fallback.isVisible()]).toEqual([false, true]);
  site.routes['a.png'] = square;
  lazy.loadFromUrl('a.png');
  await until(() => lazy.isLoaded());
  expect(fallback.isVisible()).toBe(false);
});

test('a failure with no callback is a warning', async () => {
  site.routes['a.png'] = '<!doctype html><html></html>';
  const { lazy } = add({ url: 'a.png', onLoad: undefined });
  await until(() => !lazy.isLoading());
  expect(stage.takeWarnings()).toEqual([expect.stringMatching(/LazySprite has no image.*a\.png/)]);
  expect(() => lazy.loadFromUrl(null as never)).toThrow('the URL must be a string or a URL, not null');
});
