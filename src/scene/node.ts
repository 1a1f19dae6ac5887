import type { Container } from 'pixi.js';
import { CocopixError } from '../diagnostics/errors.js';
import { applyTransform, type CCAffineTransform, invertTransform, transformRect } from '../geometry/affine.js';
import { type ccColor3B, packColor, toByte, unpackColor } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { Twin } from '../render/pixi/twin.js';
import type { EventChannel } from '../tasks/events/event-channel.js';
import type { CoroutineBody, ListenArguments, TaskOwner, TaskScope, Waitable } from '../tasks/scope.js';
import type { Task } from '../tasks/task.js';
import type { TaskWait } from '../tasks/types.js';
import { Body } from './body.js';
import { badArgument, checkCallback, checkFinite, checkNotNegative } from './checks.js';
import { AnchorLayoutOptions, type LogicalAnchor } from './layout/anchor-layout.js';
import { updateLayout } from './layout/arrangement.js';
import type { NodeLayout } from './layout/layout-slot.js';
import { type Store, Watch } from './life/watch.js';
import { type MembersOf, type NodeProperties, setProperties } from './properties.js';
import type { Semantics } from './stage/semantics.js';
import type { Stage } from './stage/stage.js';
import type { CCTouch } from './stage/touch.js';
import { setOwnTheme } from './theme/scope.js';
import type { Theme } from './theme/theme.js';
import type { RunnableAction } from './time/action-list.js';
import type { TimerCallback } from './time/timer-list.js';
import { addChild, checkNewChild, insertChild, removeChild, swapChildren } from './tree/children.js';
import { querySelector } from './tree/query.js';
import { visit } from './tree/visit.js';

/** @internal The body of a `CCNode`. */
export type NodeBody = Body<CCNode>;

/**
 * One element of the scene tree. It has a place, a colour and children, and owns its actions, timers and task
 * listeners: they run only while it is on stage, and end when it is removed. Lengths are points with y up, and angles
 * are degrees clockwise.
 */
export class CCNode implements TaskOwner {
  /** @internal All its state. The methods here check their arguments and hand them to it. */
  readonly $body: NodeBody = new Body<CCNode>(this);

  /** The same as `new`, for this class and any subclass. */
  static create<T extends CCNode, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T {
    return new this(...args);
  }

  /**
   * A PixiJS object that draws this node and its descendants, for filters, masks and PixiJS children. It is made on
   * first use. A sprite or label swaps it for a container when it gains a child.
   */
  get view(): Container {
    return Twin.of(this.$body).view;
  }

  /**
   * Calls the setters of this class, in the order of the keys, and returns the node. A value that is a store is
   * followed as by `watch`, until that key is set again.
   *
   * @example
   * CCLabelBMFont.create('', 'title').set({ id: 'coins', scale: 0.5, string: coinsText });
   */
  set<Self, Class>(this: Self | MembersOf<Class>, properties: NoInfer<NodeProperties<Class>>): Self;
  set(properties: object): CCNode {
    setProperties(this, properties);
    return this;
  }

  /** Draws this node into a `CCRenderTexture`, between its `begin` and `end`. The director does not call it. */
  visit(): void {
    visit(this);
  }

  // Place and size

  /** Where the anchor point is in the parent's space. */
  getPosition(): CCPoint {
    const { x, y } = this.$body.transform;
    return { x, y };
  }

  /** Sets where the anchor point is in the parent's space. */
  setPosition(position: CCPoint): void;
  setPosition(x: number, y: number): void;
  setPosition(first: CCPoint | number, second?: number): void {
    // Kept short enough to be inlined, as a call would put each of its fractions on the heap.
    const x = typeof first === 'object' ? first?.x : first;
    const y = (typeof first === 'object' ? first?.y : second)!;
    if (!Number.isFinite(x) || !Number.isFinite(y)) checkPosition(this, x, y);
    this.$body.moveTo(x, y);
  }

  /** The x of the position. */
  getPositionX(): number {
    return this.$body.transform.x;
  }

  /** Sets the x of the position. */
  setPositionX(x: number): void {
    this.setPosition(x, this.getPositionY());
  }

  /** The y of the position. */
  getPositionY(): number {
    return this.$body.transform.y;
  }

