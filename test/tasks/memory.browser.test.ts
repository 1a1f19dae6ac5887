import { CCDirector, CCNode, CCScene, EventChannel, EventListener, Task, type TaskEvent } from 'cocopix';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { collectErrors, manual } from './support.js';

collectErrors();
let director: CCDirector;
const scene = new CCScene();
/** What the rest of a program still holds: a cache of tasks, a stop function, a channel. */
const kept: unknown[] = [];

beforeAll(async () => {
  director = await CCDirector.create({ parent: document.body, autoStart: false });
  director.runWithScene(scene);
  director.step(0);
});
afterAll(() => director.destroy());

async function isFreed(make: () => object): Promise<boolean> {
  const ref = new WeakRef(make());
  for (let round = 0; round < 4; round++) {
    director.step(0);
    // A WeakRef holds on until the present job ends, and this kind of collection ignores stale stack slots.
    await (Reflect.get(globalThis, 'gc') as (options: object) => Promise<void>)({ type: 'major', execution: 'async' });
    if (!ref.deref()) return true;
  }
  return false;
}

/** Ties a node to a task in every way there is. Each callback refers to the node. */
function tie(node: CCNode, task: Task<unknown, unknown>): CCNode {
  const touch = () => node.setVisible(true);
  const listener = new EventListener<TaskEvent<unknown, unknown>>(node);
  listener.bind(touch);
  listener.setFilter(task);
  node.listen(task, { onResult: touch, onProgress: touch, onFailed: touch });
  const derived = task.map(touch, touch, touch).onFinish(touch).timeout(1000);
  node.listen(derived, touch);
  node.runTask(function* () {
    yield* task.onFail(touch);
    touch();
  });
  kept.push(task, derived);
  return node;
}

function onStage(use: (node: CCNode) => unknown): CCNode {
  const node = new CCNode();
  scene.addChild(node);
  use(node);
  director.step(0);
  node.removeFromParent();
  return node;
}

test('a node that still waits for a task is not freed, so these tests can fail', async () => {
  expect(await isFreed(() => tie(new CCNode(), manual().task))).toBe(false);
});

test('a removed node is freed while its task goes on for another listener', async () => {
  const { task } = manual();
  task.listen(String);
  expect(await isFreed(() => onStage((node) => tie(node, task)))).toBe(true);
  expect(task.isPending()).toBe(true);
});

test.each(['finished', 'failed', 'cancelled'])('a %s task keeps no node, even one never added', async (end) => {
  const { task, finish, progress } = manual();
  const error = new Error('no');
  kept.push(finish, progress);
  const make = () => {
    const node = tie(new CCNode(), task);
    progress(1);
    if (end === 'failed') finish.fail(error);
    else finish(end === 'finished' ? 1 : Task.Cancel);
    return node;
  };
  expect(await isFreed(make)).toBe(true);
});

test("a removed node is kept by neither its coroutine's task, a stop function nor a channel", async () => {
  const channel = new EventChannel<number>();
  const use = (node: CCNode) => {
    const listener = new EventListener<number>(node);
    listener.bind((x) => node.setPositionX(x));
    listener.setFilter(channel);
    channel.post(1);
    const task = node.runTask(function* () {
      yield* Task.delay(1000);
      node.setVisible(false);
    });
    kept.push(
      channel,
      task,
      node.listen(task, () => node.setVisible(true)),
    );
  };
  expect(await isFreed(() => onStage(use))).toBe(true);
});

test("the error of a node's failed coroutine does not keep the node", async () => {
  const use = (node: CCNode) => {
    const task = node.runTask(function* () {
      yield;
      throw new Error(`No room at ${node.getPositionX()}`);
    });
    task.listen({ onFailed: String });
    kept.push(task);
  };
  expect(await isFreed(() => onStage(use))).toBe(true);
});

test('an ended task and its value are freed while the node that heard it, and a task derived from it, live on', async () => {
  const make = () => {
    const value = {};
    const task = Task.immediate(value);
    const derived = Task.all([task.map(() => 1), task.chain(() => Task.immediate())]);
    kept.push(derived, scene.listen(task, String));
    return value;
  };
  expect(await isFreed(make)).toBe(true);
});

test('a task that nothing can ever end is freed, with what its listener holds', async () => {
  const make = () => {
    const held = {};
    Task.runWithCallback(() => {}).listen(() => held);
    return held;
  };
  expect(await isFreed(make)).toBe(true);
});
