import type { CCRect } from '../../geometry/rect.js';
import { flatten, isTabStop, type Item, nameOf, outline, visibleRect } from '../../input/focus/outline.js';
import type { InputRouter } from '../../input/router.js';
import { semanticsOf } from '../../scene/kit.js';
import type { CCNode, NodeBody } from '../../scene/node.js';
import { contentOf } from '../page.js';
import type { Screen } from '../screen.js';

/** An element, and what was last written to it. */
interface Twin {
  readonly element: HTMLElement;
  attributes: Record<string, string | undefined>;
  style: Record<string, string>;
  text: string;
  input?: HTMLElement;
  /** The hidden element that holds the text of its tooltip. */
  tip?: Twin;
  /** The box that it lies in. */
  origin?: CCRect;
}

/** Roles that take their name from their content. */
const WORDED = ['text', 'button', 'link', 'tab', 'radio', 'checkbox', 'switch', 'option'];

/** Milliseconds that a screen reader gets to notice the live region. It skips text that comes with the region. */
const NOTICE = 100;
/** The most announcements that wait to be read. */
const BACKLOG = 5;
/** The mirror lies where the canvas does if it has the same values for these. */
const COPIED = ['zIndex', 'touchAction', 'visibility', 'transform', 'transformOrigin', 'rotate', 'scale', 'zoom'];

/** It is random because a page may hold several copies of this library. */
function idOf(element: HTMLElement): string {
  return (element.id ||= `cocopix-${crypto.getRandomValues(new Uint32Array(1))[0]}`);
}

/** A toast is read out though it lies outside the scene. */
function isAnnounced(node: CCNode): boolean {
  return semanticsOf(node)?.role === 'status';
}

/** Keeps invisible DOM elements over the canvas, one for each thing on stage that means something. */
export class Mirror {
  readonly root: HTMLElement;
  /** Whether a popup hides the rest of the page from a screen reader. It must not while the player uses that page. */
  isModal = false;
  readonly #canvas: HTMLCanvasElement;
  readonly #screen: Screen;
  readonly #input: InputRouter;
  readonly #frame: Twin;
  readonly #live: Twin;
  #twins = new Map<CCNode, Twin>();
  #said: HTMLElement[] = [];
  /** When the live region last came into the page, or moved in it. */
  #liveSince = 0;
  #shift = { x: 0, y: 0 };
  /** CSS pixels a point, across and down. */
  #scale = { x: 1, y: 1 };

  constructor(canvas: HTMLCanvasElement, screen: Screen, input: InputRouter) {
    this.#canvas = canvas;
    this.#screen = screen;
    this.#input = input;
    this.#frame = this.#create();
    this.#live = this.#create();
    this.root = this.#frame.element;
    this.#write(this.#live, { role: 'status', 'aria-atomic': 'false' }, {});
    // Clipped, not hidden, so that focusing an element cannot scroll the others out of place.
    Object.assign(this.root.style, { opacity: '0', overflow: 'clip', contain: 'strict', userSelect: 'none' });
  }

  /** The element with the DOM focus, if it is one of ours. */
  get active(): HTMLElement | undefined {
    const { activeElement } = this.root.getRootNode() as Partial<DocumentOrShadowRoot>;
    return activeElement && this.root.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
  }

