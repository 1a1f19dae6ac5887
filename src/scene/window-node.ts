import type { CCSize } from '../geometry/rect.js';
import { presize, resize } from './kit.js';
import { CCNode } from './node.js';
import { getWindowSize } from './stage/window.js';

/** The base of scenes and layers: a node that is as large as the window, also after a resize, until it is given a size. */
export abstract class WindowNode extends CCNode {
  #followsWindow = true;

  constructor() {
    super();
    super.ignoreAnchorPointForPosition(true);
    presize(this, getWindowSize(), 0.5);
  }

  override setContentSize(size: CCSize): void;
  override setContentSize(width: number, height: number): void;
  override setContentSize(first: CCSize | number, second?: number): void {
    super.setContentSize(first as number, second!);
    this.#followsWindow = false;
  }

  /** @internal `setContentSize` for a constructor. */
  protected startWithSize(size: CCSize): void {
    presize(this, size);
    this.#followsWindow = false;
  }

  /** @internal */
  protected override followWindowSize(): void {
    const { width, height } = getWindowSize();
    if (this.#followsWindow) resize(this, width, height);
  }
}
