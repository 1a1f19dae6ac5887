import type { Gate } from './core/gate.js';
import { TaskCore } from './core/task-core.js';
import { checkFunction, checkOptionalFunction, checkSeconds, invalidArgument } from './errors.js';
import type { EventFilter, eventType } from './events/event-filter.js';
import { connectToTask, type TaskEvent } from './events/task-event.js';
import { all, race } from './operations/combine.js';
import { runCoroutine } from './operations/coroutine.js';
import { ChainLink, type Continuation, ContinuationLink, FinallyLink, MapLink, resultOf } from './operations/derive.js';
import { adopt } from './operations/link.js';
import { listen, toPromise } from './operations/listen.js';
import { cancelOn, fromPoll, run, runWithCallback } from './operations/run.js';
import { delay, retry, TimeoutLink } from './operations/timing.js';
import type { Err, Ok, Result } from './result.js';
import {
  CANCEL,
  type CoroutineBody,
  type ListenArguments,
  type PollSource,
  type RetryOptions,
  type TaskBody,
  type TaskCallbackBody,
  type TaskCancel,
  type TaskCount,
  type TaskOptions,
  type TaskWait,
} from './types.js';

type AnyTask = Task<unknown, unknown>;
type Untyped = (value: unknown) => unknown;
type Name = string | TaskOptions;
type Value<T> = Exclude<T, TaskCancel>;
type ValueOf<X> = X extends Task<infer T, unknown> ? T : never;

/** The value that a continuation's callback leads to, once a task, a promise or a `Result` is flattened. */
type Flat<R> =
  R extends Task<infer T, unknown> ? T : R extends Ok<infer T> ? T : R extends Err<unknown> ? never : Value<Awaited<R>>;
type FlatProgress<R> = R extends Task<unknown, infer P> ? Exclude<P, void> : never;

/**
 * Work that ends later with a `T`, and may post progress of type `P` on the way.
 * It is pending, then finished, failed or cancelled for good. Its status changes at once, but callbacks run only
 * when its scheduler is polled. A pending task that loses its last listener is cancelled.
 *
 * @example
 * const text = Task.run((_progress, _hasBeenCancelled, signal) => fetch(url, { signal }).then((r) => r.text()));
 * label.listen(text, (value) => label.setString(value));
 */
export class Task<out T, out P = void> implements PromiseLike<T>, EventFilter<TaskEvent<T, P>> {
  /** Return this from a body or a mapper, or pass it to `finish`, to cancel the task. */
  static readonly Cancel: TaskCancel = CANCEL;

  declare readonly [eventType]: TaskEvent<T, P>;
  readonly #core: TaskCore;

  private constructor(core: TaskCore) {
    this.#core = core;
  }

  /** @internal */
  static $wrap<T, P>(core: TaskCore): Task<T, P> {
    return new Task(core);
  }

  /**
   * Runs `body` at once, on this thread. It returns a value, a promise, a task or `Task.Cancel`; if it throws or
   * rejects, the task fails. `signal` fires when the task is cancelled.
   */
  static run<T, P = void>(body: TaskBody<T, P>, name?: Name): Task<Value<T>, P> {
    checkFunction('Task.run', body);
    return new Task(run(TaskCore.create(name), body));
  }

  /** Runs `body` at once. The task ends at the first call of `finish` or `finish.fail`. */
  static runWithCallback<T = void, P = void>(body: TaskCallbackBody<T, P>, name?: Name): Task<T, P> {
    checkFunction('Task.runWithCallback', body);
    return new Task(runWithCallback(TaskCore.create(name), body));
  }

  /**
   * Runs a generator, at once up to its first `yield`. `yield* task` gives the task's value or throws its failure.
   * `yield progress` posts progress, and moves the rest to the next frame if this one's budget is spent.
   */
  static coroutine<T, P = void>(body: CoroutineBody<T, P>, name?: Name): Task<Value<T>, Exclude<P, TaskWait>> {
    checkFunction('Task.coroutine', body);
    return new Task(runCoroutine(TaskCore.create(name), body));
  }

  /** A task that has finished with `value`. */
  static immediate(): Task<void>;
  static immediate<T, P = void>(value: T, name?: Name): Task<T, P>;
  static immediate(value?: unknown, name?: Name): AnyTask {
    const core = TaskCore.create(name);
    core.settle(value);
    return new Task(core);
  }

  /** A task that has failed. Anything but an `Error` becomes the `cause` of one. */
  static failed<T = never, P = never>(error: unknown, name?: Name): Task<T, P> {
    const core = TaskCore.create(name);
    core.fail(error);
    return new Task(core);
  }

