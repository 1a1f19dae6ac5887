import { CocopixError } from '../diagnostics/errors.js';
import { badArgument, checkFinite } from './checks.js';
import { Lifecycle } from './lifecycle.js';
import { querySelector } from './query.js';
import type { Stage } from './stage.js';
import { VisualNode } from './visual-node.js';

/** Hooks call those of the children, so a much deeper tree would overflow the call stack. */
const DEEPEST = 1000;

/** The part of `CCNode` that has a parent and children, and goes on and off stage. `N` is `CCNode`. */
export abstract class TreeNode<N extends TreeNode<N>> extends VisualNode {
  /** @internal */
  readonly $life: Lifecycle = new Lifecycle(this);
  #tag = -1;
  #id = '';
  /** Goes up at each add and removal, so that a removal notices when a hook has moved the node. */
  #moves = 0;

  /** The parent, or null. */
  getParent(): N | null {
    return (this.$view.parent?.node as N | undefined) ?? null;
  }

  /** The children from back to front, in an array that is yours to keep. */
  getChildren(): N[] {
    return this.$children().slice();
  }

  /** How many children there are. */
  getChildrenCount(): number {
    return this.$view.childCount;
  }

  /** Whether `ancestor` is this node's parent, or its parent's parent, and so on. */
  hasAncestor(ancestor: N): boolean {
    return this.$view.parent?.isWithin(ancestor.$view) ?? false;
  }

  /** Adds a child above those with the same z. Children with z below 0 are drawn behind this node. */
  addChild(child: N, zOrder?: number, tag?: number): void {
    this.#checkNewChild(child);
    const z = checkFinite(this, 'the z-order of a child', zOrder ?? child.getZOrder());
    if (tag !== undefined) child.setTag(tag);
    this.#link(child, z);
    this.#enter(child);
  }

  /** Adds or moves `child` to just behind `sibling`, with its z. With null, to behind all children. */
  insertBefore(child: N, sibling: N | null): void {
    this.#insert(child, sibling, 0);
  }

  /** Adds or moves `child` to just in front of `sibling`, with its z. With null, to the front of all children. */
  insertAfter(child: N, sibling: N | null): void {
    this.#insert(child, sibling, 1);
  }

