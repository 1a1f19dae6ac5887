import { Err, Ok, type Result, Task } from 'cocopix/tasks';
import { expose, transfer, type WorkerContext } from 'cocopix/worker';

const identity = Math.random();
let lastBuffer: ArrayBuffer | undefined;
const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

// Calls must wait for a module that is slow to reach expose.
await sleep(5);

export const sample = expose({
  sum({ progress, hasBeenCancelled }: WorkerContext<number>, last: number) {
    let total = 0;
    for (let n = 1; n <= last; n++) {
      if (hasBeenCancelled()) return Task.Cancel;
      total += n;
      progress(n / last);
    }
    return total;
  },
  echo: (_context: WorkerContext, value: unknown) => value,
  identify: () => identity,
  /** Never returns, and holds a lock for as long as its thread lives. */
  spin: ({ progress }: WorkerContext<string>, lock: string) =>
    navigator.locks.request(lock, () => {
      progress('spinning');
      for (;;);
    }),
  async waitForCancel({ progress, signal, hasBeenCancelled }: WorkerContext<string>, channel: string) {
    progress('first');
    progress('waiting');
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
    new BroadcastChannel(channel).postMessage(hasBeenCancelled());
  },
  giveUp: () => Task.Cancel,
  invert(_context: WorkerContext, bytes: Uint8Array<ArrayBuffer>) {
    bytes.forEach((byte, index) => (bytes[index] = 255 - byte));
    return transfer(bytes, [(lastBuffer = bytes.buffer)]);
  },
  lastBufferSize: () => lastBuffer?.byteLength,
  half: (_context: WorkerContext, n: number): Result<number, string> => (n % 2 ? Err('odd') : Ok(n / 2)),
  throwError() {
    const error = new RangeError('Level 7 is too long', { cause: new Error('inner') });
    throw Object.assign(error, { code: 'too-long', retry() {} });
  },
  throwText: () => Promise.reject('plain text'),
  returnFunction: () => () => 1,
  crash: () =>
    new Promise(() => {
      setTimeout(() => {
        throw new Error('Out of the blue');
      });
    }),
  quit: () => new Promise(() => close()),
  chatter() {
    for (const message of [null, 'text', { kind: 'finished' }]) postMessage(message);
    return 'done';
  },
});
