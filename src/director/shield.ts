import type { EventSystem, Renderer } from 'pixi.js';
import type { Reach } from '../input/reach.js';

/** What a browser sends besides the pointer events of a press. */
const ECHOES = ['mousedown', 'mouseup', 'touchstart', 'touchend', 'click', 'auxclick', 'dblclick'];

/** On a canvas that is shared with a game, keeps from the game the input that the UI takes. */
export class Shield {
  /** An event that is being handed on to the game, and that the UI has heard already. */
  copy: Event | undefined;
  readonly #renderer: Renderer;
  readonly #reach: Reach;
  readonly #isOnCanvas: (event: Event) => boolean;
  /** For each pointer that is down, whether the UI took its press. */
  readonly #pointers = new Map<number, boolean>();
  readonly #takenKeys = new Set<string>();
  #wasTaken = false;
  #isCovered = false;

  /** Make it after the UI's own listeners, so that they hear what it stops. */
  constructor(renderer: Renderer, reach: Reach, isOnCanvas: (event: Event) => boolean, signal: AbortSignal) {
    this.#renderer = renderer;
    this.#reach = reach;
    this.#isOnCanvas = isOnCanvas;
    const page = renderer.canvas.ownerDocument.defaultView!;
    const first = { signal, capture: true };
    for (const type of ECHOES) page.addEventListener(type, this.#onEcho, first);
    for (const type of ['pointerup', 'pointercancel'] as const) page.addEventListener(type, this.#onUp, first);
    for (const type of ['pointermove', 'pointerover'] as const) page.addEventListener(type, this.#onMove, first);
    page.addEventListener('keyup', (event) => this.#takenKeys.delete(event.code) && event.stopPropagation(), first);
    // PixiJS hears releases on the window, as we do. This puts its listeners behind ours.
    const { events } = renderer as { events?: EventSystem };
    if (events?.domElement) events.setTargetElement(events.domElement);
  }

  /** Keeps a press from the game, or hands it on. Returns whether the canvas must capture its pointer. */
  press(event: PointerEvent, isTaken: boolean): boolean {
    this.#pointers.set(event.pointerId, (this.#wasTaken = isTaken));
    if (isTaken) event.stopPropagation();
    return isTaken || this.#handOn(event);
  }

  wheel(event: WheelEvent, isUsed: boolean): void {
    if (isUsed || this.#reach.hasPopup) event.stopPropagation();
    else this.#handOn(event);
  }

  /** A key that the game heard go down comes up for it too, so that none sticks. Shortcuts pass a popup. */
  key(event: KeyboardEvent, isUsed: boolean): void {
    const isTaken = isUsed || (this.#reach.hasPopup && !event.ctrlKey && !event.metaKey);
    if (!isTaken) return void this.#takenKeys.delete(event.code);
    event.stopPropagation();
    if (!event.repeat) this.#takenKeys.add(event.code);
  }

  readonly #onEcho = (event: Event): void => {
    if (this.#wasTaken && this.#isOnCanvas(event)) event.stopPropagation();
  };

  readonly #onUp = (event: PointerEvent): void => {
    if (this.#pointers.get(event.pointerId)) event.stopImmediatePropagation();
    this.#pointers.delete(event.pointerId);
  };

  readonly #onMove = (event: PointerEvent): void => {
    // While a pointer rests, PixiJS repeats its last move on the document.
    const isOurs = this.#isOnCanvas(event) || event.target === this.#renderer.canvas.ownerDocument;
    const isCovered = this.#pointers.get(event.pointerId) ?? (this.#reach.hasPopup && isOurs);
    if (isCovered) event.stopPropagation();
    if (event.pointerType !== 'mouse') return;
    // Ends the hover of what lies beneath, and its cursor.
    if (isCovered && !this.#isCovered) this.#send(new PointerEvent('pointerleave', event));
    this.#isCovered = isCovered;
  };

  /** Gives the game an event that landed on the screen readers' mirror. Returns whether it did. */
  #handOn(event: MouseEvent): boolean {
    if (event.composedPath()[0] === this.#renderer.canvas) return false;
    event.stopPropagation();
    if (!this.#send(new (event.constructor as typeof MouseEvent)(event.type, event))) event.preventDefault();
    return true;
  }

  #send(event: Event): boolean {
    const goesOn = this.#renderer.canvas.dispatchEvent((this.copy = event));
    this.copy = undefined;
    return goesOn;
  }
}
