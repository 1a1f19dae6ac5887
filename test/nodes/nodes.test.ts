import {
  ccc3,
  CCClippingNode,
  CCClippingRectangleNode,
  CCDrawNode,
  CCLayerColor,
  CCLayerGradient,
  CCMenu,
  CCMenuItemSpriteExtra,
  CCMoveBy,
  CCNode,
  ccp,
  CCPixiNode,
  CCProgressFromTo,
  CCProgressTimer,
  CCProgressTo,
  CCScale9Sprite,
  CCSprite,
  GameObject,
} from 'cocopix';
import { Container, Sprite, Texture } from 'pixi.js';
import { beforeEach, describe, expect, test } from 'vitest';
import { useStage } from '../support/stage.js';
import { loadPictures, put, rect, sheetOf, WHITE } from './support.js';

const stage = useStage();
beforeEach(async () => {
  await loadPictures();
});

describe('creation', () => {
  test.each([
    [() => CCSprite.create('trimmed'), /use CCSprite.createWithSpriteFrameName/],
    [() => CCSprite.createWithSpriteFrameName('loose.png'), /use CCSprite.create\b/],
    [() => CCSprite.create('lose.png'), /Did you mean "loose.png"/],
  ])('a miss gives null and a warning: %#', (create, warning) => {
    expect(create()).toBeNull();
    expect(stage.takeWarnings()).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    [() => new CCSprite('none.png'), /none.png/],
    [() => GameObject.create('none.png'), /none.png/],
    [() => CCProgressTimer.create('none.png'), /none.png/],
    [() => CCScale9Sprite.createWithSpriteFrameName('loose.png'), /image file/],
    [() => CCScale9Sprite.create('loose.png', null, rect(50, 0, 20, 10)), /capInsets/],
    [() => new CCSprite('loose.png', rect(0, 0, NaN, 1)), /finite/],
    [() => new CCSprite('loose.png').setBlendMode('burn' as never), /blend mode/],
    [() => CCLayerGradient.create(ccc3(0, 0, 0), ccc3(0, 0, 0), ccp(0, 0)), /vector/],
    [() => CCClippingNode.create().setAlphaThreshold(128), /from 0 to 1/],
    [() => CCDrawNode.create().drawDot(ccp(0, NaN), 1, ccc3(0, 0, 0)), /y of the position/],
    [() => CCDrawNode.create().drawPolygon([ccp(0, 0)], 'red' as never), /fill colour/],
    [() => CCPixiNode.create({} as never), /PixiJS Container/],
    [() => CCNode.create().runAction(CCProgressTo.create(1, 50)), /CCProgressTimer/],
  ])('bad input throws: %#', (create, message) => {
    expect(create).toThrow(message);
  });

  test.each([
    [CCLayerColor, [ccc3(0, 0, 0), 30, 20]],
    [CCClippingRectangleNode, [{ width: 30, height: 20 }]],
    [CCPixiNode, [new Container(), { size: { width: 30, height: 20 } }]],
  ])("a constructor calls none of a subclass's hooks: %#", (base, args) => {
    class Own extends (base as new (...args) => CCNode) {
      #resizes = 0;
      override onContentSizeChanged() {
        this.#resizes += 1;
        this.setTag(this.#resizes);
      }
    }
    const node = new Own(...args);
    expect([node.getContentSize(), node.getTag()]).toEqual([{ width: 30, height: 20 }, -1]);
  });

  test('a hosted container gives its node a size', () => {
    const node = CCPixiNode.create(new Sprite({ texture: Texture.WHITE, width: 30, height: 20, anchor: 0.5 }));
    expect(node.getContentSize()).toEqual({ width: 30, height: 20 });
  });
});

describe('CCClippingNode', () => {
  function pressesUnder(clip: CCNode) {
    let presses = 0;
    const menu = put(put(stage.scene, clip), CCMenu.create());
    menu.addChild(CCMenuItemSpriteExtra.create(sheetOf(WHITE), () => presses++));
    return (x, y) => {
      const before = presses;
      stage.step(0);
      stage.tap(ccp(x, y));
      return presses > before;
    };
  }

  test('touches go by the shape of the stencil, also when it is inverted, moved or hidden', () => {
    const stencil = CCDrawNode.create();
    stencil.drawPolygon([ccp(0, 0), ccp(100, 0), ccp(100, 100), ccp(50, 20), ccp(0, 100)], ccc3(0, 0, 0));
    const clip = CCClippingNode.create(stencil);
    const hits = pressesUnder(clip);
    expect([hits(50, 10), hits(50, 60), hits(150, 10)]).toEqual([true, false, false]);
    stencil.setPositionX(100);
    expect([hits(50, 10), hits(150, 10)]).toEqual([false, true]);
    clip.setInverted(true);
    expect([hits(50, 10), hits(150, 10)]).toEqual([true, false]);
    stencil.setVisible(false);
    expect(hits(150, 10)).toBe(true);
  });

  test('touches go by a turned rectangle', () => {
    const clip = CCClippingRectangleNode.create({ width: 100, height: 10 });
    const hits = pressesUnder(clip);
    clip.setRotation(-45);
    expect([hits(48, 52), hits(50, 5)]).toEqual([true, false]);
    clip.setClippingEnabled(false);
    expect(hits(50, 5)).toBe(true);
  });

  test('the stencil runs and is cleaned up with the node, but is not its child', () => {
    const stencil = new CCSprite('disc.png');
    const clip = put(stage.scene, CCClippingNode.create(stencil), 5, 0);
    stencil.runAction(CCMoveBy.create(1, ccp(10, 0)));
    stage.step(0.1, 6);
    expect(stencil.convertToWorldSpaceAR(ccp(0, 0)).x).toBeCloseTo(10);
    expect([clip.getChildren(), clip.getChildrenCount()]).toEqual([[], 0]);
    clip.removeFromParent();
    expect([stencil.isRunning(), stencil.numberOfRunningActions()]).toEqual([false, 0]);
    stencil.removeFromParent();
    expect(clip.getStencil()).toBeNull();
  });

  test('a stencil that has a parent is refused, and the old one stays', () => {
    const clip = CCClippingNode.create(CCNode.create());
    const old = clip.getStencil();
    expect(() => clip.setStencil(put(stage.scene, CCNode.create()))).toThrow(/already has a parent/);
    expect(() => clip.setStencil(clip)).toThrow(/itself/);
    expect(clip.getStencil()).toBe(old);
  });
});

test.each([
  [20, () => CCProgressTo.create(1, 60), 40, 60],
  [100, () => CCProgressTo.create(1, 0), 50, 0],
  [100, () => CCProgressTo.create(1, 100).clone(), 50, 100],
  [0, () => CCProgressFromTo.create(1, 10, 90).clone().reverse(), 50, 10],
  [0, () => CCProgressFromTo.create(1, 0, 150), 75, 100],
])('a progress action from %d: %#', (start, action, middle, end) => {
  const timer = put(stage.scene, CCProgressTimer.create('disc.png'));
  timer.setPercentage(start);
  timer.runAction(action());
  stage.step(0.1, 6);
  expect(timer.getPercentage()).toBeCloseTo(middle);
  stage.step(0.1, 5);
  expect(timer.getPercentage()).toBe(end);
});

describe('GameObject', () => {
  test('has a kind, an identity and groups', () => {
    const [a, b] = [GameObject.create('disc.png', 8), GameObject.createWithFrame('trimmed', 8)];
    expect([a.getObjectID(), a.getUniqueID() === b.getUniqueID()]).toEqual([8, false]);
    for (const id of [3, 1, 3, 2]) a.addToGroup(id);
    a.removeFromGroup(1);
    expect([a.getGroups(), a.belongsToGroup(3), b.belongsToGroup(3)]).toEqual([[3, 2], true, false]);
    expect(() => a.addToGroup(1.5)).toThrow(/whole number/);
  });

  test('each layer has its own colour, and all fade together', () => {
    const object = GameObject.create('disc.png');
    object.setChildColor(ccc3(0, 255, 0));
    const layers = [object.addCustomChild('disc.png'), object.addColorSprite('disc.png'), object.addGlow('disc.png')];
    object.setObjectColor(ccc3(255, 0, 0));
    object.setGlowColor(ccc3(0, 0, 255));
    object.setOpacity(51);
    expect(layers.map((layer) => layer.getDisplayedColor())).toEqual([
      ccc3(255, 0, 0),
      ccc3(0, 255, 0),
      ccc3(0, 0, 255),
    ]);
    expect(layers.map((layer) => layer.getDisplayedOpacity())).toEqual([51, 51, 51]);
    object.addColorSprite('loose.png');
    object.removeGlow();
    expect([object.getChildrenCount(), object.getGlowSprite()]).toEqual([2, null]);
  });

  test('layers and the hit rectangle follow flips, frames and the transform', () => {
    const object = put(stage.scene, GameObject.create('disc.png'), 100, 100);
    const layer = object.addCustomChild('disc.png', ccp(5, 0));
    expect(object.getObjectRect()).toEqual(rect(100, 100, 40, 40));
    object.setHitRect(rect(0, 0, 10, 20));
    object.setFlipX(true);
    object.setScale(2);
    expect(object.getObjectRect()).toEqual(rect(160, 100, 20, 40));
    object.setDisplayFrame('loose.png');
    expect([layer.getPosition(), layer.isFlipX()]).toEqual([ccp(25, 20), true]);
  });
});
