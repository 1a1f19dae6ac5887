import {
  type CCAction,
  CCActionInterval,
  CCActionTween,
  CCCallFunc,
  CCCallFuncN,
  CCDelayTime,
  CCEaseSineOut,
  CCFadeOut,
  type CCFiniteTimeAction,
  CCMoveBy,
  CCNode,
  CCRemoveSelf,
  CCRepeat,
  CCRepeatForever,
  CCSequence,
  CCSpawn,
  CCSpeed,
  CCTargetedAction,
} from 'cocopix';
import { describe, expect, test, vi } from 'vitest';
import { useActions } from './support.js';

const { stage, node, start } = useActions();
const wait = () => CCDelayTime.create(0.01);
const fail = () => {
  throw new Error('broken');
};

class Broken extends CCActionInterval {
  update(t: number): void {
    if (t === 1) fail();
  }
}

type Shape = (first: CCFiniteTimeAction, later: CCFiniteTimeAction) => CCAction;
const SHAPES: [string, Shape][] = [
  ['a sequence', (first, later) => CCSequence.create(wait(), first, later)],
  ['a spawn', (first, later) => CCSpawn.create(first, later, wait())],
  ['a repeat', (first, later) => CCRepeat.create(CCSequence.create(wait(), first, later), 5)],
  ['an endless repeat', (first, later) => CCRepeatForever.create(CCSequence.create(wait(), first, later))],
  [
    'a nest',
    (first, later) =>
      CCSpeed.create(
        CCSequence.create(CCEaseSineOut.create(CCSpawn.create(CCSequence.create(wait(), first))), later),
        2,
      ),
  ],
];

describe.each(SHAPES)('from a callback in %s', (_name, shape) => {
  test.each<[string, (target: CCNode) => void]>([
    ['stopping all actions', (target) => target.stopAllActions()],
    ['removing the node', (target) => target.removeFromParent()],
    ['removing its parent', (target) => target.getParent()!.removeFromParent()],
  ])('%s runs nothing later', (_how, stop) => {
    const [first, later] = [vi.fn(stop), vi.fn()];
    const target = new CCNode();
    node().addChild(target);
    start(shape(CCCallFuncN.create(first), CCCallFunc.create(later)), target);
    stage.step(0.1, 3);
    expect([first.mock.calls.length, later.mock.calls.length, target.numberOfRunningActions()]).toEqual([1, 0, 0]);
  });

  test.each(['the same node', 'another node'])('a restart on %s begins afresh in the next frame', (where) => {
    const [a, b] = [node(), node()];
    const next = where === 'the same node' ? a : b;
    const later = vi.fn();
    const first = vi.fn<() => void>().mockImplementationOnce(() => {
      if (next !== a) a.stopAction(action);
      next.runAction(action);
    });
    const action = shape(CCCallFunc.create(first), CCCallFuncN.create(later));
    a.runAction(action);
    while (first.mock.calls.length === 0) stage.step(0.1);
    expect(later).not.toHaveBeenCalled();
    expect(a.numberOfRunningActions() + b.numberOfRunningActions()).toBe(1);
    stage.step(0.1, 2);
    expect(later.mock.calls[0][0]).toBe(next);
    expect(later).toHaveBeenCalledTimes(first.mock.calls.length - 1);
  });

  test('a throw is reported and the action goes on', () => {
    const later = vi.fn();
    start(shape(CCCallFunc.create(fail), CCCallFunc.create(later)));
    stage.step(0.1);
    const errors = stage.takeErrors();
    expect(errors[0]).toMatchObject({ message: 'broken' });
    expect(later).toHaveBeenCalledTimes(errors.length);
  });
});

test('a tween whose callback throws is reported once, and its sequence goes on', () => {
  const target = start(CCSequence.create(CCActionTween.create(0.2, 0, 1, fail), CCMoveBy.create(0.1, 5, 0)));
  stage.step(0.05, 6);
  expect([stage.takeErrors().length, target.getPositionX()]).toEqual([1, 5]);
});

test('tags find and stop the first action that has them', () => {
  const target = node();
  const [first, second] = [1, 2].map(() => target.runAction(CCMoveBy.create(1, 10, 0).setTag(3)));
  expect(target.getActionByTag(3)).toBe(first);
  target.stopActionByTag(3);
  expect(target.getActionByTag(3)).toBe(second);
  expect(wait().getTag()).toBe(-1);
});

