import { packed } from '../../geometry/color.js';
import { checkText } from '../../nodes/text/checks.js';
import { checkNotNegative } from '../../scene/checks.js';
import { resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { type LogicalTextAlignment, SHARES, type TextAlignment, type TextOverflow } from '../../text/style.js';
import { Caption } from '../caption.js';
import { Styling } from '../styling.js';
import type { TextLook } from '../../scene/theme/looks.js';
import { escapeTags, parseColorTags } from './color-tags.js';

/** Options of a `TextArea`. */
export interface TextAreaOptions {
  /** The theme's `bodyFont` by default. */
  font?: string;
  /** The size of the letters, as a multiple of the theme's `fontSize`, or else of the font's. */
  scale?: number;
  /** The area's width, at which lines wrap. Without one it is as wide as its longest line. */
  width?: number;
  /** By default, the side at which the text's language starts its lines. */
  alignment?: LogicalTextAlignment;
  /** What happens to a text that is too long for the width. `'wrap'` by default. */
  overflow?: TextOverflow;
  /** The most lines, as for a label. */
  maxLines?: number;
  /** Points from one line to the next. The scaled font's by default. */
  lineHeight?: number;
  /** With true, tags are not read and show as text. Use it for what players write. */
  plain?: boolean;
}

/** Wrapped text with colour tags, such as `Press <cg>Play</c>`. Its height follows the text. Anchored at its centre. */
export class TextArea extends CCNode {
  readonly #label: Caption;
  readonly #options: TextAreaOptions;
  #look: TextLook;
  #text = '';
  #width: number;
  #isBuilt = false;

  /** After the text come the options; or, as in Geometry Dash, a font, a scale and a width. */
  constructor(text: string, options: TextAreaOptions | string = {}, scale?: number, width?: number) {
    super();
    const given = typeof options === 'string' ? { font: options, scale, width } : options;
    this.#options = { ...given };
    checkNotNegative(this, 'the scale', given.scale ?? 1);
    checkNotNegative(this, 'the line height', given.lineHeight || 0);
    this.#width = checkNotNegative(this, 'the width', given.width ?? 0);
    const styling = new Styling(this, 'text');
    this.#look = styling.look;
    this.#label = new Caption('', given.font ?? styling.font('bodyFont'));
    this.#label.setWidth(this.#width);
    this.#label.setAlignment(given.alignment ?? 'start');
    this.#scaleLabel();
    this.#label.setOverflow(given.overflow ?? 'wrap');
    this.#label.setMaxLines(given.maxLines ?? 0);
    super.setAnchorPoint(0.5, 0.5);
    this.addChild(this.#label);
    this.#setString(text, true);
    this.#isBuilt = true;
  }

  /** The text as it was given, with its tags. */
  getString(): string {
    return this.#text;
  }

  /** The text as it is shown, without tags. */
  getPlainString(): string {
    return this.#label.getString();
  }

  /** Sets the text. The height follows. */
  setString(text: string): void {
    this.#setString(text);
  }

  /** The width at which lines wrap, or 0. */
  getWidth(): number {
    return this.#width;
  }

  /** Sets the area's width, at which lines wrap. 0 is for no wrapping. */
  setWidth(width: number): void {
    this.#width = checkNotNegative(this, 'the width', width);
    this.#label.setWidth(width);
    this.#fit();
  }

  /** How the lines sit in the area. */
  getAlignment(): TextAlignment {
    return this.#label.getAlignment();
  }

  /** Sets how the lines sit in the area. */
  setAlignment(alignment: LogicalTextAlignment): void {
    this.#label.setAlignment(alignment);
    this.#fit();
  }

  protected override onThemeChanged(): void {
    const styling = new Styling(this, 'text');
    this.takeLook(styling.look, this.#options.font ?? styling.font('bodyFont'));
  }

  /** @internal */
  takeLook(look: TextLook, font: string): void {
    this.#look = look;
    this.#label.takeFont(font);
    this.#scaleLabel();
    this.#setString(this.#text);
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (this.#isBuilt && child === this.#label) this.#fit();
  }

  #scaleLabel(): void {
    const { lineHeight, scale: own = 1 } = this.#options;
    const scale = own * (this.#label.scaleFor(this.#look.fontSize) ?? 1);
    this.#label.setScale(scale);
    this.#label.$setStyle({ breaks: 'long-words', lineHeight: lineHeight && lineHeight / (scale || 1) });
  }

  #setString(text: string, isNew = false): void {
    this.#text = checkText(this, text);
    const parsed = parseColorTags(
      this.#options.plain ? escapeTags(this.#text) : this.#text,
      packed(this.#look.textColor),
      this.#look.tagColors,
    );
    this.#label.$setText(parsed.text, parsed.runs);
    this.#fit(isNew);
  }

  #fit(isNew = false): void {
    const label = this.#label;
    const share = SHARES[label.getAlignment()];
    const width = this.#width || label.getScaledContentWidth();
    label.setAnchorPoint(share, 0);
    label.setPosition(width * share, 0);
    resize(this, width, label.getScaledContentHeight(), isNew);
  }
}
