import { CocopixError } from '../diagnostics/errors.js';
import type { CCPoint } from '../geometry/point.js';
import { badArgument, checkFinite } from '../scene/checks.js';
import { CCNode } from '../scene/node.js';
import { CCAction, CCActionInterval, CCFiniteTimeAction } from './action.js';

/** Returns a copy, so that the caller's object can change afterwards. */
export function checkPoint(owner: object, what: string, point: CCPoint): CCPoint {
  if (typeof point !== 'object' || !point) throw badArgument(owner, what, 'a point such as ccp(10, 20)', point);
  return { x: checkFinite(owner, `x of ${what}`, point.x), y: checkFinite(owner, `y of ${what}`, point.y) };
}

export function checkCount(owner: object, what: string, count: number): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw badArgument(owner, what, 'a whole number from 0 up', count);
}

export function checkPositive(owner: object, what: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw badArgument(owner, what, 'a finite number above 0', value);
}

export function checkNode(owner: object, what: string, node: CCNode): CCNode {
  if (node instanceof CCNode) return node;
  throw badArgument(owner, what, 'a CCNode', node);
}

/** `owner` is a name, as a composite checks its parts before it exists. */
export function checkFiniteTime(owner: string, action: unknown, what = 'its action'): CCFiniteTimeAction {
  if (action instanceof CCFiniteTimeAction) return action;
  if (!(action instanceof CCAction)) throw badArgument(Object(owner), what, 'a CCAction', action);
  const problem = `${owner} cannot hold a ${action.toString()}, which has no fixed duration.`;
  throw new CocopixError('action-not-finite', `${problem} Run that on the node itself, from a CCCallFunc if need be.`);
}

export function checkInterval(owner: string, action: unknown): CCActionInterval {
  if (checkFiniteTime(owner, action) instanceof CCActionInterval) return action as CCActionInterval;
  throw badArgument(Object(owner), 'its action', 'one that takes time', action);
}

/** Actions given one by one, or in arrays. */
export type Parts = (CCFiniteTimeAction | readonly CCFiniteTimeAction[])[];

export function checkParts(owner: string, parts: Parts): CCFiniteTimeAction[] {
  return parts.flat().map((part, index) => checkFiniteTime(owner, part, `action ${index + 1}`));
}

/** For actions that work on sprites, and on any node with the same methods. */
export function checkMethods(action: CCAction, target: CCNode, ...methods: string[]): void {
  const missing = methods.find((name) => typeof Reflect.get(target, name) !== 'function');
  if (!missing) return;
  const problem = `${action.toString()} cannot run on ${target.toString()}, which has no ${missing}.`;
  throw new CocopixError('action-wrong-target', `${problem} Run it on a CCSprite.`);
}
