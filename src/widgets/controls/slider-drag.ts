import type { CCPoint } from '../../geometry/point.js';
import { NodeDelegate, transformOf } from '../../scene/kit.js';
import type { Hoverable, TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCNode } from '../../scene/node.js';
import type { CCTouch } from '../../scene/stage/touch.js';

/** What a drag needs of its slider. Places are in the slider's space. */
export interface Draggable {
  isEnabled(): boolean;
  /** The thumb is taken hold of, moved to `x`, and let go. */
  grab(): void;
  slide(x: number): void;
  release(): void;
}

/** Points along the track after which a touch is the slider's, and no longer a scroller's. */
const SLIDE_THRESHOLD = 3;

/** Follows one touch on a slider. */
export class SliderDrag extends NodeDelegate implements TargetedTouchDelegate, Hoverable {
  readonly hoverCursorName = 'pointer';
  readonly #node: CCNode;
  readonly #thumb: CCNode;
  readonly #slider: Draggable;
  #touch: CCTouch | undefined;
  #start: CCPoint = { x: 0, y: 0 };
  /** From the finger to the middle of the thumb. */
  #offset = 0;
  #isHeld = false;

  constructor(node: CCNode, thumb: CCNode, slider: Draggable) {
    super(node);
    this.#node = node;
    this.#thumb = thumb;
    this.#slider = slider;
  }

  get isHeld(): boolean {
    return this.#isHeld;
  }

  ccTouchBegan(touch: CCTouch): boolean {
    if (!this.pickControlAt(touch.getLocation())) return false;
    // A second finger moves nothing, and does not reach what lies beneath.
    if (this.#touch) return true;
    this.#touch = touch;
    this.#start = this.#node.convertTouchToNodeSpace(touch);
    const offset = this.#thumb.getPositionX() - this.#start.x;
    const isOnThumb = Math.abs(offset) <= this.#thumb.getScaledContentWidth() / 2;
    this.#offset = isOnThumb ? offset : 0;
    // In a scroller, a touch on the track may be the start of a scroll, which must not change the value.
    if (isOnThumb) this.#hold();
    else if (!this.#isInScroller()) this.#slide(touch);
    return true;
  }

  ccTouchMoved(touch: CCTouch): void {
    if (this.refusesTouchTakeover(touch)) this.#slide(touch);
  }

  ccTouchEnded(touch: CCTouch): void {
    if (touch === this.#touch && !this.#isHeld && this.pickControlAt(touch.getLocation())) this.#slide(touch);
    this.ccTouchCancelled(touch);
  }

  ccTouchCancelled(touch: CCTouch): void {
    if (touch === this.#touch) this.drop();
  }

  /** Lets go of the thumb, and ignores the rest of the touch. */
  drop(): void {
    this.#touch = undefined;
    if (!this.#isHeld) return;
    this.#isHeld = false;
    this.#slider.release();
  }

  refusesTouchTakeover(touch: CCTouch): boolean {
    if (touch !== this.#touch) return false;
    const { x, y } = this.#node.convertTouchToNodeSpace(touch);
    return this.#isHeld || Math.abs(x - this.#start.x) > Math.max(SLIDE_THRESHOLD, Math.abs(y - this.#start.y));
  }

  pickControlAt(location: CCPoint): Hoverable | undefined {
    if (!this.#slider.isEnabled()) return undefined;
    const point = this.#node.convertToNodeSpace(location);
    const isOnThumb = transformOf(this.#thumb).contains(this.#thumb.convertToNodeSpace(location));
    return isOnThumb || this.body.transform.contains(point) ? this : undefined;
  }

  followMouseHover(): void {}

  #hold(): void {
    if (this.#isHeld) return;
    this.#isHeld = true;
    this.#slider.grab();
  }

  #slide(touch: CCTouch): void {
    this.#hold();
    const { x } = this.#node.convertTouchToNodeSpace(touch);
    if (Number.isFinite(x)) this.#slider.slide(x + this.#offset);
  }

  #isInScroller(): boolean {
    for (let above = this.#node.getParent(); above; above = above.getParent()) {
      if ('takesOverTouch' in above) return true;
    }
    return false;
  }
}
