import { readFileSync } from 'node:fs';
import { type AssetDescription, CCAnimationCache, CCLabelBMFont, CCSprite, loadAssets, type Quality } from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import { expect, onTestFinished, test } from 'vitest';
import { bytesAt, png, Project, WOFF2 } from './support.js';

async function load(bundle, quality: Quality = 'high') {
  const ui = await createTestDriver({ skin: false, quality });
  onTestFinished(() => ui.destroy());
  return loadAssets(bundle);
}

const sheet = (frame: string, side: number, meta: object, more = {}): string =>
  JSON.stringify({ frames: { [frame]: { frame: { x: 0, y: 0, w: side, h: side } } }, meta, ...more });

const font = (scale: number, pages: string[]): string =>
  [
    `info face="x" size=${8 * scale}`,
    `common lineHeight=${8 * scale} base=${6 * scale} scaleW=${8 * scale} scaleH=${8 * scale} pages=${pages.length}`,
    ...pages.map((file, id) => `page id=${id} file="${file}"`),
    ...pages.map(
      (_, id) => `char id=${65 + id} x=0 y=0 width=4 height=4 xoffset=0 yoffset=0 xadvance=${5 * scale} page=${id}`,
    ),
    '',
  ].join('\n');

const particles = (image: string): string =>
  `<plist><dict><key>maxParticles</key><integer>9</integer><key>particleLifespan</key><real>1</real>
  <key>emitterType</key><integer>0</integer><key>textureFileName</key><string>${image}</string></dict></plist>`;

test('a sheet and a font bring their images and their qualities, and those images are not frames', async () => {
  const { a } = await new Project({
    'art/a/icons.json': sheet('star.png', 8, { image: 'C:\\Users\\me\\Icons.png' }),
    'art/a/icons.png': png(8, 8),
    'art/a/icons-hd.json': sheet('star.png', 16, { image: 'icons.png' }),
    'art/a/icons-hd.png': png(16, 16),
    'art/a/fonts/title.fnt': font(1, ['one.png', 'two.png']),
    'art/a/fonts/title-hd.fnt': font(2, ['one-hd.png', 'two-hd.png']),
    ...Object.fromEntries(['one', 'two'].map((page) => [`art/a/fonts/${page}.png`, png(8, 8)])),
    ...Object.fromEntries(['one', 'two'].map((page) => [`art/a/fonts/${page}-hd.png`, png(16, 16)])),
  }).bundles();
  for (const [quality, scale] of [
    ['low', 1],
    ['high', 2],
  ] as const) {
    const { frames, textures } = await load(a, quality);
    expect([...frames.keys()]).toEqual(['star.png']);
    expect(new Set([...textures.values()].map((texture) => texture.getContentScaleFactor()))).toEqual(new Set([scale]));
    expect(new CCSprite('star.png').getContentSize().width).toBe(8);
    expect(CCLabelBMFont.create('AB', 'fonts/title.fnt').getContentSize()).toEqual({ width: 10, height: 8 });
  }
});

test('the parts of a multipack load as one sheet, with an animation that spans them', async () => {
  const animations = { walk: ['a.png', 'b.png'] };
  const { a } = await new Project({
    'art/a/hero-0.json': sheet('a.png', 8, { image: 'p.png', scale: 2 }),
    'art/a/hero-1.json': sheet(
      'b.png',
      4,
      { image: 'q.png', scale: 2, related_multi_packs: ['hero-0.json'] },
      { animations },
    ),
    'art/a/p.png': png(8, 8),
    'art/a/q.png': png(4, 4),
  }).bundles();
  expect(a.assets).toHaveLength(1);
  await load(a);
  expect(['a.png', 'b.png'].map((name) => new CCSprite(name).getContentSize().width)).toEqual([4, 2]);
  expect(CCAnimationCache.get().animationByName('walk')?.getFrames()).toHaveLength(2);
});

test('a font whose page is a frame of a sheet needs no file for it', async () => {
  const { a } = await new Project({
    'art/a/body.fnt': font(1, ['body.png']),
    'art/a/skin.json': sheet('body', 8, {}),
    'art/a/skin.png': png(8, 8),
  }).bundles();
  const images = (a.assets as AssetDescription[]).map((each) => [each.name, Object.keys(each.images!)]);
  expect(Object.fromEntries(images)).toEqual({ 'body.fnt': [], 'skin.json': ['skin.png'] });
});

test('a particle file gets its picture, which is also a frame', async () => {
  const { a } = await new Project({ 'art/a/fx.plist': particles('dot.png'), 'art/a/dot.png': png(6, 6) }).bundles();
  const { frames, textures } = await load(a);
  expect([...frames.keys()]).toEqual(['dot.png']);
  expect([...textures.values()].map((texture) => texture.getPixelsWide()).sort((x, y) => x - y)).toEqual([6, 8]);
});

