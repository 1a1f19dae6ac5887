import { Control } from './control/control.js';
import { CCDirector } from '../director/director.js';
import type { CCPoint } from '../geometry/point.js';
import { rectContainsPoint } from '../geometry/rect.js';
import { isInsideClips } from '../input/reach.js';
import type { TouchHandler } from '../input/touch-handlers.js';
import { bodyOf, childrenOf, transformOf } from '../scene/kit.js';
import { CCLayer } from '../scene/layer.js';
import { CCNode } from '../scene/node.js';
import { CCMenuItem } from './menu/menu-item.js';
import { CCMenu } from './menu/menu.js';

/** Where a touch would go. No `ccTouchBegan` is called to find out. */
export interface TouchExplanation {
  /** The control that takes and swallows the touch, unless one of `asked` swallows it first. */
  receiver: object | undefined;
  /** Handlers that hear of it first, in order, and whose own `ccTouchBegan` decides. */
  asked: object[];
  /** Those that get it without keeping it from others. */
  listeners: object[];
  /** Every other handler and control, and why it gets nothing. Those that lie at the point come first. */
  missed: { target: object; reason: string }[];
}

interface Route extends Omit<TouchExplanation, 'missed'> {
  /** All of the above, and the menus through which they get it. */
  reached: Set<object>;
  /** Handlers that would have heard of it, had the receiver not come first. */
  preempted: Set<object>;
}

const input = () => CCDirector.get().$engine.input;
const targetOf = ({ view, delegate }: TouchHandler): object => view?.node ?? delegate;
const isDisabled = (node: object): boolean => (node as { isEnabled?(): boolean }).isEnabled?.() === false;
const boxHolds = (node: CCNode, point: CCPoint): boolean => transformOf(node).contains(node.convertToNodeSpace(point));
const isInWindow = (point: CCPoint): boolean =>
  rectContainsPoint({ x: 0, y: 0, ...CCDirector.get().getWinSize() }, point);

/** A node's path, or another delegate's class. */
export function nameOf(target: object): string {
  return target instanceof CCNode ? target.toString() : target.constructor?.name || 'Object';
}

/** Without the watchers of text fields, tooltips and draggable nodes: they swallow no touch, and are no user's. */
function handlersOf(handlers: Iterable<TouchHandler>): TouchHandler[] {
  return [...handlers].filter(({ priority, swallows }) => swallows || priority !== -Number.MAX_VALUE);
}

/** Whether `pickControlAt` cannot speak for `ccTouchBegan`: there is none, or a subclass has overridden the latter since. */
function decidesItself(delegate: object): boolean {
  for (let owner: object | null = delegate; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    if (Object.hasOwn(owner, 'pickControlAt')) return false;
    if (Object.hasOwn(owner, 'ccTouchBegan')) return true;
  }
  return true;
}

function route(point: CCPoint): Route {
  const { touches } = input();
  const routed: Route = { receiver: undefined, asked: [], listeners: [], reached: new Set(), preempted: new Set() };
  if (!touches.isDispatchEvents() || !isInWindow(point)) return routed;
  for (const handler of handlersOf(touches.$handlers.inOrder())) {
    const { view, delegate, isTargeted, swallows } = handler;
    if (view && !isInsideClips(view, point)) continue;
    const picked = isTargeted ? delegate.pickControlAt?.(point) : null;
    const isAsked = isTargeted && decidesItself(delegate);
    if (picked === undefined && !isAsked) continue;
    const target = targetOf(handler);
    const control = picked instanceof CCNode ? picked : target;
    routed[routed.receiver ? 'preempted' : 'reached'].add(target).add(control);
    if (routed.receiver) continue;
    if (isAsked) routed.asked.push(target);
    if (picked === undefined) continue;
    if (swallows) routed.receiver = control;
    else routed.listeners.push(control);
  }
  return routed;
}

function whyOutOfReach(node: CCNode | undefined, point: CCPoint): string | undefined {
  const { reach, touches } = input();
  const director = CCDirector.get();
  if (node && !node.isRunning()) return 'it is not in the running scene';
  if (!touches.isDispatchEvents()) return 'touches are switched off by setDispatchEvents(false)';
  if (director.getIsTransitioning()) return 'a scene transition is running';
  if (director.$engine.stack.hasChanged) return 'a change of scene has been asked for';
  const scene = director.getRunningScene();
  if (!scene || !reach.root) return 'no scene is running';
  if (node && !bodyOf(node).isWithin(bodyOf(scene))) return 'it is above the scene, where nothing gets input';
  for (let above: CCNode | null | undefined = node; above; above = above.getParent()) {
    if (!above.isVisible()) return above === node ? 'it is hidden' : `it is inside the hidden ${nameOf(above)}`;
  }
  if (!reach.includes(node && bodyOf(node))) return `it is behind the popup ${nameOf(reach.root.node as CCNode)}`;
  return isInWindow(point) ? undefined : 'the point is outside the window';
}

