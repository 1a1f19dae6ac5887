import type { LayoutSlot } from '../scene/layout/layout-slot.js';
import type { CCNode } from '../scene/node.js';

/** The containers that use one layout. They are held weakly, as a layout may be shared by rows that come and go. */
export class Containers {
  #slots: WeakRef<LayoutSlot<CCNode>>[] = [];
  #sweepAt = 16;

  add(slot: LayoutSlot<CCNode>): void {
    if (this.#slots.length >= this.#sweepAt) {
      this.#slots = this.#slots.filter((each) => each.deref());
      this.#sweepAt = this.#slots.length * 2 + 16;
    }
    this.#slots.push(new WeakRef(slot));
  }

  /** Has each laid out before the next draw, unless it has been given another layout since. */
  invalidate(): void {
    for (const each of this.#slots) {
      each.deref()?.invalidate();
    }
  }
}
