import { guard } from '../../diagnostics/report.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCSize } from '../../geometry/rect.js';
import { useScrollRules } from '../../input/focus/scroll-rules.js';
import { CCClippingRectangleNode } from '../../nodes/clipping-rectangle-node.js';
import { badArgument, checkCallback, checkFinite } from '../../scene/checks.js';
import { animate, bodyOf, transformOf } from '../../scene/kit.js';
import { CCLayer } from '../../scene/layer.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { checkSize } from './checks.js';
import { Drag } from './drag.js';
import { ScrollMotion } from './motion.js';
import { Glide } from './glide.js';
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

/**
 * What `ScrollLayer`, `ListView` and `PagedLayer` share: a clipped viewport that a drag or the wheel moves. The offset
 * is in points from the top, or from the left. Its position is its bottom-left corner until you set an anchor point.
 */
export abstract class Scroller extends CCLayer {
  /** The direction in which it scrolls. */
  readonly axis: ScrollAxis;
  /** @internal */
  protected readonly viewportNode = new CCClippingRectangleNode();
  /** @internal */
  readonly scrollMotion = new ScrollMotion();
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
    this.viewportNode.setContentSize(checkSize(this, size));
    this.startWithSize(size);
    this.viewportNode.setID('viewport');
    const { transform } = bodyOf(this.viewportNode);
    // A tap on moving content stops it and reaches nothing inside.
    bodyOf(this.viewportNode).clip = (point) =>
      transform.contains(point) && !this.#drag?.isScrolling && !this.scrollMotion.isFast && !isCovered(this, point);
    super.addChild(this.viewportNode);
    super.setTouchEnabled(true);
    super.setMouseEnabled(wheel);
  }

  /** How far it is scrolled. While it is pulled past an end, this is below 0 or above the maximum. */
  getScrollOffset(): number {
    return this.scrollMotion.offset;
  }

  /** The offset at the far end: 0 if everything fits. */
  getMaxScrollOffset(): number {
    return this.scrollMotion.max;
  }

  /** Whether it is being dragged or is still moving. */
  isScrolling(): boolean {
    return this.scrollMotion.isMoving || this.#drag?.isScrolling === true;
  }

  /** Sets what is called whenever the offset changes. */
  setScrollCallback(callback: ((offset: number) => unknown) | null): void {
    this.#onScroll = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Goes to an offset, or as near as it can. */
  scrollTo(offset: number, animated = false): void {
    checkFinite(this, 'the offset', offset);
    this.scrollToTarget(() => offset, animated);
  }

  /** Goes so many points on, from where it is or is gliding to. */
  scrollBy(distance: number, animated = false): void {
    const { destination, shifted } = this.scrollMotion;
    const to = destination + checkFinite(this, 'the distance', distance);
    // Rows that are measured on the way renumber the offset.
    this.scrollToTarget(() => to + this.scrollMotion.shifted - shifted, animated);
  }

  /** Goes to the top, or the left. */
  scrollToTop(animated = false): void {
    this.scrollTo(0, animated);
  }

  /** Goes to the bottom, or the right. */
  scrollToBottom(animated = false): void {
    this.scrollToTarget(() => this.getMaxScrollOffset(), animated);
  }

  /** Scrolls as little as shows all of a node that is inside it, at any depth, and so do the scrollers between. */
  scrollIntoView(node: CCNode, animated = false): void {
    if (!(node instanceof CCNode) || !node.hasAncestor(this.viewportNode)) {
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
      if (!(outer instanceof Scroller) || inner !== outer.viewportNode) continue;
      const isVertical = outer.axis === 'vertical';
      const { offset } = outer.scrollMotion;
      const places = corners.map(
        ({ x, y }) =>
          offset + (isVertical ? outer.viewportLength - y : outer.runsFromRight ? outer.viewportLength - x : x),
      );
      const to = outer.scrollMotion.clamp(outer.offsetThatShows(Math.min(...places), Math.max(...places)));
      corners = corners.map(({ x, y }) =>
        isVertical ? { x, y: y + to - offset } : { x: x - (to - offset) * outer.#sign, y },
      );
      moves.push(() => outer.scrollBy(to - outer.scrollMotion.destination, animated));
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
    if (!isTaken && !transformOf(this).contains(start)) return false;
    // A second finger does nothing, and does not reach what lies beneath.
    if (this.#drag) return true;
    this.#drag = new Drag(touch);
    this.#target = undefined;
    this.scrollMotion.hold();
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
    this.scrollMotion.pull(by);
    this.afterScrollMove();
  }

  override ccTouchEnded(touch: CCTouch): void {
    this.#letGo(touch);
  }

  override ccTouchCancelled(touch: CCTouch): void {
    this.#letGo(touch);
  }

  override scrollWheel(y: number, x: number): boolean {
    const isSideways = Math.abs(x) > Math.abs(y);
    if (!this.#canScroll || (this.axis === 'vertical' ? isSideways : !isSideways && this.#isInList)) return false;
    this.turnWheelBy((isSideways ? x * this.#sign : y) / this.#travel({ x: 0, y: 0 }, { x: 0, y: 0 }).unit);
    return true;
  }

  /** @internal The viewport's size along the axis. */
  get viewportLength(): number {
    return this.axis === 'vertical' ? this.getContentHeight() : this.getContentWidth();
  }

  /** @internal Whether the offset of a sideways scroller counts from the right. */
  protected get runsFromRight(): boolean {
    return false;
  }

  /** @internal Puts the content where the offset says. */
  protected abstract placeContent(): void;

  /** @internal The viewport has changed size. */
  protected abstract fitContentToViewport(before: CCSize): void;

  /** @internal The nearest offset at which the content from `start` to `end` shows. */
  protected offsetThatShows(start: number, end: number): number {
    const [low, high] = [start, end - this.viewportLength].sort((a, b) => a - b);
    const { destination } = this.scrollMotion;
    return end - start > this.viewportLength ? start : Math.max(low!, Math.min(destination, high!));
  }

  /** @internal */
  protected turnWheelBy(by: number): void {
    this.jumpToOffset(this.scrollMotion.offset + by);
  }

  /** @internal A touch has let go, at this speed, after pulling so far. */
  protected afterDragRelease(speed: number, _distance: number): void {
    this.scrollMotion.release(speed);
  }

  /** @internal */
  protected setScrollRange(min: number, max: number): void {
    this.scrollMotion.give = this.#overscrolls ? this.viewportLength * GIVE : 0;
    // Sums of fractions can leave a hair to scroll.
    this.scrollMotion.setRange(min, max > 1e-6 ? max : 0);
  }

  /** @internal */
  jumpToOffset(offset: number): void {
    this.#target = undefined;
    this.scrollMotion.jump(offset);
    this.afterScrollMove();
  }

  /** @internal */
  protected scrollToTarget(target: () => number, animated: boolean, duration = GLIDE_TIME): void {
    this.updateLayout();
    if (!animated || this.#drag || !this.isRunning() || prefersReducedMotion()) return this.#land(target);
    this.#target = target;
    this.scrollMotion.glide(target, duration);
    this.#tickOn();
  }

  /** @internal */
  protected afterScrollMove(): void {
    this.placeContent();
    this.reportScrollOffset();
  }

  /** @internal */
  protected reportScrollOffset(): void {
    const offset = this.getScrollOffset();
    if (offset === this.#reported) return;
    this.#reported = offset;
    guard(() => this.#onScroll?.(offset));
  }

  /** @internal */
  pickControlAt(point: CCPoint): null | undefined {
    return transformOf(this).contains(this.convertToNodeSpace(point)) ? null : undefined;
  }

  /** @internal */
  takesOverTouch(touch: CCTouch, hasMoved: boolean): boolean {
    return hasMoved && this.#isDrag(touch);
  }

  /** @internal */
  refusesTouchTakeover(touch: CCTouch): boolean {
    return this.#drag?.touch !== touch || this.#drag.isScrolling || this.#isDrag(touch);
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    const before = this.viewportNode.getContentSize();
    this.viewportNode.setContentSize(this.getContentSize());
    this.fitContentToViewport(before);
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    useScrollRules();
    super.attachToStage(stage);
    scrollersOn(stage).add(this);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    scrollersOn(stage).delete(this);
    super.detachFromStage(stage);
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    this.#target = undefined;
    this.scrollMotion.jump(this.scrollMotion.destination);
    this.placeContent();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const by = (share: number): boolean => {
      const [before, { shifted }] = [this.scrollMotion.offset, this.scrollMotion];
      if (Number.isFinite(share)) this.scrollBy(share * this.viewportLength);
      else this.scrollToTarget(() => (share > 0 ? this.getMaxScrollOffset() : 0), false);
      return Math.abs(this.scrollMotion.offset - before - (this.scrollMotion.shifted - shifted)) > 1e-6;
    };
    const holds = (node: object): boolean => (node as CCNode).hasAncestor(this.viewportNode);
    const show = (node: object, animated?: boolean): void => {
      if (holds(node)) this.scrollIntoView(node as CCNode, animated);
    };
    const scrolling = { isVertical: this.axis === 'vertical', by, holds, show };
    return { role: 'group', isEnabled: this.#canScroll, scrolling };
  }

  get #sign(): number {
    return this.runsFromRight ? -1 : 1;
  }

  get #canScroll(): boolean {
    return this.scrollMotion.max > this.scrollMotion.min;
  }

  /** Whether a scroller around it wants the vertical wheel, which otherwise moves a sideways one too. */
  get #isInList(): boolean {
    for (let above = this.getParent(); above; above = above.getParent()) {
      if (above instanceof Scroller && above.axis === 'vertical' && above.isMouseEnabled() && above.#canScroll)
        return true;
    }
    return false;
  }

  /** A move of the window's points, as a change of offset and across that. `unit` is the window's points in one of ours. */
  #travel(from: CCPoint, to: CCPoint): { along: number; across: number; unit: number } {
    const [start, end] = [this.convertToNodeSpace(from), this.convertToNodeSpace(to)];
    const { a, b, c, d } = this.nodeToWorldTransform();
    const [dx, dy, unitX, unitY] = [end.x - start.x, end.y - start.y, Math.hypot(a, b), Math.hypot(c, d)];
    return this.axis === 'vertical'
      ? { along: dy, across: (dx * unitX) / unitY, unit: unitY }
      : { along: -dx * this.#sign, across: (dy * unitY) / unitX, unit: unitX };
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
    this.afterDragRelease(drag.speed, drag.distance);
    this.#tickOn();
  }

  /** Rows that are measured on arrival may move the place, so it is asked for until it holds still. */
  #land(target: () => number): void {
    for (let tries = 0; tries < 8; tries++) {
      const to = this.scrollMotion.clamp(target());
      if (tries > 0 && Math.abs(to - this.scrollMotion.offset) < 1e-6) break;
      this.#target = undefined;
      this.scrollMotion.jump(to);
      this.placeContent();
      this.updateLayout();
    }
    this.reportScrollOffset();
  }

  #tick(dt: number): void {
    if (this.#drag) return this.#drag.tick(dt);
    this.scrollMotion.step(dt);
    if (this.#target && !this.scrollMotion.isMoving) this.#land(this.#target);
    else this.afterScrollMove();
  }

  #tickOn(): void {
    if (this.#isTicking || !this.isScrolling()) return;
    this.#isTicking = true;
    animate(
      this,
      new Glide(
        this,
        (dt) => this.#tick(dt),
        () => (this.#isTicking = false),
      ),
    );
  }
}