  /** Sets the y of the position. */
  setPositionY(y: number): void {
    this.setPosition(this.getPositionX(), y);
  }

  /** The same as `getScaleX`. */
  getScale(): number {
    return this.getScaleX();
  }

  /** Scales the node about its anchor point. A negative scale mirrors it. */
  setScale(scaleX: number, scaleY: number = scaleX): void {
    this.$body.scaleTo(checkFinite(this, 'the scale', scaleX), checkFinite(this, 'the scale', scaleY));
  }

  /** The horizontal scale. */
  getScaleX(): number {
    return this.$body.transform.scaleX * this.$body.transform.pulse;
  }

  /** Sets the horizontal scale. */
  setScaleX(scale: number): void {
    this.setScale(scale, this.$body.transform.scaleY);
  }

  /** The vertical scale. */
  getScaleY(): number {
    return this.$body.transform.scaleY * this.$body.transform.pulse;
  }

  /** Sets the vertical scale. */
  setScaleY(scale: number): void {
    this.setScale(this.$body.transform.scaleX, checkFinite(this, 'the scale', scale));
  }

  /** The same as `getRotationX`. */
  getRotation(): number {
    return this.$body.transform.rotationX;
  }

  /** Turns the node clockwise about its anchor point. */
  setRotation(degrees: number): void {
    this.$body.turnTo(checkFinite(this, 'the rotation', degrees), degrees);
  }

  /** How far the node's y axis is turned. */
  getRotationX(): number {
    return this.$body.transform.rotationX;
  }

  /** Turns the node's y axis alone. */
  setRotationX(degrees: number): void {
    this.$body.turnTo(checkFinite(this, 'the rotation', degrees), this.getRotationY());
  }

  /** How far the node's x axis is turned. */
  getRotationY(): number {
    return this.$body.transform.rotationY;
  }

  /** Turns the node's x axis alone. */
  setRotationY(degrees: number): void {
    this.$body.turnTo(this.getRotationX(), checkFinite(this, 'the rotation', degrees));
  }

  /** The horizontal skew. */
  getSkewX(): number {
    return this.$body.transform.skewX;
  }

  /** Leans the node's top to the right. */
  setSkewX(degrees: number): void {
    this.$body.skewTo(checkFinite(this, 'the skew', degrees), this.getSkewY());
  }

  /** The vertical skew. */
  getSkewY(): number {
    return this.$body.transform.skewY;
  }

  /** Lifts the node's right side. */
  setSkewY(degrees: number): void {
    this.$body.skewTo(this.getSkewX(), checkFinite(this, 'the skew', degrees));
  }

  /** The anchor point, as fractions of the content size. */
  getAnchorPoint(): CCPoint {
    return { x: this.$body.transform.anchorX, y: this.$body.transform.anchorY };
  }

  /** Sets the point that the position places and that the node scales and turns about. (0.5, 0.5) is the centre. */
  setAnchorPoint(anchor: CCPoint): void;
  setAnchorPoint(x: number, y: number): void;
  setAnchorPoint(first: CCPoint | number, second?: number): void {
    const x = checkFinite(this, 'x of the anchor point', typeof first === 'object' ? first?.x : first);
    const y = checkFinite(this, 'y of the anchor point', typeof first === 'object' ? first.y : second);
    if (this.$body.setAnchor(x, y)) this.$body.boxChanged();
  }

  /** The anchor point in the node's own space. */
  getAnchorPointInPoints(): CCPoint {
    const { anchorX, anchorY, width, height } = this.$body.transform;
    return { x: anchorX * width, y: anchorY * height };
  }

  /** Whether the position places the bottom-left corner instead of the anchor point. */
  isIgnoreAnchorPointForPosition(): boolean {
    return this.$body.transform.ignoresAnchor;
  }

  /** With true, the position places the bottom-left corner. The node still scales and turns about its anchor point. */
  ignoreAnchorPointForPosition(ignore: boolean): void {
    if (this.$body.ignoreAnchor(ignore)) this.$body.boxChanged();
  }

  /** The size before scaling. Children do not count. */
  getContentSize(): CCSize {
    const { width, height } = this.$body.transform;
    return { width, height };
  }

