import type { ccColor3B } from '../geometry/color.js';
import { checkFinite } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { lerp } from './lerp.js';

/** A colour, or its three channels. */
type Channels = [color: ccColor3B] | [r: number, g: number, b: number];

function checkColor(owner: object, [first, g, b]: Channels): ccColor3B {
  const color = typeof first === 'object' && first ? first : { r: first, g, b };
  return {
    r: checkFinite(owner, 'r of the colour', color.r),
    g: checkFinite(owner, 'g of the colour', color.g),
    b: checkFinite(owner, 'b of the colour', color.b),
  };
}

/** Tints a node to a colour, given as an object or as r, g and b. */
export class CCTintTo extends CCActionInterval {
  readonly #to: ccColor3B;
  #r = 0;
  #g = 0;
  #b = 0;

  constructor(duration: number, ...color: Channels) {
    super(duration);
    this.#to = checkColor(this, color);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    ({ r: this.#r, g: this.#g, b: this.#b } = target.getColor());
  }

  update(t: number): void {
    const to = this.#to;
    this.target.setColor(lerp(this.#r, to.r, t), lerp(this.#g, to.g, t), lerp(this.#b, to.b, t));
  }

  override clone(): CCTintTo {
    return this.$tagged(new CCTintTo(this.$duration, this.#to));
  }
}

/** Adds to the channels of a node's tint, which stay within 0 to 255. */
export class CCTintBy extends CCActionInterval {
  readonly #by: ccColor3B;
  #r = 0;
  #g = 0;
  #b = 0;

  constructor(duration: number, ...color: Channels) {
    super(duration);
    this.#by = checkColor(this, color);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    ({ r: this.#r, g: this.#g, b: this.#b } = target.getColor());
  }

  update(t: number): void {
    const by = this.#by;
    this.target.setColor(this.#r + by.r * t, this.#g + by.g * t, this.#b + by.b * t);
  }

  override clone(): CCTintBy {
    return this.$tagged(new CCTintBy(this.$duration, this.#by));
  }

  override reverse(): CCTintBy {
    return new CCTintBy(this.$duration, -this.#by.r, -this.#by.g, -this.#by.b);
  }
}
