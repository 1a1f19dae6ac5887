import * as PIXI from 'pixi.js';
import { Action, registerPixiJSActionsMixin } from 'pixijs-actions';
import { BUTTON, CAPTION_Y, DT, expose, GROUPS, presses, SIDE, textOf, xOf, yOf } from '../page.js';

registerPixiJSActionsMixin(PIXI.Container);
const app = new PIXI.Application();
await app.init({ width: SIDE, height: SIDE, autoStart: false, preference: 'webgl' });
document.body.append(app.canvas);
const { 'dot.png': dot, 'panel.png': panel } = await PIXI.Assets.load(['dot.png', 'panel.png', 'font.fnt']);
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

function buttons(count) {
  const hits = [];
  for (let i = 0; i < count; i++) {
    const button = new PIXI.Container({ x: xOf(i), y: yOf(i), eventMode: 'static', cursor: 'pointer' });
    const borders = { leftWidth: 4, topHeight: 4, rightWidth: 4, bottomHeight: 4 };
    button.addChild(new PIXI.NineSliceSprite({ texture: panel, ...borders, ...BUTTON, anchor: 0.5 }));
    button.addChild(new PIXI.BitmapText({ text: 'Play', style, anchor: 0.5, y: CAPTION_Y }));
    app.stage.addChild(button.on('pointertap', () => hits.push(i)));
  }
  return hits;
}

expose(app.canvas, {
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
