import { guard } from '../../diagnostics/report.js';

/**
 * A value that changes: anything whose `subscribe` calls a function with the current value and with each later one.
 * Preact signals, Svelte and Nano stores and RxJS's `BehaviorSubject` are stores.
 */
export interface Store<T> {
  subscribe(listener: (value: T) => void): (() => void) | { unsubscribe(): void };
}

export function unsubscribe(subscription: ReturnType<Store<unknown>['subscribe']> | undefined): void {
  return typeof subscription === 'function' ? subscription() : subscription?.unsubscribe();
}

/** What a queue needs of a watch. */
interface Due {
  deliver(): void;
}

/** The watches on stage that have a value to deliver. */
export class WatchQueue {
  readonly #due = new Set<Due>();
  readonly #delivered = new Set<Due>();
  readonly #wake: () => void;

  constructor(wake: () => void) {
    this.#wake = wake;
  }

  add(watch: Due): void {
    this.#due.add(watch);
    this.#wake();
  }

  delete(watch: Due): void {
    this.#due.delete(watch);
  }

  /** Delivers to those that have not had their turn in this round. Returns whether there were any. */
  flush(): boolean {
    if (this.#due.size === 0) return false;
    const before = this.#delivered.size;
    for (const watch of this.#due) {
      if (this.#delivered.has(watch)) continue;
      this.#due.delete(watch);
      this.#delivered.add(watch);
      watch.deliver();
    }
    return this.#delivered.size > before;
  }

  /** Lets each watch have another turn. */
  endRound(): void {
    if (this.#delivered.size > 0) this.#delivered.clear();
  }
}

/** One `node.watch`. The store refers to it only while its node runs. */
export class Watch<T = unknown> implements Due {
  readonly #store: Store<T>;
  readonly #callback: (value: T) => unknown;
  #value: T | undefined;
  #visit: { readonly queue: WatchQueue; subscription?: ReturnType<Store<T>['subscribe']> } | undefined;

  constructor(store: Store<T>, callback: (value: T) => unknown) {
    this.#store = store;
    this.#callback = callback;
  }

  /** Subscribes and delivers through `queue`, or with none unsubscribes. */
  runOn(queue: WatchQueue | undefined): void {
    if (queue === this.#visit?.queue) return;
    this.#unsubscribe();
    if (!queue) return;
    const visit = (this.#visit = { queue });
    const subscription = guard(() =>
      this.#store.subscribe((value) => {
        if (this.#visit !== visit) return;
        this.#value = value;
        queue.add(this);
      }),
    );
    Object.assign(visit, { subscription });
  }

  deliver(): void {
    const [callback, value] = [this.#callback, this.#value as T];
    this.#value = undefined;
    guard(() => callback(value));
  }

  #unsubscribe(): void {
    if (!this.#visit) return;
    const { queue, subscription } = this.#visit;
    this.#visit = this.#value = undefined;
    queue.delete(this);
    guard(() => unsubscribe(subscription));
  }
}
