import { amendments } from '../../input/focus/outline.js';
import { checkCallback } from '../../scene/checks.js';
import type { CCNode } from '../../scene/node.js';
import { checkOptions } from '../checks.js';
import { MENU_PRIORITY } from '../control/press.js';
import { presentEngine, WATCHER_PRIORITY } from '../overlay/attachments.js';
import { Carry } from './carry.js';
import { withPickup } from './key-carry.js';
import { type DraggableOptions, draggables, type DropTargetOptions, dropTargets } from './options.js';
import { Handle, Pickup } from './pointer-carry.js';

function checked<T extends object>(node: CCNode, given: T, callbacks: string[], others: string[] = []): T {
  const options = checkOptions(node, given, [...others, ...callbacks]);
  for (const [key, value] of Object.entries(options)) if (callbacks.includes(key)) checkCallback(node, key, value);
  return options;
}

/**
 * Lets the player drag a node to a drop target, by pointer, keys or gamepad. The node stays where it is, and a picture
 * of it is carried. A second call replaces the first, and null undoes it, as does the function that is returned.
 *
 * @example
 * makeDraggable(hatSprite, { data: hat });
 * makeDropTarget<Hat>(mascot, { onDrop: (dropped) => wear(dropped) });
 */
export function makeDraggable<Data = undefined>(node: CCNode, options: DraggableOptions<Data> | null = {}): () => void {
  draggables.checkNode(node);
  if (options === null) return draggables.remove(node);
  const value = checked(node, options, ['preview', 'onStart', 'onEnd'], ['data', 'messages']) as DraggableOptions;
  if (value.messages) checkOptions(node, value.messages, ['hint', 'pickedUp', 'dropped', 'returned']);
  amendments.add(withPickup);
  return draggables.add(node, value, () => {
    const { touches } = presentEngine().input;
    const [pickup, handle] = [new Pickup(node), new Handle(node)];
    touches.addTargetedDelegate(pickup, WATCHER_PRIORITY, false);
    touches.addTargetedDelegate(handle, MENU_PRIORITY + 1, true);
    return () => {
      touches.removeDelegate(pickup);
      touches.removeDelegate(handle);
      Carry.noteLoss(node);
    };
  });
}

/**
 * Lets the player drop what `makeDraggable` carries on a node's box. A second call replaces the first, and null undoes
 * it, as does the function that is returned.
 */
export function makeDropTarget<Data = unknown>(node: CCNode, options: DropTargetOptions<Data> | null = {}): () => void {
  dropTargets.checkNode(node);
  if (options === null) return dropTargets.remove(node);
  return dropTargets.add(
    node,
    checked(node, options, ['accepts', 'onDrop', 'onHover']) as DropTargetOptions,
    () => () => {},
  );
}
