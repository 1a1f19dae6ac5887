import { CocopixError } from '../diagnostics/errors.js';
import type { CCPoint } from '../geometry/point.js';
import type { SpatialNode } from './spatial-node.js';

/** The nine points of a container's box. */
export const Anchor = {
  TopLeft: 'top-left',
  Top: 'top',
  TopRight: 'top-right',
  Left: 'left',
  Center: 'center',
  Right: 'right',
  BottomLeft: 'bottom-left',
  Bottom: 'bottom',
  BottomRight: 'bottom-right',
} as const;

/** One of the nine points of a container's box: `Anchor.TopLeft`, or just `'top-left'`. */
export type Anchor = (typeof Anchor)[keyof typeof Anchor];

/** Where an `AnchorLayout` puts one child. */
export class AnchorLayoutOptions {
  #anchor: Anchor = 'center';
  #offset: CCPoint = { x: 0, y: 0 };
  #onChange: (() => void) | undefined;

  constructor(anchor: Anchor = 'center', offset?: CCPoint) {
    this.setAnchor(anchor);
    if (offset) this.setOffset(offset);
  }

  /** The same as the constructor. */
  static create(anchor?: Anchor, offset?: CCPoint): AnchorLayoutOptions {
    return new AnchorLayoutOptions(anchor, offset);
  }

  /** The point of the container. */
  getAnchor(): Anchor {
    return this.#anchor;
  }

  /** Sets the point of the container. */
  setAnchor(anchor: Anchor): this {
    const known = Object.values(Anchor);
    if (!known.includes(anchor)) {
      throw new CocopixError('invalid-argument', `An anchor is one of ${known.join(', ')}; not "${anchor}".`);
    }
    this.#anchor = anchor;
    this.#onChange?.();
    return this;
  }

  /** How far from that point the child goes. */
  getOffset(): CCPoint {
    return { ...this.#offset };
  }

  /** Sets how far from that point the child goes. */
  setOffset(offset: CCPoint): this {
    if (!Number.isFinite(offset?.x) || !Number.isFinite(offset.y)) {
      throw new CocopixError('invalid-argument', `An offset needs a finite x and y, not ${JSON.stringify(offset)}.`);
    }
    this.#offset = { x: offset.x, y: offset.y };
    this.#onChange?.();
    return this;
  }

  /** @internal */
  $attach(onChange: () => void): void {
    this.#onChange = onChange;
  }

  /** @internal */
  $place(child: SpatialNode, container: SpatialNode): void {
    const anchor = this.#anchor;
    const x = anchor.endsWith('left') ? 0 : anchor.endsWith('right') ? 1 : 0.5;
    const y = anchor.startsWith('bottom') ? 0 : anchor.startsWith('top') ? 1 : 0.5;
    const { width, height } = container.getContentSize();
    child.setPosition(x * width + this.#offset.x, y * height + this.#offset.y);
  }
}

/** What an `AnchorLayout` needs of a node. */
interface Anchored extends SpatialNode {
  getChildren(): Anchored[];
  getLayoutOptions(): object | null;
}

/** Keeps each child that has `AnchorLayoutOptions` at its point of the container. `addChildAtPosition` sets one up. */
export class AnchorLayout {
  /** The same as the constructor. */
  static create<T extends AnchorLayout>(this: new () => T): T {
    return new this();
  }

  /** Positions the children of `container`. */
  apply(container: Anchored): void {
    for (const child of container.getChildren()) {
      const options = child.getLayoutOptions();
      if (options instanceof AnchorLayoutOptions) options.$place(child, container);
    }
  }
}
