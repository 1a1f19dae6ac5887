import { CocopixError } from '../../diagnostics/errors.js';
import { TaskCore } from '../core/task-core.js';
import { checkFunction, checkSeconds, invalidArgument, toError } from '../errors.js';
import type { TaskScheduler } from '../scheduler.js';
import { JobQueue } from '../scheduling/job-queue.js';
import { Task } from '../task.js';
import type { TaskCancel } from '../types.js';
import { Call } from './call.js';
import type { WorkerContext } from './expose.js';
import { Thread } from './thread.js';

const MOST_BY_DEFAULT = 4;

type ArgumentsOf<F> = F extends (context: never, ...args: infer A) => unknown ? A : never;
type ValueOf<F> = F extends (...args: never) => infer R ? Exclude<Awaited<R>, TaskCancel> : never;
type ProgressOf<F> = F extends (context: infer C, ...args: never) => unknown
  ? C extends Pick<WorkerContext<infer P>, 'progress'>
    ? P
    : void
  : never;
type Untyped = Record<string, (context: WorkerContext<unknown>, ...args: unknown[]) => unknown>;

/** Options of `new WorkerPool`. */
export interface WorkerPoolOptions {
  /** The most workers at once. By default one fewer than the machine has cores, from 1 to 4. */
  size?: number;
  /** Seconds that a worker may take to load and call `expose`. 30 by default. */
  startTimeout?: number;
  /** Delivers the pool's tasks. `TaskScheduler.get()` by default. */
  scheduler?: TaskScheduler;
}

/**
 * Runs the functions of a worker module on other threads, each call as a `Task`. Workers start when they are needed
 * and take one call at a time; other calls wait in order. A worker that crashes, or that goes on after its task was
 * cancelled, is replaced.
 *
 * @example
 * import type { maths } from './maths.worker.js';
 * const pool = new WorkerPool<typeof maths>(
 *   () => new Worker(new URL('./maths.worker.ts', import.meta.url), { type: 'module' }),
 * );
 * label.listen(pool.run('double', 21), (n) => label.setString(`${n}`));
 */
export class WorkerPool<Functions extends object = Untyped> {
  /** The most workers at once. */
  readonly size: number;
  readonly #createWorker: () => Worker;
  readonly #startTimeout: number;
  readonly #scheduler: TaskScheduler | undefined;
  readonly #queue = new JobQueue<Call>();
  #threads: Thread[] = [];
  #isDispatching = false;
  #isDestroyed = false;

  constructor(createWorker: () => Worker, { size, startTimeout = 30, scheduler }: WorkerPoolOptions = {}) {
    checkFunction('new WorkerPool', createWorker);
    size ??= Math.min(MOST_BY_DEFAULT, Math.max(1, (globalThis.navigator?.hardwareConcurrency ?? 2) - 1));
    if (!Number.isInteger(size) || size < 1) throw invalidArgument('size of WorkerPool', 'a whole number from 1', size);
    this.size = size;
    this.#createWorker = createWorker;
    this.#startTimeout = checkSeconds('startTimeout of WorkerPool', startTimeout);
    this.#scheduler = scheduler;
  }

  /** Calls a function of the worker with a copy of `args` as they are now. The task is named after the function. */
  run<Name extends keyof Functions & string>(
    name: Name,
    ...args: ArgumentsOf<Functions[Name]>
  ): Task<ValueOf<Functions[Name]>, ProgressOf<Functions[Name]>> {
    if (typeof name !== 'string') throw invalidArgument('run of WorkerPool', "a worker function's name", name);
    if (this.#isDestroyed) {
      throw new CocopixError('pool-destroyed', `Cannot run "${name}": the pool was destroyed. Make a new one.`);
    }
    const call = new Call(TaskCore.create({ name, scheduler: this.#scheduler }), name, args);
    this.#queue.push(call);
    this.#dispatch();
    call.snapshot();
    return Task.$wrap(call.task);
  }

  /** Cancels every call and ends every worker. The pool cannot be used again. */
  destroy(): void {
    this.#isDestroyed = true;
    for (const thread of this.#threads.splice(0)) thread.destroy();
    for (let call; (call = this.#queue.shift());) call.task.shallowCancel();
  }

  readonly #dispatch = (): void => {
    // A call that fails as it is sent frees its thread from inside this loop.
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    this.#threads = this.#threads.filter(({ state }) => state !== 'dead');
    while (!this.#queue.isEmpty) {
      const free = this.#threads.find((t) => t.isFree && t.state === 'idle') ?? this.#threads.find((t) => t.isFree);
      if (!free && this.#threads.length >= this.size) break;
      const call = this.#queue.shift()!;
      if (call.task.isPending) (free ?? this.#startThread(call.task))?.take(call);
    }
    this.#isDispatching = false;
  };

  /** Fails `task` if no worker can be made. */
  #startThread(task: TaskCore): Thread | undefined {
    try {
      const createWorker = this.#createWorker;
      const worker = createWorker();
      if (typeof worker?.terminate !== 'function' || typeof worker.addEventListener !== 'function') {
        throw invalidArgument('new WorkerPool', 'a function that returns a new Web Worker', worker);
      }
      const thread = new Thread(worker, this.#startTimeout, this.#dispatch);
      this.#threads.push(thread);
      return thread;
    } catch (cause) {
      const problem = `The worker of task "${task.name}" could not start: ${toError(cause, task.name).message}`;
      task.fail(new CocopixError('worker-start', problem, { cause }));
      return undefined;
    }
  }
}
