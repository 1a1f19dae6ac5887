import type { CCSize } from '../../geometry/rect.js';
import type { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { checkNotNegative } from '../../scene/checks.js';
import { presize, resize } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';
import { type ControlState, valueForState } from '../../scene/theme/art.js';
import type { MarkLook } from '../../scene/theme/looks.js';
import { fromStart, isMirrored } from '../../text/direction.js';
import { Caption } from '../caption.js';
import type { ControlDescription } from '../control/description.js';
import { CCMenuItem } from '../menu/menu-item.js';
import { endPulse, heldScale, pulseForPress } from '../menu/pulse.js';
import { SPARE_FONT, Styling } from '../styling.js';
import type { Mark } from './mark.js';

/** The label of a check box, a radio button or a switch. */
export interface MarkLabelOptions {
  /** The label's font. The theme's `labelFont` by default. */
  font?: string;
  /** The label's scale. By default a line is 16 points high. */
  labelScale?: number;
  /** The greatest width of mark and label together. A longer label shrinks. */
  maxWidth?: number;
}

/** The look of a check box or a radio button. */
export interface MarkOptions extends MarkLabelOptions {
  /** The picture while it is on. The theme's by default. */
  on?: string;
  /** The picture while it is off. The theme's by default. */
  off?: string;
}

const LABEL_GAP = 5;
const LINE_HEIGHT = 16;

/** A mark that is on or off, with a label after it. All of it takes taps, and the mark alone bounces. */
export class MarkedItem extends CCMenuItem {
  /** The text beside the mark. */
  readonly label: CCLabelBMFont;
  readonly #mark: Mark;
  readonly #caption: Caption;
  readonly #options: MarkLabelOptions;
  #look: MarkLook = {};

  /** @internal */
  constructor(text: string, mark: Mark, options: MarkLabelOptions, isOn = false) {
    super();
    this.#mark = mark;
    this.#options = { ...options };
    for (const key of ['labelScale', 'maxWidth'] as const) checkNotNegative(this, key, options[key] ?? 0);
    this.label = this.#caption = new Caption(text, this.#fontFor(text));
    mark.node.setAnchorPoint(0.5, 0.5);
    this.label.setAnchorPoint(0, 0.5);
    super.addChild(mark.node);
    super.addChild(this.label);
    mark.show(Boolean(isOn));
    this.#dress();
    this.#caption.takeColor(valueForState(this.#look.textColor, { isSelected: isOn }));
    presize(this, this.#fitLabel(), 0.5);
    this.#arrange();
  }

  /** The label's text. */
  getString(): string {
    return this.label.getString();
  }

  /** Sets the label's text. The size follows. */
  setString(text: string): void {
    if (this.label.getFntFile() === SPARE_FONT) this.#caption.takeFont(this.#fontFor(text));
    this.label.setString(text);
  }

  override selected(): void {
    super.selected();
    pulseForPress(this.#mark.node, this.#look, true, heldScale(this.#look, this.#mark.swell));
  }

  override unselected(): void {
    super.unselected();
    pulseForPress(this.#mark.node, this.#look, false, 1);
  }

  protected override describeControl(): ControlDescription {
    return { role: this.#mark.role, isSelected: this.isMarkedOn };
  }

  protected override showControlState(state: ControlState): void {
    super.showControlState(this.#mark.showState(state));
    this.#caption.takeColor(valueForState(this.#look.textColor, state));
  }

  protected override onThemeChanged(): void {
    const font = this.#fontFor(this.getString());
    this.#dress();
    this.#caption.takeFont(font);
    this.onPartResized(this.label);
    super.onThemeChanged();
  }

  /** @internal */
  protected override get pressLook(): MarkLook {
    const { sound = super.pressLook.sound } = this.#look;
    return { sound };
  }

  /** @internal */
  override get worksOutsideMenu(): boolean {
    return true;
  }

  /** @internal */
  protected get isMarkedOn(): boolean {
    return this.#mark.isOn;
  }

  /** @internal */
  setMarkedOn(isOn: boolean, isByPlayer = false): void {
    this.#mark.show(Boolean(isOn), isByPlayer);
    this.refreshControl();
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
    this.#mark.rest?.();
    this.#arrange();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    this.#rest();
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    this.#rest();
  }

  #rest(): void {
    endPulse(this.#mark.node);
    this.#mark.rest?.();
  }

  /** With no text it needs no font. */
  #fontFor(text: string): string {
    const styling = new Styling(this, this.#mark.group);
    return this.#options.font ?? (text === '' ? styling.spareFont('labelFont') : styling.font('labelFont'));
  }

  #dress(): void {
    const styling = new Styling(this, this.#mark.group);
    this.#mark.dress(this);
    this.#look = { textColor: styling.plainTextColor, ...styling.look };
  }

  /** Scales the label, and returns the size of the whole. */
  #fitLabel(): CCSize {
    const label = this.#caption;
    const { gap = LABEL_GAP, fontSize } = this.#look;
    const { maxWidth = Infinity, labelScale = label.scaleFor(fontSize) } = this.#options;
    const { width, height } = this.#mark.node.getContentSize();
    const room = Math.max(0, maxWidth - width - gap);
    label.setScale(
      Math.min(labelScale ?? LINE_HEIGHT / label.typeface.lineHeight, room / (label.getContentWidth() || 1)),
    );
    const beside = label.getString() === '' ? 0 : gap + label.getScaledContentWidth();
    return { width: width + beside, height: Math.max(height, label.getScaledContentHeight()) };
  }

  #arrange(): void {
    const width = this.#mark.node.getContentWidth();
    const middle = this.getContentHeight() / 2;
    this.#mark.node.setPosition(fromStart(width / 2, this.getContentWidth()), middle);
    const left =
      fromStart(width + (this.#look.gap ?? LABEL_GAP), this.getContentWidth()) -
      (isMirrored() ? this.label.getScaledContentWidth() : 0);
    this.label.setPosition(left, middle + this.label.getScaledContentHeight() * 0.04);
  }
}
