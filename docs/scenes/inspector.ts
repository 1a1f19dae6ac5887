import { Button, CCDirector, CCLabelBMFont, CCScale9Sprite, CCScene, ccc3, Slider } from 'cocopix';
import { openInspector } from 'cocopix/devtools';
import { loadDefaultSkin } from 'cocopix/skin';

const parent = document.body.appendChild(document.createElement('div'));
Object.assign(parent.style, { position: 'fixed', inset: '0 0 0 200px' });
const director = await CCDirector.create({
  parent,
  designSize: { width: 475, height: 400 },
  backgroundColor: ccc3(36, 92, 200),
  autoStart: false,
});
await loadDefaultSkin();

const scene = CCScene.create();
const panel = CCScale9Sprite.create('GJ_square01.png');
panel.setID('settings');
panel.setContentSize(240, 220);
panel.setPosition(135, 200);
scene.addChild(panel);
const title = CCLabelBMFont.create('Sky Steps', 'bigFont.fnt');
title.setRotation(-8);
title.setSkewX(12);
const parts = { title, volume: Slider.create(), play: Button.create('Play', () => {}) };
Object.entries(parts).forEach(([id, node], i) => {
  node.setID(id);
  node.setPosition(120, 160 - 58 * i);
  panel.addChild(node);
});
director.runWithScene(scene);
director.step(0);

openInspector();
const root = document.querySelector('cocopix-inspector')!.shadowRoot!;
const { x, y } = director.convertToUI(title.convertToWorldSpaceAR({ x: 0, y: 0 }));
root.querySelector<HTMLElement>('[aria-label=Pick]')!.click();
root.querySelector('.overlay')!.dispatchEvent(new MouseEvent('click', { clientX: x, clientY: y }));
root.querySelector<HTMLElement>('[aria-label=Pick]')!.blur();
director.startAnimation();
await new Promise((resolve) => setTimeout(resolve, 1500));
