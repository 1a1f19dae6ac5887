import { guard } from '../../diagnostics/report.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCSize } from '../../geometry/rect.js';
import { CCClippingRectangleNode } from '../../nodes/clipping-rectangle-node.js';
import { badArgument, checkCallback, checkFinite } from '../../scene/checks.js';
import { CCLayer } from '../../scene/layer.js';
import { prefersReducedMotion } from '../../scene/motion.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/semantics.js';
import type { Stage } from '../../scene/stage.js';
import type { CCTouch } from '../../scene/touch.js';
import { checkSize } from './checks.js';
import { Drag } from './drag.js';
import { ScrollMotion } from './motion.js';
import { isCovered, scrollersOn } from './overlap.js';

/** The direction in which something scrolls. */
export type ScrollAxis = 'vertical' | 'horizontal';

/** Options of everything that scrolls. */
export interface ScrollOptions {
  /** Whether the mouse wheel scrolls it. True by default. */
  wheel?: boolean;
  /** Whether it can be pulled past its ends, and springs back. True by default. */
  overscroll?: boolean;
  /** Called whenever the offset changes. */
  onScroll?: (offset: number) => unknown;
}

/** Points of the window that a touch moves before it is a drag. */
const SLOP = 8;
const GLIDE_TIME = 0.3;
/** The share of the viewport by which an end gives. */
const GIVE = 0.4;
const TICK_TAG = 2;

/**
 * What `ScrollLayer`, `ListView` and `PagedLayer` share: a clipped viewport that a drag or the wheel moves. The offset
 * is in points from the top, or from the left. Its position is its bottom-left corner until you set an anchor point.
 */
export abstract class Scroller extends CCLayer {
  /** The direction in which it scrolls. */
  readonly axis: ScrollAxis;
  /** @internal */
  readonly $viewport = new CCClippingRectangleNode();
  /** @internal */
  readonly $motion = new ScrollMotion();
  readonly #overscrolls: boolean;
  #onScroll: ((offset: number) => unknown) | null;
  #drag: Drag | undefined;
  #isTicking = false;
  #reported = 0;
  /** Where a glide is going. */
  #target: (() => number) | undefined;

  /** @internal */
  constructor(size: CCSize, axis: ScrollAxis, { wheel = true, overscroll = true, onScroll }: ScrollOptions) {
    super();
    if (axis !== 'vertical' && axis !== 'horizontal') {
      throw badArgument(this, 'the axis', "'vertical' or 'horizontal'", axis);
    }
    this.axis = axis;
    this.#overscrolls = overscroll;
    this.#onScroll = onScroll === undefined ? null : checkCallback(this, 'onScroll', onScroll);
    // Written first, so that the resize below changes nothing and calls no override.
    this.$viewport.setContentSize(checkSize(this, size));
    Object.assign(this.$view.transform, this.$viewport.getContentSize());
    this.$view.transform.writePivot(this.$view.outer);
    super.setContentSize(size);
    this.$viewport.setID('viewport');
    const { transform } = this.$viewport.$view;
    // A tap on moving content stops it and reaches nothing inside.
    this.$viewport.$view.clip = (point) =>
      transform.contains(point) && !this.#drag?.isScrolling && !this.$motion.isFast && !isCovered(this, point);
    super.addChild(this.$viewport);
    super.setTouchEnabled(true);
    super.setMouseEnabled(wheel);
  }

  /** How far it is scrolled. While it is pulled past an end, this is below 0 or above the maximum. */
  getScrollOffset(): number {
    return this.$motion.offset;
  }

  /** The offset at the far end: 0 if everything fits. */
  getMaxScrollOffset(): number {
    return this.$motion.max;
  }

  /** Whether it is being dragged or is still moving. */
  isScrolling(): boolean {
    return this.$motion.isMoving || this.#drag?.isScrolling === true;
  }

