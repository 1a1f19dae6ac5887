import { Task, TaskScheduler } from 'cocopix/tasks';
import { describe, expect, test, vi } from 'vitest';
import { collectErrors, heard, manual, poll, record, scheduler, stopClock, throwing } from './support.js';

const takeErrors = collectErrors();

describe('delivery', () => {
  test('with no director, the default scheduler polls itself, but never inside the call', async () => {
    const log = record(Task.immediate(1));
    expect(log).toEqual([]);
    await new Promise((resolve) => Task.delay(0.002).listen(resolve));
    expect(log).toEqual([['result', 1]]);
  });

  test('a private scheduler delivers its tasks, and those derived from them, only when polled', async () => {
    const own = new TaskScheduler();
    const log = record(Task.all([Task.immediate(1, { scheduler: own }).map(String)]));
    await Task.delay(0.002);
    expect([log, own.isIdle()]).toEqual([[], false]);
    while (!own.isIdle()) own.poll();
    expect(log.at(-1)).toEqual(['result', ['1']]);
  });

  test('what becomes ready during a poll is delivered in it, in order, and a poll does not nest', () => {
    const log: string[] = [];
    const late = manual();
    late.task.listen(() => log.push('late'));
    Task.immediate().listen(() => {
      late.finish(0);
      poll();
      log.push('first');
    });
    Task.immediate().listen(() => log.push('second'));
    poll();
    expect(log).toEqual(['first', 'second', 'late']);
  });

  test('a poll stops when its 4 ms are spent, and the next goes on in order', () => {
    const spend = stopClock();
    const own = new TaskScheduler();
    const log: number[] = [];
    for (let n = 0; n < 10; n++) Task.immediate(n, { scheduler: own }).listen(() => (spend(1), log.push(n)));
    const counts = [0, 1, 2].map(() => (own.poll(), log.length));
    expect([counts, log.join('')]).toEqual([[4, 8, 10], '0123456789']);
  });

  test('with no budget at all, a poll still delivers one event', () => {
    scheduler.budget = 0;
    const logs = [record(Task.immediate(1)), record(Task.immediate(2))];
    poll();
    expect(logs.map(({ length }) => length)).toEqual([1, 0]);
  });
});

describe('progress', () => {
  test('is coalesced to the latest value, reaches a late listener, and never follows the end', () => {
    const { task, progress, finish } = manual();
    const log = record(task);
    for (let n = 1; n <= 1000; n++) progress(n);
    poll();
    expect(heard(task)).toEqual([['progress', 1000]]);
    finish('done');
    progress(2000);
    poll();
    expect([log.flat(), heard(task).flat()]).toEqual([
      ['progress', 1000, 'result', 'done'],
      ['result', 'done'],
    ]);
  });

  test('is heard once a poll, even when hearing it posts more', () => {
    const { task, progress, finish } = manual<string, number>();
    const log = record(task);
    task.listen({ onProgress: (n) => (progress(n + 1), n === 2 && finish('done')) });
    progress(1);
    poll();
    expect(log.flat()).toEqual(['progress', 1]);
    poll();
    expect(log.flat()).toEqual(['progress', 1, 'progress', 2, 'result', 'done']);
  });

  test('of work that goes on during the poll is heard as its last value', () => {
    const counting = Task.coroutine(function* () {
      yield* [1, 2, 3];
    });
    const gathering = Task.all([Task.immediate(1), Task.immediate(2).map(String).map(String)]);
    const logs = [record(counting), record(gathering)];
    poll();
    expect(logs.map((log) => log.slice(0, -1))).toEqual([[['progress', 3]], [['progress', { done: 2, total: 2 }]]]);
  });
});

describe('failures', () => {
  test('a listener without onFailed hears onCancelled, and the failure is reported once, by name', () => {
    const cause = new Error('404');
    const onCancelled = vi.fn();
    const task = Task.failed(cause, 'level').map(String);
    task.listen(undefined, undefined, onCancelled);
    task.listen({ onCancelled });
    poll();
    expect(onCancelled).toHaveBeenCalledTimes(2);
    const message = 'Nothing handled the failure of task "level": 404';
    expect(takeErrors()).toMatchObject([{ code: 'task-unhandled', message, cause }]);
  });

  test('one onFailed is enough, and a failure with no listener is reported', () => {
    const task = Task.run(throwing('handled'));
    task.listen(String);
    record(task);
    Task.run(throwing('alone'));
    poll();
    expect(takeErrors().map(({ cause }) => cause)).toEqual([new Error('alone')]);
  });

  test('a listener that throws disturbs no other', () => {
    const { task, progress, finish } = manual();
    task.listen(throwing('result'), throwing('progress'));
    progress(1);
    const log = record(task);
    finish(2);
    poll();
    expect(log.flat()).toEqual(['progress', 1, 'result', 2]);
    expect(takeErrors().map(({ message }) => message)).toEqual(['progress', 'result']);
  });
});

describe('debugging', () => {
  test('names carry through derived tasks, and ids follow creation', () => {
    const source = manual('level').task;
    const derived = source.map(String).onFail(String).timeout(Infinity);
    const unnamed = Task.immediate();
    expect([derived.name, source.chain(() => unnamed, 'own').name]).toEqual(['level', 'own']);
    expect([unnamed.name, Task.all([source, derived]).name]).toEqual([`#${unnamed.id}`, 'all(level, level)']);
    expect(source.id < derived.id && derived.id < unnamed.id).toBe(true);
    source.cancel();
  });

  test('the pending tasks are listed with their age and parents, before and after a poll', async () => {
    const spend = stopClock();
    const own = new TaskScheduler();
    const [a, b, c] = [manual('a', own), manual('b', own), manual('c', own)] as const;
    spend(2000);
    await Promise.resolve();
    b.finish(0);
    a.task.map(String, undefined, undefined, 'text');
    spend(1000);
    const expected = [
      { name: 'a', kind: 'run', age: 3, listeners: 1, parents: [], createdAt: undefined },
      { name: 'c', listeners: 0 },
      { name: 'text', kind: 'map', age: 1, parents: [{ id: a.task.id, name: 'a' }] },
    ];
    expect(own.getPendingTasks()).toMatchObject(expected);
    own.poll();
    expect(own.getPendingTasks()).toMatchObject(expected);
    a.finish(0);
    c.finish(0);
    own.poll();
    expect(own.getPendingTasks()).toEqual([]);
  });

  test('with debug on, the list and the report say where a task was made', () => {
    const own = new TaskScheduler();
    own.debug = true;
    const { finish } = manual('x', own);
    expect(own.getPendingTasks()[0]?.createdAt).toContain('scheduler.test.ts');
    finish.fail(new Error('no'));
    own.poll();
    expect(takeErrors()[0]?.message).toContain('scheduler.test.ts');
  });
});