  /** A task that has been cancelled. */
  static cancelled<T = never, P = never>(name?: Name): Task<T, P> {
    const core = TaskCore.create(name);
    core.shallowCancel();
    return new Task(core);
  }

  /**
   * Stands for "no task", such as a field's first value: only `isNull()` is true. An `EventListener` hears nothing
   * from it. Whatever else waits for it takes it as cancelled, and so does not wait for ever.
   */
  static null<T = never, P = never>(name?: Name): Task<T, P> {
    const core = TaskCore.create(name);
    core.status = 'null';
    return new Task(core);
  }

  /** Ends as `promise` does. Cancelling drops the outcome but cannot stop the work; `Task.run` has a signal for that. */
  static fromPromise<T>(promise: PromiseLike<T>, name?: Name): Task<Value<T>> {
    const core = TaskCore.create(name);
    if (!adopt(core, promise)) throw invalidArgument('Task.fromPromise', 'a promise', promise);
    return new Task(core);
  }

  /** Calls `source.tick` once a poll until it ends the task, and `source.cancel` if the task is cancelled. */
  static fromPoll<T = void, P = void>(source: PollSource<T, P>, name?: Name): Task<T, P> {
    if (typeof source?.tick !== 'function') throw invalidArgument('Task.fromPoll', 'an object with tick', source);
    return new Task(fromPoll(TaskCore.create(name), source));
  }

  /** Finishes after `seconds` of its scheduler's time, which pausing or slowing the director does not change. */
  static delay(seconds: number, name?: Name): Task<void> {
    return new Task(delay(TaskCore.create(name), checkSeconds('Task.delay', seconds)));
  }

  /**
   * Finishes with every task's value in input order, and `null` for each that was cancelled.
   * The first failure fails it and lets go of the rest.
   */
  static all<const Tasks extends readonly AnyTask[]>(
    tasks: Tasks,
    name?: Name,
  ): Task<{ -readonly [K in keyof Tasks]: ValueOf<Tasks[K]> | null }, TaskCount>;
  static all<T>(tasks: Iterable<Task<T, unknown>>, name?: Name): Task<(T | null)[], TaskCount>;
  static all(tasks: Iterable<AnyTask>, name?: Name): AnyTask {
    return new Task(all(tasks, name));
  }

  /** Ends as the first task to finish or fail does, and lets go of the rest. It is cancelled if they all are. */
  static race<X extends AnyTask>(tasks: Iterable<X>, name?: Name): Task<ValueOf<X>> {
    return new Task(race(tasks, name));
  }

  /** Calls `start` at once, and again after a growing wait each time its task fails. `attempt` counts from 1. */
  static retry<T, P = void>(start: (attempt: number) => Task<T, P>, options: string | RetryOptions = {}): Task<T, P> {
    checkFunction('Task.retry', start);
    if (typeof options === 'number') throw invalidArgument('Task.retry', 'options such as { attempts: 3 }', options);
    return new Task(retry(start, typeof options === 'string' ? { name: options } : options));
  }

  /** @internal */
  get $core(): TaskCore {
    return this.#core;
  }

  /** Orders tasks by creation. */
  get id(): number {
    return this.#core.id;
  }

  /** The debugging name: the one given, else that of the task it was derived from, else `#` and the id. */
  get name(): string {
    return this.#core.name;
  }

  /** Whether it has yet to end. */
  isPending(): boolean {
    return this.#core.status === 'pending';
  }

  /** Whether it ended with a value. */
  isFinished(): boolean {
    return this.#core.status === 'finished';
  }

  /** Whether it ended with an error. */
  isFailed(): boolean {
    return this.#core.status === 'failed';
  }

  /** Whether it was cancelled. */
  isCancelled(): boolean {
    return this.#core.status === 'cancelled';
  }

  /** Whether it came from `Task.null()`. */
  isNull(): boolean {
    return this.#core.status === 'null';
  }

