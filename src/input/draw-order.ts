import type { NodeView } from '../scene/node-view.js';

/** The view of a delegate that is a node, or that acts for one. */
export function viewOf(delegate: object): NodeView | undefined {
  return (delegate as { $view?: NodeView }).$view;
}

/** Sorts what is drawn on top first. Both must be in one tree. */
export function frontToBack(a: NodeView, b: NodeView): number {
  // Climbs from the deeper one. `order` is the answer if the other turns out to be its ancestor.
  let order = 0;
  let deeper = a.depth() - b.depth();
  for (; deeper > 0; deeper--) [order, a] = [a.z < 0 ? 1 : -1, a.parent!];
  for (; deeper < 0; deeper++) [order, b] = [b.z < 0 ? -1 : 1, b.parent!];
  if (a === b) return order;
  while (a.parent !== b.parent) [a, b] = [a.parent!, b.parent!];
  return b.z - a.z || b.arrival - a.arrival;
}
