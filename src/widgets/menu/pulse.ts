import { bounceOut, sineOut } from '../../actions/curves.js';
import type { PressLook } from '../../scene/theme/looks.js';
import { animate, setPulse, stopAnimating, transformOf } from '../../scene/kit.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import type { CCNode } from '../../scene/node.js';
import { Tween } from '../motion.js';

const TAG = 1;

/** Takes a node to `to` times its scale. It does so on top of the node's own scale, so that this is never lost. */
export function pulseTo(node: CCNode, to: number, duration: number, curve = (t: number): number => t): void {
  const from = transformOf(node).pulse;
  stopAnimating(node, TAG);
  if (duration === 0 || from === to || !node.isRunning() || prefersReducedMotion()) setPulse(node, to);
  else
    animate(
      node,
      new Tween('the bounce of a button', TAG, duration, (t) =>
        setPulse(node, t === 1 ? to : from + (to - from) * curve(t)),
      ),
    );
}

/** Puts a node back at its own scale at once. */
export function endPulse(node: CCNode): void {
  pulseTo(node, 1, 0);
}

type Look = PressLook & { pressed?: unknown };

const pressOf = ({ press, pressed }: Look): NonNullable<Look['press']> =>
  press ?? (pressed === undefined ? 'bounce' : 'none');

/** The scale of a held control with this look. `bounce` is that of its bounce. */
export function heldScale(look: Look, bounce: number): number {
  const press = pressOf(look);
  return press === 'bounce' ? bounce : press === 'none' ? 1 : (press.scale ?? 1);
}

/** Takes a node to its held scale or back, with the motion of a look. */
export function pulseForPress(node: CCNode, look: Look, isHeld: boolean, scale: number): void {
  const press = pressOf(look);
  if (typeof press === 'object') pulseTo(node, isHeld ? scale : 1, press.duration ?? 0.1, sineOut);
  else pulseTo(node, isHeld ? scale : 1, isHeld ? 0.3 : 0.4, bounceOut);
}
