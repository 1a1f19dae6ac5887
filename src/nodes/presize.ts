import type { CCSize } from '../geometry/rect.js';
import { checkNotNegative } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';

/** Sizes a node from its constructor. It calls no hook, as a subclass's fields do not exist yet. */
export function presize(node: CCNode, size: CCSize): CCSize {
  const { transform, outer } = node.$view;
  transform.width = checkNotNegative(node, 'the width', size?.width);
  transform.height = checkNotNegative(node, 'the height', size.height);
  transform.writePivot(outer);
  return size;
}
