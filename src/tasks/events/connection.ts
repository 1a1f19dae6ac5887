import { guard } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import type { Gate, Gated } from '../core/gate.js';
import type { TaskScheduler } from '../scheduler.js';
import type { Job } from '../scheduling/job-queue.js';

/** How many events are kept for a listener whose node is not running. */
const LONGEST_BACKLOG = 1000;

/** Takes the mailbox of a listener that has been garbage collected out of its channel. */
let collected: FinalizationRegistry<{ close(): void }> | undefined;

/**
 * A channel's side of one listener, with the events that wait for it. It refers to a node's listener weakly, so that
 * a channel keeps no node alive.
 */
export class Mailbox<E> {
  readonly backlog: E[] = [];
  readonly #peers: Set<Mailbox<E>>;
  #connection: Connection<E> | WeakRef<Connection<E>> | undefined;
  #hasOverflowed = false;

  constructor(peers: Set<Mailbox<E>>, connection: Connection<E>, isOwned: boolean) {
    this.#peers = peers;
    this.#connection = isOwned ? new WeakRef(connection) : connection;
    peers.add(this);
    if (isOwned) (collected ??= new FinalizationRegistry((mailbox) => mailbox.close())).register(connection, this);
  }

  /** Returns what the listener returned, if it could hear the event now. */
  offer(event: E): unknown {
    const { backlog } = this;
    // A listener that is already waiting is not looked at, as each look keeps it from being collected for a while.
    if (backlog.length === 0) {
      const connection = this.#find();
      if (!connection || connection.mayHear()) return connection?.hear(event);
    }
    if (backlog.push(event) > LONGEST_BACKLOG) this.#dropOldest();
    return undefined;
  }

  close(): void {
    this.#peers.delete(this);
    this.#connection = undefined;
    this.backlog.length = 0;
  }

  #find(): Connection<E> | undefined {
    return this.#connection instanceof WeakRef ? this.#connection.deref() : this.#connection;
  }

  #dropOldest(): void {
    this.backlog.shift();
    if (this.#hasOverflowed) return;
    this.#hasOverflowed = true;
    this.#find()?.warnOfOverflow();
  }
}

/** A listener's side of its tie to a channel. Its gate keeps it alive. */
export class Connection<E> implements Gated {
  next: Job | undefined;
  readonly scheduler: TaskScheduler;
  readonly #mailbox: Mailbox<E>;
  #callback: ((event: E) => unknown) | undefined;
  #gate: Gate | undefined;

  constructor(peers: Set<Mailbox<E>>, scheduler: TaskScheduler, callback: (event: E) => unknown, gate?: Gate) {
    this.scheduler = scheduler;
    this.#callback = callback;
    this.#gate = gate;
    this.#mailbox = new Mailbox(peers, this, gate?.isOwned ?? false);
    gate?.join(this);
  }

  /** If it may not, `run` is called once it may. */
  mayHear(): boolean {
    return this.#gate?.admit(this) ?? true;
  }

  hear(event: E): unknown {
    const callback = this.#callback!;
    return guard(() => callback(event));
  }

  /** Hears one event of the backlog, so that the budget applies to each. */
  run(): void {
    if (!this.#callback || !this.mayHear()) return;
    const { backlog } = this.#mailbox;
    const event = backlog.shift() as E;
    if (backlog.length > 0) this.scheduler.$resume(this);
    this.hear(event);
  }

  warnOfOverflow(): void {
    const owner = this.#gate?.describeOwner() ?? 'An EventListener with no callback';
    const problem = `${owner} has more than ${LONGEST_BACKLOG} events of a channel waiting, so the oldest are dropped.`;
    warn('channel-backlog', `${problem} If only the latest value matters, keep it in a store and use node.watch.`);
  }

  abandon(): void {
    this.#mailbox.close();
    this.#gate?.leave(this);
    this.#callback = this.#gate = undefined;
  }
}
