import {
  CCActionInstant,
  CCActionInterval,
  CCActionTween,
  CCCallFunc,
  CCDelayTime,
  CCEaseBackIn,
  CCEaseBackOut,
  CCEaseBounceOut,
  CCEaseCustom,
  CCEaseElasticOut,
  CCEaseIn,
  CCMoveBy,
  CCMoveTo,
  type CCNode,
  ccp,
  CCRepeat,
  CCRepeatForever,
  CCRotateBy,
  CCSequence,
  CCSpawn,
  CCSpeed,
  CCTargetedAction,
} from 'cocopix';
import { expect, test, vi } from 'vitest';
import { useActions } from './support.js';

const { stage, node, start } = useActions();

test('an instant action runs in the next frame, once', () => {
  const called = vi.fn();
  const target = node();
  target.runAction(CCCallFunc.create(called));
  expect(called).not.toHaveBeenCalled();
  stage.step(0.1);
  expect(target.numberOfRunningActions()).toBe(0);
  expect(called).toHaveBeenCalledExactlyOnceWith();
});

test('an action of no duration shows its start, then its end', () => {
  const target = start(CCMoveBy.create(0, 5, 0));
  expect(target.getPositionX()).toBe(0);
  stage.step(0.01);
  expect([target.getPositionX(), target.numberOfRunningActions()]).toEqual([5, 0]);
});

test('ten steps of 0.1 s end an action of one second', () => {
  const action = CCMoveBy.create(1, 10, 0);
  const target = start(action);
  stage.step(0.1, 9);
  expect([action.isDone(), action.getTarget()]).toEqual([false, target]);
  expect(action.getElapsed()).toBeCloseTo(0.9);
  stage.step(0.1);
  expect([action.isDone(), action.getTarget(), target.getPositionX()]).toEqual([true, null, 10]);
});

test('one long step plays every part of a sequence, in order and to its end', () => {
  const seen: number[] = [];
  const target = node();
  const look = CCCallFunc.create(() => seen.push(target.getPositionX()));
  const move = CCMoveBy.create(0.01, 10, 0);
  start(CCSequence.create(look, move, look, [move, look]), target);
  stage.step(0.1, 2);
  expect(seen).toEqual([0, 10, 20]);
});

test.each([0.007, 1 / 60, 0.07, 0.1, 0.2])('three repeats of a 50-point move end 150 away at steps of %f s', (dt) => {
  const round = vi.fn();
  const target = start(CCRepeat.create(CCSequence.create(CCMoveBy.create(0.09, 50, 0), CCCallFunc.create(round)), 3));
  stage.step(dt);
  expect(target.getPositionX()).toBeCloseTo((dt / 0.09) * 50);
  stage.step(dt, Math.ceil(0.27 / dt) - 1);
  expect([target.getPositionX(), target.numberOfRunningActions()]).toEqual([150, 0]);
  expect(round).toHaveBeenCalledTimes(3);
});

test.each([0.007, 1 / 60, 0.03, 0.1])('an endless repeat loses no time at steps of %f s', (dt) => {
  const target = start(CCRepeatForever.create(CCRotateBy.create(0.03, 3)));
  stage.step(dt, 200);
  expect(target.getRotation()).toBeCloseTo(dt * 200 * 100, 6);
});

test('a repeat of an instant runs it that many times, and an endless one once a frame', () => {
  const [none, three, endless] = [vi.fn(), vi.fn(), vi.fn()];
  const target = node();
  target.runAction(CCRepeat.create(CCCallFunc.create(none), 0));
  target.runAction(CCRepeat.create(CCCallFunc.create(three), 3));
  target.runAction(CCRepeatForever.create(CCSequence.create(CCCallFunc.create(endless))));
  stage.step(0.1, 5);
  expect([none, three, endless].map((each) => each.mock.calls.length)).toEqual([0, 3, 5]);
});

test('an endless repeat of next to no time does not hang', () => {
  const target = start(CCRepeatForever.create(CCMoveBy.create(1e-8, 1, 0)));
  stage.step(0.1);
  expect(target.getPositionX()).toBe(100_000);
});

test('the reverse of a spawn has its shorter actions wait', () => {
  const target = start(CCSpawn.create(CCMoveBy.create(0.1, 10, 0), CCRotateBy.create(0.4, 40)).reverse());
  stage.step(0.1, 3);
  expect(target.getPositionX()).toBeCloseTo(0);
  stage.step(0.1);
  expect([target.getPositionX(), target.getRotation()]).toEqual([-10, -40]);
});

