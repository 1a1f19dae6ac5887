import { Err, Ok, Task, TaskCancelledError } from 'cocopix/tasks';
import { describe, expect, test, vi } from 'vitest';
import { collectErrors, heard, manual, poll, record, statusOf, throwing } from './support.js';

const takeErrors = collectErrors();

describe('making', () => {
  test.each([0, '', false, null, undefined, NaN])('%s is a value like any other', async (value) => {
    const tasks = [
      Task.immediate(value),
      Task.run(() => value),
      Task.run(async () => value),
      Task.runWithCallback<unknown>((finish) => finish(value)),
      Task.fromPromise(Promise.resolve(value)),
      Task.fromPoll<unknown>({ tick: (finish) => finish(value) }),
      Task.immediate(1).map(() => value),
      Task.immediate(1).onSuccess(() => value),
    ];
    expect(await Task.all(tasks)).toEqual(tasks.map(() => value));
    for (const task of tasks) expect([heard(task), task.getResult()]).toEqual([[['result', value]], Ok(value)]);
  });

  test('a body starts at once, and the status changes before any poll', () => {
    const task = Task.run(() => 7);
    expect([statusOf(task), task.getFinishedValue()]).toEqual(['finished', 7]);
    expect(statusOf(Task.run(() => Task.Cancel))).toBe('cancelled');
    expect(statusOf(Task.cancelled())).toBe('cancelled');
    expect([statusOf(manual().task), manual().task.getResult()]).toEqual(['pending', undefined]);
  });

  test('a body that throws or rejects fails its task', async () => {
    const error = new Error('no');
    expect(heard(Task.run(throwing('no')))).toEqual([['failed', 'no']]);
    await expect(Promise.resolve(Task.run(() => Promise.reject(error)))).rejects.toBe(error);
    await expect(Promise.resolve(Task.runWithCallback(() => Promise.reject(error)))).rejects.toBe(error);
    const odd = Task.failed(404, 'page');
    expect(odd.getResult()?.unwrapErr().cause).toBe(404);
    expect(heard(odd)).toEqual([['failed', 'Task "page" failed: 404']]);
  });

  test('only the first end counts, and an ended task never revives', () => {
    const first = manual();
    first.finish(1);
    first.finish(2);
    first.finish.fail(new Error('late'));
    first.task.cancel();
    const second = manual();
    second.task.cancel();
    second.finish(1);
    second.progress(1);
    expect([heard(first.task), heard(second.task)]).toEqual([[['result', 1]], [['cancelled']]]);
    expect([first.signal.aborted, second.signal.aborted]).toEqual([false, true]);
  });

  test('a body that takes only finish can fail, finish or cancel its task', () => {
    const tasks = [
      Task.runWithCallback((finish) => [new Error('no')].forEach(finish.fail)),
      Task.runWithCallback<number>((finish) => [1, 2].forEach(finish)),
      Task.runWithCallback((finish) => finish(Task.Cancel)),
    ];
    expect(tasks.map(record).map((log) => (poll(), log))).toEqual([
      [['failed', 'no']],
      [['result', 1]],
      [['cancelled']],
    ]);
  });

  test('a callback body gets progress however it takes its arguments', () => {
    const tasks = [
      Task.runWithCallback<void, number>((_finish, progress) => progress(1)),
      Task.runWithCallback<void, number>((...args) => args[1](1)),
      Task.runWithCallback<void, number>(function (_finish) {
        arguments[1](1);
      }),
    ];
    for (const task of tasks) expect(heard(task)).toEqual([['progress', 1]]);
    for (const task of tasks) task.cancel();
  });

  test('tasks that are made together keep their own names', () => {
    const [first, unnamed, second] = [Task.immediate(1, 'first'), Task.immediate(2), Task.immediate(3, 'second')];
    const names = [first, unnamed, second, first.map(String)].map(({ name }) => name);
    expect(names).toEqual(['first', `#${unnamed.id}`, 'second', 'first']);
  });

  test('a throw after finish is reported, not lost', () => {
    const task = Task.runWithCallback((finish) => (finish(), throwing('after')()));
    expect([statusOf(task), takeErrors()]).toEqual(['finished', [new Error('after')]]);
  });

  test('the null task is only null, and leaves nobody waiting', () => {
    const task = Task.null();
    task.cancel();
    expect([statusOf(task), heard(task), heard(Task.all([task])).at(-1)]).toEqual([
      'null',
      [['cancelled']],
      ['result', [null]],
    ]);
  });

  test('await throws for a cancelled task, which cancels a body that was waiting', async () => {
    await expect(Promise.resolve(Task.cancelled('search'))).rejects.toStrictEqual(new TaskCancelledError('search'));
    const outer = Task.run(async () => await Task.cancelled());
    expect([await Task.all([outer]), statusOf(outer)]).toEqual([[null], 'cancelled']);
  });
});

