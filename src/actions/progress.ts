import { CocopixError } from '../diagnostics/errors.js';
import { checkFinite } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { type CCAction, CCActionInterval } from './action.js';
import { lerp } from './lerp.js';

interface Progress extends CCNode {
  getPercentage(): number;
  setPercentage(percentage: number): void;
}

function checkTarget(action: CCAction, target: Partial<Progress> & CCNode): Progress {
  if (typeof target.getPercentage === 'function' && typeof target.setPercentage === 'function') {
    return target as Progress;
  }
  const problem = `${action.toString()} cannot run on ${target.toString()}, which has no percentage.`;
  throw new CocopixError('action-wrong-target', `${problem} Run it on a CCProgressTimer.`);
}

/** Takes a `CCProgressTimer` to a percentage. From 100 to 100 it starts again at 0, so that it can be repeated. */
export class CCProgressTo extends CCActionInterval {
  readonly #to: number;
  #from = 0;

  constructor(duration: number, percentage: number) {
    super(duration);
    this.#to = checkFinite(this, 'the percentage', percentage);
  }

  override startWithTarget(target: CCNode): void {
    const from = checkTarget(this, target).getPercentage();
    super.startWithTarget(target);
    this.#from = from === 100 && this.#to === 100 ? 0 : from;
  }

  update(t: number): void {
    (this.target as Progress).setPercentage(lerp(this.#from, this.#to, t));
  }

  override clone(): CCProgressTo {
    return this.$tagged(new CCProgressTo(this.$duration, this.#to));
  }
}

/** Takes a `CCProgressTimer` from one percentage to another. */
export class CCProgressFromTo extends CCActionInterval {
  readonly #from: number;
  readonly #to: number;

  constructor(duration: number, from: number, to: number) {
    super(duration);
    this.#from = checkFinite(this, 'the first percentage', from);
    this.#to = checkFinite(this, 'the last percentage', to);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(checkTarget(this, target));
  }

  update(t: number): void {
    (this.target as Progress).setPercentage(lerp(this.#from, this.#to, t));
  }

  override clone(): CCProgressFromTo {
    return this.$tagged(new CCProgressFromTo(this.$duration, this.#from, this.#to));
  }

  override reverse(): CCProgressFromTo {
    return new CCProgressFromTo(this.$duration, this.#to, this.#from);
  }
}
