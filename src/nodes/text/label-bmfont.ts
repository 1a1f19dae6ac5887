import { findFont } from '../../assets/lookup.js';
import { Mesh } from '../../render/mesh.js';
import { checkFinite, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, presize, resize, setDrawing, stageOf, transformOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import { fitText } from '../../text/fit.js';
import { atlas } from '../../text/glyph-atlas.js';
import type { TextLayout } from '../../text/layout.js';
import {
  type ColorRun,
  type LogicalTextAlignment,
  NO_RUNS,
  plainStyle,
  sideOf,
  type TextAlignment,
  type TextOverflow,
  type TextStyle,
} from '../../text/style.js';
import { type FontFallback, Typeface } from '../../text/typeface.js';
import { type BlendMode, getBlendMode, setBlendMode } from '../blend.js';
import { checkAlignment, checkMaxLines, checkOverflow, checkText } from './checks.js';
import { FontWatch } from './font-watch.js';
import { GlyphPainter } from './glyph-painter.js';
import { drawGlyphs } from './glyph-quads.js';

/** What a label needs once its text depends on the browser's fonts or on the direction. */
interface LiveParts {
  readonly watch: FontWatch;
  readonly painter: GlyphPainter;
}

/** Plain text in any font, anchored at its centre. Characters that the font lacks come from a fallback. */
export class CCLabelBMFont extends CCNode {
  readonly #mesh = new Mesh();
  readonly #style: TextStyle<Typeface>;
  #text: string;
  #fontName: string;
  #width: number;
  #live: LiveParts | undefined;
  /** The arguments of `limitLabelWidth` and the scale that it gave, until the text is laid out again. */
  #limit: readonly [number, number, number, number] | undefined;

  /**
   * `font` names a loaded font, one from `defineFont`, or a family. With a `width` above 0, in the parent's points,
   * longer lines wrap.
   */
  constructor(text: string, font: string, width = 0, alignment: LogicalTextAlignment = 'start') {
    super();
    this.#text = checkText(this, text);
    this.#fontName = font;
    this.#width = checkNotNegative(this, 'the width', width);
    this.#style = plainStyle(Typeface.named(font), checkAlignment(this, alignment), 'default');
    presize(this, this.#paint(), 0.5);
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

  /** Changes to another font. */
  setFntFile(font: string): void {
    this.#style.face = Typeface.named(font);
    this.#fontName = font;
    this.#redraw();
  }

  /** How the lines sit in the label's box. For `'start'` and `'end'` it is the side that they mean for this text. */
  getAlignment(): TextAlignment {
    return sideOf(this.#style.alignment, this.#live !== undefined && this.$layOut().isRightToLeft);
  }

  /** Sets how the lines sit in the label's box, which is as wide as the longest. To place the box, use the anchor. */
  setAlignment(alignment: LogicalTextAlignment): void {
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

  /** With true, lines wrap at any character. Otherwise, in a bitmap font, a word that is too long sticks out. */
  setLineBreakWithoutSpace(anywhere: boolean): void {
    this.$setStyle({ breaks: anywhere ? 'anywhere' : 'default' });
  }

  /** What happens to a text that is too long for the width. */
  getOverflow(): TextOverflow {
    return this.#style.overflow;
  }

  /** Has a text that is too long for the width wrap, which is the default, shrink until it fits, or end in an ellipsis. */
  setOverflow(overflow: TextOverflow): void {
    this.$setStyle({ overflow: checkOverflow(this, overflow) });
  }

  /** The most lines that are shown, or 0. */
  getMaxLines(): number {
    return this.#style.maxLines;
  }

  /**
   * Lets the text wrap onto so many lines before it shrinks, ends in an ellipsis or, with `'wrap'`, is left out.
   * With 0, the default, only `'wrap'` wraps, and without a limit.
   */
  setMaxLines(lines: number): void {
    this.$setStyle({ maxLines: checkMaxLines(this, lines) });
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
    this.#limit = this.#live && [width, defaultScale, minScale, transformOf(this).scaleX];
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
    if (text === this.#text && runs === this.#style.runs) return;
    this.#text = text;
    this.#style.runs = runs;
    this.#redraw();
  }

  /** @internal */
  $setStyle(style: Partial<TextStyle<Typeface>>): void {
    Object.assign(this.#style, style);
    this.#redraw();
  }

  /** @internal From one line to the next, before scaling. */
  get $lineHeight(): number {
    return this.#style.lineHeight ?? this.#style.face.lineHeight;
  }

  /** @internal */
  get $face(): Typeface {
    return this.#style.face;
  }

  /** @internal Takes in a change of fonts now, for a widget that hears of it before its label does. */
  $followFonts(): Typeface {
    this.#live?.watch.catchUpBeforeDraw();
    this.#style.face.refresh();
    return this.#style.face;
  }

  /** @internal Where each character is. It holds until any label is laid out. */
  $layOut(): TextLayout {
    const scale = Math.abs(transformOf(this).scaleX);
    return fitText(this.#text, this.#style, this.#width > 0 && scale > 0 ? this.#width / scale : 0);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'text', name: this.getString() };
  }

  /** @internal For a render texture, which paints a label at its own density and also off stage. */
  get $live(): { painter: GlyphPainter; watch: FontWatch } | undefined {
    return this.#live;
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    this.#live?.painter.attach(stage);
    this.#live?.watch.attach(stage);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#live?.watch.detach(stage);
    this.#live?.painter.detach();
  }

  /** @internal */
  protected override followPictures(since: number): void {
    if ((this.#style.face.font.resizedAt ?? 0) > since) this.#redraw();
    else if (!this.#style.face.font.look) this.#paint();
  }

  #paint(): TextLayout {
    const layout = this.$layOut();
    if (!this.#live && (layout.layers !== 0 || layout.isMixed || this.#style.face.font.look)) this.#goLive();
    drawGlyphs(this.#mesh, layout, this.#style.runs, this.#live?.painter);
    setDrawing(this, this.#mesh);
    // A hosting application may draw before our next frame.
    if (layout.layers !== 0) stageOf(this)?.unsettled.add(atlas);
    return layout;
  }

  #goLive(): void {
    const painter = new GlyphPainter(bodyOf(this), () => this.#paint());
    this.#live = { painter, watch: new FontWatch(() => this.#followFonts()) };
    const stage = stageOf(this);
    if (stage) this.attachToStage(stage);
  }

  #followFonts(): void {
    const [name, limit] = [this.#fontName, this.#limit];
    // A name may stand for another font by now. One that has been unloaded goes on being shown.
    if (this.#style.face.font.look && findFont(name.replace(/^bold /, ''))) this.#style.face = Typeface.named(name);
    this.#redraw();
    if (limit?.[3] === transformOf(this).scaleX) this.limitLabelWidth(limit[0], limit[1], limit[2]);
  }

  #redraw(): void {
    this.#limit = undefined;
    const { width, height, scale } = this.#paint();
    resize(this, width * scale, height * scale);
  }
}
