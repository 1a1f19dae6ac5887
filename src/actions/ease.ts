import { checkCallback, checkFinite, checkNotNegative } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { checkInterval, checkPositive } from './checks.js';

/** The base of the easings: it plays an action in the same time, at another pace. */
export abstract class CCActionEase extends CCActionInterval {
  /** @internal */
  readonly $action: CCActionInterval;

  constructor(action: CCActionInterval) {
    super(checkInterval(new.target.name, action).$duration);
    this.$parts = [(this.$action = action)];
  }

  /** The action that is eased. */
  getInnerAction(): CCActionInterval {
    return this.$action;
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.$action.$start(target, this.$rewinds || this.$turnsBack());
  }

  /** @internal Whether the curve may fall. */
  $turnsBack(): boolean {
    return true;
  }
}

/** Eases an action by a curve of your own, which is asked only for a `t` between 0 and 1. */
export class CCEaseCustom extends CCActionEase {
  readonly #curve: (t: number) => number;

  constructor(action: CCActionInterval, curve: (t: number) => number) {
    super(action);
    this.#curve = checkCallback(this, 'the curve', curve);
  }

  update(t: number): void {
    const run = this.$run;
    const eased = t <= 0 || t >= 1 ? t : checkFinite(this, 'what the curve returns', this.#curve(t));
    if (run === this.$run) this.$action.update(eased);
  }

  override clone(): CCEaseCustom {
    return this.$tagged(new CCEaseCustom(this.$action.clone(), this.#curve));
  }

  override reverse(): CCEaseCustom {
    const curve = this.#curve;
    return new CCEaseCustom(this.$action.reverse(), (t) => 1 - curve(1 - t));
  }
}

/** An easing whose curve only rises. */
export abstract class RisingEase extends CCActionEase {
  /** @internal */
  override $turnsBack(): boolean {
    return false;
  }
}

/** The base of the easings that have a rate: 1 is an even pace, and more is stronger. */
export abstract class CCEaseRateAction extends RisingEase {
  /** @internal */
  $rate = 2;

  constructor(action: CCActionInterval, rate = 2) {
    super(action);
    this.setRate(rate);
  }

  /** How strong the easing is. */
  getRate(): number {
    return this.$rate;
  }

  /** Sets how strong the easing is. */
  setRate(rate: number): void {
    this.$rate = checkPositive(this, 'the rate', rate);
  }
}

/** The base of the elastic easings. The period is the length of one swing, as a fraction of the duration. */
export abstract class CCEaseElastic extends CCActionEase {
  /** @internal */
  $period = 0.3;

  constructor(action: CCActionInterval, period = 0.3) {
    super(action);
    this.setPeriod(period);
  }

  /** The length of one swing. */
  getPeriod(): number {
    return this.$period;
  }

  /** Sets the length of one swing. 0 stands for 0.45. */
  setPeriod(period: number): void {
    this.$period = checkNotNegative(this, 'the period', period) || 0.45;
  }
}
