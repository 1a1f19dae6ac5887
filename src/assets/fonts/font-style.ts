import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';

/** How a TTF, OTF, WOFF, WOFF2 or system font looks. Lengths are points. */
export interface FontStyle {
  /** The font size, as in CSS. 20 by default. */
  size?: number;
  /** `'normal'`, `'bold'`, or a CSS weight from 1 to 1000. */
  weight?: 'normal' | 'bold' | number;
  italic?: boolean;
  /** The letters' colour. It is white by default, which a label's own colour then tints. */
  color?: ccColor3B | ccColor4B;
  /** Two or more colours in place of `color`, from the top of a capital down to the baseline. */
  gradient?: readonly (ccColor3B | ccColor4B)[];
  /** An outline round the letters, black by default. It takes no room in the layout. */
  stroke?: { color?: ccColor3B | ccColor4B; width: number };
  /** By default it is half-clear black, sharp, and a fifteenth of the size to the right and down. A positive y is up. */
  shadow?: { color?: ccColor3B | ccColor4B; offset?: CCPoint; blur?: number };
  /** Points from one line to the next. By default it is the font's own, but at least 1.2 times the size. */
  lineHeight?: number;
}

export const STYLE_KEYS = ['size', 'weight', 'italic', 'color', 'gradient', 'stroke', 'shadow', 'lineHeight'] as const;

export const DEFAULT_SIZE = 20;

/** A style with the family that the browser draws it in. */
export interface FontLook extends Omit<FontStyle, 'weight'> {
  /** Names of CSS families or of loaded files, with commas between them. */
  family: string;
  size: number;
  weight?: string | number;
  /** For a loaded file, the family that its name says. */
  fileFamily?: string;
}
