import { CocopixError } from '../../diagnostics/errors.js';
import { isCancellation, report } from '../../diagnostics/report.js';
import { invalidArgument, TaskCancelledError, toError } from '../errors.js';
import { type Origin, TaskScheduler } from '../scheduler.js';
import type { PendingTaskInfo, Tracked } from '../scheduling/pending-list.js';
import { CANCEL, type TaskOptions } from '../types.js';

export type Status = 'pending' | 'finished' | 'failed' | 'cancelled' | 'null';

/** Why work stops: it ended the task itself, it was let go of, or `cancel()` was called. */
export type StopReason = 'ended' | 'released' | 'cancelled';

/** What a pending task is doing. */
export interface Work {
  readonly kind: string;
  /** The tasks that it waits for. */
  sources?(): TaskCore[];
  /** Called once as the task ends. Never throws. */
  stop(reason: StopReason): void;
}

/** A task's view of a listener. None of these run users' code. */
export interface Subscriber {
  readonly handlesFailure: boolean;
  describeOwner(): string | undefined;
  notifyProgress(): void;
  /** Called when the task has ended. */
  queue(): void;
}

/** What few tasks need, kept apart so that the rest stay small. */
interface Extras {
  progress: unknown;
  /** The poll count when progress was last posted; -1 if never. */
  progressAt: number;
  /** How many listeners have heard the failure, or still may. -1 once it has been reported. */
  failureListeners: number;
  createdAt?: string;
  cleanUps?: (() => void)[];
}

let lastId = 0;

/**
 * The state of one task: its status, its listeners and its work. Users hold it through `Task`.
 * It has no `#` methods, because they would add a hidden field to every task.
 */
export class TaskCore implements Tracked {
  readonly id = ++lastId;
  status: Status = 'pending';
  /** The value or the error. */
  outcome: unknown;
  extras: Extras | undefined;
  earlier: Tracked['earlier'];
  later: Tracked['later'] = null;
  #work: Work | undefined;
  #subscribers: Subscriber | Set<Subscriber> | undefined;
  readonly #origin: Origin;

  constructor(scheduler: TaskScheduler, label: string | undefined) {
    this.#origin = scheduler.$origin(label);
    if (scheduler.debug) extrasOf(this).createdAt = new Error().stack?.replace(/^Error\n/, '');
  }

  static create(options: string | TaskOptions | undefined, scheduler?: TaskScheduler, label?: string): TaskCore {
    if (typeof options !== 'object') return new TaskCore(scheduler ?? TaskScheduler.get(), options ?? label);
    const chosen = options?.scheduler ?? scheduler ?? TaskScheduler.get();
    if (!(chosen instanceof TaskScheduler)) throw invalidArgument('The scheduler option', 'a TaskScheduler', chosen);
    return new TaskCore(chosen, options?.name ?? label);
  }

  get scheduler(): TaskScheduler {
    return this.#origin.scheduler;
  }

  get label(): string | undefined {
    return this.#origin.label;
  }

  get name(): string {
    return this.label ?? `#${this.id}`;
  }

  get isPending(): boolean {
    return this.status === 'pending';
  }

  /** A new task with this one's scheduler and name. */
  derive(name?: string): TaskCore {
    return new TaskCore(this.scheduler, name ?? this.label);
  }

  /** Says what the task does from now on. If it has ended meanwhile, the work is stopped at once. */
  setWork(work: Work): void {
    if (!this.isPending) return work.stop(this.status === 'cancelled' ? 'released' : 'ended');
    this.#work = work;
    if (this.earlier === undefined) this.scheduler.$pending.add(this);
  }

  /** Runs `cleanUp` as this pending task ends. */
  atEnd(cleanUp: () => void): void {
    (extrasOf(this).cleanUps ??= []).push(cleanUp);
  }

  postProgress(value: unknown): void {
    if (!this.isPending) return;
    const extras = extrasOf(this);
    extras.progress = value;
    extras.progressAt = this.scheduler.$pollCount;
    const subscribers = this.#subscribers;
    if (subscribers instanceof Set) for (const subscriber of subscribers) subscriber.notifyProgress();
    else subscribers?.notifyProgress();
  }

  finish(value: unknown): void {
    if (this.isPending) this.end('finished', value, 'ended');
  }

  /** Finishes, unless the value is `Task.Cancel`. */
  settle(value: unknown): void {
    if (value === CANCEL) this.shallowCancel();
    else this.finish(value);
  }

  fail(thrown: unknown): void {
    if (!this.isPending) return;
    if (thrown instanceof TaskCancelledError) return this.shallowCancel();
    const extras = extrasOf(this);
    extras.failureListeners = this.listSubscribers().filter((subscriber) => subscriber.handlesFailure).length;
    const error = toError(thrown, this.name);
    // Until its stack has been read, an error holds the functions that were running, and so the nodes that they use.
    Reflect.set(error, 'stack', error.stack);
    this.end('failed', error, 'ended');
    if (extras.failureListeners === 0) reportUnlessHeard(this);
  }

