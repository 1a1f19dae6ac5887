// The easing formulas. Each gives exactly 0 at 0 and 1 at 1, and passes on a t that another easing has overshot.

const BACK = 1.70158;
const BACK_IN_OUT = 2.5949095;

function isOutside(t: number): boolean {
  return t <= 0 || t >= 1;
}

/** Starts slowly. */
export function easeIn(t: number, rate: number): number {
  return isOutside(t) ? t : t ** rate;
}

/** Starts fast. As in Cocos2d, it is not the mirror of `easeIn`. */
export function easeOut(t: number, rate: number): number {
  return isOutside(t) ? t : t ** (1 / rate);
}

/** Starts and ends slowly. */
export function easeInOut(t: number, rate: number): number {
  if (isOutside(t)) return t;
  return t < 0.5 ? (2 * t) ** rate / 2 : 1 - (2 - 2 * t) ** rate / 2;
}

/** Starts gently. */
export function sineIn(t: number): number {
  return isOutside(t) ? t : 1 - Math.cos((t * Math.PI) / 2);
}

/** Ends gently. */
export function sineOut(t: number): number {
  return isOutside(t) ? t : Math.sin((t * Math.PI) / 2);
}

/** Starts and ends gently. */
export function sineInOut(t: number): number {
  return isOutside(t) ? t : (1 - Math.cos(t * Math.PI)) / 2;
}

/** Starts very slowly. */
export function exponentialIn(t: number): number {
  return isOutside(t) ? t : 2 ** (10 * (t - 1));
}

/** Ends very slowly. */
export function exponentialOut(t: number): number {
  return isOutside(t) ? t : 1 - 2 ** (-10 * t);
}

/** Starts and ends very slowly. */
export function exponentialInOut(t: number): number {
  if (isOutside(t)) return t;
  const u = 2 * t - 1;
  return u < 0 ? 2 ** (10 * u) / 2 : 1 - 2 ** (-10 * u) / 2;
}

/** A swing that is widest at 0 and dies away to both sides. */
function swing(x: number, period: number): number {
  return 2 ** (-10 * Math.abs(x)) * Math.sin(((x - period / 4) * 2 * Math.PI) / period);
}

/** Swings about the start, then leaves. */
export function elasticIn(t: number, period = 0.3): number {
  return isOutside(t) ? t : -swing(t - 1, period);
}

/** Swings about the end. */
export function elasticOut(t: number, period = 0.3): number {
  return isOutside(t) ? t : 1 + swing(t, period);
}

/** Swings about the start and the end. */
export function elasticInOut(t: number, period = 0.3): number {
  if (isOutside(t)) return t;
  const u = 2 * t - 1;
  const half = swing(u, period || 0.45) / 2;
  return u < 0 ? -half : 1 + half;
}

function arc(t: number, middle: number, depth: number): number {
  const x = t - middle / 2.75;
  return 7.5625 * x * x + depth;
}

/** Bounces against the end. */
export function bounceOut(t: number): number {
  if (isOutside(t)) return t;
  if (t < 1 / 2.75) return arc(t, 0, 0);
  if (t < 2 / 2.75) return arc(t, 1.5, 0.75);
  return t < 2.5 / 2.75 ? arc(t, 2.25, 0.9375) : arc(t, 2.625, 0.984375);
}

/** Bounces against the start. */
export function bounceIn(t: number): number {
  return 1 - bounceOut(1 - t);
}

/** Bounces against the start and the end. */
export function bounceInOut(t: number): number {
  const u = 2 * t - 1;
  return u < 0 ? (1 - bounceOut(-u)) / 2 : (1 + bounceOut(u)) / 2;
}

function back(t: number, overshoot: number): number {
  return t * t * ((overshoot + 1) * t - overshoot);
}

/** Backs up before it leaves. */
export function backIn(t: number): number {
  return isOutside(t) ? t : back(t, BACK);
}

/** Overshoots the end and comes back. */
export function backOut(t: number): number {
  return isOutside(t) ? t : 1 - back(1 - t, BACK);
}

/** Backs up first, and overshoots the end. */
export function backInOut(t: number): number {
  if (isOutside(t)) return t;
  return t < 0.5 ? back(2 * t, BACK_IN_OUT) / 2 : 1 - back(2 - 2 * t, BACK_IN_OUT) / 2;
}
