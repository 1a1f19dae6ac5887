import { CCCallFunc, CCMoveBy, CCNode, ccp, Task } from 'cocopix';
import { expect, test } from 'vitest';
import { useStage } from '../support/stage.js';

const stage = useStage();

function running(update?) {
  const node = CCNode.create();
  if (update) node.update = update;
  stage.scene.addChild(node);
  return node;
}

/** The frames, of 0.1 s each, in which a timer fires, and what it is given. */
function firings(schedule, frames = 12) {
  const fired: number[][] = [];
  let frame = 0;
  schedule(running(), (dt) => fired.push([frame, Math.round(dt * 100) / 100]));
  for (; frame < frames; frame++) stage.step(0.1);
  return fired;
}

test('a frame delivers tasks, then runs actions, updates by priority, timers and layout', () => {
  const log: string[] = [];
  const node = running();
  node.schedule(() => log.push('timer'));
  stage.step();
  node.setLayout({ apply: () => log.push('layout') }, false);
  running(() => log.push('late')).scheduleUpdateWithPriority(1);
  running(() => log.push('first of 0')).scheduleUpdate();
  running(() => log.push('second of 0')).scheduleUpdate();
  running(() => log.push('early')).scheduleUpdateWithPriority(-1);
  node.runAction(CCCallFunc.create(() => log.push('action')));
  node.listen(Task.immediate(), () => log.push('task'));
  stage.step();
  expect(log).toEqual(['task', 'action', 'early', 'first of 0', 'second of 0', 'late', 'timer', 'layout']);
});

test('a timer is armed by its first tick, loses the remainder, and fires repeat + 1 times', () => {
  expect(firings((node, callback) => node.schedule(callback, 0.25, 2))).toEqual([
    [3, 0.3],
    [6, 0.3],
    [9, 0.3],
  ]);
  expect(firings((node, callback) => node.schedule(callback, 1))).toEqual([[10, 1]]);
});

test('with a delay, the first call comes then, and its overshoot is carried over', () => {
  expect(firings((node, callback) => node.schedule(callback, 0.45, 1, 0.15))).toEqual([
    [2, 0.2],
    [6, 0.45],
  ]);
  expect(firings((node, callback) => node.scheduleOnce(callback, 0.3))).toEqual([[3, 0.3]]);
});

test('scheduling a function again changes only its interval', () => {
  const twice = (node, callback) => {
    node.schedule(callback, 5, 1);
    node.schedule(callback, 0.2);
  };
  expect(firings(twice)).toEqual([
    [2, 0.2],
    [4, 0.2],
  ]);
});

test('a timer may schedule itself again, and unschedule one that is due in the same frame', () => {
  const node = running();
  let [again, other] = [0, 0];
  const second = () => other++;
  const first = () => {
    node.unschedule(second);
    if (++again < 3) node.scheduleOnce(first);
  };
  node.scheduleOnce(first);
  node.schedule(second);
  stage.step(0.1, 10);
  expect([again, other, node.isScheduled(first)]).toEqual([3, 0, false]);
});

test('the time scale and pause hold actions and updates, but not tasks', () => {
  let time = 0;
  const node = running((dt) => (time += dt));
  node.scheduleUpdate();
  node.runAction(CCMoveBy.create(10, ccp(100, 0)));
  stage.step(0);
  stage.director.getScheduler().setTimeScale(0.5);
  stage.step(1);
  stage.director.pause();
  let heard = false;
  node.listen(Task.delay(1), () => (heard = true));
  stage.step(1);
  expect([time, node.getPositionX(), heard]).toEqual([0.5, 5, true]);
  stage.director.resume();
  node.pauseSchedulerAndActions();
  stage.step(1);
  node.resumeSchedulerAndActions();
  stage.step(1);
  expect([time, node.getPositionX()]).toEqual([1, 10]);
  expect(() => stage.director.getScheduler().setTimeScale(-1)).toThrow('time scale');
});

test('a callback that throws is reported, and the others and the next frame go on', () => {
  const fail = () => {
    throw new Error('oops');
  };
  let calls = 0;
  const node = running(fail);
  node.scheduleUpdate();
  node.schedule(fail);
  running(() => calls++).scheduleUpdate();
  stage.step(0.1, 2);
  expect([calls, stage.takeErrors().length]).toEqual([2, 3]);
});

test('a node that an update removes is not updated later in that frame', () => {
  let calls = 0;
  running(() => victim.removeFromParent()).scheduleUpdate();
  const victim = running(() => calls++);
  victim.scheduleUpdate();
  stage.step();
  stage.scene.addChild(victim);
  stage.step();
  expect(calls).toBe(0);
});
