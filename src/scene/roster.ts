/** Something that is called once a frame while it is on a roster. */
export interface Ticking {
  /** Its place on its roster, or -1. */
  slot: number;
  /** Must not throw. */
  tick(dt: number): void;
}

/** Ticks its members in order. They may join and leave at any time; one that joins during a run waits for the next. */
export class Roster<T extends Ticking = Ticking> {
  #members: (T | undefined)[] = [];
  #holes = 0;
  #isSorted = true;
  #isRunning = false;
  readonly #compare: ((a: T, b: T) => number) | undefined;

  /** Without `compare`, the order is that of joining. */
  constructor(compare?: (a: T, b: T) => number) {
    this.#compare = compare;
  }

  get size(): number {
    return this.#members.length - this.#holes;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#members.filter((member) => member !== undefined).values();
  }

  add(member: T): void {
    if (member.slot >= 0) return;
    member.slot = this.#members.push(member) - 1;
    this.#isSorted = !this.#compare;
  }

  remove(member: T): void {
    if (member.slot < 0) return;
    this.#members[member.slot] = undefined;
    member.slot = -1;
    this.#holes++;
    // A paused director runs no roster, and the holes would pile up.
    if (!this.#isRunning && this.#holes > this.size) this.#closeHoles();
  }

  run(dt: number): void {
    if (!this.#isSorted) this.#sort();
    else if (this.#holes > 0) this.#closeHoles();
    const members = this.#members;
    this.#isRunning = true;
    for (let i = 0, count = members.length; i < count; i++) members[i]?.tick(dt);
    this.#isRunning = false;
  }

  #sort(): void {
    this.#members.sort(this.#compare as (a: T | undefined, b: T | undefined) => number);
    this.#isSorted = true;
    this.#closeHoles();
  }

  #closeHoles(): void {
    const members = this.#members;
    let count = 0;
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      if (member) members[(member.slot = count++)] = member;
    }
    members.length = count;
    this.#holes = 0;
  }
}
