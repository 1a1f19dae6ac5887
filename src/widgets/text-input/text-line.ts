import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { CCClippingRectangleNode } from '../../nodes/clipping-rectangle-node.js';
import { CCLayerColor } from '../../nodes/layer-color.js';
import type { TextInputLook } from '../../scene/theme/looks.js';
import { Caption } from '../caption.js';
import { isMirrored } from '../../text/direction.js';
import { type LogicalTextAlignment, SHARES, sideOf, type TextAlignment } from '../../text/style.js';
import { CCNode } from '../../scene/node.js';
import {
  atEnds,
  type Caret,
  caretAt,
  type Cell,
  cellsOf,
  edgeOf,
  hit,
  standFor,
  stepped,
  stretchesOf,
} from './cells.js';
import { hasRightToLeft } from '../../text/bidi.js';
import { charactersOf } from '../../text/characters.js';
import type { Span } from './characters.js';
import type { Snapshot } from './filters.js';

/** The default height of a line: the big font's at 0.6. */
const LINE_HEIGHT = 19.5;
const PLACEHOLDER_SCALE = 0.5 / 0.6;
const CARET_WIDTH = 1.5;
/** Room inside the clip for the caret, and for the outlines of the first and last letters. */
export const MARGIN = 2;
const WHITE = { r: 255, g: 255, b: 255, a: 255 };
const GREY = { r: 150, g: 150, b: 150 };
const HIGHLIGHT = { r: 90, g: 190, b: 255, a: 170 };

/** What a line shows while it is edited. */
export interface Marks {
  readonly selection: Snapshot;
  readonly composed: Span | undefined;
}

/** The inside of a field: its text or placeholder, selection and caret, scrolled so that the caret is in sight. */
export class TextLine extends CCClippingRectangleNode {
  readonly label: Caption;
  readonly placeholder: Caption;
  readonly caret = new CCLayerColor(WHITE, CARET_WIDTH, 0);
  alignment: LogicalTextAlignment = 'center';
  readonly #highlights = new CCNode();
  readonly #underlines = new CCNode();
  readonly #textScale: number | undefined;
  #look: TextInputLook = {};
  #lineHeight = 0;
  #isRightToLeft = false;
  /** Where a tap or an arrow last put the caret, as an index alone does not say that where the direction changes. */
  #placed: Caret | undefined;
  #cells: readonly Cell[] = [];
  #shown = { text: '', isPassword: false };
  /** Where the text starts. */
  #origin = MARGIN;

