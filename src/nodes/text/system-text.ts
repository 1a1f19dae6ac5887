import { cssColor } from '../../assets/fonts/css-font.js';
import type { ccColor4B } from '../../geometry/color.js';
import type { CCRect, CCSize } from '../../geometry/rect.js';
import type { BrowserFont } from '../../text/browser-font.js';
import { fitText } from '../../text/fit.js';
import { paintable } from '../../text/paint.js';
import { runsOfLine } from '../../text/runs.js';
import {
  type LogicalTextAlignment,
  plainStyle,
  SHARES,
  sideOf,
  type TextAlignment,
  type TextOverflow,
} from '../../text/style.js';
import { Typeface } from '../../text/typeface.js';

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
  alignment: LogicalTextAlignment;
  verticalAlignment: VerticalTextAlignment;
  overflow: TextOverflow;
  maxLines: number;
  fillColor: ccColor4B;
  strokeColor: ccColor4B;
  strokeSize: number;
}

interface PlacedRun {
  readonly text: string;
  readonly isRightToLeft: boolean;
  readonly x: number;
  readonly baseline: number;
}

/** A measured text. Lengths are points from its box's top left, y down. */
export interface SystemText extends CCSize {
  readonly font: BrowserFont;
  /** The size of the letters, as a share of the font's. */
  readonly scale: number;
  readonly side: TextAlignment;
  readonly runs: readonly PlacedRun[];
  /** All that it may paint, which accents and italics take past the box. */
  readonly ink: CCRect;
}

const VERTICAL_SHARES = { top: 0, center: 0.5, bottom: 1 };

function inkOf(font: BrowserFont, runs: readonly PlacedRun[], scale: number, margin: number): CCRect {
  let [left, right, high, low] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { text, isRightToLeft, x, baseline } of runs) {
    const box = font.measure(text, isRightToLeft);
    left = Math.min(left, x - (box?.actualBoundingBoxLeft ?? 0) * scale);
    right = Math.max(right, x + (box?.actualBoundingBoxRight ?? 0) * scale);
    high = Math.min(high, baseline - (box?.actualBoundingBoxAscent ?? 0) * scale);
    low = Math.max(low, baseline + (box?.actualBoundingBoxDescent ?? 0) * scale);
  }
  return { x: left - margin, y: high - margin, width: right - left + 2 * margin, height: low - high + 2 * margin };
}

/** Without a browser, widths are estimates. */
export function measureText(style: SystemTextStyle): SystemText {
  const { dimensions, strokeSize, overflow, maxLines } = style;
  const face = Typeface.of({
    family: style.fontName,
    size: style.fontSize,
    weight: style.fontWeight,
    italic: style.isItalic,
  });
  const font = face.browserFont;
  const text = style.text.replaceAll('\t', '    ').replace(/(?!\n)\p{Cc}/gu, '');
  const border = text === '' ? 0 : 2 * strokeSize;
  const inside = (side: number): number => side && Math.max(side - border, 1e-6);
  const textStyle = { ...plainStyle(face, 'left', 'long-words'), overflow, maxLines };
  const layout = fitText(text, textStyle, inside(dimensions.width), inside(dimensions.height));
  const { scale } = layout;
  // Each run is painted in one piece, so it is measured in one piece too.
  const rows = Array.from({ length: layout.lineCount }, (_, line) => {
    let used = 0;
    const inOrder = runsOfLine(text, layout, line).sort((a, b) => a.x - b.x);
    const runs = inOrder.map((run) => {
      const x = used;
      used += font.widthOf(run.text, run.isRightToLeft) * scale;
      return { text: paintable(run.text, run.isRightToLeft), isRightToLeft: run.isRightToLeft, x };
    });
    return { runs, used };
  });
  const width = dimensions.width || rows.reduce((most, row) => Math.max(most, row.used), 0) + border;
  const needed = rows.length * font.lineHeight * scale + border;
  const height = dimensions.height || needed;
  const top = strokeSize + (height - needed) * VERTICAL_SHARES[style.verticalAlignment];
  const side = sideOf(style.alignment, layout.isRightToLeft);
  const runs = rows.flatMap((row, line) => {
    const left = strokeSize + (width - border - row.used) * SHARES[side];
    const baseline = top + (line * font.lineHeight + font.base) * scale;
    return row.runs.map((run) => ({ ...run, x: left + run.x, baseline }));
  });
  // The browser may round a text's bounds to whole units.
  return { width, height, font, scale, side, runs, ink: inkOf(font, runs, scale, strokeSize + 1) };
}

/** Paints with the ink's top left at the canvas's, and each baseline on a whole pixel. */
export function paintText(
  pen: CanvasRenderingContext2D,
  { font, scale, runs, ink }: SystemText,
  style: SystemTextStyle,
  density: number,
): void {
  pen.setTransform(density * scale, 0, 0, density * scale, 1, 1);
  font.apply(pen);
  pen.fillStyle = cssColor(style.fillColor);
  pen.strokeStyle = cssColor(style.strokeColor);
  pen.lineWidth = (2 * style.strokeSize) / scale;
  for (const method of style.strokeSize > 0 ? (['strokeText', 'fillText'] as const) : (['fillText'] as const)) {
    for (const { text, isRightToLeft, x, baseline } of runs) {
      pen.direction = isRightToLeft ? 'rtl' : 'ltr';
      pen[method](text, (x - ink.x) / scale, Math.round((baseline - ink.y) * density) / (density * scale));
    }
  }
}
