import { CocopixError } from '../../diagnostics/errors.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCSize } from '../../geometry/rect.js';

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
  /** @internal Goes up with each change. */
  $revision = 0;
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
  $pointIn({ width, height }: CCSize): CCPoint {
    const anchor = this.#anchor;
    const x = anchor.endsWith('left') ? 0 : anchor.endsWith('right') ? 1 : 0.5;
    const y = anchor.startsWith('bottom') ? 0 : anchor.startsWith('top') ? 1 : 0.5;
    return { x: x * width + this.#offset.x, y: y * height + this.#offset.y };
  }
}

/** Stands for each container, so that a child that has been removed does not keep its old one alive. */
const tokens = /* @__PURE__ */ new WeakMap<object, symbol>();

function tokenOf(container: object): symbol {
  if (!tokens.has(container)) tokens.set(container, Symbol());
  return tokens.get(container)!;
}

const placements = /* @__PURE__ */ new WeakMap<object, Placement>();

/** Where an anchor last put a child. Whatever has moved the child since is kept when it is placed again. */
export class Placement {
  /** Whether the anchor is dropped when the child is added to another parent. */
  readonly isForOneParent: boolean;
  #container: symbol;
  #point: CCPoint | undefined;
  #revision = -1;

  constructor(child: object, container: object, isForOneParent: boolean) {
    placements.set(child, this);
    this.#container = tokenOf(container);
    this.isForOneParent = isForOneParent;
  }

  static of(child: object): Placement | undefined {
    return placements.get(child);
  }

  static forget(child: object): void {
    placements.delete(child);
  }

  isIn(container: object): boolean {
    return this.#container === tokens.get(container);
  }

  moveTo(container: object): void {
    this.#container = tokenOf(container);
  }

  /** The first time, and after the options have changed, the child goes exactly to its point. */
  place(child: Anchored, container: Anchored, options: AnchorLayoutOptions): void {
    const last = this.#revision === options.$revision ? this.#point : undefined;
    const point = (this.#point = options.$pointIn(container.getContentSize()));
    this.#revision = options.$revision;
    if (!last) child.setPosition(point.x, point.y);
    else if (point.x !== last.x || point.y !== last.y) {
      child.setPosition(point.x + (child.getPositionX() - last.x), point.y + (child.getPositionY() - last.y));
    }
  }
}

/** What an `AnchorLayout` needs of a node. */
export interface Anchored {
  getPositionX(): number;
  getPositionY(): number;
  setPosition(x: number, y: number): void;
  getContentSize(): CCSize;
  getChildren(): Anchored[];
  getLayoutOptions(): object | null;
}

/** Moves each anchored child of a container with its point. */
export function followAnchors(container: Anchored): void {
  for (const child of container.getChildren()) {
    const options = child.getLayoutOptions();
    if (!(options instanceof AnchorLayoutOptions)) continue;
    (Placement.of(child) ?? new Placement(child, container, false)).place(child, container, options);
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
    followAnchors(container);
  }
}
