/** Exactly `from` at 0 and exactly `to` at 1. */
export function lerp(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}
