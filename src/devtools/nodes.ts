import type { Engine } from '../director/engine.js';
import type { CCPoint } from '../geometry/point.js';
import { rectContainsPoint } from '../geometry/rect.js';
import { CCClippingRectangleNode } from '../nodes/clipping-rectangle-node.js';
import { drawsAt } from '../render/coverage.js';
import { boxOf, meshOf } from '../render/packing/bounds.js';
import { childrenOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';

/** Fainter pixels than this are not picked. */
const MIN_ALPHA = 0.04;

/** The scenes on stage and what is drawn above them, from back to front. */
export function rootsOf(engine: Engine): readonly CCNode[] {
  return engine.screen.world.childNodes() as readonly CCNode[];
}

/** The name of a node's class. An anonymous class goes by the one that it extends. */
export function classOf(node: CCNode): string {
  let type = node.constructor;
  while (!type.name) type = Object.getPrototypeOf(type) as typeof type;
  return type.name;
}

/** `CCMenu#main`. */
export function titleOf(node: CCNode): string {
  return classOf(node) + (node.getID() && `#${node.getID()}`);
}

/** The text of a label, or of anything else that has one. */
export function textOf(node: CCNode): string | undefined {
  const text = (node as { getString?(): unknown }).getString?.();
  return typeof text === 'string' ? text : undefined;
}

function paints(node: CCNode, point: CCPoint): boolean {
  const body = node.$body;
  // What a node that clips draws is its mask.
  if (node instanceof CCClippingRectangleNode || body.clip || node.getDisplayedOpacity() === 0) return false;
  const mesh = meshOf(body);
  if (mesh?.parts.every(({ alpha }) => alpha === 0)) return false;
  // Nobody aims between the letters of a label on purpose.
  return mesh && textOf(node) ? rectContainsPoint(boxOf(mesh), point) : drawsAt(body, point, MIN_ALPHA);
}

function collectDrawn(node: CCNode, inParent: CCPoint, found: CCNode[]): void {
  const { isVisible, transform, clip } = node.$body;
  if (!isVisible) return;
  const point = transform.toLocal({ ...inParent });
  const children = clip?.({ ...point }) === false ? [] : childrenOf(node);
  let i = children.length - 1;
  for (; i >= 0 && children[i]!.$body.z >= 0; i--) collectDrawn(children[i]!, point, found);
  if (paints(node, point)) found.push(node);
  for (; i >= 0; i--) collectDrawn(children[i]!, point, found);
}

/** The nodes that put colour at a point of the window, from front to back. */
export function drawnAt(engine: Engine, point: CCPoint): CCNode[] {
  const found: CCNode[] = [];
  if (!rectContainsPoint({ x: 0, y: 0, ...engine.screen.viewport.window }, point)) return found;
  for (const root of rootsOf(engine).toReversed()) collectDrawn(root, point, found);
  return found;
}
