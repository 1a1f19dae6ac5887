import { guard } from '../../diagnostics/report.js';
import type { Gate, Gated } from '../core/gate.js';
import { checkFunction } from '../errors.js';
import { TaskScheduler } from '../scheduler.js';
import type { Job } from '../scheduling/job-queue.js';
import type { EventFilter, eventType } from './event-filter.js';

/** What a channel's listener may return. `Stop` keeps the event from later listeners; anything else lets it on. */
export const ListenerResult = { Propagate: 'propagate', Stop: 'stop' } as const;
/** One of the values of `ListenerResult`. */
export type ListenerResult = (typeof ListenerResult)[keyof typeof ListenerResult];

/** One listener of a channel, with the events that wait for its node. */
class Connection<E> implements Gated {
  next: Job | undefined;
  readonly scheduler: TaskScheduler;
  readonly #peers: Set<Connection<E>>;
  #callback: ((event: E) => unknown) | undefined;
  #gate: Gate | undefined;
  #backlog: E[] = [];
  #heard = 0;

  constructor(peers: Set<Connection<E>>, scheduler: TaskScheduler, callback: (event: E) => unknown, gate?: Gate) {
    this.scheduler = scheduler;
    this.#peers = peers;
    this.#callback = callback;
    this.#gate = gate;
    peers.add(this);
    gate?.join(this);
  }

  /** Returns what the listener returned, if it could hear the event now. */
  offer(event: E): unknown {
    const callback = this.#callback;
    if (!callback) return undefined;
    if (this.#backlog.length === 0 && this.#gate?.admit(this) !== false) return guard(() => callback(event));
    this.#backlog.push(event);
    return undefined;
  }

  /** Hears one event of the backlog, so that the budget applies to each. */
  run(): void {
    const callback = this.#callback;
    if (!callback || this.#gate?.admit(this) === false) return;
    const event = this.#backlog[this.#heard++] as E;
    if (this.#heard < this.#backlog.length) this.scheduler.$resume(this);
    else this.#backlog.length = this.#heard = 0;
    guard(() => callback(event));
  }

  close(): void {
    this.#peers.delete(this);
    this.#gate?.leave(this);
    this.#callback = this.#gate = undefined;
    this.#backlog = [];
  }
}

/**
 * Ordinary events, delivered like a task's: on the tick, in order, and never to a node that is gone.
 * A node listens with `node.listen(channel, callback)`.
 */
export class EventChannel<E = void> implements EventFilter<E> {
  declare readonly [eventType]: E;
  readonly #scheduler: TaskScheduler;
  readonly #connections = new Set<Connection<E>>();

  constructor({ scheduler = TaskScheduler.get() }: { scheduler?: TaskScheduler } = {}) {
    this.#scheduler = scheduler;
  }

  /**
   * Sends `event` to the present listeners, oldest first, until one returns `ListenerResult.Stop`.
   * A listener whose node is not running holds nobody up: it hears the event later, too late to stop it.
   */
  post(event: E): void {
    if (this.#connections.size === 0) return;
    const connections = [...this.#connections];
    const run = (): void => void connections.some((connection) => connection.offer(event) === ListenerResult.Stop);
    this.#scheduler.$enqueue({ next: undefined, run });
  }

  /** Listens with no owner, and returns a function that stops listening. */
  listen(callback: (event: E) => unknown): () => void {
    checkFunction('listen', callback);
    return this.$connect(callback);
  }

  /** @internal */
  $connect(callback: (event: E) => unknown, gate?: Gate): () => void {
    const connection = new Connection(this.#connections, this.#scheduler, callback, gate);
    return () => connection.close();
  }
}
