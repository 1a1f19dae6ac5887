import { CocopixError } from '../../diagnostics/errors.js';
import type { CCNode } from '../../scene/node.js';
import { getWindowSize } from '../../scene/stage/window.js';

const ROW_GAP = 5;
const COLUMN_GAP = 10;

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The middle of each length, when they lie `gap` apart and the whole is centred on 0. */
function centres(lengths: number[], gap: number): number[] {
  let edge = -(sum(lengths) + gap * (lengths.length - 1)) / 2;
  return lengths.map((length) => (edge += length + gap) - gap - length / 2);
}

function group(menu: CCNode, counts: number[]): CCNode[][] {
  const items = menu.getChildren();
  if (counts.some((count) => !Number.isInteger(count) || count < 1) || sum(counts) !== items.length) {
    const problem = `has ${items.length} items, which cannot be aligned in groups of ${counts.join(', ')}`;
    throw new CocopixError('invalid-argument', `${menu.toString()} ${problem}. The counts must add up to that.`);
  }
  return counts.map((count) => items.splice(0, count));
}

export function alignAcross(items: readonly CCNode[], padding: number): void {
  const widths = items.map((item) => item.getScaledContentWidth());
  centres(widths, padding).forEach((x, i) => items[i]!.setPosition(x, 0));
}

export function alignDown(items: readonly CCNode[], padding: number, x = 0): void {
  const heights = items.map((item) => item.getScaledContentHeight());
  centres(heights, padding).forEach((y, i) => items[i]!.setPosition(x, 0 - y));
}

/** Each count is one row, whose items are spread across the window. */
export function alignInColumns(menu: CCNode, counts: number[]): void {
  const rows = group(menu, counts);
  const { width } = getWindowSize();
  const heights = rows.map((row) => Math.max(...row.map((item) => item.getContentHeight())));
  centres(heights, ROW_GAP).forEach((middle, index) => {
    const row = rows[index]!;
    const top = heights[index]! / 2 - middle;
    row.forEach((item, k) => {
      item.setPosition(((k + 1) * width) / (row.length + 1) - width / 2, top - item.getContentHeight() / 2);
    });
  });
}

/** Each count is one column. */
export function alignInRows(menu: CCNode, counts: number[]): void {
  const columns = group(menu, counts);
  const widths = columns.map((column) => Math.max(...column.map((item) => item.getScaledContentWidth())));
  centres(widths, COLUMN_GAP).forEach((x, index) => alignDown(columns[index]!, COLUMN_GAP, x));
}
