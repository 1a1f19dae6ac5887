import { catchRejection, reportThrow } from '../../diagnostics/report.js';
import type { TaskScheduler } from '../scheduler.js';
import type { Job } from '../scheduling/job-queue.js';
import type { Gate, Gated } from './gate.js';
import type { Subscriber, TaskCore } from './task-core.js';

const QUEUED = 1;
const HAS_PROGRESS = 2;

/** What a subscription tells. Its methods run inside a poll and never throw. */
export interface Receiver {
  /** True unless it is given as false. */
  readonly handlesFailure?: boolean;
  readonly wantsProgress?: boolean;
  /** Called only if `wantsProgress` is true. */
  onProgress?(value: unknown): void;
  /** Called once, with the task that ended. */
  onEnd(source: TaskCore): void;
}

/** A user's callback that hears only a value. It is the most common listener, so it needs no `Receiver` round it. */
export type OnResult = (value: unknown) => unknown;

/** One listener of one task. It queues itself, at most once at a time, and reads the news when it is run. */
export class Subscription implements Subscriber, Gated {
  next: Job | undefined;
  readonly scheduler: TaskScheduler;
  /** Undefined once closed. */
  source: TaskCore | undefined;
  #receiver: Receiver | OnResult | undefined;
  #gate: Gate | undefined;
  #flags = 0;
  #heardProgressAt = -1;

  constructor(source: TaskCore, receiver: Receiver | OnResult, scheduler: TaskScheduler, gate?: Gate) {
    this.scheduler = scheduler;
    this.source = source;
    this.#receiver = receiver;
    this.#gate = gate;
    gate?.join(this);
    source.subscribe(this);
  }

  get handlesFailure(): boolean {
    return typeof this.#receiver === 'object' && this.#receiver.handlesFailure !== false;
  }

  describeOwner(): string | undefined {
    return this.#gate?.describeOwner();
  }

  notifyProgress(): void {
    if (this.#flags & HAS_PROGRESS || typeof this.#receiver !== 'object' || !this.#receiver.wantsProgress) return;
    this.#flags |= HAS_PROGRESS;
    if (!this.scheduler.$hold(this)) this.queue();
  }

  /** Queues progress that was held back. One value a poll: a second waits for the next. */
  release(): void {
    if (!(this.#flags & HAS_PROGRESS) || !this.source) return;
    if (this.#heardProgressAt !== this.scheduler.$pollCount) this.queue();
    else this.scheduler.$atNextPoll(() => this.scheduler.$hold(this));
  }

  /** Queues itself, unless it is queued already. */
  queue(): void {
    if (this.#flags & QUEUED) return;
    this.#flags |= QUEUED;
    this.scheduler.$enqueue(this);
  }

  run(): void {
    const { source } = this;
    if (!source || this.#gate?.admit(this) === false) return;
    const wasPending = source.isPending;
    // An end is never kept waiting for progress, so it replaces a second value in one poll.
    const mayHearProgress = wasPending || this.#heardProgressAt !== this.scheduler.$pollCount;
    if (this.#flags & HAS_PROGRESS && mayHearProgress && source.status !== 'cancelled') {
      this.#flags &= wasPending ? ~(HAS_PROGRESS | QUEUED) : ~HAS_PROGRESS;
      this.#heardProgressAt = this.scheduler.$pollCount;
      (this.#receiver as Receiver).onProgress!(source.extras!.progress);
      // The callback may have stopped this listener, or taken its node off stage.
      if (wasPending || !this.source || this.#gate?.admit(this) === false) return;
    }
    const receiver = this.#receiver!;
    this.close();
    if (typeof receiver === 'object') return receiver.onEnd(source);
    try {
      if (source.status === 'finished') catchRejection(receiver(source.outcome));
    } catch (error) {
      reportThrow(error);
    }
  }

  close(): void {
    const { source } = this;
    if (!source) return;
    this.#gate?.leave(this);
    this.source = this.#receiver = this.#gate = undefined;
    if (source.isPending) source.unsubscribe(this);
  }

  abandon(): void {
    if (this.handlesFailure) this.source?.failureGoesUnheard();
    this.close();
  }
}
