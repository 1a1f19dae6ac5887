import { Attention, type MirrorElements } from '../attention.js';
import { windowOf } from '../page.js';
import { lineageOf, lookInside, targetOf } from './shadow-roots.js';

/** The share of the canvas that must show for it to be in sight. */
const GLIMPSE = 0.01;
/** The share of the window's width and height that counts as all. A margin or a slim bar may be left over. */
const NEARLY_ALL = 0.85;

/** Whether an element shows and is not inert, as it is behind a modal dialog. The same goes for an iframe around it. */
function isUsable(element: Element | null | undefined): boolean {
  if (!element) return true;
  if (!element.clientWidth || getComputedStyle(element).visibility !== 'visible') return false;
  const lineage = lineageOf(element);
  // Inside `:is()`, a browser that does not know `:modal` ignores it and does not throw.
  const barrier = lineage.find((each) => each.matches(':is([inert], :modal)'));
  const roots = new Set(lineage.map((each) => each.getRootNode() as Document));
  const isFree = barrier
    ? !barrier.matches('[inert]')
    : ![...roots].some((root) => root.querySelector('dialog:is(:modal)'));
  return isFree && isUsable(windowOf(element)?.frameElement);
}

/** What `EmbeddedAttention` needs of the input around it. */
export interface AttentionHooks {
  readonly signal: AbortSignal;
  /** Whether a hosting application has hidden the UI. */
  isHidden(): boolean;
  /** Called when the canvas goes out of view. */
  onLost(): void;
}

/** For a game that shares the player with a page, in which it may be scrolled away, covered or left for a text. */
export class EmbeddedAttention extends Attention {
  readonly #hooks: AttentionHooks;
  #isInView = true;
  /** Where the last press or focus was: on the canvas, or on a part of the page. The bare page counts as neither. */
  #chosen: WeakRef<Element> | undefined;

  constructor(canvas: HTMLCanvasElement, mirror: MirrorElements, hooks: AttentionHooks) {
    super(canvas, mirror);
    this.#hooks = hooks;
    const page = windowOf(canvas);
    const observer = new page.IntersectionObserver(this.#onView, { threshold: GLIMPSE });
    observer.observe(canvas);
    const { signal } = hooks;
    signal.addEventListener('abort', () => observer.disconnect());
    page.addEventListener('pointerdown', this.#onDown, { signal, capture: true });
    const onFocusIn = (): void => {
      this.#chosen = new WeakRef(canvas);
      // The browser scrolls to what gets the focus, and the next key may come before the observer has noticed.
      this.#isInView = true;
      observer.takeRecords();
      observer.disconnect();
      observer.observe(canvas);
    };
    mirror.root.addEventListener('focusin', onFocusIn, { signal });
  }

  override get isUsable(): boolean {
    return !this.#hooks.isHidden() && isUsable(this.canvas);
  }

  override get isOnGame(): boolean {
    if (!this.#isInView || !this.isUsable) return false;
    const active = this.#inside(this.canvas.ownerDocument.activeElement);
    if (this.isOurs(active) || this.mirror.isEditing) return true;
    // A page's button that lies over a game does not take its gamepad away, but a dialog does.
    if (!this.#isAround(active)) return this.#fillsWindow && !(active as Element).closest('dialog');
    const chosen = this.#chosen?.deref();
    // A Play button that has made way for the game no longer counts.
    return chosen === this.canvas || !chosen?.getClientRects().length || this.#fillsWindow;
  }

  override targetOf(event: Event): EventTarget | null | undefined {
    return targetOf(event, this.canvas);
  }

  override takes(event: KeyboardEvent): boolean {
    const { canvas } = this;
    const target = this.#inside(event.composedPath()[0]);
    if (!this.isOnGame) return false;
    if (target === canvas || this.mirror.nodeOf(target!)) return true;
    if (!this.#isAround(target)) return false;
    const { body, scrollingElement: page } = canvas.ownerDocument;
    const isFocused = target !== body && (target === canvas.parentNode || (target as Element).localName === 'dialog');
    // Until the player has chosen the game, a page that scrolls keeps the keys to do it with.
    const pageScrolls = page !== null && page.scrollHeight > page.clientHeight;
    return this.#chosen?.deref() === canvas || isFocused || this.#fillsWindow || !pageScrolls;
  }

  get #fillsWindow(): boolean {
    const { left, top, right, bottom } = this.canvas.getBoundingClientRect();
    const { innerWidth, innerHeight } = windowOf(this.canvas);
    const shown = (from: number, to: number, size: number): number => (Math.min(to, size) - Math.max(from, 0)) / size;
    return Math.min(shown(left, right, innerWidth), shown(top, bottom, innerHeight)) > NEARLY_ALL;
  }

  #inside(target: EventTarget | null | undefined): EventTarget | null | undefined {
    return lookInside(this.canvas, target, (root) => root.activeElement);
  }

  /** Anything else that has the focus is a text field, or one of the page's own controls. */
  #isAround(target: EventTarget | null | undefined): boolean {
    return (target as Node | null)?.nodeType !== 1 || lineageOf(this.canvas).includes(target as Element);
  }

  readonly #onView = (entries: IntersectionObserverEntry[]): void => {
    const isInView = entries.at(-1)!.intersectionRatio >= GLIMPSE;
    if (isInView === this.#isInView) return;
    this.#isInView = isInView;
    if (isInView) return;
    // It has to be chosen again, so that on its way back it does not catch the keys that are scrolling the page.
    if (this.#chosen?.deref() === this.canvas) this.#chosen = undefined;
    this.#hooks.onLost();
  };

  readonly #onDown = (event: PointerEvent): void => {
    const target = this.targetOf(event) as Element;
    const isBare = target.nodeType !== 1 || target.matches('html, body');
    this.#chosen = isBare ? undefined : new WeakRef(this.isOurs(target) ? this.canvas : target);
  };
}
