import * as cc from 'cocopix';
import { BUTTON, DT, expose, GROUPS, presses, SIDE, textOf, xOf, yOf } from './page.js';

const parent = document.body.appendChild(document.createElement('div'));
parent.style.cssText = `width: ${SIDE}px; height: ${SIDE}px`;
const director = await cc.CCDirector.create({ parent, designSize: { width: SIDE, height: SIDE }, autoStart: false });
await cc.loadAssets(['dot.png', 'panel.png', 'font.fnt']);
cc.setTheme({ buttonFont: 'font.fnt', buttonBackground: 'panel.png' });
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

expose(director.canvas, {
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
  labels(count) {
    const labels = Array.from({ length: count }, (_, i) => {
      const label = cc.CCLabelBMFont.create(textOf(i, 0), 'font.fnt');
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
  },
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
