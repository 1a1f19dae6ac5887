import type { CCPoint } from '../geometry/point.js';
import { rectContainsPoint } from '../geometry/rect.js';
import type { InputRouter } from '../input/router.js';
import type { KeyDetails } from '../scene/stage/delegates.js';
import type { PageAccess } from './access/page-access.js';
import type { Screen } from './screen.js';
import type { Shield } from './shield.js';

/** CSS pixels for each unit of a wheel event: pixels, lines and pages. */
const WHEEL_UNITS = [1, 16, 400];
/** Milliseconds after a release in which a click is that release's own. */
const CLICK_TIME = 1000;
const PAGE_CONTROLS = 'input, textarea, select, button, a[href], summary, [contenteditable], [tabindex], dialog';

function detailsOf({ code, repeat, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): KeyDetails {
  return { code, repeat, shiftKey, ctrlKey, altKey, metaKey };
}

/** Routes the browser's events, inside the event itself, so that a callback counts as the user's gesture. */
export class DomInput {
  readonly #canvas: HTMLCanvasElement;
  readonly #screen: Screen;
  readonly #router: InputRouter;
  readonly #access: PageAccess;
  readonly #listeners = new AbortController();
  /** The pointers that went down on the canvas. */
  readonly #down = new Set<number>();
  readonly #shield: Shield | undefined;
  #releasedAt = -Infinity;
  #cursor: string | undefined;
  #cursorBefore = '';

  constructor(canvas: HTMLCanvasElement, screen: Screen, router: InputRouter, access: PageAccess) {
    this.#access = access;
    this.#canvas = canvas;
    this.#screen = screen;
    this.#router = router;
    const page = canvas.ownerDocument.defaultView!;
    const { signal } = this.#listeners;
    const first = { signal, capture: true };
    // On a shared canvas we hear input before the game's own listeners do, so as to keep it from them.
    const keys = { signal, capture: screen.surface.isShared };
    const surfaces = [canvas, access.mirror.root];
    const targets: GlobalEventHandlers[] = screen.surface.isShared ? [page] : surfaces;
    for (const presses of targets) {
      presses.addEventListener('pointerdown', this.#onDown, first);
      presses.addEventListener('wheel', this.#onWheel, { ...first, passive: false });
    }
    page.addEventListener('click', this.#onClick, first);
    page.addEventListener('pointermove', this.#onMove, first);
    page.addEventListener('pointerup', this.#onUp, first);
    page.addEventListener('pointercancel', this.#onCancel, first);
    for (const surface of surfaces) {
      surface.addEventListener('pointerleave', this.#onLeave, { signal });
      surface.addEventListener('contextmenu', this.#onContextMenu, { signal });
    }
    page.addEventListener('keydown', this.#onKeyDown, keys);
    page.addEventListener('keyup', this.#onKeyUp, keys);
    page.addEventListener('blur', this.#releaseAll, { signal });
    page.document.addEventListener('visibilitychange', this.#releaseAll, { signal });
    this.#shield = screen.surface.shield?.(router.reach, (event) => this.#isOnCanvas(event), signal);
    router.onCursor = (cursor) => this.#setCursor(cursor);
  }

  destroy(): void {
    this.#listeners.abort();
    this.#setCursor('');
    this.#router.onCursor = undefined;
  }

  /** A screen reader clicks with no pointer. */
  readonly #onClick = (event: MouseEvent): void => {
    const node = this.#access.mirror.nodeOf(event.composedPath()[0]);
    if (!node || (event.detail > 0 && event.timeStamp - this.#releasedAt < CLICK_TIME)) return;
    this.#router.focus.adopt(node);
    this.#router.navigation.activate(node);
  };

  readonly #onDown = (event: PointerEvent): void => {
    if (event === this.#shield?.copy || !this.#isOnCanvas(event)) return;
    const { touches, reach } = this.#router;
    const point = this.#locate(event);
    const isTouch = event.button === 0 && this.#isInWindow(point);
    if (isTouch) this.#down.add(event.pointerId);
    const isTaken = isTouch
      ? touches.$begin(event.pointerId, point)
      : reach.hasPopup || Boolean(touches.pickControlAt(point));
    const isOurs = this.#shield?.press(event, isTaken) ?? true;
    // Without capture, a release outside our frame would never be heard. A made-up event has no pointer to capture.
    if (isTouch && isOurs && event.isTrusted && this.#canvas.isConnected)
      this.#canvas.setPointerCapture(event.pointerId);
  };

  readonly #onMove = (event: PointerEvent): void => {
    if (!this.#down.has(event.pointerId)) this.#hover(event);
    // The main button's release comes as a move while another button is held.
    else if (event.isTrusted && event.button === 0 && !(event.buttons & 1)) this.#onUp(event);
    else this.#router.touches.$move(event.pointerId, this.#locate(event));
  };

  readonly #onUp = (event: PointerEvent): void => {
    if (!this.#down.delete(event.pointerId)) return;
    this.#releasedAt = event.timeStamp;
    const point = this.#locate(event);
    if (this.#isInWindow(point)) this.#router.touches.$end(event.pointerId, point);
    else this.#router.touches.$cancel(event.pointerId);
    if (!this.#listeners.signal.aborted) this.#hover(event);
  };

  readonly #onCancel = (event: PointerEvent): void => {
    if (this.#down.delete(event.pointerId)) this.#router.touches.$cancel(event.pointerId);
  };

  readonly #onLeave = (event: PointerEvent): void => {
    if (event !== this.#shield?.copy && !this.#isSurface(event.relatedTarget)) this.#router.hover(undefined);
  };

  /** A long press would open the menu and cut the touch short. A right click still opens it. */
  readonly #onContextMenu = (event: MouseEvent): void => {
    if (this.#down.size > 0) event.preventDefault();
  };

  readonly #onWheel = (event: WheelEvent): void => {
    // With Control held, as in a pinch, the wheel zooms the page.
    if (event.ctrlKey || event === this.#shield?.copy || !this.#isOnCanvas(event)) return;
    const rect = this.#screen.clientRect();
    const point = this.#screen.fromClient({ x: event.clientX, y: event.clientY }, rect);
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
    const to = { x: event.clientX + event.deltaX * unit, y: event.clientY + event.deltaY * unit };
    const moved = this.#screen.fromClient(to, rect);
    const isUsed = this.#router.scroll(point, point.y - moved.y, moved.x - point.x);
    if (isUsed) event.preventDefault();
    this.#shield?.wheel(event, isUsed);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const isOurs = !event.defaultPrevented && !event.isComposing && !this.#isForPage(event);
    const isUsed = isOurs && this.#router.keyboard.down(event.key, detailsOf(event));
    if (isUsed) event.preventDefault();
    if (isOurs) this.#shield?.key(event, isUsed);
    this.#access.syncFocus();
  };

  readonly #onKeyUp = (event: KeyboardEvent): void => {
    if (this.#router.keyboard.up(event.key, detailsOf(event))) event.preventDefault();
  };

  readonly #releaseAll = (): void => {
    this.#down.clear();
    this.#router.releaseAll();
  };

  #hover(event: PointerEvent): void {
    // A tool that aims at an element must not be misled by one that has fallen behind its node.
    const aimedAt = this.#access.mirror.nodeOf(event.target!);
    if (aimedAt) this.#access.mirror.follow(aimedAt);
    if (event.pointerType === 'touch') return;
    const point = this.#isOnCanvas(event) ? this.#locate(event) : undefined;
    this.#router.hover(point && this.#isInWindow(point) ? point : undefined);
  }

  /** Whether a key was typed into one of the page's own controls. */
  #isForPage(event: KeyboardEvent): boolean {
    const [target] = event.composedPath();
    if (this.#access.mirror.nodeOf(target)) return false;
    const control = target instanceof Element ? target.closest(PAGE_CONTROLS) : null;
    return control !== null && !control.contains(this.#canvas);
  }

  #isOnCanvas(event: Event): boolean {
    return this.#isSurface(event.target) || this.#isSurface(event.composedPath()[0]);
  }

  /** The mirror's elements count as the canvas. */
  #isSurface(target: EventTarget | null | undefined): boolean {
    return target === this.#canvas || (target instanceof Node && this.#access.mirror.root.contains(target));
  }

  #locate(event: MouseEvent): CCPoint {
    return this.#screen.fromClient({ x: event.clientX, y: event.clientY });
  }

  #isInWindow(point: CCPoint): boolean {
    return rectContainsPoint({ x: 0, y: 0, ...this.#screen.viewport.window }, point);
  }

  #setCursor(cursor: string): void {
    const { style } = this.#canvas;
    this.#access.mirror.root.style.cursor = cursor;
    // A game on the same canvas may have set one of its own since.
    const isOurs = style.cursor === this.#cursor;
    if (!isOurs) this.#cursorBefore = style.cursor;
    if (cursor || isOurs) style.cursor = cursor || this.#cursorBefore;
    this.#cursor = cursor || undefined;
  }
}
