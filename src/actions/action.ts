import { CocopixError } from '../diagnostics/errors.js';
import { catchRejection, report } from '../diagnostics/report.js';
import type { RunnableAction } from '../scene/time/action-list.js';
import { checkFinite, checkNotNegative } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { TaskCore } from '../tasks/core/task-core.js';
import { Task } from '../tasks/task.js';
import type { TaskWait } from '../tasks/types.js';
import { warnIfStranded } from './stranded.js';

/** Seconds that count as no time, so that ten steps of 0.1 make a whole second. */
export const SLACK = 1e-9;

const NO_PARTS: readonly CCAction[] = [];

/**
 * Something that a node does over time. Start it with `node.runAction`. An action serves one node at a time:
 * `clone` it for another. To write your own, extend `CCActionInterval` or `CCActionInstant`.
 */
export abstract class CCAction implements RunnableAction<CCNode> {
  /** The node to change. It is set before `startWithTarget` is called. */
  protected target!: CCNode;
  /** @internal Changes at each start and stop, which tells a composite that a callback has ended its run. */
  $run = 0;
  /** @internal Whether an action around this one may turn its time back. */
  $rewinds = false;
  /** @internal True during the update that takes it to its end. */
  $isEnding = false;
  /** @internal The actions inside this one. */
  $parts = NO_PARTS;
  #tag = -1;
  #isActive = false;
  /** The running action that this one is, or is a part of. */
  #root: CCAction | undefined;
  #hasFinished: boolean | undefined;
  #task: Task<void> | undefined;

  /** The same as `new`, for this class and any subclass. */
  static create<T extends CCAction, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T {
    return new this(...args);
  }

  /** Advances by `dt` seconds. The node calls it once a frame. */
  abstract step(dt: number): void;

  /** Whether it has come to its end. */
  isDone(): boolean {
    return false;
  }

  /** Called at each start, also for each round of a repeat. Override it to read start values, and call `super`. */
  startWithTarget(target: CCNode): void {
    this.#activate(target);
  }

  /** Called once after each start, at the end or before it. Override it to tidy up; to stop, use `node.stopAction`. */
  stop(): void {
    this.#deactivate();
  }

  /** The node that it is changing now, or null. */
  getTarget(): CCNode | null {
    return this.#isActive ? this.target : null;
  }

  /** The number by which a node finds it. -1 by default. */
  getTag(): number {
    return this.#tag;
  }

  /** Sets the number for `getActionByTag` and `stopActionByTag`, and returns this action. */
  setTag(tag: number): this {
    this.#tag = checkFinite(this, 'the tag', tag);
    return this;
  }

  /** An action that does the same, has the same tag and is not running. */
  clone(): CCAction {
    throw new CocopixError('action-not-cloneable', `${this.toString()} cannot be cloned. Give it a clone() method.`);
  }

  /** An action that undoes this one. Throws for one that cannot know how, such as the "To" actions. */
  reverse(): CCAction {
    const advice = 'Use a "By" action, or build the way back yourself.';
    throw new CocopixError('action-not-reversible', `${this.toString()} cannot be reversed. ${advice}`);
  }