  /** A listener that would have handled a failure has gone with its node. If it was the last, the failure is reported. */
  failureGoesUnheard(): void {
    if (this.status !== 'failed') return;
    const extras = extrasOf(this);
    if (extras.failureListeners > 0 && --extras.failureListeners === 0) reportUnlessHeard(this);
  }

  /** Ends as `source` has ended. */
  copyEnd(source: TaskCore): void {
    if (source.status === 'finished') this.finish(source.outcome);
    else if (source.status === 'failed') this.fail(source.outcome);
    else this.shallowCancel();
  }

  shallowCancel(): void {
    if (this.isPending) this.end('cancelled', undefined, 'released');
  }

  cancel(): void {
    this.cancelUpwards('cancelled', () => true);
  }

  subscribe(subscriber: Subscriber): void {
    const { extras } = this;
    if (this.isPending) {
      const present = this.#subscribers;
      if (!present) this.#subscribers = subscriber;
      else if (present instanceof Set) present.add(subscriber);
      else this.#subscribers = new Set([present, subscriber]);
      if (extras && extras.progressAt >= 0) subscriber.notifyProgress();
      return;
    }
    if (extras) {
      if (subscriber.handlesFailure && extras.failureListeners >= 0) extras.failureListeners++;
      // A body starts at once, so it can post and end before anyone has had the chance to listen.
      if (extras.progressAt === this.scheduler.$pollCount) subscriber.notifyProgress();
    }
    subscriber.queue();
  }

  unsubscribe(subscriber: Subscriber): void {
    const present = this.#subscribers;
    const wasLast = present instanceof Set ? present.delete(subscriber) && present.size === 0 : present === subscriber;
    if (!wasLast) return;
    this.#subscribers = undefined;
    const { scheduler } = this;
    scheduler.$atNextPoll(() =>
      this.cancelUpwards('released', (task) => !task.#subscribers && task.scheduler === scheduler),
    );
  }

  describe(): PendingTaskInfo {
    const subscribers = this.listSubscribers();
    return {
      id: this.id,
      name: this.name,
      kind: this.#work?.kind ?? 'task',
      age: (performance.now() - this.#origin.time) / 1000,
      owners: [...new Set(subscribers.flatMap((subscriber) => subscriber.describeOwner() ?? []))],
      listeners: subscribers.length,
      parents: (this.#work?.sources?.() ?? []).map(({ id, name }) => ({ id, name })),
      createdAt: this.extras?.createdAt,
    };
  }

  /** A loop, not recursion: chains can be very deep. */
  private cancelUpwards(reason: StopReason, applies: (task: TaskCore) => boolean): void {
    const tasks: TaskCore[] = [this];
    for (const task of tasks) {
      if (!task.isPending || !applies(task)) continue;
      for (const source of task.#work?.sources?.() ?? []) tasks.push(source);
      task.end('cancelled', undefined, reason);
    }
  }

  /** Drops everything that could lead to a node. */
  private end(status: Status, outcome: unknown, reason: StopReason): void {
    const subscribers = this.#subscribers;
    const work = this.#work;
    this.status = status;
    this.outcome = outcome;
    this.#subscribers = this.#work = undefined;
    if (this.earlier !== undefined) this.scheduler.$pending.delete(this);
    if (subscribers instanceof Set) for (const subscriber of subscribers) subscriber.queue();
    else subscribers?.queue();
    work?.stop(reason);
    const cleanUps = this.extras?.cleanUps;
    if (cleanUps) for (const cleanUp of cleanUps.splice(0)) cleanUp();
  }

  private listSubscribers(): Subscriber[] {
    const subscribers = this.#subscribers;
    return subscribers instanceof Set ? [...subscribers] : subscribers ? [subscribers] : [];
  }
}

function extrasOf(task: TaskCore): Extras {
  return (task.extras ??= { progress: undefined, progressAt: -1, failureListeners: 0 });
}

/** Reports a failure on the tick, unless a listener handles it by then. */
function reportUnlessHeard(task: TaskCore): void {
  const run = (): void => {
    const extras = extrasOf(task);
    const cause = task.outcome as Error;
    if (extras.failureListeners !== 0 || isCancellation(cause)) return;
    extras.failureListeners = -1;
    const place = extras.createdAt ? `\nThe task was made\n${extras.createdAt}` : '';
    const message = `Nothing handled the failure of task "${task.name}": ${cause.message}${place}`;
    report(new CocopixError('task-unhandled', message, { cause }));
  };
  task.scheduler.$enqueue({ next: undefined, run });
}

/** The core of a `Task`; undefined for anything else. */
export function coreOf(value: unknown): TaskCore | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const core = (value as { $core?: unknown }).$core;
  return core instanceof TaskCore ? core : undefined;
}

export function requireCore(call: string, value: unknown): TaskCore {
  const core = coreOf(value);
  if (!core) throw invalidArgument(call, 'a Task (Task.fromPromise wraps a promise)', value);
  return core;
}
