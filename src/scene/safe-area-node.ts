import { CCNode } from './node.js';
import type { Stage } from './stage.js';
import { getSafeArea } from './window.js';

/**
 * Covers the part of the window that no notch or system bar hides, also after a resize. Add it to a scene, and anchor
 * buttons to it with `addChildAtPosition`.
 */
export class SafeAreaNode extends CCNode {
  constructor() {
    super();
    // The position follows as it enters.
    this.$presize(getSafeArea());
  }

  /** @internal */
  $fitWindow(): void {
    const { x, y, width, height } = getSafeArea();
    this.setPosition(x, y);
    this.setContentSize(width, height);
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
