import { CCAction } from '../../actions/action.js';

/** Hands on each frame's time until it is stopped. As a widget's own motion, it runs while the game is paused. */
export class Ticker extends CCAction {
  readonly #tick: (dt: number) => void;

  constructor(tick: (dt: number) => void) {
    super();
    this.#tick = tick;
  }

  step(dt: number): void {
    this.#tick(dt);
  }
}
