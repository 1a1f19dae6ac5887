import { report } from '../../diagnostics/report.js';
import type { InputRouter } from '../../input/router.js';
import { semanticsOf } from '../../scene/kit.js';
import type { Screen } from '../screen.js';
import type { Gamepads } from './gamepads.js';
import { Mirror } from './mirror.js';

/** Milliseconds between updates of the mirror. A costly one waits longer, so as to take at most its share of the time. */
const [LEAST_WAIT, MOST_WAIT, SHARE] = [250, 2000, 0.01];
/** Seconds for which the mirror follows a popup frame by frame, as it springs in. */
const ENTRANCE = 0.6;

/** Joins the focus to a page: the mirror for screen readers, the DOM's own focus, and gamepads. */
export class PageAccess {
  readonly mirror: Mirror;
  readonly #canvas: HTMLCanvasElement;
  readonly #input: InputRouter;
  readonly #wake: () => void;
  readonly #listeners = new AbortController();
  #gamepads: Gamepads | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wait = LEAST_WAIT;
  #entrance = 0;
  #seen: { root?: unknown; node?: unknown } = {};
  #isSyncing = false;

  constructor(canvas: HTMLCanvasElement, screen: Screen, input: InputRouter, wake: () => void) {
    this.#wake = wake;
    this.#canvas = canvas;
    this.#input = input;
    const mirror = (this.mirror = new Mirror(canvas, screen, input));
    const { focus, navigation } = input;
    const page = canvas.ownerDocument.defaultView!;
    const options = { signal: this.#listeners.signal };
    // Before a shield stops the event.
    const first = { ...options, capture: true };
    const { root } = mirror;
    navigation.isInPage = true;
    root.addEventListener('focusin', this.#onFocusIn, options);
    page.addEventListener('focusin', this.#onFocusElsewhere, options);
    // A real press leaves the DOM focus as one on the canvas would.
    page.addEventListener('mousedown', this.#onMouseDown, first);
    // The browser's own Tab must find what is on stage now.
    page.addEventListener('keydown', ({ key }) => key === 'Tab' && !focus.node && this.#sync(), first);
    page.addEventListener('resize', () => this.#later(), options);
    page.addEventListener('gamepadconnected', this.#loadGamepads, options);
    if (this.#pads().some(Boolean)) this.#loadGamepads();
  }

  /** Whether a gamepad is connected. Its buttons fire no events, so it has to be polled. */
  get hasGamepads(): boolean {
    return this.#gamepads !== undefined && this.#pads().some(Boolean);
  }

  /** Called as each frame starts. */
  poll(dt: number): void {
    this.#entrance -= dt;
    this.#gamepads?.poll(this.#pads(), dt);
  }

  /** Called when the picture has changed. The mirror follows at once only where the focus needs it. */
  changed(): void {
    if (!this.syncFocus()) {
      if (this.#entrance > 0) this.#sync();
      else this.#later();
    }
  }

  /** Brings the DOM focus to where ours has gone. Returns whether it had moved. */
  syncFocus(): boolean {
    const { focus, reach } = this.#input;
    const [root, node] = [reach.root, focus.isShown && focus.isActive ? focus.node : undefined];
    const seen = this.#seen;
    if (this.#listeners.signal.aborted || (root === seen.root && node === seen.node)) return false;
    this.#seen = { root, node };
    if (root !== seen.root) this.#entrance = reach.hasPopup ? ENTRANCE : 0;
    this.#sync();
    return true;
  }

  announce(text: string): void {
    this.mirror.say(text);
    this.#later();
  }

  destroy(): void {
    this.#listeners.abort();
    clearTimeout(this.#timer);
    this.#gamepads = undefined;
    this.mirror.root.remove();
  }

  #later(): void {
    this.#timer ??= setTimeout(() => this.#sync(), this.#wait);
  }

  #sync(): void {
    if (this.#isSyncing || this.#listeners.signal.aborted) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isSyncing = true;
    const start = performance.now();
    try {
      this.mirror.sync();
      this.#moveDomFocus();
    } catch (error) {
      report(error);
    }
    this.#isSyncing = false;
    const isLarge = this.mirror.root.childElementCount > 100;
    this.#wait = isLarge ? Math.min(MOST_WAIT, Math.max(LEAST_WAIT, (performance.now() - start) / SHARE)) : LEAST_WAIT;
  }

  #moveDomFocus(): void {
    const { focus, reach } = this.#input;
    const { mirror } = this;
    const { activeElement } = this.#canvas.ownerDocument;
    // It is never taken from the page's own controls, or from a field that is being edited.
    if (!mirror.active && activeElement && !activeElement.contains(this.#canvas)) return;
    let target = focus.isShown && focus.isActive ? mirror.elementOf(focus.node) : undefined;
    // Focusing an input would start its editing again.
    if (target?.localName === 'input') return mirror.active === target ? undefined : mirror.active?.blur();
    if (!target && !mirror.active && reach.hasPopup) target = mirror.elementOf(reach.root!.node as never);
    target?.focus({ preventScroll: true });
  }

  #pads(): (Gamepad | null)[] {
    try {
      return navigator.getGamepads();
    } catch {
      return []; // The page is not allowed any.
    }
  }

  readonly #loadGamepads = (): void => {
    import('./gamepads.js').then(({ Gamepads }) => {
      if (!this.#listeners.signal.aborted) this.#gamepads ??= new Gamepads(this.#input);
      this.#wake();
    }, report);
  };

  readonly #onFocusIn = ({ target }: FocusEvent): void => {
    if (this.#isSyncing) return;
    const { focus } = this.#input;
    const node = this.mirror.nodeOf(target!);
    if (node && semanticsOf(node)?.isEnabled) focus.moveTo(node);
    else if ((target as Element).localName === 'input' && !this.#input.touches.$isTouched) focus.isShown = true;
  };

  readonly #onFocusElsewhere = (event: FocusEvent): void => {
    const target = event.composedPath()[0] as Element;
    const isOurs = this.mirror.active || target.contains?.(this.#canvas) || target === this.#canvas.nextSibling;
    if (!isOurs) this.#input.focus.clear();
  };

  readonly #onMouseDown = (event: MouseEvent): void => {
    const target = event.composedPath()[0] as Element;
    if (!event.composedPath().includes(this.mirror.root) || (event.button !== 0 && target.localName === 'input'))
      return;
    event.preventDefault();
    const page = this.#canvas.ownerDocument;
    if (!this.mirror.isEditing && !this.#input.focus.node) (page.activeElement as HTMLElement | null)?.blur();
    page.defaultView!.focus();
  };
}
