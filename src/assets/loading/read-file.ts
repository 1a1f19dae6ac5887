import { isHtml } from '../../formats/text.js';
import { AssetError } from '../errors.js';
import { type Content, download, MOST_BYTES, tooLarge } from './download.js';
import { type AssetFile, decodeDataUrl, hasScheme, keyOf, shown } from './files.js';
import { type Job, onAbort } from './job.js';
import type { Settings } from './options.js';
import { SharedWork } from './shared-work.js';

/** Reads a relative or `file:` URL where `fetch` cannot. Undefined means that there is no such file. */
export interface LocalFileReader {
  (url: string, signal: AbortSignal): Promise<Uint8Array | undefined>;
  /** Where it looks for relative URLs, for messages. */
  folder?: string;
}

const reads = /* @__PURE__ */ new SharedWork<Content>();
/** Gives undefined for a URL that must be downloaded. */
let readLocal: ((url: string, signal: AbortSignal) => Promise<Content> | undefined) | undefined;

function unreadable(url: string, cause: unknown): AssetError {
  return new AssetError('invalid-source', `"${shown(url)}" could not be read: ${String(cause)}`, { url, cause });
}

/** Lets loads outside a browser read files from disk. All that this takes is in here, so that pages leave it out. */
export function setLocalFileReader(reader: LocalFileReader | undefined): void {
  const read = async (url: string, path: string, signal: AbortSignal): Promise<Content> => {
    const bytes = await reader!(path, signal).catch((cause: unknown) => Promise.reject(unreadable(url, cause)));
    if (bytes) return { bytes: new Uint8Array(bytes) };
    const where = reader!.folder && !url.startsWith('file:') ? ` in ${reader!.folder}` : '';
    throw new AssetError('not-found', `"${url}" was not found${where}. Check the path.`, { url });
  };
  readLocal = (url, signal) => {
    const path = reader && localUrl(url);
    return path === undefined ? undefined : read(url, path, signal);
  };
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

async function readContent({ url, blob }: AssetFile, settings: Settings, job: Job): Promise<Content> {
  if (blob && blob.size > MOST_BYTES) throw tooLarge(url);
  if (!blob && !/^data:/i.test(url)) return readLocal?.(url, job.signal) ?? download(url, settings, job);
  try {
    return { bytes: blob ? new Uint8Array(await readBlob(blob)) : decodeDataUrl(url) };
  } catch (cause) {
    throw unreadable(url, cause);
  }
}

/** Files that were asked for before they were needed, and how each read ended. */
const early = /* @__PURE__ */ new Map<string, Promise<Content>>();

/** Starts to read a file. Until the job ends, `readFile` joins that read or takes its outcome. */
export function readAhead(file: AssetFile, settings: Settings, job: Job): void {
  const key = keyOf(file);
  if (early.has(key)) return;
  const read = readFile(file, settings, { ...job, progress() {} });
  const keep = (): void => {
    if (job.signal.aborted) return;
    early.set(key, read);
    onAbort(job.signal, () => early.delete(key));
  };
  read.then(keep, keep);
}

/** A file's content. All who ask meanwhile get the same bytes, and must not change them. */
export async function readFile(file: AssetFile, settings: Settings, job: Job): Promise<Content> {
  const key = keyOf(file);
  const content = await (early.get(key) ?? reads.join(key, job, (shared) => readContent(file, settings, shared)));
  const { url } = file;
  if (!isHtml(content.bytes)) return content;
  const problem = `"${shown(url)}" is an HTML page, which many servers send for a missing file. Check the path.`;
  throw new AssetError('html-page', problem, { url });
}
