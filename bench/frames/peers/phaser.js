import Phaser from 'phaser';
import { DOT, FILLING, FOUNTAIN, shareOf } from '../fountain.js';
import { BUTTON, CAPTION_Y, DT, expose, GROUPS, presses, SIDE, textOf, xOf, yOf } from '../page.js';
import {
  BADGE_LABEL,
  BADGES,
  BUTTONS,
  IMAGES,
  LIST,
  offsetOf,
  PANELS,
  POOL,
  PULSE,
  recycle,
  ROW,
  SCORE,
  SPIN,
} from '../screen.js';

// Phaser's tweens read the wall clock, so that is stepped by hand as well.
let now = Date.now();
Date.now = () => now;

const scene = await new Promise((resolve) => {
  function preload() {
    this.load.image('dot', 'dot.png').image('panel', 'panel.png').bitmapFont('font', 'font.png', 'font.fnt');
    for (const image of IMAGES) this.load.image(image, image);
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

function addButton(x, y, text, onTap) {
  const panel = scene.add.nineslice(0, 0, 'panel', undefined, BUTTON.width, BUTTON.height, 4, 4, 4, 4);
  const label = scene.add.bitmapText(0, CAPTION_Y, 'font', text).setOrigin(0.5);
  const button = scene.add.container(x, y, [panel, label]).setSize(BUTTON.width, BUTTON.height);
  return button.setInteractive({ useHandCursor: true }).on('pointerup', onTap);
}

function buttons(count) {
  const hits = [];
  for (let i = 0; i < count; i++) addButton(xOf(i), yOf(i), 'Play', () => hits.push(i));
  return hits;
}

const addImage = (image, { x, y }) => scene.add.image(x, y, image);
const addPanel = (image, { x, y, width, height }) =>
  scene.add.nineslice(x, y, image, undefined, width, height, 4, 4, 4, 4);
const addLabel = (text, { x, y }) => scene.add.bitmapText(x, y, 'font', text);

function screen(count) {
  addImage('sky.png', { x: SIDE / 2, y: SIDE / 2 });
  for (let i = 0; i < count; i++) addImage('star.png', { x: xOf(i), y: yOf(i) });
  for (const box of PANELS) addPanel('frame.png', box);
  for (const { x, y, icon, text } of BADGES) {
    addImage(icon, { x, y });
    addLabel(text, { x: x + BADGE_LABEL.x, y: y + BADGE_LABEL.y });
  }
  const play = BUTTONS.map(({ x, y, text }) => addButton(x, y, text, () => {})).at(-1);
  const swell = { scale: PULSE.scale, duration: PULSE.seconds * 1000, ease: 'Sine.easeInOut' };
  scene.tweens.add({ targets: play, ...swell, yoyo: true, repeat: -1 });
  scene.tweens.add({ targets: addImage(SPIN.icon, SPIN), angle: 360, duration: SPIN.seconds * 1000, repeat: -1 });
  const score = addLabel('', SCORE);

  const rows = Array.from({ length: POOL }, () => {
    const parts = { icon: addImage(SPIN.icon, ROW.icon), name: addLabel('', ROW.name), score: addLabel('', ROW.score) };
    // A row waits above the viewport until it is first used.
    const node = scene.add.container(0, -ROW.height, [addPanel('row.png', ROW.panel), ...Object.values(parts)]);
    return { node, ...parts };
  });
  // Phaser's manual advises a scissor for a scrolling list, as its masks draw through a framebuffer.
  const clip = (context) => context.setScissorBox(LIST.x, LIST.y, LIST.width, LIST.height);
  const content = scene.add.customcontext(
    LIST.x,
    LIST.y,
    rows.map(({ node }) => node),
    clip,
  );
  const showRows = recycle(rows, (row, item, y) => {
    row.node.y = y;
    row.icon.setTexture(item.icon);
    row.name.setText(item.name);
    row.score.setText(item.score);
  });
  function frame(index) {
    const offset = offsetOf(index);
    content.y = LIST.y - offset;
    showRows(offset);
    score.setText(textOf(0, index));
    step();
  }
  return { frame, pose: () => game.step(now, 0), end };
}

function particles(count) {
  const { x, y, life, speed, speedVar, gravity, startSize, endSize, spinVar, startColor, endColor } = FOUNTAIN;
  const emitter = scene.add.particles(x, y, 'dot', {
    lifespan: life * 1000,
    speed: { min: speed - speedVar, max: speed + speedVar },
    gravityY: gravity,
    scale: { start: startSize / DOT, end: endSize / DOT },
    rotate: { start: 0, end: spinVar },
    color: [startColor, endColor].map(({ r, g, b }) => Phaser.Display.Color.GetColor(r, g, b)),
    alpha: { start: 1, end: 0 },
    // It emits once a frame.
    frequency: 0,
    quantity: Math.ceil((count * DT) / life),
    maxAliveParticles: count,
  });
  emitter.fastForward(FILLING * DT * 1000, DT * 1000);
  return { frame: step, pose: step, end, result: () => shareOf(emitter.getAliveParticleCount(), count) };
}

expose(game.canvas, {
  particles,
  screen,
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
