import { guard } from '../../diagnostics/report.js';
import type { Gate } from '../core/gate.js';
import { type OnResult, type Receiver, Subscription } from '../core/subscription.js';
import type { TaskCore } from '../core/task-core.js';
import { checkOptionalFunction, invalidArgument, TaskCancelledError } from '../errors.js';
import type { ListenArguments, TaskListener } from '../types.js';

type Callbacks = TaskListener<unknown, unknown>;

/** Calls a user's callbacks. */
class Listener implements Receiver {
  readonly #callbacks: Callbacks;

  constructor(callbacks: Callbacks) {
    this.#callbacks = callbacks;
  }

  get handlesFailure(): boolean {
    return !!this.#callbacks.onFailed;
  }

  get wantsProgress(): boolean {
    return !!this.#callbacks.onProgress;
  }

  onProgress(value: unknown): void {
    guard(() => this.#callbacks.onProgress?.(value));
  }

  onEnd({ status, outcome }: TaskCore): void {
    const callbacks = this.#callbacks;
    guard(() => {
      if (status === 'finished') return callbacks.onResult?.(outcome);
      if (status === 'failed' && callbacks.onFailed) return callbacks.onFailed(outcome as Error);
      return callbacks.onCancelled?.();
    });
  }
}

function toReceiver(
  first: Callbacks | OnResult | undefined,
  onProgress?: OnResult,
  onCancelled?: () => unknown,
): Receiver | OnResult {
  if (typeof first === 'function' && onProgress === undefined && onCancelled === undefined) return first;
  const isObject = typeof first === 'object' && first !== null;
  const callbacks: Callbacks = isObject ? first : { onResult: first, onProgress, onCancelled };
  if (isObject && (onProgress || onCancelled)) {
    throw invalidArgument('listen', 'nothing after an object of callbacks', onProgress ?? onCancelled);
  }
  checkOptionalFunction('onResult of listen', callbacks.onResult);
  checkOptionalFunction('onProgress of listen', callbacks.onProgress);
  checkOptionalFunction('onCancelled of listen', callbacks.onCancelled);
  checkOptionalFunction('onFailed of listen', callbacks.onFailed);
  return new Listener(callbacks);
}

/** Returns a function that stops listening. */
export function listen<T, P>(
  source: TaskCore,
  gate: Gate | undefined,
  first: ListenArguments<T, P>[0],
  onProgress?: (progress: P) => unknown,
  onCancelled?: () => unknown,
): () => void {
  const receiver = toReceiver(first as Callbacks | OnResult, onProgress as OnResult, onCancelled);
  const subscription = new Subscription(source, receiver, source.scheduler, gate);
  return subscription.close.bind(subscription);
}

/** An await is a listener too, and makes a hand-stepped scheduler poll itself until it ends. */
export function toPromise(source: TaskCore): Promise<unknown> {
  const { scheduler } = source;
  return new Promise((resolve, reject) => {
    const onEnd = (): void => {
      scheduler.$countAwait(-1);
      if (source.status === 'finished') resolve(source.outcome);
      else reject(source.status === 'failed' ? source.outcome : new TaskCancelledError(source.name));
    };
    scheduler.$countAwait(1);
    new Subscription(source, { onEnd }, scheduler);
  });
}
