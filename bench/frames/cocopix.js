import * as cc from 'cocopix';
import { FILLING, FOUNTAIN, shareOf } from './fountain.js';
import { BUTTON, DT, expose, GROUPS, presses, SIDE, textOf, xOf, yOf } from './page.js';
import {
  BADGE_LABEL,
  BADGES,
  BUTTONS,
  IMAGES,
  ITEMS,
  LIST,
  offsetOf,
  PANELS,
  PULSE,
  ROW,
  SCORE,
  SPIN,
} from './screen.js';

const GROUP_SIZE = 100;

const parent = document.body.appendChild(document.createElement('div'));
parent.style.cssText = `width: ${SIDE}px; height: ${SIDE}px`;
const director = await cc.CCDirector.create({ parent, designSize: { width: SIDE, height: SIDE }, autoStart: false });
await cc.loadAssets(['dot.png', 'panel.png', 'font.fnt', { name: 'web', url: 'web.woff2', size: 7 }, ...IMAGES]);
cc.setTheme({ buttonFont: 'font.fnt', buttonBackground: 'panel.png', plainBackground: 'panel.png' });
const scene = cc.CCScene.create();
director.runWithScene(scene);

const step = () => director.step(DT);
const pose = () => (director.invalidate(), step());
const end = () => scene.removeAllChildren();

function sprites(count) {
  const groups = Array.from({ length: GROUPS }, () => cc.CCNode.create());
  for (const group of groups) scene.addChild(group);
  return Array.from({ length: count }, (_, i) => {
    const sprite = new cc.CCSprite('dot.png');
    sprite.setPosition(xOf(i), SIDE - yOf(i));
    groups[Math.floor((i * GROUPS) / count)].addChild(sprite);
    return sprite;
  });
}

function buttons(count, into = scene, hits = []) {
  for (let i = 0; i < count; i++) {
    const button = cc.Button.create('Play', () => hits.push(i), BUTTON);
    button.setPosition(xOf(i), SIDE - yOf(i));
    into.addChild(button);
  }
  return hits;
}

function addDot(into, i) {
  const sprite = new cc.CCSprite('dot.png');
  sprite.setPosition(xOf(i), SIDE - yOf(i));
  into.addChild(sprite);
  return sprite;
}

/** Builds groups that keep their size however many sprites there are. Gives the middle group and its sprites. */
function middleGroup(count) {
  const groups = Array.from({ length: Math.ceil(count / GROUP_SIZE) }, (_, index) => {
    const group = cc.CCNode.create();
    scene.addChild(group);
    const first = index * GROUP_SIZE;
    const members = Array.from({ length: Math.min(GROUP_SIZE, count - first) }, (_member, i) =>
      addDot(group, first + i),
    );
    return { group, members };
  });
  return groups[groups.length >> 1];
}

/** Each of these lasts a minute or for ever. The repeats differ in length, so some start a round in every frame. */
const KINDS = [
  () => cc.CCMoveBy.create(60, cc.ccp(20, -10)),
  () => cc.CCRotateBy.create(60, 3600),
  () => cc.CCScaleTo.create(60, 2),
  () => cc.CCFadeTo.create(60, 0),
  () => cc.CCEaseSineInOut.create(cc.CCMoveBy.create(60, cc.ccp(-20, 10))),
  (i) => {
    const seconds = 0.2 + (i % 31) / 100;
    const out = cc.CCEaseBackOut.create(cc.CCMoveBy.create(seconds, cc.ccp(0, 6)));
    return cc.CCRepeatForever.create(cc.CCSequence.create(out, cc.CCMoveBy.create(seconds, cc.ccp(0, -6))));
  },
];

/** Adds a node at a place that is measured down from `top`. */
function put(node, { x, y }, into = scene, top = SIDE) {
  node.setPosition(x, top - y);
  into.addChild(node);
  return node;
}

function newPanel(image, { width, height }) {
  const panel = cc.CCScale9Sprite.create(image);
  panel.setContentSize(width, height);
  return panel;
}

function newLabel(text) {
  const label = cc.CCLabelBMFont.create(text, 'font.fnt');
  label.setAnchorPoint(0, 1);
  return label;
}

class PlayerRow extends cc.CCNode {
  #icon = new cc.CCSprite(ITEMS[0].icon);
  #name = newLabel('');
  #score = newLabel('');

