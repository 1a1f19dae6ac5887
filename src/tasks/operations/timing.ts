import { CocopixError } from '../../diagnostics/errors.js';
import { requireCore, type StopReason, TaskCore } from '../core/task-core.js';
import { checkOptionalFunction, checkSeconds, invalidArgument } from '../errors.js';
import type { RetryOptions } from '../types.js';
import { Link } from './link.js';

export function delay(task: TaskCore, seconds: number): TaskCore {
  task.setWork({ kind: 'delay', stop: task.scheduler.$after(seconds, () => task.finish(undefined)) });
  return task;
}

export class TimeoutLink extends Link {
  readonly #stopTimer: () => void;

  constructor(target: TaskCore, seconds: number) {
    super(target);
    this.#stopTimer = target.scheduler.$after(seconds, () => {
      // A source that has ended was in time, even if the news is still queued.
      const [source] = this.sources();
      if (!source?.isPending) return;
      target.fail(new CocopixError('task-timeout', `Task "${source.name}" did not end within ${seconds} s.`));
    });
  }

  override get kind(): string {
    return 'timeout';
  }

  override stop(reason: StopReason): void {
    super.stop(reason);
    this.#stopTimer();
  }
}

type Plan = Required<Omit<RetryOptions, 'name' | 'scheduler'>> & { start: (attempt: number) => unknown };

/** What throws counts as a failed try. */
function tryOnce(plan: Plan, attempt: number, options: RetryOptions): TaskCore {
  let returned;
  try {
    returned = plan.start(attempt);
  } catch (error) {
    const failed = TaskCore.create(options);
    failed.fail(error);
    return failed;
  }
  return requireCore('The result of the function given to Task.retry', returned);
}

class RetryLink extends Link {
  readonly #plan: Plan;
  #attempt = 1;
  #wait: number;
  #stopTimer: (() => void) | undefined;

  constructor(target: TaskCore, plan: Plan) {
    super(target);
    this.#plan = plan;
    this.#wait = plan.delay;
  }

  override get kind(): string {
    return 'retry';
  }

  override onEnd(source: TaskCore): void {
    const { target } = this;
    const { attempts, shouldRetry, factor, maxDelay } = this.#plan;
    try {
      const canRetry = source.status === 'failed' && this.#attempt < attempts;
      if (!canRetry || !shouldRetry(source.outcome as Error, this.#attempt)) return target.copyEnd(source);
    } catch (error) {
      return target.fail(error);
    }
    if (!target.isPending) return;
    this.#stopTimer = target.scheduler.$after(Math.min(this.#wait, maxDelay), () => this.#tryAgain());
    this.#wait *= factor;
  }

  override stop(reason: StopReason): void {
    super.stop(reason);
    this.#stopTimer?.();
  }

  #tryAgain(): void {
    try {
      this.follow(tryOnce(this.#plan, ++this.#attempt, { scheduler: this.target.scheduler }));
    } catch (error) {
      this.target.fail(error);
    }
  }
}

export function retry(start: (attempt: number) => unknown, options: RetryOptions): TaskCore {
  const { attempts = 3, factor = 2, shouldRetry = () => true } = options;
  if (!(Number.isInteger(attempts) || attempts === Infinity) || attempts < 1) {
    throw invalidArgument('attempts of Task.retry', 'a whole number from 1', attempts);
  }
  if (!Number.isFinite(factor) || factor <= 0) throw invalidArgument('factor of Task.retry', 'a number over 0', factor);
  checkOptionalFunction('shouldRetry of Task.retry', shouldRetry);
  const delay = checkSeconds('delay of Task.retry', options.delay ?? 0.25);
  const maxDelay = checkSeconds('maxDelay of Task.retry', options.maxDelay ?? Math.max(30, delay));
  const plan = { start, attempts, factor, shouldRetry, delay, maxDelay };
  const first = tryOnce(plan, 1, options);
  return new RetryLink(TaskCore.create(options, first.scheduler, first.label), plan).follow(first);
}
