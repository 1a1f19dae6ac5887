import {
  CCClippingRectangleNode,
  ccc3,
  CCLayerColor,
  CCNode,
  CCSprite,
  CCSpriteBatchNode,
  CCSpriteFrame,
  loadAssets,
  TiledSprite,
} from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { hugging } from './hugging.js';
import { filesOf, plist, png } from '../fixtures/make.js';
import { IS_WEBGPU } from '../support/host.js';
import { redraw, shot, usePixels } from './pixels.js';
import { BLUE, GREEN, loadPictures, opaque, put, RED, sheetOf } from './support.js';

const stage = usePixels();

const outline = (vertices: string, uvs: string, triangles: string) =>
  Object.entries({ vertices, verticesUV: uvs, triangles })
    .map(([key, value]) => `<key>${key}</key><string>${value}</string>`)
    .join('');

/** Green frames that red touches on every side. */
function loadGreens(suffix = '', options = {}) {
  const frames = {
    plain: { rect: [13, 7, 37, 29] },
    rotated: { rect: [13, 7, 29, 37], rotated: true },
    polygon: { rect: [13, 7, 37, 29], more: outline('0 0 37 0 37 29 0 29', '13 7 50 7 50 36 13 36', '0 1 3 1 2 3') },
    texel: { rect: [20, 20, 1, 1] },
  } as Parameters<typeof plist>[0];
  const image = png(75, 53, (x, y) => opaque(x >= 13 && x < 50 && y >= 7 && y < 36 ? GREEN : RED));
  const name = `greens${suffix}`;
  return loadAssets(filesOf({ [`${name}.png`]: image, [`${name}.plist`]: plist(frames, `${name}.png`) }), options);
}

function only<T extends CCNode>(node: T, x = 0, y = 0): T {
  stage.scene.removeAllChildren();
  return put(stage.scene, node, x, y);
}

