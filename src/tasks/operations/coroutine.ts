import { CocopixError } from '../../diagnostics/errors.js';
import { report } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import type { Gate, Gated } from '../core/gate.js';
import { type Receiver, Subscription } from '../core/subscription.js';
import { coreOf, type Subscriber, type TaskCore, type Work } from '../core/task-core.js';
import { invalidArgument } from '../errors.js';
import type { TaskScheduler } from '../scheduler.js';
import type { Job } from '../scheduling/job-queue.js';
import { isThenable } from './link.js';

type Steps = Generator<unknown, unknown, unknown>;

/** Gives up on a `finally` block that yields without end. */
const MOST_UNWINDS = 1000;

/** Drives a generator: one step as it starts or its wait ends, and further steps in the scheduler's spare time. */
class Coroutine implements Work, Receiver, Gated {
  readonly kind = 'coroutine';
  next: Job | undefined;
  readonly scheduler: TaskScheduler;
  readonly #task: TaskCore;
  #steps: Steps | undefined;
  #gate: Gate | undefined;
  #waitingFor: Subscription | undefined;
  #isStepping = false;

  constructor(task: TaskCore, steps: Steps, gate: Gate | undefined) {
    this.scheduler = task.scheduler;
    this.#task = task;
    this.#steps = steps;
    this.#gate = gate;
  }

  start(): void {
    const gate = this.#gate;
    this.#task.setWork(this);
    if (gate) {
      gate.join(this);
      this.#task.subscribe(ownerOf(gate));
    }
    if (gate?.admit(this) !== false && this.#step(false, undefined)) this.scheduler.$inBackground(this);
  }

  run(): void {
    const deadline = this.scheduler.$deadline;
    while (this.#steps && this.#gate?.admit(this) !== false && this.#step(false, undefined)) {
      if (deadline.hasPassed()) return this.scheduler.$inBackground(this);
    }
  }

  onEnd({ status, outcome }: TaskCore): void {
    this.#waitingFor = undefined;
    if (status !== 'finished' && status !== 'failed') this.#task.shallowCancel();
    else if (this.#step(status === 'failed', outcome)) this.scheduler.$inBackground(this);
  }

  sources(): TaskCore[] {
    const source = this.#waitingFor?.source;
    return source ? [source] : [];
  }

  /** The node is gone. What the coroutine waits for may have other listeners, so it is only let go of. */
  abandon(): void {
    this.#waitingFor?.abandon();
    this.#task.shallowCancel();
  }

  stop(): void {
    this.#waitingFor?.close();
    this.#gate?.leave(this);
    this.#waitingFor = this.#gate = undefined;
    // A generator cannot be closed from inside itself; `#step` does it on the way out.
    if (!this.#isStepping) this.#unwind();
  }

  /** Returns whether there is another step to take straight away. */
  #step(isThrow: boolean, input: unknown): boolean {
    const task = this.#task;
    let step: IteratorResult<unknown, unknown>;
    this.#isStepping = true;
    try {
      step = isThrow ? this.#steps!.throw(input) : this.#steps!.next(input);
    } catch (error) {
      this.#steps = undefined;
      if (task.isPending) task.fail(error);
      else report(error);
      return false;
    } finally {
      this.#isStepping = false;
    }
    if (step.done) {
      this.#steps = undefined;
      task.settle(step.value);
      return false;
    }
    if (isThenable(step.value)) this.#waitFor(coreOf(step.value));
    else if (task.isPending) {
      task.postProgress(step.value);
      return true;
    }
    if (!task.isPending) this.stop();
    return false;
  }

  #waitFor(awaited: TaskCore | undefined): void {
    const task = this.#task;
    if (!awaited) {
      const problem = `Coroutine "${task.name}" yielded a promise. Wait for it with yield* Task.fromPromise(promise).`;
      task.fail(new CocopixError('task-expected', problem));
    } else if (awaited === task) task.fail(new CocopixError('task-cycle', `Task "${task.name}" waits for itself.`));
    else this.#waitingFor = new Subscription(awaited, this, this.scheduler, this.#gate);
  }

  /** Runs the `finally` blocks. */
  #unwind(): void {
    const steps = this.#steps;
    this.#steps = undefined;
    try {
      for (let count = 0; steps && !steps.return(undefined).done && count < MOST_UNWINDS; count++) {
        const problem = `Coroutine "${this.#task.name}" yields in a finally block after it was cancelled.`;
        warn('yield-after-cancel', `${problem} The rest of that block is skipped.`);
      }
    } catch (error) {
      report(error);
    }
  }
}

/** A node counts as a listener of its coroutine, which so outlives its other listeners. */
function ownerOf({ describeOwner }: Gate): Subscriber {
  return { handlesFailure: false, describeOwner, notifyProgress() {}, queue() {} };
}

export function runCoroutine(task: TaskCore, body: () => Steps, gate?: Gate): TaskCore {
  let steps;
  try {
    steps = body();
  } catch (error) {
    task.fail(error);
    return task;
  }
  if (typeof steps?.next !== 'function' || typeof steps.throw !== 'function' || !(Symbol.iterator in steps)) {
    throw invalidArgument(`Coroutine "${task.name}"`, 'a generator function (function*, without async)', body);
  }
  new Coroutine(task, steps, gate).start();
  return task;
}
