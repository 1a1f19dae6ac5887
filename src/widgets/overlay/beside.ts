import type { CCPoint } from '../../geometry/point.js';
import type { CCRect, CCSize } from '../../geometry/rect.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export function inset({ x, y, width, height }: CCRect, by: number): CCRect {
  return { x: x + by, y: y + by, width: Math.max(0, width - 2 * by), height: Math.max(0, height - 2 * by) };
}

/** How much room there is between one side of `anchor` and the edge of `bounds`. */
export function roomAt(side: Side, anchor: CCRect, bounds: CCRect): number {
  if (side === 'left') return anchor.x - bounds.x;
  if (side === 'bottom') return anchor.y - bounds.y;
  if (side === 'right') return bounds.x + bounds.width - anchor.x - anchor.width;
  return bounds.y + bounds.height - anchor.y - anchor.height;
}

/** The side that is wanted if `size` fits there, else the opposite one, else one of the other two. */
export function sideFor(size: CCSize, wanted: Side, anchor: CCRect, bounds: CCRect): Side {
  const spare = (side: Side): number =>
    roomAt(side, anchor, bounds) - (side === 'top' || side === 'bottom' ? size.height : size.width);
  const sides: Side[] = [wanted, OPPOSITE[wanted], 'top', 'bottom', 'right', 'left'];
  return sides.find((side) => spare(side) >= 0) ?? sides.sort((a, b) => spare(b) - spare(a))[0]!;
}

/** The bottom-left corner of a box that lies at the middle of one side of `anchor`, moved as little as keeps it in `bounds`. */
export function placeAt(side: Side, { width, height }: CCSize, anchor: CCRect, bounds: CCRect): CCPoint {
  const x = side === 'left' ? -width : side === 'right' ? anchor.width : (anchor.width - width) / 2;
  const y = side === 'bottom' ? -height : side === 'top' ? anchor.height : (anchor.height - height) / 2;
  return {
    x: Math.max(bounds.x, Math.min(anchor.x + x, bounds.x + bounds.width - width)),
    y: Math.max(bounds.y, Math.min(anchor.y + y, bounds.y + bounds.height - height)),
  };
}
