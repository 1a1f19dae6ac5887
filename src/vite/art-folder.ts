import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { CocopixError } from '../diagnostics/errors.js';
import { buildBundle } from './build-bundle.js';
import { writeDeclarations } from './declarations.js';
import { DiskCache } from './disk-cache.js';
import { hashOf } from './hash.js';
import { Memo } from './memo.js';
import type { CocopixOptions } from './options.js';
import { Overrides } from './overrides.js';
import { listFolder, scanBundle } from './scan.js';
import type { Bundle } from './source.js';

/** The art of a project, and the bundles that were last built from it. */
export class ArtFolder {
  readonly path: string;
  /** A folder in Vite's cache that belongs to this art. */
  readonly cacheFolder: string;
  readonly #shown: string;
  readonly #types: string | false;
  readonly #overrides: Overrides;
  readonly #cache: DiskCache;
  readonly #logger: ResolvedConfig['logger'];
  /** These two go by the folder's name on disk. */
  readonly #built = new Map<string, Bundle>();
  readonly #memos = new Map<string, Memo>();
  readonly #stale = new Set<string>();
  #latest: Promise<unknown> = Promise.resolve();

  constructor(options: CocopixOptions, { root, cacheDir, logger }: ResolvedConfig) {
    const at = (path: string): string => resolve(root, path.replaceAll('\\', '/'));
    const { art = 'art', types = `${existsSync(at('src')) ? 'src/' : ''}virtual-cocopix.d.ts` } = options;
    this.path = at(art);
    this.#shown = relative(root, this.path).replaceAll(sep, '/') || '.';
    this.#types = types && at(types);
    this.#overrides = new Overrides(options);
    this.cacheFolder = join(cacheDir, 'cocopix', hashOf(this.#shown));
    this.#cache = new DiskCache(this.cacheFolder);
    this.#logger = logger;
  }

  /** Notes that a file or folder has changed. Returns whether it is part of the art. */
  touch(path: string): boolean {
    const inside = relative(this.path, path);
    const folder = inside.split(sep)[0]!;
    if (folder === '..' || isAbsolute(inside)) return false;
    this.#stale.add(folder);
    return true;
  }

  /** Makes the next build look at every file again. */
  touchAll(): void {
    for (const folder of this.#built.keys()) this.#stale.add(folder);
  }

  /** The bundles as the files are now. One that has not been touched is the same object as before. */
  build(): Promise<Bundle[]> {
    const next = this.#latest.then(() => this.#build());
    this.#latest = next.catch(() => {});
    return next;
  }

  async #build(): Promise<Bundle[]> {
    if (!statSync(this.path, { throwIfNoEntry: false })?.isDirectory()) {
      const remedy = 'Make it, with a folder inside for each bundle, or change the option "art".';
      throw new CocopixError('invalid-option', `There is no folder "${this.#shown}" in Vite's root. ${remedy}`);
    }
    const warn = (message: string): void => this.#logger.warnOnce(`[cocopix] ${message}`);
    const { folders, files } = listFolder(this.path);
    for (const file of files) warn(`"${this.#shown}/${file}" is left out. Move it into the folder of a bundle.`);
    for (const folder of this.#stale) this.#built.delete(folder);
    this.#stale.clear();
    for (const folder of this.#memos.keys()) if (!folders.includes(folder)) this.#memos.delete(folder);

    for (const folder of folders.filter((each) => !this.#built.has(each))) {
      const name = folder.normalize();
      const memo = this.#memos.get(folder) ?? new Memo();
      this.#memos.set(folder, memo);
      const art = scanBundle(name, join(this.path, folder), `${this.#shown}/${name}`, this.#overrides);
      this.#built.set(folder, await buildBundle(name, art, { cache: this.#cache, memo, warn }));
    }
    for (const pattern of this.#overrides.unused()) {
      warn(`overrides[${JSON.stringify(pattern)}] matches no file. A pattern starts with the name of a bundle.`);
    }
    const bundles = folders.map((folder) => this.#built.get(folder)!);
    if (this.#types) writeDeclarations(this.#types, bundles);
    return bundles;
  }
}
