import {
  ccc3,
  ccc4,
  CCClippingNode,
  CCClippingRectangleNode,
  CCNode,
  ccp,
  CCParticleSystemQuad,
  CCSprite,
  loadAssets,
} from 'cocopix';
import { beforeEach, describe, expect, test } from 'vitest';
import { filesOf, png, type Rgba } from '../fixtures/make.js';
import { redraw, shot, usePixels } from '../nodes/pixels.js';
import { BLACK, BLUE, GREEN, loadPictures, put, rect, RED, sheetOf, WHITE, YELLOW } from '../nodes/support.js';
import { addOne, base64, particlePlist, tiff } from './support.js';

const stage = usePixels();
const near = (color: number[]) => color.map((channel) => expect.closeTo(channel, -0.7));
const SQUARE = { picture: 'white.png', startSize: 20 };

beforeEach(() =>
  Promise.all([loadPictures(), loadAssets(filesOf({ 'white.png': png(4, 4, () => [255, 255, 255, 255]) }))]),
);

test('with no picture a particle is a soft round dot', () => {
  addOne(stage.scene, { startSize: 64 }, 100, 80);
  const { xy } = shot(stage);
  expect([xy(100, 80), xy(126, 106), xy(133, 80)]).toEqual([near(WHITE), BLACK, BLACK]);
  expect(xy(116, 80)[0]).toBeCloseTo(137, -1);
});

test.each(['loose.png', 'trimmed', 'turned'])('a turned particle of %s looks like the same sprite', (picture) => {
  const sprite = new CCSprite(picture);
  sprite.setPosition(100, 80);
  sprite.setRotation(90);
  stage.scene.addChild(sprite);
  const expected = shot(stage);
  sprite.removeFromParent();
  addOne(stage.scene, { picture, startSize: 60, startSpin: 90, endSpin: 90 }, 100, 80);
  expect(expected.box()).toEqual([94, 66, 20, 40]);
  expect(shot(stage).differences(expected)).toBe(0);
});

test('with rotationIsDir its right side leads, and a picture can be made square', () => {
  addOne(
    stage.scene,
    { picture: 'trimmed', keepAspectRatio: false, startSize: 60, angle: 90, speed: 1, rotationIsDir: true },
    100,
    80,
  );
  const picture = shot(stage);
  expect(picture.box()).toEqual([79, 54, 30, 40]);
  expect([picture.xy(85, 60), picture.xy(85, 88), picture.xy(102, 60), picture.xy(102, 88)]).toEqual([
    RED,
    GREEN,
    BLUE,
    YELLOW,
  ]);
});

describe.each(['packed', 'with a view'])('%s', (kind) => {
  const add = (...args: Parameters<typeof addOne>) => {
    const system = addOne(...args);
    expect(kind === 'packed' || system.view).toBeTruthy();
    return system;
  };

  test("its colour changes over its life, and takes the node's colour and opacity even while paused", () => {
    const parent = put(stage.scene, CCNode.create());
    const system = add(
      parent,
      { ...SQUARE, life: 2, startColor: ccc3(200, 0, 100), endColor: ccc3(0, 200, 100) },
      50,
      50,
    );
    stage.step(0.5);
    expect(shot(stage).xy(50, 50)).toEqual(near([150, 50, 100]));
    stage.director.pause();
    system.setColor(255, 0, 255);
    parent.setOpacity(51);
    expect(shot(stage).xy(50, 50)).toEqual(near([30, 0, 20]));
  });

  test.each([
    ['normal', [150, 50, 50]],
    ['add', [200, 100, 100]],
    ['multiply', [89, 50, 50]],
    ['screen', [161, 100, 100]],
  ] as const)('blend mode %s', (blendMode, expected) => {
    put(stage.scene, sheetOf([100, 100, 100]));
    add(stage.scene, { ...SQUARE, blendMode, startColor: ccc4(200, 0, 0, 128) }, 50, 50);
    expect(shot(stage).xy(50, 50)).toEqual(near([...expected]));
  });

  test('a free particle stays behind when its scaled system moves, and leaves nothing when it dies', () => {
    const system = add(stage.scene, { ...SQUARE, life: 1 }, 50, 50);
    system.setScale(2);
    stage.step();
    system.setPosition(150, 100);
    expect(shot(stage).box()).toEqual([30, 30, 40, 40]);
    stage.step(1);
    expect(shot(stage).box()).toBeFalsy();
    system.resetSystem();
    expect(shot(stage).box()).toEqual([130, 80, 40, 40]);
  });

  test('it is clipped, and can be a stencil', () => {
    const clip = put(stage.scene, CCClippingRectangleNode.create(rect(0, 0, 50, 160)));
    add(clip, SQUARE, 50, 50);
    expect(shot(stage).box()).toEqual([40, 40, 10, 20]);
    clip.removeFromParent();
    const stencil = CCNode.create();
    add(stencil, { picture: 'loose.png', startSize: 60 }, 100, 80).update(0);
    const masked = put(stage.scene, CCClippingNode.create(stencil));
    masked.setAlphaThreshold(0.5);
    put(masked, sheetOf(RED));
    expect(shot(stage).box()).toEqual([74, 74, 40, 20]);
  });
});

