import { Motion } from '../motion.js';

const TAG = 3;
/** Seconds without a turn of the wheel after which a gesture is over. */
const PAUSE = 0.2;
/** How many turns in a row must not fade to be a new push. One or two may be events that the browser has merged. */
const RISES = 3;

/**
 * The stream of wheel events that has turned a page. A trackpad goes on sending ever smaller ones for a second or more
 * after the fingers have lifted, and browsers do not mark those. It runs as a motion, which gives it the time.
 */
export class WheelGesture extends Motion {
  readonly #duration: number;
  #last: number;
  #peak: number;
  #rises = 0;
  #age = 0;
  #silence = 0;

  /** `by` is the turn that began it. For `duration` seconds, all that goes the same way is part of it. */
  constructor(by: number, duration: number) {
    super('wheel', TAG);
    this.#duration = duration;
    this.#last = by;
    this.#peak = Math.abs(by);
  }

  /** Returns whether a turn of the wheel is part of it. If not, it is over. */
  absorbs(by: number): boolean {
    const [size, last] = [Math.abs(by), Math.abs(this.#last)];
    const isYoung = this.#age < this.#duration;
    // A mouse's wheel that is kept turning repeats a large turn, where the end of a swipe repeats small ones.
    if (size < last || isYoung) this.#rises = 0;
    else if (size > last || size > this.#peak / 3) this.#rises++;
    if (this.isDone() || by * this.#last < 0 || this.#rises >= RISES) {
      this.#silence = PAUSE;
      return false;
    }
    this.#last = by;
    this.#peak = Math.max(this.#peak, size);
    this.#silence = 0;
    return true;
  }

  step(dt: number): void {
    this.#age += dt;
    this.#silence += dt;
  }

  override isDone(): boolean {
    return this.#silence >= PAUSE;
  }

  override $end(): void {
    this.#silence = PAUSE;
  }
}
