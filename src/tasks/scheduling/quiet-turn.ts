type Callback = () => void;

const queue: Callback[] = [];
let port: MessagePort | undefined;

function nodeNextTick(): ((callback: Callback) => void) | undefined {
  return (globalThis as { process?: { nextTick?: (callback: Callback) => void } }).process?.nextTick;
}

/** Node runs a tick that a microtask has asked for once all microtasks are done. */
function askNode(): void {
  void Promise.resolve().then(() =>
    nodeNextTick()!(() => {
      const callback = queue.shift()!;
      if (queue.length > 0) askNode();
      callback();
    }),
  );
}

/** A browser runs all microtasks between two messages. */
function askBrowser(): void {
  if (!port) {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => queue.shift()!();
    port = channel.port2;
  }
  port.postMessage(0);
}

/**
 * Calls `callback`, which must not throw, as soon as no other code is waiting to run as a microtask. If it settles a
 * promise, the code that awaits that promise is therefore the very next to run. Callbacks keep their order, and fake
 * timers do not delay them.
 */
export function onQuietTurn(callback: Callback): void {
  queue.push(callback);
  if (!nodeNextTick()) askBrowser();
  else if (queue.length === 1) askNode();
}

/** Settles after the callbacks that `onQuietTurn` holds now, and after all the microtasks that they start. */
export function quietTurn(): Promise<void> {
  return new Promise((resolve) => onQuietTurn(resolve));
}
