import {
  CCLayerColor,
  ccc3,
  ccp,
  CCNode,
  CCSprite,
  CCSpriteBatchNode,
  CCSpriteFrameCache,
  CCTextureCache,
  TiledSprite,
} from 'cocopix';
import { beforeEach, describe, expect, test } from 'vitest';
import { useStage } from '../support/stage.js';
import { loadPictures, put } from './support.js';

const stage = useStage();
beforeEach(async () => {
  await loadPictures();
});

const needsFrames = () => stage.director.$engine.untilNeeded() === 0;

describe('TiledSprite', () => {
  function scrolling() {
    const tiled = put(stage.scene, new TiledSprite('trimmed'));
    tiled.setScrollSpeed(10, -4);
    stage.step(0);
    return tiled;
  }

  test('starts as one centred tile, and keeps its size when its picture changes', () => {
    const tiled = TiledSprite.create('trimmed');
    expect([tiled.getContentSize(), tiled.getAnchorPoint()]).toEqual([{ width: 60, height: 40 }, ccp(0.5, 0.5)]);
    tiled.setDisplayFrame('disc.png');
    expect(tiled.getContentSize()).toEqual({ width: 60, height: 40 });
    expect(tiled.displayFrame().getOriginalSize().width).toBe(40);
  });

  test('takes points or their numbers, and shares no object with its caller', () => {
    const point = ccp(2, 3);
    const tiled = new TiledSprite('trimmed');
    tiled.setTileOffset(point);
    tiled.setTileScale(point);
    tiled.setScrollSpeed(point);
    const read = () => [tiled.getTileOffset(), tiled.getTileScale(), tiled.getScrollSpeed()];
    for (const each of [point, ...read()]) each.x = 99;
    expect(read()).toEqual([ccp(2, 3), ccp(2, 3), ccp(2, 3)]);
    tiled.setTileOffset(4, 5);
    tiled.setTileScale(6);
    tiled.setScrollSpeed(7, 8);
    expect(read()).toEqual([ccp(4, 5), ccp(6, 6), ccp(7, 8)]);
  });

  test('scrolls at its speed, from the offset that was last set', () => {
    const tiled = scrolling();
    stage.step(0.25, 4);
    expect(tiled.getTileOffset()).toEqual(ccp(10, -4));
    tiled.setTileOffset(0, 0);
    tiled.stopAllActions();
    stage.step(0.5);
    expect(tiled.getTileOffset()).toEqual(ccp(5, -2));
  });

  test.each<[string, (tiled: TiledSprite, isStill: boolean) => void]>([
    ['at a speed of 0', (tiled, isStill) => tiled.setScrollSpeed(isStill ? 0 : 10, 0)],
    ['while motion is reduced', (_, isStill) => stage.director.setMotionReduced(isStill)],
    ['while an ancestor is hidden', (_, isStill) => stage.scene.setVisible(!isStill)],
    ['while the director is paused', (_, isStill) => (isStill ? stage.director.pause() : stage.director.resume())],
    ['while it is removed', (tiled, isStill) => (isStill ? tiled.removeFromParent() : stage.scene.addChild(tiled))],
  ])('holds still and needs no frames %s, and goes on afterwards', (_, hold) => {
    const tiled = scrolling();
    expect(needsFrames()).toBe(true);
    hold(tiled, true);
    stage.step(0.5, 2);
    expect([tiled.getTileOffset().x, needsFrames()]).toEqual([0, false]);
    hold(tiled, false);
    stage.step(0, 2);
    stage.step(0.5);
    expect(tiled.getTileOffset().x).toBe(5);
  });

  test.each<[(tiled: TiledSprite) => unknown, RegExp]>([
    [(tiled) => tiled.setTileOffset(1, NaN), /y of the tile offset/],
    [(tiled) => tiled.setTileOffset(null as never), /x of the tile offset/],
    [(tiled) => tiled.setTileScale(2, 0), /tile scale must be above 0/],
    [(tiled) => tiled.setTileScale(1e308), /finite size/],
    [(tiled) => tiled.setScrollSpeed(Infinity, 0), /scroll speed/],
    [(tiled) => tiled.setTileScale(0.001), /limit is 65536/],
    [(tiled) => tiled.setContentSize(1e9, 1e9), /limit is 65536/],
    [(tiled) => tiled.setContentWidth(1e12), /limit is 65536/],
    [(tiled) => tiled.setContentSize(-1, 5), /width/],
  ])('refuses a bad argument by name, and changes nothing: %#', (act, message) => {
    const tiled = new TiledSprite('trimmed');
    tiled.setID('sky');
    const state = () => [tiled.getTileOffset(), tiled.getTileScale(), tiled.getScrollSpeed(), tiled.getContentSize()];
    const before = state();
    expect(() => act(tiled)).toThrow(message);
    expect(() => act(tiled)).toThrow(/TiledSprite#sky/);
    expect(state()).toEqual(before);
  });

  test('keeps its frame from being removed as unused', () => {
    put(stage.scene, new TiledSprite('trimmed'));
    CCSpriteFrameCache.get().removeUnusedSpriteFrames();
    expect(() => new CCSprite('trimmed')).not.toThrow();
  });
});

describe('CCSpriteBatchNode', () => {
  test('holds the texture of a file, from which its sprites are made', () => {
    const batch = CCSpriteBatchNode.create('sheet.png', 100);
    expect(batch.getTexture()).toBe(new CCSprite('trimmed').getTexture());
    const disc = CCTextureCache.get().textureForKey('disc.png')!;
    expect(CCSpriteBatchNode.createWithTexture(disc).getTexture()).toBe(disc);
    batch.setTexture(disc);
    expect(batch.getTexture()).toBe(disc);
  });

  test('lists its descendants in drawing order, and removes a child by index', () => {
    const batch = new CCSpriteBatchNode('sheet.png');
    const [first, behind, above, last] = [
      new CCSprite('trimmed'),
      new CCNode(),
      new CCNode(),
      CCLayerColor.create(ccc3(0, 0, 0)),
    ];
    batch.addChild(last, 1);
    batch.addChild(first);
    first.addChild(above);
    first.addChild(behind, -1);
    const order = () => batch.getDescendants().map((node) => [behind, first, above, last].indexOf(node));
    expect(order()).toEqual([0, 1, 2, 3]);
    batch.removeChildAtIndex(0);
    expect(order()).toEqual([3]);
  });

  test('refuses what is not loaded, and bad arguments', () => {
    expect(() => CCSpriteBatchNode.create('missing.png')).toThrow(/missing\.png/);
    expect(() => CCSpriteBatchNode.create('sheet.png', -1)).toThrow(/CCSpriteBatchNode.*capacity/);
    expect(() => CCSpriteBatchNode.createWithTexture(null as never)).toThrow(/CCTexture2D/);
    expect(() => CCSpriteBatchNode.create('sheet.png').removeChildAtIndex(0)).toThrow(/index/);
  });
});