  /** Sets the size before scaling. It is what anchors, layouts and hit tests go by. */
  setContentSize(size: CCSize): void;
  setContentSize(width: number, height: number): void;
  setContentSize(first: CCSize | number, second?: number): void {
    const width = checkNotNegative(this, 'the width', typeof first === 'object' ? first?.width : first);
    const height = checkNotNegative(this, 'the height', typeof first === 'object' ? first.height : second);
    this.$body.resize(width, height);
  }

  /** The width before scaling. */
  getContentWidth(): number {
    return this.$body.transform.width;
  }

  /** Sets the width before scaling. */
  setContentWidth(width: number): void {
    this.setContentSize(width, this.getContentHeight());
  }

  /** The height before scaling. */
  getContentHeight(): number {
    return this.$body.transform.height;
  }

  /** Sets the height before scaling. */
  setContentHeight(height: number): void {
    this.setContentSize(this.getContentWidth(), height);
  }

  /** The content size times the node's own scale. A pressed button's bounce does not count. */
  getScaledContentSize(): CCSize {
    return { width: this.getScaledContentWidth(), height: this.getScaledContentHeight() };
  }

  /** The width of `getScaledContentSize`. */
  getScaledContentWidth(): number {
    return this.$body.transform.width * this.$body.transform.scaleX;
  }

  /** The height of `getScaledContentSize`. */
  getScaledContentHeight(): number {
    return this.$body.transform.height * this.$body.transform.scaleY;
  }

  /** The upright rectangle around the content box, in the parent's space. */
  boundingBox(): CCRect {
    return transformRect(this.nodeToParentTransform(), { x: 0, y: 0, ...this.getContentSize() });
  }

  /** The matrix from this node's space to its parent's. */
  nodeToParentTransform(): CCAffineTransform {
    return this.$body.transform.matrix();
  }

  /** The matrix from the parent's space to this node's. */
  parentToNodeTransform(): CCAffineTransform {
    return invertTransform(this.nodeToParentTransform());
  }

  /** The matrix from this node's space to the window's. */
  nodeToWorldTransform(): CCAffineTransform {
    return this.$body.worldMatrix();
  }

  /** The matrix from the window's space to this node's. */
  worldToNodeTransform(): CCAffineTransform {
    return invertTransform(this.nodeToWorldTransform());
  }

  /** Where a point of this node, measured from its bottom-left corner, is in the window. */
  convertToWorldSpace({ x, y }: CCPoint): CCPoint {
    return applyTransform(this.nodeToWorldTransform(), x, y);
  }

  /** Where a point of the window is in this node, measured from its bottom-left corner. */
  convertToNodeSpace({ x, y }: CCPoint): CCPoint {
    return this.$body.toLocal({ x, y });
  }

  /** `convertToWorldSpace`, measured from the anchor point. */
  convertToWorldSpaceAR({ x, y }: CCPoint): CCPoint {
    const anchor = this.getAnchorPointInPoints();
    return this.convertToWorldSpace({ x: x + anchor.x, y: y + anchor.y });
  }

  /** `convertToNodeSpace`, measured from the anchor point. */
  convertToNodeSpaceAR(point: CCPoint): CCPoint {
    const anchor = this.getAnchorPointInPoints();
    const { x, y } = this.convertToNodeSpace(point);
    return { x: x - anchor.x, y: y - anchor.y };
  }

  /** Where a touch is in this node. */
  convertTouchToNodeSpace(touch: CCTouch): CCPoint {
    return this.convertToNodeSpace(touch.getLocation());
  }

  /** Where a touch is in this node, measured from the anchor point. */
  convertTouchToNodeSpaceAR(touch: CCTouch): CCPoint {
    return this.convertToNodeSpaceAR(touch.getLocation());
  }

  // Colour

  /** Whether the node itself is visible. An ancestor may still hide it. */
  isVisible(): boolean {
    return this.$body.isVisible;
  }

  /** Shows or hides the node with its children. A hidden node gets no input, but its actions and timers run on. */
  setVisible(visible: boolean): void {
    if (this.$body.isVisible === Boolean(visible)) return;
    this.$body.setVisible(Boolean(visible));
    this.$body.boxChanged();
  }

  /** The node's own opacity, from 0 to 255. */
  getOpacity(): number {
    return this.$body.opacity;
  }

  /** Sets the opacity. It is cut to a whole number from 0 to 255. */
  setOpacity(opacity: number): void {
    this.$body.setOpacity(toByte(checkFinite(this, 'the opacity', opacity)));
  }

