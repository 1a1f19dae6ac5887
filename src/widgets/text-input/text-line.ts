import type { ccColor4B } from '../../geometry/color.js';
import { CCClippingRectangleNode } from '../../nodes/clipping-rectangle-node.js';
import { CCLayerColor } from '../../nodes/layer-color.js';
import { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import type { TextAlignment } from '../../text/style.js';
import { CCNode } from '../../scene/node.js';
import { caretX, type Cell, cellsOf, hit, standFor, stretchesOf } from './cells.js';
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
const HIGHLIGHT = { r: 90, g: 190, b: 255, a: 170 };

/** What a line shows while it is edited. */
export interface Marks {
  readonly selection: Snapshot;
  readonly composed: Span | undefined;
}

/** The inside of a field: its text or placeholder, selection and caret, scrolled so that the caret is in sight. */
export class TextLine extends CCClippingRectangleNode {
  readonly label: CCLabelBMFont;
  readonly placeholder: CCLabelBMFont;
  readonly caret = new CCLayerColor(WHITE, CARET_WIDTH, 0);
  alignment: TextAlignment = 'center';
  readonly #highlights = new CCNode();
  readonly #underlines = new CCNode();
  readonly #lineHeight: number;
  #cells: readonly Cell[] = [];
  #shown = { text: '', isPassword: false };
  /** Where the text starts. */
  #origin = MARGIN;

  constructor(font: string, textScale: number | undefined) {
    super();
    this.label = new CCLabelBMFont('H', font);
    this.placeholder = new CCLabelBMFont('', font);
    const { lineHeight, shapes } = this.label.$layOut();
    const { yOffset, height } = shapes[0]!;
    // A capital's middle, not the line's, goes on the field's middle.
    const anchorY = height > 0 ? 1 - (yOffset + height / 2) / lineHeight : 0.5;
    this.label.setString('');
    this.label.setScale(textScale ?? Math.min(1, LINE_HEIGHT / lineHeight));
    this.#lineHeight = lineHeight * this.label.getScale();
    this.label.setAnchorPoint(0, anchorY);
    this.placeholder.setAnchorPoint(0, anchorY);
    this.placeholder.setColor(150, 150, 150);
    this.caret.setContentHeight(this.#lineHeight);
    const { label, placeholder, caret } = this;
    const parts = { selection: this.#highlights, placeholder, text: label, composition: this.#underlines, caret };
    for (const [id, part] of Object.entries(parts)) {
      part.setID(id);
      this.addChild(part);
    }
  }

  /** What is under a point of the line's own space. */
  hit(x: number): { character: number; index: number } {
    return hit(this.#cells, x - this.#origin);
  }

  /** Where a caret at this index stands, in the line's own space. */
  xOf(index: number): number {
    return this.#origin + caretX(this.#cells, index);
  }

  show(text: string, isPassword: boolean, marks: Marks | undefined): void {
    this.#setText(text, isPassword);
    const { label, placeholder } = this;
    const room = Math.max(0, this.getContentWidth() - 2 * MARGIN);
    const middle = this.getContentHeight() / 2;
    const aligned = (width: number): number =>
      MARGIN + (room - width) * { left: 0, center: 0.5, right: 1 }[this.alignment];
    placeholder.setVisible(text === '');
    placeholder.limitLabelWidth(room, label.getScale() * PLACEHOLDER_SCALE);
    placeholder.setPosition(aligned(placeholder.getScaledContentWidth()), middle);

    const width = label.getScaledContentWidth();
    const selection = marks?.selection;
    const caret = selection ? caretX(this.#cells, selection.isBackward ? selection.start : selection.end) : 0;
    // The caret of an empty field stands before a centred placeholder, not across it.
    if (text === '' && this.alignment === 'center') this.#origin = placeholder.getPositionX() - CARET_WIDTH / 2;
    else if (width <= room) this.#origin = aligned(width);
    else if (!selection) this.#origin = MARGIN;
    else {
      const inSight = Math.min(Math.max(this.#origin, MARGIN - caret), MARGIN + room - caret);
      this.#origin = Math.min(Math.max(inSight, MARGIN + room - width), MARGIN);
    }
    label.setPosition(this.#origin, middle);

    const bottom = middle - this.#lineHeight / 2;
    this.caret.setPosition(this.#origin + caret - CARET_WIDTH / 2, bottom);
    this.#mark(this.#highlights, selection, HIGHLIGHT, bottom, this.#lineHeight);
    this.#mark(this.#underlines, marks?.composed, WHITE, bottom - 1, 1);
  }

  #setText(text: string, isPassword: boolean): void {
    if (text === this.#shown.text && isPassword === this.#shown.isPassword) return;
    this.#shown = { text, isPassword };
    const { label } = this;
    const hidden = isPassword ? charactersOf(text) : undefined;
    label.setString(hidden ? '•'.repeat(hidden.length) : text);
    const cells = cellsOf(label.getString(), label.$layOut(), label.getScale());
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
