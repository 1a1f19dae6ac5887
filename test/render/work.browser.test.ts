// The work of a frame follows what changed. It is counted in what reaches WebGL, and never timed.
import { CCLabelBMFont, CCNode, CCScale9Sprite, CCSprite, loadAssets } from 'cocopix';
import { beforeEach, expect, test, vi } from 'vitest';
import { filesOf, png } from '../fixtures/make.js';
import { shot, usePixels } from '../nodes/pixels.js';
import { BLACK, loadFont, loadPictures, put, RED, sheetOf } from '../nodes/support.js';

const QUAD_BYTES = 96;

const stage = usePixels();
beforeEach(async () => {
  await Promise.all([loadPictures(), loadFont(), loadAssets(filesOf({ 'dot.png': png(2, 2) }))]);
});

/** What the frame after a change sends to the GPU. */
function workOf(change) {
  stage.step(0);
  const gl = stage.director.canvas.getContext('webgl2')!;
  const [part, whole, draw] = (['bufferSubData', 'bufferData', 'drawElements'] as const).map((name) =>
    vi.spyOn(gl, name),
  );
  change();
  stage.step(0);
  const sent = (calls, at) => calls.map((call) => (call[4] ?? call[at].length) * call[at].BYTES_PER_ELEMENT);
  const bytes = [...sent(part.mock.calls, 2), ...sent(whole.mock.calls, 1)].reduce((sum, each) => sum + each, 0);
  const work = { quads: bytes / QUAD_BYTES, drawCalls: draw.mock.calls.length };
  for (const spy of [part, whole, draw]) spy.mockRestore();
  return work;
}

/** 10,000 sprites off screen, in groups of 100, with a label in the middle group. */
function crowd() {
  const groups = Array.from({ length: 100 }, () => put(stage.scene, CCNode.create(), -50, -50));
  for (const group of groups) for (let i = 0; i < 100; i++) put(group, new CCSprite('dot.png'));
  const label = put(groups[50], CCLabelBMFont.create('123', 'test.fnt'));
  return { group: groups[50], sprite: groups[50].getChildren()[50], label };
}

test.each(
  Object.entries({
    'a sprite moves': ({ sprite }) => sprite.setPosition(5, 5),
    'a sprite fades': ({ sprite }) => sprite.setOpacity(100),
    'a sprite is hidden': ({ sprite }) => sprite.setVisible(false),
    'a sprite is removed': ({ sprite }) => sprite.removeFromParent(),
    'a sprite is added': ({ group }) => put(group, new CCSprite('dot.png')),
    'a sprite is raised': ({ sprite }) => sprite.setZOrder(1),
    'a label grows': ({ label }) => label.setString('12345'),
    'a group moves': ({ group }) => group.setPosition(-60, -60),
  }),
)('when %s among 10,000, only its neighbourhood is uploaded', (_name, change) => {
  const nodes = crowd();
  const { quads, drawCalls } = workOf(() => change(nodes));
  expect(quads).toBeGreaterThan(0);
  expect(quads).toBeLessThanOrEqual(200);
  expect(drawCalls).toBe(1);
});

test('a change at each end uploads the ends, and not what lies between', () => {
  crowd();
  const sprites = stage.scene.getChildren().map((group) => group.getChildren()[0]);
  expect(workOf(() => [sprites[0], sprites[99]].forEach((each) => each.setRotation(5))).quads).toBeLessThanOrEqual(64);
  expect(workOf(() => stage.scene.setRotation(1)).quads).toBeGreaterThan(10_000);
});

test('a forced draw uploads nothing', () => {
  crowd();
  expect(workOf(() => stage.director.invalidate())).toEqual({ quads: 0, drawCalls: 1 });
});

test('sprites, labels, nine-slices and colours share a draw call, and a blend mode takes its own', () => {
  const nodes = [new CCSprite('loose.png'), CCLabelBMFont.create('abc', 'test.fnt'), new CCScale9Sprite('disc.png')];
  expect(workOf(() => [sheetOf(RED), ...nodes].forEach((node) => put(stage.scene, node))).drawCalls).toBe(1);
  expect(workOf(() => nodes[1].setBlendMode('add')).drawCalls).toBe(3);
  expect(workOf(() => nodes[1].setBlendMode('normal')).drawCalls).toBe(1);
});

test('a long stretch of hidden nodes is not drawn, and what follows it is', () => {
  const hidden = put(stage.scene, CCNode.create());
  for (let i = 0; i < 5000; i++) put(hidden, new CCSprite('dot.png'));
  put(stage.scene, new CCSprite('dot.png'), 10, 10);
  stage.step(0);
  const draw = vi.spyOn(stage.director.canvas.getContext('webgl2')!, 'drawElements');
  hidden.setVisible(false);
  const picture = shot(stage);
  expect([picture.xy(0, 0), picture.xy(10, 10)]).toEqual([BLACK, RED]);
  expect(draw.mock.calls.map(([, count]) => count)).toEqual([6]);
});
