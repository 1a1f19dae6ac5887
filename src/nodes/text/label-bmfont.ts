import { Mesh } from '../../render/mesh.js';
import { badArgument, checkFinite, checkNotNegative } from '../../scene/checks.js';
import { presize, resize, setDrawing, transformOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { type BlendMode, getBlendMode, setBlendMode } from '../blend.js';
import { type ColorRun, drawGlyphs } from './glyph-quads.js';
import { type TextAlignment, textLayout, type TextLayout, type TextStyle } from './text-layout.js';
import { type FontFallback, Typeface } from './typeface.js';

const NO_RUNS: readonly ColorRun[] = [];

export function checkText(node: object, text: string): string {
  if (typeof text === 'string') return text;
  if (typeof text === 'number') return String(text);
  throw badArgument(node, 'the text', 'a string', text);
}

export function checkAlignment(node: object, alignment: TextAlignment): TextAlignment {
  if (alignment === 'left' || alignment === 'center' || alignment === 'right') return alignment;
  throw badArgument(node, 'the alignment', "'left', 'center' or 'right'", alignment);
}

/** Plain text in a bitmap font, anchored at its centre. Characters that the font lacks come from a fallback. */
export class CCLabelBMFont extends CCNode {
  readonly #mesh = new Mesh();
  readonly #style: TextStyle;
  #text: string;
  #fontName: string;
  #width: number;
  #runs = NO_RUNS;

  /** `font` names a loaded font. With a `width` above 0, in the parent's points, longer lines wrap. */
  constructor(text: string, font: string, width = 0, alignment: TextAlignment = 'left') {
    super();
    this.#text = checkText(this, text);
    this.#fontName = font;
    this.#width = checkNotNegative(this, 'the width', width);
    this.#style = {
      face: Typeface.named(font),
      alignment: checkAlignment(this, alignment),
      breaks: 'overflow',
      extraKerning: 0,
      lineHeight: undefined,
    };
    const layout = this.$layOut();
    drawGlyphs(this.#mesh, layout, NO_RUNS);
    presize(this, layout, 0.5);
    setDrawing(this, this.#mesh);
  }

  /** Says where the characters that a loaded font lacks come from, for texts set from now on. */
  static setFallback(font: string, fallback: FontFallback): void {
    Typeface.named(font).setFallback(fallback);
  }

  /** The text. */
  getString(): string {
    return this.#text;
  }

  /** Sets the text, and with it the content size. It is never read as markup. */
  setString(text: string): void {
    this.$setText(checkText(this, text), NO_RUNS);
  }

  /** The name of the font. */
  getFntFile(): string {
    return this.#fontName;
  }

  /** Changes to another loaded font. */
  setFntFile(font: string): void {
    this.#style.face = Typeface.named(font);
    this.#fontName = font;
    this.#redraw();
  }

  /** How the lines sit in the label's box. */
  getAlignment(): TextAlignment {
    return this.#style.alignment;
  }

  /** Sets how the lines sit in the label's box, which is as wide as the longest. To place the box, use the anchor. */
  setAlignment(alignment: TextAlignment): void {
    this.$setStyle({ alignment: checkAlignment(this, alignment) });
  }

  /** The width at which lines wrap, or 0. */
  getWidth(): number {
    return this.#width;
  }

  /** Wraps lines at this width in the parent's points, whatever the scale. 0 is for no wrapping. */
  setWidth(width: number): void {
    if (width === this.#width) return;
    this.#width = checkNotNegative(this, 'the width', width);
    this.#redraw();
  }

  /** With true, lines wrap at any character. Otherwise a word that is too long sticks out. */
  setLineBreakWithoutSpace(anywhere: boolean): void {
    this.$setStyle({ breaks: anywhere ? 'anywhere' : 'overflow' });
  }

  /** The extra space between characters. */
  getExtraKerning(): number {
    return this.#style.extraKerning;
  }

  /** Adds so many points between characters. */
  setExtraKerning(points: number): void {
    this.$setStyle({ extraKerning: checkFinite(this, 'the extra kerning', points) });
  }

  /** Scales the label so that its present text fits `width`, from `minScale` up to at most `defaultScale`. */
  limitLabelWidth(width: number, defaultScale = 1, minScale = 0): void {
    checkNotNegative(this, 'the width', width);
    const fit = this.getContentWidth() > 0 ? width / this.getContentWidth() : Infinity;
    this.setScale(Math.max(minScale, Math.min(fit, defaultScale)));
  }

  override setScale(scaleX: number, scaleY?: number): void {
    const before = transformOf(this).scaleX;
    super.setScale(scaleX, scaleY);
    if (this.#width > 0 && scaleX !== before) this.#redraw();
  }

  /** How the text mixes with what is behind it. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how the text mixes with what is behind it. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }

  /** @internal */
  $setText(text: string, runs: readonly ColorRun[]): void {
    if (text === this.#text && runs === this.#runs) return;
    this.#text = text;
    this.#runs = runs;
    this.#redraw();
  }

  /** @internal */
  $setStyle(style: Partial<TextStyle>): void {
    Object.assign(this.#style, style);
    this.#redraw();
  }

  /** @internal From one line to the next, before scaling. */
  get $lineHeight(): number {
    return this.#style.lineHeight ?? this.#style.face.font.lineHeight;
  }

  /** @internal Where each character is. It holds until any label is laid out. */
  $layOut(): TextLayout {
    const scale = Math.abs(transformOf(this).scaleX);
    return textLayout.run(this.#text, this.#style, this.#width > 0 && scale > 0 ? this.#width / scale : 0);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'text', name: this.getString() };
  }

  #redraw(): void {
    const layout = this.$layOut();
    drawGlyphs(this.#mesh, layout, this.#runs);
    setDrawing(this, this.#mesh);
    resize(this, layout.width, layout.height);
  }
}
