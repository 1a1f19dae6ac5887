import type { CCNode } from 'cocopix';

/** Adds a node to a parent at a position, and gives it back. */
export function put<T extends CCNode>(parent: CCNode, node: T, x: number, y: number, zOrder = 0): T {
  node.setPosition(x, y);
  parent.addChild(node, zOrder);
  return node;
}