  /** The opacity that is drawn: the node's own times that of each ancestor that cascades. */
  getDisplayedOpacity(): number {
    return this.$body.displayedOpacity();
  }

  /** The node's own tint. */
  getColor(): ccColor3B {
    return unpackColor(this.$body.color);
  }

  /** Sets the tint, which multiplies the colours of the art. White leaves them as they are. */
  setColor(color: ccColor3B): void;
  setColor(r: number, g: number, b: number): void;
  setColor(first: ccColor3B | number, g?: number, b?: number): void {
    const isObject = typeof first === 'object';
    const color = packColor(
      checkFinite(this, 'r of the colour', isObject ? first?.r : first),
      checkFinite(this, 'g of the colour', isObject ? first.g : g),
      checkFinite(this, 'b of the colour', isObject ? first.b : b),
    );
    this.$body.setColor(color);
  }

  /** The tint that is drawn: the node's own times that of each ancestor that cascades. */
  getDisplayedColor(): ccColor3B {
    return unpackColor(this.$body.displayedColor());
  }

  /** Whether this node's opacity fades its descendants. */
  isCascadeOpacityEnabled(): boolean {
    return this.$body.cascadesOpacity;
  }

  /** Sets whether this node's opacity fades its descendants. On by default, except for sprites and colour layers. */
  setCascadeOpacityEnabled(enabled: boolean): void {
    this.$body.cascadesOpacity = enabled;
    this.$body.painted();
  }

  /** Whether this node's colour tints its descendants. */
  isCascadeColorEnabled(): boolean {
    return this.$body.cascadesColor;
  }

  /** Sets whether this node's colour tints its descendants. On by default, except for sprites and colour layers. */
  setCascadeColorEnabled(enabled: boolean): void {
    this.$body.cascadesColor = enabled;
    this.$body.painted();
  }

  // The tree

  /** The parent, or null. */
  getParent(): CCNode | null {
    return this.$body.parent?.node ?? null;
  }

  /** The children from back to front, in an array that is yours to keep. */
  getChildren(): CCNode[] {
    return this.$body.childNodes().slice();
  }

  /** How many children there are. */
  getChildrenCount(): number {
    return this.$body.childCount;
  }

  /** Whether `ancestor` is this node's parent, or its parent's parent, and so on. */
  hasAncestor(ancestor: CCNode): boolean {
    return this.$body.parent?.isWithin(ancestor.$body) ?? false;
  }

  /** Adds a child above those with the same z. Children with z below 0 are drawn behind this node. */
  addChild(child: CCNode, zOrder?: number, tag?: number): void {
    const body = newChild(this, child);
    const z = checkFinite(this, 'the z-order of a child', zOrder ?? child.getZOrder());
    if (tag !== undefined) child.setTag(tag);
    addChild(this.$body, body, z);
  }

  /** Adds or moves `child` to just behind `sibling`, with its z. With null, to behind all children. */
  insertBefore(child: CCNode, sibling: CCNode | null): void {
    insert(this, child, sibling, 0);
  }

  /** Adds or moves `child` to just in front of `sibling`, with its z. With null, to the front of all children. */
  insertAfter(child: CCNode, sibling: CCNode | null): void {
    insert(this, child, sibling, 1);
  }

  /** Removes a child. With `cleanup` false its actions, timers and listeners only pause until it is added again. */
  removeChild(child: CCNode | null, cleanup = true): void {
    if (child?.$body?.parent === this.$body) removeChild(this.$body, child.$body, cleanup);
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
    for (const child of this.$body.childNodes()) this.removeChild(child, cleanup);
  }

  /** The same as `removeAllChildren`. */
  removeAllChildrenWithCleanup(cleanup: boolean): void {
    this.removeAllChildren(cleanup);
  }

  /** Removes this node from its parent, if it has one. It can be added again. */
  removeFromParent(cleanup = true): void {
    this.getParent()?.removeChild(this, cleanup);
  }

  /** The same as `removeFromParent`. */
  removeFromParentAndCleanup(cleanup: boolean): void {
    this.removeFromParent(cleanup);
  }

  /** The node's depth among its siblings: higher is in front. */
  getZOrder(): number {
    return this.$body.z;
  }

