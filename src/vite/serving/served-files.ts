import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Connect } from 'vite';
import { extensionOf, pathOf, withSuffix } from '../../assets/names.js';
import { writeWhole } from '../disk-cache.js';
import { type Bundle, describe, type OutputFile } from '../source.js';

/** A page may still be loading the files of the builds just before the latest. */
const BUILDS_KEPT = 3;
/** Another run of the tests, with other options, may be reading files that this one has no use for. */
const KEPT_ON_DISK_MS = 60 * 60 * 1000;
const TYPES: Readonly<Record<string, string>> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  webp: 'image/webp',
  svg: 'image/svg+xml',
  json: 'application/json',
};

const hashedName = ({ name, hash }: OutputFile): string => withSuffix(name, `-${hash}`);

/** The files of the bundles, as the dev server offers them. */
export class ServedFiles {
  readonly #prefix: string;
  readonly #origin: string;
  #builds: { bundles: readonly Bundle[]; files: Map<string, OutputFile> }[] = [];

  /** `prefix` is the path that the URLs start with. */
  constructor(prefix: string, origin = '') {
    this.#prefix = prefix;
    this.#origin = origin;
  }

  /** The URL of a file. It changes whenever the content does. */
  readonly urlOf = (file: OutputFile): string => this.#origin + this.#prefix + hashedName(file);

  /** Starts to serve the files of a build. */
  offer(bundles: readonly Bundle[]): void {
    const latest = this.#builds[0]?.bundles;
    if (latest?.length === bundles.length && bundles.every((bundle, index) => bundle === latest[index])) return;
    const files = new Map<string, OutputFile>();
    const note = (file: OutputFile): string => (files.set(hashedName(file), file), '');
    for (const bundle of bundles) describe(bundle, note);
    this.#builds = [{ bundles, files }, ...this.#builds].slice(0, BUILDS_KEPT);
  }

  /** Writes the latest files into a folder, for tests that run without a server. */
  async writeTo(folder: string): Promise<void> {
    const { files } = this.#builds[0]!;
    const present = new Set(existsSync(folder) ? readdirSync(folder) : []);
    for (const [name, { bytes }] of files) if (!present.delete(name)) await writeWhole(join(folder, name), bytes);
    for (const name of present) {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      if (stats && Date.now() - stats.mtimeMs > KEPT_ON_DISK_MS) rmSync(join(folder, name), { force: true });
    }
  }

  /** Answers the requests for the files. */
  readonly middleware: Connect.NextHandleFunction = (request, response, next) => {
    const path = pathOf(request.originalUrl ?? request.url ?? '');
    if (!path.startsWith(this.#prefix)) return next();
    const name = path.slice(this.#prefix.length);
    const file = this.#builds.find(({ files }) => files.has(name))?.files.get(name);
    if (!file) return void response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': TYPES[extensionOf(name)] ?? 'application/octet-stream',
      'content-length': file.bytes.length,
      'cache-control': 'max-age=31536000, immutable',
    });
    response.end(file.bytes);
  };
}
