import type { CCRect } from '../geometry/rect.js';
import { checkFinite, checkNotNegative } from '../scene/checks.js';
import { transformOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import { getWindowSize } from '../scene/stage/window.js';
import { CCAction } from './action.js';
import { checkNode } from './checks.js';

/** Where to look along one axis so that a view of this length stays within the bounds, or centres them. */
function within(focus: number, start: number, length: number, view: number): number {
  if (length <= view) return start + length / 2;
  return Math.min(Math.max(focus, start + view / 2), start + length - view / 2);
}

/**
 * A camera. Run it on a layer to keep one of the layer's children in the middle of the window, at the layer's scale.
 * With `bounds`, in the layer's space, the window never shows what lies beyond them. It runs until it is stopped.
 */
export class CCFollow extends CCAction {
  readonly #followed: CCNode;
  readonly #bounds: CCRect | undefined;

  constructor(followed: CCNode, bounds?: CCRect) {
    super();
    this.#followed = checkNode(this, 'what it follows', followed);
    if (!bounds) return;
    const x = checkFinite(this, 'x of the bounds', bounds.x);
    const y = checkFinite(this, 'y of the bounds', bounds.y);
    const width = checkNotNegative(this, 'the width of the bounds', bounds.width);
    const height = checkNotNegative(this, 'the height of the bounds', bounds.height);
    if (width > 0 || height > 0) this.#bounds = { x, y, width, height };
  }

  step(_dt: number): void {
    const { target } = this;
    const { width, height } = getWindowSize();
    const layer = transformOf(target);
    const { scaleX, scaleY } = layer;
    const bounds = this.#bounds;
    let x = this.#followed.getPositionX();
    let y = this.#followed.getPositionY();
    if (bounds) {
      x = within(x, bounds.x, bounds.width, width / Math.abs(scaleX));
      y = within(y, bounds.y, bounds.height, height / Math.abs(scaleY));
    }
    const pivotX = layer.anchorX * layer.width;
    const pivotY = layer.anchorY * layer.height;
    target.setPosition(
      width / 2 - (x - pivotX) * scaleX - (layer.ignoresAnchor ? pivotX : 0),
      height / 2 - (y - pivotY) * scaleY - (layer.ignoresAnchor ? pivotY : 0),
    );
  }

  override clone(): CCFollow {
    return this.$tagged(new CCFollow(this.#followed, this.#bounds));
  }
}
