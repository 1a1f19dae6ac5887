import type { Container } from 'pixi.js';

/** One entry of a draw list. */
export interface Drawn {
  readonly outer: Container;
  z: number;
  arrival: number;
  /** Its index in the list. It is its place in the drawing order only while the list is sorted. */
  slot: number;
}

/** Added to the arrival of a reordered entry until the next draw. As in Cocos2d, it stays above any added before then. */
const RAISED = 2 ** 48;

let lastArrival = 0;

/** An arrival after all so far. */
export function nextArrival(): number {
  return ++lastArrival;
}

function compare(a: Drawn, b: Drawn): number {
  return a.z - b.z || a.arrival - b.arrival;
}

/**
 * The children of one PixiJS container, in the order of z and then arrival.
 * Adding, removing and reordering take constant time: they leave the list unsorted, for one sort before it is read.
 */
export class DrawList {
  isSorted = true;
  /** Entry for entry the same as the container's children. */
  readonly entries: Drawn[] = [];
  readonly #container: Container;
  #hasRaised = false;

  constructor(container: Container) {
    this.#container = container;
  }

  add(entry: Drawn): void {
    const last = this.entries[this.entries.length - 1];
    if (last && compare(last, entry) > 0) this.isSorted = false;
    entry.slot = this.entries.push(entry) - 1;
    this.#container.addChild(entry.outer);
  }

  /** The last entry fills the gap, as closing it would take time in proportion to the list. */
  remove(entry: Drawn): void {
    const { children } = this.#container;
    const last = this.entries.pop()!;
    const end = this.entries.length;
    if (last !== entry) {
      this.entries[(last.slot = entry.slot)] = last;
      children[entry.slot] = last.outer;
      children[end] = entry.outer;
      this.isSorted = false;
    }
    this.#container.removeChildren(end, end + 1);
  }

  /** Puts an entry on top of those with its z. */
  raise(entry: Drawn): void {
    entry.arrival = RAISED + nextArrival();
    this.isSorted = false;
    this.#hasRaised = true;
  }

  /** Sorts for a draw, after which new entries go on top again. */
  settle(): void {
    this.sort();
    if (this.#hasRaised) for (const entry of this.entries) if (entry.arrival > RAISED) entry.arrival = nextArrival();
    this.#hasRaised = false;
  }

  sort(): void {
    if (this.isSorted) return;
    this.isSorted = true;
    const { children } = this.#container;
    this.entries.sort(compare).forEach((entry, slot) => (children[(entry.slot = slot)] = entry.outer));
    // Adding the last child again changes nothing, but tells PixiJS that the order is new.
    const last = this.entries.at(-1);
    if (last) this.#container.addChild(last.outer);
  }
}
