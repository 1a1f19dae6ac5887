import type { BitmapFont } from '../../assets/bitmap-font.js';
import { requireFont } from '../../assets/lookup.js';
import { graphemeAt, isInvisible, joinedWordAt, shortened } from './scripts.js';
import { makeShape, type Shape, shapeOfGlyph } from './shape.js';
import { type SystemFontStyle, SystemGlyphs } from './system-glyphs.js';

/** Where the characters that a font lacks come from. */
export interface FontFallback {
  /** Loaded bitmap fonts, tried in order and scaled to the same line height. */
  fonts?: readonly string[];
  /** The look of the system font that draws the rest. With false, the font's own picture for them is drawn. */
  system?: SystemFontStyle | false;
}

/** A chat in many scripts would otherwise grow the atlas for ever. */
const MOST_CLUSTERS = 4096;
/** Below this there are no accents or joiners, so a character never belongs to the one before it. */
const FIRST_MARK = 0x300;
const TAB_SPACES = 4;

const typefaces = /* @__PURE__ */ new WeakMap<BitmapFont, Typeface>();

/** A bitmap font with its fallbacks: it has a shape for any text. */
export class Typeface {
  readonly font: BitmapFont;
  /** How many UTF-16 units the shape from the last `shapeAt` stands for. */
  consumed = 0;
  readonly #latin = Array.from<Shape | undefined>({ length: FIRST_MARK });
  readonly #clusters = new Map<string, Shape>();
  #fallbacks: BitmapFont[] = [];
  #system: SystemGlyphs | undefined;
  #hasOwnStyle = false;
  #hasNewGlyphs = false;

  private constructor(font: BitmapFont) {
    this.font = font;
    this.#system = new SystemGlyphs(font, {});
  }

  /** Throws if no such font is loaded. */
  static named(name: string): Typeface {
    const font = requireFont(name);
    let typeface = typefaces.get(font);
    if (!typeface) typefaces.set(font, (typeface = new Typeface(font)));
    return typeface;
  }

  setFallback({ fonts = [], system }: FontFallback): void {
    this.#fallbacks = fonts.map((name) => requireFont(name));
    if (system !== undefined) {
      this.#system = system ? new SystemGlyphs(this.font, structuredClone(system)) : undefined;
      this.#hasOwnStyle = true;
    }
    this.#forget();
  }

  /** Sets the system font's look, unless that has been done before. */
  suggestStyle(style: SystemFontStyle): void {
    if (this.#hasOwnStyle) return;
    this.#system = new SystemGlyphs(this.font, style);
    this.#hasOwnStyle = true;
    this.#forget();
  }

  shapeAt(text: string, index: number): Shape {
    const code = text.charCodeAt(index);
    this.consumed = 1;
    if (code < FIRST_MARK && (index + 1 === text.length || text.charCodeAt(index + 1) < FIRST_MARK)) {
      return (this.#latin[code] ??= this.#cluster(text[index]!));
    }
    const word = this.#fontWith(text.codePointAt(index)!) ? undefined : joinedWordAt(text, index);
    const isWord = word !== undefined && this.#system !== undefined;
    const cluster = isWord ? word : graphemeAt(text, index);
    this.consumed = cluster.length;
    return this.#cluster(isWord ? cluster : shortened(cluster));
  }

  /** Call after laying out a text. */
  finish(): void {
    if (this.#hasNewGlyphs) this.#system?.upload();
    this.#hasNewGlyphs = false;
  }

  #forget(): void {
    this.#latin.fill(undefined);
    this.#clusters.clear();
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
    const space = font.glyphs.get(32)?.advance ?? font.lineHeight / 4;
    if (text === '\t') return makeShape({ advance: space * TAB_SPACES });
    if (text === '\r') return makeShape({});
    // A variation selector or a joiner only chooses a form, and a bitmap font has just the one.
    const [only, second] = Array.from(text.replace(/[\p{VS}\p{Join_C}]+$/u, '').normalize() || text);
    const own = text.length === 1 ? this.#bitmap(text.charCodeAt(0)) : undefined;
    const shape = own ?? (second === undefined ? this.#bitmap(only!.codePointAt(0)!) : undefined);
    if (shape) return shape;
    if (text === ' ' || text === '\u00a0') return makeShape({ advance: space });
    if (isInvisible(text)) return makeShape({});
    this.#hasNewGlyphs = true;
    return this.#system?.draw(text) ?? this.#bitmap(-1) ?? this.#bitmap(63) ?? makeShape({ advance: space });
  }

  #bitmap(codePoint: number): Shape | undefined {
    const font = this.#fontWith(codePoint);
    return font && shapeOfGlyph(font, codePoint, this.font);
  }

  #fontWith(codePoint: number): BitmapFont | undefined {
    return this.font.glyphs.has(codePoint) ? this.font : this.#fallbacks.find(({ glyphs }) => glyphs.has(codePoint));
  }
}
