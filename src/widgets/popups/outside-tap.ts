import { catchRejection } from '../../diagnostics/report.js';
import { Tween } from '../motion.js';
import { animate, NodeDelegate, transformOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import type { TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCTouch } from '../../scene/stage/touch.js';

/** It is asked last, so that a control which sticks out of the panel keeps its touches. */
export const OUTSIDE_PRIORITY = Number.MAX_SAFE_INTEGER;

const TAG = 3;
/** In seconds. */
const DOUBLE_TAP = 0.35;

/** Hears a touch that both starts and ends outside a popup's panel. */
export class OutsideTap extends NodeDelegate implements TargetedTouchDelegate {
  readonly #panel: CCNode;
  readonly #onTap: () => unknown;
  #isHeldOff = false;

  constructor(popup: CCNode, panel: CCNode, onTap: () => unknown) {
    super(popup);
    this.#panel = panel;
    this.#onTap = onTap;
  }

  /** The second tap of a double tap on the button that opened the popup must not close it. */
  holdOff(): void {
    this.#isHeldOff = true;
    animate(this.#panel, new Tween('the opening of a popup', TAG, DOUBLE_TAP, (t) => (this.#isHeldOff = t < 1)));
  }

  /** For when the popup's motions have been stopped. */
  reset(): void {
    this.#isHeldOff = false;
  }

  ccTouchBegan(touch: CCTouch): boolean {
    return !this.#isHeldOff && this.#isOutside(touch);
  }

  ccTouchEnded(touch: CCTouch): void {
    if (this.#isOutside(touch)) catchRejection(this.#onTap());
  }

  #isOutside(touch: CCTouch): boolean {
    return !transformOf(this.#panel).contains(this.#panel.convertTouchToNodeSpace(touch));
  }
}
