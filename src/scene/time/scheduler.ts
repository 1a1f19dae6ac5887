import { CocopixError } from '../../diagnostics/errors.js';
import { Roster, type Ticking } from './roster.js';

export interface Prioritised extends Ticking {
  readonly priority: number;
  readonly sequence: number;
}

/** A timer, which needs no frames until it is due. */
export interface Waiting extends Ticking {
  /** Seconds of game time until it needs a frame. */
  readonly remaining: number;
  /** Lets game time pass without a frame. */
  skip(seconds: number): void;
}

/** Runs the actions, updates and timers of running nodes, in that order. Get it from `director.getScheduler()`. */
export class CCScheduler {
  /** @internal */
  readonly $actions: Roster;
  /** @internal */
  readonly $updates: Roster<Prioritised>;
  /** @internal */
  readonly $timers: Roster<Waiting>;
  /** @internal The widgets' own motion. It keeps real time, so that a pause menu works. */
  readonly $widgetActions: Roster;
  readonly #wake: () => void;
  #timeScale = 1;

  /** @internal `wake` is called before anything changes that decides when the next frame is needed. */
  constructor(wake: () => void) {
    this.#wake = wake;
    this.$actions = new Roster(wake);
    this.$updates = new Roster(wake, (a, b) => a.priority - b.priority || a.sequence - b.sequence);
    this.$timers = new Roster(wake);
    this.$widgetActions = new Roster(wake);
  }

  /** How fast game time runs. */
  getTimeScale(): number {
    return this.#timeScale;
  }

  /** Slows (below 1) or speeds up (above 1) every action, update and timer. Tasks and the widgets' own motion keep real time. */
  setTimeScale(scale: number): void {
    if (!Number.isFinite(scale) || scale < 0) {
      throw new CocopixError('invalid-argument', `The time scale must be a number from 0 up, not ${scale}.`);
    }
    this.#wake();
    this.#timeScale = scale;
  }

  /** @internal */
  $update(dt: number): void {
    const scaled = dt * this.#timeScale;
    this.$actions.run(scaled);
    this.$updates.run(scaled);
    this.$timers.run(scaled);
  }

  /** @internal Real seconds until game time needs a frame. */
  $untilDue(): number {
    if (this.$actions.size > 0 || this.$updates.size > 0) return 0;
    let soonest = Infinity;
    for (const timer of this.$timers) if ((soonest = Math.min(soonest, timer.remaining)) === 0) return 0;
    return soonest / this.#timeScale;
  }

  /** @internal Counts real seconds that have passed without a frame. Only timers can have been waiting. */
  $skip(seconds: number): void {
    for (const timer of this.$timers) timer.skip(seconds * this.#timeScale);
  }
}
