import type { CCPoint } from '../../geometry/point.js';
import { animate, NodeDelegate, semanticsOf } from '../../scene/kit.js';
import type { Hoverable, TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { Tween } from '../motion.js';
import { type Attached, isDisabled, isExposedAt, keepsItsTouches, presentEngine } from '../overlay/attachments.js';
import { KeyListener } from '../overlay/top-layer.js';
import { Carry } from './carry.js';
import { middleOf } from './drag-picture.js';
import { EdgeScroll, scrollersOf } from './edge-scroll.js';
import { type DraggableOptions, draggables, dropTargets } from './options.js';

/** Points that a touch moves before it is a drag. A scroller waits a little longer. */
const SLOP = 6;
/** Seconds after which a finger that has held still drags in any direction, and no longer scrolls. */
const HOLD = 0.35;
const HOLD_TAG = 40;

/** A drag by a finger or the mouse. */
class PointerCarry extends Carry implements TargetedTouchDelegate {
  readonly #touch: CCTouch;
  /** From the pointer to the middle of the picture. */
  readonly #grip: CCPoint;
  readonly #edges = new EdgeScroll();
  readonly #keys = new KeyListener(this.body.node, (key) => key === 'Escape' && (this.end('cancelled'), true));

  constructor(source: Attached<DraggableOptions>, touch: CCTouch) {
    super(source);
    const [middle, start] = [middleOf(source.node), touch.getStartLocation()];
    this.#touch = touch;
    this.#grip = source.value.preview ? { x: 0, y: 0 } : { x: middle.x - start.x, y: middle.y - start.y };
  }

  override start(): void {
    const { touches, keyboard } = this.engine.input;
    keyboard.add(this.#keys);
    touches.addTargetedDelegate(this, 0, true);
    touches.takeOverTouch(this.#touch, this);
    super.start();
  }

  ccTouchBegan(touch: CCTouch): boolean {
    return touch === this.#touch;
  }

  ccTouchMoved(): void {
    this.engine.wake();
  }

  ccTouchEnded(touch: CCTouch): void {
    if (!this.isOver) this.locate();
    this.end(this.over ? 'dropped' : 'refused', this.over, touch.getLocation());
  }

  ccTouchCancelled(): void {
    this.end('cancelled');
  }

  refusesTouchTakeover(): boolean {
    return true;
  }

  protected override tick(dt: number): boolean {
    this.#edges.step(
      this.targets().map(({ node }) => node),
      this.#touch.getLocation(),
      dt,
    );
    return true;
  }

  protected locate(): void {
    const point = this.#touch.getLocation();
    this.picture.moveTo({ x: point.x + this.#grip.x, y: point.y + this.#grip.y });
    this.hoverOver(dropTargets.at(point).find((target) => this.accepts(target)));
  }

  protected letGo(): void {
    this.engine.input.keyboard.delete(this.#keys);
    this.engine.input.touches.removeDelegate(this);
  }
}

/** The touch that may become a drag. There is only one, so of two draggable nodes the upper one gets it. */
let pressed: { readonly touch: CCTouch; isFree: boolean } | undefined;

/** Watches the touches on a draggable node, and takes one once it is a drag. Until then it may be a tap or a scroll. */
export class Pickup extends NodeDelegate implements TargetedTouchDelegate {
  ccTouchBegan(touch: CCTouch): boolean {
    const { node } = this.body;
    const { input } = presentEngine();
    const point = touch.getLocation();
    if (pressed || Carry.current instanceof PointerCarry || !isExposedAt(node, point)) return false;
    if (isDisabled(draggables.running.get(node)!.host) || keepsItsTouches(input.touches.pickControlAt(point)))
      return false;
    const press = (pressed = { touch, isFree: input.isMouseAt(point) });
    // A list may end the node's own motions, to fill it again.
    animate(
      input.reach.root!.node,
      new Tween('a press on a draggable node', HOLD_TAG, HOLD, (t) => (press.isFree ||= t === 1)),
    );
    return true;
  }

  ccTouchMoved(touch: CCTouch): void {
    const { x, y } = travelOf(touch);
    if (pressed?.touch !== touch || Math.hypot(x, y) <= SLOP) return;
    const isDrag = this.refusesTouchTakeover(touch);
    pressed = undefined;
    if (!isDrag) return;
    Carry.current?.end('cancelled');
    const source = draggables.running.get(this.body.node);
    if (source) new PointerCarry(source, touch).start();
  }

  ccTouchEnded(touch: CCTouch): void {
    this.ccTouchCancelled(touch);
  }

  ccTouchCancelled(touch: CCTouch): void {
    if (pressed?.touch === touch) pressed = undefined;
  }

  /** A finger that sets off at once the way that something scrolls is scrolling. */
  refusesTouchTakeover(touch: CCTouch): boolean {
    const { x, y } = travelOf(touch);
    const scrolls = scrollersOf(this.body.node.getParent()).some((scroller) => {
      const { isEnabled, scrolling } = semanticsOf(scroller)!;
      return isEnabled && scrolling!.isVertical === Math.abs(y) > Math.abs(x);
    });
    return pressed?.touch === touch && (pressed.isFree || !scrolls);
  }
}

function travelOf(touch: CCTouch): CCPoint {
  const [from, to] = [touch.getStartLocation(), touch.getLocation()];
  return { x: to.x - from.x, y: to.y - from.y };
}

/** Keeps the touches on a draggable node that no control has taken from what lies beneath, and sets the cursor. */
export class Handle extends NodeDelegate implements TargetedTouchDelegate, Hoverable {
  readonly hoverCursorName = 'grab';

  ccTouchBegan(touch: CCTouch): boolean {
    return pressed?.touch === touch && this.pickControlAt(touch.getLocation()) !== undefined;
  }

  pickControlAt(point: CCPoint): Hoverable | undefined {
    return this.body.transform.contains(this.body.toLocal({ ...point })) ? this : undefined;
  }

  followMouseHover(): void {}
}
