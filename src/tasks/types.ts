import type { TaskScheduler } from './scheduler.js';

/** The value of `Task.Cancel`. */
export const CANCEL: unique symbol = /* @__PURE__ */ Symbol('Task.Cancel');

/** The type of `Task.Cancel`. */
export type TaskCancel = typeof CANCEL;

/** Where a maker takes a debugging name, it takes this too. */
export interface TaskOptions {
  /** Shown in errors and in the list of pending tasks. */
  name?: string;
  /** Delivers this task and those derived from it. `TaskScheduler.get()` by default. */
  scheduler?: TaskScheduler;
}

/** The body of `Task.run`. */
export type TaskBody<T, P = void> = (
  progress: (value: P) => void,
  hasBeenCancelled: () => boolean,
  signal: AbortSignal,
) => T | TaskCancel | PromiseLike<T | TaskCancel>;

/** Ends a task. Only the first call counts. */
export interface TaskFinish<T> {
  /** Finishes the task with a value, or cancels it with `Task.Cancel`. */
  (value: T | TaskCancel): void;
  /** Fails the task. */
  readonly fail: (error: unknown) => void;
}

/** The body of `Task.runWithCallback`. If it throws or rejects before `finish`, the task fails. */
export type TaskCallbackBody<T, P = void> = (
  finish: TaskFinish<T>,
  progress: (value: P) => void,
  hasBeenCancelled: () => boolean,
  signal: AbortSignal,
) => unknown;

/** Work that has to be asked whether it is done, for `Task.fromPoll`. */
export interface PollSource<T, P = void> {
  /** Called once a poll until the task ends. If it throws, the task fails. */
  tick(finish: TaskFinish<T>, progress: (value: P) => void): void;
  /** Called once if the task is cancelled from outside. */
  cancel?(): void;
}

declare const waits: unique symbol;

/** What `yield* task` hands to its coroutine. */
export interface TaskWait {
  readonly [waits]: true;
}

/** A generator function: `yield* task` waits for a task, and `yield progress` may let a frame pass. */
export type CoroutineBody<T, P = void> = () => Generator<P | TaskWait, T | TaskCancel, unknown>;

/** What a listener wants to hear. */
export interface TaskListener<T, P = void> {
  onResult?: (value: T) => unknown;
  onProgress?: (progress: P) => unknown;
  /** Also hears a failure if there is no `onFailed`. */
  onCancelled?: () => unknown;
  onFailed?: (error: Error) => unknown;
}

/** The arguments of `listen`: an object of callbacks, or `onResult`, `onProgress` and `onCancelled`. */
export type ListenArguments<T, P = void> = [
  onResult: ((value: T) => unknown) | TaskListener<T, P> | undefined,
  onProgress?: (progress: P) => unknown,
  onCancelled?: () => unknown,
];

/** The progress of `Task.all`. */
export interface TaskCount {
  readonly done: number;
  readonly total: number;
}

/** Options of `Task.retry`. */
export interface RetryOptions extends TaskOptions {
  /** How many tries in all. 3 by default. */
  attempts?: number;
  /** Seconds before the second try. 0.25 by default. */
  delay?: number;
  /** Each wait is this many times the one before. 2 by default. */
  factor?: number;
  /** The longest wait in seconds. 30 by default, or `delay` if that is longer. */
  maxDelay?: number;
  /** Return false for a failure that another try cannot mend. `attempt` counts from 1. */
  shouldRetry?: (error: Error, attempt: number) => boolean;
}
