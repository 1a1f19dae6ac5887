import {
  ccc3,
  ccc4,
  CCDrawNode,
  CCLayerColor,
  CCLayerGradient,
  CCNode,
  ccp,
  CCPixiNode,
  CCProgressTimer,
  CCScale9Sprite,
  CCSprite,
  GameObject,
  loadAssets,
} from 'cocopix';
import { ColorMatrixFilter, Graphics } from 'pixi.js';
import { beforeEach, describe, expect, test } from 'vitest';
import { filesOf, png } from '../fixtures/make.js';
import { redraw, shot, usePixels } from './pixels.js';
import { BLACK, BLUE, GREEN, loadPictures, opaque, put, rect, RED, sheetOf, WHITE, YELLOW } from './support.js';

const stage = usePixels();
beforeEach(async () => {
  await loadPictures();
});

const near = (color: number[]) => color.map((value) => expect.closeTo(value, -0.8));
const SOURCES = ['loose.png', 'trimmed', 'turned'];

function alone(node: CCNode) {
  stage.scene.removeAllChildren();
  put(stage.scene, node);
  return shot(stage);
}

describe('CCSprite', () => {
  test.each(SOURCES)('%s flips inside its untrimmed box', (source) => {
    const sprite = put(stage.scene, new CCSprite(source));
    expect([shot(stage).box(), redraw(stage).xy(6, 30)]).toEqual([[4, 14, 40, 20], RED]);
    sprite.setFlipX(true);
    expect([shot(stage).box(), redraw(stage).xy(18, 30)]).toEqual([[16, 14, 40, 20], GREEN]);
    sprite.setFlipY(true);
    expect([shot(stage).box(), redraw(stage).xy(18, 24)]).toEqual([[16, 6, 40, 20], YELLOW]);
  });

  test.each(SOURCES)('a part of %s is measured from its untrimmed top left', (source) => {
    const picture = alone(new CCSprite(source, rect(20, 0, 30, 20)));
    expect([picture.box(), picture.xy(3, 10), picture.xy(4, 10), picture.xy(4, 3)]).toEqual([
      [0, 0, 24, 14],
      RED,
      GREEN,
      YELLOW,
    ]);
  });

  test.each([
    ['normal', [200, 100, 0]],
    ['add', [255, 200, 100]],
    ['multiply', [78, 39, 0]],
    ['screen', [222, 161, 100]],
  ])('blend mode %s, which children do not take', (mode, expected) => {
    put(stage.scene, sheetOf([100, 100, 100]));
    const sprite = put(stage.scene, new CCSprite('disc.png'));
    sprite.setColor(200, 100, 0);
    shot(stage);
    sprite.setBlendMode(mode as never);
    expect(shot(stage).xy(20, 20)).toEqual(near(expected));
    put(sprite, sheetOf(BLUE, 5), 50, 0);
    const picture = shot(stage);
    expect([picture.xy(20, 20), picture.xy(52, 2)]).toEqual([near(expected), BLUE]);
  });
});

describe('CCScale9Sprite', () => {
  test.each([
    [100, 60, 10],
    [10, 60, 5],
    [100, 8, 4],
  ])('at %d by %d its corners are %d square', async (width, height, corner) => {
    const isCorner = (x, y) => (x < 10 || x >= 20) && (y < 10 || y >= 20);
    await loadAssets(filesOf({ 'panel.png': png(30, 30, (x, y) => opaque(isCorner(x, y) ? RED : BLUE)) }), {
      smooth: false,
    });
    const panel = put(stage.scene, CCScale9Sprite.create('panel.png'));
    shot(stage);
    panel.setContentSize(width, height);
    const picture = shot(stage);
    expect([picture.box(), picture.count((r) => r > 128)]).toEqual([[0, 0, width, height], 4 * corner ** 2]);
  });

  test.each([41, 44, 50])('at height %d a mipmapped border is the same in the squeezed middle', async (height) => {
    const art = png(60, 60, (x) => opaque(x === 3 || x === 4 ? RED : BLUE));
    await loadAssets(filesOf({ 'panel.png': art }), { mipmaps: true });
    const panel = CCScale9Sprite.create('panel.png');
    panel.setContentSize(100, height);
    const picture = alone(panel);
    const rows = Array.from({ length: height }, (_, y) => [2, 3, 4, 5].map((x) => picture.xy(x, y)[0]).join());
    expect(new Set(rows).size).toBe(1);
  });

  test('trimmed and turned frames stretch alike, and show no neighbour', () => {
    const [loose, trimmed, turned] = SOURCES.map((source) => {
      const panel = CCScale9Sprite.create(source, null, rect(10, 10, 20, 10));
      panel.setContentSize(180, 130);
      return alone(panel);
    });
    expect(loose.box()).toEqual([4, 14, 160, 110]);
    expect([trimmed.differences(loose), turned.differences(loose)]).toEqual([0, 0]);
  });
});

