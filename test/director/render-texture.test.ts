import { ccc3, CCLayerColor, CCMenu, CCNode, CCRenderTexture, CCSprite } from 'cocopix';
import { expect, test } from 'vitest';
import { hugging } from '../nodes/hugging.js';
import { box, item } from '../support/probes.js';
import { useStage } from '../support/stage.js';

const stage = useStage();

const named = (id: string) => CCRenderTexture.create(20, 10).set({ id });

test('in Node, ported code runs, and the picture is transparent', async () => {
  const texture = new CCRenderTexture(20.25, 10, { pixelsPerPoint: 2 });
  texture.beginWithClear(1, 0, 0, 1);
  CCLayerColor.create(ccc3(0, 255, 0)).visit();
  texture.end();
  expect(texture.getSprite().getContentSize()).toEqual({ width: 20.25, height: 10 });
  expect(texture.getSprite().getTexture()).toBe(texture.getTexture());
  expect(texture.getPixels()).toEqual({ width: 41, height: 20, data: new Uint8ClampedArray(41 * 20 * 4) });
  expect(await texture.toBlob()).toMatchObject({ size: 0, type: 'image/png' });
});

test('drawing a node runs the layouts that are due in it, and does not put it on stage', () => {
  let entries = 0;
  const [first, second] = [box(), Object.assign(box(), { onEnter: () => entries++ })];
  const row = hugging(new CCNode(), 5);
  row.addChild(first);
  row.addChild(second);
  named('paper').drawNode(row);
  expect(second.getPositionX() - first.getPositionX()).toBe(45);
  expect([entries, row.isRunning()]).toEqual([0, false]);
});

test('begin and end must be balanced, and may nest', () => {
  const [outer, inner] = [named('outer'), named('inner')];
  expect(() => outer.end()).toThrow(/#outer.*end\(\) was called without begin/);
  expect(() => box().set({ id: 'brush' }).visit()).toThrow(/#brush.*between begin\(\) and end\(\)/);
  outer.begin();
  expect(() => outer.begin()).toThrow(/#outer.*again before end/);
  expect(() => outer.beginWithClear(0, 0, 0, 0)).toThrow(/again before end/);
  inner.begin();
  expect(() => outer.end()).toThrow(/#outer.*#inner began later/);
  inner.end();
  outer.end();
});

test('a begin with no end is reported once by the next frame, which ends it', () => {
  const texture = named('paper');
  texture.begin();
  stage.step(0, 2);
  expect(stage.takeErrors().map(String)).toEqual([expect.stringMatching(/#paper.*had no end/)]);
  expect(() => box().visit()).toThrow(/between begin/);
});

test('it refuses to be drawn into itself, and names the node that shows it', () => {
  const texture = named('paper');
  const copy = new CCSprite(texture.getTexture()).set({ id: 'copy' });
  stage.scene.addChild(copy);
  expect(() => texture.drawNode(texture)).toThrow(/#paper cannot be drawn into itself/);
  expect(() => texture.drawNode(stage.scene)).toThrow(/#copy shows it/);
  copy.setVisible(false);
  texture.drawNode(stage.scene);
});

test('an automatic draw that fails is reported once, and turned off', () => {
  const texture = named('paper').set({ autoDraw: true });
  texture.addChild(new CCSprite(texture.getTexture()));
  stage.scene.addChild(texture);
  stage.step(0, 3);
  expect(stage.takeErrors()).toMatchObject([{ code: 'draws-into-itself' }]);
  expect(texture.isAutoDraw()).toBe(false);
});

test('its children run, but take no touches', () => {
  const log: string[] = [];
  const menu = CCMenu.create().set({ position: { x: 0, y: 0 } });
  menu.addChild(item('button', log, 50, 50));
  const texture = named('paper');
  texture.addChild(menu);
  stage.scene.addChild(texture);
  stage.step(0);
  stage.tap({ x: 50, y: 50 });
  expect([menu.isRunning(), log]).toEqual([true, []]);
  menu.removeFromParent();
  stage.scene.addChild(menu);
  stage.tap({ x: 50, y: 50 });
  expect(log).not.toEqual([]);
});

test.each<[() => unknown, RegExp]>([
  [() => new CCRenderTexture(0, 10), /the width must be a finite number above 0/],
  [() => new CCRenderTexture(10, NaN), /the height/],
  [() => new CCRenderTexture(10, 10, { pixelsPerPoint: -1 }), /pixelsPerPoint/],
  [() => new CCRenderTexture(10, 10, 0 as never), /the options/],
  [() => new CCRenderTexture(10, 9000, { pixelsPerPoint: 2 }), /20x18000 pixels.*at most 16384/],
  [() => named('paper').clear(255, 0, 0, 1), /#paper.*r of the colour must be a number from 0 to 1/],
  [() => named('paper').setClearColor('red' as never), /#paper.*clear colour/],
  [() => named('paper').setClearFlags(0.5), /#paper.*flags/],
  [() => named('paper').drawNode(null as never), /#paper.*a CCNode/],
])('it refuses a bad argument by name: %#', (act, message) => {
  expect(act).toThrow(message);
  expect(act).toThrow(/CCRenderTexture/);
});

test('it needs a director, and one that is destroyed leaves nothing begun', () => {
  named('paper').begin();
  stage.director.destroy();
  expect(() => named('late')).toThrow(/no director/);
  expect(() => box().visit()).toThrow(/between begin/);
});
