import { charactersOf } from '../../text/characters.js';
import type { TextLayout } from '../../text/layout.js';
import type { Span } from './characters.js';

/** One character's room on the line. In right-to-left text `from` is the greater. */
export interface Cell extends Span {
  readonly from: number;
  readonly to: number;
}

/** Where each character of a laid-out line is. Those of a joined word, which is one shape, get equal shares. */
export function cellsOf(text: string, layout: TextLayout, scale: number): Cell[] {
  const { count, shapes, xs, indices } = layout;
  const cells: Cell[] = [];
  for (let i = 0; i < count; i++) {
    let start = indices[i]!;
    const characters = charactersOf(text.slice(start, i + 1 < count ? indices[i + 1] : undefined));
    const { advance } = shapes[i]!;
    const isMirrored = layout.levelOf(i) % 2 === 1;
    const step = ((isMirrored ? -advance : advance) * scale) / characters.length;
    let from = (xs[i]! + (isMirrored ? advance : 0)) * scale;
    for (const { length } of characters) {
      cells.push({ start, end: (start += length), from, to: (from += step) });
    }
  }
  return cells;
}

/** Makes the cells of a row of bullets stand for the characters that they hide. */
export function standFor(cells: readonly Cell[], characters: readonly string[]): Cell[] {
  let start = 0;
  return cells.map(({ from, to }, i) => ({ start, end: (start += characters[i]!.length), from, to }));
}

/** Where a caret at this index stands. */
export function caretX(cells: readonly Cell[], index: number): number {
  return cells.findLast(({ start }) => start < index)?.to ?? cells[0]?.from ?? 0;
}

/** The character nearest to `x`, and the index of its nearer side. */
export function hit(cells: readonly Cell[], x: number): { character: number; index: number } {
  let best = { character: 0, index: 0 };
  let least = Infinity;
  for (const { start, end, from, to } of cells) {
    const distance = Math.max(Math.min(from, to) - x, x - Math.max(from, to));
    if (distance > least) continue;
    least = distance;
    best = { character: start, index: Math.abs(x - from) < Math.abs(x - to) ? start : end };
  }
  return best;
}

/** The stretches of the line that a span covers: one, unless the text runs both ways. */
export function stretchesOf(cells: readonly Cell[], span: Span): { left: number; right: number }[] {
  const stretches: { left: number; right: number }[] = [];
  const side = ({ from, to }: Cell): number => Math.min(from, to);
  let isOpen = false;
  for (const cell of cells.toSorted((a, b) => side(a) - side(b))) {
    const isInside = span.start < span.end && cell.start < span.end && cell.end > span.start;
    const right = Math.max(cell.from, cell.to);
    if (isInside && isOpen) stretches.at(-1)!.right = right;
    else if (isInside) stretches.push({ left: side(cell), right });
    isOpen = isInside;
  }
  return stretches;
}
