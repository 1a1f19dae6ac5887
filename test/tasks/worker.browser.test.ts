import { Err, Ok, Task } from 'cocopix/tasks';
import { expose, transfer, WorkerPool, type WorkerPoolOptions } from 'cocopix/worker';
import { expect, onTestFinished, test } from 'vitest';
import type { sample } from './workers/sample.worker.js';

const good = () => new Worker(new URL('./workers/sample.worker.ts', import.meta.url), { type: 'module' });
const broken = () => new Worker(new URL('./workers/broken.worker.ts', import.meta.url), { type: 'module' });
const silent = () => new Worker(new URL('./workers/silent.worker.ts', import.meta.url), { type: 'module' });
const missing = () => new Worker('/no-such-worker.js', { type: 'module' });

function makePool(create = good, options: WorkerPoolOptions = {}) {
  const counts = { workers: 0, messages: 0 };
  const pool = new WorkerPool<typeof sample>(
    () => {
      const worker = create();
      counts.workers++;
      worker.addEventListener?.('message', () => counts.messages++);
      return worker;
    },
    { size: 1, ...options },
  );
  onTestFinished(() => pool.destroy());
  return { pool, counts };
}

const progressReaches = <P>(task: Task<unknown, P>, wanted: P) =>
  new Promise<() => void>((resolve) => {
    const stop = task.listen({ onProgress: (value) => value === wanted && resolve(stop) });
  });
const failureOf = async (task: Task<unknown, unknown>) => await task.onSuccess(() => null).onFail((error) => error);

test('the sum to ten million is right, with rising progress, few messages and frames drawn meanwhile', async () => {
  const { pool, counts } = makePool();
  const heard: number[] = [];
  let frames = 0;
  const start = performance.now();
  const task = pool.run('sum', 10_000_000);
  const spin = () => task.isPending() && requestAnimationFrame(() => (frames++, spin()));
  spin();
  task.listen({ onProgress: (fraction) => heard.push(fraction) });
  expect(await task).toBe(50_000_005_000_000);
  expect(heard).toEqual([...new Set(heard)].sort((a, b) => a - b));
  expect([heard.length > 1, heard.at(-1), frames > 0]).toEqual([true, 1, true]);
  // The number of messages follows the time taken, not the ten million calls.
  expect(counts.messages).toBeLessThan((performance.now() - start) / 10 + 5);
});

test('cancelling stops a tight loop, with no cross-origin isolation', async () => {
  expect(crossOriginIsolated).toBe(false);
  const { pool } = makePool();
  const task = pool.run('spin', 'thread');
  await progressReaches(task, 'spinning');
  expect((await navigator.locks.query()).held?.map(({ name }) => name)).toContain('thread');
  task.cancel();
  // The lock comes free only when the thread has gone.
  expect(await navigator.locks.request('thread', () => 'free')).toBe('free');
});

test('a loop that loses its last listener is stopped, and the next call gets a new worker', async () => {
  const { pool, counts } = makePool();
  const task = pool.run('spin', 'another thread');
  const next = pool.run('echo', 'next');
  const stopListening = await progressReaches(task, 'spinning');
  stopListening();
  expect([await next, task.isCancelled(), counts.workers]).toEqual(['next', true, 2]);
});

test('a function that awaits has its latest progress heard, and hears that it is cancelled', async () => {
  const { pool } = makePool();
  const channel = new BroadcastChannel('cancelled');
  onTestFinished(() => channel.close());
  const told = new Promise((resolve) => channel.addEventListener('message', ({ data }) => resolve(data)));
  const task = pool.run('waitForCancel', channel.name);
  await progressReaches(task, 'waiting');
  task.cancel();
  expect(await told).toBe(true);
  expect(await pool.run('echo', 'mine')).toBe('mine');
});

test('workers start on demand, up to the size, and are used again', async () => {
  const { pool, counts } = makePool(good, { size: 2 });
  expect(counts.workers).toBe(0);
  const identities = await Task.all(Array.from({ length: 20 }, () => pool.run('identify')));
  expect([new Set(identities).size, counts.workers]).toEqual([2, 2]);
});

test('calls run in order, and one that is cancelled while it waits never runs', async () => {
  const { pool, counts } = makePool();
  const heard: unknown[] = [];
  const tasks = [pool.run('crash'), pool.run('echo', 1), pool.run('crash'), pool.run('echo', 2)];
  for (const task of tasks) task.listen((value) => heard.push(value));
  tasks[0]!.cancel();
  tasks[2]!.cancel();
  await Task.all(tasks);
  expect([heard, counts.workers]).toEqual([[1, 2], 1]);
});

