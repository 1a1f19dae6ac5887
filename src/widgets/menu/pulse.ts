import { CCActionInterval } from '../../actions/action.js';
import { animate, setPulse, stopAnimating, transformOf } from '../../scene/kit.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import type { CCNode } from '../../scene/node.js';

const TAG = 1;

/** Swells or shrinks a node on top of its own scale, which so is never lost. */
class PulseTo extends CCActionInterval {
  readonly #from: number;
  readonly #to: number;
  readonly #curve: (t: number) => number;

  constructor(duration: number, from: number, to: number, curve: (t: number) => number) {
    super(duration);
    this.#from = from;
    this.#to = to;
    this.#curve = curve;
  }

  update(t: number): void {
    setPulse(this.target, t === 1 ? this.#to : this.#from + (this.#to - this.#from) * this.#curve(t));
  }
}

/** Takes a node to `to` times its scale. */
export function pulseTo(node: CCNode, to: number, duration: number, curve = (t: number): number => t): void {
  const from = transformOf(node).pulse;
  stopAnimating(node, TAG);
  if (duration === 0 || from === to || !node.isRunning() || prefersReducedMotion()) setPulse(node, to);
  else animate(node, new PulseTo(duration, from, to, curve).setTag(TAG));
}

/** Puts a node back at its own scale at once. */
export function endPulse(node: CCNode): void {
  pulseTo(node, 1, 0);
}
