import { Task } from '../../tasks/task.js';
import { clearHooks } from '../store.js';

/** A file that is expected to be there gets every retry, and the whole time-out. */
export const EXPECTED = 0;
/** A likely file is not asked for again after a network error, which is how a refusal without CORS headers looks. */
export const LIKELY = 1;
/** A guessed file is asked for once, and its answer is not long waited for. */
export const GUESSED = 2;

/** How a piece of loading is stopped, and how it says how far it is. */
export interface Job {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  progress(fraction: number): void;
  /** `EXPECTED` by default, `LIKELY` or `GUESSED`. It can change, as loads join and leave work that they share. */
  readonly doubt?: () => number;
}

/** The stretch of a job's progress between two fractions. */
export function stage(job: Job, from: number, to: number): Job {
  return { ...job, progress: (fraction) => job.progress(from + (to - from) * fraction) };
}

/** Runs work for each item side by side, each with an equal share of the progress. */
export function sideBySide<T, R>(
  job: Job,
  items: readonly T[],
  work: (item: T, job: Job, index: number) => Promise<R>,
) {
  let sum = 0;
  return Promise.all(
    items.map(async (item, index) => {
      let reached = 0;
      const progress = (fraction: number): void => {
        if (!(fraction > reached)) return;
        sum += fraction - reached;
        reached = fraction;
        job.progress(sum / items.length);
      };
      const result = await work(item, { ...job, progress }, index);
      progress(1);
      return result;
    }),
  );
}

const abortCallbacks = new WeakMap<AbortSignal, Set<() => void>>();

/** Thousands of files may wait on one signal. They share one listener, since adding each costs more than the last. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  let callbacks = abortCallbacks.get(signal);
  if (!callbacks) {
    const all = (callbacks = new Set());
    abortCallbacks.set(signal, all);
    signal.addEventListener('abort', () => all.forEach((each) => each()));
  }
  callbacks.add(callback);
  return () => void callbacks.delete(callback);
}

/** A promise that rejects as soon as `signal` fires. `start` returns what stops its work. */
export async function abortable<T>(
  signal: AbortSignal,
  start: (resolve: (value: T) => void, reject: (error: unknown) => void) => () => void,
): Promise<T> {
  signal.throwIfAborted();
  let stopWatching!: () => void;
  try {
    return await new Promise<T>((resolve, reject) => {
      const stop = start(resolve, reject);
      stopWatching = onAbort(signal, () => {
        stop();
        reject(signal.reason);
      });
    });
  } finally {
    stopWatching?.();
  }
}

/** Ends the current stretch of main-thread work. Unlike a timer, a message is not held back in a hidden tab. */
export function nextTurn(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}

/** Runs a generator within the scheduler's budget for each frame. */
export function inSlices<T>(steps: Generator<void, T, unknown>, name: string, signal: AbortSignal): Promise<T> {
  return abortable<T>(signal, (resolve, reject) => {
    const task = Task.coroutine(() => steps, name);
    // Awaiting the task would make a hand-stepped scheduler poll itself.
    if (task.isFinished()) resolve(task.getFinishedValue()!);
    // What follows would otherwise add to a poll that has spent its budget.
    else task.listen({ onResult: (value) => nextTurn(() => resolve(value)), onFailed: reject });
    return () => task.cancel();
  });
}

const running = new Set<() => void>();

function cancelRunning(): void {
  for (const cancel of running) cancel();
}

/** Runs loading work as a task. Whatever the work has started stops when the task ends, or assets are cleared. */
export function loadingTask<T, P>(
  name: string,
  work: (signal: AbortSignal, post: (progress: P) => void) => Promise<T>,
): Task<T, P> {
  clearHooks.add(cancelRunning);
  return Task.runWithCallback<T, P>((finish, post, _hasBeenCancelled, signal) => {
    const controller = new AbortController();
    const stop = (): void => {
      running.delete(cancel);
      controller.abort();
    };
    const cancel = (): void => finish(Task.Cancel);
    running.add(cancel);
    signal.addEventListener('abort', stop);
    work(controller.signal, post).then(finish, finish.fail).then(stop, stop);
  }, name);
}
