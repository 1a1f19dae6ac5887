import { setErrorHandler, Task, type TaskFinish, TaskScheduler } from 'cocopix/tasks';
import { afterEach, beforeEach, expect, vi } from 'vitest';

export const scheduler = TaskScheduler.get();
export const poll = (dt?: number): void => scheduler.poll(dt);

/** Collects what reaches the error handler. A test fails if it leaves any of that untaken. */
export function collectErrors(): () => Error[] {
  const errors: Error[] = [];
  beforeEach(() => {
    setErrorHandler((error) => errors.push(error as Error));
    scheduler.budget = Infinity;
  });
  afterEach(() => {
    scheduler.budget = Infinity;
    poll();
    setErrorHandler(null);
    expect(errors.splice(0)).toEqual([]);
  });
  return () => errors.splice(0);
}

/** Makes `performance.now` move only by the function returned. */
export function stopClock(): (milliseconds: number) => void {
  let now = Math.ceil(performance.now());
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  return (milliseconds) => void (now += milliseconds);
}

/** A pending task with its controls. */
export function manual<T = unknown, P = unknown>(name?: string, on?: TaskScheduler) {
  let controls!: { finish: TaskFinish<T>; progress: (value: P) => void; signal: AbortSignal };
  const task = Task.runWithCallback<T, P>(
    (finish, progress, _hasBeenCancelled, signal) => (controls = { finish, progress, signal }),
    { name, scheduler: on },
  );
  return { task, ...controls };
}

/** Callbacks that write what they hear into `log`. */
export function into(log: unknown[]) {
  return {
    onResult: (value: unknown) => log.push(['result', value]),
    onProgress: (value: unknown) => log.push(['progress', value]),
    onFailed: (error: Error) => log.push(['failed', error.message]),
    onCancelled: () => log.push(['cancelled']),
  };
}

/** Listens, and returns the growing list of what is heard. */
export function record(task: Task<unknown, unknown>): unknown[] {
  const log: unknown[] = [];
  task.listen(into(log));
  return log;
}

/** What a new listener hears in one poll. */
export function heard(task: Task<unknown, unknown>): unknown[] {
  const log = record(task);
  poll();
  return log;
}

export function statusOf(task: Task<unknown, unknown>): string {
  const answers = {
    pending: task.isPending(),
    finished: task.isFinished(),
    failed: task.isFailed(),
    cancelled: task.isCancelled(),
    null: task.isNull(),
  };
  return Object.entries(answers)
    .flatMap(([status, holds]) => (holds ? status : []))
    .join();
}

export function throwing(message: string): () => never {
  return () => {
    throw new Error(message);
  };
}
