import { Ruler } from '../assets/fonts/ruler.js';
import { hasRightToLeft } from './bidi.js';
import { charactersOf } from './characters.js';
import { Ink } from './glyph-atlas.js';
import { makeShape, type Shape } from './shape.js';

/** From here up, a character counts as a whole em where there is no browser to measure it. */
const FIRST_WIDE = '\u2e80';
const USUAL_WIDTH = 0.55;
/** A few words with the pairs and triples that handwriting fonts give forms of their own. */
const SAMPLE = 'The little queen bowers oversee sixty rosy attics';
const MOST_PAIRS = 512;

const isIdeograph = (code: number): boolean => (code >= 0x3400 && code < 0xd800) || code > 0xffff;

function estimateEms(text: string): number {
  let ems = 0;
  for (const character of charactersOf(text)) {
    const letters = character.replace(/[\p{M}\p{DI}]/gu, '');
    ems += letters >= FIRST_WIDE ? 1 : USUAL_WIDTH * letters.length;
  }
  return ems;
}

/** The kerning after one shape. Each pair is measured when it is first met. */
class Kerning {
  readonly #font: BrowserFont;
  readonly #text: string;
  readonly #ascii: number[] = [];
  readonly #others = new Map<number, number>();

  constructor(font: BrowserFont, text: string) {
    this.#font = font;
    this.#text = text;
  }

  get(next: number): number {
    if (next < 128) return (this.#ascii[next] ??= this.#measure(next));
    if (isIdeograph(next)) return 0;
    if (this.#others.size >= MOST_PAIRS) this.#others.clear();
    if (!this.#others.has(next)) this.#others.set(next, this.#measure(next));
    return this.#others.get(next)!;
  }

  #measure(next: number): number {
    return next < 32 ? 0 : this.#font.kerningOf(this.#text, String.fromCodePoint(next));
  }
}

/** Makes the shapes of a font that the browser draws. */
export class BrowserFont extends Ruler {
  #joinsLetters: boolean | undefined;

  /** Without a browser it is an estimate. */
  widthOf(text: string, isRightToLeft = false): number {
    return this.measure(text, isRightToLeft)?.width ?? estimateEms(text) * this.look.size;
  }

  kerningOf(first: string, second: string): number {
    return this.widthOf(first + second) - this.widthOf(first) - this.widthOf(second);
  }

  /** Whether even its Latin letters depend on their neighbours, so that words must be drawn whole. */
  get joinsLetters(): boolean {
    if (this.#joinsLetters === undefined) {
      let sum = this.widthOf(SAMPLE[0]!);
      for (let i = 1; i < SAMPLE.length; i++)
        sum += this.widthOf(SAMPLE.slice(i - 1, i + 1)) - this.widthOf(SAMPLE[i - 1]!);
      this.#joinsLetters = Math.abs(sum - this.widthOf(SAMPLE)) > this.look.size / 50;
    }
    return this.#joinsLetters;
  }

  /** `margin` is room that the shape takes beyond the browser's width, half on each side. `base` is the baseline's depth. */
  shapeOf(text: string, isKerned: boolean, margin: number, base: number): Shape {
    const isRightToLeft = hasRightToLeft(text);
    const advance = this.widthOf(text, isRightToLeft) + margin;
    const ink = text.trim() ? new Ink(this, text, isRightToLeft, margin / 2) : undefined;
    // A word's own kerning is in its width, and a letter after it is the start of another word.
    const hasKerning =
      isKerned && !isRightToLeft && !isIdeograph(text.codePointAt(0)!) && !/[\u0900-\u1dff]/.test(text);
    const kerning = hasKerning ? new Kerning(this, text) : undefined;
    return makeShape({ text, ink, advance, width: ink ? advance : 0, yOffset: base, kerning });
  }
}
