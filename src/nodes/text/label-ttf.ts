import { canDrawText } from '../../assets/fonts/ruler.js';
import { guard } from '../../diagnostics/report.js';
import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCSize } from '../../geometry/rect.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, isShown, presize, redraw, resize, setDrawing, transformOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import type { LogicalTextAlignment, TextAlignment, TextOverflow } from '../../text/style.js';
import { type BlendMode, getBlendMode, setBlendMode } from '../blend.js';
import { checkChoice, checkColor, checkSize } from '../checks.js';
import { Density } from '../density.js';
import { checkAlignment, checkMaxLines, checkOverflow, checkText } from './checks.js';
import { FontWatch } from './font-watch.js';
import { measureText, type SystemText, type SystemTextStyle, type VerticalTextAlignment } from './system-text.js';
import { TextCanvas } from './text-canvas.js';

/**
 * Plain text in a font of the system or the page, anchored at its centre and sharp at any scale. Each change paints
 * a texture, so `CCLabelBMFont` suits text that changes often.
 */
export class CCLabelTTF extends CCNode {
  readonly #canvas = new TextCanvas();
  readonly #density = new Density();
  readonly #style: SystemTextStyle;
  readonly #fonts = new FontWatch(() => this.#measure());
  #measured: SystemText;
  #isPainted = false;

