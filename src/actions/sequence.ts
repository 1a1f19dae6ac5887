import { CocopixError } from '../diagnostics/errors.js';
import type { CCNode } from '../scene/node.js';
import { type CCAction, CCActionInstant, CCActionInterval, type CCFiniteTimeAction, SLACK } from './action.js';
import { ActionChain, family } from './chain.js';
import { checkParts, type Parts } from './checks.js';
import { CCDelayTime } from './time.js';

/** Runs actions one after another. Give them one by one or in an array. */
export class CCSequence extends ActionChain {
  readonly #actions: CCFiniteTimeAction[];
  readonly #ends: number[];

  constructor(...actions: Parts) {
    const parts = checkParts(new.target.name, actions);
    let duration = 0;
    const ends = parts.map((part) => (duration += part.$duration));
    super(duration, parts.length);
    this.$parts = this.#actions = parts;
    this.#ends = ends;
  }

  /** The same as `create` with two actions. */
  static createWithTwoActions(first: CCFiniteTimeAction, second: CCFiniteTimeAction): CCSequence {
    return new CCSequence(first, second);
  }

  override clone(): CCSequence {
    return this.$tagged(new CCSequence(this.#actions.map((action) => action.clone())));
  }

  /** Each action reversed, from the last to the first. */
  override reverse(): CCSequence {
    return new CCSequence(this.#actions.map((action) => action.reverse()).reverse());
  }

  /** @internal */
  $linkAt(index: number): CCFiniteTimeAction {
    return this.#actions[index]!;
  }

  /** @internal */
  $endOf(index: number): number {
    return this.#ends[index]!;
  }

  /** @internal */
  $isRepeated(index: number): boolean {
    const own = new Set(family(this.#actions[index]!));
    return this.#actions.slice(0, index).some((earlier) => family(earlier).some((action) => own.has(action)));
  }
}

/** Runs actions at the same time, and lasts as long as the longest. Give them one by one or in an array. */
export class CCSpawn extends CCActionInterval {
  readonly #actions: CCFiniteTimeAction[];
  /** Which actions were last set to their end. */
  readonly #ended: boolean[];
  #index = 0;

  constructor(...actions: Parts) {
    const parts = checkParts(new.target.name, actions);
    super(parts.reduce((longest, part) => Math.max(longest, part.$duration), 0));
    this.$parts = this.#actions = parts;
    this.#ended = parts.map(() => false);
    const seen = new Set<CCAction>();
    for (const action of parts.flatMap((part) => [...new Set(family(part))])) {
      if (seen.has(action)) {
        const problem = `${this.toString()} would run one ${action.toString()} twice at once.`;
        throw new CocopixError('action-in-use', `${problem} Use a clone() of it.`);
      }
      seen.add(action);
    }
  }

  /** The same as `create` with two actions. */
  static createWithTwoActions(first: CCFiniteTimeAction, second: CCFiniteTimeAction): CCSpawn {
    return new CCSpawn(first, second);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    const run = this.$run;
    const actions = this.#actions;
    this.#index = -1;
    this.#ended.fill(false);
    for (let i = 0; i < actions.length && run === this.$run; i++) actions[i]!.$start(target, this.$rewinds);
  }

  update(t: number): void {
    const run = this.$run;
    const actions = this.#actions;
    const ended = this.#ended;
    const time = t * this.$duration;
    for (let i = 0; i < actions.length && run === this.$run; i++) {
      if (ended[i] && !this.$rewinds) continue;
      const action = actions[i]!;
      const duration = action.$duration;
      this.#index = i;
      if (duration > 0 && (time < duration - SLACK || (t > 1 && duration === this.$duration))) {
        ended[i] = false;
        action.update(time / duration);
      } else if (!ended[i]) {
        ended[i] = true;
        action.update(1);
        if (run === this.$run && (!this.$rewinds || action instanceof CCActionInstant)) action.$stop();
      }
    }
  }

  override clone(): CCSpawn {
    return this.$tagged(new CCSpawn(this.#actions.map((action) => action.clone())));
  }

  /** Each action reversed. The shorter ones wait, so that all end together. */
  override reverse(): CCSpawn {
    return new CCSpawn(
      this.#actions.map((action) => {
        const wait = this.$duration - action.$duration;
        return wait > SLACK ? new CCSequence(new CCDelayTime(wait), action.reverse()) : action.reverse();
      }),
    );
  }

  /** @internal */
  override $isOnLastPart(): boolean {
    return !this.#ended.includes(false) && (this.#actions[this.#index]?.$isOnLastPart() ?? true);
  }
}
