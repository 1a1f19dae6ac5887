import { isHtml } from '../../formats/text.js';
import { AssetError } from '../errors.js';
import { type Bytes, download, MOST_BYTES, tooLarge } from './download.js';
import { absoluteUrl, type AssetFile, decodeDataUrl, hasScheme, keyOf, shown } from './files.js';
import type { Job } from './job.js';
import type { Settings } from './options.js';
import { SharedWork } from './shared-work.js';

/** Reads a relative or `file:` URL where `fetch` cannot. Undefined means that there is no such file. */
export interface LocalFileReader {
  (url: string, signal: AbortSignal): Promise<Uint8Array | undefined>;
  /** Where it looks for relative URLs, for messages. */
  folder?: string;
}

const reads = /* @__PURE__ */ new SharedWork<Bytes>();
let localReader: LocalFileReader | undefined;

/** Lets loads outside a browser read files from disk. */
export function setLocalFileReader(reader: LocalFileReader | undefined): void {
  localReader = reader;
}

/** A simulated page, such as jsdom's, has an origin but no server behind it. */
function localUrl(url: string): string | undefined {
  const origin = globalThis.location?.origin;
  if (origin && url.startsWith(`${origin}/`)) return url.slice(origin.length);
  return url.startsWith('file:') || !hasScheme(url) ? url : undefined;
}

/** jsdom's blobs have no `arrayBuffer`. */
function readBlob(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as ArrayBuffer));
    reader.addEventListener('error', () => reject(reader.error!));
    reader.readAsArrayBuffer(blob);
  });
}

async function readBytes({ url, blob }: AssetFile, settings: Settings, job: Job): Promise<Bytes> {
  if (blob && blob.size > MOST_BYTES) throw tooLarge(url);
  const isData = /^data:/i.test(url);
  const local = localReader && localUrl(url);
  if (!blob && !isData && local === undefined) return download(url, settings, job);
  let bytes;
  try {
    if (blob) return new Uint8Array(await readBlob(blob));
    if (isData) return decodeDataUrl(url);
    bytes = await localReader!(local!, job.signal);
  } catch (cause) {
    throw new AssetError('invalid-source', `"${shown(url)}" could not be read: ${String(cause)}`, { url, cause });
  }
  const where = localReader?.folder && !url.startsWith('file:') ? ` in ${localReader.folder}` : '';
  if (!bytes) throw new AssetError('not-found', `"${url}" was not found${where}. Check the path.`, { url });
  return new Uint8Array(bytes);
}

/** A file's content. All who ask meanwhile get the same bytes, and must not change them. */
export async function readFile(file: AssetFile, settings: Settings, job: Job): Promise<Bytes> {
  const bytes = await reads.join(keyOf(file), job, (shared) => readBytes(file, settings, shared));
  const { url } = file;
  if (!isHtml(bytes)) return bytes;
  const problem = `"${shown(url)}" is an HTML page, which many servers send for a missing file. Check the path.`;
  throw new AssetError('html-page', problem, { url });
}

function isCrossOrigin(url: string): boolean {
  const origin = globalThis.location?.origin;
  return origin !== undefined && !absoluteUrl(url).startsWith(`${origin}/`);
}

/**
 * Whether an error may only mean that a file is not there. Object stores say so with 403, and another origin's 404
 * often lacks CORS headers and so looks like a network error.
 */
export function meansAbsent(error: unknown): error is AssetError {
  if (!(error instanceof AssetError)) return false;
  const { code, status, url } = error;
  if (code === 'network-error') return isCrossOrigin(url);
  return code === 'not-found' || code === 'html-page' || status === 400 || status === 401 || status === 403;
}
