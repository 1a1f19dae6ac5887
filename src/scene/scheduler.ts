import { CocopixError } from '../diagnostics/errors.js';
import { Roster, type Ticking } from './roster.js';

export interface Prioritised extends Ticking {
  readonly priority: number;
  readonly sequence: number;
}

/** Runs the actions, updates and timers of running nodes, in that order. Get it from `director.getScheduler()`. */
export class CCScheduler {
  /** @internal */
  readonly $actions = new Roster();
  /** @internal */
  readonly $updates = new Roster<Prioritised>((a, b) => a.priority - b.priority || a.sequence - b.sequence);
  /** @internal */
  readonly $timers = new Roster();
  /** @internal The widgets' own motion. It keeps real time, so that a pause menu works. */
  readonly $widgetActions = new Roster();
  #timeScale = 1;

  /** How fast game time runs. */
  getTimeScale(): number {
    return this.#timeScale;
  }

  /** Slows (below 1) or speeds up (above 1) every action, update and timer. Tasks and the widgets' own motion keep real time. */
  setTimeScale(scale: number): void {
    if (!Number.isFinite(scale) || scale < 0) {
      throw new CocopixError('invalid-argument', `The time scale must be a number from 0 up, not ${scale}.`);
    }
    this.#timeScale = scale;
  }

  /** @internal */
  $update(dt: number): void {
    const scaled = dt * this.#timeScale;
    this.$actions.run(scaled);
    this.$updates.run(scaled);
    this.$timers.run(scaled);
  }
}
