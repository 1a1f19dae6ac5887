import type { Spritesheet, Texture } from 'pixi.js';
import { fileNameOf, pathOf } from '../names.js';

/** A file to read: from its URL, or from a Blob that goes by that name. */
export interface AssetFile {
  readonly url: string;
  readonly blob?: Blob;
  /** What PixiJS has already made of it. */
  readonly pixi?: Texture | Spritesheet;
  /** `LIKELY` or `GUESSED`, for a file that is looked for before another that can stand in for it. */
  readonly doubt?: number;
}

const blobIds = new WeakMap<object, number>();
let lastId = 0;

export function idOf(object: object): number {
  if (!blobIds.has(object)) blobIds.set(object, ++lastId);
  return blobIds.get(object)!;
}

/** Unlike `instanceof`, this also knows a file that was dropped on an iframe, which has classes of its own. */
export function isBlob(value: unknown): value is Blob {
  return typeof (value as Blob | undefined)?.size === 'number' && typeof (value as Blob).slice === 'function';
}

export function fileFrom(source: string | URL | Blob, name = 'blob'): AssetFile {
  if (!isBlob(source)) return { url: String(source) };
  const { webkitRelativePath, name: ownName } = source as Partial<File>;
  // As a URL, a name such as "#1 100%.png" would lose its end.
  return { url: (webkitRelativePath || ownName || name).replace(/[%?#]/g, encodeURIComponent), blob: source };
}

export function hasScheme(url: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(url);
}

/** Whether a URL holds its content or a handle to it, and so has no name and no neighbours. */
export function isOpaque(url: string): boolean {
  return /^(?:data|blob):/i.test(url);
}

/** A URL short enough for a message. */
export function shown(url: string): string {
  return isOpaque(url) && url.length > 80 ? `${url.slice(0, 40)}...` : url;
}

/** Resolves a URL against another, which may itself be relative. */
export function resolveUrl(url: string, base: string): string {
  if (hasScheme(url)) return url;
  try {
    return new URL(url, base).href;
  } catch {
    // The base is relative. Safari 16 has no `URL.canParse` with which to ask first.
    const path = pathOf(base);
    return url.startsWith('/') ? url : path.slice(0, path.length - fileNameOf(path).length) + url;
  }
}

/** Relative URLs stay so where there is no page. */
export function absoluteUrl(url: string): string {
  return resolveUrl(url, globalThis.document?.baseURI ?? globalThis.location?.href ?? '');
}

/** The same for two files only if they are the same file. */
export function keyOf(file: AssetFile): string {
  const object = file.blob ?? file.pixi;
  return object ? `#${idOf(object)}` : absoluteUrl(file.url);
}

/** Decoded here, since a content security policy may forbid fetching a data URL. */
export function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const comma = url.indexOf(',');
  const body = url.slice(comma + 1);
  const bytesAsText = /; *base64 *$/i.test(url.slice(0, comma))
    ? atob(decodeURIComponent(pathOf(body)))
    : body.replace(/%([\da-f]{2})|[\u0080-\uffff]+/gi, (text, hex?: string) =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : String.fromCharCode(...new TextEncoder().encode(text)),
      );
  const bytes = new Uint8Array(bytesAsText.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = bytesAsText.charCodeAt(index);
  return bytes;
}
