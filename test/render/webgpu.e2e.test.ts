import { expect, test } from 'vitest';
import { WEBGPU_FLAGS } from '../../scripts/browser.mjs';
import { usePages } from '../support/page.js';

declare const cc, pixi, game, start, support;

const pages = usePages(WEBGPU_FLAGS);

/** Draws every kind of node in a hosting application, changes some, and gives the pixels of each frame. */
async function picturesWith(preference) {
  const page = await pages.open();
  await page.evaluate("import('/test/nodes/support.ts').then((module) => void (globalThis.support = module))");
  return page.evaluate(async (wanted) => {
    const app = new pixi.Application();
    await app.init({ width: 480, height: 320, preference: wanted, autoStart: false });
    document.body.append(app.canvas);
    await start({ app, autoStart: false });
    const { loadFieldFont, loadPictures, put, sheetOf } = support;
    await Promise.all([loadPictures(), loadFieldFont('msdf')]);
    const { scene, director } = game;
    scene.addChild(sheetOf([40, 40, 40]), -1);
    // The two differ on an edge that runs through the middles of pixels, so the sizes here are whole.
    put(scene, cc.CCScale9Sprite.create('GJ_button_01.png'), 300, 30).setContentSize(80, 40);
    put(scene, cc.CCLabelBMFont.create('OO', 'msdf.fnt'), 10, 200).setScale(5);
    put(scene, new cc.CCSprite('turned'), 220, 150).setBlendMode('add');
    const clip = put(scene, cc.CCClippingNode.create(new cc.CCSprite('disc.png')), 400, 250);
    clip.setAlphaThreshold(0.5);
    put(clip, sheetOf([255, 0, 0], 100), -50, -50);
    const dots = Array.from({ length: 1000 }, (_, i) =>
      put(scene, sheetOf([0, 0, 255], 2), (i % 100) * 4, Math.floor(i / 100)),
    );
    const copy = new OffscreenCanvas(480, 320).getContext('2d', { willReadFrequently: true })!;
    const draw = () => {
      director.step(0);
      app.render();
      copy.drawImage(app.canvas, 0, 0);
      return Array.from(copy.getImageData(0, 0, 480, 320).data);
    };
    const first = draw();
    for (const dot of [dots[0], dots[999]]) dot.setScale(20);
    const second = draw();
    // The buffer has to grow for these.
    for (let i = 0; i < 1000; i++) put(scene, sheetOf([255, 0, 0], 2), (i % 100) * 4, 100 + Math.floor(i / 100));
    return { name: app.renderer.name, pictures: [first, second, draw()] };
  }, preference);
}

test('WebGPU draws what WebGL does: packed nodes, distance fields, blending, stencils and partial uploads', async ({
  skip,
}) => {
  const hasAdapter = await (await pages.open()).evaluate('navigator.gpu?.requestAdapter().then(Boolean)');
  skip(!hasAdapter, 'This Chromium offers no WebGPU adapter.');
  const [gl, gpu] = [await picturesWith('webgl'), await picturesWith('webgpu')];
  expect([gl.name, gpu.name]).toEqual(['webgl', 'webgpu']);
  const differences = (a, b) => a.filter((value, i) => Math.abs(value - b[i]) > 8).length;
  expect(differences(gl.pictures[0], gl.pictures[1])).toBeGreaterThan(2000);
  expect(gl.pictures.map((picture, i) => differences(picture, gpu.pictures[i]))).toEqual([0, 0, 0]);
});