  /**
   * `fontName` is a CSS font family, a loaded font or a list of them, and `fontSize` is in points. Lines wrap at the width of
   * `dimensions`; a side of 0 fits the text.
   */
  constructor(
    text: string,
    fontName = 'sans-serif',
    fontSize = 16,
    dimensions: CCSize = { width: 0, height: 0 },
    alignment: LogicalTextAlignment = 'center',
    verticalAlignment: VerticalTextAlignment = 'top',
  ) {
    super();
    this.#style = {
      text: checkText(this, text),
      fontName: this.#checkFontName(fontName),
      fontSize: this.#checkFontSize(fontSize),
      fontWeight: 'normal',
      isItalic: false,
      dimensions: checkSize(this, 'the dimensions', dimensions),
      alignment: checkAlignment(this, alignment),
      verticalAlignment: this.#checkVertical(verticalAlignment),
      overflow: 'wrap',
      maxLines: 0,
      fillColor: { r: 255, g: 255, b: 255, a: 255 },
      strokeColor: { r: 0, g: 0, b: 0, a: 255 },
      strokeSize: 0,
    };
    presize(this, (this.#measured = measureText(this.#style)), 0.5);
    setDrawing(this, this.#canvas.mesh);
  }

  /** The text. */
  getString(): string {
    return this.#style.text;
  }

  /** Sets the text, and with it the content size. It is never read as markup. */
  setString(text: string): void {
    this.#set('text', checkText(this, text));
  }

  /** The font family. */
  getFontName(): string {
    return this.#style.fontName;
  }

  /** Sets the font family. If it is a web font that has yet to load, the label changes when it has. */
  setFontName(fontName: string): void {
    this.#set('fontName', this.#checkFontName(fontName));
  }

  /** The font's size in points. */
  getFontSize(): number {
    return this.#style.fontSize;
  }

  /** Sets the font's size in points. */
  setFontSize(fontSize: number): void {
    this.#set('fontSize', this.#checkFontSize(fontSize));
  }

  /** Sets how heavy the letters are: `'normal'`, `'bold'`, or a CSS weight from 1 to 1000. */
  setFontWeight(weight: 'normal' | 'bold' | number): void {
    const isValid = typeof weight === 'number' ? weight >= 1 && weight <= 1000 : /^(?:normal|bold)$/.test(weight);
    if (!isValid) throw badArgument(this, 'the weight', "'normal', 'bold' or a number from 1 to 1000", weight);
    this.#set('fontWeight', weight);
  }

  /** Sets whether the letters lean. */
  setItalic(italic: boolean): void {
    this.#set('isItalic', italic);
  }

  /** The box that the text is set in. */
  getDimensions(): CCSize {
    return { ...this.#style.dimensions };
  }

  /** Sets the box: lines wrap at its width, and those past its height are left out. A side of 0 fits the text. */
  setDimensions(dimensions: CCSize): void {
    this.#set('dimensions', checkSize(this, 'the dimensions', dimensions));
  }

  /** What happens to a text that is too long for the box. */
  getOverflow(): TextOverflow {
    return this.#style.overflow;
  }

  /** Has a text that is too long for the box wrap, which is the default, shrink until it fits, or end in an ellipsis. */
  setOverflow(overflow: TextOverflow): void {
    this.#set('overflow', checkOverflow(this, overflow));
  }

  /** The most lines that are shown, or 0. */
  getMaxLines(): number {
    return this.#style.maxLines;
  }

  /** As for `CCLabelBMFont`. With 0, a box that has a height allows as many lines as it holds. */
  setMaxLines(lines: number): void {
    this.#set('maxLines', checkMaxLines(this, lines));
  }

  /** How the lines sit across the box. For `'start'` and `'end'` it is the side that they mean for this text. */
  getHorizontalAlignment(): TextAlignment {
    return this.#measured.side;
  }

  /** Sets how the lines sit across the box. */
  setHorizontalAlignment(alignment: LogicalTextAlignment): void {
    this.#set('alignment', checkAlignment(this, alignment));
  }

  /** Where the lines sit in a box that is taller than they are. */
  getVerticalAlignment(): VerticalTextAlignment {
    return this.#style.verticalAlignment;
  }

  /** Sets where the lines sit in a box that is taller than they are. */
  setVerticalAlignment(alignment: VerticalTextAlignment): void {
    this.#set('verticalAlignment', this.#checkVertical(alignment));
  }

  /** Sets the colour of the letters alone, white by default. `setColor` tints the outline and emoji too. */
  setFontFillColor(color: ccColor3B | ccColor4B): void {
    this.#set('fillColor', checkColor(this, 'the fill colour', color));
  }

  /** Draws an outline of `size` points round the letters. */
  enableStroke(color: ccColor3B | ccColor4B, size: number): void {
    checkNotNegative(this, "the outline's size", size);
    this.#set('strokeColor', checkColor(this, "the outline's colour", color));
    this.#set('strokeSize', size);
  }

  /** Takes the outline away. */
  disableStroke(): void {
    this.#set('strokeSize', 0);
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
  protected override attachToStage(stage: Stage): void {
    this.#fonts.attach(stage);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#fonts.detach(stage);
    this.#canvas.free();
    this.#isPainted = false;
    setDrawing(this, this.#canvas.mesh);
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#isPainted = false;
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    this.#fonts.catchUpBeforeDraw();
    if (!canDrawText() || !isShown(this) || (!this.#density.update(bodyOf(this)) && this.#isPainted)) return;
    this.#isPainted = true;
    guard(() => this.#canvas.draw(this.#measured, this.#style, this.#density.value, transformOf(this).height));
    setDrawing(this, this.#canvas.mesh);
  }

  #set<K extends keyof SystemTextStyle>(key: K, value: SystemTextStyle[K]): void {
    if (this.#style[key] === value) return;
    this.#style[key] = value;
    this.#measure();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'text', name: this.getString() };
  }

  #measure(): void {
    this.#measured = measureText(this.#style);
    this.#isPainted = false;
    redraw(this);
    resize(this, this.#measured.width, this.#measured.height);
  }

  #checkFontName(name: string): string {
    if (typeof name === 'string') return name;
    throw badArgument(this, 'the font name', 'a string', name);
  }

  #checkFontSize(size: number): number {
    if (Number.isFinite(size) && size > 0) return size;
    throw badArgument(this, 'the font size', 'a finite number above 0', size);
  }

  #checkVertical(alignment: VerticalTextAlignment): VerticalTextAlignment {
    return checkChoice(this, 'the vertical alignment', alignment, ['top', 'center', 'bottom']);
  }
}
