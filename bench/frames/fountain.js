// The particles that all three engines emit. Each is thrown, falls, turns, shrinks, changes colour and fades.
import { SIDE } from './page.js';

/** Lengths are pixels with y down, and a `Var` is how far a value may lie to either side. */
export const FOUNTAIN = {
  x: SIDE / 2,
  y: SIDE / 2 - 30,
  life: 2,
  speed: 40,
  speedVar: 30,
  gravity: 30,
  startSize: 6,
  endSize: 2,
  /** Degrees in a whole life. */
  spinVar: 360,
  startColor: { r: 255, g: 255, b: 255 },
  endColor: { r: 255, g: 64, b: 0 },
};

/** The side of dot.png. */
export const DOT = 4;
/** So many frames fill a fountain before it is timed. */
export const FILLING = 130;

/** The living particles as a share of those asked for, which all engines must agree on. */
export const shareOf = (alive, count) => Math.round((20 * alive) / count) / 20;