test('fonts, sounds and SVG pass through unchanged', async () => {
  const files = {
    'Nunito-Bold.woff2': WOFF2,
    'logo.svg': Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"></svg>\n'),
    'music/loop-hd.ogg': Buffer.from('OggS'),
  };
  const entries = Object.entries(files).map(([name, bytes]) => [`art/a/${name}`, bytes]);
  const { a } = await new Project(Object.fromEntries(entries), { scale: 4 }).bundles();
  const assets = a.assets as AssetDescription[];
  expect(Object.fromEntries(assets.map(({ name, url }) => [name, bytesAt(url)]))).toEqual(files);
  await load(assets.filter(({ name }) => !name!.endsWith('.ogg')));
  expect(new CCSprite('logo.svg').getContentSize()).toEqual({ width: 30, height: 20 });
});

test('stray files are left out, and those that look like art are reported', async () => {
  const strays = ['.DS_Store', '._x.png', 'x.psd', 'README', 'Thumbs.db', 'x.png~', '.git/y.png', '__MACOSX/z.png'];
  const project = new Project(
    {
      ...Object.fromEntries(strays.map((name) => [`art/a/${name}`, 'junk'])),
      'art/a/x.png': png(2, 2),
      'art/a/level.json': '{ "enemies": 3 }',
      'art/lost.png': png(2, 2),
      'art/README.md': 'Notes',
    },
    { overrides: { 'a/y.png': { pack: false } } },
  );
  const bundles = await project.bundles();
  expect(Object.keys(bundles)).toEqual(['a']);
  expect([...(await load(bundles.a)).frames.keys()]).toEqual(['x.png']);
  expect(project.logged).toEqual([
    expect.stringContaining('"art/lost.png" is left out'),
    expect.stringContaining('"art/a/level.json" is not a sheet'),
    expect.stringContaining('overrides["a/y.png"] matches no file'),
  ]);
  expect(readFileSync(project.path('virtual-cocopix.d.ts'), 'utf8')).not.toContain('lost.png');
});

test.each([
  ['"art/a/x.png" is not an image', { 'x.png': 'junk' }],
  ['"art/a/x.png" is not an image', { 'x.png': '' }],
  ['"art/a/x.png" is not an image', { 'x.png': png(200, 200, (x, y) => [x, y, x ^ y, 255]).subarray(0, 300) }],
  ['"art/a/x.svg" is not an image', { 'x.svg': '<svg width="1" height="1"><g>' }],
  ['"art/a/x.wav" is empty', { 'x.wav': '' }],
  ['"art/a/x.woff2": it is cut short', { 'x.woff2': WOFF2.subarray(0, 100) }],
  ['"art/a/x.json"', { 'x.json': '{ "frames": {' }],
  ['"art/a/x.fnt"', { 'x.fnt': 'junk' }],
  ['"art/a/x.9.png" is named as a nine-patch', { 'x.9.png': png(8, 8) }],
  ['"art/a/x.png" is 9 by 9 points, but "art/a/x-hd.png" is 4 by 4', { 'x.png': png(9, 9), 'x-hd.png': png(8, 8) }],
  [
    '"art/a/x-hd.png" and "art/a/x@2x.png" both give the name "x.png"',
    { 'x-hd.png': png(2, 2), 'x@2x.png': png(2, 2) },
  ],
  [
    '"art/a/s.json" and "art/a/x.png" both give the name "x.png"',
    { 's.json': sheet('x.png', 2, {}), 's.png': png(2, 2), 'x.png': png(2, 2) },
  ],
  ['"art/a/s.png" is not an image', { 's.json': sheet('x.png', 2, {}), 's.png': 'junk' }],
  ['"art/a/s.json" needs the image "gone.png"', { 's.json': sheet('x.png', 2, { image: 'gone.png' }) }],
  ['"art/a/s-hd.json" has no image of its own', { 's-hd.json': sheet('x', 2, { image: 's.png' }), 's.png': png(2, 2) }],
  ['"art/a/s.json" belongs with the sheet "t.json"', { 's.json': sheet('x', 2, { related_multi_packs: ['t.json'] }) }],
  ['"art/a/fx.plist" needs the image "dot.png"', { 'fx.plist': particles('dot.png') }],
])('the build stops with: %s', async (message, files) => {
  const entries = Object.entries(files).map(([name, content]) => [`art/a/${name}`, content]);
  await expect(new Project(Object.fromEntries(entries)).bundles()).rejects.toThrow(message);
});
