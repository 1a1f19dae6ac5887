import {
  CCAnimate,
  CCAnimation,
  CCBlink,
  CCCallFuncND,
  CCCallFuncO,
  CCFadeIn,
  CCFlipX,
  CCFlipY,
  CCFollow,
  CCHide,
  CCLayer,
  CCMoveBy,
  CCNode,
  ccp,
  CCRemoveSelf,
  CCRepeatForever,
  CCRotateTo,
  CCSequence,
  CCShow,
  CCSprite,
  CCSpriteFrame,
  CCTexture2D,
  CCTintBy,
  CCToggleVisibility,
} from 'cocopix';
import { TextureSource } from 'pixi.js';
import { describe, expect, test, vi } from 'vitest';
import { useActions } from './support.js';

const { stage, node, start } = useActions();

const texture = new CCTexture2D(new TextureSource({ width: 16, height: 4 }));
const [own, ...frames] = [0, 1, 2, 3].map((i) => new CCSpriteFrame(texture, { x: i * 4, y: 0, width: 4, height: 4 }));
const sprite = () => node(new CCSprite(own));

test('changing a point after it was given changes nothing', () => {
  const offset = ccp(10, 0);
  const action = CCMoveBy.create(0.1, offset);
  offset.x = 99;
  const target = start(action);
  stage.step(0.1);
  expect(target.getPositionX()).toBe(10);
});

test.each([
  [0, 350, -10],
  [730, 20, 20],
  [170, -170, 190],
])('CCRotateTo goes the short way from %d to %d', (from, to, end) => {
  const target = node();
  target.setRotation(from);
  start(CCRotateTo.create(0.1, to), target);
  stage.step(0.1);
  expect(target.getRotation()).toBe(end);
});

test('CCFadeIn starts from 0 and reverses to a fade out, and a tint stays within a byte', () => {
  const target = start(CCFadeIn.create(0.1));
  expect(target.getOpacity()).toBe(0);
  start(CCSequence.create(CCFadeIn.create(0.1), CCTintBy.create(0.1, 300, -50, 55)).reverse(), target);
  stage.step(0.1, 2);
  expect([target.getOpacity(), target.getColor()]).toEqual([0, { r: 0, g: 255, b: 200 }]);
});

test('a blink that is stopped leaves the node as it was', () => {
  const target = start(CCBlink.create(1, 2));
  expect(target.isVisible()).toBe(false);
  target.stopAllActions();
  expect(target.isVisible()).toBe(true);
});

test('instants do their job, and reverse to their opposite', () => {
  const target = sprite();
  const visibleAfter = [CCShow.create().reverse(), CCHide.create().reverse(), CCToggleVisibility.create().reverse()];
  expect(visibleAfter.map((action) => start(action, target).isVisible())).toEqual([false, true, false]);
  start(CCSequence.create(CCFlipX.create(true).clone(), CCFlipY.create(false).reverse()), target);
  expect([target.isFlipX(), target.isFlipY()]).toEqual([true, true]);
  const called = vi.fn();
  start(CCSequence.create(CCCallFuncND.create(called, 1), CCCallFuncO.create(called, 2)).clone(), target);
  expect(called.mock.calls).toEqual([[target, 1], [2]]);
});

test('CCRemoveSelf without cleanup keeps the other actions for later', () => {
  const target = start(CCMoveBy.create(1, 10, 0));
  start(CCRemoveSelf.create(false), target);
  expect([target.getParent(), target.numberOfRunningActions()]).toEqual([null, 1]);
});

describe('CCAnimate', () => {
  /** The number of the frame that shows now and after each step, with - for the sprite's own. */
  function watch(target: CCSprite, steps: number): string {
    return Array.from({ length: steps + 1 }, (_, step) => {
      if (step > 0) stage.step(0.1);
      return target.displayFrame() === own ? '-' : frames.indexOf(target.displayFrame()!);
    }).join('');
  }

  test('plays each loop and stays on the last frame', () => {
    expect(watch(start(CCAnimate.create(CCAnimation.create(frames, 0.1, 2)), sprite()), 7)).toBe('01201222');
  });

  test('keeps each frame for its own delay, also in reverse', () => {
    const animate = CCAnimate.create(
      CCAnimation.create([{ spriteFrame: frames[0], delayUnits: 3 }, frames[1], frames[2]], 0.1),
    );
    expect(watch(start(animate.clone(), sprite()), 5)).toBe('000122');
    expect(watch(start(animate.reverse(), sprite()), 5)).toBe('210000');
  });

  test('loops without a seam, and gives the original frame back at the end or when stopped', () => {
    const animation = CCAnimation.create(frames, 0.1);
    animation.setRestoreOriginalFrame(true);
    expect(watch(start(CCAnimate.create(animation), sprite()), 4)).toBe('012--');
    const target = start(CCRepeatForever.create(CCAnimate.create(animation)), sprite());
    expect(watch(target, 7)).toBe('01201201');
    target.stopAllActions();
    expect(target.displayFrame()).toBe(own);
  });

  test('refuses an empty animation, and a node that is no sprite', () => {
    expect(() => CCAnimate.create(CCAnimation.create())).toThrow('no frames');
    expect(() => node().runAction(CCAnimate.create(CCAnimation.create(frames, 0.1)))).toThrow('Run it on a CCSprite');
  });
});

describe('CCFollow', () => {
  function world(scale: number, x: number, y: number) {
    const [layer, hero] = [node(new CCLayer()), new CCNode()];
    layer.setScale(scale);
    layer.addChild(hero);
    hero.setPosition(x, y);
    return { layer, hero, ...stage.director.getWinSize() };
  }

  test.each([1, 2, 0.5])('keeps the node in the middle of the window at scale %f', (scale) => {
    const { layer, hero, width, height } = world(scale, 900, -40);
    start(CCFollow.create(hero), layer);
    hero.setPosition(30, 700);
    stage.step(0.1);
    expect(hero.convertToWorldSpace(ccp(0, 0))).toEqual(ccp(width / 2, height / 2));
  });

  test.each([1, 2])('stops at the bounds, and centres bounds smaller than the window, at scale %d', (scale) => {
    const { layer, hero, width, height } = world(scale, 110, 0);
    start(CCFollow.create(hero, { x: 100, y: 20, width: 2000, height: 100 }).clone(), layer);
    expect(layer.convertToWorldSpace(ccp(100, 70))).toEqual(ccp(0, height / 2));
    hero.setPosition(5000, 5000);
    stage.step(0.1);
    expect(layer.convertToWorldSpace(ccp(2100, 70))).toEqual(ccp(width, height / 2));
  });
});
