import { SlotList, type Slotted } from './slot-list.js';

/** Something that is called once a frame while it is on a roster. */
export interface Ticking extends Slotted {
  /** Whether it can do without frames for now. */
  readonly isResting?: boolean;
  /** Must not throw. */
  tick(dt: number): void;
}

/** Ticks its members in order. They may join and leave at any time; one that joins during a run waits for the next. */
export class Roster<T extends Ticking = Ticking> extends SlotList<T> {
  #isSorted = true;
  readonly #wake: () => void;
  readonly #compare: ((a: T, b: T) => number) | undefined;

  /** `wake` is called before a member joins or leaves. Without `compare`, the order is that of joining. */
  constructor(wake: () => void, compare?: (a: T, b: T) => number) {
    super();
    this.#wake = wake;
    this.#compare = compare;
  }

  override add(member: T): void {
    this.#wake();
    if (member.slot < 0 && this.#compare) this.#isSorted = false;
    super.add(member);
  }

  override remove(member: T): void {
    this.#wake();
    super.remove(member);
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
