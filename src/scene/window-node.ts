import type { CCSize } from '../geometry/rect.js';
import { CCNode } from './node.js';
import type { Stage } from './stage.js';
import { getWindowSize } from './window.js';

/** The base of scenes and layers: a node that is as large as the window, also after a resize, until it is given a size. */
export abstract class WindowNode extends CCNode {
  #followsWindow = true;

  constructor() {
    super();
    this.$view.transform.ignoresAnchor = true;
    this.$presize(getWindowSize(), 0.5);
  }

  override setContentSize(size: CCSize): void;
  override setContentSize(width: number, height: number): void;
  override setContentSize(first: CCSize | number, second?: number): void {
    super.setContentSize(first as number, second!);
    this.#followsWindow = false;
  }

  /** @internal `setContentSize` for a constructor. */
  $startWithSize(size: CCSize): void {
    this.$presize(size);
    this.#followsWindow = false;
  }

  /** @internal Called as the node enters, and on each resize of the window while it runs. */
  $fitWindow(): void {
    const { width, height } = getWindowSize();
    if (this.#followsWindow) this.$resize(width, height);
  }

  /** @internal */
  override $attach(stage: Stage): void {
    super.$attach(stage);
    stage.windowFollowers.add(this);
    this.$fitWindow();
  }

  /** @internal */
  override $detach(stage: Stage): void {
    stage.windowFollowers.delete(this);
    super.$detach(stage);
  }
}