describe('one action serves one node at a time', () => {
  const inUse = expect.objectContaining({ code: 'action-in-use', message: expect.stringMatching(/CCMoveBy.*clone/) });

  test('the error names both nodes, and the first run goes on', () => {
    const move = CCMoveBy.create(0.1, 10, 0);
    const [a, b] = [start(move), node()];
    a.setID('first');
    b.setID('second');
    expect(() => b.runAction(move)).toThrow(/#second.*#first/);
    stage.step(0.1);
    expect([a.getPositionX(), b.getPositionX(), b.numberOfRunningActions()]).toEqual([10, 0, 0]);
    start(move, b);
    stage.step(0.1);
    expect(b.getPositionX()).toBe(10);
  });

  test('a part shared by two composites is refused before its turn, and nothing of the second is taken', () => {
    const [move, free] = [CCMoveBy.create(0.1, 10, 0), wait()];
    const first = start(CCSequence.create(CCDelayTime.create(1), move));
    const second = CCSpawn.create(free, CCTargetedAction.create(node(), move));
    expect(() => node().runAction(second)).toThrow(inUse);
    expect(() => first.runAction(move)).toThrow(inUse);
    expect(free.getTarget()).toBeNull();
    first.removeFromParent();
    expect(start(second).numberOfRunningActions()).toBe(1);
  });

  test('a spawn refuses the same action in two branches', () => {
    const move = CCMoveBy.create(0.1, 10, 0);
    expect(() => CCSpawn.create(move, CCSequence.create(wait(), move))).toThrow(inUse);
  });

  test('a start that throws leaves nothing started or taken', () => {
    class Refusing extends CCDelayTime {
      override startWithTarget(): void {
        fail();
      }
    }
    const move = CCMoveBy.create(0.1, 10, 0);
    const target = node();
    expect(() => target.runAction(CCSpawn.create(move, Refusing.create(1)))).toThrow('broken');
    expect([move.getTarget(), target.numberOfRunningActions()]).toEqual([null, 0]);
    expect(start(move).numberOfRunningActions()).toBe(1);
  });
});

describe('as a task', () => {
  test('it finishes at the end, and each run has its own', () => {
    const target = node();
    const action = target.runAction(CCMoveBy.create(0.1, 10, 0));
    const task = action.asTask();
    stage.step(0.1);
    expect(task.isPending()).toBe(true);
    expect(action.asTask()).toBe(task);
    stage.step(0.1);
    expect([task.isFinished(), action.asTask().isFinished()]).toEqual([true, true]);
    expect(target.runAction(action).asTask().isPending()).toBe(true);
  });

  test.each<[string, (target: CCNode, action: CCAction) => unknown]>([
    ['the action is stopped', (target, action) => target.stopAction(action)],
    ['the action is restarted', (target, action) => target.runAction(action)],
    ['the node is removed', (target) => target.removeFromParent()],
  ])('it is cancelled when %s', (_how, end) => {
    const action = CCMoveBy.create(1, 10, 0);
    const target = start(action);
    const task = action.asTask();
    end(target, action);
    expect(task.isCancelled()).toBe(true);
  });

  test('it is cancelled when the action throws in its last frame', () => {
    const task = node().runAction(Broken.create(0.1)).asTask();
    stage.step(0.1, 2);
    expect([task.isCancelled(), stage.takeErrors().length]).toEqual([true, 1]);
  });

  test('cancelling it stops the action', () => {
    const action = CCRepeatForever.create(CCMoveBy.create(1, 10, 0));
    const target = start(action);
    action.asTask().cancel();
    expect([target.numberOfRunningActions(), action.asTask().isCancelled()]).toEqual([0, true]);
  });

  test.each<[string, boolean, () => CCAction]>([
    ['alone', true, () => CCRemoveSelf.create()],
    ['last', true, () => CCSequence.create(CCFadeOut.create(0.1), CCRemoveSelf.create())],
    ['last among instants', true, () => CCSequence.create(CCCallFunc.create(vi.fn()), CCRemoveSelf.create())],
    ['last under CCSpeed', true, () => CCSpeed.create(CCSequence.create(wait(), CCRemoveSelf.create()), 2)],
    [
      'last in a spawn',
      true,
      () => CCSpawn.create(CCSequence.create(wait(), CCRemoveSelf.create()), CCDelayTime.create(0)),
    ],
    ['not last', false, () => CCSequence.create(wait(), CCRemoveSelf.create(), wait())],
    ['in the first round', false, () => CCRepeat.create(CCSequence.create(wait(), CCRemoveSelf.create()), 2)],
  ])('with CCRemoveSelf %s, finished is %s', (_where, isFinished, make) => {
    const task = node().runAction(make()).asTask();
    stage.step(0.1, 3);
    expect([task.isFinished(), task.isCancelled()]).toEqual([isFinished, !isFinished]);
  });

  test('a coroutine reads as a script, and its end stops the action it waits for', () => {
    const [owner, actor] = [node(), node()];
    const log: number[] = [];
    owner.runTask(function* () {
      yield* actor.runAction(CCMoveBy.create(0.1, 10, 0));
      log.push(actor.getPositionX());
      yield* actor.runAction(CCMoveBy.create(0.1, 10, 0)).asTask();
      log.push(actor.getPositionX());
      yield* actor.runAction(CCMoveBy.create(100, 10, 0));
    });
    stage.step(0.1, 8);
    expect([log, actor.numberOfRunningActions()]).toEqual([[10, 20], 1]);
    owner.removeFromParent();
    stage.step(0.1, 2);
    expect(actor.numberOfRunningActions()).toBe(0);
  });

  test('waiting for an action that was never run is an error, not a hang', () => {
    const part = wait();
    const notRunning = expect.objectContaining({ code: 'action-not-running' });
    expect(() => part.asTask()).toThrow(notRunning);
    start(CCSequence.create(part));
    expect(() => part.asTask()).toThrow(notRunning);
  });
});
