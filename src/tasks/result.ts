import { CocopixError } from '../diagnostics/errors.js';
import { describeValue } from './errors.js';

/** A value or an expected failure. `ok`, `isOk()` and `isErr()` narrow the type. */
export type Result<T, E = Error> = Ok<T> | Err<E>;

/** A `Result` that holds a value. */
export interface Ok<T> extends ResultMethods {
  readonly ok: true;
  readonly value: T;
}

/** A `Result` that holds a failure. */
export interface Err<E> extends ResultMethods {
  readonly ok: false;
  readonly error: E;
}

/** What both kinds of `Result` can do. */
export class ResultMethods {
  /** Whether this holds a value. */
  isOk(): this is { readonly ok: true } {
    return 'value' in this;
  }

  /** Whether this holds a failure. */
  isErr(): this is { readonly ok: false } {
    return 'error' in this;
  }

  /** The value. Throws the failure if there is none. */
  unwrap<T = never>(this: Result<T, unknown>): T {
    if (this.ok) return this.value;
    if (this.error instanceof Error) throw this.error;
    throw new CocopixError('result-is-err', `Unwrapped an Err: ${describeValue(this.error)}`, { cause: this.error });
  }

  /** The failure. Throws if there is none. */
  unwrapErr<E = never>(this: Result<unknown, E>): E {
    if (!this.ok) return this.error;
    throw new CocopixError('result-is-ok', `Called unwrapErr on an Ok: ${describeValue(this.value)}`);
  }

  /** The value, or `fallback` if there is none. */
  unwrapOr<U, T = never>(this: Result<T, unknown>, fallback: U): T | U {
    return this.ok ? this.value : fallback;
  }

  /** Changes the value and keeps a failure. */
  map<U, T = never, E = never>(this: Result<T, E>, mapper: (value: T) => U): Result<U, E> {
    return this.ok ? Ok(mapper(this.value)) : this;
  }

  /** Changes the failure and keeps a value. */
  mapErr<F, T = never, E = never>(this: Result<T, E>, mapper: (error: E) => F): Result<T, F> {
    return this.ok ? this : Err(mapper(this.error));
  }

  /** Goes on with a step that may fail too. */
  andThen<U = never, F = never, T = never, E = never>(
    this: Result<T, E>,
    step: (value: T) => Result<U, F>,
  ): Result<U, E | F> {
    return this.ok ? step(this.value) : this;
  }
}

/** Makes a `Result` that holds a value. */
export function Ok(): Ok<void>;
export function Ok<T>(value: T): Ok<T>;
export function Ok(value?: unknown): Ok<unknown> {
  return Object.assign(new ResultMethods(), { ok: true as const, value });
}

/** Makes a `Result` that holds a failure. */
export function Err<E>(error: E): Err<E> {
  return Object.assign(new ResultMethods(), { ok: false as const, error });
}

export function isResult(value: unknown): value is Result<unknown, unknown> {
  return value instanceof ResultMethods;
}