test.each([CCEaseBounceOut, CCEaseElasticOut, CCEaseBackOut, CCEaseBackIn])(
  'a sequence and a repeat follow easing %# as one move does, and callbacks run once',
  (Ease) => {
    const called = vi.fn();
    const half = CCMoveBy.create(0.9, 90, 0);
    const actions = [
      CCMoveBy.create(1, 100, 0),
      CCSequence.create(half, CCCallFunc.create(called), CCMoveTo.create(0.1, 100, 0)),
      CCRepeat.create(CCMoveBy.create(0.1, 10, 0), 10),
      CCSpawn.create(CCMoveBy.create(1, 100, 0), CCCallFunc.create(called)),
    ];
    const [model, ...others] = actions.map((action) => start(new Ease(action)));
    for (let frame = 0; frame < 51; frame++) {
      stage.step(0.02);
      for (const other of others) expect(other.getPositionX()).toBeCloseTo(model.getPositionX());
    }
    expect(called).toHaveBeenCalledTimes(2);
  },
);

test('an easing inside one that overshoots gives numbers', () => {
  const target = start(CCEaseBackIn.create(CCEaseIn.create(CCMoveBy.create(1, 100, 0), 2.5)));
  stage.step(0.1, 3);
  expect(target.getPositionX()).toBeLessThan(-5);
});

test('a curve of your own is exact at the end, and its reverse retraces it', () => {
  const eased = CCEaseCustom.create(CCMoveBy.create(0.4, 100, 0), (t) => t / 2);
  const target = start(eased);
  stage.step(0.1);
  expect(target.getPositionX()).toBeCloseTo(12.5);
  stage.step(0.1, 3);
  expect(target.getPositionX()).toBe(100);
  start(eased.reverse(), target);
  stage.step(0.1, 3);
  expect(target.getPositionX()).toBeCloseTo(12.5);
});

test('CCSpeed changes pace on the way, also for an endless repeat', () => {
  const speed = CCSpeed.create(CCRepeatForever.create(CCMoveBy.create(0.1, 10, 0)), 2);
  const target = start(speed);
  stage.step(0.1);
  speed.setSpeed(0);
  stage.step(0.1);
  speed.setSpeed(0.5);
  stage.step(0.1);
  expect(target.getPositionX()).toBeCloseTo(25);
});

test('CCTargetedAction moves another node, and stops with its own', () => {
  const other = node();
  const called = vi.fn();
  const owner = start(
    CCSequence.create(
      CCTargetedAction.create(other, CCCallFunc.create(called)),
      CCDelayTime.create(0.1),
      CCTargetedAction.create(other, CCMoveBy.create(0.2, 20, 0))
        .reverse()
        .clone(),
    ),
  );
  stage.step(0.1, 2);
  owner.removeFromParent();
  stage.step(0.1);
  expect(other.getPositionX()).toBeCloseTo(-10);
  expect(owner.getPositionX()).toBe(0);
  expect(called).toHaveBeenCalledOnce();
});

test('moves add up, with each other and with setPosition', () => {
  const target = node();
  target.runAction(CCMoveTo.create(0.2, ccp(100, 0)));
  start(CCMoveBy.create(0.4, ccp(0, 40)), target);
  stage.step(0.1);
  target.setPositionX(target.getPositionX() + 7);
  stage.step(0.1, 3);
  expect(target.getPosition()).toEqual({ x: expect.closeTo(107), y: expect.closeTo(40) });
});

test('CCActionTween hands over each value, forwards and in reverse', () => {
  const values: number[] = [];
  const tween = CCActionTween.create(0.2, 10, 30, (value) => values.push(Math.round(value)));
  start(CCSequence.create(tween, tween.reverse()));
  stage.step(0.1, 5);
  expect(values).toEqual([10, 20, 30, 30, 20, 10]);
});

test('actions of your own get a start, updates and a stop for each round', () => {
  const log: unknown[] = [];
  class Mine extends CCActionInterval {
    override startWithTarget(target: CCNode): void {
      super.startWithTarget(target);
      log.push('start');
    }
    update(t: number): void {
      log.push(Number(t.toFixed(3)));
    }
    override stop(): void {
      super.stop();
      log.push('stop');
    }
  }
  class Ping extends CCActionInstant {
    update(): void {
      log.push('ping');
    }
  }
  start(CCRepeat.create(CCSequence.create(Mine.create(0.1), Ping.create()), 2));
  stage.step(0.08, 4);
  expect(log).toEqual(['start', 0, 0.8, 1, 'stop', 'ping', 'start', 0.6, 1, 'stop', 'ping']);
});

test('a wrapper of your own can drive any action through its public methods', () => {
  class Stepped extends CCActionInterval {
    readonly inner = CCRepeat.create(CCMoveBy.create(0.2, 10, 0), 2);
    override startWithTarget(target: CCNode): void {
      super.startWithTarget(target);
      this.inner.startWithTarget(target);
    }
    update(t: number): void {
      this.inner.update(Math.floor(t * 2) / 2);
    }
    override stop(): void {
      this.inner.stop();
      super.stop();
    }
  }
  const action = Stepped.create(0.4);
  const target = start(action);
  stage.step(0.1, 3);
  expect(target.getPositionX()).toBe(10);
  stage.step(0.1);
  expect([target.getPositionX(), action.inner.getInnerAction().getTarget()]).toEqual([20, null]);
});
