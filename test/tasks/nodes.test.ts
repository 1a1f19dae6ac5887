import { CCDirector, CCNode, CCScene, EventChannel, EventListener, Task, type TaskEvent } from 'cocopix';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { collectErrors, into, manual, record, scheduler, statusOf } from './support.js';

collectErrors();
let director: CCDirector;
let scene: CCScene;
let node: CCNode;
let log: unknown[];

const step = (dt = 1 / 60) => director.step(dt);

beforeEach(async () => {
  director = await CCDirector.create({ autoStart: false });
  [scene, node, log] = [new CCScene(), new CCNode(), []];
  scene.addChild(node);
  director.runWithScene(scene);
  step();
});
afterEach(() => director.destroy());

/** The ways for a node to hear a task. Each writes the value into `log`. */
const WAYS: Record<string, (owner: CCNode, task: Task<unknown, unknown>) => void> = {
  listen: (owner, task) => void owner.listen(task, (value) => log.push(value)),
  EventListener(owner, task) {
    const listener = new EventListener<TaskEvent<unknown, unknown>>(owner);
    listener.bind((event) => log.push(event.getValue()));
    listener.setFilter(task);
  },
  runTask: (owner, task) =>
    void owner.runTask(function* () {
      log.push(yield* task);
    }),
};

describe.each(Object.entries(WAYS))('through %s', (_name, hear) => {
  test('delivery waits until the node is added', () => {
    const late = new CCNode();
    hear(late, Task.immediate(1));
    step();
    scene.addChild(late);
    expect(log).toEqual([]);
    step();
    expect(log).toEqual([1]);
  });

  test('delivery waits while the scene is covered, keeps its order, and the work goes on', () => {
    const [a, b] = [manual(), manual()] as const;
    for (const { task } of [a, b]) hear(node, task);
    director.pushScene(new CCScene());
    step();
    step();
    b.finish('b');
    a.finish('a');
    step();
    expect(log).toEqual([]);
    director.popScene();
    step();
    step();
    expect(log).toEqual(['b', 'a']);
  });

  test('removing an ancestor stops the work', () => {
    const { task, signal } = manual();
    const child = new CCNode();
    node.addChild(child);
    hear(child, task.map(String));
    node.removeFromParent();
    step();
    expect([signal.aborted, log]).toEqual([true, []]);
  });

  test('an event already queued is not heard after cleanup, even if the node comes back', () => {
    Task.immediate().listen(() => (node.removeFromParent(), scene.addChild(node)));
    hear(node, Task.immediate('old'));
    step();
    hear(node, Task.immediate('new'));
    step();
    expect(log).toEqual(['new']);
  });

  test('a node that is moved without cleanup keeps listening', () => {
    const { task, finish } = manual();
    hear(node, task);
    node.removeFromParentAndCleanup(false);
    step();
    finish(1);
    scene.addChild(node);
    step();
    expect(log).toEqual([1]);
  });

  test('removing one of two nodes leaves the other its result', () => {
    const { task, finish } = manual();
    hear(node, task);
    hear(scene, task);
    node.removeFromParent();
    step();
    finish(1);
    step();
    expect(log).toEqual([1]);
  });

  test('the list of pending tasks names the owner', () => {
    node.setID('price-tag');
    const { task } = manual();
    hear(node, task);
    const info = scheduler.getPendingTasks().find(({ id }) => id === task.id);
    expect(info?.owners).toEqual([expect.stringContaining('price-tag')]);
  });
});

test('a progress callback that removes its node keeps the end from it', () => {
  const { task, progress, finish } = manual();
  node.listen(task, { ...into(log), onProgress: () => node.removeFromParent() });
  progress(1);
  finish(2);
  step();
  expect([log, node.isRunning()]).toEqual([[], false]);
});

test("a node's coroutine pauses off stage, outlives its listeners, and runs finally as the node is removed", () => {
  scheduler.budget = 0;
  const task = node.runTask(function* () {
    try {
      for (;;) yield log.push('step');
    } finally {
      log.push('finally');
    }
  });
  task.listen(String)();
  step();
  node.removeFromParentAndCleanup(false);
  step();
  expect(log).toEqual(['step', 'step']);
  scene.addChild(node);
  step();
  expect(log.splice(0).length).toBeGreaterThan(2);
  node.removeFromParent();
  expect([log, statusOf(task)]).toEqual([['finally'], 'cancelled']);
});

test("a channel's events wait for a node in order, and go with it", () => {
  const channel = new EventChannel<number>();
  const listener = new EventListener<number>(node);
  listener.bind((n) => (log.push(n), n === 3 && node.removeFromParent()));
  listener.setFilter(channel);
  node.removeFromParentAndCleanup(false);
  channel.post(1);
  channel.post(2);
  step();
  expect(log).toEqual([]);
  channel.post(3);
  channel.post(4);
  scene.addChild(node);
  step();
  expect(log).toEqual([1, 2, 3]);
});

test('a paused director still delivers, and its delays still run', () => {
  director.pause();
  const heard = record(Task.delay(1));
  step(1);
  expect(heard).toEqual([['result', undefined]]);
});

test('under a hand-stepped director, the scheduler polls itself only while a task is awaited', async () => {
  const heard = record(Task.immediate(1));
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(heard).toEqual([]);
  expect(await Task.delay(0.001).map(() => 2)).toBe(2);
  expect(heard).toEqual([['result', 1]]);
});

test('a node that listens to a channel hears it only on stage, and until it stops or is cleaned up', () => {
  const channel = new EventChannel<string>();
  node.listen(channel, (event) => log.push(event));
  const stop = node.listen(channel, (event) => log.push(event.toUpperCase()));
  const post = (event: string) => {
    channel.post(event);
    step();
  };
  post('a');
  stop();
  node.removeFromParent(false);
  post('b');
  expect(log).toEqual(['a', 'A']);
  scene.addChild(node);
  step();
  channel.post('c');
  node.removeFromParent();
  step();
  expect(log).toEqual(['a', 'A', 'b']);
  expect(() => node.listen(channel, {} as never)).toThrow('listen');
});

test("in a node's coroutine, this is the node", () => {
  node.runTask(function* () {
    yield;
    log.push(this === node);
  });
  step();
  expect(log).toEqual([true]);
});
