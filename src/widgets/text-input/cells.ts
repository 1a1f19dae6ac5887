import { charactersOf, sliceJoined } from '../../text/characters.js';
import type { TextLayout } from '../../text/layout.js';
import type { Span } from './characters.js';

/** One character's room on the line. In right-to-left text `from` is the greater. */
export interface Cell extends Span {
  readonly from: number;
  readonly to: number;
}

/** A place for the caret. Where the direction changes, one index has two places, so it needs an `x` too. */
export interface Caret {
  readonly index: number;
  readonly x: number;
}

const leftOf = ({ from, to }: Cell): number => Math.min(from, to);
const asSeen = (cells: readonly Cell[]): Cell[] => cells.toSorted((a, b) => leftOf(a) - leftOf(b));

/** Where each character of a laid-out line is. Those of a joined word, which is one shape, are measured one by one. */
export function cellsOf(text: string, layout: TextLayout, scale: number): Cell[] {
  const { count, shapes, xs, indices } = layout;
  const cells: Cell[] = [];
  for (let i = 0; i < count; i++) {
    const first = indices[i]!;
    const characters = charactersOf(text.slice(first, i + 1 < count ? indices[i + 1] : undefined));
    const { advance, ink } = shapes[i]!;
    const isMirrored = layout.levelOf(i) % 2 === 1;
    const xAt = (share: number): number => (xs[i]! + advance * (isMirrored ? 1 - share : share)) * scale;
    let [start, share] = [first, 0];
    characters.forEach(({ length }, done) => {
      const [end, from] = [start + length, xAt(share)];
      const isLast = done === characters.length - 1;
      const width = isLast ? undefined : ink?.font.measure(sliceJoined(text, first, end), isMirrored)?.width;
      share = width === undefined ? (done + 1) / characters.length : Math.max(share, Math.min(1, width / advance));
      cells.push({ start, end, from, to: xAt(share) });
      start = end;
    });
  }
  return cells;
}

/** Makes the cells of a row of bullets stand for the characters that they hide. */
export function standFor(cells: readonly Cell[], characters: readonly string[]): Cell[] {
  let start = 0;
  return cells.map(({ from, to }, i) => ({ start, end: (start += characters[i]!.length), from, to }));
}

/** The caret at an index, after the character before it. */
export function caretAt(cells: readonly Cell[], index: number): Caret {
  return { index, x: cells.findLast(({ start }) => start < index)?.to ?? cells[0]?.from ?? 0 };
}

/** The caret one character further to the right, or with a `way` of -1 to the left. At the line's end it stays. */
export function stepped(cells: readonly Cell[], caret: Caret, way: number): Caret {
  const ahead = asSeen(cells).filter(({ from, to }) => from !== to && ((from + to) / 2 - caret.x) * way > 0);
  const crossed = ahead.at(way > 0 ? 0 : -1);
  return crossed ? sideOf(crossed, way) : caret;
}

/** The caret at the right end of what a span covers, or with a `way` of -1 at its left end. */
export function edgeOf(cells: readonly Cell[], span: Span, way: number): Caret {
  const cell = asSeen(cells.filter(({ start, end }) => start < span.end && end > span.start)).at(way > 0 ? -1 : 0);
  return cell ? sideOf(cell, way) : caretAt(cells, span.end);
}

/** The caret on a character's right side, or with a `way` of -1 on its left. */
function sideOf({ start, end, from, to }: Cell, way: number): Caret {
  return (to - from) * way < 0 ? { index: start, x: from } : { index: end, x: to };
}

/** At either end of the line, a caret is at the start or the end of the text, whichever way the last word runs. */
export function atEnds(cells: readonly Cell[], caret: Caret, isRightToLeft: boolean): Caret {
  const hasMore = (way: number): boolean => cells.some(({ from, to }) => ((from + to) / 2 - caret.x) * way > 1e-6);
  const onward = isRightToLeft ? -1 : 1;
  if (hasMore(onward) === hasMore(-onward)) return caret;
  return { index: hasMore(onward) ? 0 : cells.at(-1)!.end, x: caret.x };
}

/** The character nearest to `x`, and the caret on its nearer side. */
export function hit(cells: readonly Cell[], x: number): Caret & { character: number } {
  let best = { character: 0, index: 0, x: 0 };
  let least = Infinity;
  for (const { start, end, from, to } of cells) {
    const distance = Math.max(Math.min(from, to) - x, x - Math.max(from, to));
    if (distance > least) continue;
    least = distance;
    const isBefore = Math.abs(x - from) < Math.abs(x - to);
    best = { character: start, index: isBefore ? start : end, x: isBefore ? from : to };
  }
  return best;
}

/** The stretches of the line that a span covers: one, unless the text runs both ways. */
export function stretchesOf(cells: readonly Cell[], span: Span): { left: number; right: number }[] {
  const stretches: { left: number; right: number }[] = [];
  let isOpen = false;
  for (const cell of asSeen(cells)) {
    const isInside = span.start < span.end && cell.start < span.end && cell.end > span.start;
    const right = Math.max(cell.from, cell.to);
    if (isInside && isOpen) stretches.at(-1)!.right = right;
    else if (isInside) stretches.push({ left: leftOf(cell), right });
    isOpen = isInside;
  }
  return stretches;
}
