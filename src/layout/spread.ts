import type { AxisAlignment } from './axis.js';
import { ROUNDING, sum } from './fit.js';

/** The share of the spare room that lies before a thing with this alignment. */
export function shareBefore(alignment: AxisAlignment): number {
  return alignment === 'start' ? 0 : alignment === 'end' ? 1 : 0.5;
}

function inTurn(lengths: number[], first: number, gapAfter: (index: number) => number): number[] {
  let next = first;
  return lengths.map((length, index) => {
    const start = next;
    next += length + gapAfter(index);
    return start;
  });
}

/** Things that are longer than the room even with no gaps overlap, and the outer two stay at its edges. */
function squeeze(lengths: number[], total: number, room: number, alignment: AxisAlignment): number[] {
  const first = lengths[0]! / 2;
  const ends = first + lengths.at(-1)! / 2;
  const factor = total > ends && room > ends ? (room - ends) / (total - ends) : 0;
  const offset = Math.min(0, room - ends) * shareBefore(alignment) + first;
  return inTurn(lengths, -first, () => 0).map((start, i) => {
    const half = lengths[i]! / 2;
    return offset + (start + half) * factor - half;
  });
}

/** Where each of some lengths starts in the room. `gaps[i]` lies after `lengths[i]`; there is none after the last. */
export function spread(lengths: number[], gaps: number[], room: number, alignment: AxisAlignment): number[] {
  const count = lengths.length;
  const total = sum(lengths, (length) => length);
  const allGaps = sum(gaps, (gap) => gap);
  const spare = room - total;
  if (count === 0) return [];
  if (spare >= -ROUNDING && alignment === 'between') return inTurn(lengths, 0, () => spare / Math.max(1, count - 1));
  if (spare >= -ROUNDING && alignment === 'even') {
    const slot = room / count;
    if (lengths.every((length) => length <= slot)) return lengths.map((length, i) => slot * (i + 0.5) - length / 2);
    // Equal slots would make a long one overlap its neighbours, so all get equal margins instead.
    return inTurn(lengths, spare / count / 2, () => spare / count);
  }
  if (spare - allGaps >= -ROUNDING)
    return inTurn(lengths, (spare - allGaps) * shareBefore(alignment), (i) => gaps[i] ?? 0);
  if (spare >= 0) return inTurn(lengths, 0, (i) => ((gaps[i] ?? 0) * spare) / allGaps);
  return squeeze(lengths, total, room, alignment);
}
