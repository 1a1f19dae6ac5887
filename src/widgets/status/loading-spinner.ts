import type { BlendMode } from '../../nodes/blend.js';
import { CCSprite } from '../../nodes/sprite.js';
import { checkNotNegative } from '../../scene/checks.js';
import { animate, isShown, presize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { centre, limitNodeSize } from '../parts.js';
import { getTheme } from '../theme.js';
import { EachFrame } from '../motion.js';

/** The look of a `LoadingSpinner`. */
export interface LoadingSpinnerOptions {
  /** The theme's `spinner` by default. */
  picture?: string;
  /** `'add'` by default, which glows. On a light background use `'normal'` and a dark colour. */
  blendMode?: BlendMode;
}

/** A ring that turns once a second, also while the director is paused. Anchored at its centre. */
export class LoadingSpinner extends CCNode {
  /** The ring. */
  readonly sprite: CCSprite;

  /** `size` is the side of its square. */
  constructor(size = 40, { picture = getTheme().spinner, blendMode = 'add' }: LoadingSpinnerOptions = {}) {
    super();
    const side = checkNotNegative(this, 'the size', size);
    this.sprite = new CCSprite(picture);
    this.sprite.setBlendMode(blendMode);
    super.setID('loading-spinner');
    super.addChild(this.sprite);
    presize(this, { width: side, height: side }, 0.5);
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

  #arrange(): void {
    limitNodeSize(this.sprite, this.getContentSize(), Infinity);
    centre(this.sprite, this);
  }
}
