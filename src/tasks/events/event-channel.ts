import type { Gate } from '../core/gate.js';
import { checkFunction } from '../errors.js';
import { TaskScheduler } from '../scheduler.js';
import { Connection, type Mailbox } from './connection.js';
import type { EventFilter, eventType } from './event-filter.js';

/** What a channel's listener may return. `Stop` keeps the event from later listeners; anything else lets it on. */
export const ListenerResult = { Propagate: 'propagate', Stop: 'stop' } as const;
/** One of the values of `ListenerResult`. */
export type ListenerResult = (typeof ListenerResult)[keyof typeof ListenerResult];

/**
 * Ordinary events, delivered like a task's: on the tick, in order, and never to a node that is gone.
 * A node listens with `node.listen(channel, callback)`.
 */
export class EventChannel<E = void> implements EventFilter<E> {
  declare readonly [eventType]: E;
  readonly #scheduler: TaskScheduler;
  readonly #mailboxes = new Set<Mailbox<E>>();

  constructor({ scheduler = TaskScheduler.get() }: { scheduler?: TaskScheduler } = {}) {
    this.#scheduler = scheduler;
  }

  /**
   * Sends `event` to the present listeners, oldest first, until one returns `ListenerResult.Stop`.
   * A listener whose node is not running holds nobody up: it hears the event later, too late to stop it.
   * The latest 1,000 events are kept for it.
   */
  post(event: E): void {
    if (this.#mailboxes.size === 0) return;
    const mailboxes = [...this.#mailboxes];
    const run = (): void => void mailboxes.some((mailbox) => mailbox.offer(event) === ListenerResult.Stop);
    this.#scheduler.$enqueue({ next: undefined, run });
  }

  /** Listens with no owner, and returns a function that stops listening. */
  listen(callback: (event: E) => unknown): () => void {
    checkFunction('listen', callback);
    return this.$connect(callback);
  }

  /** @internal */
  $connect(callback: (event: E) => unknown, gate?: Gate): () => void {
    const connection = new Connection(this.#mailboxes, this.#scheduler, callback, gate);
    return () => connection.abandon();
  }
}