describe('layers', () => {
  test('a colour layer follows its size, and does not fade its children', () => {
    const layer = put(stage.scene, CCLayerColor.create(ccc4(255, 0, 0, 128), 10, 10));
    put(layer, sheetOf(BLUE, 5));
    shot(stage);
    layer.setContentSize(50, 30);
    const picture = shot(stage);
    expect([picture.box(), picture.xy(40, 20), picture.xy(2, 2)]).toEqual([[0, 0, 50, 30], near([128, 0, 0]), BLUE]);
  });

  test('a gradient runs down the window, and follows each setter', () => {
    const layer = put(stage.scene, CCLayerGradient.create(ccc3(255, 0, 0), ccc3(0, 0, 255)));
    let picture = shot(stage);
    expect([159, 80, 0].map((y) => picture.xy(50, y))).toEqual([RED, [128, 0, 127], BLUE].map(near));
    layer.setEndColor(ccc3(0, 255, 0));
    expect(shot(stage).xy(50, 0)).toEqual(near(GREEN));
    layer.setVector(ccp(1, 1));
    layer.setContentSize(100, 100);
    layer.setEndOpacity(0);
    picture = shot(stage);
    expect([picture.xy(0, 0), picture.xy(0, 99), picture.xy(99, 99)]).toEqual([RED, [64, 64, 0], BLACK].map(near));
    layer.setVector(ccp(1, 0));
    layer.setEndOpacity(255);
    layer.setCompressedInterpolation(false);
    expect(shot(stage).xy(0, 50)).toEqual(near([217, 38, 0]));
  });
});

describe('CCProgressTimer', () => {
  function timer(source, percentage, change = (_timer: CCProgressTimer) => {}) {
    const node = CCProgressTimer.create(source);
    alone(node);
    node.setPercentage(percentage);
    change(node);
    return shot(stage);
  }

  test.each([0, 10, 25, 50, 62.5, 99, 100])('radial at %d shows that share of a disc', (percentage) => {
    expect(Math.abs(timer('disc.png', percentage).area() - (1264 * percentage) / 100)).toBeLessThan(16);
  });

  test('radial starts at the top, and runs either way', () => {
    expect(timer('disc.png', 25).box()).toEqual([20, 20, 20, 20]);
    expect(timer('disc.png', 25, (node) => node.setReverseDirection(true)).box()).toEqual([0, 20, 20, 20]);
  });

  test.each([
    [ccp(0, 0), ccp(1, 0), [4, 14, 26, 20]],
    [ccp(1, 0), ccp(1, 0), [30, 14, 14, 20]],
    [ccp(0, 1), ccp(0, 1), [4, 20, 40, 14]],
    [ccp(0.5, 0.5), ccp(1, 1), [15, 14, 29, 16]],
  ])('a bar from %j at rate %j goes by the untrimmed box', (midpoint, rate, box) => {
    const [loose, ...packed] = SOURCES.map((source) =>
      timer(source, 50, (node) => {
        node.setType('bar');
        node.setMidpoint(midpoint);
        node.setBarChangeRate(rate);
      }),
    );
    expect([loose.box(), ...packed.map((picture) => picture.differences(loose))]).toEqual([box, 0, 0]);
  });

  test.each(SOURCES)('when full it looks like its sprite, %s', (source) => {
    const dress = (sprite: CCSprite) => (
      sprite.setFlipX(true),
      sprite.setColor(255, 128, 0),
      sprite.setOpacity(200),
      sprite
    );
    const expected = alone(dress(new CCSprite(source)));
    expect(timer(source, 100, (node) => void dress(node.getSprite())).differences(expected)).toBe(0);
  });
});

