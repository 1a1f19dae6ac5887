import type { CCPoint } from '../geometry/point.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { checkPoint } from './checks.js';

/** Moves a node along a line, plus a detour. Whatever else moves the node meanwhile moves the line, so moves add up. */
export abstract class Motion extends CCActionInterval {
  /** @internal The offset or the destination. */
  readonly $point: CCPoint;
  /** @internal */
  $deltaX = 0;
  /** @internal */
  $deltaY = 0;
  readonly #isRelative: boolean;
  #endX = 0;
  #endY = 0;
  #startX = 0;
  #startY = 0;
  #lastX = 0;
  #lastY = 0;

  constructor(duration: number, point: CCPoint, isRelative: boolean) {
    super(duration);
    this.$point = checkPoint(this, isRelative ? 'the offset' : 'the destination', point);
    this.#isRelative = isRelative;
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    const { x, y } = this.$point;
    const startX = (this.#startX = this.#lastX = target.getPositionX());
    const startY = (this.#startY = this.#lastY = target.getPositionY());
    this.#endX = this.#isRelative ? startX + x : x;
    this.#endY = this.#isRelative ? startY + y : y;
    this.$deltaX = this.#isRelative ? x : x - startX;
    this.$deltaY = this.#isRelative ? y : y - startY;
  }

  update(t: number): void {
    this.$place(t, this.$deltaX * t, this.$deltaY * t);
  }

  /** @internal Puts the node at an offset from the start, or for t = 1 exactly at the end. */
  $place(t: number, offsetX: number, offsetY: number): void {
    const { target } = this;
    const driftX = target.getPositionX() - this.#lastX;
    const driftY = target.getPositionY() - this.#lastY;
    if (driftX !== 0 || driftY !== 0) {
      this.#startX += driftX;
      this.#startY += driftY;
      this.#endX += driftX;
      this.#endY += driftY;
    }
    const x = (this.#lastX = t === 1 ? this.#endX : this.#startX + offsetX);
    const y = (this.#lastY = t === 1 ? this.#endY : this.#startY + offsetY);
    target.setPosition(x, y);
  }
}

/** A point, or its two numbers. */
export type Coordinates = [point: CCPoint] | [x: number, y: number];

export function toPoint([first, y]: Coordinates): CCPoint {
  return typeof first === 'number' ? { x: first, y: y! } : first;
}

/** Moves a node by an offset, given as a point or as x and y. Moves that run at the same time add up. */
export class CCMoveBy extends Motion {
  constructor(duration: number, ...offset: Coordinates) {
    super(duration, toPoint(offset), true);
  }

  override clone(): CCMoveBy {
    return this.$tagged(new CCMoveBy(this.$duration, this.$point));
  }

  override reverse(): CCMoveBy {
    return new CCMoveBy(this.$duration, -this.$point.x, -this.$point.y);
  }
}

/** Moves a node to a position, given as a point or as x and y. Whatever else moves the node meanwhile is added. */
export class CCMoveTo extends Motion {
  constructor(duration: number, ...position: Coordinates) {
    super(duration, toPoint(position), false);
  }

  override clone(): CCMoveTo {
    return this.$tagged(new CCMoveTo(this.$duration, this.$point));
  }
}
