import type { ccColor4B } from '../../geometry/color.js';
import type { CCRect, CCSize } from '../../geometry/rect.js';
import { cssColor, cssFont } from './css-font.js';
import type { TextAlignment } from './text-layout.js';
import { wrapLines } from './wrap-lines.js';

/** Where the lines of a text sit in a box that is taller than they are. */
export type VerticalTextAlignment = 'top' | 'center' | 'bottom';

export interface SystemTextStyle {
  text: string;
  fontName: string;
  fontSize: number;
  fontWeight: string | number;
  isItalic: boolean;
  /** A side of 0 fits the text. */
  dimensions: CCSize;
  alignment: TextAlignment;
  verticalAlignment: VerticalTextAlignment;
  fillColor: ccColor4B;
  strokeColor: ccColor4B;
  strokeSize: number;
}

/** A measured text. Lengths are points from its box's top left, y down. */
export interface SystemText extends CCSize {
  readonly lines: readonly { readonly text: string; readonly x: number; readonly baseline: number }[];
  /** All that it may paint, which accents and italics take past the box. */
  readonly ink: CCRect;
}

const SHARES = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 };
const LINE_HEIGHT = 1.2;

let ruler: CanvasRenderingContext2D | undefined;

export function canDrawText(): boolean {
  return typeof CanvasRenderingContext2D !== 'undefined';
}

function setFont(pen: CanvasRenderingContext2D, style: SystemTextStyle): CanvasRenderingContext2D {
  pen.font = cssFont(style.fontName, style.fontSize, style.fontWeight, style.isItalic);
  // Widths must not depend on the size that is drawn.
  pen.textRendering = 'geometricPrecision';
  return pen;
}

function estimateEms(line: string): number {
  let ems = 0;
  for (const character of line.replace(/[\p{M}\p{DI}]/gu, '')) ems += character >= '\u2e80' ? 1 : 0.55;
  return ems;
}

/** Without a browser, widths are estimates. */
export function measureText(style: SystemTextStyle): SystemText {
  const { fontSize, dimensions, strokeSize } = style;
  const pen = canDrawText() ? setFont((ruler ??= document.createElement('canvas').getContext('2d')!), style) : null;
  const widthOf = (line: string): number => pen?.measureText(line).width ?? estimateEms(line) * fontSize;
  const text = style.text.replaceAll('\t', '    ').replace(/(?!\n)\p{Cc}/gu, '');
  const room = dimensions.width > 0 ? Math.max(dimensions.width - 2 * strokeSize, Number.MIN_VALUE) : 0;
  const rows = wrapLines(text, room, widthOf).map((line) => ({ line, width: widthOf(line) }));
  const font = pen?.measureText('x');
  const [ascent, descent] = [font?.fontBoundingBoxAscent ?? fontSize, font?.fontBoundingBoxDescent ?? 0];
  const lineHeight = Math.max(fontSize * LINE_HEIGHT, ascent + descent);
  const border = rows.length > 0 ? 2 * strokeSize : 0;
  const width = dimensions.width || rows.reduce((most, row) => Math.max(most, row.width), 0) + border;
  const needed = rows.length * lineHeight + border;
  const height = dimensions.height || needed;
  // A box that is too low shows the first lines, and at least one.
  if (needed > height) rows.length = Math.min(rows.length, Math.max(1, Math.floor((height - border) / lineHeight)));
  const top = strokeSize + (height - border - rows.length * lineHeight) * SHARES[style.verticalAlignment];
  let [left, right, high, low] = [Infinity, -Infinity, Infinity, -Infinity];
  const lines = rows.map(({ line, width: used }, i) => {
    const x = strokeSize + (width - border - used) * SHARES[style.alignment];
    const baseline = top + (i + 0.5) * lineHeight + (ascent - descent) / 2;
    const box = pen?.measureText(line);
    left = Math.min(left, x - (box?.actualBoundingBoxLeft ?? 0));
    right = Math.max(right, x + (box?.actualBoundingBoxRight ?? 0));
    high = Math.min(high, baseline - (box?.actualBoundingBoxAscent ?? 0));
    low = Math.max(low, baseline + (box?.actualBoundingBoxDescent ?? 0));
    return { text: line, x, baseline };
  });
  // The browser may round a text's bounds to whole units.
  const margin = strokeSize + 1;
  const ink = { x: left - margin, y: high - margin, width: right - left + 2 * margin, height: low - high + 2 * margin };
  return { width, height, lines, ink };
}

/** Paints with the ink's top left at the canvas's, and each baseline on a whole pixel. */
export function paintText(
  pen: CanvasRenderingContext2D,
  { lines, ink }: SystemText,
  style: SystemTextStyle,
  density: number,
): void {
  pen.setTransform(density, 0, 0, density, 1, 1);
  Object.assign(setFont(pen, style), {
    fillStyle: cssColor(style.fillColor),
    strokeStyle: cssColor(style.strokeColor),
    lineWidth: 2 * style.strokeSize,
    lineJoin: 'round',
    textAlign: 'left',
  });
  for (const method of style.strokeSize > 0 ? (['strokeText', 'fillText'] as const) : (['fillText'] as const)) {
    for (const { text, x, baseline } of lines) {
      pen[method](text, x - ink.x, Math.round((baseline - ink.y) * density) / density);
    }
  }
}
