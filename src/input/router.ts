import { guard } from '../diagnostics/report.js';
import type { CCPoint } from '../geometry/point.js';
import type { DelegateList, Hoverable, InputPort, WheelDelegate } from '../scene/stage/delegates.js';
import { viewOf } from './draw-order.js';
import { FocusKeeper } from './focus/focus-keeper.js';
import { Navigation } from './focus/navigation.js';
import { Keyboard } from './keyboard.js';
import { isInsideClips, Reach } from './reach.js';
import { CCTouchDispatcher } from './touch-dispatcher.js';

/** Takes input in points, from the browser or a test, and hands it to the nodes. */
export class InputRouter implements InputPort {
  readonly reach = new Reach();
  readonly focus = new FocusKeeper(this.reach);
  readonly navigation = new Navigation(this.focus, this.reach);
  readonly touches = new CCTouchDispatcher(this.reach, () => this.focus.clear());
  readonly keyboard = new Keyboard(this.reach, this.navigation);
  readonly keypad = this.keyboard.keypad;
  readonly wheel = new Set<WheelDelegate>();
  readonly popups: DelegateList<object> = {
    add: (popup) => {
      this.reach.setPopup(popup, true);
      this.touches.$cancelLost();
    },
    delete: (popup) => this.reach.setPopup(popup, false),
  };
  /** Told the CSS cursor that suits what is under the mouse, or '' for none. */
  onCursor: ((cursor: string) => void) | undefined;
  /** Where the mouse is. While its button is held, this is where it went down. */
  mouse: CCPoint | undefined;
  /** Called whenever the mouse moves. */
  onMouse: (() => void) | undefined;
  #hovered: Hoverable | undefined;

  /** Returns whether anything scrolled. */
  scroll(point: CCPoint, y: number, x: number): boolean {
    if (this.focus.isShown) this.focus.clear();
    return this.turnWheel(point, y, x) !== undefined;
  }

  /** Returns who took the turn. */
  turnWheel(point: CCPoint, y: number, x: number): WheelDelegate | undefined {
    return this.reach.select(this.wheel).find((delegate) => {
      const view = viewOf(delegate)!;
      if (!view.stage || !view.transform.contains(view.toLocal({ ...point })) || !isInsideClips(view, point)) {
        return false;
      }
      return !this.reach.isLockedOut(delegate) && guard(() => delegate.scrollWheel(y, x)) !== false;
    });
  }

  /** Says where the mouse is, or that it has left. */
  hover(point: CCPoint | undefined): void {
    this.mouse = point;
    this.onMouse?.();
    this.refreshHover();
  }

  /** Whether a touch that starts at this point is the mouse's. A finger comes with no hover before it. */
  isMouseAt({ x, y }: CCPoint): boolean {
    return this.mouse !== undefined && Math.hypot(this.mouse.x - x, this.mouse.y - y) < 2;
  }

  /** Things move under a resting mouse too. */
  refreshHover(): void {
    const previous = this.#hovered;
    if (this.mouse && this.touches.$isTouched && previous && this.reach.includes(viewOf(previous))) return;
    const next = this.mouse && !this.touches.$isTouched ? this.touches.pickControlAt(this.mouse) : undefined;
    if (next === previous) return;
    this.#hovered = next;
    guard(() => previous?.followMouseHover(false));
    guard(() => next?.followMouseHover(true));
    this.onCursor?.(next?.hoverCursorName ?? '');
  }

  /** Ends everything that is held, as when the page loses focus. */
  releaseAll(): void {
    this.touches.$cancelAll();
    this.keyboard.releaseAll();
    this.hover(undefined);
  }
}
