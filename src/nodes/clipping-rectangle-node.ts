import type { CCSize } from '../geometry/rect.js';
import { CCNode } from '../scene/node.js';
import { MeshView } from './mesh-view.js';
import { fillRect } from './rect-view.js';

/** Shows its children only inside its own content box, and only there do they take input. Clips nest and turn. */
export class CCClippingRectangleNode extends CCNode {
  readonly #mask = new MeshView();

  constructor(size?: CCSize) {
    super();
    this.$view.group();
    this.$view.setContent(this.#mask);
    if (size) this.$presize(size);
    const { width, height } = this.getContentSize();
    fillRect(this.#mask, width, height);
    this.#setClipping(true);
  }

  /** Whether it clips. */
  isClippingEnabled(): boolean {
    return this.$view.clip !== undefined;
  }

  /** Switches clipping off or on. */
  setClippingEnabled(enabled: boolean): void {
    this.#setClipping(enabled);
  }

  /** @internal */
  override $boxChanged(isResized: boolean): void {
    if (isResized) fillRect(this.#mask, this.getContentWidth(), this.getContentHeight());
    super.$boxChanged(isResized);
  }

  #setClipping(enabled: boolean): void {
    const view = this.$view;
    view.outer.mask = enabled ? this.#mask : null;
    this.#mask.visible = enabled;
    view.clip = enabled ? (point) => view.transform.contains(point) : undefined;
    view.touch();
  }
}
