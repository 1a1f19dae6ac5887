import { type LoadOptions, loadAssets } from 'cocopix';
import { expect, test } from 'vitest';
import { setLocalFileReader } from '../../src/assets/loading/read-file.js';
import { requireFont } from '../../src/assets/lookup.js';
import { setMaxTextureSize, setQuality } from '../../src/assets/quality.js';
import { filesOf, fnt, plist, png, utf8 } from '../fixtures/make.js';
import { frameNamed, starSheet, textureNamed } from './helpers.js';
import { useServer } from './server.js';

const site = useServer();
const ALL_QUALITIES = { ...starSheet(), ...starSheet('icons-hd', 2), ...starSheet('icons-uhd', 4) };
const STAR = { x: 1, y: 0, width: 4, height: 2 };

/** The pixels a point of the star, which must have its usual size in points. */
function starScale() {
  expect(frameNamed('star.png')?.getRect()).toEqual(STAR);
  return frameNamed('star.png')?.getTexture().getContentScaleFactor();
}

test.each([
  ['low', '', 1],
  ['medium', '-hd', 2],
  ['high', '-uhd', 4],
] as const)("the director's %s quality asks for just its two files", async (quality, suffix, scale) => {
  site.routes = ALL_QUALITIES;
  setQuality(quality);
  await loadAssets('icons.plist');
  expect(starScale()).toBe(scale);
  expect(site.requests).toEqual([`icons${suffix}.plist`, `icons${suffix}.png`]);
  expect(textureNamed('icons.png')?.getContentSize()).toEqual({ width: 8, height: 8 });
});

test.each([404, 403, '<!doctype html><title>App</title>'])(
  'quality falls back where a missing file gives %s',
  async (otherwise) => {
    Object.assign(site, { otherwise, routes: starSheet() });
    await loadAssets('icons.plist', { quality: 'high' });
    expect(starScale()).toBe(1);
    expect(site.requests).toEqual(['icons-uhd.plist', 'icons-hd.plist', 'icons@2x.plist', 'icons.plist', 'icons.png']);
  },
);

test.each([
  ['icons@2x', 2],
  ['icons-uhd', 4],
])('a pack with only %s loads on any screen', async (stem, scale) => {
  site.routes = starSheet(stem, scale);
  await loadAssets('icons.plist');
  expect(starScale()).toBe(scale);
});

test.each<[string, LoadOptions, string]>([
  ['icons-hd.plist', {}, 'icons-hd'],
  ['icons.plist', { suffixes: [] }, 'icons'],
  ['icons.plist', { suffixes: ['-hd'] }, 'icons-hd'],
])('%s with %j asks only for %s', async (url, options, stem) => {
  site.routes = ALL_QUALITIES;
  await loadAssets(url, { quality: 'high', ...options });
  expect(site.requests).toEqual([`${stem}.plist`, `${stem}.png`]);
});

test('a plist and its image always come from the same quality', async () => {
  // The -uhd plist names the bare image, as some tools write it, and its own is missing.
  site.routes = { ...ALL_QUALITIES, ...starSheet('icons-uhd', 4, 'icons.png'), 'icons-uhd.png': 404 };
  await loadAssets('icons.plist', { quality: 'high' });
  expect(starScale()).toBe(2);
  expect(textureNamed('icons.png')?.getPixelsWide()).toBe(16);
});

test('an image without the suffix serves if it has the size that the plist states', async () => {
  site.routes = { ...starSheet('icons-hd', 2, 'art.png'), 'icons-hd.png': 404, 'art.png': png(16, 16) };
  await loadAssets('icons-hd.plist');
  expect(starScale()).toBe(2);
});

test('a quality that is too large for the GPU gives way to the next', async () => {
  site.routes = ALL_QUALITIES;
  setMaxTextureSize(16);
  await loadAssets('icons.plist', { quality: 'high' });
  expect(starScale()).toBe(2);
});

test('at -hd, kerning amounts are scaled and character ids are not, and the suffix is added to a bare page', async () => {
  site.routes = { 'title-hd.fnt': fnt('title.png', 2), 'title-hd.png': png(16, 8) };
  await loadAssets('title.fnt', { quality: 'medium' });
  const font = requireFont('title.fnt');
  expect(font.kernings).toEqual(new Map([[65, new Map([[86, -1]])]]));
  expect(font.glyphs.get(86)).toMatchObject({ u0: 0.5, u1: 1, width: 4, advance: 4 });
  expect(site.requests).toEqual(['title-hd.fnt', 'title-hd.png']);
});