  /** Sets the z, and puts the node in front of the siblings that have the same one. */
  setZOrder(zOrder: number): void {
    this.$body.setZ(checkFinite(this, 'the z-order', zOrder));
  }

  /** The same as `child.setZOrder`. */
  reorderChild(child: CCNode, zOrder: number): void {
    ownChild(this, child).node.setZOrder(zOrder);
  }

  /** Does nothing, as `getChildren` is always in order. It is here for ported code. */
  sortAllChildren(): void {}

  /** Lets two children change places, and with them z-orders. */
  swapChildIndices(first: CCNode, second: CCNode): void {
    swapChildren(this.$body, ownChild(this, first), ownChild(this, second));
  }

  /** A number of your choice, -1 by default. */
  getTag(): number {
    return this.$body.tag;
  }

  /** Sets the number that `getChildByTag` looks for. */
  setTag(tag: number): void {
    this.$body.tag = checkFinite(this, 'the tag', tag);
  }

  /** A name of your choice, empty by default. */
  getID(): string {
    return this.$body.id;
  }

  /** Sets the name that searches look for and error messages show. It need not be unique. */
  setID(id: string): void {
    if (typeof id !== 'string') throw badArgument(this, 'the ID', 'a string', id);
    this.$body.id = id;
  }

  /** The first child with this tag, or null. */
  getChildByTag<T extends CCNode = CCNode>(tag: number): T | null {
    return (this.$body.childNodes().find((child) => child.$body.tag === tag) as T | undefined) ?? null;
  }

  /** The first child with this ID, or null. */
  getChildByID<T extends CCNode = CCNode>(id: string): T | null {
    return (this.$body.childNodes().find((child) => child.$body.id === id) as T | undefined) ?? null;
  }

  /** The first child with this ID, else the first such descendant of each child in turn, or null. */
  getChildByIDRecursive<T extends CCNode = CCNode>(id: string): T | null {
    let found = this.getChildByID<T>(id);
    for (const child of this.$body.childNodes()) found ??= child.getChildByIDRecursive<T>(id);
    return found;
  }

  /** The `index`th child of this class, or null. A negative index counts from the front. */
  getChildByType<T extends CCNode>(type: abstract new (...args: never[]) => T, index = 0): T | null {
    const matches = this.$body.childNodes().filter((child): child is T => child instanceof type);
    return matches.at(index) ?? null;
  }

  /** The first descendant that a path of IDs leads to, or null: `'menu play'` at any depth, `'menu > play'` directly. */
  querySelector<T extends CCNode = CCNode>(query: string): T | null {
    return (querySelector(this.$body, query)?.node as T | undefined) ?? null;
  }

  // Lifecycle

  /** Whether the node is on stage: in the running scene, and past `onEnter`. */
  isRunning(): boolean {
    return this.$body.stage !== undefined;
  }

  /** Called as the node goes on stage. Call `super.onEnter()`, which starts it and its children. */
  onEnter(): void {
    this.$body.life.baseEnter();
  }

  /** Called after `onEnter`, once any transition has ended. */
  onEnterTransitionDidFinish(): void {
    this.$body.life.baseSettle();
  }

  /** Called before `onExit`, as any transition starts. */
  onExitTransitionDidStart(): void {
    this.$body.life.baseLeave();
  }

  /** Called as the node leaves the stage. Call `super.onExit()`, which pauses it and its children. */
  onExit(): void {
    this.$body.life.baseExit();
  }

  /** Stops the actions, timers and listeners of this node and its descendants. Removal calls it. */
  cleanup(): void {
    this.$body.life.baseClean();
  }

  /** The path of classes and IDs from the root, as error messages show it. */
  toString(): string {
    const own = this.$body.name;
    const parent = this.getParent();
    return parent ? `${parent.toString()} > ${own}` : own;
  }

  // Actions and timers

  /** Starts an action and returns it. On a node that is not running, it waits. */
  runAction<A extends RunnableAction<CCNode>>(action: A): A {
    if (typeof action?.$begin !== 'function') throw badArgument(this, 'what runAction runs', 'a CCAction', action);
    this.$body.ensureActivity().runAction(action);
    return action;
  }

  /** Stops an action, leaving the node as it is now. */
  stopAction(action: RunnableAction<CCNode> | null | undefined): void {
    this.$body.activity?.actions?.stop(action);
  }

