import { awaitPageFonts, watchPageFonts } from './changes.js';
import { cssFont } from './css-font.js';
import type { FontLook } from './font-style.js';

const LEAST_LINE_HEIGHT = 1.2;

let shared: CanvasRenderingContext2D | undefined;
/** The look that `shared` has been given. Each ruler has a copy of its own. */
let sharedLook: FontLook | undefined;

export function canDrawText(): boolean {
  return typeof CanvasRenderingContext2D !== 'undefined';
}

/** The browser's measures of one font, in points. It holds until the page's fonts change. */
export class Ruler {
  readonly look: FontLook;
  readonly lineHeight: number;
  /** From the top of a line down to its baseline. */
  readonly base: number;
  readonly capitalHeight: number;
  readonly #css: string;

  constructor(look: FontLook) {
    const { size } = (this.look = { ...look });
    watchPageFonts();
    this.#css = cssFont(look);
    const capital = this.measure('H');
    const ascent = capital?.fontBoundingBoxAscent ?? 0.95 * size;
    const descent = capital?.fontBoundingBoxDescent ?? 0.25 * size;
    this.lineHeight = look.lineHeight ?? Math.max(size * LEAST_LINE_HEIGHT, capital ? ascent + descent : 0);
    this.base = (this.lineHeight + ascent - descent) / 2;
    this.capitalHeight = capital?.actualBoundingBoxAscent || 0.7 * size;
  }

  /** Undefined without a browser. */
  measure(text: string, isRightToLeft = false): TextMetrics | undefined {
    if (!canDrawText()) return undefined;
    shared ??= document.createElement('canvas').getContext('2d')!;
    if (sharedLook !== this.look) this.apply(shared);
    sharedLook = this.look;
    shared.direction = isRightToLeft ? 'rtl' : 'ltr';
    const metrics = shared.measureText(text);
    awaitPageFonts();
    return metrics;
  }

  /** Gives a canvas this font. */
  apply(pen: CanvasRenderingContext2D): void {
    // With geometric precision, widths do not depend on the size that is drawn.
    Object.assign(pen, { font: this.#css, textRendering: 'geometricPrecision', textAlign: 'left', lineJoin: 'round' });
  }
}
