import {
  CCAnimationCache,
  CCLabelBMFont,
  CCScale9Sprite,
  CCSprite,
  CCTextureCache,
  loadAssets,
  TiledSprite,
} from 'cocopix';
import { ImageSource, Rectangle, Spritesheet, Texture } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { filesOf, fnt, ninePatch, plist, png, type Rgba } from '../fixtures/make.js';
import { failureOf } from './helpers.js';
import { BACKDROP, rows, usePictures } from './pictures.js';

const { stage, draw } = usePictures();

const NEIGHBOUR: Rgba = [255, 0, 255, 255];
/** The art is 5 by 3, each pixel different, at 2, 1 in an original of 8 by 4. */
const art = (x: number, y: number): Rgba => [20 + 40 * x, 250 - 60 * y, 0, 255];
const within = (x: number, y: number, width: number, height: number) => x >= 0 && y >= 0 && x < width && y < height;
const original = (x: number, y: number) => (within(x - 2, y - 1, 5, 3) ? art(x - 2, y - 1) : BACKDROP);
const ORIGINAL = rows(8, 4, original);

/** An image with the art at 3, 2, turned anticlockwise by some degrees. */
function packed(degrees: number) {
  return png(12, 10, (column, row) => {
    const [x, y] = [column - 3, row - 2];
    const [from, down] = { 0: [x, y], 90: [4 - y, x], 180: [4 - x, 2 - y], 270: [y, 2 - x] }[degrees]!;
    return within(from, down, 5, 3) ? art(from, down) : NEIGHBOUR;
  });
}

async function pixiImage(degrees: number) {
  const resource = await createImageBitmap(new Blob([packed(degrees)]));
  return new ImageSource({ resource, label: 'art/game.png' });
}

describe.each([0, 90, 180, 270])('a region of an atlas that is turned by %i degrees', (degrees) => {
  const atlas = `ui.png\nsize:12,10\nart\nbounds:3,2,5,3\noffsets:2,0,8,4\nrotate:${degrees}\n`;
  const load = (more = {}) => loadAssets(filesOf({ ...more, 'ui.atlas': atlas, 'ui.png': packed(degrees) }));

  test('draws upright as a sprite, flipped, in part and tiled', async () => {
    await load();
    const sprite = new CCSprite('art');
    expect(draw(sprite)).toEqual(ORIGINAL);
    sprite.setFlipX(true);
    expect(draw(sprite)).toEqual(rows(8, 4, (x, y) => original(7 - x, y)));
    const part = new CCSprite('art', { x: 1, y: 2, width: 4, height: 2 });
    expect(draw(part)).toEqual(rows(4, 2, (x, y) => original(x + 1, y + 2)));
    expect(draw(new TiledSprite('art', { width: 16, height: 4 }))).toEqual(rows(16, 4, (x, y) => original(x % 8, y)));
  });

  test('draws upright as a nine-slice', async () => {
    await load();
    expect(draw(new CCScale9Sprite('art', null, { x: 3, y: 2, width: 2, height: 1 }))).toEqual(ORIGINAL);
  });

  test("serves as a font's page, less what was trimmed away", async () => {
    await load({ 'title.fnt': fnt('art.png').replace(/kerning.*/, '') });
    expect(draw(new CCLabelBMFont('AV', 'title.fnt'))).toEqual(ORIGINAL);
  });

  test('draws the same from a PixiJS texture', async () => {
    const texture = new Texture({
      source: await pixiImage(degrees),
      frame: degrees % 180 ? new Rectangle(3, 2, 3, 5) : new Rectangle(3, 2, 5, 3),
      orig: new Rectangle(0, 0, 8, 4),
      trim: new Rectangle(2, 1, 5, 3),
      rotate: ((360 - degrees) % 360) / 45,
    });
    expect(draw(new CCSprite(texture))).toEqual(ORIGINAL);
  });
});

test('a rotated frame of Starling XML lies clockwise', async () => {
  const place = 'x="3" y="2" width="3" height="5" frameX="-2" frameY="-1" frameWidth="8" frameHeight="4"';
  const xml = `<TextureAtlas imagePath="sheet.png"><SubTexture name="art" rotated="true" ${place}/></TextureAtlas>`;
  await loadAssets(filesOf({ 'ui.xml': xml, 'ui.png': packed(270) }));
  expect(draw(new CCSprite('art'))).toEqual(ORIGINAL);
});

