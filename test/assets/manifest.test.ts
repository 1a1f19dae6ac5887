import { AssetError, CCSprite, loadAssets, unloadAssets } from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import fc from 'fast-check';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { fixture } from '../fixtures/files.js';
import { filesOf, ninePatch, png } from '../fixtures/make.js';
import { failureOf, frameNamed, textureNamed } from './helpers.js';
import { useServer } from './server.js';

const site = useServer();
const sheet = (image: string, scale: number) =>
  JSON.stringify({ frames: { star: { frame: { x: 0, y: 0, w: 4 * scale, h: 2 * scale } } }, meta: { image, scale } });
const MANIFEST = JSON.stringify({
  bundles: [
    {
      name: 'main menu',
      assets: [
        {
          alias: ['menu/logo.png', 'logo'],
          src: ['logo-Ab1@0.5x.webp', 'logo-Cd2@2x.astc.ktx', 'logo-Ef3@2x.png', 'logo-Gh4@2x.webp', 'logo-Ij5.webp'],
          data: { tags: {} },
        },
        { alias: 'menu/ui', src: ['ui@2x.bc7.dds.json', 'ui@2x.png.json', { src: 'ui.png.json', progressSize: 1 }] },
        { alias: 'level', src: 'level.json' },
        { alias: 'tap', src: ['tap.ogg', 'tap.mp3'] },
        { alias: 'intro', src: ['intro.mp4', 'intro.webm'] },
      ],
    },
    { name: 'game', assets: { hero: 'hero@{1,2}x.{webp,png}' } },
  ],
});

beforeEach(() => {
  const files = {
    'manifest.json': MANIFEST,
    'logo-Ij5.webp': png(4, 2),
    'logo-Gh4@2x.webp': png(8, 4),
    'ui.png.json': sheet('ui.png', 1),
    'ui.png': png(4, 4),
    'ui@2x.png.json': sheet('ui@2x.png', 2),
    'ui@2x.png': png(8, 8),
    'level.json': '{"width": 3}',
    'hero@1x.webp': png(4, 2),
    'hero@2x.webp': png(8, 4),
  };
  site.routes = Object.fromEntries(Object.entries(files).map(([name, content]) => [`art/${name}`, content]));
});

test.each([
  ['low', 1],
  ['high', 2],
] as const)('a manifest loads its art in %s quality, and no request fails', async (quality, scale) => {
  const fractions: number[] = [];
  const load = loadAssets('art/manifest.json', { quality });
  load.listen({ onProgress: ({ fraction }) => void fractions.push(fraction) });
  const { frames, errors } = await load;
  for (const name of ['menu/logo.png', 'logo.png', 'logo', 'star', 'hero']) {
    const sprite = new CCSprite(name);
    expect([sprite.getContentWidth(), sprite.getTexture()!.getContentScaleFactor()]).toEqual([4, scale]);
  }
  expect([[...frames.keys()], errors]).toEqual([['star'], []]);
  expect(site.requests.filter((path) => !(path in site.routes))).toEqual([]);
  expect(site.requests).toHaveLength(6);
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
});

test('a fragment names one bundle, for loading and unloading', async () => {
  await loadAssets('art/manifest.json#game');
  expect(site.requests).toEqual(['art/manifest.json', 'art/hero@1x.webp']);
  await loadAssets('art/manifest.json#main%20menu');
  expect(unloadAssets('manifest.json#game')).toBe(true);
  expect([textureNamed('hero'), frameNamed('star') !== null]).toEqual([null, true]);
  expect([unloadAssets('art/manifest.json'), unloadAssets('manifest.json')]).toEqual([true, false]);
  expect(frameNamed('star')).toBeNull();
});

test('a missing bundle or file is named, and keepGoing loads the rest', async () => {
  expect((await failureOf(loadAssets('art/manifest.json#shop'))).message).toMatch(
    /no bundle "shop".*"main menu", "game"/,
  );
  site.routes['art/hero@1x.webp'] = site.routes['art/hero@2x.webp'] = 404;
  expect(await failureOf(loadAssets('art/manifest.json'))).toMatchObject({ url: `${site.url}art/hero@1x.webp` });
  const { errors, frames } = await loadAssets('art/manifest.json', { keepGoing: true });
  expect([errors.map(({ code }) => code), frames.size]).toEqual([['not-found'], 1]);
});

test('a manifest that lists itself ends', async () => {
  site.routes['art/manifest.json'] = MANIFEST.replace('level.json', 'manifest.json');
  expect((await loadAssets('art/manifest.json')).frames.size).toBe(1);
});

test.each([
  ['{"bundles":[{"assets":[]}]}', 'malformed', 'bundle 1 must have a "name"'],
  ['{"bundles":[{"name":"a","assets":[{"alias":"b"}]}]}', 'malformed', 'asset 1 of the bundle "a" has no "src"'],
  [`{"bundles":[{"name":"a","assets":["${'{a,b}'.repeat(40)}"]}]}`, 'limit-exceeded', '256 files'],
])('%s is refused with its cause', async (text, code, words) => {
  const error = await failureOf(loadAssets(filesOf({ 'manifest.json': text })));
  expect(error).toMatchObject({ code, url: 'manifest.json', message: expect.stringContaining(words) });
});

test('a manifest of any shape loads or gives an AssetError', async () => {
  const odd = fc.constantFrom<unknown>(null, 1, '', ' ', [], {}, [[]], 'a.txt', 'a{,}@0x.png', 'data:,.png', '%');
  const entry = fc.oneof(odd, fc.record({ alias: odd, src: fc.oneof(odd, fc.array(odd, { maxLength: 2 })) }));
  const bundle = fc.oneof(odd, fc.record({ name: fc.constant('a'), assets: fc.array(entry, { maxLength: 2 }) }));
  const seen = new Set<boolean>();
  const property = fc.asyncProperty(bundle, async (each) => {
    const load = loadAssets(new Blob([JSON.stringify({ bundles: [each] })]));
    const error = await load.then(
      () => undefined,
      (reason: unknown) => reason,
    );
    seen.add(error === undefined);
    return error === undefined || error instanceof AssetError;
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.MUTATIONS ?? 80) });
  expect(seen.size).toBe(2);
});

test('the test driver reads a bundle of every new kind from disk', async () => {
  const root = mkdtempSync(join(tmpdir(), 'cocopix-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    'a.xml': fixture('atlases/starling.xml'),
    'a.atlas': fixture('atlases/new.atlas'),
    'a.9.png': ninePatch(8, 6, { across: [2], down: [2] }),
    'a.svg': '<svg width="48pt" height="1in"/>',
  };
  const images = { 'art.png': png(32, 16), 'one.png': png(32, 16), 'two.png': png(16, 16) };
  const manifest = JSON.stringify({ bundles: [{ name: 'all', assets: Object.keys(files) }] });
  for (const [name, content] of Object.entries({ ...files, ...images, 'manifest.json': manifest })) {
    writeFileSync(join(root, name), content);
  }
  const driver = await createTestDriver({ root, skin: false });
  try {
    await loadAssets('manifest.json#all', { baseUrl: '' });
    const widths = ['walk0001', 'ui:panel', 'a.9.png', 'a.svg'].map((name) => new CCSprite(name).getContentWidth());
    expect(widths).toEqual([6, 12, 8, 64]);
  } finally {
    driver.destroy();
  }
});
