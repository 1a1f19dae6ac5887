import type { InputPort } from './delegates.js';
import { LayoutQueue } from './layout-slot.js';
import { CCScheduler } from './scheduler.js';
import { SlotList, type Slotted } from './slot-list.js';
import { WatchQueue } from './watch.js';

export interface Described extends Slotted {
  readonly view: object;
}

/** What running nodes share with their director. */
export class Stage {
  /** Whether the picture has changed since the last draw. */
  isDirty = true;
  /** Goes up whenever a node is added, removed, reordered, shown or hidden. */
  treeVersion = 0;
  readonly scheduler = new CCScheduler();
  readonly layouts = new LayoutQueue();
  readonly watches = new WatchQueue();
  /** Lists of children that must be sorted before the next draw. */
  readonly unsorted = new Set<{ settle(): void }>();
  /** Nodes that take their size or place from the window. */
  readonly windowFollowers = new Set<{ $fitWindow(): void }>();
  /** Called each frame after layout, before the director decides whether to draw. They must not throw. */
  readonly beforeDraw = new Set<() => void>();
  /** The views of the nodes that have a name or describe themselves, so that no others need be looked at. */
  readonly described = new SlotList<Described>();
  readonly input: InputPort;

  constructor(input: InputPort) {
    this.input = input;
  }

  /** Brings the tree up to date for drawing. */
  prepare(): void {
    this.#layOut();
    if (this.beforeDraw.size > 0) {
      for (const callback of this.beforeDraw) callback();
      this.#layOut();
    }
    this.watches.endRound();
    this.sortChildren();
  }

  /** A layout may add nodes that watch a store, such as a list's rows, and they hear it before they are drawn. */
  #layOut(): void {
    this.watches.flush();
    do this.layouts.flush();
    while (this.watches.flush());
  }

  sortChildren(): void {
    if (this.unsorted.size === 0) return;
    for (const list of this.unsorted) list.settle();
    this.unsorted.clear();
  }
}
