import type { EventSystem, Renderer } from 'pixi.js';
import type { Reach } from '../input/reach.js';
import { targetOf } from './embedded/shadow-roots.js';
import { windowOf } from './page.js';

/** What a browser sends after a pointer event, for the same mouse or tap. */
const MOUSE_ECHOES = ['mousedown', 'mousemove', 'mouseover', 'mouseup', 'click', 'auxclick', 'dblclick'] as const;
const TOUCH_ECHOES = ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const;
/** Milliseconds after a pointer event in which a mouse event is its echo. A screen reader clicks with no pointer. */
const ECHO_TIME = 1000;

interface Press {
  readonly event: PointerEvent;
  readonly isTaken: boolean;
}

/** On a canvas that is shared with a game, keeps from the game the input that the UI takes. */
export class Shield {
  /** An event that is being handed on to the game, and that the UI has heard already. */
  copy: Event | undefined;
  readonly #canvas: HTMLCanvasElement;
  readonly #reach: Reach;
  readonly #isOnCanvas: (event: Event) => boolean;
  /** The press of each pointer that is down. */
  readonly #presses = new Map<number, Press>();
  /** The fingers whose press the UI took, as touch events number them. */
  readonly #takenTouches = new Set<number>();
  readonly #takenKeys = new Set<string>();
  /** When the latest pointer event came, if it was kept from the game. */
  #takenAt = -Infinity;
  #isCovered = false;

  /** Make it after the UI's own listeners, so that they hear what it stops. */
  constructor(renderer: Renderer, reach: Reach, isOnCanvas: (event: Event) => boolean, signal: AbortSignal) {
    const canvas = (this.#canvas = renderer.canvas);
    this.#reach = reach;
    this.#isOnCanvas = isOnCanvas;
    const page = windowOf(canvas);
    const first = { signal, capture: true };
    for (const type of MOUSE_ECHOES) page.addEventListener(type, this.#onMouse, first);
    for (const type of TOUCH_ECHOES) page.addEventListener(type, this.#onTouch, first);
    for (const type of ['pointerup', 'pointercancel'] as const) page.addEventListener(type, this.#onUp, first);
    for (const type of ['pointermove', 'pointerover'] as const) page.addEventListener(type, this.#onMove, first);
    page.addEventListener('keyup', (event) => this.#takenKeys.delete(event.code) && event.stopPropagation(), first);
    // PixiJS hears releases on the window, as we do. This puts its listeners behind ours.
    const { events } = renderer as { events?: EventSystem };
    if (!events?.domElement) return;
    const { style } = events.domElement;
    const touchAction = [style.getPropertyValue('touch-action'), style.getPropertyPriority('touch-action')] as const;
    events.setTargetElement(events.domElement);
    // That call also overwrites this style.
    style.setProperty('touch-action', ...touchAction);
  }

  /** Keeps a press from the game, or hands it on. Returns whether the canvas must capture its pointer. */
  press(event: PointerEvent, isTaken: boolean): boolean {
    this.#presses.set(event.pointerId, { event, isTaken });
    this.#note(event, isTaken);
    if (isTaken) event.stopPropagation();
    return isTaken || this.#handOn(event);
  }

  wheel(event: WheelEvent, isUsed: boolean): void {
    if (isUsed || this.#reach.hasPopup) event.stopPropagation();
    else this.#handOn(event);
  }

  /** A key that the game heard go down comes up for it too, so that none sticks. Shortcuts pass a popup. */
  key(event: KeyboardEvent, isOurs: boolean, isUsed: boolean): void {
    const isTaken = isUsed || (isOurs && this.#reach.hasPopup && !event.ctrlKey && !event.metaKey);
    if (!isTaken) return void this.#takenKeys.delete(event.code);
    event.stopPropagation();
    if (!event.repeat) this.#takenKeys.add(event.code);
  }

  #note(event: PointerEvent, isTaken: boolean): void {
    this.#takenAt = isTaken ? event.timeStamp : -Infinity;
  }

  readonly #onMouse = (event: MouseEvent): void => {
    const isEcho = event.timeStamp - this.#takenAt < ECHO_TIME && (event.type !== 'click' || event.detail > 0);
    if (isEcho && this.#isOnCanvas(event)) event.stopPropagation();
  };

  /** An event that has a finger of the game's among those of the UI must still reach the game. */
  readonly #onTouch = (event: TouchEvent): void => {
    const taken = Array.from(event.changedTouches, (touch) => {
      if (event.type === 'touchstart' && this.#pressAt(touch)?.isTaken) this.#takenTouches.add(touch.identifier);
      const hasLifted = event.type === 'touchend' || event.type === 'touchcancel';
      return this.#takenTouches[hasLifted ? 'delete' : 'has'](touch.identifier);
    });
    if (taken.every(Boolean)) event.stopPropagation();
  };

  /** Touch and pointer events number fingers differently, so a finger is known by where it went down. */
  #pressAt({ clientX, clientY }: Touch): Press | undefined {
    return [...this.#presses.values()].findLast(
      ({ event }) => Math.hypot(event.clientX - clientX, event.clientY - clientY) < 2,
    );
  }

  readonly #onUp = (event: PointerEvent): void => {
    const isTaken = this.#presses.get(event.pointerId)?.isTaken ?? false;
    this.#presses.delete(event.pointerId);
    this.#note(event, isTaken);
    if (isTaken) event.stopImmediatePropagation();
  };

  readonly #onMove = (event: PointerEvent): void => {
    // While a pointer rests, PixiJS repeats its last move on the document.
    const isRepeat = event.target === this.#canvas.ownerDocument;
    const isCovered =
      this.#presses.get(event.pointerId)?.isTaken ?? (this.#reach.hasPopup && (isRepeat || this.#isOnCanvas(event)));
    if (isCovered) event.stopPropagation();
    if (!isRepeat && event.pointerType !== 'touch') this.#note(event, isCovered);
    if (event.pointerType !== 'mouse') return;
    // Ends the hover of what lies beneath, and its cursor.
    if (isCovered && !this.#isCovered) this.#send(new PointerEvent('pointerleave', event));
    this.#isCovered = isCovered;
  };

  /** Gives the game an event that landed on the screen readers' mirror. Returns whether it did. */
  #handOn(event: MouseEvent): boolean {
    const canvas = this.#canvas;
    if (canvas.ownerDocument.pointerLockElement || targetOf(event, canvas) === canvas) return false;
    event.stopPropagation();
    if (!this.#send(new (event.constructor as typeof MouseEvent)(event.type, event))) event.preventDefault();
    return true;
  }

  #send(event: Event): boolean {
    const goesOn = this.#canvas.dispatchEvent((this.copy = event));
    this.copy = undefined;
    return goesOn;
  }
}
