import { report } from '../../diagnostics/report.js';
import type { Gate } from '../core/gate.js';
import { type Receiver, Subscription } from '../core/subscription.js';
import type { TaskCore } from '../core/task-core.js';
import { checkOptionalFunction, invalidArgument, TaskCancelledError } from '../errors.js';
import type { ListenArguments, TaskListener } from '../types.js';

/** Calls the methods of a user's listener object. */
class ObjectReceiver implements Receiver {
  readonly #listener: TaskListener<unknown, unknown>;

  constructor(listener: TaskListener<unknown, unknown>) {
    this.#listener = listener;
  }

  get handlesFailure(): boolean {
    return Boolean(this.#listener.onFailed);
  }

  get wantsProgress(): boolean {
    return Boolean(this.#listener.onProgress);
  }

  onProgress(value: unknown): void {
    try {
      this.#listener.onProgress?.(value);
    } catch (error) {
      report(error);
    }
  }

  onEnd({ status, outcome }: TaskCore): void {
    const listener = this.#listener;
    try {
      if (status === 'finished') listener.onResult?.(outcome);
      else if (status === 'failed' && listener.onFailed) listener.onFailed(outcome as Error);
      else listener.onCancelled?.();
    } catch (error) {
      report(error);
    }
  }
}

function toListener<T, P>(...[first, onProgress, onCancelled]: ListenArguments<T, P>): TaskListener<T, P> {
  const isObject = typeof first === 'object' && first !== null;
  const listener: TaskListener<T, P> = isObject ? first : { onResult: first, onProgress, onCancelled };
  if (isObject && (onProgress || onCancelled)) {
    throw invalidArgument('listen', 'nothing after an object of callbacks', onProgress ?? onCancelled);
  }
  checkOptionalFunction('onResult of listen', listener.onResult);
  checkOptionalFunction('onProgress of listen', listener.onProgress);
  checkOptionalFunction('onCancelled of listen', listener.onCancelled);
  checkOptionalFunction('onFailed of listen', listener.onFailed);
  return listener;
}

/** Returns a function that stops listening. */
export function listen<T, P>(source: TaskCore, gate: Gate | undefined, ...args: ListenArguments<T, P>): () => void {
  const receiver = new ObjectReceiver(toListener(...args) as TaskListener<unknown, unknown>);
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
    new Subscription(source, { handlesFailure: true, wantsProgress: false, onProgress() {}, onEnd }, scheduler);
  });
}
