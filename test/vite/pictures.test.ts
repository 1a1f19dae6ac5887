import { CCSprite, CCSpriteFrameCache, loadAssets, type Quality } from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { BLACK, BLUE, CLEAR, type Color, GREEN, png, Project, readPng, RED, sheetsOf } from './support.js';

const QUALITIES: Quality[] = ['low', 'medium', 'high'];

async function load(bundle, quality: Quality = 'high') {
  const ui = await createTestDriver({ skin: false, quality });
  onTestFinished(() => ui.destroy());
  return loadAssets(bundle);
}

const scalesOf = (bundle): number[][] => sheetsOf(bundle).map((sheet) => sheet.map(({ scale }) => scale));

test('frames never overlap, lie on the same sheet at every quality, and keep their size and their pixels', async () => {
  const side = fc.integer({ min: 1, max: 70 });
  const margin = fc.nat(12);
  const picture = fc.record({ w: side, h: side, left: margin, top: margin, right: margin, bottom: margin });
  const pictures = fc.array(fc.tuple(picture, fc.constantFrom(1, 1.5, 2, 3, 4, 8)), { minLength: 1, maxLength: 30 });
  const property = fc.asyncProperty(pictures, async (list) => {
    const colorOf = (index: number): Color => [index * 8, 255 - index * 8, 100, 255];
    const files = list.map(([{ w, h, left, top, right, bottom }, scale], index) => {
      const isInside = (x: number, y: number) => x >= left && x < left + w && y >= top && y < top + h;
      const paint = (x: number, y: number) => (isInside(x, y) ? colorOf(index) : CLEAR);
      return [`art/a/${index}@${scale}x.png`, png(left + w + right, top + h + bottom, paint)];
    });
    const sheets = sheetsOf((await new Project(Object.fromEntries(files)).bundles()).a);
    expect(sheets.flatMap(([low]) => [...low.frames.keys()])).toHaveLength(list.length);

    for (const qualities of sheets) {
      for (const { scale, frames, image } of qualities) {
        expect([...frames.keys()].sort()).toEqual([...qualities[0].frames.keys()].sort());
        const pixels = readPng(image);
        const taken = new Set<number>();
        for (const [name, { rect, offset, originalSize }] of frames) {
          const index = parseInt(name);
          const [{ w, h, left, top, right, bottom }, own] = list[index];
          expect(scale).toBeLessThanOrEqual(own);
          expect(originalSize.width / scale).toBeCloseTo((left + w + right) / own, 9);
          expect(originalSize.height / scale).toBeCloseTo((top + h + bottom) / own, 9);
          expect(Math.min(rect.width, rect.height)).toBeGreaterThan(0);
          expect(rect.x + rect.width < pixels.width && rect.y + rect.height < pixels.height).toBe(true);

          // Where the frame's pixels fall in the whole picture, and which of them differ from the original's.
          const x0 = Math.round((originalSize.width - rect.width) / 2 + offset.x);
          const y0 = Math.round((originalSize.height - rect.height) / 2 - offset.y);
          let [overlaps, wrong, visible] = [0, 0, 0];
          for (let y = -1; y < rect.height + 1; y++) {
            for (let x = -1; x < rect.width + 1; x++) {
              const at = (rect.y + y) * pixels.width + rect.x + x;
              overlaps += Number(taken.has(at));
              taken.add(at);
              if (scale !== own || x < 0 || y < 0 || x >= rect.width || y >= rect.height) continue;
              const isInside = x0 + x >= left && x0 + x < left + w && y0 + y >= top && y0 + y < top + h;
              visible += Number(isInside);
              wrong += Number(pixels.at(rect.x + x, rect.y + y).join() !== (isInside ? colorOf(index) : CLEAR).join());
            }
          }
          expect({ overlaps, wrong, visible }).toEqual({ overlaps: 0, wrong: 0, visible: scale === own ? w * h : 0 });
        }
      }
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 15 });
});

test('a sprite of an odd size is as large at every quality, whether it is packed or loose', async () => {
  const files = { 'art/a/odd-uhd.png': png(101, 33), 'art/a/sky-uhd.png': png(1001, 703) };
  const { a } = await new Project(files).bundles();
  expect(a.assets).toHaveLength(2);
  for (const [index, quality] of QUALITIES.entries()) {
    const { frames } = await load(a, quality);
    expect(new CCSprite('odd.png').getContentSize()).toEqual({ width: 25.25, height: 8.25 });
    expect(new CCSprite('sky.png').getContentSize()).toEqual({ width: 250.25, height: 175.75 });
    for (const frame of frames.values()) expect(frame.getTexture().getContentScaleFactor()).toBe(2 ** index);
  }
});

test('shrinking a picture of an odd size moves nothing in it', async () => {
  const { a } = await new Project({ 'art/a/edge-uhd.png': png(83, 8, (x) => (x < 64 ? RED : BLUE)) }).bundles();
  const [[low]] = sheetsOf(a);
  const { x, y } = low.frames.get('edge.png')!.rect;
  const [before, after] = [15, 16].map((column) => readPng(low.image).at(x + column, y));
  expect(before[0]).toBeGreaterThan(200);
  expect(Math.abs(before[0] - after[2])).toBeLessThanOrEqual(2);
});

test('the colour of clear pixels does not seep into a shrunken edge', async () => {
  const { a } = await new Project({ 'art/a/x-uhd.png': png(16, 4, (x) => (x < 6 ? RED : [0, 255, 0, 0])) }).bundles();
  const [[low]] = sheetsOf(a);
  const { x, y } = low.frames.get('x.png')!.rect;
  const [red, green, , alpha] = readPng(low.image).at(x + 1, y);
  expect([red > 245, green, alpha > 100 && alpha < 155]).toEqual([true, 0, true]);
});

test('clear margins are trimmed unless an option keeps them, and a clear picture keeps its size', async () => {
  const dot = png(40, 40, (x, y) => (x === 20 && y === 20 ? RED : CLEAR));
  const files = { 'art/a/dot.png': dot, 'art/a/kept.png': dot, 'art/a/none.png': png(9, 7, CLEAR) };
  const { a } = await new Project(files, { overrides: { 'a/kept.png': { trim: false } } }).bundles();
  const { frames } = await load(a);
  expect(['dot.png', 'kept.png', 'none.png'].map((name) => frames.get(name)!.getRect().width)).toEqual([3, 40, 1]);
  expect(new CCSprite('none.png').getContentSize()).toEqual({ width: 9, height: 7 });
});

test('a suffix goes before the scale option, and no picture is enlarged', async () => {
  const files = { 'art/a/x.png': png(24, 24), 'art/b/x-hd.png': png(24, 24), 'art/c/x@3x.png': png(24, 24) };
  const { a, b, c, d } = await new Project(
    { ...files, 'art/d/x.png': png(24, 24) },
    { scale: 4, overrides: { 'd\\**': { scale: 1 } } },
  ).bundles();
  expect([a, b, c, d].flatMap(scalesOf)).toEqual([[1, 2, 4], [1, 2], [1, 2, 3], [1]]);
});

test("an artist's own file for a quality is used for it", async () => {
  const { a } = await new Project({ 'art/a/x.png': png(4, 4, GREEN), 'art/a/x-uhd.png': png(16, 16, RED) }).bundles();
  expect(sheetsOf(a)[0].map(({ image }) => readPng(image).at(2, 2))).toEqual([GREEN, RED, RED]);
});

test('pixel art is never resampled', async () => {
  const files = { 'art/a/x-hd.png': png(3, 3, (x, y) => ((x + y) % 2 ? RED : BLUE)) };
  const { a } = await new Project(files, { smooth: false }).bundles();
  expect(scalesOf(a)).toEqual([[2]]);
  expect([1, 2, 3].map((x) => readPng(sheetsOf(a)[0][0].image).at(x, 1))).toEqual([BLUE, RED, BLUE]);
});

test("a frame's edge is repeated round it", async () => {
  const corners = [RED, GREEN, BLUE, BLACK];
  const { a } = await new Project({ 'art/a/x.png': png(2, 2, (x, y) => corners[y * 2 + x]) }).bundles();
  const { at } = readPng(sheetsOf(a)[0][0].image);
  expect([at(0, 0), at(3, 0), at(0, 3), at(3, 3)]).toEqual(corners);
});

test('a palette limits the colours of the pictures that ask for it, in the same way on every build', async () => {
  const shaded = png(64, 64, (x, y) => [x * 4, y * 4, 0, 255]);
  const files = Object.fromEntries(['few', 'loose', 'many'].map((name) => [`art/a/${name}.png`, shaded]));
  const overrides = { 'a/many.png': { palette: false }, 'a/loose.png': { pack: false } };
  const built = async () => sheetsOf((await new Project(files, { palette: true, overrides }).bundles()).a).flat();
  const sheets = await built();
  const counts = sheets.map(({ frames, image }) => {
    const { at } = readPng(image);
    const colors = new Set(Array.from({ length: 64 * 64 }, (_, index) => at(index % 64, index >> 6).join()));
    return [...frames.keys(), colors.size <= 256];
  });
  expect(Object.fromEntries(counts)).toEqual({ 'few.png': true, 'loose.png': true, 'many.png': false });
  expect(await built()).toEqual(sheets);
});

test('copies of a picture share their place on the sheet', async () => {
  const { a } = await new Project({ 'art/a/x.png': png(8, 8), 'art/a/y.png': png(8, 8) }).bundles();
  const [[{ frames }]] = sheetsOf(a);
  expect(frames.get('x.png')!.rect).toEqual(frames.get('y.png')!.rect);
});

test('the guides of a nine-patch and the borders option give the same centre at every quality', async () => {
  const patch = png(42, 26, (x, y) => {
    if (y === 0) return x > 10 && x <= 32 ? BLACK : CLEAR;
    if (x === 0) return y > 6 && y <= 16 ? BLACK : CLEAR;
    return x === 41 || y === 25 ? BLACK : RED;
  });
  const files = { 'art/a/one-uhd.9.png': patch, 'art/a/two.9-uhd.png': patch, 'art/a/three-uhd.png': png(40, 24) };
  const overrides = { '**/three.png': { borders: { left: 2.5, top: 1.5, right: 2, bottom: 2 } } };
  const { a } = await new Project(files, { overrides }).bundles();
  for (const quality of QUALITIES) {
    const { frames } = await load(a, quality);
    for (const name of ['one.png', 'two.png', 'three.png']) {
      expect(frames.get(name)!.getOriginalSize()).toEqual({ width: 10, height: 6 });
      expect(frames.get(name)!.getCapInsets()).toEqual({ x: 2.5, y: 1.5, width: 5.5, height: 2.5 });
    }
  }
});

test('what does not fit in 4096 pixels goes on further sheets, the same at every quality', async () => {
  const files = [RED, GREEN, BLUE].map((color, index) => [`art/a/${index}-uhd.png`, png(2100, 2100, color)]);
  const { a } = await new Project(Object.fromEntries(files), { overrides: { a: { pack: true } } }).bundles();
  const sheets = sheetsOf(a);
  expect(sheets.map((qualities) => qualities.flatMap(({ frames }) => [...frames.keys()]).join()).sort()).toEqual(
    ['0.png', '1.png', '2.png'].map((name) => [name, name, name].join()),
  );
  for (const { image } of sheets.flat()) expect((await sharp(image).metadata()).width).toBeLessThanOrEqual(4096);
});

test("a photograph stays a JPEG of its own, upright, and the best quality is the artist's file", async () => {
  const photo = await sharp(png(600, 400)).jpeg().toBuffer();
  const turned = await sharp(photo).withMetadata({ orientation: 6 }).toBuffer();
  const { a, b } = await new Project({ 'art/a/x-hd.jpg': photo, 'art/b/y-hd.jpg': turned }).bundles();
  const [[low, medium]] = sheetsOf(a);
  expect(await sharp(low.image).metadata()).toMatchObject({ format: 'jpeg', width: 300, height: 200 });
  expect(medium.image.equals(photo)).toBe(true);
  await load(b);
  expect(new CCSprite('y.jpg').getContentSize()).toEqual({ width: 200, height: 300 });
});

test('grey, 16-bit, palette and WebP images are read', async () => {
  const grey = () => sharp(png(5, 5, [90, 90, 90, 255])).removeAlpha();
  const { a } = await new Project({
    'art/a/grey.png': await grey().toColourspace('b-w').png().toBuffer(),
    'art/a/deep.png': await grey().toColourspace('rgb16').png().toBuffer(),
    'art/a/palette.png': await grey().png({ palette: true }).toBuffer(),
    'art/a/web.webp': await grey().webp({ lossless: true }).toBuffer(),
  }).bundles();
  const [[{ frames, image }]] = sheetsOf(a);
  const corners = [...frames.values()].map(({ rect }) => readPng(image).at(rect.x + 4, rect.y + 4));
  expect(corners).toEqual(Array.from({ length: 4 }, () => [90, 90, 90, 255]));
});

test('a frame is named by its path, whatever is in it', async () => {
  const names = ['deep/er/x.png', "it's a `${b}` #1 100%.png", '按钮.png', 'caf\u00e9.png', 'UPPER.PNG'];
  const files = names.map((name, index) => [`art/my menu/${name.normalize('NFD')}`, png(4 + index, 4)]);
  for (const pack of [true, false]) {
    const bundles = await new Project(Object.fromEntries(files), { overrides: { '**': { pack } } }).bundles();
    await load(bundles['my menu']);
    const widths = names.map((name) => CCSpriteFrameCache.get().spriteFrameByName(name)?.getOriginalSize().width);
    expect(widths).toEqual([4, 5, 6, 7, 8]);
  }
});
