import type { CCPoint } from '../geometry/point.js';
import type { CCNode } from '../scene/node.js';

/** What is being inspected. It keeps no node alive. */
export class Selection {
  /** The point of the window that was last picked. */
  point: CCPoint | undefined;
  readonly #onSelect: () => void;
  #node: WeakRef<CCNode> | undefined;

  constructor(onSelect: () => void) {
    this.#onSelect = onSelect;
  }

  /** The selected node, while it is on stage. One that comes back is selected again. */
  get node(): CCNode | undefined {
    const node = this.#node?.deref();
    return node?.isRunning() ? node : undefined;
  }

  /** Whether a node was selected and has left the stage. */
  get isLost(): boolean {
    return this.#node !== undefined && !this.node;
  }

  select(node: CCNode | undefined): void {
    this.#node = node && new WeakRef(node);
    this.#onSelect();
  }
}