  /** Stops the first action with this tag. */
  stopActionByTag(tag: number): void {
    this.stopAction(this.getActionByTag(tag));
  }

  /** Stops every action of this node. */
  stopAllActions(): void {
    this.$body.activity?.actions?.stopAll();
  }

  /** The first running action with this tag, or null. */
  getActionByTag<A extends RunnableAction<CCNode> = RunnableAction<CCNode>>(tag: number): A | null {
    return (this.$body.activity?.actions?.withTag(tag) as A | undefined) ?? null;
  }

  /** How many actions are running or waiting to. A sequence counts as one. */
  numberOfRunningActions(): number {
    return this.$body.activity?.actions?.size ?? 0;
  }

  /** Called once a frame after `scheduleUpdate`, with the seconds since the last. Override it. */
  update(_dt: number): void {}

  /** Has `update` called once a frame. */
  scheduleUpdate(): void {
    this.scheduleUpdateWithPriority(0);
  }

  /** Has `update` called once a frame, before that of nodes with a higher number. */
  scheduleUpdateWithPriority(priority: number): void {
    this.$body
      .ensureActivity()
      .ensureTimers()
      .startUpdate(checkFinite(this, 'the priority', priority));
  }

  /** Stops the calls of `update`. */
  unscheduleUpdate(): void {
    this.$body.activity?.timers?.stopUpdate();
  }

  /**
   * Calls a function every `interval` seconds, at most once a frame, `repeat + 1` times in all. With a `delay`, the
   * first call comes then. Scheduling the same function again only changes its interval.
   */
  schedule(callback: TimerCallback, interval = 0, repeat = Infinity, delay = 0): void {
    checkCallback(this, 'what is scheduled', callback);
    checkNotNegative(this, 'the interval', interval);
    if (repeat !== Infinity) checkNotNegative(this, 'the repeat count', repeat);
    this.$body
      .ensureActivity()
      .ensureTimers()
      .add(callback, interval, repeat, checkNotNegative(this, 'the delay', delay));
  }

  /** Calls a function once, after `delay` seconds. If it is already scheduled, the wait starts again. */
  scheduleOnce(callback: TimerCallback, delay = 0): void {
    checkNotNegative(this, 'the delay', delay);
    this.unschedule(callback);
    this.schedule(callback, 0, 0, delay);
  }

  /** Whether this function is waiting to be called. */
  isScheduled(callback: TimerCallback): boolean {
    return this.$body.activity?.timers?.has(callback) ?? false;
  }

  /** Stops the calls of a scheduled function. */
  unschedule(callback: TimerCallback): void {
    this.$body.activity?.timers?.remove(callback);
  }

  /** Stops every timer of this node, and its `update`. */
  unscheduleAllSelectors(): void {
    this.$body.activity?.timers?.clear();
  }

  /** Pauses this node's own actions, update and timers, until they are resumed or it is cleaned up. */
  pauseSchedulerAndActions(): void {
    this.$body.ensureActivity().setPaused(true);
  }

  /** Undoes `pauseSchedulerAndActions`. */
  resumeSchedulerAndActions(): void {
    this.$body.activity?.setPaused(false);
  }

  // Tasks and stores

  /**
   * Listens to a task while this node is on stage: delivery waits while it is not, and ends when it is removed.
   * Takes `onResult`, `onProgress` and `onCancelled`, or an object that may also have `onFailed`.
   * Returns a function that stops listening.
   */
  listen<T, P>(task: Task<T, P>, ...args: ListenArguments<T, P>): () => void;
  /** Hears a channel's events, such as those of `director.resized`, in the same way. */
  listen<E>(channel: EventChannel<E>, callback: (event: E) => unknown): () => void;
  listen<T, P>(source: Task<T, P> | EventChannel<T>, ...args: ListenArguments<T, P>): () => void {
    return this.$taskScope().listen(source, ...args);
  }

  /** Runs a coroutine that pauses while this node is off stage, and is cancelled when it is removed. Its `this` is the node. */
  runTask<T, P = void>(
    body: (this: this) => ReturnType<CoroutineBody<T, P>>,
    name?: string,
  ): Task<T, Exclude<P, TaskWait>> {
    return this.$taskScope().run(this, body, name) as Task<T, Exclude<P, TaskWait>>;
  }

