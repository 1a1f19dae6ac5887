import { EventChannel, EventListener, ListenerResult, Task, type TaskEvent } from 'cocopix/tasks';
import { expect, test } from 'vitest';
import { collectErrors, manual, poll, throwing } from './support.js';

const takeErrors = collectErrors();

function logging() {
  const log: unknown[] = [];
  const listener = new EventListener<TaskEvent<unknown, unknown>>();
  const bind = () =>
    listener.bind((e) => log.push([e.kind, e.getValue(), e.getProgress(), e.getError()?.message, e.isCancelled()]));
  return { log, listener, bind };
}

test('an event has the one getter of its kind', () => {
  const { log, listener, bind } = logging();
  const running = manual();
  running.progress(0);
  bind();
  const failed = () => Task.failed(new Error('no'));
  for (const make of [() => running.task, () => Task.immediate(0), failed, () => Task.cancelled(), () => Task.null()]) {
    listener.setFilter(make());
    poll();
  }
  expect(log).toEqual([
    ['progress', undefined, 0, undefined, false],
    ['finished', 0, undefined, undefined, false],
    ['failed', undefined, undefined, 'no', false],
    ['cancelled', undefined, undefined, undefined, true],
  ]);
});

test('bind may come after setFilter, even polls later', () => {
  const { log, listener, bind } = logging();
  listener.setFilter(Task.immediate(1));
  poll();
  bind();
  expect(log).toEqual([]);
  poll();
  expect(log).toHaveLength(1);
});

test('a search box hears only its latest search, and the earlier ones stop', () => {
  const { log, listener, bind } = logging();
  const [queued, running, latest] = [manual(), manual(), manual()] as const;
  bind();
  listener.setFilter(queued.task);
  queued.finish('queued');
  listener.setFilter(running.task);
  listener.setFilter(latest.task);
  poll();
  latest.finish('latest');
  running.finish('late');
  poll();
  expect(log).toEqual([['finished', 'latest', undefined, undefined, false]]);
  expect([running.signal.aborted, listener.getFilter() === latest.task]).toEqual([true, true]);
});

test('an event can cancel its task', () => {
  const { task, progress } = manual();
  const kinds: string[] = [];
  const listener = new EventListener<TaskEvent<unknown, unknown>>();
  listener.bind((event) => (kinds.push(event.kind), event.cancel()));
  listener.setFilter(task);
  progress(1);
  poll();
  expect(kinds).toEqual(['progress', 'cancelled']);
});

test('a channel delivers every event on the tick, oldest listener first, until one stops it', () => {
  const channel = new EventChannel<number>();
  const log: string[] = [];
  channel.listen(throwing('careless'));
  channel.listen((n) => (log.push(`a${n}`), n === 2 ? ListenerResult.Stop : ListenerResult.Propagate));
  const listener = new EventListener<number>();
  listener.setFilter(channel);
  listener.bind((n) => log.push(`b${n}`));
  for (const n of [1, 2, 3]) channel.post(n);
  expect(log).toEqual([]);
  poll();
  expect([log.join(), takeErrors().length]).toEqual(['a1,b1,a2,a3,b3', 3]);
});

test("a channel's listener hears nothing from before it came or after it left", () => {
  const channel = new EventChannel<number>();
  const log: number[] = [];
  const stop = channel.listen((n) => log.push(-n));
  channel.post(1);
  channel.listen((n) => log.push(n));
  channel.post(2);
  stop();
  poll();
  expect(log).toEqual([2]);
});
