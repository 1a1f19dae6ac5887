import { type BitmapFont, fontOfLook } from '../assets/bitmap-font.js';
import { textVersion } from '../assets/fonts/changes.js';
import { isFamily } from '../assets/fonts/css-font.js';
import { DEFAULT_SIZE, type FontLook } from '../assets/fonts/font-style.js';
import { findFont, requireFont } from '../assets/lookup.js';
import type { ccColor3B } from '../geometry/color.js';
import { firstRightToLeft } from './bidi.js';
import { BrowserFont } from './browser-font.js';
import {
  endOfWord,
  graphemeAt,
  isInvisible,
  JOINED_LETTER,
  LONGEST_CLUSTER,
  matchAt,
  sliceJoined,
} from './characters.js';
import { getDirection } from './direction.js';
import { makeShape, type Shape, shapeOfGlyph } from './shape.js';
import type { Shaper } from './style.js';

/** How the system draws the characters that a bitmap font lacks. */
export interface SystemFontStyle {
  /** A CSS font family, or the name of a loaded TTF or WOFF font. `sans-serif` by default. */
  fontFamily?: string;
  /** A CSS font weight. */
  fontWeight?: string | number;
  /** White by default, which a label's colour then tints. */
  color?: ccColor3B;
  /** The thickness in points of a black outline. */
  outline?: number;
}

/** Where the characters that a font lacks come from. */
export interface FontFallback {
  /** Loaded fonts. Bitmap ones are tried first, at the same line height. The others are drawn in the system font's look. */
  fonts?: readonly string[];
  /** The look of the system font that draws the rest. With false, the font's own picture for them is drawn. */
  system?: SystemFontStyle | false;
}

/** A chat in many scripts would otherwise grow the cache for ever. */
const MOST_CLUSTERS = 4096;
const MOST_LOOKS = 64;
/** Below this there are no accents or joiners, so a character never belongs to the one before it. */
const FIRST_MARK = 0x300;
const TAB_SPACES = 4;
/** In a bitmap font, capitals sit below the middle of their line by about this share of its height. */
const USUAL_DROP = 0.075;
const BOLD = /^bold /;
const LETTER_F = 102;
const LIGATURE = /f(?:f?[il]|f)(?!\p{M})/uy;
const SPACED_LETTER = /(?=[\0-\u052f])\p{L}/uy;

const typefaces = /* @__PURE__ */ new WeakMap<BitmapFont, Typeface>();
const byLook = /* @__PURE__ */ new Map<string, Typeface>();

/** A font with its fallbacks: it has a shape for any text. */
export class Typeface implements Shaper {
  readonly font: BitmapFont;
  readonly breaksLongWords: boolean;
  consumed = 0;
  readonly #latin = Array.from<Shape | undefined>({ length: FIRST_MARK });
  readonly #clusters = new Map<string, Shape>();
  #fallbacks: BitmapFont[] = [];
  /** How the browser draws what no bitmap font has. Undefined if it must not. */
  #look: FontLook | undefined;
  #browserFont: BrowserFont | undefined;
  #version = textVersion;
  #style: SystemFontStyle | false = {};
  #hasOwnStyle = false;
  #joinsLetters = false;

  private constructor(font: BitmapFont) {
    this.font = font;
    this.breaksLongWords = font.look !== undefined;
    this.#look = this.#findLook();
  }

  static exists(name: string): boolean {
    return (
      findFont(name) !== undefined || isFamily(name) || (BOLD.test(name) && Typeface.exists(name.replace(BOLD, '')))
    );
  }

  /** A loaded or defined font, or else a family, perhaps after "bold ". Throws if the name is neither. */
  static named(name: string): Typeface {
    if (BOLD.test(name) && !findFont(name)) {
      const usual = Typeface.named(name.replace(BOLD, ''));
      return usual.font.look ? Typeface.of({ ...usual.font.look, weight: 'bold' }) : usual;
    }
    if (!findFont(name) && isFamily(name)) return Typeface.of({ family: name, size: DEFAULT_SIZE });
    const font = requireFont(name);
    let typeface = typefaces.get(font);
    if (!typeface) typefaces.set(font, (typeface = new Typeface(font)));
    return typeface;
  }

  /** A font that has no name. */
  static of(look: FontLook): Typeface {
    const key = JSON.stringify(look);
    if (byLook.size >= MOST_LOOKS) byLook.clear();
    if (!byLook.has(key)) byLook.set(key, new Typeface(fontOfLook(look.family, look)));
    return byLook.get(key)!;
  }

