/** Where each row of a list starts. The sums are worked out only as far as they are asked for. */
export class RowHeights {
  #heights: number[] = [];
  readonly #tops = [0];
  /** The last entry of `#tops` that is right. */
  #known = 0;
  #total = 0;

  get total(): number {
    return this.#total;
  }

  heightOf(index: number): number {
    return this.#heights[index]!;
  }

  /** `index` may be the number of rows. */
  topOf(index: number): number {
    while (this.#known < index) this.#extend();
    return this.#tops[index]!;
  }

  /** The row that holds an offset, or the nearest. */
  indexAt(offset: number): number {
    const last = this.#heights.length - 1;
    while (this.#known < last && this.#tops[this.#known]! <= offset) this.#extend();
    let [low, high] = [0, Math.min(this.#known, last)];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#tops[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Returns by how much it grew. */
  set(index: number, height: number): number {
    const growth = height - this.#heights[index]!;
    if (growth === 0) return 0;
    this.#heights[index] = height;
    this.#total += growth;
    this.#known = Math.min(this.#known, index);
    return growth;
  }

  splice(index: number, removed: number, added: readonly number[]): void {
    if (removed === this.#heights.length) this.#total = 0;
    else for (let i = index; i < index + removed; i++) this.#total -= this.#heights[i]!;
    for (const height of added) this.#total += height;
    this.#heights = spliced(this.#heights, index, removed, added);
    this.#known = Math.min(this.#known, index);
  }

  #extend(): void {
    this.#tops[this.#known + 1] = this.#tops[this.#known]! + this.#heights[this.#known]!;
    this.#known++;
  }
}

/** `splice` for any number of entries: too many for a call's arguments give a new array. */
export function spliced<T>(list: T[], index: number, removed: number, added: readonly T[]): T[] {
  if (added.length > 1000) return list.slice(0, index).concat(added, list.slice(index + removed));
  list.splice(index, removed, ...added);
  return list;
}
