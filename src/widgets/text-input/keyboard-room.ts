import type { Engine } from '../../director/engine.js';
import type { CCRect } from '../../geometry/rect.js';

/** CSS pixels between the field and the keyboard. */
const GAP = 12;
/** A browser's own bars take less than this as they come and go. */
const LOWEST_KEYBOARD = 100;
/** Milliseconds to wait for a keyboard to go. */
const LONGEST_EXIT = 1000;

const rooms = /* @__PURE__ */ new WeakMap<Engine, KeyboardRoom>();

/**
 * Makes room for an on-screen keyboard: the canvas keeps its height, and slides up until the field is in sight.
 * It outlasts the editing until the keyboard has gone, so that going from one field to the next moves nothing.
 */
export class KeyboardRoom {
  readonly #engine: Engine;
  readonly #canvas: HTMLCanvasElement;
  readonly #page: Window;
  readonly #styleBefore: { minHeight: string; translate: string };
  /** The page's width, and the height in sight with no keyboard. */
  #open = { width: 0, height: 0 };
  #lift = 0;
  #users = 0;
  #leftAt = 0;

  private constructor(engine: Engine, canvas: HTMLCanvasElement) {
    this.#engine = engine;
    this.#canvas = canvas;
    this.#page = canvas.ownerDocument.defaultView!;
    this.#styleBefore = { minHeight: canvas.style.minHeight, translate: canvas.style.translate };
    this.#hold();
    rooms.set(engine, this);
    engine.stage.beforeDraw.add(this);
    engine.onDestroy.add(this.#close);
  }

  /** Call before the focus moves, and `leave` after. There is no room to make on a device with no touch screen. */
  static enter(engine: Engine): KeyboardRoom | undefined {
    const { canvas } = engine.screen;
    if (!canvas?.ownerDocument.defaultView?.navigator.maxTouchPoints) return undefined;
    const room = rooms.get(engine) ?? new KeyboardRoom(engine, canvas);
    room.#users++;
    return room;
  }

  leave(): void {
    this.#users--;
    this.#leftAt = performance.now();
    this.catchUpBeforeDraw();
  }

  /** Keeps a rectangle, in client coordinates, above the keyboard. */
  reveal(field: CCRect): void {
    if (this.#page.innerWidth !== this.#open.width) this.#hold();
    this.#open.height = Math.max(this.#open.height, this.#heightInSight());
    // Nothing moves under a finger.
    if (this.#engine.input.touches.$isTouched) return;
    const view = this.#page.visualViewport;
    const top = view?.offsetTop ?? 0;
    const bottom = top + (view?.height ?? this.#page.innerHeight);
    const y = field.y + this.#lift;
    const needed = Math.min(y + field.height + GAP - bottom, y - top, this.#keyboardHeight());
    this.#slide(Math.max(0, Math.round(needed)));
  }

  /** Once no field is edited, it looks in each frame whether the keyboard has gone. */
  catchUpBeforeDraw(): void {
    if (this.#users > 0) return;
    this.#engine.wake();
    if (this.#engine.input.touches.$isTouched) return;
    if (this.#keyboardHeight() === 0 || performance.now() - this.#leftAt > LONGEST_EXIT) this.#close();
  }

  readonly #close = (): void => {
    Object.assign(this.#canvas.style, this.#styleBefore);
    rooms.delete(this.#engine);
    this.#engine.stage.beforeDraw.delete(this);
    this.#engine.onDestroy.delete(this.#close);
  };

  /** Starts from the page as it is now: at first, and when the device is turned. */
  #hold(): void {
    const { style } = this.#canvas;
    this.#open = { width: this.#page.innerWidth, height: this.#heightInSight() };
    // The size of a PixiJS application's canvas is its owner's affair.
    if (this.#engine.screen.surface.isShared) return;
    style.minHeight = this.#styleBefore.minHeight;
    style.minHeight = this.#page.getComputedStyle(this.#canvas).height;
  }

  #slide(lift: number): void {
    if (lift === this.#lift) return;
    this.#lift = lift;
    const zoom = this.#canvas.getBoundingClientRect().height / this.#canvas.offsetHeight || 1;
    this.#canvas.style.translate = lift > 0 ? `0 ${-lift / zoom}px` : this.#styleBefore.translate;
  }

  /** A pinch does not change it. */
  #heightInSight(): number {
    const view = this.#page.visualViewport;
    return view ? view.height * view.scale : this.#page.innerHeight;
  }

  #keyboardHeight(): number {
    const covered = this.#open.height - this.#heightInSight();
    return covered >= LOWEST_KEYBOARD ? covered : 0;
  }
}
