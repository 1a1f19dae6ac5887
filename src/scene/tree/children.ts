import { report } from '../../diagnostics/report.js';
import { inherit } from '../theme/scope.js';
import { CocopixError } from '../../diagnostics/errors.js';
import type { Body } from '../body.js';
import { nameOf } from '../checks.js';

/** Hooks call those of the children, so a much deeper tree would overflow the call stack. */
const DEEPEST = 1000;

function countLevels(body: Body): number {
  body.levels = 1;
  for (const child of body.children()) body.levels = Math.max(body.levels, countLevels(child) + 1);
  return body.levels;
}

function hasRoom(parent: Body, child: Body): boolean {
  let room = DEEPEST;
  for (let above: Body | undefined = parent; above?.node; above = above.parent) room--;
  return child.levels <= room || countLevels(child) <= room;
}

/** Throws unless `child` may be added to `parent`. */
export function checkNewChild(parent: Body, child: Body): void {
  const isCycle = parent.isWithin(child);
  if (isCycle || child.parent) {
    const why = isCycle
      ? 'a node cannot go in itself or its descendant'
      : 'it already has a parent. Call removeFromParent first';
    const message = `Cannot add ${nameOf(child.node)} to ${nameOf(parent.node)}: ${why}.`;
    throw new CocopixError(isCycle ? 'node-cycle' : 'already-has-parent', message);
  }
  if (hasRoom(parent, child)) return;
  const problem = `Cannot add ${child.name} to ${parent.name}: a tree may be at most ${DEEPEST} nodes deep.`;
  throw new CocopixError('tree-too-deep', `${problem} Add them side by side to one parent instead.`);
}

function link(parent: Body, child: Body, z: number): void {
  child.moves++;
  child.z = z;
  parent.addChild(child);
  for (let below = child; below.parent && below.parent.levels <= below.levels; below = below.parent) {
    below.parent.levels = below.levels + 1;
  }
  child.life.revive();
  child.arrangement?.adoptedBy(parent);
  if (parent.themeScope ?? child.themeScope) for (const error of inherit(child, parent.themeScope)) report(error);
  child.hooks.afterAdoption();
}

function enter(parent: Body, child: Body): void {
  if (!parent.stage) return;
  child.life.enter(parent.stage);
  if (child.parent === parent) child.life.settle();
}

/** Adds a child that has been checked, and takes it on stage if its parent is there. */
export function addChild(parent: Body, child: Body, z: number): void {
  link(parent, child, z);
  enter(parent, child);
}

/** Takes a child off stage and out of its parent, unless one of its hooks moves it first. */
export function removeChild(parent: Body, child: Body, cleanup: boolean): void {
  const { moves, life } = child;
  life.isBeingRemoved = true;
  life.exit();
  if (cleanup && child.moves === moves) life.clean();
  if (child.moves !== moves) return;
  child.moves++;
  life.isBeingRemoved = false;
  parent.removeChild(child);
}

/** Adds or moves a child to just behind (0) or in front of (1) a sibling. With no sibling, to that end of all. */
export function insertChild(parent: Body, child: Body, sibling: Body | undefined, side: 0 | 1): void {
  const isNew = child.parent !== parent;
  const others = parent.children().filter((each) => each !== child);
  const beside = sibling ?? others.at(-side);
  const { z } = beside ?? child;
  if (isNew) link(parent, child, z);
  else child.z = z;
  others.splice(beside ? others.indexOf(beside) + side : 0, 0, child);
  parent.arrange(others, child);
  if (isNew) enter(parent, child);
}

/** Lets two children change places, and with them z-orders. */
export function swapChildren(parent: Body, a: Body, b: Body): void {
  const children = parent.children().map((child) => (child === a ? b : child === b ? a : child));
  [a.z, b.z] = [b.z, a.z];
  parent.arrange(children, a, b);
}
