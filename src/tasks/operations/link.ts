import { CocopixError } from '../../diagnostics/errors.js';
import { type Receiver, Subscription } from '../core/subscription.js';
import { coreOf, type StopReason, type TaskCore, type Work } from '../core/task-core.js';

/** The work of a task that waits for one other. As it stands it passes everything on; subclasses change that. */
export class Link implements Work, Receiver {
  // Defining a field is slow in a class that has many subclasses, so these two are only declared and then assigned.
  declare protected readonly target: TaskCore;
  declare private subscription: Subscription | undefined;

  constructor(target: TaskCore) {
    this.target = target;
    this.subscription = undefined;
  }

  get kind(): string {
    return 'follow';
  }

  get wantsProgress(): boolean {
    return true;
  }

  /** Starts waiting for `source`, and returns the waiting task. */
  follow(source: TaskCore): TaskCore {
    const { target } = this;
    if (source === target) target.fail(new CocopixError('task-cycle', `Task "${target.name}" waits for itself.`));
    else {
      this.subscription = new Subscription(source, this, target.scheduler);
      target.setWork(this);
    }
    return target;
  }

  sources(): TaskCore[] {
    const source = this.subscription?.source;
    return source ? [source] : [];
  }

  stop(_reason: StopReason): void {
    this.subscription?.close();
  }

  onProgress(value: unknown): void {
    this.target.postProgress(value);
  }

  onEnd(source: TaskCore): void {
    this.target.copyEnd(source);
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';
}

const PROMISE_WORK: Work = { kind: 'promise', stop() {} };

/** Ends `target` as the promise ends. What comes after a cancellation, such as an AbortError, is dropped. */
export function settleFrom(target: TaskCore, promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).then(
    (value) => target.settle(value),
    (error: unknown) => target.fail(error),
  );
}

/** Makes `target` end as a task or a promise does. Returns false for any other value. */
export function adopt(target: TaskCore, value: unknown, LinkType: typeof Link = Link): boolean {
  const source = coreOf(value);
  if (source) new LinkType(target).follow(source);
  else if (isThenable(value)) {
    target.setWork(PROMISE_WORK);
    settleFrom(target, value);
  } else return false;
  return true;
}
