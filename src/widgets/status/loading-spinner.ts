import type { BlendMode } from '../../nodes/blend.js';
import { CCSprite } from '../../nodes/sprite.js';
import { checkNotNegative } from '../../scene/checks.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/semantics.js';
import type { Stage } from '../../scene/stage.js';
import { centre, limitNodeSize } from '../parts.js';
import { getTheme } from '../theme.js';
import { EachFrame } from './each-frame.js';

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
    this.$presize({ width: side, height: side }, 0.5);
    this.#arrange();
  }

  /** @internal */
  override $attach(stage: Stage): void {
    super.$attach(stage);
    this.#spin();
  }

  /** @internal */
  override $clean(): void {
    super.$clean();
    if (this.isRunning()) this.#spin();
  }

  /** @internal */
  override $boxChanged(isResized: boolean): void {
    if (isResized) this.#arrange();
    super.$boxChanged(isResized);
  }

  /** @internal */
  override $describe(): Semantics {
    return { role: 'progressbar', name: 'Loading' };
  }

  #spin(): void {
    this.$animate(
      new EachFrame((dt) => {
        // Turning while hidden would have every frame drawn for nothing.
        if (this.$view.isShown()) this.sprite.setRotation((this.sprite.getRotation() + 360 * dt) % 360);
      }),
    );
  }

  #arrange(): void {
    limitNodeSize(this.sprite, this.getContentSize(), Infinity);
    centre(this.sprite, this);
  }
}
