import { CocopixError } from '../../diagnostics/errors.js';
import { isCancellation, report } from '../../diagnostics/report.js';
import { invalidArgument, TaskCancelledError, toError } from '../errors.js';
import { TaskScheduler } from '../scheduler.js';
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
  queue(): void;
}

/** What few tasks need, kept apart so that the rest stay small. */
class Extras {
  progress: unknown;
  /** The poll count when progress was last posted; -1 if never. */
  progressAt = -1;
  /** How many listeners have heard the failure, or still may. -1 once it has been reported. */
  failureListeners = 0;
  createdAt: string | undefined;
  cleanUps: (() => void)[] | undefined;
}

let lastId = 0;

/** The state of one task: its status, its listeners and its work. Users hold it through `Task`. */
export class TaskCore implements Tracked {
  readonly id = ++lastId;
  status: Status = 'pending';
  /** The value or the error. */
  outcome: unknown;
  readonly scheduler: TaskScheduler;
  readonly label: string | undefined;
  extras: Extras | undefined;
  earlier: Tracked['earlier'];
  later: Tracked['later'] = null;
  #work: Work | undefined;
  #subscribers: Subscriber | Set<Subscriber> | undefined;
  #bornAt = 0;

  constructor(scheduler: TaskScheduler, label: string | undefined) {
    this.scheduler = scheduler;
    this.label = label;
    if (scheduler.debug) this.#extras().createdAt = new Error().stack?.replace(/^Error\n/, '');
  }

  static create(options: string | TaskOptions | undefined, scheduler?: TaskScheduler, label?: string): TaskCore {
    if (typeof options !== 'object') return new TaskCore(scheduler ?? TaskScheduler.get(), options ?? label);
    const chosen = options?.scheduler ?? scheduler ?? TaskScheduler.get();
    if (!(chosen instanceof TaskScheduler)) throw invalidArgument('The scheduler option', 'a TaskScheduler', chosen);
    return new TaskCore(chosen, options?.name ?? label);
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
    if (this.status !== 'pending') return work.stop(this.status === 'cancelled' ? 'released' : 'ended');
    this.#work = work;
    if (this.earlier !== undefined) return;
    this.#bornAt = this.scheduler.$timestamp();
    this.scheduler.$pending.add(this);
  }

  /** Runs `cleanUp` as this pending task ends. */
  atEnd(cleanUp: () => void): void {
    (this.#extras().cleanUps ??= []).push(cleanUp);
  }

  postProgress(value: unknown): void {
    if (this.status !== 'pending') return;
    const extras = this.#extras();
    extras.progress = value;
    extras.progressAt = this.scheduler.$pollCount;
    const subscribers = this.#subscribers;
    if (subscribers instanceof Set) for (const subscriber of subscribers) subscriber.notifyProgress();
    else subscribers?.notifyProgress();
  }

  finish(value: unknown): void {
    if (this.status === 'pending') this.#end('finished', value, 'ended');
  }

  /** Finishes, unless the value is `Task.Cancel`. */
  settle(value: unknown): void {
    if (value === CANCEL) this.shallowCancel();
    else this.finish(value);
  }

  fail(thrown: unknown): void {
    if (this.status !== 'pending') return;
    if (thrown instanceof TaskCancelledError) return this.shallowCancel();
    const extras = this.#extras();
    extras.failureListeners = this.#listSubscribers().filter((subscriber) => subscriber.handlesFailure).length;
    const error = toError(thrown, this.name);
    // Until its stack has been read, an error holds the functions that were running, and so the nodes that they use.
    Reflect.set(error, 'stack', error.stack);
    this.#end('failed', error, 'ended');
    if (extras.failureListeners === 0) this.#reportUnlessHeard();
  }

  /** A listener that would have handled a failure has gone with its node. If it was the last, the failure is reported. */
  failureGoesUnheard(): void {
    const { extras } = this;
    if (this.status !== 'failed' || extras!.failureListeners <= 0) return;
    if (--extras!.failureListeners === 0) this.#reportUnlessHeard();
  }

  /** Ends as `source` has ended. */
  copyEnd(source: TaskCore): void {
    if (source.status === 'finished') this.finish(source.outcome);
    else if (source.status === 'failed') this.fail(source.outcome);
    else this.shallowCancel();
  }

  shallowCancel(): void {
    if (this.status === 'pending') this.#end('cancelled', undefined, 'released');
  }

  cancel(): void {
    this.#cancelUpwards('cancelled', () => true);
  }

  subscribe(subscriber: Subscriber): void {
    const { extras, status } = this;
    if (status === 'pending') {
      const present = this.#subscribers;
      if (present === undefined) this.#subscribers = subscriber;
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
    this.#cancelUnlessHeardAgain();
  }

  describe(): PendingTaskInfo {
    const subscribers = this.#listSubscribers();
    return {
      id: this.id,
      name: this.name,
      kind: this.#work?.kind ?? 'task',
      age: (performance.now() - this.#bornAt) / 1000,
      owners: [...new Set(subscribers.flatMap((subscriber) => subscriber.describeOwner() ?? []))],
      listeners: subscribers.length,
      parents: (this.#work?.sources?.() ?? []).map(({ id, name }) => ({ id, name })),
      createdAt: this.extras?.createdAt,
    };
  }

  #cancelUnlessHeardAgain(): void {
    const { scheduler } = this;
    scheduler.$atNextPoll(() =>
      this.#cancelUpwards('released', (task) => task.#subscribers === undefined && task.scheduler === scheduler),
    );
  }

  /** A loop, not recursion: chains can be very deep. */
  #cancelUpwards(reason: StopReason, applies: (task: TaskCore) => boolean): void {
    const tasks: TaskCore[] = [this];
    for (const task of tasks) {
      if (task.status !== 'pending' || !applies(task)) continue;
      for (const source of task.#work?.sources?.() ?? []) tasks.push(source);
      task.#end('cancelled', undefined, reason);
    }
  }

  /** Drops everything that could lead to a node. */
  #end(status: Status, outcome: unknown, reason: StopReason): void {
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
    if (!cleanUps) return;
    this.#extras().cleanUps = undefined;
    for (const cleanUp of cleanUps) cleanUp();
  }

  #reportUnlessHeard(): void {
    this.scheduler.$enqueue({ next: undefined, run: () => this.#reportFailure() });
  }

  #reportFailure(): void {
    const extras = this.#extras();
    const { createdAt } = extras;
    const cause = this.outcome as Error;
    if (extras.failureListeners !== 0 || isCancellation(cause)) return;
    extras.failureListeners = -1;
    const place = createdAt ? `\nThe task was made\n${createdAt}` : '';
    const message = `Nothing handled the failure of task "${this.name}": ${cause.message}${place}`;
    report(new CocopixError('task-unhandled', message, { cause }));
  }

  #listSubscribers(): Subscriber[] {
    const subscribers = this.#subscribers;
    return subscribers instanceof Set ? [...subscribers] : subscribers ? [subscribers] : [];
  }

  #extras(): Extras {
    return (this.extras ??= new Extras());
  }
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
