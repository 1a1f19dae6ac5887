import { childrenOf } from '../scene/kit.js';
import type { LayoutSlot } from '../scene/layout/layout-slot.js';
import type { CCNode } from '../scene/node.js';
import { Containers } from './containers.js';

/**
 * Positions the children of the nodes that it is given to with `setLayout`. To write your own, extend it and
 * implement `apply`. One layout can serve many containers.
 */
export abstract class Layout {
  readonly #containers = new Containers();
  #ignoresInvisible = true;

  /** The same as `new`, for any subclass. */
  static create<T extends Layout, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T {
    return new this(...args);
  }

  /** Positions the children of `container`. What it changes there does not make it run again. */
  abstract apply(container: CCNode): void;

  /** Whether hidden children take no room. */
  isIgnoreInvisibleChildren(): boolean {
    return this.#ignoresInvisible;
  }

  /** With false, hidden children keep their room. */
  ignoreInvisibleChildren(ignore: boolean): this {
    this.#ignoresInvisible = ignore;
    this.#containers.invalidate();
    return this;
  }

  /** The name of its class, for messages. */
  toString(): string {
    return this.constructor.name;
  }

  /** The children that take room, in order. */
  protected getNodesToPosition(container: CCNode): CCNode[] {
    return childrenOf(container).filter((child) => !this.#ignoresInvisible || child.isVisible());
  }

  /** Has the layout run again before the next draw. Call it when one of your settings changes. */
  protected invalidate(): void {
    this.#containers.invalidate();
  }

  /** @internal */
  $attach(slot: LayoutSlot<CCNode>): void {
    this.#containers.add(slot);
  }
}
