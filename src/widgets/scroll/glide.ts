import { Motion } from '../motion.js';

const TAG = 2;

/** Gives a scroller its frames for as long as it is dragged or is still moving. */
export class Glide extends Motion {
  readonly #scroller: { isScrolling(): boolean };
  readonly #onStep: (dt: number) => void;
  readonly #onEnd: () => void;

  constructor(scroller: { isScrolling(): boolean }, onStep: (dt: number) => void, onEnd: () => void) {
    super('scrolling', TAG);
    this.#scroller = scroller;
    this.#onStep = onStep;
    this.#onEnd = onEnd;
  }

  step(dt: number): void {
    this.#onStep(dt);
  }

  override isDone(): boolean {
    return !this.#scroller.isScrolling();
  }

  override $end(): void {
    this.#onEnd();
  }
}
