import type { CCPoint } from '../geometry/point.js';
import type { EventChannel } from '../tasks/events/event-channel.js';
import { type CoroutineBody, type ListenArguments, type TaskOwner, TaskScope, type Waitable } from '../tasks/scope.js';
import type { Task } from '../tasks/task.js';
import type { TaskWait } from '../tasks/types.js';
import { ActionList, type RunnableAction } from './action-list.js';
import { type Anchor, AnchorLayout, AnchorLayoutOptions, Placement } from './anchor-layout.js';
import { badArgument, checkCallback, checkFinite, checkNotNegative } from './checks.js';
import { RESULTS, TIME } from './hearing.js';
import { LayoutSlot, type NodeLayout } from './layout-slot.js';
import type { Semantics } from './semantics.js';
import type { Described, Stage } from './stage.js';
import { type TimerCallback, TimerList } from './timer-list.js';
import { TreeNode } from './tree-node.js';
import { type Store, Watch } from './watch.js';

interface LayoutOptions {
  /** Lets the options ask for another layout when they change. */
  $attach?(onChange: () => void): void;
}

/**
 * One element of the scene tree. It has a place, a colour and children, and owns its actions, timers and task
 * listeners: they run only while it is on stage, and end when it is removed.
 */
export class CCNode extends TreeNode<CCNode> implements TaskOwner {
  #actions: ActionList<CCNode> | undefined;
  #widgetActions: ActionList<CCNode> | undefined;
  #timers: TimerList | undefined;
  #tasks: TaskScope | undefined;
  #watches: Set<Watch> | undefined;
  #layout: LayoutSlot<CCNode> | undefined;
  #layoutOptions: LayoutOptions | null = null;
  /** @internal Where an anchor last put the node. */
  $placement: Placement | undefined;
  #userObjects: Map<string, unknown> | undefined;
  #accessibleName: string | null = null;
  #described: Described | undefined;
  #isPaused = false;

  /** The same as `new`, for this class and any subclass. */
  static create<T extends CCNode, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T {
    return new this(...args);
  }

