import type { CCPoint } from '../geometry/point.js';
import { rectContainsPoint } from '../geometry/rect.js';
import type { InputRouter } from '../input/router.js';
import type { KeyDetails } from '../scene/stage/delegates.js';
import type { PageAccess } from './access/page-access.js';
import { Attention } from './attention.js';
import { windowOf } from './page.js';
import type { Screen } from './screen.js';
import type { Shield } from './shield.js';

/** CSS pixels for each unit of a wheel event: pixels, lines and pages. */
const WHEEL_UNITS = [1, 16, 400];
/** Milliseconds after a release in which a click is that release's own. */
const CLICK_TIME = 1000;

function detailsOf({ code, repeat, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): KeyDetails {
  return { code, repeat, shiftKey, ctrlKey, altKey, metaKey };
}

/** Routes the browser's events, inside the event itself, so that a callback counts as the user's gesture. */
export class DomInput {
  readonly #canvas: HTMLCanvasElement;
  readonly #screen: Screen;
  readonly #router: InputRouter;
  readonly #access: PageAccess;
  readonly #attention: Attention;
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
    const page = windowOf(canvas);
    const { signal } = this.#listeners;
    const first = { signal, capture: true };
    const { embedding } = screen.surface;
    const hooks = { signal, isHidden: () => screen.surface.isHidden === true, onLost: this.#releaseAll };
    this.#attention = embedding
      ? new embedding.EmbeddedAttention(canvas, access.mirror, hooks)
      : new Attention(canvas, access.mirror);
    access.attention = this.#attention;
    // On a shared canvas we hear input before the game's own listeners do, so as to keep it from them.
    const keys = { signal, capture: screen.surface.isShared };
    const surfaces = [canvas, access.mirror.root];
    const targets: GlobalEventHandlers[] = screen.surface.isShared ? [page] : surfaces;
    for (const presses of targets) {
      presses.addEventListener('pointerdown', this.#onDown, first);
      presses.addEventListener('wheel', this.#onWheel, { ...first, passive: false });
    }
    access.mirror.root.addEventListener('click', this.#onClick, first);
    page.addEventListener('pointermove', this.#onMove, first);
    page.addEventListener('pointerup', this.#onUp, first);
    page.addEventListener('pointercancel', this.#onCancel, first);
    for (const surface of surfaces) {
      surface.addEventListener('pointerleave', this.#onLeave, { signal });
      surface.addEventListener('contextmenu', this.#onContextMenu, { signal });
    }
    page.addEventListener('keydown', this.#onKeyDown, keys);
    page.addEventListener('keyup', this.#onKeyUp, first);
    page.addEventListener('blur', this.#releaseAll, { signal });
    page.document.addEventListener('visibilitychange', this.#releaseAll, { signal });
    page.document.addEventListener('pointerlockchange', this.#onLockChange, { signal });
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
    const node = this.#access.mirror.nodeOf(event.target!);
    if (!node || !this.#attention.isUsable || (event.detail > 0 && event.timeStamp - this.#releasedAt < CLICK_TIME))
      return;
    this.#router.focus.adopt(node);
    this.#router.navigation.activate(node);
  };

  readonly #onDown = (event: PointerEvent): void => {
    if (!this.#hears(event)) return;
    const { touches, reach } = this.#router;
    const isLocked = this.#noteLock(event);
    const point = this.#locate(event);
    // Above a game, a locked mouse is the game's alone.
    const isTouch = event.button === 0 && this.#isInWindow(point) && !(isLocked && this.#shield);
    if (isTouch) this.#down.add(event.pointerId);
    const isTaken = isTouch
      ? touches.$begin(event.pointerId, point)
      : reach.hasPopup || (!isLocked && Boolean(touches.pickControlAt(point)));
    const isOurs = this.#shield?.press(event, isTaken) ?? true;
    const canvas = this.#canvas;
    // Without capture, a release outside our frame would never be heard. A made-up event has no pointer to capture,
    // and under a lock the browser refuses.
    if (isTouch && isOurs && event.isTrusted && canvas.isConnected && !canvas.ownerDocument.pointerLockElement) {
      canvas.setPointerCapture(event.pointerId);
    }
  };

  readonly #onMove = (event: PointerEvent): void => {
    if (!this.#down.has(event.pointerId)) this.#hover(event);
    // The main button's release comes as a move while another button is held.
    else if (event.isTrusted && event.button === 0 && !(event.buttons & 1)) this.#onUp(event);
    else if (!this.#canvas.clientWidth) this.#onCancel(event);
    else this.#router.touches.$move(event.pointerId, this.#locate(event));
  };

  readonly #onUp = (event: PointerEvent): void => {
    if (!this.#down.delete(event.pointerId)) return;
    this.#releasedAt = event.timeStamp;
    const point = this.#locate(event);
    if (this.#isInWindow(point) && this.#attention.isUsable) this.#router.touches.$end(event.pointerId, point);
    else this.#router.touches.$cancel(event.pointerId);
    if (!this.#listeners.signal.aborted) this.#hover(event);
  };

  readonly #onCancel = (event: PointerEvent): void => {
    if (this.#down.delete(event.pointerId)) this.#router.touches.$cancel(event.pointerId);
  };

  readonly #onLeave = (event: PointerEvent): void => {
    if (event !== this.#shield?.copy && !this.#attention.isOurs(event.relatedTarget)) this.#router.hover(undefined);
  };

  /** The next event says whether it comes from a locked mouse. */
  readonly #onLockChange = (): void => {
    this.#router.reach.isPointerLocked = false;
    this.#router.hover(undefined);
  };

  /** A long press would open the menu and cut the touch short. A right click still opens it. */
  readonly #onContextMenu = (event: MouseEvent): void => {
    if (this.#down.size > 0) event.preventDefault();
  };

  readonly #onWheel = (event: WheelEvent): void => {
    // With Control held, as in a pinch, the wheel zooms the page.
    if (event.ctrlKey || !this.#hears(event)) return;
    const rect = this.#screen.clientRect();
    const point = this.#screen.fromClient({ x: event.clientX, y: event.clientY }, rect);
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
    const to = { x: event.clientX + event.deltaX * unit, y: event.clientY + event.deltaY * unit };
    const moved = this.#screen.fromClient(to, rect);
    const isUsed =
      !(this.#noteLock(event) && this.#shield) && this.#router.scroll(point, point.y - moved.y, moved.x - point.x);
    if (isUsed) event.preventDefault();
    this.#shield?.wheel(event, isUsed);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const isOurs = !event.defaultPrevented && !event.isComposing && this.#attention.takes(event);
    const isUsed = isOurs && this.#router.keyboard.down(event.key, detailsOf(event));
    if (isUsed) event.preventDefault();
    this.#shield?.key(event, isOurs, isUsed);
    this.#access.syncFocus();
  };

  readonly #onKeyUp = (event: KeyboardEvent): void => {
    // When Chrome fills in a form of the page, it sends a keyup that has no key.
    if (event.key === undefined) return;
    if (!this.#attention.isOnGame) this.#router.navigation.cancel();
    if (this.#router.keyboard.up(event.key, detailsOf(event))) event.preventDefault();
  };

  readonly #releaseAll = (): void => {
    this.#down.clear();
    this.#router.releaseAll();
  };

  #hover(event: PointerEvent): void {
    // A tool that aims at an element must not be misled by one that has fallen behind its node.
    const aimedAt = this.#access.mirror.nodeOf(this.#attention.targetOf(event)!);
    if (aimedAt) this.#access.mirror.follow(aimedAt);
    if (event.pointerType === 'touch') return;
    const point = this.#hears(event) && !this.#noteLock(event) ? this.#locate(event) : undefined;
    this.#router.hover(point && this.#isInWindow(point) ? point : undefined);
  }

  /** Returns whether the event comes from a locked mouse. A finger still has a place. */
  #noteLock(event: MouseEvent): boolean {
    const { pointerType = 'mouse' } = event as Partial<PointerEvent>;
    const isLocked = pointerType === 'mouse' && Boolean(this.#canvas.ownerDocument.pointerLockElement);
    return (this.#router.reach.isPointerLocked = isLocked);
  }

  #hears(event: Event): boolean {
    return event !== this.#shield?.copy && !this.#screen.surface.isHidden && this.#isOnCanvas(event);
  }

  #isOnCanvas(event: Event): boolean {
    return this.#attention.isOurs(this.#attention.targetOf(event));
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