describe('cancelling', () => {
  test('the signal fires however the body takes its arguments', () => {
    const signals: unknown[] = [];
    const keep = (signal: unknown) => new Promise(() => signals.push(signal));
    const tasks = [
      Task.run(() => new Promise(() => {})),
      Task.run((_progress, _hasBeenCancelled, signal) => keep(signal)),
      Task.run((...args) => keep(args[2])),
      // oxlint-disable-next-line typescript/no-useless-default-assignment
      Task.run((_progress, _hasBeenCancelled = () => false, signal?) => keep(signal)),
      Task.run(function () {
        return keep(arguments[2]);
      }),
      Task.run(((_a: unknown, _b: unknown, _c: unknown, signal: unknown) => keep(signal)).bind(null, 0)),
      Task.run((_progress, _hasBeenCancelled, signal) => Task.fromPromise(keep(signal))),
    ];
    for (const task of tasks) task.cancel();
    expect(signals.map((signal) => (signal as AbortSignal).aborted)).toEqual([true, true, true, true, true, true]);
  });

  test('hasBeenCancelled turns true, and the rejection that cancelling causes is no failure', async () => {
    const seen: boolean[] = [];
    const task = Task.run(async (_progress, hasBeenCancelled, signal) => {
      seen.push(hasBeenCancelled());
      await Promise.resolve();
      seen.push(hasBeenCancelled());
      signal.throwIfAborted();
    });
    task.cancel();
    await Task.delay(0);
    expect([seen, statusOf(task)]).toEqual([[false, true], 'cancelled']);
  });

  test('cancel reaches a source that has other listeners; shallowCancel does not', () => {
    const { task } = manual();
    const log = record(task);
    task.map(String).shallowCancel();
    poll();
    expect(statusOf(task)).toBe('pending');
    task.map(String).map(String).cancel();
    expect(statusOf(task)).toBe('cancelled');
    poll();
    expect(log).toEqual([['cancelled']]);
  });

  test("dropping one of a task's two consumers leaves the other its result", () => {
    const { task, finish } = manual<number>();
    const stop = task.map(String).listen(() => {});
    const other = record(task.map((n) => n + 1));
    stop();
    poll();
    poll();
    finish(1);
    poll();
    expect(other).toEqual([['result', 2]]);
  });

  test('a task that loses its last listener is cancelled at the next poll, unless it has one again', () => {
    const [dropped, regained, unheard] = [manual(), manual(), manual()] as const;
    dropped.task.map(String).map(String).listen(String)();
    regained.task.listen(String)();
    regained.task.listen(String);
    expect(dropped.signal.aborted).toBe(false);
    poll();
    expect([dropped, regained, unheard].map(({ signal }) => signal.aborted)).toEqual([true, false, false]);
  });

  test.each(['queued', 'in flight', 'waiting for delivery'])('work let go of while %s calls nothing back', (when) => {
    const [gate, work] = [manual(), manual()] as const;
    const [callback, start] = [vi.fn(), vi.fn(() => work.task)];
    const stop = gate.task.chain(start).listen(callback, callback, callback);
    if (when !== 'queued') gate.finish(0);
    poll();
    work.progress(1);
    if (when === 'waiting for delivery') work.finish(1);
    stop();
    poll();
    expect(work.signal.aborted).toBe(when === 'in flight');
    gate.finish(0);
    work.finish(1);
    poll();
    expect([callback.mock.calls.length, start.mock.calls.length]).toEqual([0, when === 'queued' ? 0 : 1]);
  });

  test('cancelOn follows an AbortSignal, and leaves no listener on it', () => {
    const controller = new AbortController();
    const removed = vi.spyOn(controller.signal, 'removeEventListener');
    const [done, stopped] = [manual(), manual()] as const;
    for (const { task } of [done, stopped]) task.cancelOn(controller.signal);
    done.finish(1);
    expect(removed).toHaveBeenCalledOnce();
    controller.abort();
    const late = manual().task.cancelOn(controller.signal);
    expect([done.task, stopped.task, late].map(statusOf)).toEqual(['finished', 'cancelled', 'cancelled']);
  });

  test('a polled source is ticked once a poll, and told only of a cancellation from outside', () => {
    let ticks = 0;
    const cancel = vi.fn();
    const log = record(
      Task.fromPoll<string, number>({
        tick: (finish, progress) => (++ticks < 2 ? progress(ticks) : finish('done')),
        cancel,
      }),
    );
    heard(Task.fromPoll({ tick: (finish) => finish(Task.Cancel), cancel }));
    heard(Task.fromPoll({ tick: (finish) => finish.fail(new TaskCancelledError('x')), cancel }));
    expect(heard(Task.fromPoll({ tick: throwing('tick'), cancel }))).toEqual([['failed', 'tick']]);
    expect([log.flat(), ticks, cancel.mock.calls.length]).toEqual([['progress', 1, 'result', 'done'], 2, 0]);
    Task.fromPoll({ tick: () => ticks++, cancel }).cancel();
    poll();
    expect([ticks, cancel.mock.calls.length]).toEqual([2, 1]);
  });
});

