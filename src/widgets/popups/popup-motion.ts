import { easeIn, elasticOut } from '../../actions/curves.js';
import { animate, stopAnimating } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import type { PopupMotion } from '../../scene/theme/looks.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import { Tween } from '../motion.js';

type Pose = Exclude<PopupMotion, string>;

const TAG = 2;
/** The backdrop is there after so many seconds, however long the panel takes. */
const BACKDROP_TIME = 0.14;

const POSES: Record<Exclude<PopupMotion, Pose>, Pose> = {
  spring: { scale: 0.1, duration: 0.5 },
  fade: { opacity: 0 },
  zoom: { scale: 0.9, opacity: 0 },
  slide: { offset: { x: 0, y: -40 }, opacity: 0 },
  none: { duration: 0 },
};

/** What moves as a popup comes and goes. */
export interface Movable {
  readonly backdrop: CCNode;
  readonly panel: CCNode;
  /** Told how much of the backdrop is there, from 0 to 1. */
  readonly onBackdrop: (share: number) => void;
}

/**
 * Plays a popup's entrance or exit, and then calls `onEnd`. Returns a function that stops it and puts all back as it
 * was, or undefined if there is nothing to play. If it interrupts the opposite motion, it starts at that one's share
 * of the backdrop.
 */
export function play(
  { backdrop, panel, onBackdrop }: Movable,
  motion: PopupMotion,
  isEntrance: boolean,
  interruptedAt: number | undefined,
  onEnd: () => void,
): (() => void) | undefined {
  const springs = motion === 'spring' && isEntrance;
  const pose = typeof motion === 'string' ? POSES[motion] : motion;
  const { scale = 1, opacity, offset = { x: 0, y: 0 } } = pose;
  const duration = motion === 'spring' && !isEntrance ? 0.2 : (pose.duration ?? 0.2);
  if (duration === 0 || prefersReducedMotion()) return undefined;
  const own = { dim: backdrop.getOpacity(), scale: panel.getScale(), opacity: panel.getOpacity() };
  let shown = { there: 1, share: 1 };

  /** Both run from 0, away, to 1. Only what changes is written, so that the rest is the user's to set. */
  const show = (there: number, share: number): void => {
    const moved = shown.there - there;
    if (scale !== 1) panel.setScale(there === 1 ? own.scale : own.scale * (scale + (1 - scale) * there));
    if (opacity !== undefined) panel.setOpacity(Math.round(opacity + (own.opacity - opacity) * there));
    panel.setPosition(panel.getPositionX() + offset.x * moved, panel.getPositionY() + offset.y * moved);
    if (share !== shown.share) backdrop.setOpacity(own.dim * share);
    onBackdrop(share);
    shown = { there, share };
  };
  const backdropSpeed = Math.max(1, duration / BACKDROP_TIME);
  const start =
    interruptedAt === undefined ? 0 : Math.min(0.99, isEntrance ? interruptedAt / backdropSpeed : 1 - interruptedAt);
  const step = (played: number): void => {
    const t = played === 1 ? 1 : start + (1 - start) * played;
    if (!isEntrance) show(1 - easeIn(t, 2), 1 - t);
    else show(springs ? elasticOut(t, 0.6) : 1 - easeIn(1 - t, 3), Math.min(1, t * backdropSpeed));
    if (t === 1) onEnd();
  };
  step(0);
  animate(backdrop, new Tween(`the ${isEntrance ? 'entrance' : 'exit'} of a popup`, TAG, duration * (1 - start), step));
  return () => {
    stopAnimating(backdrop, TAG);
    show(1, 1);
  };
}
