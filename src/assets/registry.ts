/** The rank of the default skin, below everything that users load. */
export const SKIN_RANK = 0;

export interface Entry<T> {
  readonly value: T;
  readonly rank: number;
  /** The loaded file that brought the value, if one did. */
  readonly owner: object | undefined;
  below: Entry<T> | undefined;
}

/** Values by name. The highest rank is found, and removing it uncovers the one below. */
export class Registry<T> {
  readonly #top = new Map<string, Entry<T>>();

  get size(): number {
    return this.#top.size;
  }

  get(name: string): Entry<T> | undefined {
    return this.#top.get(name);
  }

  /** Whether the skin has this name, covered or not. */
  inSkin(name: string): boolean {
    let entry = this.#top.get(name);
    while (entry?.below) entry = entry.below;
    return entry?.rank === SKIN_RANK;
  }

  names(): Iterable<string> {
    return this.#top.keys();
  }

  /** Every entry, covered ones included. */
  *entries(): Generator<Entry<T>> {
    for (const top of this.#top.values()) {
      for (let entry: Entry<T> | undefined = top; entry; entry = entry.below) yield entry;
    }
  }

  /** Replaces what the same owner had under this name. */
  add(name: string, value: T, rank: number, owner?: object): void {
    let below = this.#top.get(name);
    if (below) below = this.#filter(name, (entry) => entry.owner === owner);
    let above: Entry<T> | undefined;
    while (below && below.rank > rank) [above, below] = [below, below.below];
    const entry = { value, rank, owner, below };
    if (above) above.below = entry;
    else this.#top.set(name, entry);
  }

  /** Removes matching entries, under one name or all, and returns them. The skin's always stay. */
  remove(matches: (entry: Entry<T>) => boolean, name?: string): Entry<T>[] {
    const removed: Entry<T>[] = [];
    const take = (entry: Entry<T>): boolean => entry.rank !== SKIN_RANK && matches(entry) && removed.push(entry) > 0;
    for (const each of name === undefined ? this.#top.keys() : [name]) this.#filter(each, take);
    return removed;
  }

  clear(): void {
    this.#top.clear();
  }

  #filter(name: string, drop: (entry: Entry<T>) => boolean): Entry<T> | undefined {
    let top = this.#top.get(name);
    while (top && drop(top)) top = top.below;
    for (let kept = top; kept; kept = kept.below) {
      while (kept.below && drop(kept.below)) kept.below = kept.below.below;
    }
    if (top) this.#top.set(name, top);
    else this.#top.delete(name);
    return top;
  }
}
