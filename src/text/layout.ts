import { opensInOtherScript } from './characters.js';
import { hasRightToLeft, levelsOf, mirrored, startsFromRight } from './bidi.js';
import { isSpace, mayBreakAt, SOFT_HYPHEN } from './line-breaks.js';
import type { Shape } from './shape.js';
import { type Breaks, SHARES, sideOf, type TextStyle } from './style.js';

/** Widths that differ by less than this are the same but for rounding. */
const SLACK = 1e-6;

/**
 * Where each shape of a text goes. Entry `i` of each list is about one shape, in the order of the text.
 * There is one of these, and it is overwritten by each run, so that a changing label allocates nothing.
 */
class TextLayout {
  count = 0;
  readonly shapes: Shape[] = [];
  /** The shape's left side, from the box's. */
  readonly xs: number[] = [];
  /** From 0 at the top. */
  readonly lines: number[] = [];
  /** Where the shape starts in the string. An added hyphen or ellipsis is at its line's end. */
  readonly indices: number[] = [];
  /** The first shape of each line, and then `count`. */
  readonly lineStarts: number[] = [];
  /** Where in the string the part of each line that is shown ends. */
  readonly lineEnds: number[] = [];
  width = 0;
  height = 0;
  lineHeight = 0;
  lineCount = 0;
  /** The factor for all these lengths, for a text that shrinks to fit. */
  scale = 1;
  isRightToLeft = false;
  /** The layers of all the shapes that the browser draws, as in `Ink`. It is 0 if there are none. */
  layers = 0;
  /** Whether the text has any letter that runs from the right. */
  isMixed = false;
  #levels: Uint8Array | undefined;
  #text = '';
  /** The text with its brackets as they are seen. */
  #shown = '';

  /** `wrapWidth` is 0 for no wrapping. With `isCut`, what would wrap or pass `maxLines` gives way to an ellipsis. */
  run(text: string, style: TextStyle, wrapWidth: number, maxLines = 0, isCut = false): this {
    const { face } = style;
    face.refresh();
    this.count = this.width = this.lineCount = 0;
    this.scale = 1;
    this.layers = 0;
    this.#text = this.#shown = text;
    this.#order(style);
    const breaks =
      style.breaks !== 'default' ? style.breaks : isCut || face.breaksLongWords ? 'long-words' : 'overflow';
    for (let index = 0; index < text.length && (maxLines === 0 || this.lineCount < maxLines);) {
      const start = index;
      index = this.#addLine(start, style, wrapWidth, breaks);
      const isLast = this.lineCount === maxLines;
      if (isCut && index < text.length && (isLast || (maxLines === 0 && text[index - 1] !== '\n'))) {
        index = this.#cutLine(start, style, wrapWidth);
      }
      const last = this.count - 1;
      if (last >= this.lineStarts[this.lineCount - 1]!) this.width = Math.max(this.width, this.#rightOf(last));
    }
    this.lineStarts[this.lineCount] = this.count;
    const last = this.count > 0 ? this.shapes[this.count - 1] : undefined;
    if (last) this.width += Math.max(0, last.width - last.advance);
    // A bitmap glyph fits by its picture, which may end before its advance does.
    if (isCut && wrapWidth > 0) this.width = Math.min(this.width, wrapWidth);
    const fontHeight = face.lineHeight;
    this.lineHeight = style.lineHeight ?? fontHeight;
    this.height = this.lineCount > 0 ? (this.lineCount - 1) * this.lineHeight + fontHeight : 0;
    const side = sideOf(style.alignment, this.isRightToLeft);
    if (side !== 'left') this.#align(SHARES[side]);
    if (this.#levels) for (let line = 0; line < this.lineCount; line++) this.#reorder(line);
    this.#text = this.#shown = '';
    return this;
  }

  /** A shape's level in the bidirectional algorithm. It runs from the right if that is odd. */
  levelOf(shape: number): number {
    const index = this.indices[shape]!;
    return this.#levels && index < this.lineEnds[this.lines[shape]!]!
      ? this.#levels[index]!
      : Number(this.isRightToLeft);
  }

  #rightOf(shape: number): number {
    return this.xs[shape]! + this.shapes[shape]!.advance;
  }

  #order({ face, direction }: TextStyle): void {
    const text = this.#text;
    this.isMixed = direction === 'rtl' || hasRightToLeft(text);
    const isReordered = this.isMixed && (direction === 'rtl' || !face.keepsOrder(text));
    this.isRightToLeft = isReordered && (direction ? direction === 'rtl' : startsFromRight(text));
    this.#levels = isReordered ? levelsOf(text, this.isRightToLeft) : undefined;
    if (this.#levels) this.#shown = mirrored(text, this.#levels);
  }

  /** Returns where the next line starts in the string. */
  #addLine(start: number, { face, extraKerning, runs }: TextStyle, wrapWidth: number, breaks: Breaks): number {
    const { shapes, xs, lines, indices } = this;
    const text = this.#text;
    const shown = this.#shown;
    const levels = this.#levels;
    const isSpaced = extraKerning !== 0;
    const line = this.lineCount++;
    const first = (this.lineStarts[line] = this.count);
    let count = first;
    let pen = 0;
    let kerning: Shape['kerning'];
    let previous = 32;
    let hasLetters = false;
    /** The latest shape that could start a new line. */
    let breakAt = -1;
    let nextRun = 0;
    let index = start;
    let next = text.length;
    while (index < text.length) {
      const code = text.codePointAt(index)!;
      if (code === 10) {
        next = index + 1;
        break;
      }
      while (nextRun < runs.length && runs[nextRun]!.start <= index) nextRun++;
      let shape = face.shapeAt(shown, index, nextRun < runs.length ? runs[nextRun]!.start : text.length, isSpaced);
      let { consumed } = face;
      if (levels !== undefined && levels[index] !== levels[index - 1]) kerning = undefined;
      if ((previous === 40 || code === 41) && opensInOtherScript(text, index)) kerning = undefined;
      const x = kerning === undefined ? pen : pen + (kerning.get(code) ?? 0);
      indices[count] = index;
      if (wrapWidth > 0 && !isSpace(code)) {
        const room = wrapWidth + SLACK - x + (count > first && !shape.ink ? shapes[first]!.xOffset : 0);
        if (hasLetters && (breaks === 'anywhere' || mayBreakAt(text, index, previous, code))) {
          if (previous !== SOFT_HYPHEN || face.shapeAt('-', 0, 1, false).advance <= room) breakAt = count;
        }
        // A word that is one shape gives up letters from its end until the rest fits.
        const maySplit = breaks === 'anywhere' || (breaks === 'long-words' && breakAt < 0);
        for (let before = 0; maySplit && shape.width > room && consumed > 1 && consumed !== before;) {
          shape = face.shapeAt(shown, index, index + (before = consumed) - 1, isSpaced);
          ({ consumed } = face);
        }
        if (hasLetters && shape.xOffset + shape.width > room && (breakAt >= 0 || maySplit)) {
          if (breakAt >= 0) count = breakAt;
          next = indices[count]!;
          while (isSpace(text.charCodeAt(indices[count - 1]!))) count--;
          if (text.charCodeAt(next - 1) === SOFT_HYPHEN && breaks !== 'anywhere' && breakAt >= 0) {
            shapes[count - 1] = face.shapeAt('-', 0, 1, false);
            index = next - 1;
          } else index = indices[count]!;
          break;
        }
        hasLetters = true;
      }
      if (shape.ink) this.layers |= shape.ink.layers;
      shapes[count] = shape;
      xs[count] = x;
      lines[count++] = line;
      pen = x + shape.advance + extraKerning;
      kerning = shape.kerning;
      previous = code;
      index += consumed;
    }
    this.count = count;
    this.lineEnds[line] = index;
    return next;
  }

