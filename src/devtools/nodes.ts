import type { Engine } from '../director/engine.js';
import type { CCPoint } from '../geometry/point.js';
import { rectContainsPoint } from '../geometry/rect.js';
import { contentCovers } from '../nodes/clipping/stencil-hit.js';
import { MeshView } from '../nodes/mesh-view.js';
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

function paints(node: CCNode, { x, y }: CCPoint): boolean {
  const { content, clip } = node.$view;
  // The content of a node that clips is its mask.
  if (!content?.visible || clip) return false;
  if (content instanceof MeshView) {
    if (!content.bounds.containsPoint(x, -y) || content.parts.every(({ alpha }) => alpha === 0)) return false;
    // Nobody aims between the letters of a label on purpose.
    if (textOf(node)) return node.getDisplayedOpacity() > 0;
  }
  return contentCovers(content, x, -y, MIN_ALPHA) && node.getDisplayedOpacity() > 0;
}

function collectDrawn(node: CCNode, inParent: CCPoint, found: CCNode[]): void {
  const { isVisible, transform, clip } = node.$view;
  if (!isVisible) return;
  const point = transform.toLocal({ ...inParent });
  const children = clip?.({ ...point }) === false ? [] : node.$children();
  let i = children.length - 1;
  for (; i >= 0 && children[i]!.$view.z >= 0; i--) collectDrawn(children[i]!, point, found);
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
