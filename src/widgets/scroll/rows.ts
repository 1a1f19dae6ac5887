/** What lists and grids have in common as they place and reuse their rows. */
import type { Scroller } from './scroller.js';

/** Where in the viewport a row is put. `'nearest'` scrolls as little as shows it. */
export type RowAlignment = 'top' | 'center' | 'bottom' | 'nearest';

/** How much of the viewport's spare room lies above a row, for each alignment. */
export const SHARES = { top: 0, center: 0.5, bottom: 1, nearest: 0 };

/** Rows whose callbacks keep changing the items could go on for ever. */
export const MOST_PASSES = 16;

/** Whether the callback that fills a row takes the index. If so it may have kept it, and a row that moves is stale. */
export function takesIndex(update: ((...args: never[]) => unknown) | undefined): boolean {
  return (update?.length ?? 0) > 2;
}

/** Scrolls along with rows that a change has moved by `shift`, so that they hold still. At the top it stays there. */
export function followShift({ scrollMotion: motion }: Scroller, shift: number): void {
  if (motion.offset > 0) motion.shift(Math.max(shift, -motion.offset));
  motion.max = Math.max(motion.max, motion.offset);
}