  /** Removes a child. With `cleanup` false its actions, timers and listeners only pause until it is added again. */
  removeChild(child: N | null, cleanup = true): void {
    if (child?.$view?.parent !== this.$view) return;
    const moves = child.#moves;
    child.$life.isBeingRemoved = true;
    child.$life.exit();
    if (cleanup && child.#moves === moves) child.$life.clean();
    if (child.#moves !== moves) return;
    child.#moves++;
    child.$life.isBeingRemoved = false;
    this.$view.removeChild(child.$view);
    this.$childrenChanged();
  }

  /** Removes the first child with this tag, if there is one. */
  removeChildByTag(tag: number, cleanup = true): void {
    this.removeChild(this.getChildByTag(tag), cleanup);
  }

  /** Removes the first child with this ID, if there is one. */
  removeChildByID(id: string, cleanup = true): void {
    this.removeChild(this.getChildByID(id), cleanup);
  }

  /** Removes every child. */
  removeAllChildren(cleanup = true): void {
    for (const child of this.$children()) this.removeChild(child, cleanup);
  }

  /** The same as `removeAllChildren`. */
  removeAllChildrenWithCleanup(cleanup: boolean): void {
    this.removeAllChildren(cleanup);
  }

  /** Removes this node from its parent, if it has one. It can be added again. */
  removeFromParent(cleanup = true): void {
    this.getParent()?.removeChild(this.#self, cleanup);
  }

  /** The same as `removeFromParent`. */
  removeFromParentAndCleanup(cleanup: boolean): void {
    this.removeFromParent(cleanup);
  }

  /** The node's depth among its siblings: higher is in front. */
  getZOrder(): number {
    return this.$view.z;
  }

  /** Sets the z, and puts the node in front of the siblings that have the same one. */
  setZOrder(zOrder: number): void {
    this.$view.z = checkFinite(this, 'the z-order', zOrder);
    this.$view.parent?.restamp(this.$view);
    this.getParent()?.$childrenChanged();
  }

  /** The same as `child.setZOrder`. */
  reorderChild(child: N, zOrder: number): void {
    this.#checkOwnChild(child).setZOrder(zOrder);
  }

  /** Does nothing, as `getChildren` is always in order. It is here for ported code. */
  sortAllChildren(): void {}

  /** Lets two children change places, and with them z-orders. */
  swapChildIndices(first: N, second: N): void {
    const a = this.#checkOwnChild(first).$view;
    const b = this.#checkOwnChild(second).$view;
    const views = this.$children().map(({ $view }) => ($view === a ? b : $view === b ? a : $view));
    [a.z, b.z] = [b.z, a.z];
    this.$view.arrange(views);
    this.$childrenChanged();
  }

  /** A number of your choice, -1 by default. */
  getTag(): number {
    return this.#tag;
  }

  /** Sets the number that `getChildByTag` looks for. */
  setTag(tag: number): void {
    this.#tag = checkFinite(this, 'the tag', tag);
  }

  /** A name of your choice, empty by default. */
  getID(): string {
    return this.#id;
  }

  /** Sets the name that searches look for and error messages show. It need not be unique. */
  setID(id: string): void {
    if (typeof id !== 'string') throw badArgument(this, 'the ID', 'a string', id);
    this.#id = id;
  }

  /** The first child with this tag, or null. */
  getChildByTag<T extends N = N>(tag: number): T | null {
    return (this.$children().find((child) => child.#tag === tag) as T | undefined) ?? null;
  }

  /** The first child with this ID, or null. */
  getChildByID<T extends N = N>(id: string): T | null {
    return (this.$children().find((child) => child.#id === id) as T | undefined) ?? null;
  }

  /** The first child with this ID, else the first such descendant of each child in turn, or null. */
  getChildByIDRecursive<T extends N = N>(id: string): T | null {
    let found = this.getChildByID<T>(id);
    for (const child of this.$children()) found ??= child.getChildByIDRecursive<T>(id);
    return found;
  }

  /** The `index`th child of this class, or null. A negative index counts from the front. */
  getChildByType<T extends N>(type: abstract new (...args: never[]) => T, index = 0): T | null {
    const matches = this.$children().filter((child): child is T => child instanceof type);
    return matches.at(index) ?? null;
  }

  /** The first descendant that a path of IDs leads to, or null: `'menu play'` at any depth, `'menu > play'` directly. */
  querySelector<T extends N = N>(query: string): T | null {
    return querySelector(this.#self, query) as T | null;
  }

  /** Whether the node is on stage: in the running scene, and past `onEnter`. */
  isRunning(): boolean {
    return this.$view.stage !== undefined;
  }

  /** Called as the node goes on stage. Call `super.onEnter()`, which starts it and its children. */
  onEnter(): void {
    this.$life.baseEnter();
  }

  /** Called after `onEnter`, once any transition has ended. */
  onEnterTransitionDidFinish(): void {
    this.$life.baseSettle();
  }

  /** Called before `onExit`, as any transition starts. */
  onExitTransitionDidStart(): void {
    this.$life.baseLeave();
  }

  /** Called as the node leaves the stage. Call `super.onExit()`, which pauses it and its children. */
  onExit(): void {
    this.$life.baseExit();
  }

  /** Stops the actions, timers and listeners of this node and its descendants. Removal calls it. */
  cleanup(): void {
    this.$life.baseClean();
  }

  /** The path of classes and IDs from the root, as error messages show it. */
  override toString(): string {
    const own = this.#name;
    const parent = this.getParent();
    return parent ? `${parent.toString()} > ${own}` : own;
  }

  /** @internal `getChildren` without the copy. */
  $children(): readonly N[] {
    return this.$view.childNodes() as readonly N[];
  }

  /** @internal Whether `addChild` would take this node. */
  $canAdopt(child: N): boolean {
    const view = child.$view;
    return !view.parent && !this.$view.isWithin(view) && this.$view.hasRoomFor(view, DEEPEST);
  }

  /** @internal Called as the node starts to run, before its children do. */
  abstract $attach(stage: Stage): void;
  /** @internal Called once it no longer runs, before its children stop. */
  abstract $detach(stage: Stage): void;
  /** @internal */
  abstract $clean(): void;
  /** @internal */
  abstract $childrenChanged(): void;
  /** @internal Called when what the node may hear has changed. */
  abstract $stateChanged(): void;
  /** @internal Called once the node has been given a parent, before it goes on stage. */
  abstract $adopted(): void;

  /** @internal Called after `cleanup` has returned, for the node and for its descendants. */
  $cleaned(): void {}

  get #self(): N {
    return this as TreeNode<N> as N;
  }

  #checkNewChild(child: N): void {
    if (!(child instanceof TreeNode)) throw badArgument(this, 'a child', 'a CCNode', child);
    const isCycle = this.$view.isWithin(child.$view);
    if (!isCycle && !child.$view.parent) return this.#checkDepth(child);
    const why = isCycle
      ? 'a node cannot go in itself or its descendant'
      : 'it already has a parent. Call removeFromParent first';
    const message = `Cannot add ${String(child)} to ${String(this)}: ${why}.`;
    throw new CocopixError(isCycle ? 'node-cycle' : 'already-has-parent', message);
  }

  #checkDepth(child: N): void {
    if (this.$view.hasRoomFor(child.$view, DEEPEST)) return;
    const problem = `Cannot add ${child.#name} to ${this.#name}: a tree may be at most ${DEEPEST} nodes deep.`;
    throw new CocopixError('tree-too-deep', `${problem} Add them side by side to one parent instead.`);
  }

  get #name(): string {
    return this.constructor.name + (this.#id && `#${this.#id}`);
  }

  #checkOwnChild(child: N): N {
    if (child?.$view?.parent === this.$view) return child;
    throw new CocopixError('not-a-child', `${String(child)} is not a child of ${String(this)}.`);
  }

  #link(child: N, z: number): void {
    child.#moves++;
    child.$view.z = z;
    this.$view.addChild(child.$view);
    child.$life.revive();
    child.$adopted();
    this.$childrenChanged();
  }

  #enter(child: N): void {
    const { stage } = this.$view;
    if (!stage) return;
    child.$life.enter(stage);
    if (child.$view.parent === this.$view) child.$life.settle();
  }

  #insert(child: N, sibling: N | null, side: 0 | 1): void {
    const isNew = child?.$view?.parent !== this.$view;
    if (isNew) this.#checkNewChild(child);
    if (child === sibling) return;
    const others = this.$children().filter((each) => each !== child);
    const beside = sibling ? this.#checkOwnChild(sibling) : others.at(-side);
    const z = (beside ?? child).getZOrder();
    if (isNew) this.#link(child, z);
    else child.setZOrder(z);
    others.splice(beside ? others.indexOf(beside) + side : 0, 0, child);
    this.$view.arrange(others.map(({ $view }) => $view));
    if (isNew) this.#enter(child);
  }
}
