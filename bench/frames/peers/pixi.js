import * as PIXI from 'pixi.js';
import { Action, registerPixiJSActionsMixin } from 'pixijs-actions';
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

registerPixiJSActionsMixin(PIXI.Container);
const app = new PIXI.Application();
await app.init({ width: SIDE, height: SIDE, autoStart: false, preference: 'webgl' });
document.body.append(app.canvas);
const { 'dot.png': dot, 'panel.png': panel } = await PIXI.Assets.load(['dot.png', 'panel.png', 'font.fnt']);
const textures = await PIXI.Assets.load(IMAGES);
const style = new PIXI.TextStyle({ fontFamily: 'font', fontSize: 6, fill: 0xffffff });

const pose = () => app.render();
const end = () => app.stage.removeChildren().forEach((child) => child.destroy({ children: true }));

function sprites(count) {
  const groups = Array.from({ length: GROUPS }, () => app.stage.addChild(new PIXI.Container()));
  return Array.from({ length: count }, (_, i) => {
    const sprite = new PIXI.Sprite(dot);
    sprite.anchor.set(0.5);
    sprite.position.set(xOf(i), yOf(i));
    return groups[Math.floor((i * GROUPS) / count)].addChild(sprite);
  });
}

const BORDERS = { leftWidth: 4, topHeight: 4, rightWidth: 4, bottomHeight: 4 };

function addButton(x, y, text, onTap) {
  const button = new PIXI.Container({ x, y, eventMode: 'static', cursor: 'pointer' });
  button.addChild(new PIXI.NineSliceSprite({ texture: panel, ...BORDERS, ...BUTTON, anchor: 0.5 }));
  button.addChild(new PIXI.BitmapText({ text, style, anchor: 0.5, y: CAPTION_Y }));
  return app.stage.addChild(button.on('pointertap', onTap));
}

function buttons(count) {
  const hits = [];
  for (let i = 0; i < count; i++) addButton(xOf(i), yOf(i), 'Play', () => hits.push(i));
  return hits;
}

const newSprite = (image, { x, y }) => new PIXI.Sprite({ texture: textures[image], x, y, anchor: 0.5 });
const newPanel = (image, box) =>
  new PIXI.NineSliceSprite({ texture: textures[image], ...BORDERS, ...box, anchor: 0.5 });
const newLabel = (text, { x, y }) => new PIXI.BitmapText({ text, style, x, y });

function screen(count) {
  const { stage } = app;
  stage.addChild(newSprite('sky.png', { x: SIDE / 2, y: SIDE / 2 }));
  // The stars, the score and the rows are render groups, so that a change of text rebuilds only its own group.
  const stars = stage.addChild(new PIXI.Container({ isRenderGroup: true }));
  for (let i = 0; i < count; i++) stars.addChild(newSprite('star.png', { x: xOf(i), y: yOf(i) }));
  for (const box of PANELS) stage.addChild(newPanel('frame.png', box));
  for (const { x, y, icon, text } of BADGES) {
    stage.addChild(newSprite(icon, { x, y }), newLabel(text, { x: x + BADGE_LABEL.x, y: y + BADGE_LABEL.y }));
  }
  const play = BUTTONS.map(({ x, y, text }) => addButton(x, y, text, () => {})).at(-1);
  const swell = (scale) => Action.scaleTo(scale, PULSE.seconds).easeInOut();
  play.run(Action.repeatForever(Action.sequence([swell(PULSE.scale), swell(1)])));
  const coin = stage.addChild(newSprite(SPIN.icon, SPIN));
  coin.run(Action.repeatForever(Action.rotateByDegrees(360, SPIN.seconds)));
  const score = stage.addChild(new PIXI.Container({ isRenderGroup: true })).addChild(newLabel('', SCORE));

  const list = stage.addChild(new PIXI.Container({ x: LIST.x, y: LIST.y }));
  list.mask = list.addChild(new PIXI.Graphics().rect(0, 0, LIST.width, LIST.height).fill(0xffffff));
  const content = list.addChild(new PIXI.Container({ isRenderGroup: true }));
  const rows = Array.from({ length: POOL }, () => {
    const parts = {
      icon: newSprite(SPIN.icon, ROW.icon),
      name: newLabel('', ROW.name),
      score: newLabel('', ROW.score),
    };
    // A row waits above the viewport until it is first used.
    const node = content.addChild(new PIXI.Container({ y: -ROW.height }));
    node.addChild(newPanel('row.png', ROW.panel), ...Object.values(parts));
    return { node, ...parts };
  });
  const showRows = recycle(rows, (row, item, y) => {
    row.node.y = y;
    row.icon.texture = textures[item.icon];
    row.name.text = item.name;
    row.score.text = item.score;
  });
  function frame(index) {
    const offset = offsetOf(index);
    content.y = -offset;
    showRows(offset);
    score.text = textOf(0, index);
    Action.tick(DT * 1000);
    pose();
  }
  return { frame, pose, end: () => (play.removeAllActions(), coin.removeAllActions(), end()) };
}

