import { AnchorLayout } from '../scene/layout/anchor-layout.js';
import { badArgument } from '../scene/checks.js';
import { childrenOf, transformOf } from '../scene/kit.js';
import type { LayoutSlot } from '../scene/layout/layout-slot.js';
import { CCNode } from '../scene/node.js';
import { Containers } from './containers.js';

/** An `AnchorLayout` that also makes some children, such as a background and a menu, cover the container. */
export class CopySizeLayout extends AnchorLayout {
  readonly #containers = new Containers();
  readonly #targets = new WeakSet<CCNode>();

  /** Keeps `target` centred and as large as the container, whenever it is a child of it. */
  add(target: CCNode): this {
    if (!(target instanceof CCNode)) throw badArgument(this, 'a target', 'a CCNode', target);
    this.#targets.add(target);
    this.#containers.invalidate();
    return this;
  }

  /** Leaves `target` as it is from now on. */
  remove(target: CCNode): this {
    this.#targets.delete(target);
    return this;
  }

  override apply(container: CCNode): void {
    super.apply(container);
    const { width, height } = container.getContentSize();
    for (const child of childrenOf(container)) {
      if (!this.#targets.has(child)) continue;
      const { scaleX, scaleY } = transformOf(child);
      child.ignoreAnchorPointForPosition(false);
      child.setAnchorPoint(0.5, 0.5);
      child.setContentSize(width / Math.abs(scaleX || 1), height / Math.abs(scaleY || 1));
      child.setPosition(width / 2, height / 2);
    }
  }

  /** The name of its class, for messages. */
  override toString(): string {
    return this.constructor.name;
  }

  /** @internal */
  $attach(slot: LayoutSlot<CCNode>): void {
    this.#containers.add(slot);
  }
}
