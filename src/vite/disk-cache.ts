import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { hashOf } from './hash.js';
import { loadSharp } from './peers.js';

/** Writes a file so that another process never reads half of it. */
export async function writeWhole(path: string, content: Uint8Array): Promise<void> {
  const temporary = `${path}.${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(temporary, content);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Keeps the results of image work between runs. Each slot holds only its latest result, so editing does not fill the disk. */
export class DiskCache {
  readonly #folder: string;
  readonly #version = (createRequire(import.meta.url)('../../package.json') as { version: string }).version;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** What is in the slot if it was made from the same inputs, and otherwise what `make` gives. */
  async get<T>(slot: string, inputs: unknown, make: () => Promise<T>): Promise<T> {
    const path = join(this.#folder, hashOf(slot));
    const key = hashOf([this.#version, (await loadSharp()).versions, inputs]);
    // A cache that is damaged or cannot be written only costs time.
    const stored = await readFile(path)
      .then((bytes) => deserialize(bytes) as { key: string; value: T })
      .catch(() => undefined);
    if (stored?.key === key) return stored.value;
    const value = await make();
    await writeWhole(path, serialize({ key, value })).catch(() => {});
    return value;
  }
}
