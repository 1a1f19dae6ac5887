import { animate, setPulse, stopAnimating, transformOf } from '../../scene/kit.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import type { CCNode } from '../../scene/node.js';
import { Motion } from '../motion.js';

const TAG = 1;

/** Swells or shrinks a node on top of its own scale, so that the scale is never lost. Its first frame shows its start. */
class Pulse extends Motion {
  readonly #show: (t: number) => void;
  readonly #duration: number;
  #elapsed: number | undefined;

  constructor(duration: number, show: (t: number) => void) {
    super('the bounce of a button', TAG);
    this.#duration = duration;
    this.#show = show;
  }

  step(dt: number): void {
    this.#elapsed = this.#elapsed === undefined ? 0 : this.#elapsed + dt;
    this.#show(this.isDone() ? 1 : this.#elapsed / this.#duration);
  }

  /** Ten steps of 0.1 add up to a little less than 1. */
  override isDone(): boolean {
    return (this.#elapsed ?? 0) >= this.#duration - 1e-9;
  }
}

/** Takes a node to `to` times its scale. */
export function pulseTo(node: CCNode, to: number, duration: number, curve = (t: number): number => t): void {
  const from = transformOf(node).pulse;
  stopAnimating(node, TAG);
  if (duration === 0 || from === to || !node.isRunning() || prefersReducedMotion()) setPulse(node, to);
  else animate(node, new Pulse(duration, (t) => setPulse(node, t === 1 ? to : from + (to - from) * curve(t))));
}

/** Puts a node back at its own scale at once. */
export function endPulse(node: CCNode): void {
  pulseTo(node, 1, 0);
}
