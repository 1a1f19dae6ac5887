// What the library's own subclasses of `CCNode` need beyond its public methods. They are functions and not methods, so
// that no member of a user's subclass can clash with one.
import type { CCSize } from '../geometry/rect.js';
import type { Drawing } from '../render/mesh.js';
import type { Transform } from '../render/transform.js';
import { checkNotNegative } from './checks.js';
import type { Lifecycle } from './life/lifecycle.js';
import type { CCNode, NodeBody } from './node.js';
import type { Semantics } from './stage/semantics.js';
import type { Stage } from './stage/stage.js';
import type { RunnableAction } from './time/action-list.js';

/** The node's state, for the little that the other functions here do not cover. */
export function bodyOf(node: CCNode): NodeBody {
  return node.$body;
}

/** The stage of a node that is running. */
export function stageOf(node: CCNode): Stage | undefined {
  return node.$body.stage;
}

export function lifeOf(node: CCNode): Lifecycle {
  return node.$body.life;
}

/** The numbers that were set, without a pressed button's bounce. */
export function transformOf(node: CCNode): Readonly<Transform> {
  return node.$body.transform;
}

/** `getChildren` without the copy. */
export function childrenOf(node: CCNode): readonly CCNode[] {
  return node.$body.childNodes();
}

/** What a node says of itself to the focus and to screen readers. */
export function semanticsOf(node: CCNode | undefined): Semantics | undefined {
  return node?.$body.hooks.describeSemantics?.();
}

/** Whether the node and all its ancestors are visible. */
export function isShown(node: CCNode): boolean {
  return node.$body.isShown();
}

/** For a constructor: gives a node its first size, and both fractions of its anchor point. It calls no hook at all. */
export function presize(node: CCNode, size: CCSize, anchor = node.$body.transform.anchorX): void {
  node.$body.setAnchor(anchor, anchor);
  node.$body.setSize(
    checkNotNegative(node, 'the width', size?.width),
    checkNotNegative(node, 'the height', size.height),
  );
}

/**
 * Sets the size as the node's own doing, past any override of `setContentSize`. A constructor passes `isNew`, as a
 * user's `onContentSizeChanged` must not run before the fields of its class exist.
 */
export function resize(node: CCNode, width: number, height: number, isNew = false): void {
  node.$body.resize(width, height, isNew);
}

/** Sets what a node itself shows. Call it again after changing that. */
export function setDrawing(node: CCNode, drawing: Drawing | undefined): void {
  node.$body.setDrawing(drawing);
}

/** Sets a tint (0xRRGGBB) on top of the user's colour, for a look such as disabled. It always reaches the children. */
export function setShade({ $body: body }: CCNode, shade: number): void {
  if (body.shade === shade) return;
  body.shade = shade;
  body.painted();
}

/** Sets a factor on top of the user's scale, for a button's bounce. */
export function setPulse({ $body: body }: CCNode, pulse: number): void {
  if (body.transform.pulse === pulse) return;
  body.transform.pulse = pulse;
  body.transformed('shape');
}

/** Has the next frame drawn, and screen readers told, if the node is on stage. */
export function redraw(node: CCNode): void {
  node.$body.touch();
}

/** Has the node's layout run before the next draw. */
export function invalidateLayout(node: CCNode): void {
  node.$body.arrangement?.invalidate();
}

/** Runs a widget's own motion, in place of any with its tag. No pause or `stopAllActions` stops it. */
export function animate(node: CCNode, action: RunnableAction<CCNode>): void {
  node.$body.ensureActivity().runMotion(action);
}

export function stopAnimating(node: CCNode, tag = -1): void {
  node.$body.activity?.stopMotion(tag);
}

/** The base of a touch or key delegate that acts for a node, and so has that node's place among those that hear. */
export class NodeDelegate {
  readonly body: NodeBody;

  constructor(node: CCNode) {
    this.body = node.$body;
  }
}
