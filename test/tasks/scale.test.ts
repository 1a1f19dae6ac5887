import { Session } from 'node:inspector/promises';
import { setFlagsFromString } from 'node:v8';
import type { Task as TaskType } from 'cocopix/tasks';
import { afterAll, expect, test } from 'vitest';

// Work is counted, not timed. V8 counts every block that runs, in code that loads after it is told to.
// It misses calls of functions that it has inlined or optimised.
setFlagsFromString('--no-opt');
setFlagsFromString('--no-maglev');
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
afterAll(() => session.disconnect());
const { Task, TaskScheduler } = await import('cocopix/tasks');

/** Built-ins whose work V8 does not count. Each call is charged the whole length. */
const SCANS = ['indexOf', 'lastIndexOf', 'includes', 'splice', 'slice', 'shift', 'unshift', 'concat'] as const;

async function countWork(work: () => void): Promise<number> {
  await session.post('Profiler.takePreciseCoverage');
  let count = 0;
  const originals = Object.fromEntries(SCANS.map((name) => [name, Reflect.get(Array.prototype, name)]));
  for (const name of SCANS) {
    Reflect.set(Array.prototype, name, function (this: unknown[], ...args: unknown[]) {
      count += this.length;
      return Reflect.apply(originals[name]!, this, args);
    });
  }
  try {
    work();
  } finally {
    Object.assign(Array.prototype, originals);
  }
  const { result } = await session.post('Profiler.takePreciseCoverage');
  // How often the clock is read depends on the machine.
  const scripts = result.filter(({ url }) => url.includes('src/tasks/') && !url.includes('deadline'));
  for (const { ranges } of scripts.flatMap(({ functions }) => functions)) {
    for (const range of ranges) count += range.count;
  }
  return count;
}

type NumberTask = TaskType<number, unknown>;
const scheduler = new TaskScheduler({ budget: Infinity });
const now = (n: number): NumberTask => Task.immediate(n, { scheduler });

function pending() {
  let controls!: { finish: (n: number) => void; progress: (value: unknown) => void };
  const body = (finish: (n: number) => void, progress: (value: unknown) => void) => (controls = { finish, progress });
  return { task: Task.runWithCallback<number, unknown>(body, { scheduler }), ...controls };
}

const LINKS: ((task: NumberTask) => NumberTask)[] = [
  (task) => task.map((n) => n + 1),
  (task) => task.onSuccess((n) => n + 1),
  (task) => task.chain((n) => now(n + 1)),
  (task) => Task.race([task]).map((n) => n + 1),
];

function deep(size: number, kinds = LINKS.length) {
  const root = pending();
  let tip = root.task;
  for (let depth = 0; depth < size; depth++) tip = LINKS[depth % kinds]!(tip);
  return { root, tip };
}

/** Each gives `size` if it came out right. */
const SHAPES: Record<string, (size: number) => unknown> = {
  'a value down a chain'(size) {
    const { root, tip } = deep(size);
    root.finish(0);
    scheduler.poll();
    return tip.getFinishedValue();
  },
  'progress down a chain, then a cancellation up it'(size) {
    const { root, tip } = deep(size, 2);
    let heard;
    tip.listen({ onProgress: (value) => (heard = value) });
    root.progress(size);
    scheduler.poll();
    tip.cancel();
    return root.task.isCancelled() && heard;
  },
  'letting go of a chain'(size) {
    const { root, tip } = deep(size);
    tip.listen(String)();
    scheduler.poll();
    return root.task.isCancelled() && size;
  },
  'a chain that grows as it runs'(size) {
    const loop = (n: number): NumberTask => (n === size ? now(n) : now(n + 1).chain(loop));
    const task = loop(0);
    scheduler.poll();
    return task.getFinishedValue();
  },
  'a coroutine that waits again and again'(size) {
    const body = function* () {
      let n = 0;
      while (n < size) n = yield* now(n + 1);
      return n;
    };
    const task = Task.coroutine(body, { scheduler });
    scheduler.poll();
    return task.getFinishedValue();
  },
  'all, with its tasks ending one a poll'(size) {
    const parts = Array.from({ length: size }, pending);
    const task = Task.all(parts.map((part) => part.task));
    task.listen({ onProgress() {} });
    for (let index = size; index-- > 0; scheduler.poll()) parts[index]!.finish(index);
    return task.getFinishedValue()?.filter((value, index) => value === index).length;
  },
  'cancelling all'(size) {
    const tasks = Array.from({ length: size }, () => pending().task);
    Task.all(tasks).cancel();
    return tasks.filter((task) => task.isCancelled()).length;
  },
  'listeners of one task, leaving one by one'(size) {
    const { task } = pending();
    for (const stop of Array.from({ length: size }, () => task.listen(String))) stop();
    scheduler.poll();
    return task.isCancelled() && size;
  },
};

async function measure(shape: (size: number) => unknown, size: number) {
  let result;
  const work = await countWork(() => {
    result = shape(size);
    scheduler.poll();
  });
  return { result, perItem: work / size };
}

test.each(Object.entries(SHAPES))('%s takes as much work an item at 100,000 as at 1,000', async (_name, shape) => {
  const [small, large] = [await measure(shape, 1000), await measure(shape, 100_000)];
  expect([small.result, large.result]).toEqual([1000, 100_000]);
  expect(small.perItem).toBeGreaterThan(5);
  expect(large.perItem / small.perItem).toBeLessThan(1.1);
});

test('the count does show work that grows faster', async () => {
  const wasteful = (size: number) => {
    const { task } = pending();
    for (let n = 0; n < size; n++) task.map(() => n, undefined, undefined, String(scheduler.getPendingTasks().length));
    task.cancel();
  };
  expect((await measure(wasteful, 200)).perItem / (await measure(wasteful, 20)).perItem).toBeGreaterThan(3);
});
