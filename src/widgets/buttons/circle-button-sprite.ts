import type { CCPoint } from '../../geometry/point.js';
import { CCSprite } from '../../nodes/sprite.js';
import { checkFinite, checkNotNegative } from '../../scene/checks.js';
import { presize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { centre, limitNodeSize, toPicture } from '../parts.js';
import { getTheme } from '../theme.js';
import { baseName } from './base-name.js';
import { fitIcon } from './fit.js';

/** The colours of a `CircleButtonSprite`. */
export const CircleBaseColor = {
  Green: 'green',
  Pink: 'pink',
  Gray: 'gray',
  Blue: 'blue',
  Cyan: 'cyan',
  DarkPurple: 'dark-purple',
  DarkAqua: 'dark-aqua',
} as const;

/** A colour of a `CircleButtonSprite`: `CircleBaseColor.Pink`, or just `'pink'`. */
export type CircleBaseColor = (typeof CircleBaseColor)[keyof typeof CircleBaseColor];

/** The look and size of a `CircleButtonSprite`. */
export interface CircleButtonSpriteOptions {
  /** `'green'` by default. */
  color?: CircleBaseColor;
  /** A picture in place of the coloured circle. */
  background?: string;
  /** The whole button's width. The picture's by default. */
  size?: number;
  /** The size of the top, as a multiple of what fits. */
  scale?: number;
}

/** The share of the base that the top fills. */
const TOP_SHARE = 0.65;

/** The picture of a round button: any node, fitted onto a coloured circle. Put it in a `Button` or a menu item. */
export class CircleButtonSprite extends CCNode {
  /** The circle. */
  readonly background: CCSprite;
  readonly #top: CCNode;
  #topScale: number;
  #topOffset: CCPoint = { x: 0, y: 0 };

  /** `top` is a node or the name of a picture. After it come the options, or just a colour. */
  constructor(top: CCNode | string, options: CircleButtonSpriteOptions | CircleBaseColor = {}) {
    super();
    const { color = 'green', background, size, scale = 1 } = typeof options === 'string' ? { color: options } : options;
    this.background = new CCSprite(background ?? baseName(this, getTheme().circleBase, CircleBaseColor, color));
    this.#topScale = checkNotNegative(this, 'the scale', scale);
    this.#top = toPicture(this, 'the top', top);
    const { width, height } = this.background.getContentSize();
    const factor = checkNotNegative(this, 'the size', size ?? width) / (width || 1);
    presize(this, { width: width * factor, height: height * factor }, 0.5);
    super.addChild(this.background);
    super.addChild(this.#top);
    this.#arrange();
  }

  /** The node on the circle. */
  getTopNode(): CCNode {
    return this.#top;
  }

  /** Moves the top from the middle, for art that looks off centre. */
  setTopOffset(offset: CCPoint): void {
    this.#topOffset = {
      x: checkFinite(this, 'x of the offset', offset?.x),
      y: checkFinite(this, 'y of the offset', offset.y),
    };
    this.#arrange();
  }

  /** Sets the size of the top, as a multiple of what fits. */
  setTopRelativeScale(scale: number): void {
    this.#topScale = checkNotNegative(this, 'the scale', scale);
    this.#arrange();
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child === this.#top) this.#arrange();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    const side = Math.min(width, height) * TOP_SHARE * this.#topScale;
    limitNodeSize(this.background, { width, height }, Infinity);
    fitIcon(this.#top, { width: side, height: side }, Infinity);
    centre(this.background, this);
    centre(this.#top, this);
    this.#top.setPosition(width / 2 + this.#topOffset.x, height / 2 + this.#topOffset.y);
  }
}
