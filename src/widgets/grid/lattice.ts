import type { CCSize } from '../../geometry/rect.js';
import { fromStart, unmirroredKey } from '../../text/direction.js';

/** Where the cells of a grid lie. Tops are measured down from the top of all of them. */
export class Lattice {
  readonly cell: CCSize;
  readonly columns: number;
  readonly #viewport: CCSize;
  readonly #padding: number;
  /** From one cell to the next, across and down. */
  readonly #pitch: CCSize;

  /** The columns share the width that is left over, so that the room beside each of them grows alike. */
  constructor(viewport: CCSize, cell: CCSize, gap: number, padding: number) {
    const room = viewport.width - 2 * padding + gap;
    this.cell = cell;
    this.columns = Math.max(1, Math.floor(room / (cell.width + gap) + 1e-9));
    this.#viewport = viewport;
    this.#padding = padding;
    this.#pitch = { width: room / this.columns, height: cell.height + gap };
  }

  rowOf(index: number): number {
    return Math.floor(index / this.columns);
  }

  topOf(index: number): number {
    return this.#padding + this.rowOf(index) * this.#pitch.height;
  }

  /** The x of a cell's middle. */
  middleOf(index: number): number {
    const { width } = this.#viewport;
    return fromStart(width / 2 + ((index % this.columns) - (this.columns - 1) / 2) * this.#pitch.width, width);
  }

  /** The stretch that must be in view for a cell to show with the padding round it. */
  spanOf(index: number): [number, number] {
    return [this.topOf(index) - this.#padding, this.topOf(index) + this.cell.height + this.#padding];
  }

  /** The first index in view at an offset, and the one after the last. */
  rangeAt(offset: number, count: number): [number, number] {
    const [top, pitch] = [offset - this.#padding, this.#pitch.height];
    const first = Math.max(0, Math.floor((top - this.cell.height) / pitch) + 1);
    return [first * this.columns, Math.min(count, Math.ceil((top + this.#viewport.height) / pitch) * this.columns)];
  }

  /** Where a key leads from a cell, or undefined if it leads out of the grid. */
  after(key: string, index: number, count: number): number | undefined {
    const { columns } = this;
    const [start, last] = [index - (index % columns), count - 1];
    const end = Math.min(start + columns - 1, last);
    const page = Math.max(1, Math.floor(this.#viewport.height / this.#pitch.height)) * columns;
    const lastRow = this.rowOf(last) * columns;
    return {
      ArrowLeft: index > start ? index - 1 : undefined,
      ArrowRight: index < end ? index + 1 : undefined,
      ArrowUp: start > 0 ? index - columns : undefined,
      ArrowDown: end < last ? Math.min(index + columns, last) : undefined,
      PageUp: Math.max(index - page, index - start),
      PageDown: Math.min(index + page, lastRow + index - start, last),
      // At the end of its row already, it goes on to the end of the grid.
      Home: index > start ? start : 0,
      End: index < end ? end : last,
    }[unmirroredKey(key)];
  }
}
