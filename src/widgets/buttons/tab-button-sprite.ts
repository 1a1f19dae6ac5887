import type { CCSize } from '../../geometry/rect.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import type { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import type { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { checkNotNegative } from '../../scene/checks.js';
import { presize, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { type ControlState, showsDisabled, valueForState } from '../../scene/theme/art.js';
import type { TabLook } from '../../scene/theme/looks.js';
import { Caption } from '../caption.js';
import { centre, limitNodeSize } from '../parts.js';
import { Styling, unscaled } from '../styling.js';
import { endingOf } from './base-name.js';

/** The looks of a `TabButtonSprite`. */
export const TabBaseColor = {
  Selected: 'selected',
  Unselected: 'unselected',
  UnselectedDark: 'unselected-dark',
} as const;

/** A look of a `TabButtonSprite`: `TabBaseColor.Selected`, or just `'selected'`. */
export type TabBaseColor = (typeof TabBaseColor)[keyof typeof TabBaseColor];

/** The look and size of a `TabButtonSprite`. */
export interface TabButtonSpriteOptions {
  /** `'unselected'` by default. */
  color?: TabBaseColor;
  /** A nine-slice picture in place of the coloured tab. */
  background?: string;
  /** The theme's `labelFont` by default. */
  font?: string;
  /** The picture's by default. A longer caption shrinks. */
  width?: number;
}

const SIDE_PADDING = 9;
const HEIGHT = 28;
/** The caption's line, as a share of the tab's height. */
const LINE_SHARE = 0.6;

/** The picture of a tab, with a flat foot to stand on a panel. `TabBar` makes a working row of them. */
export class TabButtonSprite extends CCNode {
  /** The tab. */
  readonly background: CCScale9Sprite;
  /** The caption. */
  readonly label: CCLabelBMFont;
  readonly #panel = new ArtPanel();
  readonly #caption: Caption;
  readonly #options: TabButtonSpriteOptions;
  #look: TabLook = {};
  #state: Partial<ControlState>;

  /** After the caption come the options, or just a colour. */
  constructor(caption: string, options: TabButtonSpriteOptions | TabBaseColor = {}) {
    super();
    this.#options = typeof options === 'string' ? { color: options } : { ...options };
    this.#state = { isSelected: this.#options.color === 'selected' };
    const styling = new Styling(this, 'tab');
    this.background = this.#panel;
    this.label = this.#caption = new Caption(caption, this.#options.font ?? styling.font('labelFont'));
    this.#dress(styling);
    presize(this, this.#naturalSize(), 0.5);
    super.addChild(this.background);
    super.addChild(this.label);
    this.#arrange();
  }

  /** The caption. */
  getString(): string {
    return this.label.getString();
  }

  /** Sets the caption, which shrinks to fit. */
  setString(caption: string): void {
    this.label.setString(caption);
  }

  /** Shows the look of a state, but stays as chosen as its colour says. Returns true if it shows by itself that it is disabled. */
  setControlState(state: Partial<ControlState>): boolean {
    this.#state = { ...state, isSelected: this.#state.isSelected };
    this.#arrange();
    return this.#panel.setControlState(this.#state) || showsDisabled(this.#look.textColor, this.#state);
  }

  protected override onThemeChanged(): void {
    const styling = new Styling(this, 'tab');
    const font = this.#options.font ?? styling.font('labelFont');
    this.#dress(styling);
    this.#caption.takeFont(font);
    this.#fit();
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child !== this.label) return;
    if (this.#hugs) this.#fit();
    else this.#arrange();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  get #hugs(): boolean {
    return this.#look.normal !== undefined || this.#look.padding !== undefined;
  }

  #dress(styling: Styling<'tab'>): void {
    const { color = 'unselected', background } = this.#options;
    const usual = () => ({ normal: unscaled(styling.picture('tabBase', endingOf(this, TabBaseColor, color))) });
    this.#panel.setArt(background === undefined ? styling.states(usual) : unscaled(background));
    this.#look = styling.look;
    this.#panel.setTint(styling.look.tint ?? null);
    this.#panel.setControlState(this.#state);
  }

  #naturalSize(): CCSize {
    const art = this.#panel.getArtSize();
    const {
      normal,
      minWidth = 0,
      padding = SIDE_PADDING,
      fontSize,
      height = normal === undefined ? art.height : HEIGHT,
    } = this.#look;
    const scale = this.#caption.scaleFor(fontSize) ?? (height * LINE_SHARE) / (this.label.getContentHeight() || 1);
    const width = Math.max(minWidth, this.#hugs ? this.label.getContentWidth() * scale + 2 * padding : art.width);
    return { width: checkNotNegative(this, 'the width', this.#options.width ?? width), height };
  }

  #fit(): void {
    const { width, height } = this.#naturalSize();
    resize(this, width, height);
    this.#arrange();
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    const { padding = SIDE_PADDING, fontSize, textColor, textOffset } = this.#look;
    const { x, y } = valueForState(textOffset, this.#state) ?? { x: 0, y: 0 };
    const scale = this.#caption.scaleFor(fontSize);
    const room = {
      width: Math.max(0, width - 2 * padding),
      height: scale === undefined ? height * LINE_SHARE : height,
    };
    this.background.setContentSize(width, height);
    limitNodeSize(this.label, room, scale ?? Infinity);
    centre(this.background, this);
    centre(this.label, this);
    this.label.setPosition(width / 2 + x, height / 2 + y);
    this.#caption.takeColor(valueForState(textColor, this.#state));
  }
}
