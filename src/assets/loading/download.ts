import { headOf, isHtml } from '../../formats/text.js';
import { AssetError } from '../errors.js';
import { absoluteUrl, hasScheme } from './files.js';
import { abortable, EXPECTED, GUESSED, type Job, LIKELY, nextTurn, onAbort } from './job.js';
import type { Settings } from './options.js';
import { watchSilence } from './silence.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** What was read. */
export interface Content {
  readonly bytes: Bytes;
  /** Where redirects led, if there were any. */
  readonly movedTo?: string;
}

export const MOST_BYTES = 256 * 1024 * 1024;
/** Copying more in one stretch could cost a frame. */
const BYTES_A_TURN = 256 * 1024;
/** Nothing, or plain words such as the "Offline" of a service worker. No kind of art looks like this. */
const MESSAGE = /^[\w\s.,:!']{0,200}$/;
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

async function readBody(url: string, response: Response, job: Job, onChunk: (chunk: Bytes) => void): Promise<Bytes> {
  const expected = Number(response.headers.get('content-length'));
  if (expected > MOST_BYTES) throw tooLarge(url);
  const reader = response.body?.getReader();
  const chunks: Bytes[] = [];
  let length = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    onChunk(chunk);
    chunks.push(chunk);
    length += chunk.length;
    if (length > MOST_BYTES) throw tooLarge(url);
    if (expected > 0) job.progress(Math.min(1, length / expected));
    if (chunk.length >= BYTES_A_TURN) await new Promise<void>(nextTurn);
  }
  return chunks.length === 1 ? chunks[0]! : concatenate(chunks, length);
}

/** What the tries of one download have learnt. */
interface Tries {
  /** Seconds before the next one. */
  wait: number;
  /** The file has begun to arrive, so it is there. */
  isThere?: boolean;
}

function doubtOf(job: Job, { isThere }: Tries): number {
  return isThere ? EXPECTED : (job.doubt?.() ?? EXPECTED);
}

async function request(url: string, settings: Settings, job: Job, tries: Tries): Promise<Content> {
  job.signal.throwIfAborted();
  const { timeout } = settings;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const stopWatching = onAbort(job.signal, abort);
  const silence = watchSilence(settings, () => doubtOf(job, tries) === GUESSED, abort);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(abort, Math.min(timeout * 1000, LONGEST_TIMER_MS));
  };
  try {
    restartTimer();
    const response = await fetch(absoluteUrl(url), { signal: controller.signal });
    const { ok, status, headers, redirected } = response;
    restartTimer();
    silence.hearAnswer();
    const asked = headers.get('retry-after') ?? '';
    tries.wait = Math.max(tries.wait, Number(asked) || (Date.parse(asked) - Date.now()) / 1000 || 0);
    // An app's own scheme may answer without any status, as Capacitor on iOS does for sounds.
    if (!ok && status !== 0) throw httpError(url, response);
    const bytes = await readBody(url, response, job, (chunk) => {
      restartTimer();
      silence.hearBytes();
      tries.isThere ??= !isHtml(chunk);
    });
    const isNoFile = job.doubt?.() === GUESSED ? MESSAGE.test(headOf(bytes)) : !ok && bytes.length === 0;
    if (isNoFile) throw httpError(url, response);
    return { bytes, movedTo: redirected ? response.url : undefined };
  } catch (cause) {
    job.signal.throwIfAborted();
    const hasStalled = controller.signal.aborted;
    abort();
    if (cause instanceof AssetError) throw cause;
    if (hasStalled)
      throw new AssetError('timeout', `The download of "${url}" stalled for ${timeout} s.`, { url, cause });
    const remedy = 'Check the connection and, for another origin, its CORS headers.';
    throw new AssetError('network-error', `"${url}" could not be downloaded. ${remedy}`, { url, cause });
  } finally {
    clearTimeout(timer);
    silence.stop();
    stopWatching();
  }
}

/** Whether asking again might get another answer. */
export function mayPass(error: unknown): error is AssetError {
  if (!(error instanceof AssetError)) return false;
  const { code, status = 0 } = error;
  return code === 'network-error' || code === 'timeout' || status === 408 || status === 429 || status >= 500;
}

/** Fetches a file when its turn comes. After a fault that may pass it tries again, unless the file is in doubt. */
export async function download(url: string, settings: Settings, job: Job): Promise<Content> {
  if (!hasScheme(absoluteUrl(url))) {
    const message = `"${url}" is relative, and there is no page to start from. Set baseUrl, or pass a File.`;
    throw new AssetError('invalid-source', message, { url });
  }
  // A page's first load compiles the loader, and its first fetch sets up the network. Together they could cost a frame.
  await new Promise<void>(nextTurn);
  const tries: Tries = { wait: 0 };
  for (let attempt = 0; ; attempt++) {
    tries.wait = settings.retryDelay * 2 ** Math.min(attempt, 30);
    try {
      return await inTurn(settings.concurrency, job.signal, () => request(url, settings, job, tries));
    } catch (error) {
      if (attempt >= settings.retries || !mayPass(error)) throw error;
      if (doubtOf(job, tries) >= (error.code === 'network-error' ? LIKELY : GUESSED)) throw error;
    }
    await abortable<void>(job.signal, (resolve) => {
      const timer = setTimeout(resolve, Math.min(tries.wait, LONGEST_WAIT) * 1000);
      return () => clearTimeout(timer);
    });
  }
}