  /** Whether a field's input has the DOM focus. One whose editing began before it was mirrored lies outside the root. */
  get isEditing(): boolean {
    const { activeElement } = this.root.getRootNode() as Partial<DocumentOrShadowRoot>;
    return [...this.#twins.values()].some(({ input }) => input !== undefined && input === activeElement);
  }

  nodeOf(target: EventTarget | undefined): CCNode | undefined {
    // Nearly every event is the canvas's, and needs no search.
    if (target === this.#screen.canvas) return undefined;
    for (const [node, { element }] of this.#twins) if (element === target) return node;
    return undefined;
  }

  elementOf(node: CCNode | undefined): HTMLElement | undefined {
    const twin = node && this.#twins.get(node);
    return twin?.input ?? twin?.element;
  }

  /** Has `sync` put a text in the live region. As it is a new element, a repeated text is read again. */
  say(text: string): void {
    const { element } = this.#create();
    element.textContent = text;
    this.#said = [...this.#said.filter((line) => !line.parentNode), element].slice(-BACKLOG);
  }

  /** Writes what has changed. Returns whether a text for the live region has to wait for a later call. */
  sync(): boolean {
    const { root } = this;
    const live = this.#live.element;
    const [before, home] = [this.#twins, root.offsetWidth > 0 && live.parentNode];
    const focused = this.#input.focus.node ?? this.nodeOf(this.active);
    this.#twins = new Map();
    const items = outline(this.#input.reach.root).filter(({ semantics }) => semantics.role !== 'status');
    const toasts = [...this.#screen.world.stage!.described]
      .map(({ body }) => (body as NodeBody).node)
      .filter(isAnnounced);
    if (!root.isConnected && this.#said.length + items.length + toasts.length === 0) return false;
    const elements = this.#build(items, this.#cover(), before, focused);
    for (const { node, semantics } of flatten(items)) {
      // What it points at may have been built after it.
      for (const [name, other] of Object.entries(semantics.links ?? {})) {
        const [from, to] = [this.elementOf(node), this.elementOf(other as CCNode)];
        if (!to) from?.removeAttribute(`aria-${name}`);
        else if (from?.getAttribute(`aria-${name}`) !== idOf(to)) from?.setAttribute(`aria-${name}`, to.id);
      }
    }
    this.#arrange(root, items[0]?.semantics.role === 'dialog' ? elements : [...elements, live]);

    const lines = toasts.map((node) => {
      const twin = before.get(node) ?? this.#create();
      this.#twins.set(node, twin);
      this.#write(twin, {}, {}, node.getAccessibleName() ?? semanticsOf(node)!.name);
      return twin.element;
    });
    lines.push(...this.#said);
    if (home !== live.parentNode) this.#liveSince = performance.now();
    const ready = lines.filter((line) => line.parentNode || performance.now() - this.#liveSince > NOTICE);
    this.#arrange(live, ready);
    return ready.length < lines.length && root.offsetWidth > 0;
  }

  /** Puts one element where its node is now. */
  follow(node: CCNode): void {
    const twin = this.#twins.get(node);
    if (twin?.origin) this.#write(twin, twin.attributes, this.#box(visibleRect(node.$body), twin.origin), twin.text);
  }

  #build(items: readonly Item[], origin: CCRect, before: Map<CCNode, Twin>, focused?: CCNode): HTMLElement[] {
    const { isActive } = this.#input.focus;
    return items.flatMap((item) => {
      const { node, semantics } = item;
      const { role, isEnabled, scrolling, message } = semantics;
      const input = semantics.input as HTMLElement | undefined;
      const name = nameOf(item, items);
      if (role === 'text' && !name.trim()) return [];
      const twin = before.get(node) ?? this.#create();
      const { element } = twin;
      const rect = visibleRect(node.$body, item.rect);
      const [isWorded, isDialog] = [WORDED.includes(role), role === 'dialog'];
      const tabindex =
        isActive && isTabStop(item, focused) ? '0' : isEnabled !== undefined || isDialog ? '-1' : undefined;
      this.#twins.set(node, twin);
      if (input) this.#mount(twin, input, name, tabindex);
      else if (!isWorded) {
        const children = this.#build(item.children, rect, before, focused);
        // VoiceOver ignores a live region outside a modal dialog.
        this.#arrange(element, isDialog ? [...children, this.#live.element] : children);
      }
      const told =
        message && flatten(item.children).find((text) => text.node.$body.isWithin((message as CCNode).$body));
      const tip = semantics.tip ? (twin.tip ??= this.#create()) : undefined;
      if (tip) this.#write(tip, { role: 'tooltip' }, { display: 'none' }, semantics.tip);
      const description = tip?.element ?? this.elementOf(told?.node);
      const attributes: Twin['attributes'] = {
        role: role === 'text' ? undefined : role,
        tabindex,
        'aria-label': (!isWorded && name) || (scrolling && 'Scrolling area') || undefined,
        'aria-disabled': isEnabled === false && !scrolling ? 'true' : undefined,
        'aria-modal': isDialog ? String(this.isModal) : undefined,
        'aria-describedby': description && idOf(description),
      };
      for (const [state, value] of Object.entries(semantics.states ?? {})) attributes[`aria-${state}`] = String(value);
      const style = this.#box(rect, (twin.origin = origin));
      style.pointerEvents = isEnabled && !scrolling ? 'auto' : 'none';
      const owner = input && { 'aria-owns': input.parentNode === element ? undefined : idOf(input) };
      this.#write(twin, owner ?? attributes, style, isWorded ? name : semantics.valueText);
      return tip ? [element, tip.element] : element;
    });
  }

  /** Moving an input would end its editing, so one that is in the page already is left there until it ends. */
  #mount(twin: Twin, input: HTMLElement, name: string, tabindex = '-1'): void {
    twin.input = input;
    for (const [key, value] of Object.entries({ 'aria-label': name, tabindex })) {
      if (input.getAttribute(key) !== value) input.setAttribute(key, value);
    }
    if (input.isConnected) return;
    const style = {
      left: '0',
      top: '0',
      width: '100%',
      height: '100%',
      'pointer-events': 'inherit',
      cursor: 'inherit',
    };
    for (const [key, value] of Object.entries(style)) input.style.setProperty(key, value, 'important');
    twin.element.append(input);
  }

  #box({ x, y, width, height }: CCRect, origin: CCRect): Twin['style'] {
    const scale = this.#scale;
    const px = (length: number): string => `${Math.round(length * 10) / 10}px`;
    return {
      left: px((x - origin.x) * scale.x),
      top: px((origin.y + origin.height - y - height) * scale.y),
      width: px(width * scale.x),
      height: px(height * scale.y),
    };
  }

  /**
   * Lays the root over the canvas, and returns its box in points. As the canvas's sibling, it scrolls, scales and stacks
   * as the canvas does.
   */
  #cover(): CCRect {
    const [canvas, root] = [this.#canvas, this.root];
    if (root.parentNode !== canvas.parentNode) canvas.after(root);
    const look = getComputedStyle(canvas);
    const { x, y, width, height, outer } = contentOf(canvas);
    const { origin, surface, scale } = this.#screen.viewport;
    // A hidden canvas has no size.
    const unit = (this.#scale = { x: (scale * width) / surface.width || 1, y: (scale * height) / surface.height || 1 });
    const style: Twin['style'] = {
      display: canvas.clientWidth > 0 ? 'block' : 'none',
      position: look.position === 'fixed' ? 'fixed' : 'absolute',
      width: `${outer.width}px`,
      height: `${outer.height}px`,
    };
    for (const name of COPIED) style[name] = look[name as 'top'];
    this.#write(this.#frame, { role: 'region', 'aria-label': canvas.getAttribute('aria-label') ?? 'Game' }, style);
    this.#align();
    return { x: -origin.x / scale - x / unit.x, y: origin.y / scale + y / unit.y, width: 0, height: 0 };
  }

  #align(): void {
    const { root } = this;
    const [want, now] = [this.#canvas.getBoundingClientRect(), root.getBoundingClientRect()];
    const [dx, dy] = [want.x - now.x, want.y - now.y];
    if (!now.width || Math.hypot(dx, dy) < 0.1) return;
    const { x, y } = this.#shift;
    // The page may be scaled or turned, so two trial moves find out what a move does.
    const move = (across: number, down: number): [number, number] => {
      this.#shift = { x: x + across, y: y + down };
      root.style.translate = `${x + across}px ${y + down}px`;
      const then = root.getBoundingClientRect();
      return [then.x - now.x, then.y - now.y];
    };
    const [[a, b], [c, d]] = [move(100, 0), move(0, 100)];
    const area = (a * d - b * c) / 100 || Infinity;
    move((dx * d - dy * c) / area, (dy * a - dx * b) / area);
  }

  #create(): Twin {
    const element = this.#canvas.ownerDocument.createElement('div');
    // Through the CSSOM, which a strict Content-Security-Policy allows.
    element.style.cssText =
      'position:absolute;margin:0;padding:0;border:0;font-size:1px;pointer-events:none;transition:none';
    return { element, attributes: {}, style: {}, text: '' };
  }

  #write(twin: Twin, attributes: Twin['attributes'], style: Twin['style'], text = ''): void {
    const { element } = twin;
    for (const name in { ...twin.attributes, ...attributes }) {
      const value = attributes[name];
      if (value === twin.attributes[name]) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
    for (const name in style) {
      if (style[name] !== twin.style[name]) element.style[name as 'top'] = twin.style[name] = style[name]!;
    }
    if (text !== twin.text) element.textContent = twin.text = text;
    twin.attributes = attributes;
  }

  /** Moves as few children as it can, and never the one with the focus, which would lose it. */
  #arrange(parent: HTMLElement, wanted: readonly HTMLElement[]): void {
    const kept = new Set<Element>(wanted);
    for (const child of Array.from(parent.children)) if (!kept.has(child)) child.remove();
    let next = parent.firstChild;
    for (const element of wanted) {
      const stays = element === next || (element.parentNode === parent && element.contains(this.active ?? null));
      if (stays) next = element.nextSibling;
      else parent.insertBefore(element, next);
    }
  }
}
