import * as cc from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import * as pixi from 'pixi.js';

/** A director whose scene has a red backdrop, a label, and a 40-point button at (100, 50) that counts its taps. */
async function start(options = {}) {
  const director = await cc.CCDirector.create(options);
  await loadDefaultSkin();
  const scene = cc.CCScene.create();
  const button = cc.Button.create(cc.CCLayerColor.create(cc.ccc3(0, 255, 0), 40, 40), () => game.taps++);
  button.setPosition(100, 50);
  if (!('app' in options)) scene.addChild(cc.CCLayerColor.create(cc.ccc3(255, 0, 0)));
  scene.addChild(button);
  scene.addChildAtPosition(cc.CCLabelBMFont.create('Hi Ж', 'bigFont.fnt'), 'center');
  director.runWithScene(scene);
  director.step(0);
  const game = { director, scene, button, taps: 0 };
  Object.assign(globalThis, { game });
}

async function passFrames(count = 3) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

Object.assign(globalThis, { cc, pixi, loadDefaultSkin, start, passFrames });
