import { CocopixError } from '../../diagnostics/errors.js';
import { checkFunction, invalidArgument, TaskCancelledError, toError } from '../errors.js';
import { isResult } from '../result.js';
import { Deadline } from '../scheduling/deadline.js';
import { CANCEL } from '../types.js';
import { pack, packThrown, type Reply, type Request } from './messages.js';
import { takeTransferables } from './transfer.js';

/** The page shows one value a frame, so more would only fill its message queue. */
const PROGRESS_MS = 12;

/** The first argument of every worker function. `P` is the type of its progress. */
export interface WorkerContext<P = void> {
  /** Posts progress. Cheap enough for every step of a loop: only the latest value is sent, about once a frame. */
  readonly progress: (value: P) => void;
  /** Whether the task was cancelled. The news arrives at an `await`; a loop with none is stopped by the pool. */
  readonly hasBeenCancelled: () => boolean;
  /** Fires when that news arrives. */
  readonly signal: AbortSignal;
}

type WorkerFunction = (context: WorkerContext<unknown>, ...args: unknown[]) => unknown;

interface WorkerScope {
  postMessage(message: Reply, transferables?: Transferable[]): void;
  addEventListener(type: 'message' | 'messageerror', listener: (event: MessageEvent<Request | null>) => void): void;
  close(): void;
}

let isExposed = false;

/** Sends the first value at once, then the latest at intervals. */
class ProgressSender {
  readonly #scope: WorkerScope;
  readonly #deadline = new Deadline();
  #latest: unknown;
  #hasNews = false;
  #isClosed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scope: WorkerScope) {
    this.#scope = scope;
  }

  readonly post = (value: unknown): void => {
    if (this.#isClosed) return;
    this.#latest = value;
    this.#hasNews = true;
    if (this.#deadline.hasPassed()) this.flush();
    // For a function that now awaits something slow. A busy one never lets the timer fire.
    else this.#timer ??= setTimeout(this.#onTimer, PROGRESS_MS);
  };

  flush(): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    this.#deadline.start(PROGRESS_MS);
    this.#scope.postMessage({ cocopix: 'progress', value: this.#latest });
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }

  readonly #onTimer = (): void => {
    this.#timer = undefined;
    this.flush();
  };
}

async function serve(scope: WorkerScope, call: WorkerFunction, name: string, args: unknown[], signal: AbortSignal) {
  const sender = new ProgressSender(scope);
  // Reading `signal.aborted` on every step would cost more than most steps do.
  let isCancelled = false;
  signal.addEventListener('abort', () => (isCancelled = true));
  try {
    const value = await call({ progress: sender.post, hasBeenCancelled: () => isCancelled, signal }, ...args);
    if (value === CANCEL || isCancelled) throw new TaskCancelledError(name);
    sender.flush();
    const transferables = takeTransferables([value, isResult(value) ? value.unwrapOr(undefined) : undefined]);
    try {
      scope.postMessage({ cocopix: 'finished', packed: pack(value) }, transferables);
    } catch (error) {
      const problem = `The result of worker function "${name}" cannot cross threads: ${toError(error, name).message}`;
      throw new CocopixError('worker-message', problem);
    }
  } catch (error) {
    if (error instanceof TaskCancelledError) scope.postMessage({ cocopix: 'cancelled' });
    else scope.postMessage({ cocopix: 'failed', packed: packThrown(error) });
  } finally {
    sender.close();
  }
}

/**
 * Lets a `WorkerPool` call these functions. Call it once, in the worker's module. Each function takes a
 * `WorkerContext` and then the caller's arguments. Returns `functions`, whose type is what the pool needs.
 *
 * @example
 * export const maths = expose({ double: (_context: WorkerContext, n: number) => n * 2 });
 */
export function expose<
  Functions extends Record<keyof Functions, (context: WorkerContext<unknown>, ...args: never) => unknown>,
>(functions: Functions): Functions {
  if (typeof functions !== 'object' || functions === null) {
    throw invalidArgument('expose', 'an object of functions', functions);
  }
  const table = new Map(Object.entries(functions) as [string, WorkerFunction][]);
  for (const [name, value] of table) checkFunction(`"${name}" of expose`, value);
  if (!('DedicatedWorkerGlobalScope' in globalThis)) {
    const advice = 'On the page, import the worker module with "import type" only.';
    throw new CocopixError('not-a-worker', `expose was called outside a Web Worker. ${advice}`);
  }
  if (isExposed) throw new CocopixError('already-exposed', 'expose was called twice. Give one call every function.');
  isExposed = true;

  const scope = globalThis as unknown as WorkerScope;
  const fail = (code: string, message: string): void =>
    scope.postMessage({ cocopix: 'failed', packed: packThrown(new CocopixError(code, message)) });
  let controller: AbortController | undefined;
  scope.addEventListener('message', ({ data }) => {
    if (data?.cocopix === 'cancel') controller?.abort();
    if (data?.cocopix !== 'call') return;
    const call = table.get(data.name);
    controller = new AbortController();
    if (call) void serve(scope, call.bind(functions), data.name, data.args, controller.signal);
    else fail('worker-no-function', `The worker has no function "${data.name}", only ${[...table.keys()].join(', ')}.`);
  });
  scope.addEventListener('messageerror', () => fail('worker-message', 'The worker could not read its arguments.'));

  // The page gets no event when a worker closes itself, and would wait for ever.
  const close = scope.close.bind(scope);
  scope.close = () => {
    scope.postMessage({ cocopix: 'closed' });
    close();
  };
  scope.postMessage({ cocopix: 'ready' });
  return functions;
}