  /** Sets the last line again with room for an ellipsis, and adds that. Returns where the next paragraph starts. */
  #cutLine(start: number, style: TextStyle, wrapWidth: number): number {
    const { face, extraKerning } = style;
    const line = --this.lineCount;
    const first = (this.count = this.lineStarts[line]!);
    const dot = face.shapeAt(face.ellipsis, 0, 1, true);
    const { length } = face.ellipsis;
    const needed = length * (dot.advance + extraKerning) + Math.max(0, dot.width - dot.advance);
    const room = (wrapWidth || Infinity) - needed;
    this.#addLine(start, style, Math.max(room, SLACK), 'anywhere');
    // A line always takes one shape, even one for which there is no room.
    while (this.count > first && this.#rightOf(this.count - 1) > room + SLACK) {
      this.lineEnds[line] = this.indices[--this.count]!;
    }
    for (let i = 0; i < length; i++) {
      this.xs[this.count] = this.count > first ? this.#rightOf(this.count - 1) + extraKerning : 0;
      this.shapes[this.count] = dot;
      this.indices[this.count] = this.lineEnds[line]!;
      this.lines[this.count++] = line;
    }
    if (dot.ink) this.layers |= dot.ink.layers;
    return this.#text.indexOf('\n', start) + 1 || this.#text.length;
  }

  #align(share: number): void {
    const { shapes, xs } = this;
    for (let line = 0; line < this.lineCount; line++) {
      const first = this.lineStarts[line]!;
      const end = this.lineStarts[line + 1]!;
      let last = end - 1;
      while (last >= first && shapes[last]!.width === 0) last--;
      if (last < first) continue;
      const right = this.#levels ? this.#rightOf(end - 1) : xs[last]! + shapes[last]!.xOffset + shapes[last]!.width;
      for (let i = first; i < end; i++) xs[i]! += (this.width - right) * share;
    }
  }

  /** From the highest level down, each stretch at that level or above is turned round. */
  #reorder(line: number): void {
    const [start, end] = [this.lineStarts[line]!, this.lineStarts[line + 1]!];
    let highest = 0;
    for (let i = start; i < end; i++) highest = Math.max(highest, this.levelOf(i));
    for (let level = highest; level > 0; level--) {
      for (let first = start; first < end; first++) {
        let [last, left, right] = [first, Infinity, -Infinity];
        for (; last < end && this.levelOf(last) >= level; last++) {
          left = Math.min(left, this.xs[last]!);
          right = Math.max(right, this.#rightOf(last));
        }
        for (; first < last; first++) this.xs[first] = left + right - this.#rightOf(first);
      }
    }
  }
}

export type { TextLayout };

export const textLayout = /* @__PURE__ */ new TextLayout();
