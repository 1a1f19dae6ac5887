import { CocopixError } from '../diagnostics/errors.js';
import { CCDirector } from '../director/director.js';
import type { CCPoint } from '../geometry/point.js';
import { viewOf } from '../input/draw-order.js';
import { isInsideClips } from '../input/reach.js';
import type { TouchHandler } from '../input/touch-handlers.js';
import { CCNode } from '../scene/node.js';
import { nameOf, whyUntouchable } from '../widgets/explain-touch.js';
import { candidates, matching, type NodeQuery, theOnly } from './find.js';
import { checkPoint, placeOf, titleOf } from './messages.js';
import { isOnScreen, pointAt, pointInSight } from './sight.js';

/** What an action is aimed at: a node, a query for one, or a point of the window. */
export type TestTarget = CCNode | NodeQuery | CCPoint;

export const FINGER = 0;

const input = () => CCDirector.get().$engine.input;
const isControl = (node: CCNode): boolean => 'isEnabled' in node;
const isWithin = (node: unknown, outer: unknown): boolean =>
  node instanceof CCNode && outer instanceof CCNode && (node === outer || node.hasAncestor(outer));

export function closest(node: CCNode | null, fits: (node: CCNode) => boolean): CCNode | undefined {
  return !node ? undefined : fits(node) ? node : closest(node.getParent(), fits);
}

/** Of several hits, the player can only mean one in the top popup, and a button rather than a title. */
export function resolve(verb: string, target: TestTarget): CCNode | CCPoint {
  if (target instanceof CCNode) return target;
  if (typeof target === 'object' && target && 'x' in target) {
    checkPoint(verb, 'a point', target);
    if (isOnScreen(target)) return target;
    throw new CocopixError('untouchable', `Cannot ${verb} ${placeOf(target)}: ${offScreen(target)}.`);
  }
  let hits = candidates(target);
  // The refusal says best why an unseen one cannot be used.
  if (hits.length === 0) hits = matching(target).slice(0, 1);
  for (const fits of [
    (node: CCNode) => input().reach.includes(node.$body),
    (node: CCNode) => closest(node, isControl) !== undefined,
  ]) {
    if (hits.some(fits)) hits = hits.filter(fits);
  }
  return theOnly(hits, target);
}

function offScreen(point: CCPoint): string {
  const { width, height } = CCDirector.get().getWinSize();
  return `it is off screen, at ${placeOf(point)} in a window of ${Math.round(width)}x${Math.round(height)}`;
}

/** Such as `tap "Play"`, in the test's own words where it used any. */
export function actionOf(verb: string, target: TestTarget, node: CCNode): string {
  return `${verb} ${typeof target === 'string' ? `"${target}"` : titleOf(node)}`;
}

function refusal(action: string, reason: string): CocopixError {
  const remedy = CCDirector.get().getIsTransitioning() ? ' Await settle() first.' : '';
  return new CocopixError('untouchable', `Cannot ${action}: ${reason}.${remedy}`);
}

/** Where to act on a node. Throws if no input at all gets there. `owner` is what hears input for it. */
function pointFor(action: string, node: CCNode, owner = node): CCPoint {
  const point = pointInSight(node) ?? pointAt(node);
  for (const each of [owner, node]) {
    if (input().reach.includes(each.$body) && isInsideClips(each.$body, point)) continue;
    throw refusal(action, whyUntouchable(each, point) ?? 'it gets no input');
  }
  if (!isOnScreen(point)) throw refusal(action, offScreen(point));
  return point;
}

/** The point of the window at which a target is. Throws if no input gets there. */
export function pointOn(verb: string, target: TestTarget): CCPoint {
  const node = resolve(verb, target);
  return node instanceof CCNode ? pointFor(actionOf(verb, target, node), node) : node;
}

/** Puts a finger down on a target, and returns where. Throws, with no finger down, if the touch misses it. */
export function touchDown(verb: string, target: TestTarget): CCPoint {
  const node = resolve(verb, target);
  if (node instanceof CCNode) return touchNode(actionOf(verb, target, node), node);
  input().touches.$begin(FINGER, node);
  return node;
}

/** As `touchDown`, for a node that has been found. */
export function touchNode(action: string, node: CCNode): CCPoint {
  const { touches } = input();
  // Touching a label is touching the control or layer that it is in.
  const owner = closest(node, (each) => isControl(each) || touches.$handlers.get(each) !== undefined) ?? node;
  const point = pointFor(action, node, owner);
  const reason = whyUntouchable(owner, point);
  if (reason) throw refusal(action, reason);

  // Whether a game's own handler swallows a touch shows only once it has been asked.
  const order = touches.$handlers.inOrder();
  const own = touches.$handlers.get(owner);
  let taker: TouchHandler | undefined;
  touches.$begin(FINGER, point, (handler) => (taker = handler));
  if (!taker || taker.delegate.pickControlAt?.(point) !== undefined) return point;
  const thief = taker.view?.node ?? taker.delegate;
  const wasHeard = own && order.indexOf(own) <= order.indexOf(taker);
  if (wasHeard || isWithin(thief, node)) return point;
  touches.$cancel(FINGER);
  throw refusal(action, `it is covered by ${nameOf(thief)}, which swallowed the touch`);
}

/** Turns the wheel over a target. Throws if the turn goes elsewhere. */
export function turnWheel(target: TestTarget, y: number, x: number): void {
  const node = resolve('scroll', target);
  if (!(node instanceof CCNode)) return void input().turnWheel(node, y, x);
  const action = actionOf('scroll', target, node);
  const isRelated = (other: unknown): boolean => isWithin(node, other) || isWithin(other, node);
  const taker = input().turnWheel(pointFor(action, node), y, x);
  if (taker && !isRelated(viewOf(taker)?.node)) {
    throw refusal(action, `it is covered by ${nameOf(taker)}, which took the wheel`);
  }
  if (!taker && ![...input().wheel].some(isRelated)) throw refusal(action, 'nothing there hears the wheel');
}
