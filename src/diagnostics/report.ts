/** Receives what cocopix catches so that the game can go on: a callback that threw or rejected, a failure that nobody handled. */
export type ErrorHandler = (error: unknown) => void;

let handler: ErrorHandler | null = null;
let rejectionRoute: ErrorHandler = report;
/** The promises that are already watched, as one may be handed up through several callbacks. */
const caught = /* @__PURE__ */ new WeakSet<object>();

function reportToHost(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}

/**
 * Replaces the error handler and returns the previous one.
 * `null` restores the default: the browser's `reportError`, or `console.error` where there is none.
 */
export function setErrorHandler(next: ErrorHandler | null): ErrorHandler | null {
  const previous = handler;
  handler = next;
  return previous;
}

/** Hands an error to the error handler. Never throws. */
export function report(error: unknown): void {
  try {
    (handler ?? reportToHost)(error);
  } catch (handlerError) {
    reportToHost(error);
    reportToHost(handlerError);
  }
}

/** Whether an error only says that work was stopped on purpose: a cancelled task, or an aborted signal. */
export function isCancellation(error: unknown): boolean {
  const name = (error as { name?: unknown } | null | undefined)?.name;
  return name === 'TaskCancelledError' || name === 'AbortError';
}

/** Reports what a callback threw, unless it is a cancellation. */
export function reportThrow(error: unknown): void {
  if (!isCancellation(error)) report(error);
}

/** Sends the rejections of callbacks that start from now on to `route`. With none, they go to the error handler. */
export function routeRejections(route: ErrorHandler = report): void {
  rejectionRoute = route;
}

/**
 * Takes what a callback returned, and returns it. If it is a promise, its rejection is reported once.
 * A `Task` is left alone: awaiting it would count as listening, and it reports its own failure.
 */
export function catchRejection<T>(returned: T, onRejected: ErrorHandler = rejectionRoute): T {
  if (typeof returned !== 'object' || !isPromise(returned) || caught.has(returned)) return returned;
  caught.add(returned);
  returned.catch((error: unknown) => isCancellation(error) || onRejected(error));
  return returned;
}

/** The tag also matches a promise that comes from another frame. */
function isPromise(value: object | null): value is Promise<unknown> {
  return (value as Partial<Promise<unknown>> | null)?.[Symbol.toStringTag] === 'Promise';
}

/** Runs users' code, and reports what it throws or, if it is `async`, what it rejects with. */
export function guard<T>(callback: () => T): T | undefined {
  try {
    return catchRejection(callback());
  } catch (error) {
    reportThrow(error);
    return undefined;
  }
}