test('a nine-patch shows no guides, and stretches where they are', async () => {
  await loadAssets(filesOf({ 'a.9.png': ninePatch(5, 3, { across: [1], down: [1] }, art) }), { smooth: false });
  expect(draw(new CCSprite('a.9.png'))).toEqual(rows(5, 3, art));
  const panel = new CCScale9Sprite('a.9.png');
  panel.setContentSize(9, 6);
  expect(draw(panel)).toEqual(rows(9, 6, (x, y) => art(x > 5 ? x - 4 : Math.min(x, 1), y > 4 ? 2 : Math.min(y, 1))));
});

test.each([
  '<svg xmlns="http://www.w3.org/2000/svg" width="3pt" height="1.5pt"><rect width="1.25" height="2" fill="red"/></svg>',
  '<?xml version="1.0" encoding="UTF-16"?><svg viewBox="0 0 8 4" width="4"><rect width="2.5" height="4" fill="red"/></svg>',
])('an SVG has an edge that is sharp to a quarter of a point in high quality', async (svg) => {
  await loadAssets(filesOf({ 'a.svg': svg }), { quality: 'high' });
  const sprite = new CCSprite('a.svg');
  const holder = new CCSprite();
  sprite.set({ anchorPoint: { x: 0, y: 0 }, scale: 4 });
  holder.addChild(sprite);
  holder.setContentSize(16, 8);
  expect(draw(holder)).toEqual(rows(16, 8, (x) => (x < 5 ? [255, 0, 0, 255] : BACKDROP)));
});

test('a broken SVG is called damaged', async () => {
  const error = await failureOf(loadAssets(filesOf({ 'a.svg': '<svg width="4" height="4"><g></svg>' })));
  expect(error).toMatchObject({ code: 'bad-image', url: 'a.svg' });
});

describe('what PixiJS has loaded', () => {
  const record = {
    frame: { x: 3, y: 2, w: 5, h: 3 },
    rotated: true,
    sourceSize: { w: 8, h: 4 },
    spriteSourceSize: { x: 2, y: 1, w: 5, h: 3 },
    anchor: { x: 0.25, y: 1 },
    borders: { left: 3, top: 2, right: 2, bottom: 1 },
  };
  const data = { frames: { art: record }, animations: { idle: ['art'] }, meta: { scale: 1 } };
  const makeSheet = async () => new Spritesheet(new Texture({ source: await pixiImage(270) }), data);

  test('is a source of frames, with anchors, borders and animations, and is never unloaded', async () => {
    const sheet = await makeSheet();
    await sheet.parse();
    const heard: string[] = [];
    sheet.textureSource.on('unload', () => heard.push('unload')).on('destroy', () => heard.push('destroy'));
    const loaded = await loadAssets(sheet);
    const sprite = new CCSprite('art');
    expect(sprite.getAnchorPoint()).toEqual({ x: 0.25, y: 0 });
    expect(new CCScale9Sprite(sheet.textures.art).getCapInsets()).toEqual({ x: 3, y: 2, width: 3, height: 1 });
    expect(CCAnimationCache.get().animationByName('game/idle')).not.toBeNull();
    expect(draw(sprite)).toEqual(ORIGINAL);
    loaded.unload();
    expect(() => new CCSprite('art')).toThrow('No sprite frame');
    await loadAssets([sheet, new Texture({ source: sheet.textureSource })]);
    CCTextureCache.get().removeAllTextures();
    stage.director.destroy();
    expect(heard).toEqual([]);
  });

  test("is found by its label, and can be a sheet's image", async () => {
    const whole = new Texture({ source: await pixiImage(0) });
    const part = new Texture({ source: whole.source, frame: new Rectangle(3, 2, 5, 3), label: 'part' });
    await loadAssets([whole, part, { url: new Blob([plist({ cut: { rect: [3, 2, 5, 3] } })]), images: whole }]);
    expect(CCSprite.create('game.png')?.getTexture()?.pixiTexture.source).toBe(whole.source);
    for (const name of ['part', 'cut']) expect(draw(new CCSprite(name))).toEqual(rows(5, 3, art));
  });

  test('is refused with the cause if it cannot be shown', async () => {
    const sheet = await makeSheet();
    expect((await failureOf(loadAssets(sheet))).message).toContain('parse()');
    expect((await failureOf(loadAssets(new Texture()))).message).toContain('needs a label');
    expect(() => new CCSprite(new Texture({ source: sheet.textureSource, rotate: 12 }))).toThrow('"rotate" of 12');
    const { art: texture } = await sheet.parse();
    sheet.destroy(true);
    expect(() => new CCSprite(texture)).toThrow('destroyed');
    expect((await failureOf(loadAssets(sheet))).message).toContain('destroyed');
  });
});
