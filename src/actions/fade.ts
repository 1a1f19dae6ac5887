import { checkFinite } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval } from './action.js';
import { checkCount } from './checks.js';
import { lerp } from './lerp.js';

/** Takes the opacity from 0 to 255, whatever it was. `CCFadeTo` starts from the current one. */
export class CCFadeIn extends CCActionInterval {
  update(t: number): void {
    this.target.setOpacity(255 * t);
  }

  override clone(): CCFadeIn {
    return this.$tagged(new CCFadeIn(this.$duration));
  }

  override reverse(): CCFadeOut {
    return new CCFadeOut(this.$duration);
  }
}

/** Takes the opacity from 255 to 0, whatever it was. `CCFadeTo` starts from the current one. */
export class CCFadeOut extends CCActionInterval {
  update(t: number): void {
    this.target.setOpacity(255 * (1 - t));
  }

  override clone(): CCFadeOut {
    return this.$tagged(new CCFadeOut(this.$duration));
  }

  override reverse(): CCFadeIn {
    return new CCFadeIn(this.$duration);
  }
}

/** Fades a node to an opacity from 0 to 255. */
export class CCFadeTo extends CCActionInterval {
  readonly #to: number;
  #from = 0;

  constructor(duration: number, opacity: number) {
    super(duration);
    this.#to = checkFinite(this, 'the opacity', opacity);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#from = target.getOpacity();
  }

  update(t: number): void {
    this.target.setOpacity(lerp(this.#from, this.#to, t));
  }

  override clone(): CCFadeTo {
    return this.$tagged(new CCFadeTo(this.$duration, this.#to));
  }
}

/** Hides and shows a node a number of times, and leaves it as it was, even if it is stopped. */
export class CCBlink extends CCActionInterval {
  readonly #times: number;
  #wasVisible = true;
  #isBlinking = false;

  constructor(duration: number, times: number) {
    super(duration);
    this.#times = checkCount(this, 'the number of blinks', times);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#wasVisible = target.isVisible();
    this.#isBlinking = false;
  }

  update(t: number): void {
    this.#isBlinking = t < 1 && this.#times > 0;
    this.target.setVisible(this.#isBlinking ? (t * this.#times) % 1 > 0.5 : this.#wasVisible);
  }

  override stop(): void {
    super.stop();
    if (this.#isBlinking) this.target.setVisible(this.#wasVisible);
  }

  override clone(): CCBlink {
    return this.$tagged(new CCBlink(this.$duration, this.#times));
  }

  override reverse(): CCBlink {
    return new CCBlink(this.$duration, this.#times);
  }
}
