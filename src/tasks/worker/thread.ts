import { CocopixError } from '../../diagnostics/errors.js';
import { report } from '../../diagnostics/report.js';
import type { Call } from './call.js';
import { type Reply, type Request, unpack } from './messages.js';

/** How long a cancelled function has to end by itself, which saves starting a new worker. */
const GRACE_MS = 50;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** One worker of a pool, with at most one call. */
export class Thread {
  /** `stopping`: its call was cancelled, but the function has yet to return. */
  state: 'starting' | 'idle' | 'busy' | 'stopping' | 'dead' = 'starting';
  readonly #worker: Worker;
  readonly #onFree: () => void;
  #call: Call | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onFree` hears when it can take another call, or has died. */
  constructor(worker: Worker, startTimeout: number, onFree: () => void) {
    this.#worker = worker;
    this.#onFree = onFree;
    worker.addEventListener('message', ({ data }: MessageEvent<Reply | null>) => this.#receive(data));
    worker.addEventListener('messageerror', () => this.#break('it sent a message that cannot be read'));
    worker.addEventListener('error', (event) => {
      // It becomes the task's failure, so the page need not hear it as well.
      event.preventDefault();
      const place = event.filename ? ` (${event.filename}:${event.lineno})` : '';
      this.#break(event.message ? event.message + place : 'its script, or one that it imports, did not load');
    });
    this.#timer = setTimeout(
      () => this.#break(`it did not call expose within ${startTimeout} s`),
      Math.min(startTimeout * 1000, LONGEST_TIMEOUT),
    );
  }

  get isFree(): boolean {
    return this.#call === undefined && (this.state === 'idle' || this.state === 'starting');
  }

  take(call: Call): void {
    this.#call = call;
    call.onStop = () => this.#abandon();
    if (this.state === 'idle') this.#send(call);
  }

  /** Ends the worker and cancels its call. */
  destroy(): void {
    this.#terminate()?.task.shallowCancel();
  }

  #send(call: Call): void {
    if (call.sendTo(this.#worker)) this.state = 'busy';
  }

  #receive(reply: Reply | null): void {
    if (this.state === 'dead') return;
    switch (reply?.cocopix) {
      case 'ready':
        clearTimeout(this.#timer);
        this.state = 'idle';
        return this.#call ? this.#send(this.#call) : this.#onFree();
      case 'progress':
        return this.#call?.task.postProgress(reply.value);
      case 'closed':
        return this.#break('it called close()');
      case 'finished':
        return this.#endCall((call) => call.task.finish(unpack(reply.packed)));
      case 'failed':
        return this.#endCall((call) => call.task.fail(unpack(reply.packed)));
      case 'cancelled':
        return this.#endCall((call) => call.task.shallowCancel());
    }
  }

  #endCall(end: (call: Call) => void): void {
    clearTimeout(this.#timer);
    this.state = 'idle';
    const call = this.#detach();
    if (call) end(call);
    this.#onFree();
  }

  /** The task has ended without the worker's answer. */
  #abandon(): void {
    this.#detach();
    if (this.state !== 'busy') return this.#onFree();
    this.state = 'stopping';
    this.#worker.postMessage({ cocopix: 'cancel' } satisfies Request);
    this.#timer = setTimeout(() => {
      this.#terminate();
      this.#onFree();
    }, GRACE_MS);
  }

  #break(reason: string): void {
    const { state } = this;
    if (state === 'dead') return;
    const call = this.#terminate();
    const [code, what] = state === 'starting' ? ['worker-start', 'could not start'] : ['worker-crashed', 'crashed'];
    const who = call ? `The worker of task "${call.task.name}"` : 'A worker with no task';
    const error = new CocopixError(code, `${who} ${what}: ${reason}.`);
    if (call) call.task.fail(error);
    else if (state !== 'stopping') report(error);
    this.#onFree();
  }

  #terminate(): Call | undefined {
    clearTimeout(this.#timer);
    this.state = 'dead';
    this.#worker.terminate();
    return this.#detach();
  }

  #detach(): Call | undefined {
    const call = this.#call;
    this.#call = undefined;
    if (call) call.onStop = undefined;
    return call;
  }
}
