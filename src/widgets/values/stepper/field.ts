import { WHITE } from '../../../geometry/color.js';
import { ArtPanel } from '../../../nodes/art/art-panel.js';
import { setShade } from '../../../scene/kit.js';
import { CCNode } from '../../../scene/node.js';
import { type ControlState, showsDisabled, valueForState } from '../../../scene/theme/art.js';
import type { StepperLook } from '../../../scene/theme/value-looks.js';
import { Caption } from '../../caption.js';
import { darkened, SPARE_FONT, type Styling } from '../../styling.js';

const [PADDING, LINE_HEIGHT, MIN_WIDTH] = [8, 17, 36];
/** The theme's plain panel is drawn at this scale, as in a text field. */
const PANEL_SCALE = 0.5;
const DISABLED_SHADE = 0x8c8c8c;

/** The part of a stepper that shows its value. */
export class StepperField extends CCNode {
  readonly #panel = new ArtPanel();
  readonly #label = new Caption('', SPARE_FONT);
  readonly #onFontChanged: () => void;
  #look: StepperLook = {};
  /** Set while the label changes its size because of what is written to it. */
  #isWriting = false;

  constructor(onFontChanged: () => void) {
    super();
    this.#onFontChanged = onFontChanged;
    this.setAnchorPoint(0.5, 0.5);
    this.#panel.setID('background');
    this.#panel.setAnchorPoint(0, 0);
    this.#label.setID('value');
    this.addChild(this.#panel);
    this.addChild(this.#label);
  }

  get text(): string {
    return this.#label.getString();
  }

  dress(styling: Styling<'stepper'>, font = styling.font('labelFont')): void {
    const { look } = styling;
    this.#panel.setArt(styling.states(() => ({ normal: darkened(styling.picture('plainBackground'), 90) })));
    this.#panel.setTint(look.tint ?? null);
    this.#panel.setScale(look.normal === undefined ? PANEL_SCALE : 1);
    this.#look = { textColor: styling.plainTextColor, ...look };
    this.#write(() => this.#label.takeFont(font));
    this.fitPartsToSize();
  }

  showText(text: string): void {
    this.#write(() => this.#label.setString(text));
    this.#fitLabel();
  }

  showState(state: Partial<ControlState>): void {
    const { textColor } = this.#look;
    const hasOwnLook = this.#panel.setControlState(state) || showsDisabled(textColor, state);
    this.#label.takeColor(valueForState(textColor, state));
    setShade(this, state.isDisabled && !hasOwnLook ? DISABLED_SHADE : WHITE);
  }

  /** The width that it needs to show any of these texts. */
  widthFor(texts: readonly string[]): number {
    const [label, shown] = [this.#label, this.text];
    let widest = 0;
    this.#write(() => {
      for (const text of texts) {
        label.setString(text);
        widest = Math.max(widest, label.getContentWidth());
      }
      label.setString(shown);
    });
    return Math.max(MIN_WIDTH, Math.ceil(widest * this.#textScale) + 2 * (this.#look.padding ?? PADDING));
  }

  protected override onPartResized(child: CCNode): void {
    if (child === this.#label && !this.#isWriting) this.#onFontChanged();
  }

  protected override fitPartsToSize(): void {
    const scale = this.#panel.getScale();
    this.#panel.setContentSize(this.getContentWidth() / scale, this.getContentHeight() / scale);
    this.#fitLabel();
  }

  get #textScale(): number {
    return this.#label.scaleFor(this.#look.fontSize) ?? LINE_HEIGHT / this.#label.typeface.lineHeight;
  }

  #write(change: () => void): void {
    this.#isWriting = true;
    try {
      change();
    } finally {
      this.#isWriting = false;
    }
  }

  /** A text that is wider than those which were measured takes half of the padding before it shrinks. */
  #fitLabel(): void {
    const { width, height } = this.getContentSize();
    const label = this.#label;
    label.limitLabelWidth(Math.max(0, width - (this.#look.padding ?? PADDING)), this.#textScale);
    label.setPosition(width / 2, height / 2 + label.getScaledContentHeight() * 0.04);
  }
}
