import { checkFinite } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { lerp } from './lerp.js';

/** Skews a node to two angles in degrees. */
export class CCSkewTo extends CCActionInterval {
  readonly #x: number;
  readonly #y: number;
  #fromX = 0;
  #fromY = 0;

  constructor(duration: number, skewX: number, skewY: number) {
    super(duration);
    this.#x = checkFinite(this, 'the skew', skewX);
    this.#y = checkFinite(this, 'the skew', skewY);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#fromX = target.getSkewX();
    this.#fromY = target.getSkewY();
  }

  update(t: number): void {
    this.target.setSkewX(lerp(this.#fromX, this.#x, t));
    this.target.setSkewY(lerp(this.#fromY, this.#y, t));
  }

  override clone(): CCSkewTo {
    return this.$tagged(new CCSkewTo(this.$duration, this.#x, this.#y));
  }
}

/** Adds to a node's two skew angles. */
export class CCSkewBy extends CCActionInterval {
  readonly #x: number;
  readonly #y: number;
  #fromX = 0;
  #fromY = 0;
  #toX = 0;
  #toY = 0;

  constructor(duration: number, skewX: number, skewY: number) {
    super(duration);
    this.#x = checkFinite(this, 'the skew', skewX);
    this.#y = checkFinite(this, 'the skew', skewY);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#fromX = target.getSkewX();
    this.#fromY = target.getSkewY();
    this.#toX = this.#fromX + this.#x;
    this.#toY = this.#fromY + this.#y;
  }

  update(t: number): void {
    this.target.setSkewX(lerp(this.#fromX, this.#toX, t));
    this.target.setSkewY(lerp(this.#fromY, this.#toY, t));
  }

  override clone(): CCSkewBy {
    return this.$tagged(new CCSkewBy(this.$duration, this.#x, this.#y));
  }

  override reverse(): CCSkewBy {
    return new CCSkewBy(this.$duration, -this.#x, -this.#y);
  }
}