test.each([
  ['art/a b#1%.png', ['s/art/a b#1%.png']],
  ['..\\art\\a.png', ['art/a.png']],
  ['mod.id/a.png', ['s/mod.id/a.png', 's/a.png']],
  ['old/stale.png', ['s/old/stale.png', 's/stale.png', 's/icons.png']],
  ['C:\\Users\\me\\a.png', ['s/a.png']],
  ['ICONS.png', ['s/ICONS.png', 's/icons.png']],
  ['a.pvr.ccz', ['s/a.png']],
  ['', ['s/icons.png']],
])('the image %j is looked for at %j', async (written, paths) => {
  site.routes = { 's/icons.plist': starSheet('icons', 1, written)['icons.plist'], [paths.at(-1)!]: png(8, 8) };
  await loadAssets('s/icons.plist');
  expect(site.requests.slice(1)).toEqual(paths);
});

test('a file is found by the URL given and by its bare name, and its query reaches its image', async () => {
  site.routes = { 'f/title-hd.fnt': fnt('title-hd.png', 2), 'f/title-hd.png': png(16, 8) };
  await loadAssets('f/title.fnt?v=2', { quality: 'medium' });
  expect(new Set(['f/title.fnt?v=2', 'f/title.fnt', 'title.fnt'].map(requireFont)).size).toBe(1);
  expect(site.requests).toEqual(['f/title-hd.fnt?v=2', 'f/title-hd.png?v=2']);
});

test('search paths are tried in order, under the base URL', async () => {
  site.routes = starSheet('game/base/icons');
  await loadAssets('icons.plist', { baseUrl: `${site.url}game`, searchPaths: ['pack', 'base/'], suffixes: [] });
  expect(site.requests).toEqual([
    'game/pack/icons.plist',
    'game/base/icons.plist',
    'game/pack/icons.png',
    'game/base/icons.png',
  ]);
});

test('files that a bundler renamed or inlined are taken as given', async () => {
  site.routes = { 'title-hd-B4x9.fnt': fnt('title-hd.png', 2) };
  const images = [`data:image/png;base64,${Buffer.from(png(16, 8)).toString('base64')}`];
  await loadAssets({ name: 'title.fnt', url: 'title-hd-B4x9.fnt', images }, { quality: 'high' });
  await loadAssets({
    name: 'small.fnt',
    url: `data:,${encodeURIComponent(fnt('é.png'))}`,
    images: { 'é.png': new Blob([png(8, 4)]) },
  });
  expect(['title.fnt', 'small.fnt'].map((name) => requireFont(name).lineHeight)).toEqual([4, 4]);
  expect(site.requests).toEqual(['title-hd-B4x9.fnt']);
});

test.each([
  ['hero.json', '2', 2],
  ['hero.json', '0.5', 1],
  ['hero@0.5x.json', '1', 0.5],
])('%s with a meta.scale of %s has %d pixels a point', async (name, scale, expected) => {
  const json = JSON.stringify({ frames: { a: { frame: { x: 0, y: 0, w: 4, h: 4 } } }, meta: { scale } });
  await loadAssets(filesOf({ [name]: json, [name.replace('json', 'png')]: png(4, 4) }));
  expect(frameNamed('a')?.getOriginalSize().width).toBe(4 / expected);
});

test('of dropped files, one quality loads, images go to their data files, and the rest are loose', async () => {
  const others = {
    'Title.FNT': fnt('art\\PAGE.png'),
    'page.png': png(8, 4),
    'logo #1.png': png(2, 2),
    '.DS_Store': '',
  };
  const { frames, textures, fonts } = await loadAssets(filesOf({ ...ALL_QUALITIES, ...others }).reverse(), {
    quality: 'medium',
  });
  expect(starScale()).toBe(2);
  expect([...frames.keys()]).toEqual(['star.png']);
  expect([...textures.keys()].sort()).toEqual(['icons.png', 'logo #1.png', 'page.png']);
  expect([...fonts]).toEqual([['Title.FNT', { lineHeight: 4, characters: 'AV' }]]);
  expect(site.requests).toEqual([]);
});

test('the one image dropped with a data file is its image, whatever its name', async () => {
  const { textures } = await loadAssets(
    filesOf({ 'a.plist': plist({ a: { rect: [0, 0, 1, 1] } }, 'b.png'), 'c (1).png': png(1, 1) }),
  );
  expect([...textures.values()]).toEqual([frameNamed('a')?.getTexture()]);
});

test('outside a browser, a local reader serves relative URLs', async () => {
  const disk = starSheet('public/icons-hd', 2);
  setLocalFileReader(async (path) => (typeof disk[path] === 'string' ? utf8(disk[path]) : disk[path]));
  try {
    await loadAssets('icons.plist', { baseUrl: 'public', quality: 'high' });
  } finally {
    setLocalFileReader(undefined);
  }
  expect(starScale()).toBe(2);
});