  /**
   * Lets `async` code wait for a task, a promise or a running action. The code goes on only while this node is on
   * stage. Once the node has been removed the promise rejects with a `TaskCancelledError`, so `finally` blocks run
   * and the next line does not.
   *
   * @example
   * label.setString(await label.wait(fetchName()));
   */
  wait<T>(awaited: Waitable<T>): Promise<T> {
    return this.$taskScope().wait(awaited);
  }

  /** A signal for `fetch` and the like, which fires when this node is removed. Once it is added again it has a new one. */
  getAbortSignal(): AbortSignal {
    return this.$taskScope().signal;
  }

  /**
   * Calls `callback` with a store's value before this node is first drawn, and with the latest value once a frame at
   * most. The node is subscribed only while it is on stage, and catches up when it returns, also after a removal.
   * Returns a function that stops watching.
   */
  watch<T>(store: Store<T>, callback: (value: T) => unknown): () => void {
    if (typeof store?.subscribe !== 'function') throw badArgument(this, 'a store', 'an object with subscribe', store);
    return this.$body.ensureActivity().watch(new Watch(store, checkCallback(this, 'the callback', callback)) as Watch);
  }

  // Layout

  /** What positions the children, or null. */
  getLayout<L extends NodeLayout<CCNode> = NodeLayout<CCNode>>(): L | null {
    return (this.$body.arrangement?.slot?.layout as L | undefined) ?? null;
  }

  /**
   * Sets what positions the children. It runs now unless `apply` is false, and again by itself before a draw
   * whenever a child is added, removed, hidden or resized. With `respectAnchor`, a layer or menu stops ignoring its
   * anchor point, so that its position is its centre.
   */
  setLayout(layout: NodeLayout<CCNode> | null, apply = true, respectAnchor = true): void {
    if (layout !== null && typeof layout?.apply !== 'function') throw badArgument(this, 'a layout', 'a Layout', layout);
    const arrangement = this.$body.ensureArrangement();
    arrangement.setLayout(layout);
    if (layout && respectAnchor) this.respectAnchorPoint();
    if (apply) this.updateLayout();
    else arrangement.invalidate();
  }

  /** Runs the layout now instead of before the next draw, after those inside it that are due. */
  updateLayout(): void {
    updateLayout(this.$body);
  }

  /** How the parent's layout treats this node, or null. */
  getLayoutOptions<O extends object = object>(): O | null {
    return (this.$body.arrangement?.options as O | undefined) ?? null;
  }

  /** Sets how the parent's layout treats this node. */
  setLayoutOptions(options: object | null): void {
    this.$body.ensureArrangement().setOptions(options);
  }

  /**
   * Adds a child at one of this node's nine points. The child may be moved afterwards, and keeps its distance from
   * that point when this node is resized.
   */
  addChildAtPosition(child: CCNode, anchor: LogicalAnchor, offset?: CCPoint, childAnchorPoint?: CCPoint): void {
    const options = new AnchorLayoutOptions(anchor, offset);
    // It is placed first, for its onEnter to see.
    newChild(this, child).ensureArrangement().anchorIn(this.$body, options, childAnchorPoint);
    this.addChild(child);
  }

  /** Moves this node to another of its parent's nine points. */
  updateAnchoredPosition(anchor: LogicalAnchor, offset?: CCPoint, anchorPoint?: CCPoint): void {
    const options = new AnchorLayoutOptions(anchor, offset);
    this.$body.ensureArrangement().anchorIn(this.getParent()?.$body, options, anchorPoint);
  }

  // Themes

  /** The global theme as it was when this node was made, with the changes of its ancestors and its own. */
  getTheme(): Readonly<Theme> {
    return this.$body.theme;
  }

  /**
   * Restyles this node and all that is or comes below it. Widgets keep their text, values, focus and scroll positions.
   * Changes add up, and null undoes them all. If art is missing it throws, and nothing changes.
   */
  setTheme(changes: Partial<Theme> | null): void {
    setOwnTheme(this.$body, changes);
  }

  // The user's own data, and names for screen readers

  /** What `setUserObject` stored under this key, or null. */
  getUserObject<T = unknown>(key = ''): T | null {
    return (this.$body.userObjects?.get(key) as T | undefined) ?? null;
  }