  constructor() {
    super();
    put(newPanel('row.png', ROW.panel), ROW.panel, this, ROW.height);
    put(this.#icon, ROW.icon, this, ROW.height);
    put(this.#name, ROW.name, this, ROW.height);
    put(this.#score, ROW.score, this, ROW.height);
  }

  show({ icon, name, score }) {
    this.#icon.setDisplayFrame(icon);
    this.#name.setString(name);
    this.#score.setString(score);
  }
}

function screen(count) {
  put(new cc.CCSprite('sky.png'), { x: SIDE / 2, y: SIDE / 2 });
  const stars = put(cc.CCNode.create(), { x: 0, y: SIDE });
  for (let i = 0; i < count; i++) put(new cc.CCSprite('star.png'), { x: xOf(i), y: yOf(i) }, stars);
  for (const box of PANELS) put(newPanel('frame.png', box), box);
  for (const { x, y, icon, text } of BADGES) {
    put(new cc.CCSprite(icon), { x, y });
    put(newLabel(text), { x: x + BADGE_LABEL.x, y: y + BADGE_LABEL.y });
  }
  const menu = BUTTONS.map((place) =>
    put(
      cc.Button.create(place.text, () => {}, BUTTON),
      place,
    ),
  );
  const swell = (scale) => cc.CCEaseSineInOut.create(cc.CCScaleTo.create(PULSE.seconds, scale));
  menu.at(-1).runAction(cc.CCRepeatForever.create(cc.CCSequence.create(swell(PULSE.scale), swell(1))));
  put(new cc.CCSprite(SPIN.icon), SPIN).runAction(cc.CCRepeatForever.create(cc.CCRotateBy.create(SPIN.seconds, 360)));
  const score = put(newLabel(''), SCORE);
  const list = cc.ListView.create(ITEMS, {
    width: LIST.width,
    height: LIST.height,
    rowHeight: ROW.height,
    rowColors: null,
    dividerColor: null,
    createRow: () => new PlayerRow(),
    updateRow: (row, item) => row.show(item),
  });
  put(list, { x: LIST.x, y: LIST.y + LIST.height });
  function frame(index) {
    list.scrollTo(offsetOf(index));
    score.setString(textOf(0, index));
    step();
  }
  return { frame, pose, end };
}

function scores(count, font) {
  const labels = Array.from({ length: count }, (_, i) => {
    const label = cc.CCLabelBMFont.create(textOf(i, 0), font);
    label.setAnchorPoint(0, 1);
    label.setPosition(xOf(i), SIDE - yOf(i));
    scene.addChild(label);
    return label;
  });
  function frame(index) {
    for (let i = 0; i < count; i++) labels[i].setString(textOf(i, index));
    step();
  }
  return { frame, pose, end };
}

function particles(count) {
  const { life, speed, speedVar, gravity, startSize, endSize, spinVar, startColor, endColor } = FOUNTAIN;
  const system = cc.CCParticleSystemQuad.create({
    picture: 'dot.png',
    totalParticles: count,
    life,
    speed,
    speedVar,
    gravity: cc.ccp(0, -gravity),
    startSize,
    endSize,
    endSpinVar: spinVar,
    startColor,
    endColor: { ...endColor, a: 0 },
  });
  put(system, FOUNTAIN);
  for (let i = 0; i < FILLING; i++) system.update(DT);
  return { frame: step, pose, end, result: () => shareOf(system.getParticleCount(), count) };
}

expose(director.canvas, {
  particles,
  screen,
  still(count) {
    sprites(count);
    return { frame: step, pose, end };
  },
  one(count) {
    const sprite = sprites(count).at(-1);
    return { frame: (frame) => (sprite.setPositionX(frame % SIDE), step()), pose, end };
  },
  all(count) {
    const all = sprites(count);
    function frame(index) {
      for (let i = 0; i < count; i++) {
        all[i].setPosition(xOf(i + index), SIDE - yOf(i + index));
        all[i].setRotation(index * 3 + i);
      }
      step();
    }
    return { frame, pose, end };
  },
  actions(count) {
    for (const sprite of sprites(count)) sprite.runAction(cc.CCMoveBy.create(60, cc.ccp(20, -10)));
    return { frame: step, pose: () => (director.step(60), pose()), end };
  },
  mixedActions(count) {
    sprites(count).forEach((sprite, i) => sprite.runAction(KINDS[i % KINDS.length](i)));
    return { frame: step, pose, end };
  },
  labels: (count) => scores(count, 'font.fnt'),
  webFont: (count) => scores(count, 'web'),
  build: (count) => ({ frame: () => (buttons(count), step(), end()), pose: () => (buttons(count), step()), end }),
  press: (count) => presses(director.canvas, 'pointer', count, { draw: pose, end, hits: buttons(count) }),
  pressInMenu(count) {
    const menu = cc.CCMenu.create();
    menu.setPosition(0, 0);
    scene.addChild(menu);
    return presses(director.canvas, 'pointer', count, { draw: pose, end, hits: buttons(count, menu) });
  },
  list(count) {
    const items = Array.from({ length: count }, (_, i) => i);
    const list = cc.ListView.create(items, {
      width: SIDE,
      height: SIDE,
      rowHeight: 16,
      createRow() {
        const row = cc.CCNode.create();
        row.addChildAtPosition(cc.CCLabelBMFont.create('', 'font.fnt'), 'center');
        row.addChildAtPosition(cc.Button.create('Play', null, BUTTON), 'right', cc.ccp(-20, 0));
        return row;
      },
      updateRow: (row, item) => row.getChildByType(cc.CCLabelBMFont).setString(textOf(item, 0)),
    });
    scene.addChildAtPosition(list, 'center');
    // To and fro over the last 1,000 points, which is as far as the short list goes.
    const frame = (index) => (
      list.scrollTo(list.getMaxScrollOffset() - Math.abs(((index * 20) % 2000) - 1000)),
      step()
    );
    return { frame, pose, end };
  },
  grid(count) {
    const grid = new cc.GridView(Array(count).keys(), {
      width: SIDE,
      height: SIDE,
      cellWidth: 52,
      createCell: () =>
        cc.Column.create({ justify: 'center' }, [new cc.CCSprite('dot.png'), cc.CCLabelBMFont.create('', 'font.fnt')]),
      updateCell: (cell, item) => cell.getChildByType(cc.CCLabelBMFont).setString(textOf(item, 0).slice(-4)),
    });
    scene.addChild(grid);
    // To and fro over the last 1,000 points, as for the list.
    const frame = (index) => (
      grid.scrollTo(grid.getMaxScrollOffset() - Math.abs(((index * 20) % 2000) - 1000)),
      step()
    );
    return { frame, pose, end };
  },
  oneOfMany(count) {
    const group = cc.CCNode.create();
    scene.addChild(group);
    const sprite = Array.from({ length: count }, (_, i) => addDot(group, i))[count >> 1];
    return { frame: (frame) => (sprite.setPositionX(frame % SIDE), step()), pose, end };
  },
  /** The oldest sprite of the middle group gives way to a new one. */
  churn(count) {
    const { group, members } = middleGroup(count);
    function frame(index) {
      const slot = index % members.length;
      members[slot].removeFromParent();
      members[slot] = addDot(group, count + index);
      step();
    }
    return { frame, pose, end };
  },
  /** A sprite of the middle group is hidden in one frame and shown in the next. */
  blink(count) {
    const { members } = middleGroup(count);
    const sprite = members[members.length >> 1];
    return { frame: (frame) => (sprite.setVisible(frame % 2 === 1), step()), pose, end };
  },
  /** Adds, reorders and removes children, in an order that is the worst for an array. */
  children: (count) => ({
    frame() {
      const nodes = Array.from({ length: count }, () => cc.CCNode.create());
      nodes.forEach((node, i) => scene.addChild(node, i % 7));
      step();
      nodes.forEach((node, i) => node.setZOrder(i % 5));
      step();
      for (const node of nodes) node.removeFromParent();
    },
    pose,
    end,
  }),
  layout: (count) => ({
    frame() {
      const grid = cc.CCNode.create();
      grid.setContentSize(SIDE, SIDE);
      grid.setLayout(cc.RowLayout.create({ growCrossAxis: true }));
      scene.addChild(grid);
      for (let i = 0; i < count; i++) grid.addChild(new cc.CCSprite('dot.png'));
      step();
      end();
    },
    pose,
    end,
  }),
});
