import { packed } from '../../geometry/color.js';
import type { CCSize } from '../../geometry/rect.js';
import type { CCPoint } from '../../geometry/point.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import type { CCSprite } from '../../nodes/sprite.js';
import { type ControlState, valueForState } from '../../scene/theme/art.js';
import type { CircleButtonLook } from '../../scene/theme/looks.js';
import { checkFinite, checkNotNegative } from '../../scene/checks.js';
import { presize, resize, setShade } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { centre, limitNodeSize, toPicture } from '../parts.js';
import { Styling } from '../styling.js';
import { endingOf } from './base-name.js';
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
  readonly #base = new ArtSprite();
  readonly #top: CCNode;
  readonly #options: CircleButtonSpriteOptions;
  #look: CircleButtonLook = {};
  #state: Partial<ControlState> = {};
  /** The size that its look last gave it. */
  #naturalSize: CCSize;
  #topScale: number;
  #topOffset: CCPoint = { x: 0, y: 0 };

  /** `top` is a node or the name of a picture. After it come the options, or just a colour. */
  constructor(top: CCNode | string, options: CircleButtonSpriteOptions | CircleBaseColor = {}) {
    super();
    this.#options = typeof options === 'string' ? { color: options } : { ...options };
    this.background = this.#base;
    this.#topScale = checkNotNegative(this, 'the scale', this.#options.scale ?? 1);
    this.#top = toPicture(this, 'the top', top);
    presize(this, (this.#naturalSize = this.#dress()), 0.5);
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

  /** Shows the look of a state. A menu item around it calls this. Returns true if it shows by itself that it is disabled. */
  setControlState(state: Partial<ControlState>): boolean {
    const showsDisabled = this.#base.setControlState((this.#state = state));
    if (this.#look.iconColor ?? this.#look.iconOffset) this.#arrange();
    return showsDisabled;
  }

  protected override onThemeChanged(): void {
    const [before, { width, height }] = [this.#naturalSize, (this.#naturalSize = this.#dress())];
    if (width !== before.width || height !== before.height) resize(this, width, height);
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

  /** Returns the size that goes with the look. */
  #dress(): CCSize {
    const { color = 'green', background, size } = this.#options;
    const styling = new Styling(this, 'circleButton', this.#options.color);
    const ending = background === undefined ? endingOf(this, CircleBaseColor, color) : '';
    const look = (this.#look = styling.look);
    this.#base.setArt(background ?? styling.states(() => ({ normal: styling.picture('circleBase', ending) })));
    this.#base.setTint(look.tint ?? null);
    const { width, height } = this.background.getContentSize();
    const wanted = checkNotNegative(this, 'the size', size ?? look.size ?? width);
    return { width: wanted, height: width > 0 ? (height * wanted) / width : wanted };
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    const { size = width, iconSize, iconColor, iconOffset } = this.#look;
    const room = iconSize === undefined ? Math.min(width, height) * TOP_SHARE : (iconSize * width) / (size || 1);
    const side = room * this.#topScale;
    const { x, y } = valueForState(iconOffset, this.#state) ?? { x: 0, y: 0 };
    limitNodeSize(this.background, { width, height }, Infinity);
    fitIcon(this.#top, { width: side, height: side }, Infinity);
    centre(this.background, this);
    centre(this.#top, this);
    this.#top.setPosition(width / 2 + this.#topOffset.x + x, height / 2 + this.#topOffset.y + y);
    setShade(this.#top, packed(valueForState(iconColor, this.#state)));
  }
}
