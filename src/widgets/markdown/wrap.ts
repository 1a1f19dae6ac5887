import { hasRightToLeft } from '../../text/bidi.js';
import { textLayout } from '../../text/layout.js';
import { runsOfLine } from '../../text/runs.js';
import { makeShape, type Shape } from '../../text/shape.js';
import { plainStyle, type Shaper } from '../../text/style.js';
import { Typeface } from '../../text/typeface.js';
import { type Piece, type Span, THICKENING } from './model.js';

export interface WrappedLine {
  /** In the order of the text. */
  readonly pieces: Piece[];
  readonly width: number;
  readonly height: number;
}

export interface Paragraph {
  readonly lines: WrappedLine[];
  readonly isRightToLeft: boolean;
}

const PICTURE_MARGIN = 2;
/** Unicode's stand-in for an object in a text. */
const PICTURE = '\ufffc';

/** A span with its typeface, and where in the paragraph it ends. */
interface Place {
  readonly span: Span;
  readonly face: Typeface;
  end: number;
}

/** Gives the text engine the shapes of a styled paragraph, measured as labels will draw them. */
class StyledText implements Shaper {
  readonly lineHeight = 0;
  readonly breaksLongWords = true;
  readonly ellipsis = '';
  consumed = 0;
  readonly text: string;
  /** One for each UTF-16 unit. */
  readonly #places: Place[] = [];
  #last: Place | undefined;

  constructor(spans: readonly Span[]) {
    const places = this.#places;
    let text = '';
    for (const span of spans) {
      const last = places.at(-1);
      const goesOn = last && !span.picture && !last.span.picture && last.span.style === span.style;
      const place = goesOn ? last : { span, face: Typeface.named(span.style.font), end: 0 };
      place.end = (text += span.picture ? PICTURE : span.text).length;
      while (places.length < place.end) places.push(place);
    }
    this.text = text;
  }

  readonly spanAt = (index: number): Span => this.#places[index]!.span;

  refresh(): void {
    for (const { face } of new Set(this.#places)) face.refresh();
  }

  keepsOrder(text: string): boolean {
    const first = this.#places.find((_, index) => hasRightToLeft(text[index]!));
    return first?.face.keepsOrder(text) ?? false;
  }

  shapeAt(text: string, index: number, limit: number): Shape {
    // A text other than the paragraph is the hyphen at a line's end, which takes the style of the letters before it.
    const isAdded = text.length !== this.text.length;
    const { span, face, end } = (this.#last = isAdded ? this.#last! : this.#places[index]!);
    const { picture, style } = span;
    this.consumed = 1;
    if (picture) return makeShape({ advance: picture.width, width: picture.width });
    const isSpaced = style.isThickened === true;
    let shape = face.shapeAt(text, index, isAdded ? limit : Math.min(limit, end), isSpaced);
    // An accent that starts the next span has that span's style.
    if (index + face.consumed > end) shape = face.shapeAt(text.slice(0, end), index, end, isSpaced);
    this.consumed = face.consumed;
    const next = index + face.consumed;
    const kerning = !isAdded && next < end ? (shape.kerning?.get(text.codePointAt(next)!) ?? 0) : 0;
    const extra = style.isThickened ? style.size * THICKENING : 0;
    const advance = ((shape.advance + kerning) * style.size) / (face.lineHeight || 1) + extra;
    return makeShape({ text: shape.text, advance, width: advance });
  }
}

function fitted(span: Span, room: number): Span {
  const { picture } = span;
  if (!picture || picture.width <= room) return span;
  return { ...span, picture: { ...picture, width: room, height: (picture.height * room) / picture.width } };
}

/**
 * Breaks spans into lines whose left side is at 0. A word stays whole across styles, unless it is wider than a line.
 * With `fromRight` they run from the right whatever their letters are.
 */
export function wrap(spans: readonly Span[], room: number, leastHeight: number, fromRight = false): Paragraph {
  const styled = new StyledText(spans.map((span) => fitted(span, room)));
  const { text, spanAt } = styled;
  const direction = fromRight ? 'rtl' : undefined;
  const layout = textLayout.run(text, { ...plainStyle(styled, 'left', 'long-words'), direction }, room);
  const lines = Array.from({ length: layout.lineCount }, (_, line): WrappedLine => {
    let end = layout.lineStarts[line + 1]!;
    while (end > layout.lineStarts[line]! && /[ \t]/.test(text[layout.indices[end - 1]!]!)) end--;
    const runs = runsOfLine(text, layout, line, spanAt, end);
    const left = runs.reduce((least, { x }) => Math.min(least, x), Infinity);
    let [width, height] = [0, leastHeight];
    const pieces = runs.map((run, index): Piece => {
      const { style, picture } = spanAt(run.start);
      width += run.width;
      height = Math.max(height, picture ? picture.height + PICTURE_MARGIN : style.size);
      return { ...run, style, picture, text: picture ? '' : run.text, x: run.x - left, isFirst: index === 0 };
    });
    return { pieces, width, height };
  });
  return { lines, isRightToLeft: layout.isRightToLeft };
}
