/** An entry knows its place, so that it can be taken out early. */
export interface HeapEntry {
  readonly due: number;
  /** Breaks ties. */
  readonly order: number;
  index: number;
}

function isBefore(a: HeapEntry, b: HeapEntry): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

/** A binary heap with the earliest entry on top. */
export class Heap<Entry extends HeapEntry> {
  readonly #entries: Entry[] = [];

  get top(): Entry | undefined {
    return this.#entries[0];
  }

  add(entry: Entry): void {
    this.#settle(entry, this.#entries.push(entry) - 1);
  }

  delete(entry: Entry): void {
    if (this.#entries[entry.index] !== entry) return;
    const last = this.#entries.pop()!;
    if (last !== entry) this.#settle(last, entry.index);
  }

  #settle(entry: Entry, start: number): void {
    const entries = this.#entries;
    let index = start;
    const swapWith = (other: Entry): void => {
      const free = other.index;
      entries[index] = other;
      other.index = index;
      index = free;
    };
    while (index > 0 && isBefore(entry, entries[(index - 1) >> 1]!)) swapWith(entries[(index - 1) >> 1]!);
    for (let left; (left = entries[index * 2 + 1]);) {
      const right = entries[index * 2 + 2];
      const child = right && isBefore(right, left) ? right : left;
      if (!isBefore(child, entry)) break;
      swapWith(child);
    }
    entries[index] = entry;
    entry.index = index;
  }
}