test('a changing system among changing siblings looks as it does when all is packed afresh', () => {
  const holder = put(stage.scene, CCNode.create());
  const before = put(holder, CCNode.create());
  const system = CCParticleSystemQuad.create({
    picture: 'trimmed',
    seed: 1,
    totalParticles: 300,
    life: 0.3,
    lifeVar: 0.2,
    speed: 200,
    startSize: 20,
  });
  put(holder, system, 100, 80);
  put(holder, new CCSprite('disc.png'), 20, 20);
  const changes = [
    () => put(before, new CCSprite('loose.png'), 130, 10),
    () => system.setDisplayFrame('turned'),
    () => system.stopSystem(),
    () => system.resetSystem(),
    () => before.removeAllChildren(),
    () => system.setTexture(null),
    () => system.setTotalParticles(20),
    () => system.setTotalParticles(300),
  ];
  for (const change of changes) {
    change();
    stage.step(1 / 30, 4);
    const kept = shot(stage);
    holder.setVisible(false);
    stage.step(0);
    holder.setVisible(true);
    expect(redraw(stage).differences(kept)).toBe(0);
    expect(kept.box()![2]).toBeGreaterThan(90);
  }
});

test.each([
  ['PNG', png(6, 2, (_, y): Rgba => (y === 0 ? [255, 0, 0, 255] : [0, 0, 255, 128]))],
  ['TIFF', tiff(6, 2, (_, y): Rgba => (y === 0 ? [255, 0, 0, 255] : [0, 0, 128, 128]))],
])('a %s inside a file is drawn upright and square, at the place that the file gives', async (_kind, image) => {
  const packed = await new Response(
    new Blob([image]).stream().pipeThrough(new CompressionStream('gzip')),
  ).arrayBuffer();
  const white = Object.fromEntries(['Red', 'Green', 'Blue', 'Alpha'].map((name) => [`startColor${name}`, 1]));
  const keys = { ...white, maxParticles: 1, startParticleSize: 40, sourcePositionx: 60, sourcePositiony: 70 };
  await loadAssets(
    filesOf({ 'fx.plist': particlePlist({ ...keys, textureImageData: base64(new Uint8Array(packed)) }) }),
  );
  stage.scene.addChild(CCParticleSystemQuad.create('fx.plist', { emissionRate: Infinity }));
  const picture = shot(stage);
  expect([picture.box(), picture.xy(60, 85), picture.xy(60, 55)]).toEqual([[40, 50, 40, 40], RED, near([0, 0, 128])]);
  CCParticleSystemQuad.burst(stage.scene, ccp(150, 70), 'fx.plist');
  expect(shot(stage).xy(150, 85)).toEqual(RED);
});
