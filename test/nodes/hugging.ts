import { type CCNode, RowLayout } from 'cocopix';

/** Gives a node a layout that puts its children in a row and makes it as large as they are. */
export function hugging<T extends CCNode>(node: T, gap = 0): T {
  node.setLayout(RowLayout.create().setGap(gap).setAutoGrowAxis(0).setGrowCrossAxis(true).setAutoScale(false));
  return node;
}
