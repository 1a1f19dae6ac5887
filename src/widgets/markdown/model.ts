import type { ccColor3B } from '../../geometry/color.js';
import type { CCSpriteFrame } from '../../assets/sprite-frame.js';

/** The fonts, sizes and colours of one document. Colours are 0xRRGGBB. */
export interface Look {
  readonly font: string;
  readonly headingFont: string;
  readonly boldFont: string | undefined;
  readonly italicFont: string | undefined;
  readonly codeFont: string | undefined;
  readonly scale: number;
  readonly color: number;
  readonly linkColor: number;
  readonly codeColor: number;
  readonly codeBackground: Pick<Band, 'color' | 'opacity'>;
  readonly quoteColor: number;
  readonly ruleColor: number;
  readonly tagColors: Record<string, ccColor3B> | undefined;
}

/** How a stretch of text is drawn. */
export interface Style {
  readonly font: string;
  /** Points from one line to the next. */
  readonly size: number;
  readonly color: number;
  /** Drawn twice, side by side, for want of a bold font. */
  readonly isThickened?: boolean;
  /** Skewed, for want of an italic font. */
  readonly isSlanted?: boolean;
  readonly isStruck?: boolean;
  readonly isUnderlined?: boolean;
  /** Behind a piece of code. */
  readonly background?: Pick<Band, 'color' | 'opacity'>;
  readonly link?: string;
}

export interface Picture {
  readonly frame: CCSpriteFrame;
  readonly width: number;
  readonly height: number;
}

/** Text in one style, or a picture. A newline in the text ends the line. */
export interface Span {
  readonly text: string;
  readonly style: Style;
  readonly picture?: Picture;
}

/** A span, or part of one, at its place in a line. */
export interface Piece extends Span {
  readonly x: number;
  readonly width: number;
  /** Whether it starts a list's mark, a table's cell or a line of a paragraph. */
  readonly isFirst: boolean;
  /** All of a piece runs one way. */
  readonly isRightToLeft: boolean;
}

/** A rectangle as high as its line, behind the text. */
export interface Band {
  readonly x: number;
  readonly width: number;
  readonly color: number;
  readonly opacity: number;
}

export interface Line {
  readonly height: number;
  /** In the order of the text. */
  readonly pieces: readonly Piece[];
  readonly bands: readonly Band[];
}

/** How far the second copy of thickened text is from the first, as a share of the size. */
export const THICKENING = 0.04;
