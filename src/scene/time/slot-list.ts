/** A member of at most one `SlotList`. */
export interface Slotted {
  /** Its place in the list, or -1. */
  slot: number;
}

/**
 * An ordered set for members that come and go by the thousand. A `Set` would do, but in V8 the tables that it has
 * outgrown keep their members alive until a full collection, so that every minor one has to copy them.
 */
export class SlotList<T extends Slotted> {
  protected readonly members: (T | undefined)[] = [];
  /** While true, members keep their slots. */
  protected isWalked = false;
  #holes = 0;

  get size(): number {
    return this.members.length - this.#holes;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.members.filter((member) => member !== undefined).values();
  }

  add(member: T): void {
    if (member.slot < 0) member.slot = this.members.push(member) - 1;
  }

  remove(member: T): void {
    if (member.slot < 0) return;
    this.members[member.slot] = undefined;
    member.slot = -1;
    if (++this.#holes > this.size && !this.isWalked) this.renumber();
  }

  protected get hasHoles(): boolean {
    return this.#holes > 0;
  }

  /** Closes the holes, and tells each member its slot. */
  protected renumber(): void {
    const { members } = this;
    let count = 0;
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      if (member) members[(member.slot = count++)] = member;
    }
    members.length = count;
    this.#holes = 0;
  }
}
