/** What decides a child's place among its siblings. */
export interface Ordered {
  z: number;
  arrival: number;
  /** Set from a change of its z until the next draw. As in Cocos2d, it stays above any that are added meanwhile. */
  isRaised: boolean;
  /** Its index in its parent's list. */
  slot: number;
}

let lastArrival = 0;

/** An arrival that is later than all so far. */
export function nextArrival(): number {
  return ++lastArrival;
}

/** Sorts siblings from back to front. */
export function backToFront(a: Ordered, b: Ordered): number {
  return a.z - b.z || Number(a.isRaised) - Number(b.isRaised) || a.arrival - b.arrival;
}

/**
 * The children of one figure, in the order of z and then arrival. Adding, removing and reordering only note the change,
 * and the list is put in order once, when it is next read.
 */
export class ChildList<T extends Ordered> {
  size = 0;
  /** A removed child leaves a hole. */
  #entries: (T | undefined)[] = [];
  /** Whether `inOrder` has handed out the array, which then has to be copied before a change. */
  #isShared = false;
  #isSorted = true;
  #hasRaised = false;
  #highestZ = -Infinity;

  add(child: T): void {
    if (child.z < this.#highestZ || this.#hasRaised) this.#isSorted = false;
    else this.#highestZ = child.z;
    child.arrival = nextArrival();
    child.isRaised = false;
    child.slot = this.#own().push(child) - 1;
    this.size++;
  }

  remove(child: T): void {
    this.#own()[child.slot] = undefined;
    if (--this.size < this.#entries.length / 4) this.#tidy();
  }

  /** Puts a child on top of those with its z, which may have changed. */
  raise(child: T): void {
    child.arrival = nextArrival();
    child.isRaised = this.#hasRaised = true;
    this.#isSorted = false;
  }

  /** Gives the children this order, which must agree with their z. */
  arrange(children: readonly T[]): void {
    for (const child of children) {
      child.arrival = nextArrival();
      child.isRaised = false;
    }
    this.#isSorted = false;
  }

  /** Called for a draw, after which new children go on top again. */
  settle(): void {
    if (!this.#hasRaised) return;
    this.#hasRaised = false;
    for (const child of this.inOrder()) {
      if (child.isRaised) child.arrival = nextArrival();
      child.isRaised = false;
    }
  }

  /** From back to front. The array never changes, so it is safe to walk while children come and go. */
  inOrder(): readonly T[] {
    if (!this.#isSorted || this.size < this.#entries.length) this.#tidy();
    this.#isShared = true;
    return this.#entries as T[];
  }

  #own(): (T | undefined)[] {
    if (this.#isShared) this.#entries = this.#entries.slice();
    this.#isShared = false;
    return this.#entries;
  }

  #tidy(): void {
    const children = this.#entries.filter((child) => child !== undefined);
    if (!this.#isSorted) children.sort(backToFront);
    for (let slot = 0; slot < children.length; slot++) children[slot]!.slot = slot;
    this.#entries = children;
    this.#highestZ = children.at(-1)?.z ?? -Infinity;
    this.#isSorted = true;
    this.#isShared = false;
  }
}
