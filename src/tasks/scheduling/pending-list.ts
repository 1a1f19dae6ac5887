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
  /** Its place in the list. */
  slot: number | WeakRef<Tracked> | undefined;
  describe(): PendingTaskInfo;
}

const SLACK = 1024;

/**
 * The pending tasks. One that can never end must still be collectable, but a WeakRef costs more than a whole short
 * task, so tasks start in a plain array and only those that outlast a poll get one.
 */
export class PendingList {
  #young: (Tracked | undefined)[] = [];
  #youngCount = 0;
  readonly #old = new Set<WeakRef<Tracked>>();
  #pruneAt = SLACK;

  add(task: Tracked): void {
    if (this.#young.length > this.#youngCount * 2 + SLACK) this.#compact();
    task.slot = this.#young.push(task) - 1;
    this.#youngCount++;
  }

  delete(task: Tracked): void {
    const { slot } = task;
    task.slot = undefined;
    if (typeof slot === 'number') {
      this.#young[slot] = undefined;
      this.#youngCount--;
    } else if (slot) this.#old.delete(slot);
  }

  /** Holds tasks weakly from now on, for as long as `isOutOfTime` allows. */
  weaken(isOutOfTime: () => boolean): void {
    while (this.#youngCount > 0) {
      const task = this.#young.pop();
      if (!task) continue;
      this.#youngCount--;
      this.#old.add((task.slot = new WeakRef(task)));
      if (isOutOfTime()) return;
    }
    if (this.#young.length > 0) this.#young = [];
    if (this.#old.size < this.#pruneAt) return;
    for (const ref of this.#old) if (!ref.deref()) this.#old.delete(ref);
    this.#pruneAt = this.#old.size * 2 + SLACK;
  }

  describe(): PendingTaskInfo[] {
    const tasks = [...Array.from(this.#old, (ref) => ref.deref()), ...this.#young];
    return tasks.flatMap((task) => (task ? [task.describe()] : [])).sort((a, b) => a.id - b.id);
  }

  #compact(): void {
    const tasks = this.#young.filter((task) => task !== undefined);
    tasks.forEach((task, index) => (task.slot = index));
    this.#young = tasks;
  }
}
