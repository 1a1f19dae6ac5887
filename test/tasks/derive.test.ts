import { Err, Ok, Task } from 'cocopix/tasks';
import { describe, expect, test, vi } from 'vitest';
import { collectErrors, heard, manual, poll, record, statusOf, throwing } from './support.js';

collectErrors();

describe('map and chain', () => {
  test('map changes the value and the progress, on the tick', () => {
    const { task, finish, progress } = manual<number, number>();
    const mapped = task.map(
      (n) => n + 1,
      (fraction) => `${fraction * 100}%`,
    );
    const log = record(mapped);
    progress(0.5);
    finish(1);
    expect(statusOf(mapped)).toBe('pending');
    poll();
    expect(log.flat()).toEqual(['progress', '50%', 'result', 2]);
  });

  test('a mapper may fail or cancel the new task', () => {
    const { task, progress } = manual();
    progress(1);
    expect(heard(task.map(String, throwing('progress')))).toEqual([['failed', 'progress']]);
    expect(heard(Task.immediate().map(throwing('value')))).toEqual([['failed', 'value']]);
    expect(heard(Task.immediate().map(() => Task.Cancel))).toEqual([['cancelled']]);
  });

  test.each(['source', 'mapped'] as const)(
    'the cancel mapper runs once, on the tick, when %s is cancelled',
    (which) => {
      const onCancelled = vi.fn();
      const source = manual().task;
      const mapped = source.map(String, undefined, onCancelled);
      ({ source, mapped })[which].cancel();
      expect(onCancelled).not.toHaveBeenCalled();
      expect(heard(mapped)).toEqual([['cancelled']]);
      expect(onCancelled).toHaveBeenCalledOnce();
    },
  );

  test("chain starts the second task when the first finishes, and passes on only the second's progress", () => {
    const [first, second] = [manual(), manual()] as const;
    const next = vi.fn(() => second.task);
    const log = record(first.task.chain(next));
    first.progress('first');
    poll();
    expect(next).not.toHaveBeenCalled();
    first.finish(1);
    poll();
    second.progress('second');
    second.finish(2);
    poll();
    expect([next.mock.calls, log.flat()]).toEqual([[[1]], ['progress', 'second', 'result', 2]]);
  });

  test('cancelling a chain cancels whichever task it has reached', () => {
    const second = manual();
    const chained = Task.immediate().chain(() => second.task);
    poll();
    chained.cancel();
    expect(second.signal.aborted).toBe(true);
  });

  test('a chain that leads to no task, or to itself, fails', () => {
    const loop: Task<unknown> = Task.immediate(1, 'loop').chain(() => loop);
    expect(heard(loop)).toEqual([['failed', 'Task "loop" waits for itself.']]);
    expect(heard(Task.immediate(1, 'x').chain((() => 2) as never)).join()).toMatch(/"x" returned 2, not a Task/);
  });
});

describe('continuations', () => {
  const ends = {
    onSuccess: [() => Task.immediate(1), ['result', 1]],
    onFail: [() => Task.failed(new Error('no')), ['failed', 'no']],
    onCancel: [() => Task.cancelled(), ['cancelled']],
  } as const;
  const kinds = ['onSuccess', 'onFail', 'onCancel'] as const;

  test.each(kinds)('%s runs for its own end, and lets the others pass', (kind) => {
    for (const end of kinds) {
      const source: Task<unknown> = ends[end][0]();
      expect(heard(source[kind](() => 'ran'))).toEqual([end === kind ? ['result', 'ran'] : ends[end][1]]);
    }
  });

  test.each(kinds)('onFinish sees the end that %s would, and can pass it on', (end) => {
    const source: Task<unknown> = ends[end][0]();
    expect(heard(source.onFinish((result) => result))).toEqual([ends[end][1]]);
    expect(heard(source.onFinish((result) => result.isOk()))).toEqual([['result', end === 'onSuccess']]);
  });

  test('what a callback returns is flattened', async () => {
    const after = (returned: unknown) => heard(Task.immediate().onSuccess(() => returned)).flat();
    expect(after(Ok(1))).toEqual(['result', 1]);
    expect(after(Err(new Error('no')))).toEqual(['failed', 'no']);
    expect(after(Task.immediate(2))).toEqual(['result', 2]);
    expect(after(Task.cancelled())).toEqual(['cancelled']);
    expect(after(Task.Cancel)).toEqual(['cancelled']);
    expect(heard(Task.immediate().onSuccess(throwing('thrown')))).toEqual([['failed', 'thrown']]);
    expect(await Task.immediate().onSuccess(async () => 3)).toBe(3);
  });

  test('cancelling the new task still runs onCancel, and lets go of what that starts', () => {
    const fallback = manual();
    const task = manual().task.onCancel(() => fallback.task);
    task.cancel();
    poll();
    poll();
    expect([statusOf(task), fallback.signal.aborted]).toEqual(['cancelled', true]);
  });
});

describe('all and race', () => {
  test('all keeps input order, gives null for a cancelled task, and counts', () => {
    const [a, b, c] = [manual(), manual(), manual()] as const;
    const log = record(Task.all([a.task, b.task, c.task, a.task]));
    c.finish('c');
    poll();
    b.task.cancel();
    a.finish('a');
    poll();
    expect(log).toEqual([
      ['progress', { done: 1, total: 4 }],
      ['progress', { done: 4, total: 4 }],
      ['result', ['a', null, 'c', 'a']],
    ]);
  });

  test('all of no tasks finishes with an empty list, and a race of none is cancelled', () => {
    expect([heard(Task.all([])), heard(Task.race([]))]).toEqual([[['result', []]], [['cancelled']]]);
  });

  test.each(['all', 'race'] as const)('a failure fails %s and lets go of the rest', (kind) => {
    const [bad, alone, shared] = [manual(), manual(), manual()] as const;
    record(shared.task);
    const tasks = [bad.task, alone.task, shared.task];
    const log = record(kind === 'all' ? Task.all(tasks) : Task.race(tasks));
    bad.finish.fail(new Error('no'));
    poll();
    poll();
    expect([log, alone.signal.aborted, shared.signal.aborted]).toEqual([[['failed', 'no']], true, false]);
  });

  test('the first to finish wins a race, and a cancelled task only drops out', () => {
    const [a, b] = [manual(), manual()] as const;
    const log = heard(Task.race([Task.cancelled(), a.task, b.task]));
    b.finish('b');
    a.finish('a');
    poll();
    expect([log, heard(Task.race([Task.cancelled()]))]).toEqual([[['result', 'b']], [['cancelled']]]);
  });
});
