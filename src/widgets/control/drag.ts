import type { CCPoint } from '../../geometry/point.js';
import { NodeDelegate } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import type { Hoverable, TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCTouch } from '../../scene/stage/touch.js';

/** What a drag needs of its control. */
export interface Draggable {
  /** The control, if this point of the window is on it. It may change the point. */
  at(point: CCPoint): Hoverable | undefined;
  /** The other points are in the control's space. */
  isHandleAt(point: CCPoint): boolean;
  grab(): void;
  move(point: CCPoint, start: CCPoint): void;
  release(): void;
}

/** Points along the control after which a touch is its own, and no longer a scroller's. */
const THRESHOLD = 3;

/** Follows one touch on a control that is dragged. */
export class Drag extends NodeDelegate implements TargetedTouchDelegate {
  readonly #control: Draggable;
  #touch: CCTouch | undefined;
  #start: CCPoint = { x: 0, y: 0 };
  #isHeld = false;

  constructor(node: CCNode, control: Draggable) {
    super(node);
    this.#control = control;
  }

  ccTouchBegan(touch: CCTouch): boolean {
    if (!this.pickControlAt(touch.getLocation())) return false;
    // A second finger moves nothing, and does not reach what lies beneath.
    if (this.#touch) return true;
    this.#touch = touch;
    this.#start = this.body.toLocal(touch.getLocation());
    // In a scroller, the touch may be the start of a scroll, which must not change the value.
    if (this.#control.isHandleAt({ ...this.#start }) || !this.#isInScroller()) this.#move(touch);
    return true;
  }

  ccTouchMoved(touch: CCTouch): void {
    if (this.refusesTouchTakeover(touch)) this.#move(touch);
  }

  ccTouchEnded(touch: CCTouch): void {
    try {
      if (touch === this.#touch && !this.#isHeld && this.pickControlAt(touch.getLocation())) this.#move(touch);
    } finally {
      this.ccTouchCancelled(touch);
    }
  }

  ccTouchCancelled(touch: CCTouch): void {
    if (touch === this.#touch) this.drop();
  }

  /** Lets go of the control, and ignores the rest of the touch. */
  drop(): void {
    this.#touch = undefined;
    if (!this.#isHeld) return;
    this.#isHeld = false;
    this.#control.release();
  }

  refusesTouchTakeover(touch: CCTouch): boolean {
    if (touch !== this.#touch) return false;
    const { x, y } = this.body.toLocal(touch.getLocation());
    return this.#isHeld || Math.abs(x - this.#start.x) > Math.max(THRESHOLD, Math.abs(y - this.#start.y));
  }

  pickControlAt(point: CCPoint): Hoverable | undefined {
    return this.#control.at({ ...point });
  }

  #move(touch: CCTouch): void {
    if (!this.#isHeld) {
      this.#isHeld = true;
      this.#control.grab();
    }
    const point = this.body.toLocal(touch.getLocation());
    if (this.#isHeld && Number.isFinite(point.x)) this.#control.move(point, { ...this.#start });
  }

  #isInScroller(): boolean {
    for (let above = this.body.node.getParent(); above; above = above.getParent()) {
      if ('takesOverTouch' in above) return true;
    }
    return false;
  }
}
