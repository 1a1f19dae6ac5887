import { CCDirector } from '../director/director.js';
import type { CCPoint } from '../geometry/point.js';
import { isInsideClips } from '../input/reach.js';
import { CCNode } from '../scene/node.js';

/** Why a touch at a point would not reach a node, or undefined if it would. */
export function whyUntouchable(node: CCNode, point: CCPoint): string | undefined {
  const director = CCDirector.get();
  const { reach, touches } = director.$engine.input;
  const { width, height } = director.getWinSize();
  if (!node.isRunning()) return 'it is not in the running scene.';
  if (director.getIsTransitioning()) return 'a scene transition is playing. Await settle() first.';
  for (let above: CCNode | null = node; above; above = above.getParent()) {
    const name = above === node ? 'it' : String(above);
    if (!above.isVisible()) return `${name} is hidden.`;
    if ((above as { isEnabled?(): boolean }).isEnabled?.() === false) return `${name} is disabled.`;
  }
  if (point.x < 0 || point.y < 0 || point.x > width || point.y > height) return 'it is off screen.';
  if (!isInsideClips(node.$view, point)) return 'it is clipped. Scroll it into view first.';
  if (!reach.includes(node.$view)) {
    return reach.hasPopup ? `it is covered by ${(reach.root!.node as CCNode).toString()}.` : 'it gets no input.';
  }
  const top: unknown = touches.$pick(point);
  if (!(top instanceof CCNode) || top === node || node.hasAncestor(top) || top.hasAncestor(node)) return undefined;
  return `it is covered by ${String(top)}.`;
}
