import { type ccColor3B, type ccColor4B, toByte } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { badArgument, checkFinite, checkNotNegative } from '../scene/checks.js';

// Each returns a copy, so that the caller's object can change afterwards.

export function checkPoint(node: object, what: string, point: CCPoint): CCPoint {
  return { x: checkFinite(node, `x of ${what}`, point?.x), y: checkFinite(node, `y of ${what}`, point.y) };
}

export function checkSize(node: object, what: string, size: CCSize): CCSize {
  return {
    width: checkNotNegative(node, `the width of ${what}`, size?.width),
    height: checkNotNegative(node, `the height of ${what}`, size.height),
  };
}

export function checkRect(node: object, what: string, rect: CCRect): CCRect {
  return { ...checkPoint(node, what, rect), ...checkSize(node, what, rect) };
}

/** A colour with no `a` is opaque. */
export function checkColor(node: object, what: string, color: ccColor3B | ccColor4B): ccColor4B {
  if (typeof color !== 'object' || !color) throw badArgument(node, what, 'a colour such as ccc3(255, 0, 0)', color);
  const byte = (name: string, value: number): number => toByte(checkFinite(node, `${name} of ${what}`, value));
  const a = 'a' in color ? byte('a', color.a) : 255;
  return { r: byte('r', color.r), g: byte('g', color.g), b: byte('b', color.b), a };
}

export function checkChoice<T extends string>(node: object, what: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw badArgument(node, what, `one of ${choices.join(', ')}`, value);
}
