import * as cc from 'cocopix';
import { expect, test } from 'vitest';
import { useActions } from './support.js';

const { node } = useActions();
const point = cc.ccp(1, 2);
const curve = { controlPoint_1: point, controlPoint_2: point, endPosition: point };
const move = () => cc.CCMoveBy.create(1, point);
const coded = (code: string, text: string) => expect.objectContaining({ code, message: expect.stringContaining(text) });
const callback = () => {};

const GOOD: [string, ...unknown[]][] = [
  ['CCMoveBy', 1, point],
  ['CCMoveTo', 1, 2, 3],
  ['CCJumpBy', 1, point, 2, 3],
  ['CCJumpTo', 1, point, 2, 3],
  ['CCBezierBy', 1, curve],
  ['CCBezierTo', 1, curve],
  ['CCScaleBy', 1, 2, 3],
  ['CCScaleTo', 1, 2, 3],
  ['CCRotateBy', 1, 2, 3],
  ['CCRotateTo', 1, 2, 3],
  ['CCSkewBy', 1, 2, 3],
  ['CCSkewTo', 1, 2, 3],
  ['CCFadeIn', 1],
  ['CCFadeOut', 1],
  ['CCFadeTo', 1, 2],
  ['CCTintBy', 1, 2, 3, 4],
  ['CCTintTo', 1, cc.ccc3(1, 2, 3)],
  ['CCBlink', 1, 2],
  ['CCDelayTime', 1],
  ['CCActionTween', 1, 2, 3, callback],
  ['CCPlace', point],
  ['CCCallFunc', callback],
  ['CCCallFuncN', callback],
  ['CCSequence', move(), move()],
  ['CCSpawn', move(), move()],
  ['CCRepeat', move(), 2],
  ['CCRepeatForever', move()],
  ['CCReverseTime', move()],
  ['CCSpeed', move(), 2],
  ['CCEaseIn', move(), 2],
  ['CCEaseElasticOut', move(), 0.4],
  ['CCEaseBackOut', move()],
  ['CCEaseCustom', move(), callback],
  ['CCTargetedAction', new cc.CCNode(), move()],
  ['CCFollow', new cc.CCNode()],
];

test.each(GOOD)('%s refuses a bad value for any argument, and its clone keeps class and tag', (name, ...args) => {
  const clone = cc[name]
    .create(...args)
    .setTag(5)
    .clone();
  expect([clone.constructor, clone.getTag()]).toEqual([cc[name], 5]);
  for (let index = 0; index < args.length; index++) {
    for (const bad of [NaN, Infinity, null, '1', { x: NaN, y: 0 }]) {
      expect(() => cc[name].create(...args.with(index, bad))).toThrow(coded('invalid-argument', `${name}: `));
    }
  }
});

test.each<[string, () => unknown]>([
  ['the duration', () => cc.CCDelayTime.create(-1)],
  ['the speed', () => cc.CCSpeed.create(move(), -1)],
  ['the rate', () => cc.CCEaseOut.create(move(), 0)],
  ['the period', () => cc.CCEaseElasticIn.create(move(), -1)],
  ['the number of times', () => cc.CCRepeat.create(move(), -1)],
  ['the number of blinks', () => cc.CCBlink.create(1, -1)],
  ['the number of jumps', () => cc.CCJumpBy.create(1, point, 5, 1.5)],
  ['action 2', () => cc.CCSequence.create(move(), undefined as never)],
  ['one that takes time', () => cc.CCEaseSineIn.create(cc.CCHide.create() as never)],
  ['a CCAnimation', () => cc.CCAnimate.create(null as never)],
  ['the width of the bounds', () => cc.CCFollow.create(node(), { x: 0, y: 0, width: -1, height: 1 })],
])('a value out of range gets an error that says "%s"', (text, make) => {
  expect(make).toThrow(coded('invalid-argument', text));
});

test.each(GOOD.filter(([name]) => /To$|Follow/.test(name)))('%s cannot be reversed', (name, ...args) => {
  expect(() => cc[name].create(...args).reverse()).toThrow(coded('action-not-reversible', name));
});

test('a composite names the part that cannot be reversed', () => {
  const sequence = cc.CCSequence.create(move(), cc.CCEaseSineIn.create(cc.CCScaleBy.create(1, 0)));
  expect(() => sequence.reverse()).toThrow(coded('action-not-reversible', 'CCScaleBy'));
});

test.each(['CCSequence', 'CCSpawn', 'CCRepeat', 'CCRepeatForever', 'CCEaseSineIn', 'CCReverseTime'])(
  '%s refuses an action with no fixed duration',
  (name) => {
    for (const action of [cc.CCRepeatForever.create(move()), cc.CCSpeed.create(move(), 2)]) {
      expect(() => cc[name].create(action)).toThrow(
        coded('action-not-finite', `${name} cannot hold a ${String(action)}`),
      );
    }
  },
);

test('an action of your own says that it lacks clone', () => {
  class Mine extends cc.CCActionInterval {
    update(): void {}
  }
  expect(() => cc.CCSequence.create(Mine.create(1)).clone()).toThrow(coded('action-not-cloneable', 'Mine'));
});

test('a sprite action on another node is refused by runAction, however late its turn', () => {
  const target = node();
  const action = cc.CCSequence.create(move(), cc.CCFlipY.create(true));
  expect(() => target.runAction(action)).toThrow(coded('action-wrong-target', 'setFlipY'));
  expect(target.numberOfRunningActions()).toBe(0);
});
