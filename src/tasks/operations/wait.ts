import type { Gate, Gated } from '../core/gate.js';
import { type Receiver, Subscription } from '../core/subscription.js';
import type { TaskCore } from '../core/task-core.js';
import { TaskCancelledError } from '../errors.js';
import type { TaskScheduler } from '../scheduler.js';
import type { Job } from '../scheduling/job-queue.js';
import { onQuietTurn } from '../scheduling/quiet-turn.js';

/** The errors with which waits have ended. */
const cancellations = /* @__PURE__ */ new WeakSet<object>();

/** An `async` method that a constructor starts has no caller to catch its cancellation, which is no error. */
function excuseCancellation(event: PromiseRejectionEvent): void {
  if (cancellations.has(event.reason as object)) event.preventDefault();
}

/**
 * One `node.wait`. The code after an `await` runs later than the poll that brought the result, and the node may have
 * left by then. So the promise is settled in a turn of its own, after a second look at the gate.
 */
class Waiter implements Gated, Receiver {
  readonly scheduler: TaskScheduler;
  readonly promise: Promise<unknown>;
  next: Job | undefined;
  readonly #source: TaskCore;
  readonly #subscription: Subscription;
  /** Undefined once the promise has been settled. */
  #gate: Gate | undefined;
  #resolve!: (value: unknown) => void;
  #reject!: (error: unknown) => void;

  constructor(source: TaskCore, gate: Gate) {
    this.scheduler = source.scheduler;
    this.#source = source;
    this.#gate = gate;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    gate.join(this);
    this.#subscription = new Subscription(source, this, this.scheduler, gate);
  }

  onEnd(): void {
    this.run();
  }

  run(): void {
    onQuietTurn(() => {
      if (!this.#gate?.admit(this)) return;
      const { status, outcome } = this.#source;
      this.#leave();
      if (status === 'finished') this.#resolve(outcome);
      else if (status === 'failed') this.#reject(outcome);
      else this.#cancel();
    });
  }

  abandon(): void {
    this.#leave();
    this.#subscription.close();
    this.#source.failureGoesUnheard();
    this.#cancel();
  }

  #leave(): void {
    this.#gate?.leave(this);
    this.#gate = undefined;
  }

  #cancel(): void {
    const error = new TaskCancelledError(this.#source.name);
    cancellations.add(error);
    globalThis.addEventListener?.('unhandledrejection', excuseCancellation);
    // Nothing may be awaiting the promise yet.
    this.promise.catch(() => {});
    this.#reject(error);
  }
}

/** A promise for the end of a task, which settles only while the gate is open. With `isOver`, it is cancelled at once. */
export function wait(source: TaskCore, gate: Gate, isOver: boolean): Promise<unknown> {
  const waiter = new Waiter(source, gate);
  if (isOver) waiter.abandon();
  return waiter.promise;
}