  /** Sets what is called whenever the offset changes. */
  setScrollCallback(callback: ((offset: number) => unknown) | null): void {
    this.#onScroll = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Goes to an offset, or as near as it can. */
  scrollTo(offset: number, animated = false): void {
    checkFinite(this, 'the offset', offset);
    this.$scroll(() => offset, animated);
  }

  /** Goes so many points on, from where it is or is gliding to. */
  scrollBy(distance: number, animated = false): void {
    const { destination, shifted } = this.$motion;
    const to = destination + checkFinite(this, 'the distance', distance);
    // Rows that are measured on the way renumber the offset.
    this.$scroll(() => to + this.$motion.shifted - shifted, animated);
  }

  /** Goes to the top, or the left. */
  scrollToTop(animated = false): void {
    this.scrollTo(0, animated);
  }

  /** Goes to the bottom, or the right. */
  scrollToBottom(animated = false): void {
    this.$scroll(() => this.getMaxScrollOffset(), animated);
  }

  /** Scrolls as little as shows all of a node that is inside it, at any depth, and so do the scrollers between. */
  scrollIntoView(node: CCNode, animated = false): void {
    if (!(node instanceof CCNode) || !node.hasAncestor(this.$viewport)) {
      throw badArgument(
        this,
        'what is scrolled into view',
        'a node inside it',
        node instanceof CCNode ? String(node) : node,
      );
    }
    this.updateLayout();
    const { width, height } = node.getContentSize();
    let corners = [0, width].flatMap((x) => [0, height].map((y) => ({ x, y })));
    const moves: (() => void)[] = [];
    for (let inner: CCNode = node; inner !== this; inner = inner.getParent()!) {
      const { a, b, c, d, tx, ty } = inner.nodeToParentTransform();
      corners = corners.map(({ x, y }) => ({ x: a * x + c * y + tx, y: b * x + d * y + ty }));
      const outer = inner.getParent();
      if (!(outer instanceof Scroller) || inner !== outer.$viewport) continue;
      const isVertical = outer.axis === 'vertical';
      const { offset } = outer.$motion;
      const places = corners.map(({ x, y }) => offset + (isVertical ? outer.$length - y : x));
      const to = outer.$motion.clamp(outer.$offsetToShow(Math.min(...places), Math.max(...places)));
      corners = corners.map(({ x, y }) => (isVertical ? { x, y: y + to - offset } : { x: x - to + offset, y }));
      moves.push(() => outer.scrollBy(to - outer.$motion.destination, animated));
    }
    for (const move of moves) move();
  }

  override setAnchorPoint(anchor: CCPoint): void;
  override setAnchorPoint(x: number, y: number): void;
  override setAnchorPoint(first: CCPoint | number, second?: number): void {
    super.setAnchorPoint(first as number, second!);
    this.ignoreAnchorPointForPosition(false);
  }

  override ccTouchBegan(touch: CCTouch): boolean {
    const start = this.convertToNodeSpace(touch.getStartLocation());
    const isTaken = touch.getDelta().x !== 0 || touch.getDelta().y !== 0;
    if (!isTaken && !this.$view.transform.contains(start)) return false;
    // A second finger does nothing, and does not reach what lies beneath.
    if (this.#drag) return true;
    this.#drag = new Drag(touch);
    this.#target = undefined;
    this.$motion.hold();
    return true;
  }

  override ccTouchMoved(touch: CCTouch): void {
    const drag = this.#drag;
    if (drag?.touch !== touch) return;
    let by = this.#travel(touch.getPreviousLocation(), touch.getLocation()).along;
    if (!drag.isScrolling) {
      if (!this.#isDrag(touch)) return;
      const { along, unit } = this.#travel(touch.getStartLocation(), touch.getLocation());
      // It starts from where the touch became a drag, so that nothing jumps.
      by = along - (Math.sign(along) * SLOP) / unit;
      drag.isScrolling = true;
      this.#tickOn();
    }
    if (!Number.isFinite(by)) return;
    drag.distance += by;
    this.$motion.pull(by);
    this.$moved();
  }

  override ccTouchEnded(touch: CCTouch): void {
    this.#letGo(touch);
  }

  override ccTouchCancelled(touch: CCTouch): void {
    this.#letGo(touch);
  }

  override scrollWheel(y: number, x: number): boolean {
    const isSideways = Math.abs(x) > Math.abs(y);
    if (!this.#canScroll || (isSideways && this.axis === 'vertical')) return false;
    this.$wheel((isSideways ? x : y) / this.#travel({ x: 0, y: 0 }, { x: 0, y: 0 }).unit);
    return true;
  }

  /** @internal The viewport's size along the axis. */
  get $length(): number {
    return this.axis === 'vertical' ? this.getContentHeight() : this.getContentWidth();
  }

  /** @internal Puts the content where the offset says. */
  abstract $place(): void;

  /** @internal The viewport has changed size. */
  abstract $fit(before: CCSize): void;

  /** @internal The nearest offset at which the content from `start` to `end` shows. */
  $offsetToShow(start: number, end: number): number {
    const [low, high] = [start, end - this.$length].sort((a, b) => a - b);
    const { destination } = this.$motion;
    return end - start > this.$length ? start : Math.max(low!, Math.min(destination, high!));
  }

  /** @internal */
  $wheel(by: number): void {
    this.$jump(this.$motion.offset + by);
  }

  /** @internal A touch has let go, at this speed, after pulling so far. */
  $released(speed: number, _distance: number): void {
    this.$motion.release(speed);
  }

  /** @internal */
  $setRange(min: number, max: number): void {
    this.$motion.give = this.#overscrolls ? this.$length * GIVE : 0;
    // Sums of fractions can leave a hair to scroll.
    this.$motion.setRange(min, max > 1e-6 ? max : 0);
  }

  /** @internal */
  $jump(offset: number): void {
    this.#target = undefined;
    this.$motion.jump(offset);
    this.$moved();
  }

  /** @internal */
  $scroll(target: () => number, animated: boolean, duration = GLIDE_TIME): void {
    this.updateLayout();
    if (!animated || this.#drag || !this.isRunning() || prefersReducedMotion()) return this.#land(target);
    this.#target = target;
    this.$motion.glide(target, duration);
    this.#tickOn();
  }

  /** @internal */
  $moved(): void {
    this.$place();
    this.$report();
  }

  /** @internal */
  $report(): void {
    const offset = this.getScrollOffset();
    if (offset === this.#reported) return;
    this.#reported = offset;
    guard(() => this.#onScroll?.(offset));
  }

  /** @internal */
  $pick(point: CCPoint): null | undefined {
    return this.$view.transform.contains(this.convertToNodeSpace(point)) ? null : undefined;
  }

  /** @internal */
  $interceptsTouch(touch: CCTouch, hasMoved: boolean): boolean {
    return hasMoved && this.#isDrag(touch);
  }

  /** @internal */
  $holdsTouch(touch: CCTouch): boolean {
    return this.#drag?.touch !== touch || this.#drag.isScrolling || this.#isDrag(touch);
  }

  /** @internal */
  override $resize(width: number, height: number): void {
    const before = this.getContentSize();
    super.$resize(width, height);
    if (before.width === width && before.height === height) return;
    this.$viewport.setContentSize(this.getContentSize());
    this.$fit(before);
  }

  /** @internal */
  override $attach(stage: Stage): void {
    super.$attach(stage);
    scrollersOn(stage).add(this);
  }

  /** @internal */
  override $detach(stage: Stage): void {
    scrollersOn(stage).delete(this);
    super.$detach(stage);
  }

  /** @internal */
  override $clean(): void {
    super.$clean();
    this.#target = undefined;
    this.$motion.jump(this.$motion.destination);
    this.$place();
  }

  /** @internal */
  override $describe(): Semantics {
    const by = (share: number): boolean => {
      const [before, { shifted }] = [this.$motion.offset, this.$motion];
      if (Number.isFinite(share)) this.scrollBy(share * this.$length);
      else this.$scroll(() => (share > 0 ? this.getMaxScrollOffset() : 0), false);
      return Math.abs(this.$motion.offset - before - (this.$motion.shifted - shifted)) > 1e-6;
    };
    const show = (node: object): void => {
      if ((node as CCNode).hasAncestor(this.$viewport)) this.scrollIntoView(node as CCNode);
    };
    return { role: 'group', isEnabled: this.#canScroll, scrolling: { isVertical: this.axis === 'vertical', by, show } };
  }

  get #canScroll(): boolean {
    return this.$motion.max > this.$motion.min;
  }

  /** A move of the window's points, as a change of offset and across that. `unit` is the window's points in one of ours. */
  #travel(from: CCPoint, to: CCPoint): { along: number; across: number; unit: number } {
    const [start, end] = [this.convertToNodeSpace(from), this.convertToNodeSpace(to)];
    const { a, b, c, d } = this.nodeToWorldTransform();
    const [dx, dy, unitX, unitY] = [end.x - start.x, end.y - start.y, Math.hypot(a, b), Math.hypot(c, d)];
    return this.axis === 'vertical'
      ? { along: dy, across: (dx * unitX) / unitY, unit: unitY }
      : { along: -dx, across: (dy * unitY) / unitX, unit: unitX };
  }

  /** A move that goes mostly the other way is left for one event to a scroller on that axis. */
  #isDrag(touch: CCTouch): boolean {
    const start = touch.getStartLocation();
    const { along, across, unit } = this.#travel(start, touch.getLocation());
    if (!this.#canScroll || !(Math.abs(along) * unit > SLOP)) return false;
    const before = this.#travel(start, touch.getPreviousLocation()).along;
    return Math.abs(along) >= Math.abs(across) || Math.abs(before) * unit > SLOP;
  }

  #letGo(touch: CCTouch): void {
    const drag = this.#drag;
    if (drag?.touch !== touch) return;
    this.#drag = undefined;
    this.$released(drag.speed, drag.distance);
    this.#tickOn();
  }

  /** Rows that are measured on arrival may move the place, so it is asked for until it holds still. */
  #land(target: () => number): void {
    for (let tries = 0; tries < 8; tries++) {
      const to = this.$motion.clamp(target());
      if (tries > 0 && Math.abs(to - this.$motion.offset) < 1e-6) break;
      this.#target = undefined;
      this.$motion.jump(to);
      this.$place();
      this.updateLayout();
    }
    this.$report();
  }

  #tick(dt: number): void {
    if (this.#drag) return this.#drag.tick(dt);
    this.$motion.step(dt);
    if (this.#target && !this.$motion.isMoving) this.#land(this.#target);
    else this.$moved();
  }

  #tickOn(): void {
    if (this.#isTicking || !this.isScrolling()) return;
    this.#isTicking = true;
    this.$animate({
      getTag: () => TICK_TAG,
      step: (dt) => this.#tick(dt),
      isDone: () => !this.isScrolling(),
      $begin: () => {},
      $end: () => (this.#isTicking = false),
    });
  }
}
