import type { CCNode } from '../../scene/node.js';

/** What an item needs of its menu. It is kept apart from `CCMenu`, which a game with only buttons need not bundle. */
export interface ItemHolder {
  isEnabled(): boolean;
  /** Lets go of the held item if it can no longer be pressed. */
  checkHeldItem(): void;
}

/** The menu that an item is a direct child of, if any. */
export function menuOf(item: CCNode): ItemHolder | undefined {
  const parent = item.getParent();
  return parent && 'checkHeldItem' in parent ? (parent as CCNode & ItemHolder) : undefined;
}
