/** Receives what cocopix catches so that the game can go on: a callback that threw, a failure that nobody handled. */
export type ErrorHandler = (error: unknown) => void;

let handler: ErrorHandler | null = null;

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

/** Runs users' code, reporting what it throws. */
export function guard<T>(callback: () => T): T | undefined {
  try {
    return callback();
  } catch (error) {
    report(error);
    return undefined;
  }
}
