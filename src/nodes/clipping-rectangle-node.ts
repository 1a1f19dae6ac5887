import type { CCSize } from '../geometry/rect.js';
import { Twin } from '../render/pixi/twin.js';
import { Rectangle } from '../render/rectangle.js';
import { bodyOf, presize, setDrawing } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';

/** Shows its children only inside its own content box, and only there do they take input. Clips nest and turn. */
export class CCClippingRectangleNode extends CCNode {
  constructor(size?: CCSize) {
    super();
    if (size) presize(this, size);
    setDrawing(this, new Rectangle());
    this.#setClipping(true);
  }

  /** Whether it clips. */
  isClippingEnabled(): boolean {
    return bodyOf(this).clip !== undefined;
  }

  /** Switches clipping off or on. */
  setClippingEnabled(enabled: boolean): void {
    this.#setClipping(enabled);
  }

  /** The rectangle that it draws is its mask. */
  #setClipping(enabled: boolean): void {
    const body = bodyOf(this);
    const twin = Twin.of(body);
    twin.group().mask = enabled ? twin.content! : null;
    twin.content!.visible = enabled;
    body.clip = enabled ? (point) => body.transform.contains(point) : undefined;
    body.touch();
  }
}
