import { Gate } from './core/gate.js';
import { requireCore, TaskCore } from './core/task-core.js';
import { checkFunction } from './errors.js';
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

  listen<T, P>(task: Task<T, P>, ...args: ListenArguments<T, P>): () => void {
    return listen(requireCore('listen', task), this.gate, args);
  }

  run<T, P = void>(body: CoroutineBody<T, P>, name?: string): Task<T, P> {
    checkFunction('runTask', body);
    return Task.$wrap(runCoroutine(TaskCore.create(name), body, this.gate));
  }
}