test('a Result holds a value or a failure', () => {
  const half = (n: number) => (n % 2 ? Err('odd') : Ok(n / 2));
  expect([Ok(undefined).isOk(), Ok(0).isErr(), Err(undefined).isErr()]).toEqual([true, false, true]);
  expect([Ok(4).andThen(half).map(String).unwrap(), Ok(3).andThen(half).unwrapOr(9)]).toEqual(['2', 9]);
  expect(
    Err('a')
      .map(String)
      .mapErr((text) => `${text}!`)
      .unwrapErr(),
  ).toBe('a!');
  expect(() => Err('odd').unwrap()).toThrow('Unwrapped an Err: odd');
  expect(() => Ok(1).unwrapErr()).toThrow('on an Ok: 1');
});

test.each([
  [() => Task.run(Promise.resolve() as never), 'Task.run takes a function'],
  [() => Task.fromPromise(1 as never), 'Task.fromPromise takes a promise, not 1.'],
  [() => Task.fromPoll({} as never), 'an object with tick'],
  [() => Task.delay(NaN), 'a number of seconds, not NaN'],
  [() => Task.all([Promise.resolve()] as never), 'Task.fromPromise wraps a promise'],
  [() => Task.all(Task.immediate() as never), 'an array of tasks'],
  [() => Task.retry(() => Task.immediate(), { attempts: 0 }), 'a whole number from 1'],
  [() => Task.coroutine(async function* () {} as never), 'without async'],
  [() => Task.immediate().map(undefined as never), 'map takes a function'],
  [() => Task.immediate().listen({ onFailed: 1 } as never), 'onFailed of listen'],
  [() => Task.immediate(1, { scheduler: {} as never }), 'a TaskScheduler'],
  [() => poll(-1), '0 or more seconds'],
])('a mistake is refused at once: %#', (call, message) => {
  expect(call).toThrow(message);
});
