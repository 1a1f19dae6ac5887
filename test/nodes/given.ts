import { type CCNode, RowLayout } from 'cocopix';

/** Calls the setter of each key, and returns the node. */
export function given<T extends CCNode>(node: T, values: Record<string, unknown>): T {
  for (const [key, value] of Object.entries(values)) {
    node[key === 'id' ? 'setID' : `set${key[0].toUpperCase()}${key.slice(1)}`](value);
  }
  return node;
}

/** Gives a node a layout that puts its children in a row and makes it as large as they are. */
export function hugging<T extends CCNode>(node: T, gap = 0): T {
  node.setLayout(RowLayout.create().setGap(gap).setAutoGrowAxis(0).setGrowCrossAxis(true).setAutoScale(false));
  return node;
}