  /**
   * A task for the current or last run. It finishes at the action's end, and is cancelled if the action is stopped
   * or its node removed before that. Cancelling the task stops the action.
   */
  asTask(): Task<void> {
    if (this.#task) return this.#task;
    if (this.#root === this) {
      const core = TaskCore.create(`${this.toString()} on ${this.target.toString()}`);
      const task = (this.#task = Task.$wrap<void, void>(core));
      core.setWork({ kind: 'action', stop: () => this.#task === task && this.target.stopAction(this) });
      warnIfStranded(core, this.target);
      return task;
    }
    if (this.#root || this.#hasFinished === undefined) {
      const advice = 'Wait for what node.runAction returns.';
      throw new CocopixError('action-not-running', `${this.toString()} was not given to runAction. ${advice}`);
    }
    return this.#hasFinished ? Task.immediate() : Task.cancelled();
  }

  /** Lets a coroutine wait with `yield* node.runAction(action)`. */
  [Symbol.iterator](): Generator<TaskWait, void, unknown> {
    return this.asTask()[Symbol.iterator]();
  }

  /** The name of its class, for messages. */
  toString(): string {
    return this.constructor.name;
  }

  /** @internal */
  $begin(target: CCNode): void {
    if (this.#root === this && this.target === target) target.stopAction(this);
    this.#checkFree(target);
    this.$checkTarget(target);
    this.#claim(this);
    try {
      this.$start(target, false);
    } catch (error) {
      this.#claim(undefined);
      throw error;
    }
  }

  /** @internal */
  $end(isFinished: boolean): void {
    // A last CCRemoveSelf stops the very action that it completes.
    const hasFinished = (this.#hasFinished = isFinished || this.$isAtEnd());
    this.$stop();
    this.#claim(undefined);
    const task = this.#task;
    this.#task = undefined;
    if (hasFinished) task?.$core.settle(undefined);
    else task?.cancel();
  }

  /** @internal Starts it, whether or not an override calls `super`. */
  $start(target: CCNode, rewinds: boolean): void {
    this.$rewinds = rewinds;
    this.#activate(target);
    try {
      catchRejection(this.startWithTarget(target));
    } catch (error) {
      this.#deactivate();
      throw error;
    }
  }

  /** @internal Stops it if it has started. Never throws. */
  $stop(): void {
    if (!this.#isActive) return;
    this.#deactivate();
    try {
      catchRejection(this.stop());
    } catch (error) {
      report(error);
    }
  }

  /** @internal Puts its clock back to the start. */
  $reset(): void {}

  /** @internal Throws if it, or a part of it, cannot work on this node. */
  $checkTarget(target: CCNode): void {
    for (const part of this.$parts) part.$checkTarget(target);
  }

  /** @internal Whether it is in the last thing that it has to do. */
  $isAtEnd(): boolean {
    return this.$isEnding && this.$isOnLastPart();
  }

  /** @internal Whether the current update has no further part to go to. */
  $isOnLastPart(): boolean {
    return this.$parts.every((part) => part.$isOnLastPart());
  }

  /** @internal Gives a clone this action's tag. */
  $tagged<T extends CCAction>(clone: T): T {
    return clone.setTag(this.#tag);
  }

  #activate(target: CCNode): void {
    this.target = target;
    this.#isActive = true;
    this.$isEnding = false;
    this.#nextRun();
    this.$reset();
  }

  #deactivate(): void {
    if (!this.#isActive) return;
    this.#isActive = false;
    this.#nextRun();
    const parts = this.$parts;
    for (let i = 0; i < parts.length; i++) parts[i]!.$stop();
  }

  #nextRun(): void {
    this.$run = (this.$run + 1) & 0x3fffffff;
  }

  #checkFree(target: CCNode): void {
    const root = this.#root;
    if (root) {
      const where = `${root === this ? '' : `in a ${root.toString()} `}on ${root.target.toString()}`;
      const problem = `${this.toString()} cannot run on ${target.toString()}: it is already running ${where}.`;
      throw new CocopixError('action-in-use', `${problem} Run a clone() of it.`);
    }
    for (const part of this.$parts) part.#checkFree(target);
  }

  #claim(root: CCAction | undefined): void {
    this.#root = root;
    for (const part of this.$parts) part.#claim(root);
  }
}

/** An action whose length is known, so that it can be a part of a sequence, a spawn or a repeat. */
export abstract class CCFiniteTimeAction extends CCAction {
  /** @internal */
  readonly $duration: number;

  constructor(duration: number) {
    super();
    this.$duration = checkNotNegative(this, 'the duration', duration);
  }

  /** Sets the node to how it is at `t`, from 0 at the start to 1 at the end. An easing may overshoot both. */
  abstract update(t: number): void;

  /** How many seconds it takes. */
  getDuration(): number {
    return this.$duration;
  }

  override clone(): CCFiniteTimeAction {
    return super.clone() as CCFiniteTimeAction;
  }

  override reverse(): CCFiniteTimeAction {
    return super.reverse() as CCFiniteTimeAction;
  }

  /** @internal */
  $lastUpdate(t: number): void {
    this.$isEnding = true;
    try {
      catchRejection(this.update(t));
    } finally {
      this.$isEnding = false;
    }
  }
}

/**
 * The time of an interval action. Dozens of classes share `step`, so the engine would look up each field of theirs the
 * slow way and box each number. Clocks all have one shape.
 */
class Clock {
  duration = 0;
  /** Negative before the first step. */
  elapsed = -1;
  isDone = false;
}

/**
 * An action that takes time. Its first frame shows t = 0, and its last exactly t = 1.
 *
 * @example
 * class Wobble extends CCActionInterval {
 *   update(t: number): void {
 *     this.target.setRotation(20 * Math.sin(t * 6 * Math.PI) * (1 - t));
 *   }
 * }
 * node.runAction(Wobble.create(0.5));
 */
export abstract class CCActionInterval extends CCFiniteTimeAction {
  /** @internal */
  readonly $clock = new Clock();

  constructor(duration: number) {
    super(duration);
    this.$clock.duration = duration;
  }

  /** The seconds since its first frame. A part of a composite has no clock of its own, and gives 0. */
  getElapsed(): number {
    return Math.max(0, this.$clock.elapsed);
  }

  override isDone(): boolean {
    return this.$clock.isDone;
  }

  step(dt: number): void {
    const clock = this.$clock;
    const { duration } = clock;
    if (clock.elapsed < 0) {
      clock.elapsed = 0;
      // A composite of instants does all its work now.
      if (duration === 0) this.$lastUpdate(0);
      else this.update(0);
      return;
    }
    const elapsed = (clock.elapsed += dt);
    if (elapsed < duration - SLACK) this.update(elapsed / duration);
    else {
      clock.isDone = true;
      this.$lastUpdate(1);
    }
  }

  override clone(): CCActionInterval {
    return super.clone() as CCActionInterval;
  }

  override reverse(): CCActionInterval {
    return super.reverse() as CCActionInterval;
  }

  /** @internal */
  override $reset(): void {
    this.$clock.elapsed = -1;
    this.$clock.isDone = false;
  }
}

/** An action that takes no time. Its `update` is called once, in the frame after `runAction` or at its turn. */
export abstract class CCActionInstant extends CCFiniteTimeAction {
  #isDone = false;

  constructor() {
    super(0);
  }

  override isDone(): boolean {
    return this.#isDone;
  }

  step(_dt: number): void {
    this.#isDone = true;
    this.$lastUpdate(1);
  }

  override clone(): CCActionInstant {
    return super.clone() as CCActionInstant;
  }

  /** A copy, unless the action has an opposite. */
  override reverse(): CCActionInstant {
    return this.clone().setTag(-1);
  }

  /** @internal */
  override $reset(): void {
    this.#isDone = false;
  }
}
