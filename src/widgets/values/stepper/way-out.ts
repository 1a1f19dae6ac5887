import { ARROWS, nearestToward, stopsInSight } from '../../../input/focus/directions.js';
import { flatten, outline, scrollersAround } from '../../../input/focus/outline.js';
import { bodyOf, semanticsOf } from '../../../scene/kit.js';
import type { CCNode } from '../../../scene/node.js';
import type { KeyFocus } from '../../../scene/stage/semantics.js';
import { unmirroredKey } from '../../../text/direction.js';

/**
 * A stepper keeps the left and right arrows, so a gamepad could never leave one that has controls only beside it. Where
 * nothing lies above or below, up leads to the control before it and down to the one after it. Returns whether it did.
 */
export function leaveSideways(node: CCNode, key: string, focus: KeyFocus): boolean {
  if (!focus.isWalking || (key !== 'ArrowUp' && key !== 'ArrowDown')) return false;
  let root = node;
  while (root.getParent() && semanticsOf(root)?.role !== 'dialog') root = root.getParent()!;
  const items = flatten(outline(bodyOf(root)));
  const own = items.find((item) => item.node === node);
  if (!own) return false;
  const stops = stopsInSight(items, own);
  const toward = (arrow: string) => nearestToward(stops, own.rect, ARROWS[arrow]!);
  const side = toward(unmirroredKey(key === 'ArrowUp' ? 'ArrowLeft' : 'ArrowRight'));
  // In a scroller, there may be more above or below than is in sight.
  if (!side || toward(key) || scrollersAround(own).some(({ semantics }) => semantics.scrolling?.isVertical))
    return false;
  focus.moveTo(side.node);
  return true;
}
