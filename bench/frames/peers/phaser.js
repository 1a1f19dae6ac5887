import Phaser from 'phaser';
import { BUTTON, CAPTION_Y, DT, expose, GROUPS, presses, SIDE, textOf, xOf, yOf } from '../page.js';

// Phaser's tweens read the wall clock, so that is stepped by hand as well.
let now = Date.now();
Date.now = () => now;

const scene = await new Promise((resolve) => {
  function preload() {
    this.load.image('dot', 'dot.png').image('panel', 'panel.png').bitmapFont('font', 'font.png', 'font.fnt');
  }
  function create() {
    resolve(this);
  }
  // The other two draw without multisampling.
  const quiet = { banner: false, audio: { noAudio: true }, antialiasGL: false };
  new Phaser.Game({ type: Phaser.WEBGL, width: SIDE, height: SIDE, ...quiet, scene: { preload, create } });
});
const { game } = scene;
game.loop.sleep();
// Phaser repeats a texture whose sides are powers of two, which shows at the edges of a turned sprite.
scene.textures.get('dot').setWrap(Phaser.Textures.WrapMode.CLAMP_TO_EDGE);

function step() {
  now += DT * 1000;
  game.step(now, DT * 1000);
}

function end() {
  scene.tweens.killAll();
  for (const child of scene.children.list.toReversed()) child.destroy();
}

function sprites(count) {
  const groups = Array.from({ length: GROUPS }, () => scene.add.container());
  return Array.from({ length: count }, (_, i) => {
    const sprite = new Phaser.GameObjects.Image(scene, xOf(i), yOf(i), 'dot');
    groups[Math.floor((i * GROUPS) / count)].add(sprite);
    return sprite;
  });
}

function buttons(count) {
  const hits = [];
  for (let i = 0; i < count; i++) {
    const panel = scene.add.nineslice(0, 0, 'panel', undefined, BUTTON.width, BUTTON.height, 4, 4, 4, 4);
    const label = scene.add.bitmapText(0, CAPTION_Y, 'font', 'Play').setOrigin(0.5);
    const button = scene.add.container(xOf(i), yOf(i), [panel, label]).setSize(BUTTON.width, BUTTON.height);
    button.setInteractive({ useHandCursor: true }).on('pointerup', () => hits.push(i));
  }
  return hits;
}

expose(game.canvas, {
  still(count) {
    sprites(count);
    return { frame: step, pose: step, end };
  },
  one(count) {
    const sprite = sprites(count).at(-1);
    return { frame: (frame) => ((sprite.x = frame % SIDE), step()), pose: step, end };
  },
  all(count) {
    const all = sprites(count);
    function frame(index) {
      for (let i = 0; i < count; i++) all[i].setPosition(xOf(i + index), yOf(i + index)).setAngle(index * 3 + i);
      step();
    }
    return { frame, pose: step, end };
  },
  actions(count) {
    for (const targets of sprites(count)) scene.tweens.add({ targets, x: '+=20', y: '+=10', duration: 60_000 });
    function pose() {
      scene.tweens.timeScale = 10_000;
      step();
      step();
      scene.tweens.timeScale = 1;
    }
    return { frame: step, pose, end };
  },
  labels(count) {
    const labels = Array.from({ length: count }, (_, i) => scene.add.bitmapText(xOf(i), yOf(i), 'font', textOf(i, 0)));
    function frame(index) {
      for (let i = 0; i < count; i++) labels[i].setText(textOf(i, index));
      step();
    }
    return { frame, pose: step, end };
  },
  build: (count) => ({ frame: () => (buttons(count), step(), end()), pose: () => (buttons(count), step()), end }),
  press(count) {
    const hits = buttons(count);
    step();
    return presses(game.canvas, 'mouse', count, { draw: step, end, hits });
  },
});
