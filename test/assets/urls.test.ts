import { loadAssets } from 'cocopix';
import { SimpleAudioEngine } from 'cocopix/audio';
import { afterEach, expect, test, vi } from 'vitest';
import { fnt, plist, png } from '../fixtures/make.js';
import { failureOf, noWaiting, starSheet } from './helpers.js';
import { type Route, useServer } from './server.js';

const site = useServer();
const IMAGE = png(8, 8);
const jsonSheet = (image: string, related: string[] = []) =>
  JSON.stringify({
    frames: { [image]: { frame: { x: 0, y: 0, w: 4, h: 4 } } },
    meta: { image, related_multi_packs: related },
  });
const DATA_FILES = [
  ['ui.json', jsonSheet('ui.png')],
  ['ui.plist', plist({ a: { rect: [0, 0, 1, 1] } }, 'ui.png')],
  ['ui.fnt', fnt('ui.png')],
];
const redirect =
  (location: string): Route =>
  (response) =>
    void response.writeHead(302, { location }).end();
const hasQuery = (response) => response.req.url.includes('?');

afterEach(() => void vi.unstubAllGlobals());

test.each(DATA_FILES)('the image of %s is looked for where a redirect has led', async (name, content) => {
  site.routes = { [`latest/${name}`]: redirect(`/v2/${name}`), [`v2/${name}`]: content, 'v2/ui.png': IMAGE };
  await loadAssets(`latest/${name}`);
  expect(site.requests).toEqual([`latest/${name}`, `v2/${name}`, 'v2/ui.png']);
});

test('where each file is redirected to a store of its own, the image is still found beside the URL given', async () => {
  site.routes = {
    'ui.json': redirect('/store/1?sig=a'),
    'ui.png': redirect('/store/2?sig=b'),
    'store/1': jsonSheet('ui.png'),
    'store/2': IMAGE,
  };
  site.otherwise = 403;
  expect([...(await loadAssets('ui.json')).textures.keys()]).toEqual(['ui.png']);
});

test.each<[string, Route]>([
  ['400', 400],
  ['403', 403],
  ['a network error, as without CORS headers', (response) => void response.destroy()],
])('an image that refuses the signature of its data file with %s is asked for without it', async (_name, refusal) => {
  const options = noWaiting();
  for (const [name, content] of DATA_FILES) {
    site.routes[name] = content;
    site.routes['ui.png'] = (response) =>
      !hasQuery(response) ? IMAGE : typeof refusal === 'function' ? refusal(response, 0) : refusal;
    site.requests = [];
    (await loadAssets(`${name}?sig=abc#top`, options)).unload();
    expect(site.requests).toEqual([`${name}?sig=abc`, 'ui.png?sig=abc', 'ui.png']);
  }
});

test('an image keeps its version through faults of the server that pass', async () => {
  site.routes = { ...starSheet(), 'icons.png': (_response, attempt) => (attempt > 3 ? IMAGE : 503) };
  await loadAssets('icons.plist?v=2');
  expect(site.requests.slice(1)).toEqual(Array(4).fill('icons.png?v=2'));
});

test('the parts of a multipack follow a redirect and drop a refused signature, and each is read once', async () => {
  site.routes = {
    'latest/a.json': redirect('/v2/a.json?sig=a'),
    'v2/a.json': jsonSheet('a.png', ['b.json']),
    'v2/b.json': (response) => (hasQuery(response) ? 403 : jsonSheet('b.png', ['a.json'])),
    'v2/a.png': IMAGE,
    'v2/b.png': IMAGE,
  };
  expect([...(await loadAssets('latest/a.json')).frames.keys()]).toEqual(['a.png', 'b.png']);
  expect(site.requests.filter((path) => path.includes('.json'))).toEqual([
    'latest/a.json',
    'v2/a.json?sig=a',
    'v2/b.json?sig=a',
    'v2/b.json',
  ]);
});

test('a sound is asked for once at any quality, through a redirect and with its signature', async () => {
  SimpleAudioEngine.get();
  site.routes = { 'tap.mp3': redirect('/store/1?sig=b'), 'store/1': 'ID3' };
  site.otherwise = 500;
  expect((await loadAssets('tap.mp3?sig=a', { quality: 'high' })).sounds).toEqual(['tap.mp3']);
  expect(site.requests).toEqual(['tap.mp3?sig=a', 'store/1?sig=b']);
});

/** Stands in for an app's own scheme, whose answers have no status and which rejects a request for a missing file. */
function serveWithoutStatus(files: Record<string, string | Uint8Array>) {
  vi.stubGlobal('document', { baseURI: 'capacitor://localhost/game/index.html' });
  vi.stubGlobal('fetch', async (url: string) => {
    const file = files[url.replace('capacitor://localhost/game/', '')];
    if (file === undefined) throw new TypeError('Load failed');
    return Object.defineProperties(new Response(file as BodyInit), { status: { value: 0 }, ok: { value: false } });
  });
}

test("a whole body with status 0 loads, under an app's own scheme", async () => {
  SimpleAudioEngine.get();
  serveWithoutStatus({ 'tap.mp3': 'ID3', ...starSheet('art/icons') });
  const options = { baseUrl: '', quality: 'high', ...noWaiting() } as const;
  const { sounds, frames } = await loadAssets(['tap.mp3', 'art/icons.plist'], options);
  expect([sounds, [...frames.keys()]]).toEqual([['tap.mp3'], ['star.png']]);
});

test('status 0 with no body is an error', async () => {
  serveWithoutStatus({ 'a.png': '' });
  const error = await failureOf(loadAssets('a.png', { baseUrl: '', suffixes: [] }));
  expect(error).toMatchObject({ code: 'http-error', status: 0 });
});

test('URLs are resolved without URL.canParse, which Safari 16 lacks', async () => {
  vi.spyOn(URL, 'canParse').mockImplementation(() => {
    throw new TypeError('URL.canParse is not a function');
  });
  site.routes = starSheet();
  expect((await loadAssets('icons.plist')).frames.size).toBe(1);
});

test('a base64 data URL may have a fragment, and spaces around its marker', async () => {
  const url = `data:image/png; base64 ,${Buffer.from(IMAGE).toString('base64')}#icon`;
  expect((await loadAssets({ url, name: 'a.png' })).textures.get('a.png')?.getPixelsWide()).toBe(8);
});
