import { CCActionInterval } from '../../actions/action.js';
import { prefersReducedMotion } from '../../scene/motion.js';
import type { CCNode } from '../../scene/node.js';

const TAG = 1;

function setPulse({ $view: view }: CCNode, pulse: number): void {
  if (view.transform.pulse === pulse) return;
  view.transform.pulse = pulse;
  view.transform.writeScale(view.outer);
  view.touch();
}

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
  const from = node.$view.transform.pulse;
  node.$stopAnimating(TAG);
  if (duration === 0 || from === to || !node.isRunning() || prefersReducedMotion()) setPulse(node, to);
  else node.$animate(new PulseTo(duration, from, to, curve).setTag(TAG));
}

/** Puts a node back at its own scale at once. */
export function endPulse(node: CCNode): void {
  pulseTo(node, 1, 0);
}
