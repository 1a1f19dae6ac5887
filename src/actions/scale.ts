import { CocopixError } from '../diagnostics/errors.js';
import { checkFinite } from '../scene/checks.js';
import { transformOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { lerp } from './lerp.js';

/** Scales a node to a scale, or to one for each axis. */
export class CCScaleTo extends CCActionInterval {
  readonly #x: number;
  readonly #y: number;
  #fromX = 0;
  #fromY = 0;

  constructor(duration: number, scaleX: number, scaleY: number = scaleX) {
    super(duration);
    this.#x = checkFinite(this, 'the scale', scaleX);
    this.#y = checkFinite(this, 'the scale', scaleY);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#fromX = given(target).scaleX;
    this.#fromY = given(target).scaleY;
  }

  update(t: number): void {
    this.target.setScale(lerp(this.#fromX, this.#x, t), lerp(this.#fromY, this.#y, t));
  }

  override clone(): CCScaleTo {
    return this.$tagged(new CCScaleTo(this.$duration, this.#x, this.#y));
  }
}

/** Multiplies a node's scale by a factor, or by one for each axis. */
export class CCScaleBy extends CCActionInterval {
  readonly #x: number;
  readonly #y: number;
  #fromX = 0;
  #fromY = 0;
  #toX = 0;
  #toY = 0;

  constructor(duration: number, scaleX: number, scaleY: number = scaleX) {
    super(duration);
    this.#x = checkFinite(this, 'the scale', scaleX);
    this.#y = checkFinite(this, 'the scale', scaleY);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#fromX = given(target).scaleX;
    this.#fromY = given(target).scaleY;
    this.#toX = this.#fromX * this.#x;
    this.#toY = this.#fromY * this.#y;
  }

  update(t: number): void {
    this.target.setScale(lerp(this.#fromX, this.#toX, t), lerp(this.#fromY, this.#toY, t));
  }

  override clone(): CCScaleBy {
    return this.$tagged(new CCScaleBy(this.$duration, this.#x, this.#y));
  }

  override reverse(): CCScaleBy {
    if (!Number.isFinite(1 / this.#x) || !Number.isFinite(1 / this.#y)) {
      throw new CocopixError('action-not-reversible', 'CCScaleBy cannot be reversed from 0. Use CCScaleTo to go back.');
    }
    return new CCScaleBy(this.$duration, 1 / this.#x, 1 / this.#y);
  }
}

/** The scale that the node was given, without the bounce of a pressed button. */
function given(node: CCNode): { scaleX: number; scaleY: number } {
  return transformOf(node);
}
