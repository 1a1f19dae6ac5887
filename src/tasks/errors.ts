import { CocopixError } from '../diagnostics/errors.js';

/** What `await` throws for a cancelled task. A task whose body throws one is cancelled, not failed. */
export class TaskCancelledError extends CocopixError<'task-cancelled'> {
  override name = 'TaskCancelledError';

  constructor(taskName: string) {
    super('task-cancelled', `Task "${taskName}" was cancelled.`);
  }
}

/** Any value as text for a message. Never throws. */
export function describeValue(value: unknown): string {
  try {
    if (typeof value === 'function') return 'a function';
    return typeof value === 'object' && value !== null ? JSON.stringify(value).slice(0, 200) : String(value);
  } catch {
    return 'an object';
  }
}

export function isError(value: unknown): value is Error {
  // The second test is for errors of another frame or realm.
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

/** Failures are always errors, so that `error.message` is safe. Anything else becomes the `cause` of one. */
export function toError(thrown: unknown, taskName: string): Error {
  if (isError(thrown)) return thrown;
  return new CocopixError('task-failed', `Task "${taskName}" failed: ${describeValue(thrown)}`, { cause: thrown });
}

export function invalidArgument(call: string, expected: string, got: unknown): CocopixError {
  const shown = typeof got === 'string' ? `"${got}"` : describeValue(got);
  return new CocopixError('invalid-argument', `${call} takes ${expected}, not ${shown}.`);
}

export function checkFunction(call: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(call, 'a function', value);
}

export function checkOptionalFunction(call: string, value: unknown): void {
  if (value !== undefined && value !== null) checkFunction(call, value);
}

/** A time that has already passed counts as 0. */
export function checkSeconds(call: string, seconds: number): number {
  if (typeof seconds !== 'number' || Number.isNaN(seconds)) throw invalidArgument(call, 'a number of seconds', seconds);
  return Math.max(0, seconds);
}
