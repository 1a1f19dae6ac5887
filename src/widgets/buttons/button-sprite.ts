import type { CCSize } from '../../geometry/rect.js';
import { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { presize, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { centre, toPicture } from '../parts.js';
import { buttonTheme } from '../button-theme.js';
import { fitIcon } from './fit.js';

/** The look and size of a `ButtonSprite`. */
export interface ButtonSpriteOptions {
  /** The caption's font. The theme's `buttonFont` by default. */
  font?: string;
  /** A nine-slice picture. The theme's `buttonBackground` by default. */
  background?: string;
  /** The scale of the caption or icon, before it is shrunk to fit. */
  scale?: number;
  /** The whole button's width. A longer caption shrinks. By default the width follows the caption. */
  width?: number;
  /** The least width, when it follows the caption. */
  minWidth?: number;
  /** The greatest width, when it follows the caption. A longer caption shrinks. */
  maxWidth?: number;
  /** The whole button's height. By default it follows the caption. */
  height?: number;
}

/** Around a caption, and around an icon. */
const TEXT_PADDING: CCSize = { width: 20, height: 4 };
const ICON_PADDING: CCSize = { width: 16, height: 12 };
const LEAST_ICON_SIDE = 40;
const LEAST_HEIGHT = 24;

/** The picture of a button: a caption or an icon on a panel that fits it. Put it in a menu item, or use `Button`. */
export class ButtonSprite extends CCNode {
  /** The panel. */
  readonly background: CCScale9Sprite;
  /** The caption, or null if the button shows an icon. */
  readonly label: CCLabelBMFont | null;
  readonly #face: CCNode;
  readonly #options: ButtonSpriteOptions;

  /** After the caption or icon come the options; or, as in Geometry Dash, a scale, or a font, background and scale. */
  constructor(
    face: string | CCNode,
    options: ButtonSpriteOptions | string | number = {},
    background?: string,
    scale?: number,
  ) {
    super();
    // Geometry Dash's long forms put the width here, which would be taken for a huge scale.
    if (typeof options === 'number' && background !== undefined) {
      throw badArgument(
        this,
        'what follows the caption or icon',
        'options, such as { width, font, background }',
        options,
      );
    }
    this.#options =
      typeof options === 'object'
        ? { ...options }
        : typeof options === 'string'
          ? { font: options, background, scale }
          : { scale: options };
    for (const key of ['scale', 'width', 'minWidth', 'maxWidth', 'height'] as const) {
      checkNotNegative(this, key, this.#options[key] ?? 0);
    }
    this.background = new CCScale9Sprite(this.#options.background ?? buttonTheme.buttonBackground);
    this.label =
      typeof face === 'string' ? new CCLabelBMFont(face, this.#options.font ?? buttonTheme.buttonFont) : null;
    this.#face = this.label ?? toPicture(this, 'the caption or icon', face);
    this.#options.scale ??= Math.abs(this.#face.getScale());
    super.addChild(this.background);
    super.addChild(this.#face);
    presize(this, this.#naturalSize(), 0.5);
    this.#arrange();
  }

  /** The caption, or '' if the button shows an icon. */
  getString(): string {
    return this.label?.getString() ?? '';
  }

  /** Sets the caption. The button's size follows, and so does that of a menu item around it. */
  setString(caption: string): void {
    this.label?.setString(caption);
  }

  /** Changes the panel's picture. */
  updateBGImage(background: string): void {
    this.background.setSpriteFrame(background);
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child === this.#face) this.#fit();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  get #padding(): CCSize {
    return this.label ? TEXT_PADDING : ICON_PADDING;
  }

  #naturalSize(): CCSize {
    const { scale = 1, width, minWidth = 0, maxWidth = Infinity, height } = this.#options;
    const least = this.label ? LEAST_HEIGHT : LEAST_ICON_SIDE;
    const faceHeight = Math.max(this.label?.$lineHeight ?? 0, this.#face.getContentHeight());
    // A set height may shrink the caption, and then the width follows that.
    const fitted = height ? Math.min(scale, Math.max(0, height - this.#padding.height) / (faceHeight || 1)) : scale;
    const natural = Math.max(least, minWidth, this.#face.getContentWidth() * fitted + this.#padding.width);
    const tall = faceHeight * scale + this.#padding.height;
    return { width: width || Math.min(natural, maxWidth), height: height || Math.max(least, tall) };
  }

  #fit(): void {
    const { width, height } = this.#naturalSize();
    resize(this, width, height);
    this.#arrange();
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    const face = this.#face;
    const room = {
      width: Math.max(0, width - this.#padding.width),
      height: Math.max(0, height - this.#padding.height),
    };
    this.background.setContentSize(width, height);
    centre(this.background, this);
    fitIcon(face, room, this.#options.scale!);
    centre(face, this);
    if (this.label) face.setPositionY(height / 2 + this.label.$face.capitalsDrop * face.getScale());
  }
}
