import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCSize } from '../../geometry/rect.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import type { CCNode } from '../../scene/node.js';

export function checkSize(node: CCNode, size: CCSize): CCSize {
  if (typeof size !== 'object' || !size) throw badArgument(node, 'the size', 'an object with width and height', size);
  return {
    width: checkNotNegative(node, 'the width', size.width),
    height: checkNotNegative(node, 'the height', size.height),
  };
}

export function checkPositive(node: CCNode, what: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw badArgument(node, what, 'a finite number above 0', value);
}

export function checkColor<C extends ccColor3B>(node: CCNode, color: C): C {
  const channels = [color?.r, color?.g, color?.b, (color as Partial<ccColor4B> | undefined)?.a ?? 255];
  if (channels.every(Number.isFinite)) return { ...color };
  throw badArgument(node, 'a colour', 'an object with r, g and b', color);
}

/** Returns a copy. */
export function checkItems<Item>(node: CCNode, items: Iterable<Item>): Item[] {
  if (typeof items?.[Symbol.iterator] !== 'function') throw badArgument(node, 'the items', 'an array', items);
  return Array.from(items);
}

export function checkIndex(node: CCNode, index: number, count: number): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  const expected = count < 1 ? 'that of an item, and the list is empty' : `a whole number from 0 to ${count - 1}`;
  throw badArgument(node, 'the index', expected, index);
}
