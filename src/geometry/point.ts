/** A position or an offset, in points, with y up. */
export interface CCPoint {
  x: number;
  y: number;
}

/** Makes a point. */
export function ccp(x: number, y: number): CCPoint {
  return { x, y };
}
