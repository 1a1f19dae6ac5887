import type { CCRect, CCSize } from '../../geometry/rect.js';

/** The width of each side of a picture. */
export interface Borders {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** The centre that borders leave of a picture. Borders that do not fit are cut down, so it always lies inside. */
export function centreWithin({ width, height }: CCSize, { top, right, bottom, left }: Borders): CCRect {
  const upTo = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
  const [x, y] = [upTo(left, width), upTo(top, height)];
  return { x, y, width: upTo(width - x - right, width - x), height: upTo(height - y - bottom, height - y) };
}