/** What keeps a node from every touch, wherever it lands. */
function whyDead(node: CCNode): string | undefined {
  if (isDisabled(node)) return 'it is disabled';
  if (node instanceof CCMenuItem) {
    const menu = node.getParent();
    if (!(menu instanceof CCMenu)) return node.worksOutsideMenu ? undefined : 'it is not a direct child of a CCMenu';
    if (!menu.isEnabled()) return 'its menu is disabled';
    return menu.isTouchEnabled() ? undefined : 'its menu has touches switched off';
  }
  return isDeafLayer(node) ? 'it has touches switched off: call setTouchEnabled(true)' : undefined;
}

/** A layer that has code for touches, and is not registered for them. */
function isDeafLayer(node: CCNode): boolean {
  if (!(node instanceof CCLayer) || node.isTouchEnabled()) return false;
  const base = CCLayer.prototype;
  return node.ccTouchBegan !== base.ccTouchBegan || node.ccTouchesBegan !== base.ccTouchesBegan;
}

function whyMissed(target: object, point: CCPoint, { receiver, reached, preempted }: Route): string | undefined {
  if (reached.has(target)) return undefined;
  const node = target instanceof CCNode ? target : undefined;
  const reason = whyOutOfReach(node, point) ?? (node && whyDead(node));
  if (reason) return reason;
  const swallowed = receiver && `${nameOf(receiver)} comes first and swallows the touch`;
  if (!node || preempted.has(node)) return swallowed ?? 'it takes no touches at that point';
  const parent = node.getParent();
  const isHit =
    node instanceof CCMenuItem && parent
      ? node.isHitAtParentPoint(parent.convertToNodeSpace(point))
      : boxHolds(node, point);
  // Menus and users' layers hear touches outside their boxes too.
  const isBoxless = node instanceof CCMenu || (node instanceof CCLayer && node.isTouchEnabled() && decidesItself(node));
  if (!isHit && !isBoxless) return 'the point is outside its box';
  if (!isInsideClips(bodyOf(node), point)) return 'it is clipped away at that point';
  if (node instanceof CCMenu) return 'it has no enabled item at that point';
  return swallowed ?? (node instanceof CCMenuItem ? 'an item above it takes the touch' : 'it takes no touches');
}

/**
 * Why a touch at this point of the window would miss a node, or `undefined` if it would reach it. A node that is no
 * control, such as a button's label or a panel of buttons, is reached through a handler around it or inside it.
 */
export function whyUntouchable(node: CCNode, point: CCPoint): string | undefined {
  const routed = route(point);
  const reason = whyMissed(node, point, routed);
  if (!reason || node instanceof CCMenuItem || whyOutOfReach(node, point) || isDisabled(node)) return reason;
  const { receiver, asked, listeners } = routed;
  if (receiver instanceof CCNode && receiver.hasAncestor(node)) return undefined;
  if (!boxHolds(node, point) || !isInsideClips(bodyOf(node), point)) return reason;
  if ([receiver, ...asked, ...listeners].some((each) => each instanceof CCNode && node.hasAncestor(each))) {
    return undefined;
  }
  for (let above = node.getParent(); above; above = above.getParent()) {
    const dead = whyDead(above);
    if (dead) return `it is part of ${nameOf(above)}, and ${dead}`;
  }
  return reason;
}

/** Who would get a touch at this point of the window, and why the others would not. */
export function explainTouch(point: CCPoint): TouchExplanation {
  const routed = route(point);
  const targets = new Set(handlersOf(input().touches.$handlers.all()).map(targetOf));
  const stack = CCDirector.get().$engine.screen.world.childNodes().slice() as CCNode[];
  for (let node; (node = stack.pop());) {
    if (node instanceof Control || isDisabled(node) || isDeafLayer(node)) targets.add(node);
    for (const child of childrenOf(node)) stack.push(child);
  }
  const [near, far]: [TouchExplanation['missed'], TouchExplanation['missed']] = [[], []];
  for (const target of targets) {
    const reason = whyMissed(target, point, routed);
    if (!reason) continue;
    const isNear = target instanceof CCNode && !(target instanceof CCMenu) && boxHolds(target, point);
    (isNear || routed.preempted.has(target) ? near : far).push({ target, reason });
  }
  const { receiver, asked, listeners } = routed;
  return { receiver, asked, listeners, missed: [...near, ...far] };
}