test('arguments are taken at the call, and transferables move both ways, whether or not the call waits', async () => {
  const { pool } = makePool();
  for (let round = 0; round < 2; round++) {
    const bytes = new Uint8Array([0, 5]);
    const inverted = pool.run('invert', transfer(bytes, [bytes.buffer]));
    expect(bytes.buffer.byteLength).toBe(0);
    const list = [1];
    const echoed = pool.run('echo', list);
    list.push(2);
    expect(await Task.all([inverted, echoed, pool.run('lastBufferSize')])).toEqual([
      new Uint8Array([255, 250]),
      [1],
      0,
    ]);
  }
});

test('falsy values, results and Task.Cancel come back as they left', async () => {
  const { pool } = makePool();
  for (const value of [0, undefined, null, '']) expect(await pool.run('echo', value)).toBe(value);
  expect([await pool.run('half', 4), await pool.run('half', 3)]).toStrictEqual([Ok(2), Err('odd')]);
  await expect(Promise.resolve(pool.run('giveUp'))).rejects.toThrow('Task "giveUp" was cancelled.');
  expect(await pool.run('chatter')).toBe('done');
});

test('an error keeps its type, message, fields, cause and stack, and the worker stays', async () => {
  const { pool, counts } = makePool();
  const error = await failureOf(pool.run('throwError'));
  expect(error).toBeInstanceOf(RangeError);
  expect(error).toMatchObject({ message: 'Level 7 is too long', code: 'too-long', cause: { message: 'inner' } });
  expect(error?.stack).toContain('sample.worker.ts');
  expect((await failureOf(pool.run('throwText')))?.message).toBe('Task "throwText" failed: plain text');
  expect((await failureOf(pool.run('toString' as 'quit')))?.message).toMatch(/no function "toString", only sum, echo/);
  expect(counts.workers).toBe(1);
});

test('what cannot cross threads fails its own task only', async () => {
  const { pool, counts } = makePool();
  for (let round = 0; round < 2; round++) {
    expect((await failureOf(pool.run('echo', () => 1)))?.message).toMatch(/arguments of worker function "echo"/);
    expect((await failureOf(pool.run('returnFunction')))?.message).toMatch(/result of worker function "returnF/);
  }
  expect([await pool.run('echo', 1), counts.workers]).toEqual([1, 1]);
});

test.each([
  ['crash', /task "crash" crashed: .*Out of the blue/],
  ['quit', /task "quit" crashed: it called close/],
] as const)('a worker that dies in %s fails its task, and the pool carries on', async (name, message) => {
  const { pool } = makePool();
  const [error, next] = await Promise.all([failureOf(pool.run(name)), pool.run('echo', 'next')]);
  expect(error).toMatchObject({ code: 'worker-crashed', message: expect.stringMatching(message) });
  expect(next).toBe('next');
});

test.each([
  ['is missing', missing, /did not load/],
  ['throws as it loads', broken, /Broken at the top/],
  ['cannot be made', (): Worker => JSON.parse('{'), /JSON/],
  ['is no worker', (): Worker => JSON.parse('{}'), /returns a new Web Worker/],
])('a worker that %s fails its task, and the pool carries on', async (_what, bad, message) => {
  const makers = [bad, good];
  const { pool } = makePool(() => makers.shift()!());
  const [error, next] = await Promise.all([failureOf(pool.run('identify')), pool.run('echo', 'next')]);
  expect(error).toMatchObject({ code: 'worker-start', message: expect.stringMatching(message) });
  expect([error?.message.includes('"identify"'), next]).toEqual([true, 'next']);
});

test('a worker that never calls expose fails its task', async () => {
  const { pool } = makePool(silent, { startTimeout: 0.05 });
  expect((await failureOf(pool.run('identify')))?.message).toMatch(/did not call expose within 0.05 s/);
});

test('destroy cancels running and waiting calls, and refuses more', () => {
  const { pool } = makePool();
  const tasks = [pool.run('identify'), pool.run('identify')];
  pool.destroy();
  expect(tasks.map((task) => task.isCancelled())).toEqual([true, true]);
  expect(() => pool.run('identify')).toThrow('the pool was destroyed');
});

test('mistakes are refused at once', () => {
  expect(() => expose({})).toThrow('outside a Web Worker');
  expect(() => new WorkerPool('worker.js' as never)).toThrow('takes a function');
  expect(() => new WorkerPool(good, { size: 0 })).toThrow('a whole number from 1');
  expect(() => transfer({}, new ArrayBuffer(1) as never)).toThrow('an array of transferables');
});
