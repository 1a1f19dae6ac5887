import {
  CCMoveBy,
  CCNode,
  CCRepeatForever,
  CCRotateBy,
  CCScene,
  CCTransitionFade,
  FLAlertLayer,
  LoadingSpinner,
  Notification,
  Task,
  TextInput,
} from 'cocopix';
import { expect, onTestFinished, test, vi } from 'vitest';
import { put, start, withID } from './support.js';

const slowly = <T>(value: T) =>
  Task.fromPromise(new Promise<T>((resolve) => setTimeout(resolve, 150, value)), 'download');

test('ends a transition, and what the new scene then starts', async () => {
  const ui = await start({ skin: false });
  const scene = CCScene.create();
  const node = put(ui, CCNode.create(), 0, 0, scene);
  node.runTask(function* () {
    yield* Task.delay(2);
    node.runAction(CCMoveBy.create(1, { x: 30, y: 0 }));
  });
  ui.director.replaceScene(CCTransitionFade.create(1, scene));
  await ui.settle();
  expect(ui.director.getRunningScene()).toBe(scene);
  expect(node.getPositionX()).toBe(30);
});

test('is not held up by spinners, carets, endless actions or toasts', async () => {
  const ui = await start();
  put(ui, LoadingSpinner.create(30), 50, 50);
  put(ui, CCNode.create()).runAction(CCRepeatForever.create(CCRotateBy.create(1, 360)));
  ui.type(put(ui, TextInput.create(100)), 'a');
  Notification.create('Saved').show();
  await ui.settle({ seconds: 0.5 });
  expect(ui.texts()).toContain('Saved');
  ui.advance(3);
  expect(ui.texts()).not.toContain('Saved');
});

test('waits for a slow load, without running into its timeout', async () => {
  const ui = await start();
  Notification.create('Loading').follow(slowly('Ready').timeout(2), { success: (text) => text });
  await ui.settle({ realSeconds: 30 });
  expect(ui.texts()).toEqual(['Ready']);
});

test('is not held up by a question, whatever it is called, but by a task of the same name', async () => {
  const ui = await start();
  const answers: boolean[] = [];
  put(ui, CCNode.create()).runTask(function* () {
    answers.push(
      yield* FLAlertLayer.create('Shop', 'Buy?', 'No', 'Yes')
        .ask()
        .map((yes) => yes),
    );
  }, 'buy');
  await ui.settle();
  const namesake = Task.delay(2, 'FLAlertLayer');
  await ui.settle();
  expect(namesake.isFinished()).toBe(true);
  ui.tap('Yes');
  await ui.settle();
  expect(answers).toEqual([true]);
});

test('is not held up by a covered scene or a paused game', async () => {
  const ui = await start();
  FLAlertLayer.create('Shop', 'Buy?').ask();
  const clock = put(ui, CCNode.create()).runTask(function* () {
    for (;;) yield* Task.delay(1);
  });
  ui.director.pushScene(CCScene.create());
  await ui.settle();
  expect(clock.isPending()).toBe(true);
  put(ui, CCNode.create()).runAction(CCRotateBy.create(1, 360));
  ui.director.pause();
  await ui.settle();
});

test('says what is pending, and can be told to ignore it', async () => {
  const ui = await start({ skin: false });
  const node = put(ui, withID('hud', CCNode.create()));
  node.runTask(function* () {
    for (;;) yield* Task.delay(1);
  }, 'heartbeat');
  node.runAction(CCRotateBy.create(15, 360));
  const error = await ui.settle().catch((thrown: Error) => thrown);
  expect(error?.message).toMatch(/^Still pending after 10 s of game time:\n {2}CCRotateBy on CCScene > CCNode#hud\n/);
  expect(error?.message).toContain('the task "heartbeat" (coroutine) of CCScene > CCNode#hud');
  expect(error?.message).toContain('an unnamed task (delay) of CCScene > CCNode#hud');
  await ui.settle({ ignore: ['heartbeat'] });
  expect(node.getRotation()).toBeCloseTo(360);
});

test('names a load that never ends', async () => {
  const ui = await start({ skin: false });
  put(ui, CCNode.create()).listen(Task.fromPromise(new Promise(() => {}), 'scores'), () => {});
  await expect(ui.settle({ realSeconds: 0.05 })).rejects.toThrow(
    /0.05 s of real time:\n.*"scores".*\nRaise realSeconds/,
  );
});

test('works under fake timers', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const ui = await start();
  const task = Task.run(async () => 1).chain(() => Task.delay(1));
  await ui.settle();
  expect(task.isFinished()).toBe(true);
});

test('an ended task can be awaited under fake timers', async () => {
  await start();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  expect(await Task.immediate('yes')).toBe('yes');
});