  /** Starts an action and returns it. On a node that is not running, it waits. */
  runAction<A extends RunnableAction<CCNode>>(action: A): A {
    if (typeof action?.$begin !== 'function') throw badArgument(this, 'what runAction runs', 'a CCAction', action);
    (this.#actions ??= new ActionList()).start(action, this);
    this.#syncTime();
    return action;
  }

  /** Stops an action, leaving the node as it is now. */
  stopAction(action: RunnableAction<CCNode> | null | undefined): void {
    this.#actions?.stop(action);
  }

  /** Stops the first action with this tag. */
  stopActionByTag(tag: number): void {
    this.stopAction(this.getActionByTag(tag));
  }

  /** Stops every action of this node. */
  stopAllActions(): void {
    this.#actions?.stopAll();
  }

  /** The first running action with this tag, or null. */
  getActionByTag<A extends RunnableAction<CCNode> = RunnableAction<CCNode>>(tag: number): A | null {
    return (this.#actions?.withTag(tag) as A | undefined) ?? null;
  }

  /** How many actions are running or waiting to. A sequence counts as one. */
  numberOfRunningActions(): number {
    return this.#actions?.size ?? 0;
  }

  /** Called once a frame after `scheduleUpdate`, with the seconds since the last. Override it. */
  update(_dt: number): void {}

  /** Has `update` called once a frame. */
  scheduleUpdate(): void {
    this.scheduleUpdateWithPriority(0);
  }

  /** Has `update` called once a frame, before that of nodes with a higher number. */
  scheduleUpdateWithPriority(priority: number): void {
    this.#timerList().startUpdate(checkFinite(this, 'the priority', priority));
  }

  /** Stops the calls of `update`. */
  unscheduleUpdate(): void {
    this.#timers?.stopUpdate();
  }

  /**
   * Calls a function every `interval` seconds, at most once a frame, `repeat + 1` times in all. With a `delay`, the
   * first call comes then. Scheduling the same function again only changes its interval.
   */
  schedule(callback: TimerCallback, interval = 0, repeat = Infinity, delay = 0): void {
    checkCallback(this, 'what is scheduled', callback);
    checkNotNegative(this, 'the interval', interval);
    if (repeat !== Infinity) checkNotNegative(this, 'the repeat count', repeat);
    this.#timerList().add(callback, interval, repeat, checkNotNegative(this, 'the delay', delay));
  }

  /** Calls a function once, after `delay` seconds. If it is already scheduled, the wait starts again. */
  scheduleOnce(callback: TimerCallback, delay = 0): void {
    checkNotNegative(this, 'the delay', delay);
    this.unschedule(callback);
    this.schedule(callback, 0, 0, delay);
  }

  /** Whether this function is waiting to be called. */
  isScheduled(callback: TimerCallback): boolean {
    return this.#timers?.has(callback) ?? false;
  }

  /** Stops the calls of a scheduled function. */
  unschedule(callback: TimerCallback): void {
    this.#timers?.remove(callback);
  }

  /** Stops every timer of this node, and its `update`. */
  unscheduleAllSelectors(): void {
    this.#timers?.clear();
  }

  /** Pauses this node's own actions, update and timers, until they are resumed or it is cleaned up. */
  pauseSchedulerAndActions(): void {
    this.#isPaused = true;
    this.#syncTime();
  }

  /** Undoes `pauseSchedulerAndActions`. */
  resumeSchedulerAndActions(): void {
    this.#isPaused = false;
    this.#syncTime();
  }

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
    const watch = new Watch(store, checkCallback(this, 'the callback', callback)) as Watch;
    (this.#watches ??= new Set()).add(watch);
    watch.runOn(this.$view.stage?.watches);
    return () => {
      this.#watches!.delete(watch);
      watch.runOn(undefined);
    };
  }

  /** What positions the children, or null. */
  getLayout<L extends NodeLayout<CCNode> = NodeLayout<CCNode>>(): L | null {
    return (this.#layout?.layout as L | undefined) ?? null;
  }

  /**
   * Sets what positions the children. It runs now unless `apply` is false, and again by itself before a draw
   * whenever a child is added, removed, hidden or resized. With `respectAnchor`, a layer or menu stops ignoring its
   * anchor point, so that its position is its centre.
   */
  setLayout(layout: NodeLayout<CCNode> | null, apply = true, respectAnchor = true): void {
    if (layout !== null && typeof layout?.apply !== 'function') throw badArgument(this, 'a layout', 'a Layout', layout);
    this.#layout?.retire();
    this.#layout = layout ? new LayoutSlot<CCNode>(this, layout) : undefined;
    if (layout && respectAnchor) this.$respectAnchor();
    if (apply) this.updateLayout();
    else this.#layout?.invalidate();
  }

  /** Runs the layout now instead of before the next draw, after those inside it that are due. */
  updateLayout(): void {
    this.#applyDueLayoutsBelow();
    if (!this.#layout) return;
    this.#layout.apply();
    this.#applyDueLayoutsBelow();
  }

  /** How the parent's layout treats this node, or null. */
  getLayoutOptions<O extends object = object>(): O | null {
    return this.#layoutOptions as O | null;
  }

  /** Sets how the parent's layout treats this node. */
  setLayoutOptions(options: object | null): void {
    this.#layoutOptions = options;
    this.$placement = undefined;
    this.#layoutOptions?.$attach?.(() => this.$boxChanged(false));
    this.$boxChanged(false);
  }

  /**
   * Adds a child at one of this node's nine points. The child may be moved afterwards, and keeps its distance from
   * that point when this node is resized.
   */
  addChildAtPosition(child: CCNode, anchor: Anchor, offset?: CCPoint, childAnchorPoint?: CCPoint): void {
    if (!(child instanceof CCNode)) throw badArgument(this, 'a child', 'a CCNode', child);
    const options = new AnchorLayoutOptions(anchor, offset);
    // Placed first, for its onEnter to see. A child that addChild will refuse is left alone.
    if (this.$canAdopt(child)) child.#anchorIn(this, options, childAnchorPoint);
    this.addChild(child);
  }

  /** Moves this node to another of its parent's nine points. */
  updateAnchoredPosition(anchor: Anchor, offset?: CCPoint, anchorPoint?: CCPoint): void {
    this.#anchorIn(this.getParent(), new AnchorLayoutOptions(anchor, offset), anchorPoint);
  }

  /** What `setUserObject` stored under this key, or null. */
  getUserObject<T = unknown>(key = ''): T | null {
    return (this.#userObjects?.get(key) as T | undefined) ?? null;
  }

  /** Keeps a value of yours with the node. Null deletes it. */
  setUserObject(value: unknown): void;
  setUserObject(key: string, value: unknown): void;
  setUserObject(...args: [unknown] | [string, unknown]): void {
    const [key, value] = args.length === 1 ? ['', args[0]] : args;
    if (value === null || value === undefined) this.#userObjects?.delete(key);
    else (this.#userObjects ??= new Map()).set(key, value);
  }

  /** What `setAccessibleName` was given, or null. */
  getAccessibleName(): string | null {
    return this.#accessibleName;
  }

  /**
   * Sets what a screen reader calls this node. A control that shows text needs none. A named sprite is read as an
   * image, and a named container as a group. '' hides a decoration and all in it; null goes back to the default.
   */
  setAccessibleName(name: string | null): void {
    if (name !== null && typeof name !== 'string') throw badArgument(this, 'an accessible name', 'a string', name);
    this.#accessibleName = name;
    if (name) this.#expose();
    this.$view.touch();
  }

  /** @internal What the node is to the focus and to screen readers. Most nodes are nothing, and have no such method. */
  $describe?(): Semantics;

  /** @internal */
  $taskScope(): TaskScope {
    if (!this.#tasks) {
      this.#tasks = new TaskScope(() => this.toString());
      this.$stateChanged();
    }
    return this.#tasks;
  }

  /** @internal Runs a widget's own motion, in place of any with its tag. No pause or `stopAllActions` stops it. */
  $animate(action: RunnableAction<CCNode>): void {
    this.$stopAnimating(action.getTag());
    (this.#widgetActions ??= new ActionList()).start(action, this);
    this.#syncTime();
  }

  /** @internal */
  $stopAnimating(tag = -1): void {
    this.#widgetActions?.stop(this.#widgetActions.withTag(tag));
  }

  /** @internal */
  $respectAnchor(): void {
    this.ignoreAnchorPointForPosition(false);
  }

  /** @internal */
  $attach(_stage: Stage): void {
    if (this.$describe || this.#accessibleName) this.#expose();
    this.#layout?.enqueue();
  }

  /** @internal */
  $detach(stage: Stage): void {
    if (this.#described) {
      stage.described.remove(this.#described);
      stage.input.focus.forget(this);
    }
  }

  /** @internal */
  $stateChanged(): void {
    const { hears, isCleaned } = this.$life;
    this.#syncTime();
    this.#tasks?.setState(hears & RESULTS ? 'open' : isCleaned ? 'ended' : 'held');
    if (this.#watches) for (const watch of this.#watches) watch.runOn(this.$view.stage?.watches);
  }

  /** @internal An anchor that `addChildAtPosition` gave belongs to that parent. */
  $adopted(): void {
    if (!this.$placement || this.$placement.isIn(this.getParent()!)) return;
    if (this.$placement.isForOneParent) this.#layoutOptions = null;
    this.$placement = undefined;
  }

  /** @internal Moves the node to another parent with all that it has started, and with its anchor. */
  $carryTo(parent: CCNode): void {
    this.removeFromParent(false);
    if (this.$placement && !this.getParent()) {
      this.$placement.moveTo(parent);
      parent.#keepAnchors();
    }
    parent.addChild(this);
  }

  /** @internal */
  $clean(): void {
    // Coroutines first, as their finally blocks may start actions and timers.
    this.#tasks?.clear();
    this.#actions?.stopAll();
    this.#widgetActions?.stopAll();
    this.#timers?.clear();
    this.resumeSchedulerAndActions();
  }

  /** @internal */
  $childrenChanged(): void {
    this.#layout?.invalidate();
  }

  /** @internal */
  $boxChanged(isResized: boolean): void {
    const parent = this.getParent();
    if (isResized) {
      // At once, so that a position that is set next is not moved again.
      if (this.#layout?.layout instanceof AnchorLayout) AnchorLayout.$follow(this);
      this.#layout?.invalidate();
      parent?.$childResized(this);
    }
    parent?.$childrenChanged();
  }

  /** @internal For a widget that takes its size from a part. */
  $childResized(_child: CCNode): void {}

  #expose(): void {
    this.$view.stage?.described.add((this.#described ??= { slot: -1, view: this.$view }));
  }

  #timerList(): TimerList {
    this.#timers ??= new TimerList(this);
    this.#syncTime();
    return this.#timers;
  }

  #syncTime(): void {
    const scheduler = this.$life.hears & TIME ? this.$view.stage!.scheduler : undefined;
    this.#actions?.runOn(this.#isPaused ? undefined : scheduler?.$actions);
    this.#timers?.runOn(this.#isPaused ? undefined : scheduler);
    this.#widgetActions?.runOn(scheduler?.$widgetActions);
  }

  #applyDueLayoutsBelow(): void {
    for (const child of this.$children()) {
      child.#applyDueLayoutsBelow();
      if (child.#layout?.isDue) child.updateLayout();
    }
  }

  #anchorIn(container: CCNode | null, options: AnchorLayoutOptions, anchorPoint: CCPoint | undefined): void {
    if (anchorPoint) this.setAnchorPoint(anchorPoint);
    this.setLayoutOptions(options);
    if (!container) return;
    this.$placement = new Placement(container, true);
    this.$placement.place(this, container, options);
    container.#keepAnchors();
  }

  #keepAnchors(): void {
    if (!this.#layout) this.setLayout(new AnchorLayout(), false, false);
  }
}
