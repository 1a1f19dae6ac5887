import { Gate } from './core/gate.js';
import { coreOf, requireCore, TaskCore } from './core/task-core.js';
import { checkFunction, invalidArgument } from './errors.js';
import { EventChannel } from './events/event-channel.js';
import { runCoroutine } from './operations/coroutine.js';
import { adopt } from './operations/link.js';
import { listen } from './operations/listen.js';
import { wait } from './operations/wait.js';
import { Task } from './task.js';
import type { CoroutineBody, ListenArguments } from './types.js';

export type { CoroutineBody, ListenArguments };

/** What can own listeners: a node. They are heard only while it runs, and dropped when it is cleaned up. */
export interface TaskOwner {
  isRunning(): boolean;
  /** @internal */
  $taskScope(): TaskScope;
}

/** What a node can wait for: a task, a promise, or a running action. */
export type Waitable<T> = PromiseLike<T> | { asTask(): PromiseLike<T> };

/** Results are delivered while a scope is open and wait while it is held. An ended scope's owner has been cleaned up. */
export type ScopeState = 'open' | 'held' | 'ended';

function toCore(awaited: Waitable<unknown>): TaskCore {
  const source = typeof awaited === 'object' && awaited && 'asTask' in awaited ? awaited.asTask() : awaited;
  const own = coreOf(source);
  if (own) return own;
  const core = TaskCore.create(undefined);
  if (!adopt(core, source)) throw invalidArgument('wait', 'a Task, a promise or a running action', source);
  return core;
}

/** The listeners, coroutines, waits and abort signal of one node. */
export class TaskScope {
  readonly gate: Gate;
  #state: ScopeState = 'held';
  #controller: AbortController | undefined;

  constructor(describeOwner: () => string) {
    this.gate = new Gate(describeOwner);
  }

  /** It fires at `clear`. An ended scope's signal has always fired. */
  get signal(): AbortSignal {
    const controller = (this.#controller ??= new AbortController());
    if (this.#state === 'ended') controller.abort();
    return controller.signal;
  }

  setState(state: ScopeState): void {
    this.#state = state;
    this.gate.setOpen(state === 'open');
    if (state !== 'ended' && this.#controller?.signal.aborted) this.#controller = undefined;
  }

  /** Drops every listener, stops every coroutine and wait, and fires the signal. The scope stays usable. */
  clear(): void {
    const controller = this.#controller;
    if (this.#state !== 'ended') this.#controller = undefined;
    controller?.abort();
    this.gate.abandonAll();
  }

  listen<T, P>(source: Task<T, P> | EventChannel<T>, ...args: ListenArguments<T, P>): () => void {
    if (!(source instanceof EventChannel)) return listen(requireCore('listen', source), this.gate, ...args);
    const callback = args[0] as (event: T) => unknown;
    checkFunction('listen', callback);
    return source.$connect(callback, this.gate);
  }

  run<T, P = void>(owner: TaskOwner, body: CoroutineBody<T, P>, name?: string): Task<T, P> {
    checkFunction('runTask', body);
    return Task.$wrap(runCoroutine(TaskCore.create(name), body.bind(owner), this.gate));
  }

  wait<T>(awaited: Waitable<T>): Promise<T> {
    return wait(toCore(awaited), this.gate, this.#state === 'ended') as Promise<T>;
  }
}
