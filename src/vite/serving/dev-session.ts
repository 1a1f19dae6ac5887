import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ViteDevServer } from 'vite';
import type { ArtFolder } from '../art-folder.js';
import { type Bundle, describe } from '../source.js';
import { ServedFiles } from './served-files.js';
import { HOT_CODE, MODULE_ID, moduleCode, type Update, UPDATE_EVENT } from './virtual-module.js';

/** An editor saves in several steps, and Vite's watcher drops a change that comes within 50 ms of another. */
const QUIET_MS = 80;

/** Serves the art in a dev server or to Vitest, and keeps the open pages up to date. */
export class DevSession {
  readonly #art: ArtFolder;
  readonly #server: ViteDevServer;
  readonly #files: ServedFiles;
  /** Where the files are written for Vitest. */
  readonly #testFolder: string | undefined;
  /** What the pages have of each bundle, as JSON. */
  #sent: Map<string, string> | undefined;
  #showsError = false;
  /** A page failed to import the module, so it has no game to update. */
  #hasStoppedPage = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(art: ArtFolder, server: ViteDevServer) {
    const { base, plugins, server: options } = server.config;
    this.#art = art;
    this.#server = server;
    if (plugins.some(({ name }) => name.startsWith('vitest'))) {
      // The test driver reads a URL that starts with /@fs/ from the disk, and a browser gets it from the middleware.
      this.#testFolder = join(art.cacheFolder, 'files');
      this.#files = new ServedFiles(`/@fs${pathToFileURL(this.#testFolder).pathname}/`);
    } else {
      this.#files = new ServedFiles(`${base}@cocopix/`, options.origin);
      // The types are written, and the packing has begun, before any page asks.
      void this.#update();
    }
    server.middlewares.use(this.#files.middleware);
    server.watcher.add(art.path).on('all', (_event, path) => {
      if (!art.touch(path)) return;
      this.#invalidate();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.#update(), QUIET_MS).unref();
    });
  }

  /** The code of `virtual:cocopix`. */
  async load(): Promise<string> {
    try {
      const bundles = await this.#art.build();
      this.#publish(bundles);
      const code = moduleCode(bundles, (file) => JSON.stringify(this.#files.urlOf(file)));
      if (!this.#testFolder) return HOT_CODE + code;
      await this.#files.writeTo(this.#testFolder);
      return code;
    } catch (error) {
      this.#hasStoppedPage = true;
      throw error;
    }
  }

  #invalidate(): void {
    const { moduleGraph } = this.#server;
    const module = moduleGraph.getModuleById(MODULE_ID);
    if (module) moduleGraph.invalidateModule(module);
  }

  async #update(): Promise<void> {
    try {
      this.#publish(await this.#art.build());
    } catch (error) {
      const { message } = error as Error;
      this.#showsError = true;
      this.#server.config.logger.error(`[cocopix] ${message}`, { timestamp: true });
      // With no page open, Vite would keep the error for the next one, even if the file is mended by then.
      if (this.#server.ws.clients.size === 0) return;
      this.#server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'cocopix' } });
    }
  }

  #publish(bundles: readonly Bundle[]): void {
    this.#files.offer(bundles);
    const described = bundles.map((bundle) => describe(bundle, this.#files.urlOf));
    const now = new Map(described.map((each) => [each.bundle, JSON.stringify(each)]));
    const before = this.#sent ?? now;
    const data: Update = {
      changed: described.filter(({ bundle }) => before.get(bundle) !== now.get(bundle)),
      removed: [...before.keys()].filter((bundle) => !now.has(bundle)),
      isMended: this.#showsError,
    };
    if (this.#hasStoppedPage) this.#server.ws.send({ type: 'full-reload' });
    else if (data.isMended || data.changed.length + data.removed.length > 0) {
      this.#server.ws.send({ type: 'custom', event: UPDATE_EVENT, data });
    }
    this.#sent = now;
    this.#showsError = this.#hasStoppedPage = false;
  }
}
