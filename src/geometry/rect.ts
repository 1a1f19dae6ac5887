import type { CCPoint } from './point.js';

/** A width and a height, in points. */
export interface CCSize {
  width: number;
  height: number;
}

/** A rectangle. In a node's space, `x` and `y` are its bottom-left corner; in an image, its top-left. */
export interface CCRect extends CCPoint, CCSize {}

/** Whether the point lies in the rectangle, edges included. */
export function rectContainsPoint(rect: CCRect, { x, y }: CCPoint): boolean {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

/** Whether two rectangles overlap or touch. */
export function rectIntersectsRect(a: CCRect, b: CCRect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}
