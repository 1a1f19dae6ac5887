// A game sets PixiJS up for its own art. None of that may change the pixels of the UI above it.
import {
  ccc3,
  CCClippingNode,
  CCDirector,
  CCDrawNode,
  CCLabelBMFont,
  CCLayerGradient,
  ccp,
  CCScale9Sprite,
  CCScene,
  CCSprite,
  CCTransitionCrossFade,
  unloadAssets,
} from 'cocopix';
import { type ApplicationOptions, TextureSource, TextureStyle } from 'pixi.js';
import { expect, onTestFinished, test } from 'vitest';
import { redraw, shot, usePixels } from '../nodes/pixels.js';
import { loadFieldFont, loadFont, loadPictures, put, RED, sheetOf } from '../nodes/support.js';
import { closeHost, host, openHost } from '../support/host.js';

const stage = usePixels({ hosted: {} });

/** Draws every kind of node, off whole pixels, with a new director: on its own canvas, or above such an application. */
async function pictureWith(options?: Partial<ApplicationOptions>) {
  stage.director.destroy();
  closeHost();
  const { parent, designSize } = stage.options;
  const place = options ? { app: await openHost(parent, options) } : { parent };
  stage.director = await CCDirector.create({ ...place, designSize, autoStart: false });
  const scene = (stage.scene = CCScene.create());
  stage.director.runWithScene(scene);
  await Promise.all([loadPictures(), loadFont(), loadFieldFont('msdf')]);
  put(scene, new CCSprite('turned'), 0.25, 0.25).setScale(1.5);
  expect(put(scene, new CCSprite('trimmed'), 90.25, 0.25).view).toBeDefined();
  put(scene, new CCSprite('disc.png'), 150.5, 5.5);
  put(scene, new CCScale9Sprite('trimmed'), 0.5, 60.5).setContentSize(71, 45);
  put(scene, CCLabelBMFont.create('abc', 'test.fnt'), 80.25, 60);
  put(scene, CCLabelBMFont.create('O', 'msdf.fnt'), 120, 50).setScale(4);
  put(scene, CCLayerGradient.create(ccc3(255, 0, 0), ccc3(0, 0, 255)), 0, 120).setContentSize(40, 40);
  put(scene, CCDrawNode.create()).drawDot(ccp(70, 135), 15, ccc3(0, 255, 0));
  const clip = put(scene, CCClippingNode.create(new CCSprite('disc.png')), 130, 135);
  clip.setAlphaThreshold(0.5);
  put(clip, sheetOf(RED, 100), -50, -50);
  return redraw(stage);
}

test.each<[string, Partial<ApplicationOptions>]>([
  ['has the default options', {}],
  ['rounds its own sprites to pixels', { roundPixels: true }],
  ['uses WebGL 1', { preference: ['webgl'], preferWebGLVersion: 1 }],
])('above an application that %s, the pixels are those of our own canvas', async (_name, options) => {
  const own = await pictureWith();
  expect(own.area()).toBeGreaterThan(5000);
  expect((await pictureWith(options)).differences(own)).toBe(0);
});

test("PixiJS's defaults for new textures do not reach ours", async () => {
  const own = await pictureWith();
  const [style, source] = [TextureStyle.defaultOptions, TextureSource.defaultOptions];
  onTestFinished(() => {
    TextureStyle.defaultOptions = style;
    TextureSource.defaultOptions = source;
  });
  TextureStyle.defaultOptions = { ...style, scaleMode: 'nearest', addressMode: 'repeat' };
  TextureSource.defaultOptions = { ...source, autoGenerateMipmaps: true };
  expect((await pictureWith({})).differences(own)).toBe(0);
});

test('the picture is whole after PixiJS has collected idle buffers and textures', async () => {
  const before = await pictureWith({});
  const { gc } = host.app!.renderer;
  gc.maxUnusedTime = -1;
  gc.run();
  expect(redraw(stage).differences(before)).toBe(0);
});

test('an image that is unloaded while it is shown is uploaded again, and is collected once nothing shows it', async () => {
  await loadPictures();
  const source = new WeakRef(
    put(stage.scene, new CCSprite('disc.png')).displayFrame()!.getTexture().pixiTexture.source,
  );
  const before = shot(stage);
  unloadAssets('disc.png');
  expect(shot(stage).differences(before)).toBe(0);
  stage.scene.removeAllChildren();
  put(stage.scene, new CCSprite('loose.png'));
  source.deref()!.unload();
  shot(stage);
  await expect.poll(() => (globalThis.gc!(), source.deref() === undefined), { timeout: 20_000 }).toBe(true);
});

test('a cross-fade shows the old scene, and ends without a warning from PixiJS', async () => {
  await loadPictures();
  put(stage.scene, new CCSprite('disc.png'));
  shot(stage);
  const next = CCScene.create();
  put(next, sheetOf(RED, 10), 100, 100);
  stage.director.replaceScene(CCTransitionCrossFade.create(1, next));
  stage.step(0.25, 2);
  expect(shot(stage).xy(20, 20)[1]).toBeGreaterThan(50);
  stage.step(1, 2);
  expect([shot(stage).box(), stage.takeWarnings()]).toEqual([[100, 100, 10, 10], []]);
});
