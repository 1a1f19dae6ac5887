import { SlotList, type Slotted } from './slot-list.js';

/** Something that is called once a frame while it is on a roster. */
export interface Ticking extends Slotted {
  /** Must not throw. */
  tick(dt: number): void;
}

/** Ticks its members in order. They may join and leave at any time; one that joins during a run waits for the next. */
export class Roster<T extends Ticking = Ticking> extends SlotList<T> {
  #isSorted = true;
  readonly #compare: ((a: T, b: T) => number) | undefined;

  /** Without `compare`, the order is that of joining. */
  constructor(compare?: (a: T, b: T) => number) {
    super();
    this.#compare = compare;
  }

  override add(member: T): void {
    if (member.slot < 0 && this.#compare) this.#isSorted = false;
    super.add(member);
  }

  run(dt: number): void {
    const { members } = this;
    if (!this.#isSorted) members.sort(this.#compare as (a: T | undefined, b: T | undefined) => number);
    if (!this.#isSorted || this.hasHoles) this.renumber();
    this.#isSorted = this.isWalked = true;
    for (let i = 0, count = members.length; i < count; i++) members[i]?.tick(dt);
    this.isWalked = false;
  }
}
