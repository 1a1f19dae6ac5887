/** Remembers the work of the last build of a bundle, so that saving one picture does not decode all the others again. */
export class Memo {
  readonly #values = new Map<string, unknown>();
  readonly #used = new Set<string>();

  /** The value that was made for this key, or else what `make` gives. */
  async get<T>(key: string, make: () => Promise<T>): Promise<T> {
    this.#used.add(key);
    if (!this.#values.has(key)) this.#values.set(key, await make());
    return this.#values.get(key) as T;
  }

  /** Forgets what nobody has asked for since the last sweep. */
  sweep(): void {
    for (const key of this.#values.keys()) if (!this.#used.has(key)) this.#values.delete(key);
    this.#used.clear();
  }
}
