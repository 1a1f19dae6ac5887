import type { CCSize } from '../../geometry/rect.js';
import { checkCallback, checkNotNegative, badArgument } from '../../scene/checks.js';
import type { CCNode } from '../../scene/node.js';
import { checkOptions } from '../checks.js';
import { checkPositive } from '../scroll/checks.js';
import type { ScrollOptions } from '../scroll/scroller.js';

/** Options of a `GridView`. */
export interface GridViewOptions<Item, Cell extends CCNode = CCNode> extends ScrollOptions {
  /** 358 by default. */
  width?: number;
  /** 220 by default. */
  height?: number;
  /** 64 by default. There are as many columns as fit. */
  cellWidth?: number;
  /** The same as `cellWidth` by default. */
  cellHeight?: number;
  /** Between cells. The theme's by default, or else 6. */
  gap?: number;
  /** Round all the cells. The theme's by default, or else 6. */
  padding?: number;
  /** Builds an empty cell, which is then used for one item after another. By default cells are plain nodes, emptied for each. */
  createCell?: (size: CCSize) => Cell;
  /**
   * Shows an item in a cell, which already has its size. The cell's listeners, timers and actions from its last item
   * have ended. Without it, items show as text.
   */
  updateCell?: (cell: Cell, item: Item, index: number) => unknown;
  /** Says what tells an item from the others, as for a `ListView`. */
  key?: (item: Item) => unknown;
  /** Called for a tap on a cell, and for Enter, Space or a gamepad's A. */
  onActivate?: (item: Item, index: number) => unknown;
}

const CALLBACKS = ['createCell', 'updateCell', 'key', 'onActivate'] as const;
const KEYS = ['width', 'height', 'cellWidth', 'cellHeight', 'gap', 'padding', 'wheel', 'overscroll', 'onScroll'];

export function checkGridOptions<Item, Cell extends CCNode>(
  grid: CCNode,
  given: GridViewOptions<Item, Cell>,
): GridViewOptions<Item, Cell> {
  const options = checkOptions(grid, given, [...KEYS, ...CALLBACKS]);
  for (const key of ['cellWidth', 'cellHeight'] as const) checkPositive(grid, key, options[key] ?? 1);
  for (const key of ['gap', 'padding'] as const) checkNotNegative(grid, key, options[key] ?? 0);
  for (const key of CALLBACKS) if (key in options) checkCallback(grid, key, options[key]);
  if (options.createCell && !options.updateCell) throw badArgument(grid, 'updateCell', 'a function', undefined);
  return options;
}
