import { catchRejection } from '../../diagnostics/report.js';
import type { CCPoint } from '../../geometry/point.js';
import { NodeDelegate } from '../../scene/kit.js';
import type { Hoverable, TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCNode } from '../../scene/node.js';
import type { CCTouch } from '../../scene/stage/touch.js';

/** Where menus and buttons stand in the queue for touches. */
export const MENU_PRIORITY = -128;

export interface Pressable extends Hoverable {
  followPress(isHeld: boolean): unknown;
  /** The point is in the window. A key has none. */
  followTap(point?: CCPoint): unknown;
}

/** Follows one touch over a menu's items, or over one button. */
export class Press extends NodeDelegate implements TargetedTouchDelegate {
  readonly #itemAt: (point: CCPoint) => Pressable | undefined;
  #touch: CCTouch | undefined;
  #item: Pressable | undefined;

  /** `itemAt` gets a copy of the point, which it may change. */
  constructor(owner: CCNode, itemAt: (point: CCPoint) => Pressable | undefined) {
    super(owner);
    this.#itemAt = itemAt;
  }

  /** The item that is held down. */
  get item(): Pressable | undefined {
    return this.#item;
  }

  ccTouchBegan(touch: CCTouch): boolean {
    const item = this.#itemAt(touch.getLocation());
    if (!item) return false;
    // A second finger presses nothing, and does not reach what lies beneath.
    if (this.#touch) return true;
    this.#touch = touch;
    this.#select(item);
    return true;
  }

  ccTouchMoved(touch: CCTouch): void {
    if (touch === this.#touch) this.#select(this.#itemAt(touch.getLocation()));
  }

  ccTouchEnded(touch: CCTouch): void {
    if (touch !== this.#touch) return;
    const item = this.#item;
    // It may have moved away from under a still finger.
    const isHit = item === this.#itemAt(touch.getLocation());
    this.drop();
    if (isHit) catchRejection(item?.followTap(touch.getLocation()));
  }

  ccTouchCancelled(touch: CCTouch): void {
    if (touch === this.#touch) this.drop();
  }

  /** Lets go of the item, and ignores the rest of the touch. */
  drop(): void {
    this.#touch = undefined;
    this.#select(undefined);
  }

  pickControlAt(point: CCPoint): Hoverable | undefined {
    return this.#itemAt({ ...point });
  }

  #select(item: Pressable | undefined): void {
    const previous = this.#item;
    if (item === previous) return;
    this.#item = item;
    catchRejection(previous?.followPress(false));
    if (item === this.#item) catchRejection(item?.followPress(true));
  }
}
