import { catchRejection } from '../../diagnostics/report.js';
import { NodeDelegate, transformOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import type { TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCTouch } from '../../scene/stage/touch.js';

/** It is asked last, so that a control which sticks out of the panel keeps its touches. */
export const OUTSIDE_PRIORITY = Number.MAX_SAFE_INTEGER;

/** Hears a touch that both starts and ends outside a popup's panel. */
export class OutsideTap extends NodeDelegate implements TargetedTouchDelegate {
  readonly #panel: CCNode;
  readonly #isReady: () => boolean;
  readonly #onTap: () => unknown;

  constructor(popup: CCNode, panel: CCNode, isReady: () => boolean, onTap: () => unknown) {
    super(popup);
    this.#panel = panel;
    this.#isReady = isReady;
    this.#onTap = onTap;
  }

  ccTouchBegan(touch: CCTouch): boolean {
    return this.#isReady() && this.#isOutside(touch);
  }

  ccTouchEnded(touch: CCTouch): void {
    if (this.#isOutside(touch)) catchRejection(this.#onTap());
  }

  #isOutside(touch: CCTouch): boolean {
    return !transformOf(this.#panel).contains(this.#panel.convertTouchToNodeSpace(touch));
  }
}
