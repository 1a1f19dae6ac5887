import { CocopixError } from '../../diagnostics/errors.js';
import { catchRejection, guard } from '../../diagnostics/report.js';
import type { StopReason, TaskCore } from '../core/task-core.js';
import { describeValue, TaskCancelledError } from '../errors.js';
import { Err, isResult, Ok, type Result } from '../result.js';
import { adopt, Link } from './link.js';

type Mapper = (value: unknown) => unknown;

/** How a task has ended; undefined while it is pending. */
export function resultOf(task: TaskCore): Result<unknown> | undefined {
  if (task.isPending) return undefined;
  if (task.status === 'finished') return Ok(task.outcome);
  return Err(task.status === 'failed' ? (task.outcome as Error) : new TaskCancelledError(task.name));
}

/** `cancel()` reaches the source through this task, so the callback for a cancelled source still gets its turn. */
function callOnTick(task: TaskCore, callback: () => unknown): void {
  task.scheduler.$enqueue({ next: undefined, run: () => void guard(callback) });
}

export class MapLink extends Link {
  readonly #onResult: Mapper;
  readonly #onProgress: Mapper | undefined;
  #onCancelled: (() => unknown) | undefined;

  constructor(target: TaskCore, onResult: Mapper, onProgress?: Mapper, onCancelled?: () => unknown) {
    super(target);
    this.#onResult = onResult;
    this.#onProgress = onProgress;
    this.#onCancelled = onCancelled;
  }

  override get kind(): string {
    return 'map';
  }

  override onProgress(value: unknown): void {
    const mapper = this.#onProgress;
    try {
      this.target.postProgress(mapper ? mapper(value) : value);
    } catch (error) {
      this.target.fail(error);
    }
  }

  override onEnd(source: TaskCore): void {
    const onResult = this.#onResult;
    const onCancelled = this.#onCancelled;
    this.#onCancelled = undefined;
    try {
      if (source.status === 'finished') return this.target.settle(onResult(source.outcome));
      if (source.status !== 'failed') catchRejection(onCancelled?.());
      this.target.copyEnd(source);
    } catch (error) {
      this.target.fail(error);
    }
  }

  override stop(reason: StopReason): void {
    super.stop(reason);
    if (reason === 'cancelled' && this.#onCancelled) callOnTick(this.target, this.#onCancelled);
  }
}

export class ChainLink extends Link {
  readonly #makeNext: Mapper;

  constructor(target: TaskCore, makeNext: Mapper) {
    super(target);
    this.#makeNext = makeNext;
  }

  override get kind(): string {
    return 'chain';
  }

  override get wantsProgress(): boolean {
    return false;
  }

  override onEnd(source: TaskCore): void {
    const { target } = this;
    const makeNext = this.#makeNext;
    if (source.status !== 'finished') return target.copyEnd(source);
    try {
      const next = makeNext(source.outcome);
      if (adopt(target, next)) return;
      const problem = `The chain callback of task "${target.name}" returned ${describeValue(next)}, not a Task.`;
      throw new CocopixError('task-expected', `${problem} Use map for a plain value.`);
    } catch (error) {
      target.fail(error);
    }
  }
}

/** Calls its callback once, whichever comes first: the source's end, or the end of the task that waits for it. */
export class FinallyLink extends Link {
  #callback: (() => unknown) | undefined;

  constructor(target: TaskCore, callback: () => unknown) {
    super(target);
    this.#callback = callback;
  }

  override get kind(): string {
    return 'finally';
  }

  override onEnd(source: TaskCore): void {
    const callback = this.#callback!;
    this.#callback = undefined;
    guard(callback);
    super.onEnd(source);
  }

  override stop(reason: StopReason): void {
    super.stop(reason);
    if (this.#callback) callOnTick(this.target, this.#callback);
  }
}

/** Follows the task that a continuation returned. Progress without a value is not part of the result's type. */
class ReturnedLink extends Link {
  override onProgress(value: unknown): void {
    if (value !== undefined) super.onProgress(value);
  }
}

export type Continuation = 'onFinish' | 'onSuccess' | 'onFail' | 'onCancel';

export class ContinuationLink extends Link {
  readonly #kind: Continuation;
  #callback: Mapper | undefined;

  constructor(target: TaskCore, kind: Continuation, callback: Mapper) {
    super(target);
    this.#kind = kind;
    this.#callback = callback;
  }

  override get kind(): string {
    return this.#kind;
  }

  override onEnd(source: TaskCore): void {
    const { target } = this;
    const callback = this.#callback!;
    this.#callback = undefined;
    const applicable = source.status === 'finished' ? 'onSuccess' : source.status === 'failed' ? 'onFail' : 'onCancel';
    if (this.#kind !== 'onFinish' && this.#kind !== applicable) return target.copyEnd(source);
    try {
      const returned = callback(this.#kind === 'onFinish' ? resultOf(source) : source.outcome);
      if (!isResult(returned)) {
        if (!adopt(target, returned, ReturnedLink)) target.settle(returned);
      } else if (returned.ok) target.finish(returned.value);
      else target.fail(returned.error);
    } catch (error) {
      target.fail(error);
    }
  }

  override stop(reason: StopReason): void {
    super.stop(reason);
    const { target, kind } = this;
    const callback = this.#callback;
    if (reason !== 'cancelled' || !callback || (kind !== 'onFinish' && kind !== 'onCancel')) return;
    // Nobody can hear a task that the callback starts now. Adopting it lets go of it.
    callOnTick(target, () => adopt(target, callback(kind === 'onFinish' ? resultOf(target) : undefined)));
  }
}
