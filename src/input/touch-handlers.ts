import type { StandardTouchDelegate, TargetedTouchDelegate } from '../scene/stage/delegates.js';
import type { NodeBody } from '../scene/node.js';
import { SlotList, type Slotted } from '../scene/time/slot-list.js';
import { frontToBack, viewOf } from './draw-order.js';
import type { Reach } from './reach.js';

/** One registered delegate. */
export interface TouchHandler extends Slotted {
  readonly delegate: TargetedTouchDelegate & StandardTouchDelegate;
  readonly view: NodeBody | undefined;
  readonly isTargeted: boolean;
  readonly sequence: number;
  priority: number;
  swallows: boolean;
  isRemoved: boolean;
}

function compare(a: TouchHandler, b: TouchHandler): number {
  if (a.isTargeted !== b.isTargeted) return a.isTargeted ? -1 : 1;
  if (a.priority !== b.priority) return a.priority - b.priority;
  if (a.view && b.view) return frontToBack(a.view, b.view);
  return a.view ? 1 : b.view ? -1 : b.sequence - a.sequence;
}

/** The registered touch delegates, and the order in which they are asked. */
export class TouchHandlers {
  readonly #byDelegate = new WeakMap<object, TouchHandler>();
  readonly #all = new SlotList<TouchHandler>();
  readonly #reach: Reach;
  #ordered: readonly TouchHandler[] | undefined;
  #orderedAt = -1;
  #lastSequence = 0;

  constructor(reach: Reach) {
    this.#reach = reach;
  }

  get(delegate: unknown): TouchHandler | undefined {
    return this.#byDelegate.get(delegate as object);
  }

  all(): Iterable<TouchHandler> {
    return this.#all;
  }

  /** Adds a delegate, or changes its settings. */
  set(delegate: object, isTargeted: boolean, priority: number, swallows: boolean): void {
    const known = this.get(delegate);
    if (known) Object.assign(known, { priority, swallows });
    else {
      const handler = {
        slot: -1,
        delegate: delegate as TouchHandler['delegate'],
        view: viewOf(delegate),
        isTargeted,
        sequence: ++this.#lastSequence,
        priority,
        swallows,
        isRemoved: false,
      };
      this.#byDelegate.set(delegate, handler);
      this.#all.add(handler);
    }
    this.#ordered = undefined;
  }

  delete(handler: TouchHandler): void {
    handler.isRemoved = true;
    this.#byDelegate.delete(handler.delegate);
    this.#all.remove(handler);
    this.#ordered = undefined;
  }

  /** Those within reach: targeted first, then by priority, then what is drawn on top. The array never changes. */
  inOrder(): readonly TouchHandler[] {
    const { version } = this.#reach;
    if (this.#ordered && this.#orderedAt === version) return this.#ordered;
    this.#orderedAt = version;
    return (this.#ordered = [...this.all()].filter(({ view }) => this.#reach.includes(view)).sort(compare));
  }
}
