import { CocopixError } from '../diagnostics/errors.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCNode } from '../scene/node.js';
import { textOf } from './sight.js';

const MOST_LISTED = 30;

export function listed(lines: readonly string[]): string {
  const shown = lines.slice(0, MOST_LISTED);
  if (lines.length > MOST_LISTED) shown.push(`and ${lines.length - MOST_LISTED} more`);
  return shown.length > 0 ? shown.map((line) => `\n  ${line}`).join('') : ' none';
}

export const placeOf = ({ x, y }: CCPoint): string => `(${Math.round(x)}, ${Math.round(y)})`;

/** What the player would call a node, or else its path. */
export function titleOf(node: CCNode): string {
  const words = textOf(node) || node.getAccessibleName();
  return words ? `"${words}"` : String(node);
}

export function badArgument(call: string, wanted: string, value: unknown): CocopixError {
  const given = typeof value === 'string' ? `"${value}"` : String(value);
  return new CocopixError('invalid-argument', `${call} takes ${wanted}, not ${given}.`);
}

export function checkAmount(call: string, what: string, amount: number): void {
  if (!Number.isFinite(amount) || amount < 0) throw badArgument(call, `0 or more ${what}`, amount);
}

export function checkPoint(call: string, what: string, point: CCPoint): void {
  if (Number.isFinite(point?.x) && Number.isFinite(point?.y)) return;
  throw new CocopixError('invalid-argument', `${call} takes finite x and y for ${what}, not ${point?.x}, ${point?.y}.`);
}
