// One test for each thing that `render/` needs of PixiJS beyond its documented API. docs/architecture.md lists them.
// When a new version of PixiJS breaks the drawing, these say where.
import { CCClippingNode, CCClippingRectangleNode, CCNode, CCPixiNode, CCSprite } from 'cocopix';
import { BatchGeometry, Container, generateTextureBatchBit, generateTextureBatchBitGl, Sprite, Ticker } from 'pixi.js';
import { beforeEach, expect, test, vi } from 'vitest';
import { redraw, shot, usePixels } from '../nodes/pixels.js';
import { BLACK, BLUE, GREEN, loadPictures, put, RED, sheetOf, WHITE } from '../nodes/support.js';

const stage = usePixels();
beforeEach(async () => {
  await loadPictures();
});

const renderer = () => stage.director.$engine.screen.surface.renderer!;
const pixiDisc = () => new Sprite(new CCSprite('disc.png').displayFrame()!.getTexture().pixiTexture);

test('the vertex format: a vertex of the batcher is six words, in this order', () => {
  const layout = Object.entries(new BatchGeometry().attributes).map(([name, { offset, format, stride }]) =>
    [name, offset, format, stride].join(' '),
  );
  expect(layout).toEqual([
    'aPosition 0 float32x2 24',
    'aUV 8 float32x2 24',
    'aColor 16 unorm8x4 24',
    'aTextureIdAndRound 20 uint16x2 24',
  ]);
});

test('the batch pipe: it draws a batch that no batcher of its own has made', () => {
  const execute = vi.spyOn(renderer().renderPipes.batch, 'execute');
  put(stage.scene, sheetOf(RED, 20), 10, 10);
  expect(shot(stage).box()).toEqual([10, 10, 20, 20]);
  expect(execute.mock.calls.map(([{ start, size }]) => [start, size])).toEqual([[0, 6]]);
});

test('late pipes: one that is added to a running renderer takes its turn between batches of sprites', () => {
  put(stage.scene, CCPixiNode.create(pixiDisc()));
  put(stage.scene, sheetOf(RED, 40, 25));
  put(stage.scene, CCPixiNode.create(pixiDisc()), 0, -30);
  const picture = shot(stage);
  expect([30, 20, 5].map((y) => picture.xy(20, y))).toEqual([WHITE, RED, WHITE]);
});

test('ranges of a buffer: several updates in one frame each upload their own bytes', () => {
  const squares = Array.from({ length: 1000 }, () => put(stage.scene, sheetOf(RED, 5), -10, -10));
  shot(stage);
  const upload = vi.spyOn(stage.director.canvas.getContext('webgl2')!, 'bufferSubData');
  squares[0].setPosition(10, 10);
  squares[999].setPosition(50, 50);
  expect(shot(stage).box()).toEqual([10, 10, 45, 45]);
  expect(upload.mock.calls.map(([, offset]) => offset > 0)).toEqual([false, true]);
});

test("group values: an object has its ancestors' transform and colour by the time that it is drawn", () => {
  const group = put(stage.scene, CCNode.create());
  put(group, sheetOf(WHITE, 10));
  shot(stage);
  group.view.position.x = 30;
  group.view.tint = 0xff0000;
  expect(redraw(stage).xy(35, 5)).toEqual(RED);
});

test('the order of children: it may be rewritten in place, and adding the last child again makes it count', () => {
  const [red, green] = [RED, GREEN].map((color) => put(stage.scene, sheetOf(color, 10)));
  expect([red.view, green.view]).toEqual(stage.scene.view.children);
  expect(shot(stage).xy(5, 5)).toEqual(GREEN);
  red.setZOrder(1);
  expect(shot(stage).xy(5, 5)).toEqual(RED);
});

test('stencil instructions: they raise and lower the stencil buffer by one, in any order', () => {
  const clip = put(stage.scene, CCClippingRectangleNode.create({ width: 20, height: 100 }));
  const inner = CCClippingNode.create(sheetOf(WHITE, 100, 10));
  inner.setInverted(true);
  put(put(clip, inner), sheetOf(BLUE));
  expect(shot(stage).box()).toEqual([0, 10, 20, 90]);
});

test("a stand-in for the batch pipe: it gives PixiJS's own sprites the alpha test of a stencil", () => {
  const content = new Container({ children: [pixiDisc()] });
  const clip = put(stage.scene, CCClippingNode.create(put(CCNode.create(), CCPixiNode.create(content)).getParent()!));
  clip.setAlphaThreshold(0.5);
  put(clip, sheetOf(RED));
  const picture = shot(stage);
  expect([picture.xy(20, 20), picture.xy(1, 1)]).toEqual([RED, BLACK]);
});

test("the sampling code: PixiJS's shader bits read each texture at vUV, which we replace", () => {
  expect(generateTextureBatchBitGl(2).fragment!.main!.match(/texture\(.*vUV\)/g)).toHaveLength(2);
  expect(generateTextureBatchBit(2).fragment!.main!.match(/vUV, uvDx, uvDy/g)).toHaveLength(2);
});

test("a sprite's batcher: its record in the sprite pipe names the batcher that packs it", () => {
  const execute = vi.spyOn(renderer().renderPipes.batch, 'execute');
  expect(put(stage.scene, new CCSprite('disc.png')).view).toBeInstanceOf(Sprite);
  expect(shot(stage).box()).toEqual([0, 0, 40, 40]);
  expect(execute.mock.calls.map(([{ batcher }]) => batcher.name)).toEqual(['cocopixFrames']);
});

test("housekeeping: the renderer's scheduler is off the system ticker, and runs when we draw", () => {
  expect(Ticker.system.count).toBe(0);
  const chore = vi.fn();
  renderer().scheduler.repeat(chore, 0, false);
  redraw(stage);
  expect(chore).toHaveBeenCalledOnce();
});
