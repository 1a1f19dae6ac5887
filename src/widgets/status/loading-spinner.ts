import type { BlendMode } from '../../nodes/blend.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import type { CCSprite } from '../../nodes/sprite.js';
import { checkNotNegative } from '../../scene/checks.js';
import { animate, isShown, presize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { centre, limitNodeSize } from '../parts.js';
import { Styling } from '../styling.js';
import { EachFrame } from '../motion.js';

/** The look of a `LoadingSpinner`. */
export interface LoadingSpinnerOptions {
  /** The theme's `spinner` by default. */
  picture?: string;
  /** `'add'`, which glows, unless the theme has a ring of its own. On a light background use `'normal'` and a dark colour. */
  blendMode?: BlendMode;
}

/** A ring that turns once a second, also while the director is paused. Anchored at its centre. */
export class LoadingSpinner extends CCNode {
  /** The ring. */
  readonly sprite: CCSprite;
  readonly #ring = new ArtSprite();
  readonly #options: LoadingSpinnerOptions;

  /** `size` is the side of its square. */
  constructor(size = 40, options: LoadingSpinnerOptions = {}) {
    super();
    const side = checkNotNegative(this, 'the size', size);
    this.sprite = this.#ring;
    this.#options = { ...options };
    this.#dress();
    super.setID('loading-spinner');
    super.addChild(this.sprite);
    presize(this, { width: side, height: side }, 0.5);
    this.#arrange();
  }

  protected override onThemeChanged(): void {
    this.#dress();
    this.#arrange();
  }

  /** @internal */
  protected override attachToStage(): void {
    this.#spin();
  }

  /** @internal */
  protected override stopOwnWork(): void {
    if (this.isRunning()) this.#spin();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'progressbar', name: 'Loading' };
  }

  /** Turning while hidden would have every frame drawn for nothing. */
  #spin(): void {
    const turn = (dt: number): boolean => {
      if (isShown(this)) this.sprite.setRotation((this.sprite.getRotation() + 360 * dt) % 360);
      return isShown(this);
    };
    animate(this, new EachFrame(turn));
  }

  #dress(): void {
    const styling = new Styling(this, 'loading');
    const { picture, blendMode } = this.#options;
    this.#ring.setArt(picture ?? styling.art('ring', () => styling.picture('spinner')));
    this.#ring.setBlendMode(blendMode ?? (picture === undefined && styling.look.ring !== undefined ? 'normal' : 'add'));
  }

  #arrange(): void {
    limitNodeSize(this.sprite, this.getContentSize(), Infinity);
    centre(this.sprite, this);
  }
}
