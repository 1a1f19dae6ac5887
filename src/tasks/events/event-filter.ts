import type { Gate } from '../core/gate.js';

/** Exists only in types: it lets an `EventListener` infer its event. */
export declare const eventType: unique symbol;

/** A source of events for an `EventListener`: a `Task` or an `EventChannel`. */
export interface EventFilter<E> {
  readonly [eventType]: E;
  /** @internal Returns a function that disconnects. `callback` may throw. */
  $connect(callback: (event: E) => unknown, gate: Gate): () => void;
}
