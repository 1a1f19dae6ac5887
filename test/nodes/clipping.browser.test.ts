import {
  ccc3,
  CCClippingNode,
  CCClippingRectangleNode,
  CCDrawNode,
  CCLabelBMFont,
  CCMenu,
  CCMenuItemSpriteExtra,
  type CCNode,
  ccp,
  CCSprite,
} from 'cocopix';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { mouse } from '../support/browser.js';
import { shot, usePixels } from './pixels.js';
import { BLACK, BLUE, GREEN, loadFieldFont, loadPictures, put, rect, RED, sheetOf, WHITE } from './support.js';

const stage = usePixels();
beforeEach(async () => {
  await loadPictures();
});

function discClip(threshold: number) {
  const stencil = new CCSprite('disc.png');
  stencil.setPosition(50, 50);
  const clip = put(stage.scene, CCClippingNode.create(stencil));
  clip.setAlphaThreshold(threshold);
  return clip;
}

test('a sprite clips to its rectangle, or with a threshold to its shape', () => {
  const clip = discClip(1);
  put(clip, sheetOf(RED));
  expect(shot(stage).area()).toBe(1600);
  clip.setAlphaThreshold(0.5);
  expect(shot(stage).area()).toBe(1264);
  clip.getStencil()!.setPosition(100, 80);
  expect(shot(stage).box()).toEqual([80, 60, 40, 40]);
  clip.setInverted(true);
  expect(shot(stage).area()).toBe(200 * 160 - 1264);
  clip.setStencil(null);
  expect(shot(stage).area()).toBe(200 * 160);
  clip.setInverted(false);
  expect(shot(stage).area()).toBe(0);
});

test('fading the clip keeps its shape, and a former stencil draws as usual', () => {
  const clip = discClip(0.5);
  put(clip, sheetOf(RED));
  clip.setOpacity(51);
  expect(shot(stage).count((r) => r > 40)).toBe(1264);
  const stencil = clip.getStencil()!;
  clip.setStencil(null);
  put(stage.scene, stencil).setColor(0, 255, 0);
  expect(shot(stage).xy(20, 20)).toEqual(GREEN);
});

test('distance-field text is a stencil too', async () => {
  await loadFieldFont('msdf');
  const clip = discClip(0.5);
  clip.setStencil(CCLabelBMFont.create('O', 'msdf.fnt'));
  clip.getStencil()!.setPosition(80, 80);
  clip.getStencil()!.setScale(4);
  put(clip, sheetOf(RED));
  expect(shot(stage).box()).toEqual([60, 60, 40, 40]);
});

test("a click on a stencil's clear pixels misses", async () => {
  let presses = 0;
  put(discClip(0.5), CCMenu.create()).addChild(CCMenuItemSpriteExtra.create(sheetOf(WHITE), () => presses++));
  stage.step(0);
  await mouse.click(ccp(32, 32));
  expect(presses).toBe(0);
  await mouse.click(ccp(40, 40));
  expect(presses).toBe(1);
});

test('a rectangle turns, resizes and switches off', () => {
  const clip = put(stage.scene, CCClippingRectangleNode.create({ width: 60, height: 20 }), 100, 20);
  put(clip, sheetOf(RED), -1000, -1000);
  expect(shot(stage).box()).toEqual([100, 20, 60, 20]);
  clip.setRotation(-45);
  const picture = shot(stage);
  expect([picture.xy(125, 55), picture.xy(135, 30)]).toEqual([RED, BLACK]);
  clip.setRotation(-90);
  clip.setContentSize(30, 10);
  expect(shot(stage).box()).toEqual([90, 20, 10, 30]);
  clip.setClippingEnabled(false);
  expect(shot(stage).area()).toBe(200 * 160);
});

test('clips of every kind nest in any order, and what follows each is clipped as before', () => {
  const tens = (max) => fc.integer({ min: 0, max }).map((value) => value * 10);
  const kind = fc.constantFrom('rectangle', 'stencil', 'inverted');
  const level = fc.record({ kind, x: tens(6), y: tens(6), width: tens(14), height: tens(10) });
  const colors = [RED, GREEN, BLUE];
  const holds = (levels) => {
    stage.scene.removeAllChildren();
    let parent: CCNode = stage.scene;
    levels.forEach(({ kind, x, y, width, height }, depth) => {
      let clip: CCNode = CCClippingRectangleNode.create({ width, height });
      if (kind !== 'rectangle') {
        const stencil = CCDrawNode.create();
        // Twice, as overlapping parts of a stencil must count once.
        for (const shade of [0, 1]) stencil.drawRect(rect(0, 0, width, height), ccc3(shade, 0, 0));
        clip = CCClippingNode.create(stencil);
        (clip as CCClippingNode).setInverted(kind === 'inverted');
      }
      put(parent, clip, x, y).setZOrder(-1);
      parent = put(clip, sheetOf(colors[depth]), -x, -y);
      // Drawn after the clips inside it, and added to them.
      (parent as ReturnType<typeof sheetOf>).setBlendMode('add');
    });
    const picture = shot(stage);
    const points = Array.from({ length: 320 }, (_, i) => [(i % 20) * 10 + 5, Math.floor(i / 20) * 10 + 5]);
    const expected = ([x, y]: number[]) => {
      const passes = (at) =>
        (x > at.x && x < at.x + at.width && y > at.y && y < at.y + at.height) !== (at.kind === 'inverted');
      return [1, 2, 3].map((depth) => (levels.slice(0, depth).every(passes) ? 255 : 0));
    };
    expect(points.map(([x, y]) => picture.xy(x, y)).join(' ')).toBe(points.map(expected).join(' '));
  };
  fc.assert(fc.property(fc.tuple(level, level, level), holds), { seed: 4, numRuns: 60, endOnFailure: true });
});
