import type { NodeBody } from '../scene/node.js';
import { getPixelsPerPoint } from '../scene/stage/window.js';

/** How far a moving scale may stray from the one that was drawn for. */
export const SLACK = 1.5;

/** The pixels of the screen that one point of a node's own space covers. */
export function densityOf(body: NodeBody): number {
  let seen = getPixelsPerPoint();
  for (let above: NodeBody | undefined = body; above; above = above.parent) {
    const { scaleX, scaleY, pulse } = above.transform;
    seen *= Math.max(Math.abs(scaleX), Math.abs(scaleY)) * pulse;
  }
  return Math.min(Math.max(seen, 1 / 64), 4096);
}

/** Tells a node that draws for a number of pixels a point when to draw again. */
export class Density {
  /** The pixels a point of the node's own space to draw for. 0 before the first `update`. */
  value = 0;
  #lastSeen = 0;

  /** Call once a frame. Returns whether `value` has changed: it follows an animation in steps, and exactly at rest. */
  update(view: NodeBody): boolean {
    const seen = densityOf(view);
    const isAtRest = seen === this.#lastSeen;
    this.#lastSeen = seen;
    if (seen === this.value || (!isAtRest && seen < this.value * SLACK && seen > this.value / SLACK)) return false;
    this.value = seen;
    return true;
  }
}