  /** What measures and draws the characters that no bitmap font has. */
  get browserFont(): BrowserFont {
    this.refresh();
    return (this.#browserFont ??= new BrowserFont(this.#look!));
  }

  get lineHeight(): number {
    return (this.font.look ? this.browserFont : this.font).lineHeight;
  }

  /** The font size as in CSS. A bitmap font's own may be missing or wrong, so its line height decides. */
  get size(): number {
    return this.font.look?.size ?? (this.lineHeight / 1.2 || 1);
  }

  /** From the top of a line down to its baseline. */
  get base(): number {
    return (this.font.look ? this.browserFont : this.font).base;
  }

  /** How far the middle of a capital is below that of its line. */
  get capitalsDrop(): number {
    const { base, lineHeight } = this;
    return this.font.look ? base - (this.browserFont.capitalHeight + lineHeight) / 2 : lineHeight * USUAL_DROP;
  }

  /** The scale for a widget's small text: `usual` in a bitmap font, and else the one that gives a line so high. */
  scaleFor(usual: number, lineHeight: number): number {
    return this.font.look ? lineHeight / this.lineHeight : usual;
  }

  get ellipsis(): string {
    return this.font.look || this.#fontWith(0x2026) ? '…' : '...';
  }

  setFallback({ fonts = [], system }: FontFallback): void {
    this.#fallbacks = fonts.map((name) => requireFont(name));
    this.#hasOwnStyle ||= system !== undefined;
    this.#setStyle(system ?? this.#style);
  }

  /** Sets the system font's look, unless that has been done before. */
  suggestStyle(style: SystemFontStyle): void {
    if (!this.#hasOwnStyle) this.#setStyle(style);
    this.#hasOwnStyle = true;
  }

  refresh(): void {
    if (this.#version !== textVersion) this.#forget();
  }

  /** Games that have Hebrew or Arabic in a bitmap font may store their texts reversed, unless they say `'rtl'`. */
  keepsOrder(text: string): boolean {
    return getDirection() === 'ltr' && this.#fontWith(firstRightToLeft(text) ?? 0x5d0) !== undefined;
  }

  shapeAt(text: string, index: number, limit: number, isSpaced: boolean): Shape {
    const code = text.charCodeAt(index);
    this.consumed = 1;
    const isPlain = code < FIRST_MARK && (index + 1 === text.length || text.charCodeAt(index + 1) < FIRST_MARK);
    if (isPlain && (this.font.look === undefined || isSpaced || (code !== LETTER_F && !this.#joinsLetters))) {
      const known = this.#latin[code];
      if (known !== undefined) return known;
    }
    const end = this.#endOfCluster(text, index, limit, isSpaced);
    const shape = this.#cluster(sliceJoined(text, index, Math.min(end, index + LONGEST_CLUSTER)));
    if (isPlain && end === index + 1) this.#latin[code] = shape;
    this.consumed = end - index;
    return shape;
  }

  #endOfCluster(text: string, index: number, limit: number, isSpaced: boolean): number {
    if (this.font.look && !isSpaced) {
      this.#joinsLetters = this.browserFont.joinsLetters;
      if (this.#joinsLetters && matchAt(SPACED_LETTER, text, index))
        return endOfWord(text, index, limit, SPACED_LETTER);
      const ligature = matchAt(LIGATURE, text, index);
      if (ligature && index + ligature.length <= limit) return index + ligature.length;
    }
    const isWord = this.#look && !this.#fontWith(text.codePointAt(index)!) && matchAt(JOINED_LETTER, text, index);
    return isWord ? endOfWord(text, index, limit, JOINED_LETTER) : index + graphemeAt(text, index).length;
  }

  #findLook(): FontLook | undefined {
    const { font } = this;
    const families = this.#fallbacks.flatMap(({ look }) => look?.family ?? []);
    if (font.look) return { ...font.look, family: [font.look.family, ...families].join() };
    if (!this.#style && families.length === 0) return undefined;
    const { fontFamily = 'sans-serif', fontWeight: weight, color, outline = 0 } = this.#style || {};
    const size = Math.min(font.size || Infinity, font.lineHeight * 0.85) || 1;
    return { family: [...families, fontFamily].join(), size, weight, color, stroke: { width: outline } };
  }

  #setStyle(style: SystemFontStyle | false): void {
    this.#style = structuredClone(style);
    this.#look = this.#findLook();
    this.#forget();
  }

  #forget(): void {
    this.#latin.fill(undefined);
    this.#clusters.clear();
    this.#browserFont = undefined;
    this.#version = textVersion;
  }

  #cluster(text: string): Shape {
    let shape = this.#clusters.get(text);
    if (shape) return shape;
    if (this.#clusters.size >= MOST_CLUSTERS) this.#clusters.clear();
    this.#clusters.set(text, (shape = this.#find(text)));
    return shape;
  }

  #find(text: string): Shape {
    const { font } = this;
    const space = font.look ? this.browserFont.widthOf(' ') : (font.glyphs.get(32)?.advance ?? font.lineHeight / 4);
    if (text === '\t') return makeShape({ advance: space * TAB_SPACES });
    if (text === '\r') return makeShape({});
    // A variation selector or a joiner only chooses a form, and a bitmap font has just the one.
    const [only, second] = Array.from(text.replace(/^\u200d|[\p{VS}\p{Join_C}]+$/gu, '').normalize() || text);
    const own = text.length === 1 ? this.#bitmap(text.charCodeAt(0)) : undefined;
    const shape = own ?? (second === undefined ? this.#bitmap(only!.codePointAt(0)!) : undefined);
    if (shape) return shape;
    if (isInvisible(text)) return makeShape({});
    if (font.look) return this.browserFont.shapeOf(text, true, 0, this.base);
    if (text === ' ' || text === '\u00a0') return makeShape({ advance: space });
    // The outlines of a bitmap font's own glyphs take room, and so these do too.
    if (this.#look) return this.browserFont.shapeOf(text, false, this.#look.stroke!.width, font.base);
    return this.#bitmap(-1) ?? this.#bitmap(63) ?? makeShape({ advance: space });
  }

  #bitmap(codePoint: number): Shape | undefined {
    const font = this.#fontWith(codePoint);
    return font && shapeOfGlyph(font, codePoint, this.font.look ? this : this.font);
  }

  #fontWith(codePoint: number): BitmapFont | undefined {
    return this.font.glyphs.has(codePoint) ? this.font : this.#fallbacks.find(({ glyphs }) => glyphs.has(codePoint));
  }
}
