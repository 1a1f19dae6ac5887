import {
  ccc3,
  CCClippingNode,
  CCClippingRectangleNode,
  CCDirector,
  CCDrawNode,
  CCLabelBMFont,
  CCLabelTTF,
  CCLayerGradient,
  ccp,
  CCPixiNode,
  CCProgressTimer,
  CCScale9Sprite,
  CCScene,
  CCSprite,
} from 'cocopix';
import { Graphics } from 'pixi.js';
import { expect, test } from 'vitest';
import { nextFrame } from '../support/browser.js';
import { redraw, shot, usePixels } from './pixels.js';
import { loadFieldFont, loadFont, loadPictures, put, RED, sheetOf } from './support.js';

const stage = usePixels();

/** One node of each kind, each in a cell of its own. */
async function fillScene() {
  await Promise.all([loadPictures(), loadFont(), loadFieldFont('msdf')]);
  const gradient = CCLayerGradient.create(ccc3(255, 0, 0), ccc3(0, 0, 255));
  gradient.setContentSize(40, 40);
  const shapes = CCDrawNode.create();
  shapes.drawDot(ccp(20, 20), 15, ccc3(0, 255, 0));
  const timer = CCProgressTimer.create('disc.png');
  timer.setPercentage(70);
  const clip = CCClippingNode.create(new CCSprite('disc.png'));
  clip.setAlphaThreshold(0.5);
  clip.setInverted(true);
  put(clip, sheetOf(RED));
  const box = CCClippingRectangleNode.create({ width: 40, height: 40 });
  put(box, clip);
  const nodes = [
    gradient,
    shapes,
    timer,
    box,
    new CCSprite('turned'),
    CCScale9Sprite.create('disc.png'),
    CCLabelBMFont.create('AЖ', 'test.fnt'),
    CCLabelBMFont.create('OO', 'msdf.fnt'),
    CCLabelTTF.create('Hi', 'serif', 30),
    CCPixiNode.create(new Graphics().rect(0, 0, 30, 30).fill(0xffff00)),
  ];
  nodes.forEach((node, i) => put(stage.scene, node, (i % 4) * 50, Math.floor(i / 4) * 50));
  const picture = shot(stage);
  const isLit = (i) =>
    Array.from({ length: 1600 }).some((_, at) =>
      picture.xy((i % 4) * 50 + (at % 40), Math.floor(i / 4) * 50 + Math.floor(at / 40)).includes(255),
    );
  expect(nodes.filter((_, i) => i > 0 && !isLit(i)).map(String)).toEqual([]);
  return picture;
}

test('still nodes ask for no draw', async () => {
  await fillScene();
  const { draws } = stage.director.$engine;
  stage.step(0.1, 5);
  expect(stage.director.$engine.draws).toBe(draws);
});

test('every node is the same after each of two lost contexts', async () => {
  const before = await fillScene();
  const { canvas } = stage.director;
  const context = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  const event = (name) => new Promise((resolve) => canvas.addEventListener(name, resolve, { once: true }));
  for (let round = 0; round < 2; round++) {
    context.loseContext();
    await event('webglcontextlost');
    await nextFrame();
    context.restoreContext();
    await event('webglcontextrestored');
    expect(redraw(stage).differences(before)).toBe(0);
  }
});

test('every node is the same under a second director', async () => {
  const before = await fillScene();
  stage.director.destroy();
  stage.director = await CCDirector.create({ ...stage.options, autoStart: false });
  stage.director.runWithScene((stage.scene = CCScene.create()));
  expect((await fillScene()).differences(before)).toBe(0);
});

test('every node is the same after a scene has covered it', async () => {
  const before = await fillScene();
  stage.director.pushScene(CCScene.create());
  stage.step(0);
  expect(stage.director.$engine.stage.beforeDraw.size).toBe(0);
  stage.director.popScene();
  expect(shot(stage).differences(before)).toBe(0);
});
