// Paints the layers of one glyph. The pen has the font, a scale and a clip, and its origin is on the baseline.
import { cssColor } from '../assets/fonts/css-font.js';
import type { FontStyle } from '../assets/fonts/font-style.js';
import type { Ruler } from '../assets/fonts/ruler.js';
import type { ccColor3B, ccColor4B } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';

type Pen = CanvasRenderingContext2D;

/**
 * The text to give a canvas. WebKit shifts a whole right-to-left word by the offset of its leftmost glyph, if that is a dot
 * or an accent, so an invisible character takes that place.
 */
export function paintable(text: string, isRightToLeft: boolean): string {
  return isRightToLeft ? `${text}\u200c` : text;
}

export function paintFill(pen: Pen, text: string, { look: { color, gradient }, capitalHeight }: Ruler): void {
  if (gradient) {
    const colors = (pen.fillStyle = pen.createLinearGradient(0, -capitalHeight, 0, 0));
    gradient.forEach((each, i) => colors.addColorStop(i / (gradient.length - 1), cssColor(each)));
  } else pen.fillStyle = color ? cssColor(color) : '#fff';
  pen.fillText(text, 0, 0);
}

export function paintOutline(pen: Pen, text: string, color: ccColor3B | ccColor4B | undefined, width: number): void {
  pen.strokeStyle = color ? cssColor(color) : '#000';
  pen.lineWidth = 2 * width;
  pen.strokeText(text, 0, 0);
}

/** `clipWidth` is in pixels. */
export function paintShadow(
  pen: Pen,
  text: string,
  shadow: FontStyle['shadow'] & {},
  outline: number,
  clipWidth: number,
): void {
  const density = pen.getTransform().a;
  // For a blur the letters are drawn beside the clip, and only the canvas's shadow of them falls inside it.
  const aside = shadow.blur ? clipWidth : 0;
  pen.save();
  if (aside) Object.assign(pen, { shadowColor: '#000', shadowBlur: shadow.blur! * density, shadowOffsetX: aside });
  pen.translate(-aside / density, 0);
  if (outline > 0) paintOutline(pen, text, undefined, outline);
  pen.fillText(text, 0, 0);
  pen.restore();
  // The colour comes last, so that it is even where the outline and the letter overlap.
  pen.save();
  pen.resetTransform();
  Object.assign(pen, { globalCompositeOperation: 'source-in', fillStyle: cssColor(shadow.color!) });
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  pen.restore();
}

/**
 * Clears what the letter will cover, which would otherwise show through it as it fades. `offset` is the layer's own.
 * An outline keeps a rim under the letter, so that no background shows between the two.
 */
export function hollowOut(pen: Pen, text: string, keepsRim: boolean, offset: CCPoint): void {
  Object.assign(pen, { globalCompositeOperation: 'destination-out', fillStyle: '#000' });
  pen.fillText(text, -offset.x, offset.y);
  if (!keepsRim) return;
  pen.globalCompositeOperation = 'source-over';
  pen.lineWidth = Math.min(pen.lineWidth, 2 / pen.getTransform().a);
  pen.strokeText(text, 0, 0);
}