describe('CCDrawNode', () => {
  const red = ccc3(255, 0, 0);
  const notch = [ccp(10, 10), ccp(110, 10), ccp(110, 110), ccp(60, 30), ccp(10, 110)];

  test.each<[string, (node: CCDrawNode) => void, number]>([
    ['a dot', (node) => node.drawDot(ccp(50, 50), 30, red), Math.PI * 900],
    ['a segment', (node) => node.drawSegment(ccp(20, 20), ccp(100, 80), 5, red), 1000 + Math.PI * 25],
    ['a hairline', (node) => node.drawSegment(ccp(20, 20), ccp(100, 80), 0.25, red), 50],
    ['a concave polygon', (node) => node.drawPolygon(notch, red), 6000],
    ['the same, clockwise and closed', (node) => node.drawPolygon([...notch, notch[0]].reverse(), red), 6000],
    ['a ring', (node) => node.drawCircle(ccp(60, 60), 40, null, 2, red), Math.PI * 320],
    ['a ring with no hole', (node) => node.drawCircle(ccp(60, 60), 5, null, 15, red), Math.PI * 400],
    ['a faint frame', (node) => node.drawRect(rect(10, 10, 50, 50), null, 2, ccc4(255, 0, 0, 51)), 160],
  ])('%s covers its true area, with soft edges', (_name, draw, area) => {
    const node = CCDrawNode.create();
    draw(node);
    const picture = alone(node);
    expect(Math.abs(picture.area() / area - 1)).toBeLessThan(0.02);
    expect(picture.soft()).toBeGreaterThan(50);
  });

  test('a rectangle on whole pixels is crisp, and shapes can be added and cleared on stage', () => {
    const node = put(stage.scene, CCDrawNode.create());
    shot(stage);
    node.drawRect(rect(10, 20, 30, 40), red);
    let picture = shot(stage);
    expect([picture.box(), picture.soft()]).toEqual([[10, 20, 30, 40], 0]);
    node.drawRect(rect(30, 20, 30, 40), red, 1, ccc3(0, 0, 255));
    node.drawPolygon([ccp(1, 1), ccp(1, 1)], red, 1);
    picture = shot(stage);
    expect([picture.xy(50, 30), picture.xy(30, 30)]).toEqual([RED, BLUE]);
    node.clear();
    node.drawDot(ccp(100, 100), 5, red);
    expect(shot(stage).box()).toEqual([95, 95, 10, 10]);
  });

  test('edges stay one pixel wide when an ancestor grows', () => {
    const parent = put(stage.scene, CCNode.create());
    put(parent, CCDrawNode.create()).drawDot(ccp(4, 4), 3, red);
    shot(stage);
    parent.setScale(20);
    const picture = shot(stage);
    expect(picture.soft()).toBeLessThan(2 * Math.PI * 60);
    expect(picture.area() / (Math.PI * 3600)).toBeCloseTo(1, 2);
  });
});

test('a hosted container is upright, and is drawn again only when asked', () => {
  const art = new Graphics().rect(-10, -10, 40, 10).fill(0xff0000).rect(-10, 0, 40, 20).fill(0x0000ff);
  const node = put(stage.scene, CCPixiNode.create(art), 50, 50);
  const picture = shot(stage);
  expect([picture.box(), picture.xy(60, 75), picture.xy(60, 55)]).toEqual([[50, 50, 40, 30], RED, BLUE]);
  const drawsIn = (frames) => {
    const before = stage.director.$engine.draws;
    stage.step(0, frames);
    return stage.director.$engine.draws - before;
  };
  art.x = 10;
  expect(drawsIn(3)).toBe(0);
  node.invalidate();
  expect(shot(stage).box()).toEqual([60, 50, 40, 30]);
  node.setAnimated(true);
  expect(drawsIn(3)).toBe(3);
  node.setVisible(false);
  expect(drawsIn(3)).toBe(1);
});

test('a game object draws its glow behind its base, and its detail above', () => {
  put(stage.scene, sheetOf(RED));
  const object = put(stage.scene, GameObject.create('disc.png'), 40, 40);
  object.addColorSprite('disc.png').setScale(0.5);
  object.addGlow('disc.png').setScale(2);
  object.setChildColor(ccc3(0, 0, 255));
  object.setGlowColor(ccc3(0, 255, 0));
  const picture = shot(stage);
  expect([60, 75, 90, 110].map((x) => picture.xy(x, 60))).toEqual([BLUE, WHITE, YELLOW, RED]);
});

test('a hosted container keeps its filters', () => {
  const art = new Graphics().rect(0, 0, 40, 40).fill(0x0000ff);
  const negative = new ColorMatrixFilter();
  negative.negative(false);
  art.filters = [negative];
  put(stage.scene, CCPixiNode.create(art), 50, 50);
  expect(shot(stage).xy(70, 70)).toEqual(YELLOW);
});
