import { CCAction } from '../../actions/action.js';

/** Calls a function once a frame until it is stopped. With `$animate`, also while the director is paused. */
export class EachFrame extends CCAction {
  readonly #callback: (dt: number) => void;

  constructor(callback: (dt: number) => void) {
    super();
    this.#callback = callback;
  }

  step(dt: number): void {
    this.#callback(dt);
  }
}
