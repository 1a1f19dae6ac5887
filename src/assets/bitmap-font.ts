import type { CCRect } from '../geometry/rect.js';
import type { FontLook } from './fonts/font-style.js';
import type { CCTexture2D } from './texture.js';

/** One character of a loaded font. Lengths are points. */
export interface Glyph {
  readonly page: CCTexture2D;
  /** The rectangle on the page, as fractions of the image. */
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
  readonly width: number;
  readonly height: number;
  /** From the pen at the line's top to the rectangle's top left, y down. */
  readonly xOffset: number;
  readonly yOffset: number;
  readonly advance: number;
  /** Where the rectangle is drawn, if it has been sharpened. The measures above then stay, as layouts depend on them. */
  readonly drawn?: CCRect;
}

/** A loaded font, ready for layout. Lengths are points. */
export interface BitmapFont {
  readonly name: string;
  readonly size: number;
  readonly lineHeight: number;
  readonly base: number;
  /** By code point. The picture for missing characters, where there is one, is at -1. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
  /** By the first code point, then the second. */
  readonly kernings: ReadonlyMap<number, ReadonlyMap<number, number>>;
  /**
   * `range` is in pixels of the page. Its channels are not premultiplied, and above one half means inside: in the
   * alpha for `sdf`, and in the median of red, green and blue for `msdf`.
   */
  readonly distanceField?: { readonly type: 'sdf' | 'msdf'; readonly range: number };
  /** Set for a TTF or system font, which has no glyphs of its own: the browser draws them all. */
  readonly look?: FontLook;
  /** The `pictureVersion` at which `replaceAssets` last gave it other measures. */
  readonly resizedAt?: number;
}

/** A font that the browser draws. Its typeface measures its lines, as they change when a web font arrives. */
export function fontOfLook(name: string, look: FontLook, lineHeight = 0): BitmapFont {
  return { name, size: look.size, lineHeight, base: 0, glyphs: new Map(), kernings: new Map(), look };
}
