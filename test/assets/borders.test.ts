import { createCanvas, loadImage } from '@napi-rs/canvas';
import { type AssetDescription, AssetError, CCScale9Sprite, CCSprite, loadAssets, unloadAssets } from 'cocopix';
import fc from 'fast-check';
import { deflateSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { hasMoreCorpus, moreCorpus, NO_CORPUS } from '../fixtures/files.js';
import { chunk, filesOf, ninePatch, plist, png, type Rgba } from '../fixtures/make.js';
import { failureOf, textureNamed } from './helpers.js';
import { useServer } from './server.js';

const site = useServer();
const GUIDES = { across: [2, 3, 4], down: [1, 2] };
const PANEL = [8, 6, 2, 1, 3, 2];

/** The size of a picture, and then its centre. */
function shapeOf(name: string) {
  const panel = new CCScale9Sprite(name);
  return [panel.getContentSize(), panel.getCapInsets()].flatMap((each) => Object.values(each));
}

async function load(bytes: Uint8Array) {
  await loadAssets(filesOf({ 'panel.9.png': Uint8Array.from(bytes) }));
  return shapeOf('panel.9.png');
}

/** The usual nine-patch in another of PNG's encodings. `samples` gives the bits of a clear, a black and another pixel. */
function encoded(depth: number, type: number, samples: number[][], isInterlaced: boolean, more: number[] = []) {
  const kindAt = (x: number, y: number) =>
    x > 0 && y > 0 && x < 9 && y < 7 ? 2 : Number((y === 0 && x >= 3 && x <= 5) || (x === 0 && (y === 2 || y === 3)));
  // prettier-ignore
  const passes = isInterlaced ? [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]] : [[0, 0, 1, 1]];
  const data: number[] = [];
  for (const [left, top, across, down] of passes) {
    for (let y = top; y < 8; y += down) {
      let bits = '';
      for (let x = left; x < 10; x += across)
        bits += samples[kindAt(x, y)].map((value) => value.toString(2).padStart(depth, '0')).join('');
      data.push(0, ...bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
    }
  }
  const header = chunk('IHDR', [0, 0, 0, 10, 0, 0, 0, 8, depth, type, 0, 0, Number(isInterlaced)]);
  const body = chunk('IDAT', [...deflateSync(Uint8Array.from(data))]);
  return Uint8Array.from([...png(1, 1).subarray(0, 8), ...header, ...more, ...body, ...chunk('IEND', [])]);
}

const PALETTE = [...chunk('PLTE', [0, 0, 0, 0, 0, 0, 9, 200, 9]), ...chunk('tRNS', [0])];

// prettier-ignore
test.each<[string, () => Uint8Array]>([
  ['RGBA', () => ninePatch(8, 6, GUIDES)],
  ['a palette of 2 bits', () => encoded(2, 3, [[0], [1], [2]], false, PALETTE)],
  ['an interlaced palette', () => encoded(4, 3, [[0], [1], [2]], true, PALETTE)],
  ['grey with alpha in 16 bits', () => encoded(16, 4, [[0, 0], [0, 65_535], [30_000, 65_535]], true)],
  ['RGB with a clear colour', () => encoded(8, 2, [[1, 2, 3], [0, 0, 0], [9, 200, 9]], false, chunk('tRNS', [0, 1, 0, 2, 0, 3]))],
  ['RGB with a white frame', () => encoded(8, 2, [[255, 255, 255], [0, 0, 0], [9, 200, 9]], false)],
])('a nine-patch in %s loses its frame and has the borders of its guides', async (_name, make) => {
  expect(await load(make())).toEqual(PANEL);
});

test('any guides are read from a file that another encoder has filtered and packed', async () => {
  const range = fc.tuple(fc.nat(9), fc.integer({ min: 1, max: 9 }), fc.nat(9));
  const property = fc.asyncProperty(range, range, async ([left, wide, right], [top, high, bottom]) => {
    const [width, height] = [left + wide + right, top + high + bottom];
    const run = (from: number, count: number) => Array.from({ length: count }, (_, at) => from + at);
    const art = (x: number, y: number): Rgba => [(x * y * 7) % 256, 9 * x, 9 * y, 255];
    const plain = ninePatch(width, height, { across: run(left, wide), down: run(top, high) }, art);
    const canvas = createCanvas(width + 2, height + 2);
    canvas.getContext('2d').drawImage(await loadImage(Buffer.from(plain)), 0, 0);
    expect(await load(canvas.encodeSync('png'))).toEqual([width, height, left, top, wide, high]);
  });
  await fc.assert(property, { seed: 5, numRuns: 25 });
});

test('a compiled nine-patch has no frame to lose', async () => {
  const plain = png(8, 6);
  const ranges = [2, 5, 1, 3].flatMap((value) => [0, 0, 0, value]);
  const patch = chunk('npTc', [0, 2, 2, 0, ...new Uint8Array(28), ...ranges]);
  expect(await load(Uint8Array.from([...plain.subarray(0, 33), ...patch, ...plain.subarray(33)]))).toEqual(PANEL);
});

test('a side without a guide stretches whole, and several guides stretch as one, with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(await load(ninePatch(8, 6, { across: [1, 5], down: [] }))).toEqual([8, 6, 1, 0, 5, 6]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('several guides')]]);
});

