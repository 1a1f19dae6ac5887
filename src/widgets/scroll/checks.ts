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
