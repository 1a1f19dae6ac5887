import { CCLabelBMFont, CCNode, CCPixiNode, CCScale9Sprite, CCSprite } from 'cocopix';
import { AlphaFilter, ColorMatrixFilter, Container, Graphics, Sprite } from 'pixi.js';
import 'pixi.js/filters';
import { beforeEach, expect, test } from 'vitest';
import { redraw, shot, usePixels } from '../nodes/pixels.js';
import {
  BLACK,
  BLUE,
  GREEN,
  loadFieldFont,
  loadFont,
  loadPictures,
  put,
  RED,
  sheetOf,
  WHITE,
  YELLOW,
} from '../nodes/support.js';

const stage = usePixels();
beforeEach(async () => {
  await Promise.all([loadPictures(), loadFont()]);
});

const square = (color, side = 10) => new Graphics().rect(0, -side, side, side).fill(color);
const boxOf = ({ x, y, width, height }) => [x, y, width, height].map((value) => Math.round(value) + 0);

test('asking for a view, at any depth, changes no pixel', () => {
  const group = put(stage.scene, CCNode.create(), 60, 40);
  const sprite = put(group, new CCSprite('loose.png'), 5, 5);
  const label = put(sprite, CCLabelBMFont.create('abc', 'test.fnt'), 10, 10);
  const leaf = put(group, new CCSprite('turned'), 20, 30);
  group.setRotation(90);
  group.setOpacity(200);
  sprite.setColor(255, 128, 255);
  const before = shot(stage);
  expect(before.area()).toBeGreaterThan(300);
  for (const node of [leaf, group, label, sprite]) {
    expect(node.view).toBe(node.view);
    expect(redraw(stage).differences(before)).toBe(0);
  }
});

test("a childless sprite's view is a Sprite, and lies in its parent's view", () => {
  const sprite = put(stage.scene, new CCSprite('disc.png'));
  expect(sprite.view).toBeInstanceOf(Sprite);
  expect(sprite.view.parent).toBe(stage.scene.view);
  sprite.addChild(CCNode.create());
  expect(sprite.view).not.toBeInstanceOf(Sprite);
  sprite.removeFromParent();
  expect(sprite.view.parent).toBe(null);
});

test('a view and a hosted container keep their order among packed siblings', () => {
  const hosted = CCPixiNode.create(square(0xffff00, 20));
  const nodes = [sheetOf(RED, 50), sheetOf(GREEN, 40), sheetOf(BLUE, 30), hosted, sheetOf(WHITE, 10)];
  for (const node of nodes) put(stage.scene, node);
  expect(nodes[1].view).toBeInstanceOf(Container);
  const diagonal = (picture) => [45, 35, 25, 15, 5].map((at) => picture.xy(at, at));
  expect(diagonal(shot(stage))).toEqual([RED, GREEN, BLUE, YELLOW, WHITE]);
  nodes[2].setZOrder(1);
  expect(diagonal(shot(stage))).toEqual([RED, GREEN, BLUE, BLUE, BLUE]);
  nodes[1].setZOrder(2);
  expect(diagonal(shot(stage))).toEqual([RED, GREEN, GREEN, GREEN, GREEN]);
});

test("a view's bounds cover its packed descendants, as they are now", () => {
  const group = put(stage.scene, CCNode.create(), 20, 30);
  const child = put(put(group, CCNode.create()), sheetOf(RED, 40, 10));
  expect(boxOf(group.view.getBounds())).toEqual([20, 120, 40, 10]);
  child.setPosition(10, 10);
  put(group, sheetOf(RED, 5, 5));
  expect(boxOf(group.view.getBounds())).toEqual([20, 110, 50, 20]);
  expect(boxOf(group.view.getLocalBounds())).toEqual([0, -20, 50, 20]);
});

test('a filter covers the packed descendants, also after they move, and no sibling', () => {
  const group = put(stage.scene, CCNode.create());
  const child = put(group, sheetOf(BLUE, 10));
  put(stage.scene, sheetOf(BLUE, 10), 20, 0);
  const negative = new ColorMatrixFilter();
  negative.negative(false);
  group.view.filters = [negative];
  expect([5, 25].map((x) => redraw(stage).xy(x, 5))).toEqual([YELLOW, BLUE]);
  child.setPosition(100, 100);
  const picture = shot(stage);
  expect([picture.xy(105, 105), picture.xy(5, 5)]).toEqual([YELLOW, BLACK]);
});

test('a filter that does nothing changes no pixel of a distance field or a nine-slice', async () => {
  await loadFieldFont('msdf');
  const group = put(stage.scene, CCNode.create());
  put(group, CCLabelBMFont.create('O', 'msdf.fnt'), 0, 0).setScale(4.125);
  put(group, new CCScale9Sprite('trimmed'), 70.25, 10).setContentSize(71, 45);
  const before = shot(stage);
  group.view.filters = [new AlphaFilter({ alpha: 1 })];
  expect(redraw(stage).differences(before)).toBe(0);
});

test.each([
  ['Graphics', () => square(0xffffff, 40)],
  ['Sprite', () => new Sprite({ texture: new CCSprite('disc.png').displayFrame()!.getTexture().pixiTexture, y: -40 })],
])('a %s masks the packed descendants', (_name, make) => {
  const group = put(stage.scene, CCNode.create(), 30, 30);
  put(group, sheetOf(RED), -100, -100);
  group.view.mask = group.view.addChild(make());
  expect(redraw(stage).box()).toEqual([30, 30, 40, 40]);
  group.setPosition(50, 60);
  expect(shot(stage).box()).toEqual([50, 60, 40, 40]);
});

test('a PixiJS child moves with the node, above the children so far and below later ones', () => {
  const group = put(stage.scene, CCNode.create());
  put(group, sheetOf(RED, 30));
  group.view.addChild(square(0x00ff00, 20));
  put(group, sheetOf(BLUE, 10));
  group.setPosition(50, 50);
  const picture = shot(stage);
  expect([75, 65, 55].map((at) => picture.xy(at, at))).toEqual([RED, GREEN, BLUE]);
});

test("a view's own alpha, tint and blend mode reach its packed descendants", () => {
  put(stage.scene, sheetOf(RED));
  const group = put(stage.scene, CCNode.create());
  put(group, sheetOf(WHITE, 10));
  shot(stage);
  group.view.tint = 0x0000ff;
  expect(redraw(stage).xy(5, 5)).toEqual(BLUE);
  group.view.blendMode = 'add';
  expect(redraw(stage).xy(5, 5)).toEqual([255, 0, 255]);
  group.view.alpha = 0.2;
  expect(redraw(stage).xy(5, 5)).toEqual([255, 0, 51]);
});

test('a view that is a render group, or is cached as a texture, still shows its nodes', () => {
  const group = put(stage.scene, CCNode.create(), 10, 10);
  put(group, sheetOf(RED, 20), 5, 5);
  group.view.enableRenderGroup();
  group.setPosition(30, 40);
  expect(shot(stage).box()).toEqual([35, 45, 20, 20]);
  group.view.cacheAsTexture(true);
  expect(redraw(stage).box()).toEqual([35, 45, 20, 20]);
});
