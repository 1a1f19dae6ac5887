import type { CCPoint } from '../../geometry/point.js';
import { rectContainsPoint } from '../../geometry/rect.js';
import { visibleRect } from '../../input/focus/outline.js';
import { bodyOf, semanticsOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import { inset } from '../overlay/beside.js';

/** How many points from an edge, inside or outside it, scrolling starts. */
const ZONE = 28;
/** Viewports a second, at the edge and past it. */
const SPEED = 2;
/** Seconds for which the pointer must stay, so that passing over an edge scrolls nothing. */
const DWELL = 0.15;

/** The node if it scrolls, and those around it that do, innermost first. */
export function scrollersOf(node: CCNode | null): CCNode[] {
  if (!node) return [];
  return [...(semanticsOf(node)?.scrolling ? [node] : []), ...scrollersOf(node.getParent())];
}

/** From -1 at the top or the left to 1 at the other end. It is 0 away from the edges. */
function pushOn(scroller: CCNode, point: CCPoint): number {
  const rect = visibleRect(bodyOf(scroller));
  const { isVertical } = semanticsOf(scroller)!.scrolling!;
  const [place, length] = isVertical ? [rect.y + rect.height - point.y, rect.height] : [point.x - rect.x, rect.width];
  const [aside, breadth] = isVertical ? [point.x - rect.x, rect.width] : [point.y - rect.y, rect.height];
  if (aside < 0 || aside > breadth || !rectContainsPoint(inset(rect, -ZONE), point)) return 0;
  const zone = Math.min(ZONE, length / 4);
  const depth = (distance: number): number => Math.max(0, Math.min(1, 1 - distance / zone)) || 0;
  return depth(length - place) - depth(place);
}

/** Scrolls what holds drop targets while something is carried at its edge. */
export class EdgeScroll {
  #seconds = 0;

  step(targets: Iterable<CCNode>, point: CCPoint, dt: number): void {
    const scrollers = new Set([...targets].flatMap(scrollersOf));
    // Pages turn whole or not at all.
    const pushes = [...scrollers]
      .filter((each) => !semanticsOf(each)!.turn)
      .map((each) => [each, pushOn(each, point)] as const);
    this.#seconds = pushes.some(([, push]) => push !== 0) ? this.#seconds + dt : 0;
    if (this.#seconds < DWELL) return;
    pushes.some(([scroller, push]) => push !== 0 && semanticsOf(scroller)!.scrolling!.by(push * SPEED * dt));
  }
}