test('it shows what a clipped grid of sprites shows, for loose, trimmed, turned and polygon frames', async () => {
  await loadPictures();
  const more = outline('4 6 44 6 44 26 4 26', '2 2 42 2 42 22 2 22', '0 1 3 1 2 3');
  const frames = plist({ cut: { rect: [2, 2, 40, 20], offset: [-6, 4], size: [60, 40], more } }, 'cut.png');
  await loadAssets(filesOf({ 'cut.plist': frames, 'cut.png': png(44, 24, (x, y) => [5 * x, 10 * y, 200, 255]) }));
  const [offset, side] = [fc.integer({ min: -150, max: 150 }), fc.integer({ min: 1, max: 150 })];
  const names = fc.constantFrom('loose.png', 'trimmed', 'turned', 'cut');
  const scale = fc.constantFrom(0.5, 1, 2);
  fc.assert(
    fc.property(names, offset, offset, side, side, scale, (name, x, y, width, height, zoom) => {
      const tiled = only(new TiledSprite(name, { width, height }), 7, 5);
      tiled.setTileOffset(x, y);
      tiled.setTileScale(zoom);
      const picture = shot(stage);
      const clip = only(new CCClippingRectangleNode({ width, height }), 7, 5);
      for (let column = -6; column < 11; column++) {
        for (let row = -9; row < 16; row++) {
          put(clip, new CCSprite(name), x + 60 * zoom * column, y + 40 * zoom * row).setScale(zoom);
        }
      }
      expect(shot(stage).differences(picture)).toBe(0);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ['smooth', '', {}],
  ['pixel art', '', { smooth: false }],
  ['mipmapped', '', { mipmaps: true }],
  ['of high quality', '-uhd', {}],
])('a sheet that is %s has no seam and no bleeding at any offset, scale and angle', async (_, suffix, options) => {
  await loadGreens(suffix, options);
  const number = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
  const names = fc.constantFrom('plain', 'rotated', 'polygon', 'texel');
  const [offset, scale] = [number(-99, 99), number(0.4, 5)];
  fc.assert(
    fc.property(names, offset, offset, scale, scale, number(0, 360), (name, x, y, scaleX, scaleY, angle) => {
      const tiled = only(new TiledSprite(name, { width: 270, height: 270 }), 100, 80);
      tiled.set({ anchorPoint: { x: 0.5, y: 0.5 }, rotation: angle, tileOffset: { x, y } });
      tiled.setTileScale(scaleX, scaleY);
      // A gap would be black, an overlap brighter and a neighbour red.
      tiled.setOpacity(128);
      expect(shot(stage).count((r, g) => r > 1 || Math.abs(g - 128) > 2)).toBe(0);
    }),
    { seed: 2, numRuns: 30 },
  );
});

test('a part of the default skin, whose sprites smooth across their edges, shows no neighbour either', async () => {
  await loadDefaultSkin();
  const icon = new CCSprite('GJ_infoIcon_001.png');
  const [texture, rect] = [icon.getTexture()!, icon.getTextureRect()];
  for (let x = 0; x < 8; x++) {
    const texel = new CCSpriteFrame(texture, {
      x: Math.round(rect.x) + x,
      y: Math.round(rect.y) + 10,
      width: 1,
      height: 1,
    });
    only(new TiledSprite(texel, { width: 200, height: 160 }));
    const { xy } = shot(stage);
    expect([xy(1, 1), xy(198, 158)]).toEqual([xy(100, 80), xy(100, 80)]);
  }
});

test('a huge offset is exact, and scrolling from it loses no step', async () => {
  await loadPictures();
  const tiled = only(new TiledSprite('turned', { width: 200, height: 160 }));
  tiled.setTileOffset(3, 0);
  const near = shot(stage);
  tiled.setTileOffset(60 * 2 ** 60, -40 * 2 ** 70);
  expect(shot(stage).differences(near)).toBeGreaterThan(0);
  tiled.setScrollSpeed(4, 0);
  stage.step(0);
  stage.step(0.25, 3);
  expect(redraw(stage).differences(near)).toBe(0);
});

test('a picture of one texel covers any area', async () => {
  await loadGreens();
  only(new TiledSprite('texel', { width: 5000, height: 5000 }));
  expect(shot(stage).count((r, g) => r === 0 && g === 255)).toBe(200 * 160);
});

test('when a layout takes it past the limit, it warns and draws nothing', async () => {
  await loadGreens();
  const tiled = only(new TiledSprite('plain'));
  tiled.addChild(new CCNode().set({ contentSize: { width: 1e7, height: 1e7 } }));
  hugging(tiled);
  expect(shot(stage).box()).toBeNull();
  expect(stage.takeWarnings()).toEqual([expect.stringMatching(/TiledSprite.*limit is 65536/)]);
});

test.skipIf(IS_WEBGPU)('it shares one draw call with the sprites around it, and so does a batch node', async () => {
  await loadPictures();
  only(new CCSprite('disc.png'));
  put(stage.scene, new TiledSprite('turned', { width: 200, height: 160 }));
  put(put(stage.scene, CCSpriteBatchNode.create('sheet.png')), new CCSprite('trimmed'));
  const calls = vi.spyOn(WebGL2RenderingContext.prototype, 'drawElements');
  shot(stage);
  expect(calls).toHaveBeenCalledTimes(1);
});

test("a batch node's blend mode reaches its descendants", async () => {
  await loadPictures();
  only(sheetOf(RED));
  const batch = put(stage.scene, CCSpriteBatchNode.create('sheet.png'));
  put(put(batch, new CCNode()), CCLayerColor.create(ccc3(0, 0, 255), 20, 20));
  batch.setBlendMode('add');
  expect(shot(stage).xy(5, 5)).toEqual([255, 0, 255]);
  batch.setBlendMode('normal');
  expect(shot(stage).xy(5, 5)).toEqual(BLUE);
});
