import { CCDirector } from '../director/director.js';
import type { CCPoint } from '../geometry/point.js';
import { isInsideClips } from '../input/reach.js';
import type { TouchHandler } from '../input/touch-handlers.js';
import { CCNode } from '../scene/node.js';
import { CCMenuItem } from './menu/menu-item.js';
import { CCMenu } from './menu/menu.js';

/** Where a touch would go. No `ccTouchBegan` is called to find out. */
export interface TouchExplanation {
  /** The control that takes the touch, unless one of `asked` swallows it first. */
  receiver: object | undefined;
  /** Handlers that hear of it first, and whose own code decides. */
  asked: object[];
  /** Every other handler and menu item, and why it gets nothing. */
  missed: { target: object; reason: string }[];
}

const input = () => CCDirector.get().$engine.input;
const targetOf = ({ view, delegate }: TouchHandler): object => view?.node ?? delegate;

/** A node's path, or another delegate's class. */
export function nameOf(target: object): string {
  return target instanceof CCNode ? target.toString() : (target.constructor?.name ?? 'Object');
}

function route(point: CCPoint): Omit<TouchExplanation, 'missed'> {
  const { touches } = input();
  const asked: object[] = [];
  for (const handler of touches.isDispatchEvents() ? touches.$handlers.inOrder() : []) {
    const { view, delegate } = handler;
    if (view && !isInsideClips(view, point)) continue;
    const picked = delegate.$pick?.(point);
    if (picked !== undefined) return { receiver: picked instanceof CCNode ? picked : targetOf(handler), asked };
    if (!delegate.$pick) asked.push(targetOf(handler));
  }
  return { receiver: undefined, asked };
}

function whyOutOfReach(node: CCNode | undefined, point: CCPoint): string | undefined {
  const { reach, touches } = input();
  if (node && !node.isRunning()) return 'it is not in the running scene';
  if (!touches.isDispatchEvents()) return 'touches are switched off by setDispatchEvents(false)';
  if (!reach.root) return 'a scene transition is running';
  for (let above: CCNode | null | undefined = node; above; above = above.getParent()) {
    if (!above.isVisible()) return above === node ? 'it is hidden' : `it is inside the hidden ${nameOf(above)}`;
  }
  if (!reach.includes(node?.$view)) {
    return reach.hasPopup ? `it is covered by ${nameOf(reach.root.node as CCNode)}` : 'it is not in the running scene';
  }
  return node && !isInsideClips(node.$view, point) ? 'it is clipped away at that point' : undefined;
}

function whyMissed(target: object, point: CCPoint, { receiver, asked }: ReturnType<typeof route>): string | undefined {
  const node = target instanceof CCNode ? target : undefined;
  const unreachable = whyOutOfReach(node, point);
  if (unreachable || target === receiver || asked.includes(target)) return unreachable;
  const swallowed = receiver && `it is covered by ${nameOf(receiver)}, which swallows the touch`;
  if (!node) return swallowed ?? 'the point is outside its control';
  if ((node as { isEnabled?(): boolean }).isEnabled?.() === false) return 'it is disabled';
  const parent = node.getParent();
  if (node instanceof CCMenuItem && parent) {
    if (parent instanceof CCMenu && !parent.isEnabled()) return 'its menu is disabled';
    if (parent instanceof CCMenu && !parent.isTouchEnabled()) return 'its menu has touches switched off';
    if (!node.$isHit(parent.convertToNodeSpace(point))) return 'the point is outside its box';
  } else if (!node.$view.transform.contains(node.convertToNodeSpace(point))) return 'the point is outside its box';
  if (receiver instanceof CCNode && receiver.hasAncestor(node)) return undefined;
  // A button's label, say: touching it is touching the button.
  if (receiver instanceof CCNode && !(node instanceof CCMenuItem) && node.hasAncestor(receiver)) return undefined;
  if (swallowed) return swallowed;
  if (node instanceof CCMenu) return 'it has no enabled item at that point';
  return node instanceof CCMenuItem ? 'it is not a direct child of a CCMenu' : 'it takes no touches at that point';
}

/** Why a touch at this point of the window would miss a node, or `undefined` if it would reach it. */
export function whyUntouchable(node: CCNode, point: CCPoint): string | undefined {
  return whyMissed(node, point, route(point));
}

/** Who would get a touch at this point of the window, and why the others would not. */
export function explainTouch(point: CCPoint): TouchExplanation {
  const routed = route(point);
  const targets = new Set([...input().touches.$handlers.all()].map(targetOf));
  const scene = CCDirector.get().getRunningScene();
  for (const stack: CCNode[] = scene ? [scene] : []; stack.length > 0;) {
    const node = stack.pop()!;
    if (node instanceof CCMenuItem) targets.add(node);
    for (const child of node.$children()) stack.push(child);
  }
  const missed = [...targets].flatMap((target) => {
    const reason = whyMissed(target, point, routed);
    return reason ? [{ target, reason }] : [];
  });
  return { ...routed, missed };
}
