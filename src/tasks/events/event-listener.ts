import { Gate } from '../core/gate.js';
import { checkFunction, invalidArgument } from '../errors.js';
import type { TaskOwner } from '../scope.js';
import type { EventFilter } from './event-filter.js';

/**
 * Hears one source at a time: a task or a channel. With a node as its owner it waits while the node is not running
 * and lets go of its source when the node is cleaned up.
 *
 * @example
 * const results = new EventListener<TaskEvent<string[]>>(list);
 * results.bind((event) => event.kind === 'finished' && show(event.getValue()));
 * const onInput = (text: string) => results.setFilter(search(text)); // An earlier search is never heard.
 */
export class EventListener<E = unknown> {
  /** Shut until there is a callback, so that `bind` may come after `setFilter`. */
  readonly #gate: Gate;
  #callback: ((event: E) => unknown) | undefined;
  #filter: EventFilter<E> | null = null;
  #disconnect: (() => void) | undefined;

  constructor(owner?: TaskOwner) {
    if (owner !== undefined && typeof owner?.$taskScope !== 'function') {
      throw invalidArgument('new EventListener', 'a node or nothing', owner);
    }
    this.#gate = new Gate(owner?.$taskScope().gate);
  }

  /** Sets the callback, in place of any earlier one. For a channel's event it may return `ListenerResult.Stop`. */
  bind(callback: (event: E) => unknown): void {
    checkFunction('bind', callback);
    this.#callback = callback;
    this.#gate.setOpen(true);
  }

  /** Listens to `filter`, or with `null` to nothing. Nothing more is heard from the earlier one. */
  setFilter(filter: EventFilter<E> | null): void {
    if (filter !== null && typeof filter?.$connect !== 'function') {
      throw invalidArgument('setFilter', 'a Task, an EventChannel or null', filter);
    }
    const disconnect = this.#disconnect;
    this.#filter = filter;
    this.#disconnect = filter?.$connect((event) => this.#callback?.call(undefined, event), this.#gate);
    disconnect?.();
  }

  /** What was last given to `setFilter`. */
  getFilter(): EventFilter<E> | null {
    return this.#filter;
  }
}
