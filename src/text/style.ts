import type { Direction } from './direction.js';
import type { Shape } from './shape.js';

/** How the lines of a text sit in its box. */
export type TextAlignment = 'left' | 'center' | 'right';

/** An alignment, or the side at which the text's own language starts or ends its lines. */
export type LogicalTextAlignment = TextAlignment | 'start' | 'end';

/** What a label does with a text that is too long for its width. */
export type TextOverflow = 'wrap' | 'shrink' | 'ellipsis';

/** What turns a text into shapes: one typeface, or the several of a styled paragraph. */
export interface Shaper {
  readonly lineHeight: number;
  /** Whether a word that is wider than a line is broken by default. */
  readonly breaksLongWords: boolean;
  /** What ends a line that is cut short. */
  readonly ellipsis: string;
  /** How many UTF-16 units the shape from the last `shapeAt` stands for. */
  readonly consumed: number;
  /** Called before each text, to forget what was measured with fonts that have since changed. */
  refresh(): void;
  /** Whether a text with right-to-left letters is already in the order in which it is seen. */
  keepsOrder(text: string): boolean;
  /** The shape stops at `limit` unless that would split a grapheme. With `isSpaced`, Latin letters stay apart. */
  shapeAt(text: string, index: number, limit: number, isSpaced: boolean): Shape;
}

/** From `start` in the string until the next run, the text has this colour (0xRRGGBB). */
export interface ColorRun {
  readonly start: number;
  readonly color: number;
}

/** What happens to a word that is wider than the line. `'default'` asks the font, and `'anywhere'` keeps no word whole. */
export type Breaks = 'default' | 'overflow' | 'long-words' | 'anywhere';

export interface TextStyle<Face extends Shaper = Shaper> {
  face: Face;
  alignment: LogicalTextAlignment;
  breaks: Breaks;
  extraKerning: number;
  /** From one line to the next. The font's by default. */
  lineHeight: number | undefined;
  /** In order of their start. No shape spans two of them. */
  runs: readonly ColorRun[];
  /** By default, that of the text's first strong letter. */
  direction: Direction | undefined;
  overflow: TextOverflow;
  /** 0 is for any number when wrapping, and for no wrapping when shrinking or cutting short. */
  maxLines: number;
}

export const NO_RUNS: readonly ColorRun[] = [];

export function plainStyle<Face extends Shaper>(
  face: Face,
  alignment: LogicalTextAlignment,
  breaks: Breaks,
): TextStyle<Face> {
  return {
    face,
    alignment,
    breaks,
    extraKerning: 0,
    lineHeight: undefined,
    runs: NO_RUNS,
    direction: undefined,
    overflow: 'wrap',
    maxLines: 0,
  };
}

/** The side that an alignment means for a text. */
export function sideOf(alignment: LogicalTextAlignment, isRightToLeft: boolean): TextAlignment {
  if (alignment !== 'start' && alignment !== 'end') return alignment;
  return (alignment === 'end') === isRightToLeft ? 'left' : 'right';
}

/** How much of the spare room lies before a line. */
export const SHARES = { left: 0, center: 0.5, right: 1 };