const vary = (variance) => variance * (2 * Math.random() - 1);

/** PixiJS only draws particles, so this is the simulation that a user would write for it. */
class Spark extends PIXI.Particle {
  age = 0.5;
  speedX = 0.5;
  speedY = 0.5;
  spin = 0.5;

  launch() {
    const angle = vary(Math.PI);
    const speed = FOUNTAIN.speed + vary(FOUNTAIN.speedVar);
    this.x = this.y = 0;
    this.speedX = Math.cos(angle) * speed;
    this.speedY = Math.sin(angle) * speed;
    this.spin = vary(FOUNTAIN.spinVar) * PIXI.DEG_TO_RAD;
  }
}

function particles(count) {
  const { x, y, life, gravity, startSize, endSize, startColor: from, endColor: to } = FOUNTAIN;
  const dynamicProperties = { position: true, rotation: true, vertex: true, color: true };
  const container = app.stage.addChild(new PIXI.ParticleContainer({ x, y, texture: dot, dynamicProperties }));
  const sparks = Array.from({ length: count }, (_, i) => {
    const spark = new Spark({ texture: dot, anchorX: 0.5, anchorY: 0.5 });
    spark.age = 1 - i / count;
    return container.addParticle(spark);
  });
  // A spark that dies is used again where it is, and its colour is written packed. Both are the fastest ways.
  function simulate() {
    for (let i = 0; i < count; i++) {
      const spark = sparks[i];
      let age = spark.age + DT / life;
      if (age >= 1) {
        age -= 1;
        spark.launch();
      }
      spark.age = age;
      spark.speedY += gravity * DT;
      spark.x += spark.speedX * DT;
      spark.y += spark.speedY * DT;
      spark.rotation = spark.spin * age;
      spark.scaleX = spark.scaleY = (startSize + (endSize - startSize) * age) / DOT;
      spark.color =
        (from.r + (to.r - from.r) * age) |
        ((from.g + (to.g - from.g) * age) << 8) |
        ((from.b + (to.b - from.b) * age) << 16) |
        ((255 * (1 - age)) << 24);
    }
  }
  for (let i = 0; i < FILLING; i++) simulate();
  return {
    frame: () => (simulate(), pose()),
    pose,
    end,
    result: () => shareOf(container.particleChildren.length, count),
  };
}

expose(app.canvas, {
  particles,
  screen,
  still(count) {
    sprites(count);
    return { frame: pose, pose, end };
  },
  one(count) {
    const sprite = sprites(count).at(-1);
    return { frame: (frame) => ((sprite.x = frame % SIDE), pose()), pose, end };
  },
  all(count) {
    const all = sprites(count);
    function frame(index) {
      for (let i = 0; i < count; i++) {
        all[i].position.set(xOf(i + index), yOf(i + index));
        all[i].angle = index * 3 + i;
      }
      pose();
    }
    return { frame, pose, end };
  },
  actions(count) {
    for (const sprite of sprites(count)) sprite.run(Action.moveBy(20, 10, 60));
    return { frame: () => (Action.tick(DT * 1000), pose()), pose: () => (Action.tick(60_000), pose()), end };
  },
  labels(count) {
    const labels = Array.from({ length: count }, (_, i) =>
      app.stage.addChild(new PIXI.BitmapText({ text: textOf(i, 0), style, x: xOf(i), y: yOf(i) })),
    );
    function frame(index) {
      for (let i = 0; i < count; i++) labels[i].text = textOf(i, index);
      pose();
    }
    return { frame, pose, end };
  },
  build: (count) => ({ frame: () => (buttons(count), pose(), end()), pose: () => (buttons(count), pose()), end }),
  press: (count) => presses(app.canvas, 'pointer', count, { draw: pose, end, hits: buttons(count) }),
});
