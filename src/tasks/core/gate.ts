import type { TaskScheduler } from '../scheduler.js';
import type { Job } from '../scheduling/job-queue.js';

/** Something that a gate owns, and whose delivery can wait at it. */
export interface Gated extends Job {
  readonly scheduler: TaskScheduler;
  /** Stops it for good, and makes it leave the gate. */
  close(): void;
}

/** Holds back deliveries while it is shut. A node's gate is open while the node runs. */
export class Gate {
  readonly describeOwner: () => string | undefined;
  readonly #outer: Gate | undefined;
  readonly #members = new Set<Gated>();
  readonly #waiting = new Set<Gated>();
  #isOpen: boolean;

  /** A delivery must pass `outer` too, which also owns this gate's members. */
  constructor(describeOwner: () => string | undefined, isOpen: boolean, outer?: Gate) {
    this.describeOwner = describeOwner;
    this.#isOpen = isOpen;
    this.#outer = outer;
  }

  get isOpen(): boolean {
    return this.#isOpen && (this.#outer?.isOpen ?? true);
  }

  setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    if (!isOpen || this.#waiting.size === 0) return;
    for (const job of this.#waiting) job.scheduler.$resume(job);
    this.#waiting.clear();
  }

  /** Whether `job` may run now. If not, it is queued again when the gate opens. */
  admit(job: Gated): boolean {
    if (this.#isOpen) return this.#outer?.admit(job) ?? true;
    this.#waiting.add(job);
    return false;
  }

  join(member: Gated): void {
    if (this.#outer) this.#outer.join(member);
    else this.#members.add(member);
  }

  leave(member: Gated): void {
    this.#members.delete(member);
    this.#waiting.delete(member);
    this.#outer?.leave(member);
  }

  /** Closes every member, and any that a coroutine's `finally` block adds meanwhile. */
  closeAll(): void {
    for (const member of this.#members) member.close();
  }
}
