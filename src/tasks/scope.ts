import { Gate } from './core/gate.js';
import { requireCore, TaskCore } from './core/task-core.js';
import { checkFunction } from './errors.js';
import { EventChannel } from './events/event-channel.js';
import { runCoroutine } from './operations/coroutine.js';
import { listen } from './operations/listen.js';
import { Task } from './task.js';
import type { CoroutineBody, ListenArguments } from './types.js';

export type { CoroutineBody, ListenArguments };

/** What can own listeners: a node. They are heard only while it runs, and dropped when it is cleaned up. */
export interface TaskOwner {
  isRunning(): boolean;
  /** @internal */
  $taskScope(): TaskScope;
}

/** The listeners and coroutines of one node. */
export class TaskScope {
  readonly gate: Gate;

  constructor(describeOwner: () => string, active: boolean) {
    this.gate = new Gate(describeOwner, active);
  }

  /** While the scope is not active, delivery waits and coroutines pause. */
  setActive(active: boolean): void {
    this.gate.setOpen(active);
  }

  /** Drops every listener and stops every coroutine, queued events included. The scope stays usable. */
  clear(): void {
    this.gate.closeAll();
  }

  listen<T, P>(source: Task<T, P> | EventChannel<T>, ...args: ListenArguments<T, P>): () => void {
    if (!(source instanceof EventChannel)) return listen(requireCore('listen', source), this.gate, args);
    const callback = args[0] as (event: T) => unknown;
    checkFunction('listen', callback);
    return source.$connect(callback, this.gate);
  }

  run<T, P = void>(owner: TaskOwner, body: CoroutineBody<T, P>, name?: string): Task<T, P> {
    checkFunction('runTask', body);
    return Task.$wrap(runCoroutine(TaskCore.create(name), body.bind(owner), this.gate));
  }
}
