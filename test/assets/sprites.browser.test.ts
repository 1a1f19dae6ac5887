import { CCScale9Sprite, CCSprite, CCSpriteFrameCache, CCTextureCache, loadAssets, unloadAssets } from 'cocopix';
import { describe, expect, test, vi } from 'vitest';
import { filesOf, plist, png, type Rgba } from '../fixtures/make.js';
import { failureOf } from './helpers.js';
import { BACKDROP, rows, usePictures } from './pictures.js';

const { stage, draw } = usePictures();

const NEIGHBOUR: Rgba = [255, 0, 255, 255];
/** The art is 5 by 7, each pixel different, at 2, 1 in an original of 12 by 10. */
const art = (x: number, y: number): Rgba => [20 + 40 * x, 250 - 20 * y, 0, 255];
const within = (x: number, y: number, width: number, height: number) => x >= 0 && y >= 0 && x < width && y < height;
const original = (x: number, y: number, outside = BACKDROP) =>
  within(x - 2, y - 1, 5, 7) ? art(x - 2, y - 1) : outside;

function loadArt() {
  const packing = { offset: [-1.5, 0.5], size: [12, 10] } as { offset: [number, number]; size: [number, number] };
  const image = png(20, 10, (x, y) => {
    if (within(x - 1, y - 1, 5, 7)) return art(x - 1, y - 1);
    return within(x - 9, y - 2, 7, 5) ? art(y - 2, 6 - (x - 9)) : NEIGHBOUR;
  });
  const sheet = plist({
    upright: { rect: [1, 1, 5, 7], ...packing },
    turned: { rect: [9, 2, 5, 7], rotated: true, ...packing },
    tight: { rect: [9, 2, 5, 7], rotated: true },
  });
  return loadAssets(
    filesOf({
      'art.plist': sheet,
      'art.png': image,
      'loose.png': png(5, 7, art),
      'padded.png': png(12, 10, (x, y) => original(x, y, [0, 0, 0, 0])),
    }),
  );
}

describe.each(['upright', 'turned'])('the %s, trimmed frame', (name) => {
  test.each([
    [false, false],
    [true, false],
    [false, true],
    [true, true],
  ])('draws as its original with flipX %s and flipY %s', async (flipX, flipY) => {
    await loadArt();
    const sprite = new CCSprite(name);
    sprite.setFlipX(flipX);
    sprite.setFlipY(flipY);
    expect(draw(sprite)).toEqual(rows(12, 10, (x, y) => original(flipX ? 11 - x : x, flipY ? 9 - y : y)));
  });
});

function panel(name: string, centre = { x: 2, y: 3, width: 1, height: 1 }) {
  const node = new CCScale9Sprite(name, null, centre);
  node.setContentSize(30, 20);
  return draw(node).join(' ').split(/[ ,]/).map(Number);
}

const largestDifference = (a: number[], b: number[]) => Math.max(...a.map((value, at) => Math.abs(value - b[at])));

test("a nine-slice from a rotated frame equals one from the loose image, and shows no neighbour's pixels", async () => {
  await loadArt();
  const found = panel('tight');
  expect(largestDifference(found, panel('loose.png'))).toBeLessThanOrEqual(1);
  expect(new Set(found.filter((_, at) => at % 3 === 2))).toEqual(new Set([0]));
});

test.each(['upright', 'turned'])(
  'a nine-slice from the %s, trimmed frame equals one from the loose image',
  async (name) => {
    await loadArt();
    const centre = { x: 4, y: 4, width: 1, height: 1 };
    expect(largestDifference(panel(name, centre), panel('padded.png', centre))).toBeLessThanOrEqual(1);
  },
);

test('a polygon frame leaves out the neighbour that reaches into its rectangle', async () => {
  const lists = { vertices: '0 0 8 0 0 8', verticesUV: '0 0 8 0 0 8', triangles: '0 1 2' };
  const more = Object.entries(lists)
    .map(([key, list]) => `<key>${key}</key><string>${list}</string>`)
    .join('');
  const shape = (x: number, y: number, outside: Rgba): Rgba =>
    x + y < 7 ? art(x % 5, y) : x + y > 7 ? outside : BACKDROP;
  await loadAssets(
    filesOf({
      'a.plist': plist({ wedge: { rect: [0, 0, 8, 8], more } }),
      'a.png': png(8, 8, (x, y) => shape(x, y, NEIGHBOUR)),
    }),
  );
  expect(draw(new CCSprite('wedge'))).toEqual(rows(8, 8, (x, y) => shape(x, y, BACKDROP)));
});

test.each([
  ['', 200],
  ['<key>premultiplyAlpha</key><true/>', 100],
])('half-clear pixels are multiplied by their alpha once, with metadata %j', async (metadata, red) => {
  const sheet = plist({ a: { rect: [0, 0, 1, 1] } }).replace('<key>metadata</key><dict>', `$&${metadata}`);
  await loadAssets(filesOf({ 'a.plist': sheet, 'a.png': png(1, 1, () => [red, 0, 0, 128]) }));
  expect(draw(new CCSprite('a'))).toEqual(['100,0,32']);
});

test.each<[string, () => unknown]>([
  ['unloadAssets', () => unloadAssets('art.plist')],
  ['removeSpriteFrames', () => CCSpriteFrameCache.get().removeSpriteFrames()],
  ['removeAllTextures', () => CCTextureCache.get().removeAllTextures()],
])('%s frees the GPU memory and never breaks a sprite on stage', async (_name, unload) => {
  await loadArt();
  const sprite = new CCSprite('turned');
  const before = draw(sprite);
  const deleted = vi.spyOn(WebGL2RenderingContext.prototype, 'deleteTexture');
  unload();
  expect(deleted).toHaveBeenCalledOnce();
  expect(draw(sprite)).toEqual(before);
  sprite.setFlipX(true);
  expect(draw(sprite)).toEqual(rows(12, 10, (x, y) => original(11 - x, y)));
});

test('textures outlive two losses of the WebGL context', async () => {
  await loadArt();
  const sprite = new CCSprite('turned');
  const { canvas } = stage.director;
  const context = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  const event = (name: string) =>
    new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve), { once: true }));
  draw(sprite);
  for (let loss = 0; loss < 2; loss++) {
    context.loseContext();
    await event('webglcontextlost');
    context.restoreContext();
    await event('webglcontextrestored');
    expect(draw(sprite)).toEqual(rows(12, 10, original));
  }
});

test.each(['image/jpeg', 'image/webp', 'image/png'])('a nameless %s blob is told by its content', async (type) => {
  const canvas = new OffscreenCanvas(6, 4);
  canvas.getContext('2d')!.fillRect(0, 0, 6, 4);
  await loadAssets({ name: 'photo', url: await canvas.convertToBlob({ type }) });
  expect(draw(new CCSprite('photo'))).toEqual(rows(6, 4, () => [0, 0, 0, 255]));
});

test('an SVG loads at the size of its view box', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0h2v2H0z" fill="red"/></svg>';
  await loadAssets(filesOf({ 'flag.svg': svg }));
  expect(draw(new CCSprite('flag.svg'))).toEqual(rows(4, 2, (x) => (x < 2 ? [255, 0, 0, 255] : BACKDROP)));
});

test('an image with damaged pixels is refused', async () => {
  const error = await failureOf(loadAssets(filesOf({ 'a.png': png(8, 8).fill(7, 41, 60) })));
  expect(error).toMatchObject({ code: 'bad-image', url: 'a.png' });
});
