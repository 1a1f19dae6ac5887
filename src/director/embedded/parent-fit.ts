import type { CCSize } from '../../geometry/rect.js';
import { contentOf, windowOf } from '../page.js';
import { lineageOf } from './shadow-roots.js';

/** Higher than any box that a page sizes. */
const HUGE = '100000px';

const heightOf = (element: Element): number => contentOf(element).height;

/** The elements that a canvas is laid out in, innermost first. */
function boxesAround(canvas: Element): Element[] {
  return lineageOf(canvas)
    .slice(1)
    .filter((element) => getComputedStyle(element).display !== 'contents');
}

/**
 * Keeps a canvas's own size from pushing the page about. A parent with no height gets the design's shape. But a flex
 * item or grid cell grows to hold that shape even where the page has a height for it, so there the canvas asks for no
 * room. CSS cannot tell the two apart, so this measures.
 */
export class ParentFit {
  readonly #canvas: HTMLCanvasElement;
  readonly #design: CCSize;
  readonly #observer: ResizeObserver;
  readonly #page: Window;
  #request = 0;

  /** `onFit` is called after the canvas may have been given another size. */
  constructor(canvas: HTMLCanvasElement, design: CCSize, onFit: () => void) {
    this.#canvas = canvas;
    this.#design = design;
    const page = (this.#page = windowOf(canvas));
    canvas.style.contain = 'size';
    this.#observer = new page.ResizeObserver(() => {
      if (!this.fit()) return;
      // Resizing what is being observed, from inside the observer, would be reported to the page as an error.
      this.#observer.disconnect();
      this.#request = page.requestAnimationFrame(() => this.#observe());
      onFit();
    });
    this.#takeShape();
    this.fit();
    this.#observe();
  }

  /** Returns whether it has changed the canvas's style. */
  fit(): boolean {
    const canvas = this.#canvas;
    const { style } = canvas;
    const before = style.cssText;
    if (canvas.getClientRects().length === 0) return false;
    // A percentage would be taken twice.
    style.maxHeight = /^[\d.]+px$/.test(getComputedStyle(boxesAround(canvas)[0]!).maxHeight) ? 'inherit' : '';
    // It is asked first without shrinking the canvas, which would cost a scrolled page its place.
    if (!this.#isHeightGiven() || !this.#takeRoom()) this.#takeShape();
    return style.cssText !== before;
  }

  destroy(): void {
    this.#observer.disconnect();
    this.#page.cancelAnimationFrame(this.#request);
  }

  #observe(): void {
    for (const box of boxesAround(this.#canvas).slice(0, 2)) this.#observer.observe(box);
  }

  /** A parent with no height of its own gets the design's shape, and one with no width gets the design's width. */
  #takeShape(): void {
    const { width, height } = this.#design;
    this.#style(`${width} / ${height}`, height);
  }

  /** Fills the parent without adding to its height. Returns false if that is needless, or leaves the canvas no room. */
  #takeRoom(): boolean {
    const canvas = this.#canvas;
    const [parent] = boxesAround(canvas) as [Element];
    // Without `auto`, the canvas's `width` and `height` attributes would give it a shape.
    this.#style('auto', 0);
    const room = heightOf(parent);
    // A parent that has only its own `min-height` is waiting for its content.
    const least = parseFloat(getComputedStyle(parent).minHeight) || 0;
    if (room < least + 1 || this.#heightsWith(HUGE, [parent])[0] === room || !this.#isHeightGiven()) return false;
    if (heightOf(canvas) > 0) return true;
    // Below a container that has only a `min-height`, a height in percent counts as none.
    if (this.#heightsWith(`${room}px`, [parent])[0]! > room + 1) return false;
    Object.assign(canvas.style, { height: `${room}px`, marginBottom: `${-room}px` });
    return true;
  }

  /** Whether the parent's height is handed down from a box whose own does not come from its content. */
  #isHeightGiven(): boolean {
    const boxes = boxesAround(this.#canvas);
    const givers: Element[] = [];
    for (let index = 1; index < boxes.length; index++) {
      const [item, box] = [boxes[index - 1]!, boxes[index]!];
      const { display, flexDirection, minHeight } = getComputedStyle(box);
      const isFlex = display.endsWith('flex');
      const isColumn = isFlex && flexDirection.startsWith('column');
      const sharesOut = isColumn ? getComputedStyle(item).flexGrow !== '0' : display.endsWith('grid');
      const isRow = isFlex && !isColumn;
      if (!sharesOut && !isRow && Math.abs(contentOf(item).outer.height - heightOf(box)) > 1) break;
      // A large `min-height`, such as 100vh, is meant to be filled. A small one only keeps a box from collapsing.
      if ((sharesOut || isRow) && parseFloat(minHeight) >= this.#design.height / 2) return true;
      givers.push(box);
    }
    const now = givers.map(heightOf);
    return this.#heightsWith(HUGE, givers).some((height, index) => height === now[index]);
  }

  /** The heights that some boxes would have, with a canvas of this height. */
  #heightsWith(height: string, boxes: Element[]): number[] {
    const { style } = this.#canvas;
    const before = { height: style.height, marginBottom: style.marginBottom };
    Object.assign(style, { height, marginBottom: '' });
    const heights = boxes.map(heightOf);
    Object.assign(style, before);
    return heights;
  }

  #style(aspectRatio: string, height: number): void {
    const containIntrinsicSize = `${this.#design.width}px ${height}px`;
    Object.assign(this.#canvas.style, { aspectRatio, containIntrinsicSize, height: '100%', marginBottom: '' });
  }
}
