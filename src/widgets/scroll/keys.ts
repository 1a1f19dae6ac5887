import { CocopixError } from '../../diagnostics/errors.js';
import { nameOf, show } from '../../scene/checks.js';
import { bodyOf, childrenOf, lifeOf, semanticsOf, stageOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';

/** Where each key is among the items. It throws if two have the same. */
export function indexByKey<Item>(
  list: CCNode,
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
): Map<unknown, number> {
  const indices = new Map<unknown, number>();
  items.forEach((item, index) => {
    const key = keyOf(item);
    if (indices.has(key)) {
      const message = `${nameOf(list)}: items ${indices.get(key)} and ${index} have the same key, ${show(key)}.`;
      throw new CocopixError('duplicate-key', message);
    }
    indices.set(key, index);
  });
  return indices;
}

/**
 * How far a list must scroll to hold its rows still, from how far each row in view has moved. If most have not moved
 * alike, the items were sorted anew, and it stays where it is.
 */
export function commonShift(shifts: readonly number[]): number {
  const isShared = (shift: number): boolean =>
    2 * shifts.filter((each) => Math.abs(each - shift) < 1e-6).length > shifts.length;
  return shifts.find(isShared) ?? 0;
}

/** The node that has the focus, if it is `row` or lies in it. */
export function focusIn(row: CCNode): CCNode | undefined {
  const focused = stageOf(row)?.input.focus.node as CCNode | undefined;
  return focused === row || focused?.hasAncestor(row) ? focused : undefined;
}

/** Runs `refill`. If that builds the row's focused control anew, the one that takes its place gets the focus. */
export function keepingFocus(row: CCNode, refill: () => void): void {
  const focused = focusIn(row);
  const path: number[] = [];
  for (let node = focused; node && node !== row; node = node.getParent()!) {
    path.unshift(childrenOf(node.getParent()!).indexOf(node));
  }
  refill();
  if (!focused || focused.isRunning()) return;
  const heir = path.reduce<CCNode | undefined>((node, index) => node && childrenOf(node)[index], row);
  if (heir) stageOf(row)?.input.focus.adopt(heir);
}

/**
 * Ends what a row has started, before it is filled again. If it stays on stage it shows the same item, and then its
 * controls are left alone: the player may be holding one, or its callback may be waiting.
 */
export function endWorkOf(row: CCNode): void {
  const isInUse = (node: CCNode): boolean => semanticsOf(node)?.isEnabled !== undefined;
  const holdsOne = (node: CCNode): boolean => childrenOf(node).some((child) => isInUse(child) || holdsOne(child));
  if (row.isRunning() && isInUse(row)) return;
  if (!row.isRunning() || !holdsOne(row)) return lifeOf(row).clean();
  bodyOf(row).activity?.stopAll();
  childrenOf(row).forEach(endWorkOf);
}
