// Each way in which pixels reach the GPU has its own handling of alpha, and WebGL and WebGPU convert it differently.
import { ccc4, CCLabelBMFont, CCLayerColor, CCLayerGradient, CCSprite, loadAssets } from 'cocopix';
import { expect, test } from 'vitest';
import { filesOf, fnt, plist, png } from '../fixtures/make.js';
import { redraw, usePixels } from '../nodes/pixels.js';
import { put } from '../nodes/support.js';

const stage = usePixels();

const FAINT = [255, 255, 255, 64] as const;
const image = (pixel) => png(8, 4, () => pixel);

test.each(
  Object.entries({
    async 'a PNG'() {
      await loadAssets(filesOf({ 'a.png': image(FAINT) }));
      return new CCSprite('a.png');
    },
    async 'a mipmap'() {
      await loadAssets(filesOf({ 'a.png': png(32, 32, () => FAINT) }), { mipmaps: true });
      const sprite = new CCSprite('a.png');
      sprite.setScale(1 / 8);
      return sprite;
    },
    async 'an SVG'() {
      const square = '<rect width="8" height="8" fill="#fff" fill-opacity=".251"/>';
      await loadAssets(
        filesOf({ 'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8">${square}</svg>` }),
      );
      return new CCSprite('a.svg');
    },
    async 'a premultiplied sheet'() {
      const flag = '<key>premultiplyAlpha</key><true/><key>textureFileName';
      const sheet = plist({ frame: { rect: [0, 0, 4, 4] } }, 'a.png').replace('<key>textureFileName', flag);
      await loadAssets(filesOf({ 'a.plist': sheet, 'a.png': image([64, 64, 64, 64]) }));
      return new CCSprite('frame');
    },
    async 'a font'() {
      await loadAssets(filesOf({ 'a.fnt': fnt('a.png'), 'a.png': image(FAINT) }));
      return CCLabelBMFont.create('A', 'a.fnt');
    },
    async 'a font of grey on black'() {
      await loadAssets(filesOf({ 'a.fnt': fnt('a.png'), 'a.png': image([64, 64, 64, 255]) }));
      return CCLabelBMFont.create('A', 'a.fnt');
    },
    'a colour': () => CCLayerColor.create(ccc4(...FAINT)),
    'a gradient': () => CCLayerGradient.create(ccc4(...FAINT), ccc4(...FAINT)),
  }),
)('white at alpha 64 over black is 64: %s', async (_name, make) => {
  put(stage.scene, await make());
  expect(redraw(stage).xy(1, 1)).toEqual([64, 64, 64]);
});
