import {
  CCDirector,
  CCLayerColor,
  CCMoveBy,
  CCNode,
  ccp,
  CCScale9Sprite,
  CCScene,
  CCSprite,
  CCSpriteFrame,
  CCSpriteFrameCache,
  CCTexture2D,
  Task,
} from 'cocopix';
import { TextureSource } from 'pixi.js';
import { expect, test } from 'vitest';
import { useStage } from '../support/stage.js';

const stage = useStage();

function draws(change) {
  const before = stage.director.getTotalDraws();
  change();
  stage.step(0.1, 3);
  return stage.director.getTotalDraws() - before;
}

test('a frame draws only if something on stage has changed', () => {
  const [node, offStage] = [CCLayerColor.create(), CCNode.create()];
  expect(draws(() => stage.scene.addChild(node))).toBe(1);
  const changes = {
    setPositionX: 5,
    setScale: 2,
    setRotation: 5,
    setSkewX: 5,
    setOpacity: 5,
    setContentWidth: 5,
    setVisible: false,
  };
  for (const [method, value] of Object.entries(changes)) {
    expect([method, draws(() => node[method](value)), draws(() => node[method](value))]).toEqual([method, 1, 0]);
  }
  expect(draws(() => node.runAction(CCMoveBy.create(1, ccp(5, 5))))).toBe(0);
  expect(draws(() => offStage.setPosition(1, 1))).toBe(0);
  expect(draws(() => stage.director.invalidate())).toBe(1);
  expect(draws(() => node.removeFromParent())).toBe(1);
});

test('frames that a running or covered scene shows count as in use', () => {
  const cache = CCSpriteFrameCache.get();
  const names = ['covered', 'running', 'unused'];
  for (const name of names) {
    cache.addSpriteFrame(new CCSpriteFrame(new CCTexture2D(new TextureSource({ width: 9, height: 9 }))), name);
  }
  const next = CCScene.create();
  stage.scene.addChild(new CCSprite('covered'));
  next.addChild(CCScale9Sprite.create('running'));
  stage.director.pushScene(next);
  stage.step();
  cache.removeUnusedSpriteFrames();
  expect(names.filter((name) => cache.spriteFrameByName(name))).toEqual(['covered', 'running']);
});

test('there is one director at a time', async () => {
  expect(CCDirector.sharedDirector()).toBe(stage.director);
  await expect(CCDirector.create()).rejects.toThrow('There is already a director');
});

test('one may be created while an earlier one, still on its way, is to be destroyed', async () => {
  stage.director.destroy();
  void CCDirector.create({ autoStart: false }).then((director) => director.destroy());
  stage.director = await CCDirector.create({ autoStart: false, designSize: { width: 100, height: 200 } });
  expect(CCScene.create().getContentSize()).toEqual({ width: 100, height: 200 });
});

test.each([
  [{ designSize: { width: 0, height: 5 } }, 'designSize'],
  [{ policy: 'stretch' }, 'not "stretch"'],
  [{ quality: 'uhd' }, 'quality'],
  [{ app: {} }, 'Await app.init()'],
])('%j is refused, and leaves no director', async (options, message) => {
  stage.director.destroy();
  await expect(CCDirector.create(options as never)).rejects.toThrow(message);
  expect(() => CCDirector.get()).toThrow('no director');
});

test('step refuses a bad time, and a call from inside a frame', () => {
  expect(() => stage.step(NaN)).toThrow('0 or more seconds');
  stage.scene.listen(Task.immediate(), () => stage.step());
  stage.step();
  expect(stage.takeErrors()).toEqual([expect.objectContaining({ code: 'nested-step' })]);
});

test('a callback may destroy the director in the middle of a frame', () => {
  const node = CCNode.create();
  let calls = 0;
  stage.scene.addChild(node);
  stage.scene.schedule(() => stage.director.destroy());
  node.schedule(() => calls++);
  stage.step(0.1, 2);
  expect([calls, node.isRunning()]).toEqual([0, false]);
});

test('with startAnimation it runs frames by itself', async () => {
  stage.director.startAnimation();
  const node = CCNode.create();
  stage.scene.addChild(node);
  await node.runAction(CCMoveBy.create(0.05, ccp(5, 0))).asTask();
  expect(node.getPositionX()).toBe(5);
});
