import { checkFinite } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { lerp } from './lerp.js';

/** Turns a node to an angle by the shorter way, so from 0 to 350 it ends at -10. Each axis may have its own angle. */
export class CCRotateTo extends CCActionInterval {
  readonly #x: number;
  readonly #y: number;
  #fromX = 0;
  #fromY = 0;
  #toX = 0;
  #toY = 0;

  constructor(duration: number, degrees: number, degreesY: number = degrees) {
    super(duration);
    this.#x = checkFinite(this, 'the angle', degrees);
    this.#y = checkFinite(this, 'the angle', degreesY);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#fromX = target.getRotationX() % 360;
    this.#fromY = target.getRotationY() % 360;
    this.#toX = nearer(this.#fromX, this.#x);
    this.#toY = nearer(this.#fromY, this.#y);
  }

  update(t: number): void {
    rotate(this.target, lerp(this.#fromX, this.#toX, t), lerp(this.#fromY, this.#toY, t));
  }

  override clone(): CCRotateTo {
    return this.$tagged(new CCRotateTo(this.$duration, this.#x, this.#y));
  }
}

/** Turns a node clockwise by any number of degrees. Each axis may have its own angle. */
export class CCRotateBy extends CCActionInterval {
  readonly #x: number;
  readonly #y: number;
  #fromX = 0;
  #fromY = 0;
  #toX = 0;
  #toY = 0;

  constructor(duration: number, degrees: number, degreesY: number = degrees) {
    super(duration);
    this.#x = checkFinite(this, 'the angle', degrees);
    this.#y = checkFinite(this, 'the angle', degreesY);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#fromX = target.getRotationX();
    this.#fromY = target.getRotationY();
    this.#toX = this.#fromX + this.#x;
    this.#toY = this.#fromY + this.#y;
  }

  update(t: number): void {
    rotate(this.target, lerp(this.#fromX, this.#toX, t), lerp(this.#fromY, this.#toY, t));
  }

  override clone(): CCRotateBy {
    return this.$tagged(new CCRotateBy(this.$duration, this.#x, this.#y));
  }

  override reverse(): CCRotateBy {
    return new CCRotateBy(this.$duration, -this.#x, -this.#y);
  }
}

function rotate(node: CCNode, x: number, y: number): void {
  if (x === y) node.setRotation(x);
  else {
    node.setRotationX(x);
    node.setRotationY(y);
  }
}

/** Cocos2d takes off one turn at most, so an angle of several turns still spins. */
function nearer(from: number, to: number): number {
  return to - from > 180 ? to - 360 : to - from < -180 ? to + 360 : to;
}
