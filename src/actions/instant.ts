import { guard } from '../diagnostics/report.js';
import type { CCPoint } from '../geometry/point.js';
import { checkCallback } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInstant } from './action.js';
import { checkMethods, checkPoint } from './checks.js';
import { type Coordinates, toPoint } from './move.js';

type Flippable = CCNode & Record<'setFlipX' | 'setFlipY', (flip: boolean) => void>;

/** Calls a function. The sequence goes on at once, also if the function is `async` or throws. */
export class CCCallFunc extends CCActionInstant {
  readonly #callback: () => unknown;

  constructor(callback: () => unknown) {
    super();
    this.#callback = checkCallback(this, 'the callback', callback);
  }

  update(_t: number): void {
    guard(this.#callback);
  }

  override clone(): CCCallFunc {
    return this.$tagged(new CCCallFunc(this.#callback));
  }
}

/** Calls a function with the node. The sequence goes on at once, also if the function is `async` or throws. */
export class CCCallFuncN extends CCActionInstant {
  readonly #callback: (node: CCNode) => unknown;

  constructor(callback: (node: CCNode) => unknown) {
    super();
    this.#callback = checkCallback(this, 'the callback', callback);
  }

  update(_t: number): void {
    const callback = this.#callback;
    guard(() => callback(this.target));
  }

  override clone(): CCCallFuncN {
    return this.$tagged(new CCCallFuncN(this.#callback));
  }
}

/** Calls a function with the node and a value. A closure in a `CCCallFuncN` does the same. */
export class CCCallFuncND<T> extends CCCallFuncN {
  constructor(callback: (node: CCNode, data: T) => unknown, data: T) {
    super((node) => callback(node, data));
    checkCallback(this, 'the callback', callback);
  }
}

/** Calls a function with a value. A closure in a `CCCallFunc` does the same. */
export class CCCallFuncO<T> extends CCCallFunc {
  constructor(callback: (object: T) => unknown, object: T) {
    super(() => callback(object));
    checkCallback(this, 'the callback', callback);
  }
}

/** Removes the node from its parent. With `cleanup`, that stops its actions, so put this one last. */
export class CCRemoveSelf extends CCActionInstant {
  readonly #cleanup: boolean;

  constructor(cleanup = true) {
    super();
    this.#cleanup = cleanup;
  }

  update(_t: number): void {
    this.target.removeFromParentAndCleanup(this.#cleanup);
  }

  override clone(): CCRemoveSelf {
    return this.$tagged(new CCRemoveSelf(this.#cleanup));
  }
}

/** Makes the node visible. */
export class CCShow extends CCActionInstant {
  update(_t: number): void {
    this.target.setVisible(true);
  }

  override clone(): CCShow {
    return this.$tagged(new CCShow());
  }

  override reverse(): CCHide {
    return new CCHide();
  }
}

/** Hides the node. */
export class CCHide extends CCActionInstant {
  update(_t: number): void {
    this.target.setVisible(false);
  }

  override clone(): CCHide {
    return this.$tagged(new CCHide());
  }

  override reverse(): CCShow {
    return new CCShow();
  }
}

/** Hides a visible node, and shows a hidden one. */
export class CCToggleVisibility extends CCActionInstant {
  update(_t: number): void {
    this.target.setVisible(!this.target.isVisible());
  }

  override clone(): CCToggleVisibility {
    return this.$tagged(new CCToggleVisibility());
  }
}

/** Puts the node at a position, given as a point or as x and y. */
export class CCPlace extends CCActionInstant {
  readonly #position: CCPoint;

  constructor(...position: Coordinates) {
    super();
    this.#position = checkPoint(this, 'the position', toPoint(position));
  }

  update(_t: number): void {
    this.target.setPosition(this.#position.x, this.#position.y);
  }

  override clone(): CCPlace {
    return this.$tagged(new CCPlace(this.#position));
  }
}

/** Sets whether a sprite is mirrored left to right. */
export class CCFlipX extends CCActionInstant {
  readonly #flip: boolean;

  constructor(flip: boolean) {
    super();
    this.#flip = flip;
  }

  update(_t: number): void {
    (this.target as Flippable).setFlipX(this.#flip);
  }

  override clone(): CCFlipX {
    return this.$tagged(new CCFlipX(this.#flip));
  }

  override reverse(): CCFlipX {
    return new CCFlipX(!this.#flip);
  }

  /** @internal */
  override $checkTarget(target: CCNode): void {
    checkMethods(this, target, 'setFlipX');
  }
}

/** Sets whether a sprite is mirrored top to bottom. */
export class CCFlipY extends CCActionInstant {
  readonly #flip: boolean;

  constructor(flip: boolean) {
    super();
    this.#flip = flip;
  }

  update(_t: number): void {
    (this.target as Flippable).setFlipY(this.#flip);
  }

  override clone(): CCFlipY {
    return this.$tagged(new CCFlipY(this.#flip));
  }

  override reverse(): CCFlipY {
    return new CCFlipY(!this.#flip);
  }

  /** @internal */
  override $checkTarget(target: CCNode): void {
    checkMethods(this, target, 'setFlipY');
  }
}
