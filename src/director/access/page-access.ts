import { report } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import { describe } from '../../input/focus/outline.js';
import type { InputRouter } from '../../input/router.js';
import type { Attention } from '../attention.js';
import { windowOf } from '../page.js';
import type { Screen } from '../screen.js';
import type { Gamepads } from './gamepads.js';
import { Mirror } from './mirror.js';

/** Milliseconds between updates of the mirror. A costly one waits longer, so as to take at most its share of the time. */
const [LEAST_WAIT, MOST_WAIT, SHARE] = [250, 2000, 0.01];
/** Seconds for which the mirror follows a popup frame by frame, as it springs in. */
const ENTRANCE = 0.6;

/** The host of the shadow root that a node is in. */
function hostOf(node: Node): Element | undefined {
  return (node.getRootNode() as Partial<ShadowRoot>).host;
}

/** The element with the DOM focus. The document alone would name only the host of a shadow root around `node`. */
function activeNear(node: Node | undefined): HTMLElement | undefined {
  const active = (node?.getRootNode() as ShadowRoot | undefined)?.activeElement as HTMLElement | null;
  return node?.isConnected ? (active ?? activeNear(hostOf(node))) : undefined;
}

/** Whether an element is one of the page's own controls, and so neither `node` nor around it. */
function isApart(element: Element | null | undefined, node: Node | undefined): boolean {
  return !!element && (!node?.isConnected || (!element.contains(node) && isApart(element, hostOf(node))));
}

/** Joins the focus to a page: the mirror for screen readers, the DOM's own focus, and gamepads. */
export class PageAccess {
  readonly mirror: Mirror;
  /** Set by the input, which is made straight after this and needs the mirror. */
  attention!: Attention;
  readonly #canvas: HTMLCanvasElement;
  readonly #page: Window;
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
    const page = (this.#page = windowOf(canvas));
    const options = { signal: this.#listeners.signal };
    // Before a shield stops the event.
    const first = { ...options, capture: true };
    const { root } = mirror;
    navigation.isInPage = true;
    root.addEventListener('focusin', this.#onFocusIn, options);
    // A move within one shadow root, or out of an iframe, is not heard at the window.
    root.addEventListener('focusout', this.#onFocusOut, options);
    page.addEventListener('focusin', () => this.#noteFocus(activeNear(canvas)), options);
    canvas.addEventListener('fullscreenchange', this.#onFullScreen, options);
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
    // A gamepad does not say whom it means, so it counts only while the player is with the game.
    this.#gamepads?.poll(this.#pads(), dt, this.attention.isOnGame);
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
      const hadFocus = this.mirror.active !== undefined;
      this.mirror.isModal = this.#input.reach.hasPopup && this.attention.isOnGame;
      if (this.mirror.sync()) this.#later();
      this.#moveDomFocus(hadFocus);
    } catch (error) {
      report(error);
    }
    this.#isSyncing = false;
    const isLarge = this.mirror.root.childElementCount > 100;
    this.#wait = isLarge ? Math.min(MOST_WAIT, Math.max(LEAST_WAIT, (performance.now() - start) / SHARE)) : LEAST_WAIT;
  }

  #moveDomFocus(hadFocus: boolean): void {
    const { focus, reach } = this.#input;
    const { mirror } = this;
    const { active } = mirror;
    // A screen reader's user who has pressed a button sees no ring, and still returns to that button from its popup.
    let target = focus.isActive && (focus.isShown || (hadFocus && !active)) ? mirror.elementOf(focus.node) : undefined;
    // Focusing an input would start its editing again.
    if (target?.localName === 'input') return active === target ? undefined : active?.blur();
    if (!target && !active && reach.hasPopup) target = mirror.elementOf(reach.root!.node as never);
    if (target && (active || this.#mayTakeFocus(hadFocus))) target.focus({ preventScroll: true });
  }

  /** It is never taken from the page's own controls, from a field that is being edited, or from around an iframe. */
  #mayTakeFocus(hadFocus: boolean): boolean {
    const page = this.#page;
    const isInFront = page === page.top || page.document.hasFocus();
    return isInFront && !isApart(activeNear(this.#canvas), this.#canvas) && (hadFocus || this.attention.isOnGame);
  }

  /** The ring goes when the DOM focus goes to one of the page's own controls. */
  #noteFocus(element: Element | null = null): void {
    // A field's input lies beside the canvas if its editing began before it was mirrored.
    const isOurs = this.mirror.root.contains(element) || element === this.#canvas.nextSibling;
    if (!isOurs && isApart(element, this.#canvas)) this.#input.focus.clear();
    if (this.#input.reach.hasPopup) this.#later();
  }

  #pads(): (Gamepad | null)[] {
    try {
      return this.#page.navigator.getGamepads();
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
    if (node && describe(node)?.isEnabled) {
      focus.isWalking = false;
      focus.moveTo(node);
    } else if ((target as Element).localName === 'input' && !this.#input.touches.$isTouched) focus.isShown = true;
  };

  readonly #onFocusOut = ({ target, relatedTarget }: FocusEvent): void => {
    // An element stays the active one while the player is in another window.
    if (this.#isSyncing || this.mirror.active === target) return;
    const next = relatedTarget as Element | null;
    // A field keeps the ring when its editing ends.
    if (!next && (target as Element).localName !== 'input') this.#input.focus.clear();
    this.#noteFocus(next);
    this.#later();
  };

  readonly #onFullScreen = (): void =>
    warn('canvas-full-screen', 'A full-screen canvas shuts out typing and screen readers. Use setFullScreen(true).');

  readonly #onMouseDown = (event: MouseEvent): void => {
    const target = this.attention.targetOf(event) as Element;
    if (!target?.nodeType || !this.mirror.root.contains(target)) return;
    if (event.button !== 0 && target.localName === 'input') return;
    event.preventDefault();
    if (!this.mirror.isEditing && !this.#input.focus.node) activeNear(this.#canvas)?.blur();
    this.#page.focus();
    // A tool that clicks a check box or tab looks at its state at once.
    const once = { once: true, capture: true, signal: this.#listeners.signal };
    if (target.matches('[aria-checked],[aria-selected]'))
      this.#page.addEventListener('click', () => this.#sync(), once);
  };
}
