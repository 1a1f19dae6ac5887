import type { Transform } from '../transform.js';

/** The part of a matrix that scales and turns. */
export interface Axes {
  a: number;
  b: number;
  c: number;
  d: number;
}

/** In pixels. Rounding errors are smaller, and no game is likely to choose a position that is off by just this much. */
export const SLACK = 0.00371;

/** Whether edges run along the rows and columns of pixels, as they also do after a flip or a quarter turn. */
export function isUpright({ a, b, c, d }: Axes): boolean {
  return Math.min(Math.abs(b) + Math.abs(c), Math.abs(a) + Math.abs(d)) < 1e-9;
}

/** Sets `result` to the axes that apply those from `a` to `d`, and then `outer`. */
export function multiply(result: Axes, outer: Axes, a: number, b: number, c: number, d: number): Axes {
  result.a = a * outer.a + b * outer.c;
  result.b = a * outer.b + b * outer.d;
  result.c = c * outer.a + d * outer.c;
  result.d = c * outer.b + d * outer.d;
  return result;
}

const shift = { x: 0, y: 0 };

/** Adds to `shift` how far rounding moves a point that has y up. */
function addError({ a, b, c, d }: Axes, x: number, y: number, bias: number, sign: number): void {
  const across = a * x - c * y;
  const down = b * x - d * y;
  shift.x += sign * (Math.round(across + bias) - across);
  shift.y += sign * (Math.round(down + bias) - down);
}

/**
 * How many pixels a figure has to move to lie a whole number of them from its parent. The result is used again.
 * `parent` and `own` lead from the two spaces to pixels.
 *
 * Rounding against the parent, and not the screen, keeps all that is in a moving parent in step. The position and the
 * anchor are rounded separately, so that figures of any size at one position take their steps together.
 */
export function shiftOf(transform: Transform, parent: Axes, own: Axes, depth: number): Readonly<typeof shift> {
  shift.x = shift.y = 0;
  // The children of a turned figure would shake against each other.
  if (!isUpright(parent)) return shift;
  // A parent and its child round halves opposite ways, so a hero stands still in a world that moves to follow it.
  const bias = depth % 2 ? SLACK : -SLACK;
  const pivotX = transform.anchorX * transform.width;
  const pivotY = transform.anchorY * transform.height;
  addError(parent, transform.x, transform.y, bias, 1);
  if (transform.ignoresAnchor) addError(parent, pivotX, pivotY, bias, 1);
  // A turning figure keeps its anchor on a pixel, or it would wobble.
  if (isUpright(own)) addError(own, pivotX, pivotY, bias, -1);
  return shift;
}
