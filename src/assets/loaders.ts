import type { Job } from './loading/job.js';
import type { Settings } from './loading/options.js';
import type { Request } from './loading/sources.js';

/** Loads a kind of file that an optional part of the library knows, such as sounds. */
export interface FileLoader {
  /** In lower case, without the dot. */
  readonly extensions: readonly string[];
  /**
   * Takes in a file. `bytes` is the loader's own copy, and `names` are those that it should be found by, the bare
   * name last. It keeps nothing if it throws or once `signal` has fired.
   */
  load(bytes: Uint8Array<ArrayBuffer>, names: readonly string[], signal: AbortSignal): void | Promise<void>;
  /** Hears that a file of these names is on its way. Returns what to call when its load has ended, in any way. */
  expect?(names: readonly string[]): () => void;
  /** Forgets the file of this name. Returns whether there was one. */
  unload?(name: string): boolean;
}

export const SOUND_EXTENSIONS: readonly string[] = [
  'mp3',
  'ogg',
  'oga',
  'opus',
  'wav',
  'm4a',
  'aac',
  'flac',
  'weba',
  'webm',
];

/** A loader as `loadAssets` sees it. */
export interface AddedLoader extends Pick<FileLoader, 'extensions' | 'unload'> {
  /** Reads a request's file and gives it to the loader. */
  take(request: Request, settings: Settings, job: Job): Promise<void>;
}

export const fileLoaders = /* @__PURE__ */ new Set<AddedLoader>();
