import { catchRejection, reportThrow } from '../diagnostics/report.js';
import { checkCallback, checkFinite } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { lerp } from './lerp.js';

/**
 * Takes a number from `from` to `to`, and hands it to a function each frame.
 *
 * @example
 * label.runAction(CCActionTween.create(1, 0, 500, (score) => label.setString(score.toFixed(0))));
 */
export class CCActionTween extends CCActionInterval {
  readonly #from: number;
  readonly #to: number;
  readonly #onValue: (value: number, target: CCNode) => unknown;
  #hasThrown = false;

  constructor(duration: number, from: number, to: number, onValue: (value: number, target: CCNode) => unknown) {
    super(duration);
    this.#from = checkFinite(this, 'the first value', from);
    this.#to = checkFinite(this, 'the last value', to);
    this.#onValue = checkCallback(this, 'the callback', onValue);
  }

  /** An error is reported once a run, not once a frame. */
  readonly #report = (error: unknown): void => {
    if (!this.#hasThrown) reportThrow(error);
    this.#hasThrown = true;
  };

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#hasThrown = false;
  }

  update(t: number): void {
    const onValue = this.#onValue;
    try {
      catchRejection(onValue(lerp(this.#from, this.#to, t), this.target), this.#report);
    } catch (error) {
      this.#report(error);
    }
  }

  override clone(): CCActionTween {
    return this.$tagged(new CCActionTween(this.$duration, this.#from, this.#to, this.#onValue));
  }

  override reverse(): CCActionTween {
    return new CCActionTween(this.$duration, this.#to, this.#from, this.#onValue);
  }
}
