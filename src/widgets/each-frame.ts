import { CCAction } from '../actions/action.js';

/**
 * A widget's motion that calls a function once a frame until it is stopped. If the function returns false it has
 * nothing to do for now, and lets the director sleep until something else wakes it.
 */
export class EachFrame extends CCAction {
  isResting = false;
  readonly #callback: (dt: number) => boolean | void;

  constructor(callback: (dt: number) => boolean | void) {
    super();
    this.#callback = callback;
  }

  step(dt: number): void {
    this.isResting = this.#callback(dt) === false;
  }
}
