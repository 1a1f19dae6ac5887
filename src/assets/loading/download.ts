import { AssetError } from '../errors.js';
import { absoluteUrl, hasScheme } from './files.js';
import { abortable, type Job, nextTurn, onAbort } from './job.js';
import type { Settings } from './options.js';

export type Bytes = Uint8Array<ArrayBuffer>;

export const MOST_BYTES = 256 * 1024 * 1024;
/** Copying more in one stretch could cost a frame. */
const BYTES_A_TURN = 256 * 1024;
const LONGEST_WAIT = 30;
/** A longer delay overflows a timer, which then fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

let active = 0;
const waiting = new Set<{ limit: number; start: () => void }>();

function startWaiting(): void {
  for (const next of waiting) {
    if (active >= next.limit) return;
    waiting.delete(next);
    active++;
    next.start();
  }
}

async function inTurn<T>(limit: number, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  await abortable<void>(signal, (start) => {
    const turn = { limit, start };
    waiting.add(turn);
    startWaiting();
    return () => waiting.delete(turn);
  });
  try {
    return await work();
  } finally {
    active--;
    startWaiting();
  }
}

export function tooLarge(url: string): AssetError {
  return new AssetError('limit-exceeded', `"${url}" is larger than ${MOST_BYTES / 1024 / 1024} MB.`, { url });
}

function httpError(url: string, { status }: Response): AssetError {
  return status === 404 || status === 410
    ? new AssetError('not-found', `"${url}" was not found (HTTP ${status}). Check the path.`, { url, status })
    : new AssetError('http-error', `The server answered "${url}" with HTTP ${status}.`, { url, status });
}

async function concatenate(chunks: Bytes[], length: number): Promise<Bytes> {
  const bytes = new Uint8Array(length);
  let copied = 0;
  let pausedAt = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, copied);
    copied += chunk.length;
    if (copied - pausedAt < BYTES_A_TURN) continue;
    pausedAt = copied;
    await new Promise<void>(nextTurn);
  }
  return bytes;
}

async function readBody(url: string, response: Response, job: Job, onChunk: () => void): Promise<Bytes> {
  const expected = Number(response.headers.get('content-length'));
  if (expected > MOST_BYTES) throw tooLarge(url);
  const reader = response.body?.getReader();
  const chunks: Bytes[] = [];
  let length = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    onChunk();
    chunks.push(chunk);
    length += chunk.length;
    if (length > MOST_BYTES) throw tooLarge(url);
    if (expected > 0) job.progress(Math.min(1, length / expected));
    if (chunk.length >= BYTES_A_TURN) await new Promise<void>(nextTurn);
  }
  return chunks.length === 1 ? chunks[0]! : concatenate(chunks, length);
}

async function request(url: string, { timeout }: Settings, job: Job, onResponse: (response: Response) => void) {
  job.signal.throwIfAborted();
  const controller = new AbortController();
  const stopWatching = onAbort(job.signal, () => controller.abort());
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), Math.min(timeout * 1000, LONGEST_TIMER_MS));
  };
  try {
    restartTimer();
    const response = await fetch(absoluteUrl(url), { signal: controller.signal });
    restartTimer();
    onResponse(response);
    if (!response.ok) throw httpError(url, response);
    return await readBody(url, response, job, restartTimer);
  } catch (cause) {
    job.signal.throwIfAborted();
    const hasStalled = controller.signal.aborted;
    controller.abort();
    if (cause instanceof AssetError) throw cause;
    if (hasStalled)
      throw new AssetError('timeout', `The download of "${url}" stalled for ${timeout} s.`, { url, cause });
    const remedy = 'Check the connection and, for another origin, its CORS headers.';
    throw new AssetError('network-error', `"${url}" could not be downloaded. ${remedy}`, { url, cause });
  } finally {
    clearTimeout(timer);
    stopWatching();
  }
}

function mayPass(error: unknown): boolean {
  if (!(error instanceof AssetError)) return false;
  const { code, status = 0 } = error;
  return code === 'network-error' || code === 'timeout' || status === 408 || status === 429 || status >= 500;
}

/** Fetches a file when its turn comes, and tries again after faults that may pass. */
export async function download(url: string, settings: Settings, job: Job): Promise<Bytes> {
  if (!hasScheme(absoluteUrl(url))) {
    const message = `"${url}" is relative, and there is no page to start from. Set baseUrl, or pass a File.`;
    throw new AssetError('invalid-source', message, { url });
  }
  // A page's first load compiles the loader, and its first fetch sets up the network. Together they could cost a frame.
  await new Promise<void>(nextTurn);
  for (let attempt = 0; ; attempt++) {
    let wait = settings.retryDelay * 2 ** Math.min(attempt, 30);
    const heedServer = ({ headers }: Response): void => {
      const asked = headers.get('retry-after') ?? '';
      wait = Math.max(wait, Number(asked) || (Date.parse(asked) - Date.now()) / 1000 || 0);
    };
    try {
      return await inTurn(settings.concurrency, job.signal, () => request(url, settings, job, heedServer));
    } catch (error) {
      if (attempt >= settings.retries || !mayPass(error)) throw error;
    }
    await abortable<void>(job.signal, (resolve) => {
      const timer = setTimeout(resolve, Math.min(wait, LONGEST_WAIT) * 1000);
      return () => clearTimeout(timer);
    });
  }
}
