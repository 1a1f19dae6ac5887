import type { CCPoint } from '../../geometry/point.js';
import type { CCRect } from '../../geometry/rect.js';
import { cheapest, gaps, isStop, type Item, visibleRect } from './outline.js';

export const ARROWS: Partial<Record<string, CCPoint>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

function between(from: CCRect, to: CCRect): CCPoint {
  return { x: to.x - from.x + (to.width - from.width) / 2, y: to.y - from.y + (to.height - from.height) / 2 };
}

export function nearest(items: readonly Item[], from: CCRect): Item | undefined {
  return cheapest(items, ({ rect }) => {
    const { x, y } = between(from, rect);
    return Math.hypot(x, y);
  });
}

/** The nearest item in a direction. One that is in line wins over one that is nearer but off to the side. */
export function nearestToward(items: readonly Item[], from: CCRect, way: CCPoint): Item | undefined {
  return cheapest(items, ({ rect }) => {
    const { x, y } = between(from, rect);
    const [across, down] = gaps(from, rect);
    const [ahead, aside, offCentre] = way.x ? [across, down, y] : [down, across, x];
    const size = way.x ? Math.max(from.width, rect.width) : Math.max(from.height, rect.height);
    // Neighbours in a row are not above each other for being a little out of line.
    return x * way.x + y * way.y > size / 2 - 1e-6 ? ahead + 3 * aside + Math.abs(offCentre) / 20 : Infinity;
  });
}

/** The stops other than `current` of which something shows, each with the box of that part. */
export function stopsInSight(items: readonly Item[], current: Item): Item[] {
  return items
    .filter((item) => item.node !== current.node && isStop(item))
    .map((item) => ({ ...item, rect: visibleRect(item.node.$body) }))
    .filter(({ rect }) => rect.width > 0 && rect.height > 0);
}
