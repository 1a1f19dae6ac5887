import type { CCPoint } from '../geometry/point.js';
import { bodyOf } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { checkPoint } from './checks.js';

/** The line from a motion's start to its end. Whatever else moves the node moves the line, so moves add up. */
class Track {
  deltaX = 0;
  deltaY = 0;
  #startX = 0;
  #startY = 0;
  #endX = 0;
  #endY = 0;
  #lastX = 0;
  #lastY = 0;

  lay(node: CCNode, { x, y }: CCPoint, isRelative: boolean): void {
    const startX = (this.#startX = this.#lastX = node.getPositionX());
    const startY = (this.#startY = this.#lastY = node.getPositionY());
    this.#endX = isRelative ? startX + x : x;
    this.#endY = isRelative ? startY + y : y;
    this.deltaX = isRelative ? x : x - startX;
    this.deltaY = isRelative ? y : y - startY;
  }

  /** Puts the node at an offset from the start, or for t = 1 exactly at the end. */
  place(node: CCNode, t: number, offsetX: number, offsetY: number): void {
    const { transform } = bodyOf(node);
    if (transform.x !== this.#lastX || transform.y !== this.#lastY) this.#drift(node);
    this.#lastX = t === 1 ? this.#endX : this.#startX + offsetX;
    this.#lastY = t === 1 ? this.#endY : this.#startY + offsetY;
    this.#move(node);
  }

  /** Does the work of `setPosition` itself unless that is overridden, as the call would put two fractions on the heap. */
  #move(node: CCNode): void {
    const x = this.#lastX;
    const y = this.#lastY;
    if (node.setPosition !== CCNode.prototype.setPosition || !Number.isFinite(x + y)) return node.setPosition(x, y);
    const body = bodyOf(node);
    if (body.transform.x === x && body.transform.y === y) return;
    body.transform.x = x;
    body.transform.y = y;
    body.transformed('position');
  }

  #drift(node: CCNode): void {
    const driftX = node.getPositionX() - this.#lastX;
    const driftY = node.getPositionY() - this.#lastY;
    this.#startX += driftX;
    this.#startY += driftY;
    this.#endX += driftX;
    this.#endY += driftY;
  }
}

/** The base of the actions that move a node. By itself it goes in a straight line. */
export abstract class Motion extends CCActionInterval {
  /** @internal The offset or the destination. */
  readonly $point: CCPoint;
  /** @internal */
  readonly $track = new Track();
  readonly #isRelative: boolean;

  constructor(duration: number, point: CCPoint, isRelative: boolean) {
    super(duration);
    this.$point = checkPoint(this, isRelative ? 'the offset' : 'the destination', point);
    this.#isRelative = isRelative;
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.$track.lay(target, this.$point, this.#isRelative);
  }

  update(t: number): void {
    const track = this.$track;
    track.place(this.target, t, track.deltaX * t, track.deltaY * t);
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
