import type { TaskScheduler } from '../scheduler.js';
import type { Job } from '../scheduling/job-queue.js';

/** Something that a gate owns, and whose delivery can wait at it. */
export interface Gated extends Job {
  readonly scheduler: TaskScheduler;
  /** Its owner has been cleaned up. Stops it for good, and makes it leave the gate. */
  abandon(): void;
}

/** Holds back deliveries while it is shut. A node's gate is open while the node may hear results. */
export class Gate {
  readonly describeOwner: () => string | undefined;
  /** Whether a node holds this gate's members, so that nothing else has to keep them alive. */
  readonly isOwned: boolean;
  readonly #outer: Gate | undefined;
  readonly #members = new Set<Gated>();
  readonly #waiting = new Set<Gated>();
  #isOpen = false;

  /** It starts shut. `owner` describes its node, or is an outer gate that holds the members and must be passed too. */
  constructor(owner?: Gate | (() => string)) {
    this.#outer = owner instanceof Gate ? owner : undefined;
    this.describeOwner = owner instanceof Gate ? owner.describeOwner : (owner ?? (() => undefined));
    this.isOwned = owner !== undefined;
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

  /** Stops every member, and any that a coroutine's `finally` block adds meanwhile. */
  abandonAll(): void {
    for (const member of this.#members) member.abandon();
  }
}