  constructor(font: string, textScale: number | undefined) {
    super();
    this.label = new Caption('', font);
    this.placeholder = new Caption('', font);
    this.#textScale = textScale;
    this.followFonts();
    const { label, placeholder, caret } = this;
    const parts = { selection: this.#highlights, placeholder, text: label, composition: this.#underlines, caret };
    for (const [id, part] of Object.entries(parts)) {
      part.setID(id);
      this.addChild(part);
    }
  }

  /** The side that the alignment means for this text, or for the UI while there is none. */
  get side(): TextAlignment {
    return sideOf(this.alignment, this.#shown.text === '' ? isMirrored() : this.#isRightToLeft);
  }

  dress(look: TextInputLook, font: string): void {
    this.#look = look;
    for (const label of [this.label, this.placeholder]) label.takeFont(font);
    this.placeholder.takeColor(look.placeholderColor ?? GREY);
    for (const holder of [this.#highlights, this.#underlines]) holder.removeAllChildren();
    this.followFonts();
  }

  /** The caret has the text's colour, unless the look gives it its own. */
  setTextColor(color: ccColor3B | undefined): void {
    this.label.takeColor(color);
    this.caret.setColor(this.#look.caretColor ?? color ?? WHITE);
  }

  /** Measures the font and the text, as is needed again when a web font has arrived. */
  followFonts(): void {
    const { label, placeholder } = this;
    const face = label.$followFonts();
    const { lineHeight } = face;
    const { yOffset, height, ink } = face.shapeAt('H', 0, 1, false);
    // A capital's middle, not the line's, goes on the field's middle.
    const middle = ink ? lineHeight / 2 + face.capitalsDrop : height > 0 ? yOffset + height / 2 : lineHeight / 2;
    for (const each of [label, placeholder]) each.setAnchorPoint(0, 1 - middle / lineHeight);
    label.setScale(this.#textScale ?? label.scaleFor(this.#look.fontSize) ?? Math.min(1, LINE_HEIGHT / lineHeight));
    this.caret.setContentHeight((this.#lineHeight = lineHeight * label.getScale()));
    placeholder.$followFonts();
    this.#measure();
  }

  /** What is under a point of the line's own space. A caret that is put at that index next stands on that side. */
  hit(x: number): { character: number; index: number } {
    const found = hit(this.#cells, x - this.#origin);
    return { character: found.character, index: this.#place(found) };
  }

  /** The index of the caret after it has moved one character to the right, or with a `way` of -1 to the left. */
  step(index: number, way: number): number {
    return this.#place(stepped(this.#cells, this.#caretAt(index), way));
  }

  /** The index one character on in the text, if a `way` of 1 is the text's own direction, or else one back. */
  extend(index: number, way: number): number {
    const cells = this.#cells;
    this.#placed = undefined;
    if (way > 0 !== this.#isRightToLeft) return cells.find(({ end }) => end > index)?.end ?? index;
    return cells.findLast(({ start }) => start < index)?.start ?? index;
  }

  /** The index at the right end of a selection, or with a `way` of -1 at its left end. */
  edgeOf(span: Span, way: number): number {
    return this.#place(edgeOf(this.#cells, span, way));
  }

  /** Where a caret at this index stands, in the line's own space. */
  xOf(index: number): number {
    return this.#origin + this.#caretAt(index).x;
  }

  show(text: string, isPassword: boolean, marks: Marks | undefined): void {
    this.#setText(text, isPassword);
    const { label, placeholder } = this;
    const room = Math.max(0, this.getContentWidth() - 2 * MARGIN);
    const middle = this.getContentHeight() / 2;
    const aligned = (width: number): number => MARGIN + (room - width) * SHARES[this.side];
    placeholder.setVisible(text === '');
    placeholder.limitLabelWidth(room, label.getScale() * (this.#look.fontSize === undefined ? PLACEHOLDER_SCALE : 1));
    placeholder.setPosition(aligned(placeholder.getScaledContentWidth()), middle);

    const width = label.getScaledContentWidth();
    const selection = marks?.selection;
    const caret = selection ? this.#caretAt(selection.isBackward ? selection.start : selection.end).x : 0;
    // The caret of an empty field stands before a centred placeholder, not across it.
    if (text === '' && this.alignment === 'center') {
      const before = isMirrored() ? placeholder.getScaledContentWidth() + CARET_WIDTH / 2 : -CARET_WIDTH / 2;
      this.#origin = placeholder.getPositionX() + before;
    } else if (width <= room) this.#origin = aligned(width);
    else if (!selection) this.#origin = this.#isRightToLeft ? MARGIN + room - width : MARGIN;
    else {
      const inSight = Math.min(Math.max(this.#origin, MARGIN - caret), MARGIN + room - caret);
      this.#origin = Math.min(Math.max(inSight, MARGIN + room - width), MARGIN);
    }
    label.setPosition(this.#origin, middle);

    const bottom = middle - this.#lineHeight / 2;
    this.caret.setPosition(this.#origin + caret - CARET_WIDTH / 2, bottom);
    this.#mark(this.#highlights, selection, this.#look.selectionColor ?? HIGHLIGHT, bottom, this.#lineHeight);
    this.#mark(this.#underlines, marks?.composed, { ...this.caret.getColor(), a: 255 }, bottom - 1, 1);
  }

  #setText(text: string, isPassword: boolean): void {
    if (text === this.#shown.text && isPassword === this.#shown.isPassword) return;
    this.#shown = { text, isPassword };
    this.#measure();
  }

  #caretAt(index: number): Caret {
    return this.#placed?.index === index ? this.#placed : caretAt(this.#cells, index);
  }

  #place(caret: Caret): number {
    const isMixed = hasRightToLeft(this.label.getString());
    this.#placed = isMixed ? atEnds(this.#cells, caret, this.#isRightToLeft) : undefined;
    return (this.#placed ?? caret).index;
  }

  #measure(): void {
    const { label } = this;
    const { text, isPassword } = this.#shown;
    const hidden = isPassword ? charactersOf(text) : undefined;
    label.setString(hidden ? '•'.repeat(hidden.length) : text);
    const layout = label.$layOut();
    const cells = cellsOf(label.getString(), layout, label.getScale());
    this.#placed = undefined;
    this.#isRightToLeft = layout.isRightToLeft;
    this.#cells = hidden ? standFor(cells, hidden) : cells;
  }

  #mark(holder: CCNode, span: Span | undefined, color: ccColor4B, y: number, height: number): void {
    const stretches = span && span.start < span.end ? stretchesOf(this.#cells, span) : [];
    const bars = holder.getChildren();
    for (const spare of bars.slice(stretches.length)) spare.removeFromParent();
    stretches.forEach(({ left, right }, i) => {
      const bar = bars[i] ?? new CCLayerColor(color, 0, 0);
      if (!bars[i]) holder.addChild(bar);
      bar.setPosition(this.#origin + left, y);
      bar.setContentSize(right - left, height);
    });
  }
}
