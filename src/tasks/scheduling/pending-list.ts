import type { Deadline } from './deadline.js';

/** A pending task, as a debugging tool sees it. */
export interface PendingTaskInfo {
  readonly id: number;
  readonly name: string;
  /** What made it: `run`, `map`, `all`, `coroutine` and so on. */
  readonly kind: string;
  /** Real seconds since it was made, to about a frame. */
  readonly age: number;
  /** The nodes that run it or listen to it directly. */
  readonly owners: readonly string[];
  /** How many listeners it has, derived tasks included. */
  readonly listeners: number;
  /** The tasks that it is waiting for. */
  readonly parents: readonly { readonly id: number; readonly name: string }[];
  /** The call stack that made it, if the scheduler's `debug` was on. */
  readonly createdAt: string | undefined;
}

/** What the scheduler knows of a task. */
export interface Tracked {
  /** The task before it in the list, null if it is the first, or its weak entry. Undefined if it is not listed. */
  earlier: Tracked | WeakRef<Tracked> | null | undefined;
  later: Tracked | null;
  describe(): PendingTaskInfo;
}

const SLACK = 1024;

/**
 * The pending tasks. One that can never end must still be collectable, but a WeakRef costs more than a whole short
 * task, so tasks start in a linked list and only those that outlast a poll get one.
 */
export class PendingList {
  #newest: Tracked | null = null;
  readonly #old = new Set<WeakRef<Tracked>>();
  #pruneAt = SLACK;

  add(task: Tracked): void {
    const newest = this.#newest;
    task.earlier = newest;
    if (newest) newest.later = task;
    this.#newest = task;
  }

  delete(task: Tracked): void {
    const { earlier, later } = task;
    task.earlier = undefined;
    task.later = null;
    if (later) later.earlier = earlier;
    else if (task === this.#newest) this.#newest = earlier as Tracked | null;
    else return void this.#old.delete(earlier as WeakRef<Tracked>);
    if (earlier) (earlier as Tracked).later = later;
  }

  /** Holds tasks weakly from now on, until the deadline has passed. */
  weaken(deadline: Deadline): void {
    for (let task; (task = this.#newest);) {
      this.delete(task);
      this.#old.add((task.earlier = new WeakRef(task)));
      if (deadline.hasPassed()) return;
    }
    if (this.#old.size < this.#pruneAt) return;
    for (const ref of this.#old) if (!ref.deref()) this.#old.delete(ref);
    this.#pruneAt = this.#old.size * 2 + SLACK;
  }

  describe(): PendingTaskInfo[] {
    const tasks = Array.from(this.#old, (ref) => ref.deref());
    for (let task = this.#newest; task; task = task.earlier as Tracked | null) tasks.push(task);
    return tasks.flatMap((task) => task?.describe() ?? []).sort((a, b) => a.id - b.id);
  }
}
