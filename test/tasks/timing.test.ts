import fc from 'fast-check';
import { Task, TaskScheduler } from 'cocopix/tasks';
import { expect, test } from 'vitest';
import { collectErrors, manual, record, statusOf, throwing } from './support.js';

collectErrors();
const byHand = () => new TaskScheduler({ budget: Infinity });

test('sixty sixtieths end a delay of one second, and fifty-nine do not', () => {
  const scheduler = byHand();
  const task = Task.delay(1, { scheduler });
  for (let frame = 0; frame < 59; frame++) scheduler.poll(1 / 60);
  expect(statusOf(task)).toBe('pending');
  scheduler.poll(1 / 60);
  expect(statusOf(task)).toBe('finished');
});

test('delays end in order of time, then of creation, whichever are cancelled', () => {
  const plans = fc.array(fc.record({ seconds: fc.nat(9), keep: fc.boolean() }), { maxLength: 60, size: 'max' });
  const property = fc.property(plans, (plan) => {
    const scheduler = byHand();
    const ended: unknown[] = [];
    const tasks = plan.map(({ seconds }) => Task.delay(seconds, { scheduler }));
    plan.forEach((entry, index) =>
      entry.keep ? tasks[index]!.listen(() => ended.push(entry)) : tasks[index]!.cancel(),
    );
    scheduler.poll(9);
    const expected = plan.filter(({ keep }) => keep).sort((a, b) => a.seconds - b.seconds);
    expect(ended.map((entry) => plan.indexOf(entry as never))).toEqual(expected.map((entry) => plan.indexOf(entry)));
  });
  fc.assert(property, { seed: 1 });
});

test('a timeout fails with the name of the task, and lets go of it', () => {
  const scheduler = byHand();
  const slow = manual('slow', scheduler);
  const log = record(slow.task.timeout(2));
  scheduler.poll(1.9);
  expect(log).toEqual([]);
  scheduler.poll(0.1);
  scheduler.poll();
  expect([log, slow.signal.aborted]).toEqual([[['failed', 'Task "slow" did not end within 2 s.']], true]);
});

test('a task that ends in the same frame as its timeout was in time', () => {
  const scheduler = byHand();
  const log = record(Task.delay(1, { scheduler }).timeout(1));
  scheduler.poll(5);
  expect(log).toEqual([['result', undefined]]);
});

test('retry waits longer each time, up to the longest wait, then gives the last failure', () => {
  const scheduler = byHand();
  const times: number[] = [];
  let now = 0;
  const start = (attempt: number) => (times.push(now), throwing(`try ${attempt}`)());
  const log = record(Task.retry(start, { scheduler, attempts: 5, delay: 1, maxDelay: 5 }));
  scheduler.poll();
  while (now++ < 30) scheduler.poll(1);
  expect([times, log]).toEqual([[0, 1, 3, 7, 12], [['failed', 'try 5']]]);
});

test.each([
  ['a value', { second: () => Task.immediate('yes') }, 2, ['result', 'yes']],
  ['a cancelled try', { second: () => Task.cancelled() }, 2, ['cancelled']],
  ['shouldRetry', { shouldRetry: (): boolean => false }, 1, ['failed', 'no']],
  ['cancel during the wait', { cancel: true }, 1, ['cancelled']],
])('retry is ended by %s', async (_what, plan, tries, end) => {
  const { second, shouldRetry, cancel } = { second: throwing('more'), shouldRetry: undefined, cancel: false, ...plan };
  let count = 0;
  const start = (attempt: number): Task<unknown> => ((count = attempt) === 1 ? Task.failed(new Error('no')) : second());
  const task = Task.retry(start, { delay: 100, shouldRetry });
  const log = record(task);
  TaskScheduler.get().poll();
  if (cancel) task.cancel();
  TaskScheduler.get().poll(100);
  expect([count, log]).toEqual([tries, [end]]);
});
