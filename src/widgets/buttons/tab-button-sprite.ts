import { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { checkNotNegative } from '../../scene/checks.js';
import { presize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { centre, limitNodeSize } from '../parts.js';
import { getTheme } from '../theme.js';
import { baseName } from './base-name.js';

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
/** The caption's line, as a share of the tab's height. */
const LINE_SHARE = 0.6;

/** The picture of a tab, with a flat foot to stand on a panel. `TabBar` makes a working row of them. */
export class TabButtonSprite extends CCNode {
  /** The tab. */
  readonly background: CCScale9Sprite;
  /** The caption. */
  readonly label: CCLabelBMFont;

  /** After the caption come the options, or just a colour. */
  constructor(caption: string, options: TabButtonSpriteOptions | TabBaseColor = {}) {
    super();
    const {
      color = 'unselected',
      background,
      font,
      width,
    } = typeof options === 'string' ? { color: options } : options;
    this.background = new CCScale9Sprite(background ?? baseName(this, getTheme().tabBase, TabBaseColor, color));
    this.label = new CCLabelBMFont(caption, font ?? getTheme().labelFont);
    const size = this.background.getContentSize();
    size.width = checkNotNegative(this, 'the width', width ?? size.width);
    presize(this, size, 0.5);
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

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child === this.label) this.#arrange();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    this.background.setContentSize(width, height);
    limitNodeSize(this.label, { width: Math.max(0, width - 2 * SIDE_PADDING), height: height * LINE_SHARE }, Infinity);
    centre(this.background, this);
    centre(this.label, this);
  }
}
