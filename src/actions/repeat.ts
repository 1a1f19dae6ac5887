import type { CCNode } from '../scene/node.js';
import { CCAction, type CCFiniteTimeAction, SLACK } from './action.js';
import { ActionChain } from './chain.js';
import { checkCount, checkFiniteTime } from './checks.js';

/** An endless repeat drops the rest of a step after this many rounds, so that a tiny duration cannot hang the page. */
const MOST_ROUNDS_A_STEP = 100_000;

/** Runs an action a number of times. Time left over from a round goes to the next. */
export class CCRepeat extends ActionChain {
  readonly #action: CCFiniteTimeAction;
  readonly #times: number;

  constructor(action: CCFiniteTimeAction, times: number) {
    const { name } = new.target;
    super(checkFiniteTime(name, action).$duration * checkCount(Object(name), 'the number of times', times), times);
    this.$parts = [(this.#action = action)];
    this.#times = times;
  }

  /** The action that is repeated. */
  getInnerAction(): CCFiniteTimeAction {
    return this.#action;
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.$startFirstLink();
  }

  override clone(): CCRepeat {
    return this.$tagged(new CCRepeat(this.#action.clone(), this.#times));
  }

  override reverse(): CCRepeat {
    return new CCRepeat(this.#action.reverse(), this.#times);
  }

  /** @internal */
  $linkAt(): CCFiniteTimeAction {
    return this.#action;
  }

  /** @internal */
  $endOf(index: number): number {
    return this.#action.$duration * (index + 1);
  }

  /** @internal */
  $isRepeated(index: number): boolean {
    return index > 0;
  }
}

/**
 * Runs an action until it is stopped. Time left over from a round goes to the next, and an action that takes no
 * time runs once a frame. Having no end, it cannot be a part of a sequence or a spawn.
 */
export class CCRepeatForever extends CCAction {
  readonly #action: CCFiniteTimeAction;
  /** Seconds into the round. Negative before the first step. */
  #elapsed = -1;

  constructor(action: CCFiniteTimeAction) {
    super();
    this.$parts = [(this.#action = checkFiniteTime(new.target.name, action))];
  }

  /** The action that is repeated. */
  getInnerAction(): CCFiniteTimeAction {
    return this.#action;
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#elapsed = -1;
    this.#action.$start(target, false);
  }

  step(dt: number): void {
    const duration = this.#action.$duration;
    const elapsed = (this.#elapsed = this.#elapsed < 0 ? 0 : this.#elapsed + dt);
    if (elapsed < duration - SLACK) this.#action.update(elapsed / duration);
    else this.#endRounds();
  }

  override clone(): CCRepeatForever {
    return this.$tagged(new CCRepeatForever(this.#action.clone()));
  }

  override reverse(): CCRepeatForever {
    return new CCRepeatForever(this.#action.reverse());
  }

  #endRounds(): void {
    const run = this.$run;
    const action = this.#action;
    const duration = action.$duration;
    for (let round = 1; this.#elapsed >= duration - SLACK; round++) {
      this.#elapsed = round < MOST_ROUNDS_A_STEP ? Math.max(0, this.#elapsed - duration) : 0;
      action.update(1);
      if (run === this.$run) action.$stop();
      if (run === this.$run) action.$start(this.target, false);
      if (run !== this.$run || duration <= SLACK) return;
    }
    action.update(this.#elapsed / duration);
  }
}
