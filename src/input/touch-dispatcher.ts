import { CocopixError } from '../diagnostics/errors.js';
import { catchRejection, guard, reportThrow } from '../diagnostics/report.js';
import type { CCPoint } from '../geometry/point.js';
import type { Hoverable, StandardTouchDelegate, TargetedTouchDelegate } from '../scene/stage/delegates.js';
import type { NodeBody } from '../scene/node.js';
import { CCTouch } from '../scene/stage/touch.js';
import { isInsideClips, type Reach } from './reach.js';
import { type TouchHandler, TouchHandlers } from './touch-handlers.js';

interface ActiveTouch {
  readonly touch: CCTouch;
  /** A handler leaves this list before it is told the end, so it is told only once. */
  readonly claims: TouchHandler[];
}

function tell({ delegate, isTargeted }: TouchHandler, what: 'Moved' | 'Ended' | 'Cancelled', touch: CCTouch): void {
  guard(() => (isTargeted ? delegate[`ccTouch${what}`]?.(touch) : delegate[`ccTouches${what}`]?.([touch])));
}

function checkPriority(priority: number): number {
  if (Number.isFinite(priority)) return priority;
  throw new CocopixError('invalid-argument', `A touch priority must be a finite number, not ${priority}.`);
}

/**
 * Decides who hears each touch. Layers and menus register themselves; use `director.getTouchDispatcher()` for other
 * objects. Only the top popup's subtree is asked. In it, a lower priority goes first, then what is drawn on top.
 */
export class CCTouchDispatcher {
  /** @internal */
  readonly $handlers: TouchHandlers;
  readonly #reach: Reach;
  readonly #onBegin: () => void;
  readonly #active = new Map<number, ActiveTouch>();
  #isDispatching = true;

  /** @internal */
  constructor(reach: Reach, onBegin: () => void) {
    this.#onBegin = onBegin;
    this.#reach = reach;
    this.$handlers = new TouchHandlers(reach);
  }

  /** Has a delegate asked about each new touch. With `swallowsTouches`, one that it claims goes no further. */
  addTargetedDelegate(delegate: TargetedTouchDelegate, priority = 0, swallowsTouches = true): void {
    if (typeof delegate?.ccTouchBegan !== 'function') {
      throw new CocopixError('invalid-argument', 'A targeted touch delegate needs a ccTouchBegan method.');
    }
    this.#add(delegate, true, checkPriority(priority), swallowsTouches);
  }

  /** Has a delegate told of every touch that no targeted delegate swallows. */
  addStandardDelegate(delegate: StandardTouchDelegate, priority = 0): void {
    if (typeof delegate !== 'object' || !delegate) {
      throw new CocopixError('invalid-argument', `A touch delegate must be an object, not ${String(delegate)}.`);
    }
    this.#add(delegate, false, checkPriority(priority), false);
  }

  /** Removes a delegate. The touches that it holds are cancelled. */
  removeDelegate(delegate: object): void {
    const handler = this.$handlers.get(delegate);
    if (!handler) return;
    this.$handlers.delete(handler);
    this.$cancelLost();
  }

  /** Changes the priority of a registered delegate. */
  setPriority(priority: number, delegate: object): void {
    const handler = this.$handlers.get(delegate);
    if (!handler) throw new CocopixError('invalid-argument', 'setPriority needs a delegate that has been added.');
    this.$handlers.set(delegate, handler.isTargeted, checkPriority(priority), handler.swallows);
  }

  /** Whether touches are delivered at all. */
  isDispatchEvents(): boolean {
    return this.#isDispatching;
  }

  /** Switches all touches off or on. Switching off cancels those that are down. */
  setDispatchEvents(dispatch: boolean): void {
    this.#isDispatching = dispatch;
    this.$cancelLost();
  }

  /** @internal */
  get $isTouched(): boolean {
    return this.#active.size > 0;
  }

