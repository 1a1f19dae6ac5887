import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { checkCallback } from '../../scene/checks.js';
import type { CCNode } from '../../scene/node.js';
import { Caption } from '../caption.js';
import { Styling } from '../styling.js';
import { checkPositive } from './checks.js';
import type { ScrollOptions } from './scroller.js';

/** Options of a `ListView`. */
export interface ListViewOptions<Item, Row extends CCNode = CCNode> extends ScrollOptions {
  /** 358 by default. */
  width?: number;
  /** 220 by default. */
  height?: number;
  /**
   * 40 by default. A function is asked once for each item. With `'auto'` a row is as high as `updateRow` leaves it,
   * and may change its height later.
   */
  rowHeight?: number | 'auto' | ((item: Item, index: number) => number);
  /** With `'auto'`, the height that rows count for until they are built. 40 by default. */
  estimatedRowHeight?: number;
  /** Builds an empty row, which is then used for one item after another. By default rows are plain nodes, emptied for each. */
  createRow?: (width: number) => Row;
  /**
   * Shows an item in a row, which already has the list's width. The row's listeners, timers and actions from its last
   * item have ended. Without it, an item that is a node is its own row, and any other shows as text.
   */
  updateRow?: (row: Row, item: Item, index: number) => unknown;
  /**
   * Says what tells an item from the others, such as its ID. With it, `setItems` keeps the rows, the focus and the scroll
   * position of the items that stay, so the list can follow a store: `list.set({ items: store })`.
   */
  key?: (item: Item) => unknown;
  /** The backgrounds, used in turn. Two browns by default, and null for none. */
  rowColors?: readonly (ccColor3B | ccColor4B)[] | null;
  /** The line between rows. Null for none. */
  dividerColor?: ccColor3B | ccColor4B | null;
}

export const ROW_COLORS: readonly ccColor3B[] = [
  { r: 0xa1, g: 0x58, b: 0x2c },
  { r: 0xc2, g: 0x72, b: 0x3e },
];
export const DIVIDER_COLOR: ccColor4B = { r: 0, g: 0, b: 0, a: 75 };
const [TEXT_INSET, TEXT_HEIGHT] = [10, 20];

export function checkListOptions<Item, Row extends CCNode>(list: CCNode, options: ListViewOptions<Item, Row>): void {
  const { rowHeight = 40, estimatedRowHeight = 40, createRow, updateRow } = options;
  if (rowHeight !== 'auto' && typeof rowHeight !== 'function') checkPositive(list, 'rowHeight', rowHeight);
  checkPositive(list, 'estimatedRowHeight', estimatedRowHeight);
  if (options.key !== undefined) checkCallback(list, 'key', options.key);
  if (createRow !== undefined) checkCallback(list, 'createRow', createRow);
  if (createRow !== undefined || updateRow !== undefined) checkCallback(list, 'updateRow', updateRow);
}

/** The row of a list that was told nothing about its items. */
export function showAsText(list: CCNode, row: CCNode, item: unknown, anchor: 'start' | 'center' = 'start'): void {
  const styling = new Styling(list, 'list');
  const { fontSize, textColor = styling.plainTextColor } = styling.look;
  const label = new Caption(String(item), styling.font('labelFont'));
  const scale = label.scaleFor(fontSize) ?? label.typeface.scaleFor(0.5, TEXT_HEIGHT);
  label.takeColor(textColor);
  label.limitLabelWidth(Math.max(0, row.getContentWidth() - 2 * TEXT_INSET), scale);
  if (anchor === 'center') row.addChildAtPosition(label, anchor);
  else row.addChildAtPosition(label, 'start', { x: TEXT_INSET, y: 0 }, { x: 0, y: 0.5 });
}
