import { Task, TaskScheduler } from 'cocopix/tasks';
import { expect, test, vi } from 'vitest';
import { collectErrors, heard, manual, poll, record, scheduler, statusOf, stopClock, throwing } from './support.js';

const takeErrors = collectErrors();

function guarded(awaited: Task<unknown, unknown>, log: string[]) {
  return Task.coroutine(function* () {
    try {
      yield* awaited;
      log.push('after');
    } catch {
      log.push('catch');
    } finally {
      log.push('finally');
    }
  });
}

test('yield* gives the value of a task, or throws its failure', () => {
  const task = Task.coroutine(function* () {
    const n = yield* Task.immediate(20);
    try {
      return yield* Task.failed(new Error('no'));
    } catch (error) {
      throw new Error(`${n} ${(error as Error).message}`);
    }
  });
  expect(heard(task)).toEqual([['failed', '20 no']]);
});

test('a plain yield moves the rest to the next poll only once the budget is spent', () => {
  const spend = stopClock();
  const own = new TaskScheduler();
  const body = function* () {
    for (let step = 1; step <= 10; step++) yield (spend(1), step);
    return 'done';
  };
  const log = record(Task.coroutine(body, { scheduler: own }));
  for (let frame = 0; frame < 3; frame++) own.poll();
  expect(log.flat()).toEqual(['progress', 5, 'progress', 9, 'progress', 10, 'result', 'done']);
});

test('endless coroutines take turns, and starve no listener', () => {
  const spend = stopClock();
  const own = new TaskScheduler();
  const steps = [0, 0];
  for (const index of [0, 1]) {
    const body = function* () {
      for (;;) yield (spend(1), steps[index]!++);
    };
    Task.coroutine(body, { scheduler: own });
  }
  for (let frame = 0; frame < 10; frame++) {
    const log = record(Task.immediate(frame, { scheduler: own }));
    own.poll();
    expect(log).toHaveLength(1);
  }
  expect(steps).toEqual([21, 21]);
});

test('the sum to ten million is right, with one progress value a poll', () => {
  scheduler.budget = 4;
  const task = Task.coroutine(function* () {
    let sum = 0;
    for (let n = 1; n <= 10_000_000; n++) {
      sum += n;
      yield n;
    }
    return sum;
  });
  const log = record(task);
  let polls = 0;
  for (; !scheduler.isIdle(); polls++) poll();
  expect(log.at(-1)).toEqual(['result', 50_000_005_000_000]);
  expect(polls).toBeGreaterThan(1);
  expect(log.length).toBeLessThanOrEqual(polls + 1);
});

test.each(['coroutine', 'awaited'] as const)('cancelling the %s task cancels both, and runs only finally', (which) => {
  const log: string[] = [];
  const awaited = manual().task;
  const coroutine = guarded(awaited, log);
  ({ coroutine, awaited })[which].cancel();
  poll();
  expect([statusOf(coroutine), statusOf(awaited), log]).toEqual(['cancelled', 'cancelled', ['finally']]);
});

test('a coroutine that is cancelled while its value waits for delivery does not go on', () => {
  const log: string[] = [];
  guarded(Task.immediate(), log).cancel();
  poll();
  expect(log).toEqual(['finally']);
});

test('a coroutine may cancel itself', () => {
  const log: string[] = [];
  const task: Task<void> = Task.coroutine(function* () {
    try {
      yield;
      task.cancel();
      yield;
      log.push('after');
    } finally {
      log.push('finally');
    }
  });
  expect([heard(task), log]).toEqual([[['cancelled']], ['finally']]);
});

test('after a cancellation, a finally block that yields is cut short, and one that throws is reported', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  Task.coroutine(function* () {
    try {
      try {
        yield;
      } finally {
        yield;
      }
    } finally {
      throwing('outer')();
    }
  }, 'tidy').cancel();
  expect(warn.mock.calls.join()).toContain('Coroutine "tidy" yields in a finally block');
  expect(takeErrors()).toEqual([new Error('outer')]);
});

test('yielding a promise fails with advice, and runs finally', () => {
  const tidy = vi.fn();
  const task = Task.coroutine(function* () {
    try {
      yield Promise.resolve();
    } finally {
      tidy();
    }
  });
  expect(heard(task).join()).toContain('yield* Task.fromPromise');
  expect(tidy).toHaveBeenCalledOnce();
});
