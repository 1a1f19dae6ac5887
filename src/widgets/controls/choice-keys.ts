import type { KeyFocus } from '../../scene/stage/semantics.js';
import { unmirroredKey } from '../../text/direction.js';
import type { CCMenuItem } from '../menu/menu-item.js';

/** Where each key leads among the items of a group. */
export type ChoiceKeys = Partial<Record<string, 'next' | 'previous' | 'first' | 'last'>>;

/** Moves the focus as a key says, round the ends and past items that cannot have it. Returns the item that it went to. */
export function moveAmong(
  items: readonly CCMenuItem[],
  keys: ChoiceKeys,
  key: string,
  focus: KeyFocus,
): CCMenuItem | undefined {
  const way = keys[unmirroredKey(key)];
  const from = items.indexOf(focus.node as CCMenuItem);
  const isStep = way === 'next' || way === 'previous';
  // To a player who walks with the arrows, the items are controls like any other.
  if (!way || from < 0 || (isStep && focus.isWalking)) return undefined;
  const start = isStep ? from + Number(way === 'next') : 0;
  const open = [...items.slice(start), ...items.slice(0, start)].filter(
    (item) => item.isEnabled() && item.isVisible() && item.getAccessibleName() !== '',
  );
  const item = open.at(way === 'next' || way === 'first' ? 0 : -1);
  if (item) focus.moveTo(item);
  return item;
}
