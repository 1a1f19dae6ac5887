import UPNG from 'upng-js';
import { expect, test } from 'vitest';
import { WEBGPU_FLAGS } from '../../scripts/browser.mjs';
import { usePages } from '../support/page.js';

declare const cc, pixi, app;

const pages = usePages(WEBGPU_FLAGS);

const whiteImage = (width, height) =>
  Buffer.from(UPNG.encode([new Uint8Array(width * height * 4).fill(255).buffer], width, height, 0));

test.each(['webgl', 'webgpu'])(
  "above a %s game, an image beyond the GPU's limit gives way to a smaller one",
  async (preference) => {
    const page = await pages.open();
    const limit = await page.evaluate(async (wanted) => {
      const made = new pixi.Application();
      await made.init({ width: 64, height: 64, preference: [wanted], autoStart: false });
      Object.assign(globalThis, { app: made });
      const { gl, gpu } = app.renderer;
      return gl ? gl.getParameter(gl.MAX_TEXTURE_SIZE) : gpu.device.limits.maxTextureDimension2D;
    }, preference);
    await page.route('**/wide-uhd.png', (route) => route.fulfill({ body: whiteImage(limit + 208, 16) }));
    await page.route('**/wide-hd.png', (route) => route.fulfill({ body: whiteImage(limit / 2 + 104, 8) }));
    const pixel = await page.evaluate(async () => {
      const director = await cc.CCDirector.create({ app, quality: 'high', autoStart: false });
      await cc.loadAssets('wide.png');
      const scene = cc.CCScene.create();
      const sprite = new cc.CCSprite('wide.png');
      sprite.setScaleY(50);
      scene.addChildAtPosition(sprite, 'center');
      director.runWithScene(scene);
      director.step(0);
      app.render();
      const context = new OffscreenCanvas(1, 1).getContext('2d')!;
      context.drawImage(app.canvas, -32, -32);
      return context.getImageData(0, 0, 1, 1).data.join();
    });
    expect(pixel).toBe('255,255,255,255');
  },
);
