// The game screen that all three engines build. Places are middles, with y down, unless a comment says otherwise.
import { textOf } from './page.js';

export const ICONS = ['coin.png', 'gem.png', 'heart.png'];
export const IMAGES = ['sky.png', 'star.png', 'frame.png', 'row.png', ...ICONS];

/** The header, the list's frame, a side panel and the footer. */
export const PANELS = [
  { x: 128, y: 16, width: 248, height: 24 },
  { x: 88, y: 128, width: 168, height: 184 },
  { x: 216, y: 100, width: 72, height: 128 },
  { x: 128, y: 238, width: 200, height: 28 },
];
/** Icons that keep still, each with a label to its right. */
export const BADGES = [
  { x: 156, y: 16, icon: 'gem.png', text: '250' },
  { x: 204, y: 16, icon: 'heart.png', text: '5' },
  ...Array.from({ length: 6 }, (_, i) => ({ x: 194, y: 50 + i * 20, icon: ICONS[i % 3], text: `Place ${i + 1}` })),
];
/** From the middle of a badge's icon to the top left of its label. */
export const BADGE_LABEL = { x: 10, y: -3 };
/** A cocopix button would shrink a caption of more than four letters. */
export const BUTTONS = [
  { x: 56, y: 238, text: 'Solo' },
  { x: 104, y: 238, text: 'Sale' },
  { x: 152, y: 238, text: 'Pool' },
  { x: 200, y: 238, text: 'Peer' },
  { x: 216, y: 192, text: 'Play' },
];

/** A coin makes one turn in `seconds`. */
export const SPIN = { x: 18, y: 16, icon: 'coin.png', seconds: 1.6 };
/** The last button grows to `scale` in `seconds`, and shrinks again, along a sine. */
export const PULSE = { scale: 1.25, seconds: 0.4 };
/** The top left of the label that changes every frame. */
export const SCORE = { x: 30, y: 13 };

/** The viewport, by its top left. */
export const LIST = { x: 8, y: 40, width: 160, height: 176 };
/** A row's parts are placed from its top left, and so are its labels' own top lefts. */
export const ROW = {
  height: 20,
  panel: { x: 80, y: 10, width: 160, height: 18 },
  icon: { x: 12, y: 10 },
  name: { x: 24, y: 7 },
  score: { x: 104, y: 7 },
};
export const ITEMS = Array.from({ length: 1000 }, (_, i) => ({
  icon: ICONS[(i + (i >> 2)) % ICONS.length],
  name: `Player ${i + 1}`,
  score: textOf(i, 0),
}));
/** The most rows that can be in view at once. */
export const POOL = Math.ceil(LIST.height / ROW.height) + 1;

const REACH = ITEMS.length * ROW.height - LIST.height;

/** The list goes to and fro at 240 points a second, so a row is reused every fifth frame. */
export const offsetOf = (frame) => REACH - Math.abs(((frame * 4 + 10) % (2 * REACH)) - REACH);

/**
 * The peers' recycling. Gives a function that takes the list's offset, and calls `fill(row, item, y)` only for the rows
 * that are to show another item than before.
 */
export function recycle(rows, fill) {
  const shown = rows.map(() => -1);
  return (offset) => {
    const end = Math.ceil((offset + LIST.height) / ROW.height);
    for (let index = Math.floor(offset / ROW.height); index < end; index++) {
      const slot = index % rows.length;
      if (shown[slot] === index) continue;
      shown[slot] = index;
      fill(rows[slot], ITEMS[index], index * ROW.height);
    }
  };
}