  /** @internal Returns whether the touch was swallowed, which a popup does to all. */
  $begin(id: number, point: CCPoint, onSwallowed?: (handler: TouchHandler) => void): boolean {
    this.$cancel(id);
    this.#onBegin();
    const active: ActiveTouch = { touch: new CCTouch(id, point), claims: [] };
    const reach = this.#reach;
    const { hasPopup, version } = reach;
    this.#active.set(id, active);
    for (const handler of this.$handlers.inOrder()) {
      if (handler.isRemoved || !this.#isDispatching || (handler.view && !isInsideClips(handler.view, point))) continue;
      if (reach.isLockedOut(handler.delegate) || (reach.version !== version && !reach.includes(handler.view))) continue;
      if (!this.#offer(handler, active) || !handler.swallows) continue;
      onSwallowed?.(handler);
      this.#intercept(active, false);
      return true;
    }
    return hasPopup;
  }

  /** @internal */
  $move(id: number, point: CCPoint): void {
    const active = this.#active.get(id);
    const from = active?.touch.getLocation();
    if (!active || (from!.x === point.x && from!.y === point.y)) return;
    active.touch.$moveTo(point);
    this.$cancelLost();
    this.#intercept(active, true);
    for (const handler of active.claims.slice()) {
      if (active.claims.includes(handler)) tell(handler, 'Moved', active.touch);
    }
  }

  /** @internal */
  $end(id: number, point: CCPoint): void {
    this.$move(id, point);
    this.#finish(id, 'Ended');
  }

  /** @internal */
  $cancel(id: number): void {
    this.#finish(id, 'Cancelled');
  }

  /** @internal */
  $cancelAll(): void {
    for (const id of this.#active.keys()) this.$cancel(id);
  }

  /** @internal Cancels the claims of handlers that have been removed, hidden or covered. */
  $cancelLost(): void {
    if (this.#active.size === 0) return;
    for (const active of this.#active.values()) this.#cancelClaims(active, (handler) => this.#isLost(handler));
  }

  /** @internal Takes a touch from all who have it, and offers it to a delegate. With none, those who only watch keep it. */
  takeOverTouch(touch: CCTouch, delegate?: object): void {
    const [active, handler] = [this.#active.get(touch.getID()), this.$handlers.get(delegate)];
    if (active?.touch !== touch) return;
    this.#cancelClaims(active, ({ swallows }) => swallows || handler !== undefined);
    if (handler) this.#offer(handler, active);
  }

  /** @internal The control that a touch at this point would press. `onSwallowed` hears whose handler would get it. */
  pickControlAt(point: CCPoint, onSwallowed?: (view: NodeBody | undefined) => void): Hoverable | undefined {
    for (const { delegate, view } of this.#isDispatching ? this.$handlers.inOrder() : []) {
      const picked =
        delegate.pickControlAt && (!view || isInsideClips(view, point)) ? delegate.pickControlAt(point) : undefined;
      if (picked === undefined) continue;
      onSwallowed?.(view);
      return picked ?? undefined;
    }
    return undefined;
  }

  #add(delegate: object, isTargeted: boolean, priority: number, swallows: boolean): void {
    if (this.$handlers.get(delegate)?.isTargeted === !isTargeted) this.removeDelegate(delegate);
    this.$handlers.set(delegate, isTargeted, priority, swallows);
  }

  #isLost(handler: TouchHandler): boolean {
    return handler.isRemoved || !this.#isDispatching || !this.#reach.includes(handler.view);
  }

  /** Returns whether the handler claimed the touch. */
  #offer(handler: TouchHandler, active: ActiveTouch): boolean {
    const { touch, claims } = active;
    try {
      if (!handler.isTargeted) catchRejection(handler.delegate.ccTouchesBegan?.([touch]));
      else if (!catchRejection(handler.delegate.ccTouchBegan(touch))) return false;
    } catch (error) {
      reportThrow(error);
      // It may have started to track the touch before it threw.
      tell(handler, 'Cancelled', touch);
      return false;
    }
    if (this.#isLost(handler) || this.#active.get(touch.getID()) !== active) tell(handler, 'Cancelled', touch);
    else claims.push(handler);
    return true;
  }

  /** Lets a scroller take a touch from what lies inside it. */
  #intercept(active: ActiveTouch, hasMoved: boolean): void {
    const { touch, claims } = active;
    const holder = claims.at(-1);
    if (!holder?.swallows || claims.some(({ delegate }) => delegate.refusesTouchTakeover?.(touch))) return;
    for (let above = holder.view?.parent; above; above = above.parent) {
      const outer = this.$handlers.get(above.node);
      if (!outer?.delegate.takesOverTouch || this.#isLost(outer)) continue;
      if (outer.delegate.takesOverTouch(touch, hasMoved)) return this.takeOverTouch(touch, above.node);
    }
  }

  #cancelClaims({ touch, claims }: ActiveTouch, matches: (handler: TouchHandler) => boolean): void {
    for (let index; (index = claims.findIndex(matches)) >= 0;) tell(claims.splice(index, 1)[0]!, 'Cancelled', touch);
  }

  #finish(id: number, how: 'Ended' | 'Cancelled'): void {
    const active = this.#active.get(id);
    if (!active) return;
    for (let handler; (handler = active.claims.shift());) {
      tell(handler, this.#isLost(handler) ? 'Cancelled' : how, active.touch);
    }
    this.#active.delete(id);
  }
}
