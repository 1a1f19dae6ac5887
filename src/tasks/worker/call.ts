import { CocopixError } from '../../diagnostics/errors.js';
import type { TaskCore, Work } from '../core/task-core.js';
import { toError } from '../errors.js';
import type { Request } from './messages.js';
import { takeTransferables } from './transfer.js';

/** One call of a worker function, from the queue to its end. */
export class Call implements Work {
  readonly kind = 'worker';
  next: Call | undefined;
  readonly task: TaskCore;
  /** Set by the thread that has the call. */
  onStop: (() => void) | undefined;
  readonly #name: string;
  #load: { args: unknown[]; transfer: Transferable[] } | undefined;

  constructor(task: TaskCore, name: string, args: unknown[]) {
    this.task = task;
    this.#name = name;
    this.#load = { args, transfer: takeTransferables(args) };
    task.setWork(this);
  }

  /** Takes the arguments as they are now, so that a call which has to wait acts like one which does not. */
  snapshot(): void {
    const load = this.#load;
    try {
      if (load) this.#load = structuredClone(load, { transfer: load.transfer });
    } catch (error) {
      this.#refuse(error);
    }
  }

  /** Returns whether it was sent. If not, the task has failed. */
  sendTo(worker: Worker): boolean {
    const { args, transfer } = this.#load!;
    this.#load = undefined;
    try {
      worker.postMessage({ cocopix: 'call', name: this.#name, args } satisfies Request, transfer);
      return true;
    } catch (error) {
      this.#refuse(error);
      return false;
    }
  }

  stop(): void {
    this.#load = undefined;
    this.onStop?.();
  }

  #refuse(cause: unknown): void {
    const problem = `The arguments of worker function "${this.#name}" cannot cross threads`;
    this.task.fail(new CocopixError('worker-message', `${problem}: ${toError(cause, this.#name).message}`, { cause }));
  }
}
