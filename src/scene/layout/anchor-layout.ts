import { CocopixError } from '../../diagnostics/errors.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCRect, CCSize } from '../../geometry/rect.js';
import { isMirrored } from '../../text/direction.js';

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

/**
 * An anchor, or a point on the side at which the director's direction starts or ends a line. At such a point, a child
 * that is placed for `'ltr'` lies as its mirror image does under `'rtl'`, with its offset and its anchor point.
 */
export type LogicalAnchor = Anchor | 'top-start' | 'start' | 'bottom-start' | 'top-end' | 'end' | 'bottom-end';

function sided(anchor: LogicalAnchor, isTurned: boolean): Anchor {
  return String(anchor).replace(/(start|end)$/, (side) => ((side === 'end') === isTurned ? 'left' : 'right')) as Anchor;
}

/** Where an `AnchorLayout` puts one child. */
export class AnchorLayoutOptions {
  /** @internal Goes up with each change. */
  $revision = 0;
  #anchor: LogicalAnchor = 'center';
  #offset: CCPoint = { x: 0, y: 0 };
  #onChange: (() => void) | undefined;

  constructor(anchor: LogicalAnchor = 'center', offset?: CCPoint) {
    this.setAnchor(anchor);
    if (offset) this.setOffset(offset);
  }

  /** The same as the constructor. */
  static create(anchor?: LogicalAnchor, offset?: CCPoint): AnchorLayoutOptions {
    return new AnchorLayoutOptions(anchor, offset);
  }

  /** The point of the container. For one such as `'start'` it is the point that this means at present. */
  getAnchor(): Anchor {
    return sided(this.#anchor, isMirrored());
  }

  /** Sets the point of the container. */
  setAnchor(anchor: LogicalAnchor): this {
    const known = Object.values(Anchor);
    if (!known.includes(sided(anchor, false))) {
      const choices = `${known.join(', ')}, or the same with start or end for a side`;
      throw new CocopixError('invalid-argument', `An anchor is one of ${choices}; not "${anchor}".`);
    }
    this.#anchor = anchor;
    this.$revision++;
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
    this.$revision++;
    this.#onChange?.();
    return this;
  }

  /** @internal */
  $attach(onChange: () => void): void {
    this.#onChange = onChange;
  }

  /** @internal Where a child goes in a container of this size. */
  $pointIn({ width, height }: CCSize, child: Anchored): CCPoint {
    const anchor = sided(this.#anchor, false);
    const x = anchor.endsWith('left') ? 0 : anchor.endsWith('right') ? 1 : 0.5;
    const y = anchor.startsWith('bottom') ? 0 : anchor.startsWith('top') ? 1 : 0.5;
    const point = { x: x * width + this.#offset.x, y: y * height + this.#offset.y };
    if (anchor === this.#anchor || !isMirrored()) return point;
    // It is the child's box that is mirrored, and its position need not be in the middle of that.
    const box = child.boundingBox();
    const offCentre = Math.round((child.getPositionX() - box.x - box.width / 2) * 1e6) / 1e6;
    return { x: width - point.x + 2 * offCentre, y: point.y };
  }
}

/** What anchoring needs of a node's body. */
export interface AnchoredBody {
  readonly node: object;
  children(): readonly AnchoredBody[];
  ensureArrangement(): { readonly id: number; placement: Placement | undefined };
}

/** Where an anchor last put a child. Whatever has moved the child since is kept when it is placed again. */
export class Placement {
  /** Whether the anchor is dropped when the child is added to another parent. */
  readonly isForOneParent: boolean;
  /** The ID of the container's arrangement, so that a child that has been removed does not keep its old one alive. */
  containerID: number;
  #point: CCPoint | undefined;
  #revision = -1;

  constructor(container: AnchoredBody, isForOneParent: boolean) {
    this.containerID = container.ensureArrangement().id;
    this.isForOneParent = isForOneParent;
  }

  /** The first time, and after the options have changed, the child goes exactly to its point. */
  place(child: Anchored, container: Anchored, options: AnchorLayoutOptions): void {
    const last = this.#revision === options.$revision ? this.#point : undefined;
    const point = (this.#point = options.$pointIn(container.getContentSize(), child));
    this.#revision = options.$revision;
    if (!last) child.setPosition(point.x, point.y);
    else if (point.x !== last.x || point.y !== last.y) {
      child.setPosition(point.x + (child.getPositionX() - last.x), point.y + (child.getPositionY() - last.y));
    }
  }
}

/** What an `AnchorLayout` needs of a node. */
export interface Anchored {
  /** @internal */
  readonly $body: AnchoredBody;
  getPositionX(): number;
  getPositionY(): number;
  setPosition(x: number, y: number): void;
  getContentSize(): CCSize;
  /** @internal */
  boundingBox(): CCRect;
  getLayoutOptions(): object | null;
}

/** Moves each anchored child of a container with its point. */
export function followAnchors(container: AnchoredBody): void {
  for (const body of container.children()) {
    const child = body.node as Anchored;
    const options = child.getLayoutOptions();
    if (!(options instanceof AnchorLayoutOptions)) continue;
    const placement = (body.ensureArrangement().placement ??= new Placement(container, false));
    placement.place(child, container.node as Anchored, options);
  }
}

/**
 * Puts each child that has `AnchorLayoutOptions` at its point of the container, and moves it with that point when the
 * container is resized. `addChildAtPosition` sets one up.
 */
export class AnchorLayout {
  /** The same as the constructor. */
  static create<T extends AnchorLayout>(this: new () => T): T {
    return new this();
  }

  /** Positions the children of `container`. */
  apply(container: Anchored): void {
    followAnchors(container.$body);
  }
}