  /** The value if it has finished, else undefined. */
  getFinishedValue(): T | undefined {
    return this.isFinished() ? (this.#core.outcome as T) : undefined;
  }

  /** Undefined while pending; then `Ok(value)`, `Err(error)`, or an `Err` of a `TaskCancelledError`. */
  getResult(): Result<T> | undefined {
    return resultOf(this.#core) as Result<T> | undefined;
  }

  /** Cancels this task and those it is built on, even if they have other listeners. An ended task stays as it is. */
  cancel(): void {
    this.#core.cancel();
  }

  /** Cancels this task and only lets go of those it is built on, which go on if they have other listeners. */
  shallowCancel(): void {
    this.#core.shallowCancel();
  }

  /** Cancels this task when `signal` fires, or at once if it has. Returns this task. */
  cancelOn(signal: AbortSignal): this {
    if (typeof signal?.addEventListener !== 'function') throw invalidArgument('cancelOn', 'an AbortSignal', signal);
    cancelOn(this.#core, signal);
    return this;
  }

  /** A task with the value, and the progress, changed. If a mapper throws, the new task fails. */
  map<U, Q = P>(
    onResult: (value: T) => U,
    onProgress?: (progress: P) => Q,
    onCancelled?: () => unknown,
    name?: string,
  ): Task<Value<U>, Q> {
    checkFunction('map', onResult);
    checkOptionalFunction('onProgress of map', onProgress);
    checkOptionalFunction('onCancelled of map', onCancelled);
    const link = new MapLink(this.#core.derive(name), onResult as Untyped, onProgress as Untyped, onCancelled);
    return new Task(link.follow(this.#core));
  }

  /** Starts another task when this one finishes. The result has the second's end and only its progress. */
  chain<X extends AnyTask>(
    next: (value: T) => X,
    name?: string,
  ): Task<ValueOf<X>, X extends Task<unknown, infer Q> ? Q : never> {
    checkFunction('chain', next);
    return new Task(new ChainLink(this.#core.derive(name), next as Untyped).follow(this.#core));
  }

  /**
   * Calls `callback` exactly once after any end, also when the new task is cancelled because its listeners have gone.
   * The new task ends as this one does. What the callback throws goes to the error handler.
   */
  finally(callback: () => unknown, name?: string): Task<T, P> {
    checkFunction('finally', callback);
    return new Task(new FinallyLink(this.#core.derive(name), callback).follow(this.#core));
  }

  /**
   * Goes on after this task's end, given as `getResult()` gives it. Returning that result passes the end on.
   * It is not called once the new task has lost its listeners, so use `finally` to clean up.
   */
  onFinish<R>(callback: (result: Result<T>) => R, name?: string): Task<Flat<R>, P | FlatProgress<R>> {
    return this.#continue('onFinish', callback, name);
  }

  /**
   * Goes on after a value; other ends pass through. Like every continuation, the callback may return a value,
   * a `Result` (an `Err` fails the new task), a promise or a task.
   */
  onSuccess<R>(callback: (value: T) => R, name?: string): Task<Flat<R>, P | FlatProgress<R>> {
    return this.#continue('onSuccess', callback, name);
  }

  /** Recovers from a failure; other ends pass through. */
  onFail<R>(callback: (error: Error) => R, name?: string): Task<T | Flat<R>, P | FlatProgress<R>> {
    return this.#continue('onFail', callback, name);
  }

  /** Recovers from a cancellation; other ends pass through. */
  onCancel<R>(callback: () => R, name?: string): Task<T | Flat<R>, P | FlatProgress<R>> {
    return this.#continue('onCancel', callback, name);
  }

  /** Ends as this task does, or after `seconds` fails with the code `task-timeout` and lets go of it. */
  timeout(seconds: number, name?: string): Task<T, P> {
    return new Task(new TimeoutLink(this.#core.derive(name), checkSeconds('timeout', seconds)).follow(this.#core));
  }

  /**
   * Listens with no owner, and returns a function that stops listening. Takes `onResult`, `onProgress` and
   * `onCancelled`, or an object that may also have `onFailed`. If a callback touches a node, use `node.listen`.
   */
  listen(...args: ListenArguments<T, P>): () => void;
  listen(
    first: ListenArguments<T, P>[0],
    onProgress?: (progress: P) => unknown,
    onCancelled?: () => unknown,
  ): () => void {
    return listen(this.#core, undefined, first, onProgress, onCancelled);
  }

  /** Lets you `await` a task. That throws its failure, or a `TaskCancelledError`. */
  // oxlint-disable-next-line unicorn/no-thenable
  then<A = T, B = never>(
    onFulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    onRejected?: ((error: Error) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return (toPromise(this.#core) as Promise<T>).then(onFulfilled, onRejected);
  }

  /** Lets a coroutine wait with `yield* task`. */
  *[Symbol.iterator](): Generator<TaskWait, T, unknown> {
    return (yield this as unknown as TaskWait) as T;
  }

  /** @internal */
  $connect(callback: (event: TaskEvent<T, P>) => unknown, gate: Gate): () => void {
    return connectToTask(this.#core, callback, gate);
  }

  #continue<U, Q>(kind: Continuation, callback: (input: never) => unknown, name: string | undefined): Task<U, Q> {
    checkFunction(kind, callback);
    return new Task(new ContinuationLink(this.#core.derive(name), kind, callback as Untyped).follow(this.#core));
  }
}
