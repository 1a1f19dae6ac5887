import { backToFront } from '../render/child-list.js';
import { NodeDelegate } from '../scene/kit.js';
import { CCNode, type NodeBody } from '../scene/node.js';

/** The view of a delegate that is a node, or that acts for one. */
export function viewOf(delegate: object): NodeBody | undefined {
  return delegate instanceof CCNode ? delegate.$body : delegate instanceof NodeDelegate ? delegate.body : undefined;
}

/** Sorts what is drawn on top first. Both must be in one tree. */
export function frontToBack(a: NodeBody, b: NodeBody): number {
  // Climbs from the deeper one. `order` is the answer if the other turns out to be its ancestor.
  let order = 0;
  let deeper = a.depth() - b.depth();
  for (; deeper > 0; deeper--) [order, a] = [a.z < 0 ? 1 : -1, a.parent!];
  for (; deeper < 0; deeper++) [order, b] = [b.z < 0 ? -1 : 1, b.parent!];
  if (a === b) return order;
  while (a.parent !== b.parent) [a, b] = [a.parent!, b.parent!];
  return backToFront(b, a);
}
