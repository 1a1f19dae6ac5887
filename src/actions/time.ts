import { badArgument, checkNotNegative } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCAction, CCActionInterval } from './action.js';
import { checkInterval } from './checks.js';

/** Does nothing for `duration` seconds: a pause in a sequence. */
export class CCDelayTime extends CCActionInterval {
  update(_t: number): void {}

  override clone(): CCDelayTime {
    return this.$tagged(new CCDelayTime(this.$duration));
  }

  override reverse(): CCDelayTime {
    return new CCDelayTime(this.$duration);
  }
}

/** Runs an action faster (above 1) or slower, at a speed that can change on the way. It cannot be in a sequence. */
export class CCSpeed extends CCAction {
  readonly #action: CCAction;
  #speed = 1;

  constructor(action: CCAction, speed: number) {
    super();
    if (!(action instanceof CCAction)) throw badArgument(this, 'its action', 'a CCAction', action);
    this.$parts = [(this.#action = action)];
    this.setSpeed(speed);
  }

  /** The action whose speed it sets. */
  getInnerAction(): CCAction {
    return this.#action;
  }

  /** How many of the action's seconds pass in one. */
  getSpeed(): number {
    return this.#speed;
  }

  /** Sets the speed. 0 holds the action where it is. */
  setSpeed(speed: number): void {
    this.#speed = checkNotNegative(this, 'the speed', speed);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#action.$start(target, false);
  }

  step(dt: number): void {
    this.#action.step(dt * this.#speed);
  }

  override isDone(): boolean {
    return this.#action.isDone();
  }

  override clone(): CCSpeed {
    return this.$tagged(new CCSpeed(this.#action.clone(), this.#speed));
  }

  override reverse(): CCSpeed {
    return new CCSpeed(this.#action.reverse(), this.#speed);
  }

  /** @internal */
  override $isAtEnd(): boolean {
    return this.#action.$isAtEnd();
  }
}

/** Plays an action backwards: the node jumps to the action's end, and goes back to where it was. */
export class CCReverseTime extends CCActionInterval {
  readonly #action: CCActionInterval;

  constructor(action: CCActionInterval) {
    super(checkInterval(new.target.name, action).$duration);
    this.$parts = [(this.#action = action)];
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#action.$start(target, true);
  }

  update(t: number): void {
    this.#action.update(1 - t);
  }

  override clone(): CCReverseTime {
    return this.$tagged(new CCReverseTime(this.#action.clone()));
  }

  /** A clone of the action inside. */
  override reverse(): CCActionInterval {
    return this.#action.clone();
  }
}