  /** Keeps a value of yours with the node. Null deletes it. */
  setUserObject(value: unknown): void;
  setUserObject(key: string, value: unknown): void;
  setUserObject(...args: [unknown] | [string, unknown]): void {
    const [key, value] = args.length === 1 ? ['', args[0]] : args;
    if (value === null || value === undefined) this.$body.userObjects?.delete(key);
    else (this.$body.userObjects ??= new Map()).set(key, value);
  }

  /** What `setAccessibleName` was given, or null. */
  getAccessibleName(): string | null {
    return this.$body.accessibleName;
  }

  /**
   * Sets what a screen reader calls this node. A control that shows text needs none. A named sprite is read as an
   * image, and a named container as a group. '' hides a decoration and all in it; null goes back to the default.
   */
  setAccessibleName(name: string | null): void {
    if (name !== null && typeof name !== 'string') throw badArgument(this, 'an accessible name', 'a string', name);
    this.$body.accessibleName = name;
    if (name) this.$body.expose();
    this.$body.touch();
  }

  // Hooks for subclasses. The library's own classes use the internal ones, which leaves the public ones to users, who
  // may override them without calling `super`.

  /** Called after the content size has changed, whoever changed it. Override it to fit parts to the new size. */
  protected onContentSizeChanged(): void {}

  /** Called after `getTheme()` has changed, and after the children have heard of it. In a widget's subclass, call `super`. */
  protected onThemeChanged(): void {}

  /** @internal Called just before `onContentSizeChanged`. */
  protected fitPartsToSize(): void {}

  /** Called after a child's content size has changed, for a node that hugs a part. In a widget's subclass, call `super`. */
  protected onPartResized(_child: CCNode): void {}

  /** @internal Called as the node starts to run, before its children do. */
  protected attachToStage(_stage: Stage): void {}

  /** @internal Called once it no longer runs, before its children stop. */
  protected detachFromStage(_stage: Stage): void {}

  /** @internal Called as it is cleaned up, once its actions, timers and listeners have ended. */
  protected stopOwnWork(): void {}

  /** @internal Called after it and its descendants have been cleaned up. */
  protected afterCleanup(): void {}

  /** @internal Called once it has been given a parent, before it goes on stage. */
  protected afterAdoption(): void {}

  /** @internal Called by `setLayout`, so that the position of a layer or a menu is its centre. */
  protected respectAnchorPoint(): void {
    this.ignoreAnchorPointForPosition(false);
  }

  /** @internal What the node is to the focus and to screen readers. Most nodes are nothing, and have no such method. */
  protected describeSemantics?(): Semantics;

  /** @internal If a class has it, it is called as the node enters, and at each resize of the window while it runs. */
  protected followWindowSize?(): void;

  /** @internal Called when the direction changes while the node runs, and as it enters after a change. */
  protected followDirection?(): void;

  /** @internal The same when pictures have been replaced in place. `since` is the `pictureVersion` that it has drawn. */
  protected followPictures?(since: number): void;

  /** @internal If a class has it, it is called after layout in each frame that runs. It must not throw. */
  protected catchUpBeforeDraw?(): void;

  /** @internal */
  $taskScope(): TaskScope {
    return this.$body.ensureActivity().tasks;
  }
}

function checkPosition(node: CCNode, x: number, y: number): void {
  checkFinite(node, 'x of the position', x);
  checkFinite(node, 'y of the position', y);
}

/** The body of a node that may be added to `parent`. */
function newChild(parent: CCNode, child: CCNode): NodeBody {
  if (!(child instanceof CCNode)) throw badArgument(parent, 'a child', 'a CCNode', child);
  checkNewChild(parent.$body, child.$body);
  return child.$body;
}

/** The body of one of `parent`'s children. */
function ownChild(parent: CCNode, child: CCNode): NodeBody {
  if (child?.$body?.parent === parent.$body) return child.$body;
  throw new CocopixError('not-a-child', `${String(child)} is not a child of ${String(parent)}.`);
}

function insert(parent: CCNode, child: CCNode, sibling: CCNode | null, side: 0 | 1): void {
  const body = child?.$body?.parent === parent.$body ? child.$body : newChild(parent, child);
  if (child !== sibling) insertChild(parent.$body, body, sibling ? ownChild(parent, sibling) : undefined, side);
}
