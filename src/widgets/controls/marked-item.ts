import { bounceOut } from '../../actions/curves.js';
import type { CCSize } from '../../geometry/rect.js';
import { CCSprite } from '../../nodes/sprite.js';
import type { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { checkNotNegative } from '../../scene/checks.js';
import { presize, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import { fromStart, isMirrored } from '../../text/direction.js';
import { CCMenuItem } from '../menu/menu-item.js';
import { endPulse, pulseTo } from '../menu/pulse.js';
import { centre } from '../parts.js';
import { SpareLabel } from '../spare-label.js';
import { getTheme } from '../theme.js';

/** The look of a check box or a radio button. */
export interface MarkOptions {
  /** The picture while it is on. The theme's by default. */
  on?: string;
  /** The picture while it is off. The theme's by default. */
  off?: string;
  /** The label's font. The theme's `labelFont` by default. */
  font?: string;
  /** The label's scale. By default a line is 16 points high. */
  labelScale?: number;
  /** The greatest width of mark and label together. A longer label shrinks. */
  maxWidth?: number;
}

const LABEL_GAP = 5;
const LINE_HEIGHT = 16;
const SWELL = 1.2;

/** A mark that is on or off, with a label after it. All of it takes taps, and the mark alone bounces. */
export class MarkedItem extends CCMenuItem {
  /** The text beside the mark. */
  readonly label: CCLabelBMFont;
  readonly #mark = new CCNode();
  readonly #on: CCSprite;
  readonly #off: CCSprite;
  readonly #spare: SpareLabel;
  readonly #labelScale: number | undefined;
  readonly #maxWidth: number;

  constructor(text: string, on: string, off: string, { font, labelScale, maxWidth }: MarkOptions) {
    super();
    this.#spare = new SpareLabel(text, font ?? getTheme().labelFont, text !== '' || font !== undefined);
    this.label = this.#spare.label;
    this.#labelScale = labelScale === undefined ? undefined : checkNotNegative(this, 'labelScale', labelScale);
    this.#maxWidth = maxWidth === undefined ? Infinity : checkNotNegative(this, 'maxWidth', maxWidth);
    const both = [(this.#on = new CCSprite(on)), (this.#off = new CCSprite(off))];
    this.#mark.setAnchorPoint(0.5, 0.5);
    this.#mark.setContentSize(
      Math.max(...both.map((sprite) => sprite.getContentWidth())),
      Math.max(...both.map((sprite) => sprite.getContentHeight())),
    );
    for (const sprite of both) {
      this.#mark.addChild(sprite);
      centre(sprite, this.#mark);
    }
    this.label.setAnchorPoint(0, 0.5);
    super.addChild(this.#mark);
    super.addChild(this.label);
    this.setMarkedOn(false);
    presize(this, this.#fitLabel(), 0.5);
    this.#arrange();
  }

  /** The label's text. */
  getString(): string {
    return this.label.getString();
  }

  /** Sets the label's text. The size follows. */
  setString(text: string): void {
    if (text !== '') this.#spare.need();
    this.label.setString(text);
  }

  override selected(): void {
    super.selected();
    pulseTo(this.#mark, SWELL, 0.3, bounceOut);
  }

  override unselected(): void {
    super.unselected();
    pulseTo(this.#mark, 1, 0.4, bounceOut);
  }

  /** @internal */
  override get worksOutsideMenu(): boolean {
    return true;
  }

  /** @internal */
  protected get isMarkedOn(): boolean {
    return this.#on.isVisible();
  }

  /** @internal */
  setMarkedOn(isOn: boolean): void {
    this.#on.setVisible(isOn);
    this.#off.setVisible(!isOn);
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child !== this.label) return;
    const { width, height } = this.#fitLabel();
    resize(this, width, height);
    this.#arrange();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  /** @internal */
  protected override followDirection(): void {
    this.#arrange();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    endPulse(this.#mark);
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    endPulse(this.#mark);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { ...super.describeSemantics(), role: 'radio', states: { checked: this.isMarkedOn } };
  }

  /** Scales the label, and returns the size of the whole. */
  #fitLabel(): CCSize {
    const { label } = this;
    const { width, height } = this.#mark.getContentSize();
    const room = Math.max(0, this.#maxWidth - width - LABEL_GAP);
    label.setScale(
      Math.min(this.#labelScale ?? LINE_HEIGHT / label.$lineHeight, room / (label.getContentWidth() || 1)),
    );
    const beside = label.getString() === '' ? 0 : LABEL_GAP + label.getScaledContentWidth();
    return { width: width + beside, height: Math.max(height, label.getScaledContentHeight()) };
  }

  #arrange(): void {
    const width = this.#mark.getContentWidth();
    const middle = this.getContentHeight() / 2;
    this.#mark.setPosition(fromStart(width / 2, this.getContentWidth()), middle);
    const left =
      fromStart(width + LABEL_GAP, this.getContentWidth()) - (isMirrored() ? this.label.getScaledContentWidth() : 0);
    this.label.setPosition(left, middle + this.label.getScaledContentHeight() * 0.04);
  }
}
