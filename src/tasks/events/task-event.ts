import { guard } from '../../diagnostics/report.js';
import type { Gate } from '../core/gate.js';
import { type Receiver, Subscription } from '../core/subscription.js';
import type { TaskCore } from '../core/task-core.js';

/** One kind of `TaskEvent`. Each getter gives undefined for the other kinds. */
export interface TaskEventOf<Kind extends string, T, P, E> {
  readonly kind: Kind;
  /** The value of a task that has finished. */
  getValue(): T;
  /** The latest progress of a pending task. */
  getProgress(): P;
  /** The error of a task that has failed. */
  getError(): E;
  /** Whether the task was cancelled. */
  isCancelled(): Kind extends 'cancelled' ? true : false;
  /** Cancels the task. */
  cancel(): void;
}

/** What an `EventListener` hears from a task. `kind` narrows the type, and tells a value of `undefined` from none. */
export type TaskEvent<T, P = void> =
  | TaskEventOf<'finished', T, undefined, undefined>
  | TaskEventOf<'progress', undefined, P, undefined>
  | TaskEventOf<'failed', undefined, undefined, Error>
  | TaskEventOf<'cancelled', undefined, undefined, undefined>;

function makeEvent<T, P>(task: TaskCore, kind: string, payload: unknown): TaskEvent<T, P> {
  return {
    kind,
    getValue: () => (kind === 'finished' ? payload : undefined),
    getProgress: () => (kind === 'progress' ? payload : undefined),
    getError: () => (kind === 'failed' ? payload : undefined),
    isCancelled: () => kind === 'cancelled',
    cancel: () => task.cancel(),
  } as TaskEvent<T, P>;
}

export function connectToTask<T, P>(
  task: TaskCore,
  callback: (event: TaskEvent<T, P>) => unknown,
  gate: Gate,
): () => void {
  if (task.status === 'null') return () => {};
  const receiver: Receiver = {
    wantsProgress: true,
    onProgress: (value) => void guard(() => callback(makeEvent(task, 'progress', value))),
    onEnd: () => void guard(() => callback(makeEvent(task, task.status, task.outcome))),
  };
  const subscription = new Subscription(task, receiver, task.scheduler, gate);
  return () => subscription.close();
}