test('the ninth picture of a series stays an ordinary image', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const plain of [png(9, 6), ninePatch(7, 4, { across: [], down: [] }), png(9, 6, () => [0, 0, 0, 255])]) {
    expect(await load(plain)).toEqual([9, 6, 3, 2, 3, 2]);
  }
  expect(warn).not.toHaveBeenCalled();
  expect(await load(png(9, 6, (x) => [0, x > 4 ? 128 : 0, 0, x > 0 ? 255 : 0]))).toEqual([9, 6, 3, 2, 3, 2]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('pixel at 5, 0')]]);
});

test.each(['panel-hd.9.png', 'panel.9-hd.png', 'panel@2x.9.png'])('%s is a quality of panel.9.png', async (name) => {
  site.routes = { [name]: ninePatch(16, 12, { across: [4, 5, 6, 7, 8, 9], down: [2, 3, 4, 5] }) };
  for (const source of [name, 'panel.9.png']) {
    await loadAssets(source, { quality: 'medium' });
    expect(shapeOf('panel.9.png')).toEqual(PANEL);
    unloadAssets('panel.9.png');
  }
});

test('a damaged nine-patch loads or gives an AssetError', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const whole = encoded(4, 3, [[0], [1], [2]], true, PALETTE);
  const seen = new Set<boolean>();
  const property = fc.asyncProperty(fc.noBias(fc.nat(whole.length - 1)), fc.nat(255), async (at, value) => {
    const result = await load(Uint8Array.from(whole).fill(value, at, at + 1)).catch((error: unknown) => error);
    seen.add(Array.isArray(result));
    return Array.isArray(result) ? result.every((each) => each >= 0) : result instanceof AssetError;
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.MUTATIONS ?? 120) });
  expect(seen.size).toBe(2);
});

test.for(['button-blue', 'window'])('%s.9.png has the borders that its atlas gives it', async (name, { skip }) => {
  skip(!hasMoreCorpus, NO_CORPUS);
  site.otherwise = (response) => moreCorpus(`vis-ui${response.req.url}`);
  await loadAssets([`${name}.9.png`, 'uiskin.atlas']);
  expect(shapeOf(`${name}.9.png`)).toEqual(shapeOf(name));
  expect(shapeOf('button-blue')).toEqual([12, 20, 5, 5, 2, 11]);
});

test.each<[AssetDescription['borders'], number[]]>([
  [2, [8, 6, 2, 2, 4, 2]],
  [{ top: 1, right: 3, bottom: 3, left: 2 }, PANEL],
  [{ left: 4, right: 4 }, [8, 6, 4, 0, 0, 6]],
])('borders of %j are in points', async (borders, shape) => {
  site.routes = { 'panel-hd.png': png(16, 12) };
  await loadAssets({ url: 'panel-hd.png', borders });
  expect(shapeOf('panel.png')).toEqual(shape);
  expect(new CCSprite('panel.png').getContentSize()).toEqual({ width: 8, height: 6 });
});

test('one image can go by two names with different borders, and borders win over guides', async () => {
  site.routes = { 'a.png': png(9, 6), 'a.9.png': ninePatch(8, 6, GUIDES) };
  await loadAssets([
    { url: 'a.png', name: 'one', borders: 1 },
    { url: 'a.png', name: 'none' },
    { url: 'a.9.png', borders: 1 },
  ]);
  expect(['one', 'none', 'a.9.png'].map(shapeOf)).toEqual([
    [9, 6, 1, 1, 7, 4],
    [9, 6, 3, 2, 3, 2],
    [8, 6, 1, 1, 6, 4],
  ]);
});

test.each([
  ['a.png', -1, 'must be a number from 0'],
  ['a.png', '2', 'must be a number from 0'],
  ['a.png', null, 'must be a number from 0'],
  ['a.png', { lft: 2 }, 'must be a number from 0'],
  ['a.png', 4, 'do not fit'],
  ['a.plist', 1, 'not an image'],
])('%s with borders of %j is refused', async (url, borders, words) => {
  site.routes = { 'a.png': png(8, 6), 'a.plist': plist({}) };
  const error = await failureOf(loadAssets({ url, borders } as AssetDescription));
  expect(error).toMatchObject({ code: 'invalid-source', message: expect.stringContaining(words) });
  expect([error.message.includes(url), textureNamed('a.png')]).toEqual([true, null]);
});

test.each([{ borders: { left: 4, top: 2, right: 6, bottom: 6 } }, { scale9Borders: { x: 4, y: 2, w: 6, h: 4 } }])(
  'a JSON sheet keeps %j as cap insets',
  async (more) => {
    const frames = { panel: { frame: { x: 0, y: 0, w: 16, h: 12 }, ...more } };
    await loadAssets(filesOf({ 'a@2x.json': JSON.stringify({ frames }), 'a@2x.png': png(16, 12) }));
    expect(shapeOf('panel')).toEqual(PANEL);
  },
);
