import { presize, resize } from './kit.js';
import { WindowNode } from './window-node.js';
import { getSafeArea } from './stage/window.js';

/**
 * Covers the part of the window that no notch or system bar hides, also after a resize. Add it to a scene, and anchor
 * buttons to it with `addChildAtPosition`.
 */
export class SafeAreaNode extends WindowNode {
  constructor() {
    super();
    // The position follows as it enters.
    presize(this, getSafeArea());
  }

  /** @internal */
  protected override followWindowSize(): void {
    const { x, y, width, height } = getSafeArea();
    this.setPosition(x, y);
    resize(this, width, height);
  }

  /** @internal Its position is always its corner, with or without a layout. */
  protected override respectAnchorPoint(): void {}
}
