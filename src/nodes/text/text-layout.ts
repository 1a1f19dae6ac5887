import { isRightToLeft, isSpace, mayBreakBetween } from './scripts.js';
import type { Shape } from './shape.js';
import type { Typeface } from './typeface.js';

/** How the lines of a text sit in its box. */
export type TextAlignment = 'left' | 'center' | 'right';

export interface TextStyle {
  face: Typeface;
  alignment: TextAlignment;
  /** What happens to a word that is wider than the line; with `'anywhere'` no word is kept whole. */
  breaks: 'overflow' | 'long-words' | 'anywhere';
  extraKerning: number;
  /** From one line to the next. The font's by default. */
  lineHeight: number | undefined;
}

/**
 * Where each shape of a text goes. Entry `i` of each list is about one shape, in the order of the text.
 * There is one of these, and it is overwritten by each run, so that a changing label allocates nothing.
 */
class TextLayout {
  count = 0;
  readonly shapes: Shape[] = [];
  /** The pen's place, from the box's left. */
  readonly xs: number[] = [];
  /** From 0 at the top. */
  readonly lines: number[] = [];
  /** Where the shape starts in the string. */
  readonly indices: number[] = [];
  width = 0;
  height = 0;
  lineHeight = 0;
  lineCount = 0;
  /** The first shape of each line, and then `count`. */
  readonly #lineStarts: number[] = [];
  #text = '';
  #hasRightToLeft = false;

  /** `wrapWidth` is 0 for no wrapping. */
  run(text: string, style: TextStyle, wrapWidth: number): this {
    this.count = this.width = this.lineCount = 0;
    this.#text = text;
    this.#hasRightToLeft = false;
    for (let index = 0; index < text.length;) index = this.#addLine(index, style, wrapWidth);
    style.face.finish();
    this.#lineStarts[this.lineCount] = this.count;
    const last = this.count > 0 ? this.shapes[this.count - 1] : undefined;
    if (last) this.width += Math.max(0, last.width - last.advance);
    this.lineHeight = style.lineHeight ?? style.face.font.lineHeight;
    this.height = this.lineCount > 0 ? (this.lineCount - 1) * this.lineHeight + style.face.font.lineHeight : 0;
    if (style.alignment !== 'left') this.#align(style.alignment === 'center' ? 0.5 : 1);
    if (this.#hasRightToLeft) for (let line = 0; line < this.lineCount; line++) this.#mirrorRightToLeft(line);
    this.#text = '';
    return this;
  }

  /** Returns where the next line starts in the string. */
  #addLine(start: number, { face, breaks, extraKerning }: TextStyle, wrapWidth: number): number {
    const { shapes, xs, lines, indices } = this;
    const text = this.#text;
    const line = this.lineCount++;
    const first = (this.#lineStarts[line] = this.count);
    let count = first;
    let pen = 0;
    let kerning: Shape['kerning'];
    let previous = 32;
    let hasInk = false;
    /** The latest shape that could start a new line. */
    let breakAt = -1;
    let next = text.length;
    for (let index = start; index < text.length; index += face.consumed) {
      const code = text.codePointAt(index)!;
      if (code === 10) {
        next = index + 1;
        break;
      }
      const shape = face.shapeAt(text, index);
      const x = kerning === undefined ? pen : pen + (kerning.get(code) ?? 0);
      indices[count] = index;
      if (wrapWidth > 0 && !isSpace(code)) {
        if (hasInk && (isSpace(previous) || breaks === 'anywhere' || mayBreakBetween(previous, code))) breakAt = count;
        const isPastEdge = hasInk && x + shape.xOffset + shape.width - shapes[first]!.xOffset > wrapWidth;
        if (isPastEdge && (breakAt >= 0 || breaks === 'long-words')) {
          if (breakAt >= 0) count = breakAt;
          next = indices[count]!;
          while (isSpace(text.charCodeAt(indices[count - 1]!))) count--;
          break;
        }
        hasInk = true;
      }
      if (code >= 0x590 && !shape.font) this.#hasRightToLeft ||= isRightToLeft(text, index);
      shapes[count] = shape;
      xs[count] = x;
      lines[count++] = line;
      pen = x + shape.advance + extraKerning;
      kerning = shape.kerning;
      previous = code;
    }
    this.count = count;
    if (count > first) this.width = Math.max(this.width, xs[count - 1]! + shapes[count - 1]!.advance);
    return next;
  }

  #align(share: number): void {
    const { shapes, xs } = this;
    for (let line = 0; line < this.lineCount; line++) {
      const first = this.#lineStarts[line]!;
      const end = this.#lineStarts[line + 1]!;
      let last = end - 1;
      while (last >= first && shapes[last]!.width === 0) last--;
      if (last < first) continue;
      const shift = (this.width - xs[last]! - shapes[last]!.xOffset - shapes[last]!.width) * share;
      for (let i = first; i < end; i++) xs[i]! += shift;
    }
  }

  /**
   * The system draws each Arabic or Hebrew word the right way round. This puts neighbouring words in their order,
   * with the numbers among and after them, whose digits still run from the left.
   */
  #mirrorRightToLeft(line: number): void {
    const end = this.#lineStarts[line + 1]!;
    const isBackwards = (i: number): boolean => !this.shapes[i]!.font && isRightToLeft(this.#text, this.indices[i]!);
    const is = (i: number, kind: RegExp): boolean =>
      i < end && kind.test(String.fromCodePoint(this.#text.codePointAt(this.indices[i]!)!));
    for (let first = this.#lineStarts[line]!; first < end; first++) {
      if (!isBackwards(first)) continue;
      let last = first;
      for (let i = first + 1; i < end; i++) {
        if (isBackwards(i)) last = i;
        else if (is(i, /\p{L}/u)) break;
        else if (is(i, /\p{N}/u)) {
          const start = i;
          while (is(i + 1, /\p{N}/u) || (is(i + 1, /[.,:/]/) && is(i + 2, /\p{N}/u))) i++;
          this.#mirror(start, (last = i));
        }
      }
      this.#mirror(first, last);
      first = last;
    }
  }

  #mirror(first: number, last: number): void {
    const { shapes, xs } = this;
    let [left, right] = [Infinity, -Infinity];
    for (let i = first; i <= last; i++) {
      left = Math.min(left, xs[i]!);
      right = Math.max(right, xs[i]! + shapes[i]!.advance);
    }
    for (let i = first; i <= last; i++) xs[i] = left + right - xs[i]! - shapes[i]!.advance;
  }
}

export type { TextLayout };

export const textLayout = /* @__PURE__ */ new TextLayout();
