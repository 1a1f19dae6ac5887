import { report } from '../diagnostics/report.js';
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

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#hasThrown = false;
  }

  update(t: number): void {
    const onValue = this.#onValue;
    try {
      onValue(lerp(this.#from, this.#to, t), this.target);
    } catch (error) {
      // Once a run, not once a frame.
      if (!this.#hasThrown) report(error);
      this.#hasThrown = true;
    }
  }

  override clone(): CCActionTween {
    return this.$tagged(new CCActionTween(this.$duration, this.#from, this.#to, this.#onValue));
  }

  override reverse(): CCActionTween {
    return new CCActionTween(this.$duration, this.#to, this.#from, this.#onValue);
  }
}
