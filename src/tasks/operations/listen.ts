import { catchRejection, reportThrow } from '../../diagnostics/report.js';
import type { Gate } from '../core/gate.js';
import { type Receiver, Subscription } from '../core/subscription.js';
import type { TaskCore } from '../core/task-core.js';
import { checkOptionalFunction, invalidArgument, TaskCancelledError } from '../errors.js';
import type { ListenArguments, TaskListener } from '../types.js';

type Callbacks = TaskListener<unknown, unknown>;

/** Calls a user's callbacks. */
class Listener implements Receiver {
  readonly #callbacks: Callbacks | Callbacks['onResult'];

  /** A lone `onResult` is the common case, and needs no object round it. */
  constructor(callbacks: Callbacks | Callbacks['onResult']) {
    this.#callbacks = callbacks;
  }

  get handlesFailure(): boolean {
    return typeof this.#callbacks === 'object' && Boolean(this.#callbacks.onFailed);
  }

  get wantsProgress(): boolean {
    return typeof this.#callbacks === 'object' && Boolean(this.#callbacks.onProgress);
  }

  onProgress(value: unknown): void {
    try {
      catchRejection((this.#callbacks as Callbacks).onProgress?.(value));
    } catch (error) {
      reportThrow(error);
    }
  }

  onEnd({ status, outcome }: TaskCore): void {
    const callbacks = this.#callbacks;
    try {
      if (typeof callbacks !== 'object') {
        if (status === 'finished') catchRejection(callbacks?.(outcome));
      } else if (status === 'finished') catchRejection(callbacks.onResult?.(outcome));
      else if (status === 'failed' && callbacks.onFailed) catchRejection(callbacks.onFailed(outcome as Error));
      else catchRejection(callbacks.onCancelled?.());
    } catch (error) {
      reportThrow(error);
    }
  }
}

function toCallbacks(args: ListenArguments<unknown, unknown>): Callbacks | Callbacks['onResult'] {
  if (args.length === 1 && typeof args[0] === 'function') return args[0];
  const [first, onProgress, onCancelled] = args;
  const isObject = typeof first === 'object' && first !== null;
  const callbacks: Callbacks = isObject ? first : { onResult: first, onProgress, onCancelled };
  if (isObject && (onProgress || onCancelled)) {
    throw invalidArgument('listen', 'nothing after an object of callbacks', onProgress ?? onCancelled);
  }
  checkOptionalFunction('onResult of listen', callbacks.onResult);
  checkOptionalFunction('onProgress of listen', callbacks.onProgress);
  checkOptionalFunction('onCancelled of listen', callbacks.onCancelled);
  checkOptionalFunction('onFailed of listen', callbacks.onFailed);
  return callbacks;
}

/** Returns a function that stops listening. */
export function listen<T, P>(source: TaskCore, gate: Gate | undefined, args: ListenArguments<T, P>): () => void {
  const listener = new Listener(toCallbacks(args as ListenArguments<unknown, unknown>));
  const subscription = new Subscription(source, listener, source.scheduler, gate);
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
    new Subscription(source, { handlesFailure: true, wantsProgress: false, onProgress() {}, onEnd }, scheduler);
  });
}
