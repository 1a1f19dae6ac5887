import type { CCRect } from '../../geometry/rect.js';
import { isStop, type Item, nameOf, outline, visibleRect } from '../../input/focus/outline.js';
import type { InputRouter } from '../../input/router.js';
import { semanticsOf } from '../../scene/kit.js';
import type { CCNode, NodeBody } from '../../scene/node.js';
import type { Screen } from '../screen.js';

/** An element, and what was last written to it. */
interface Twin {
  readonly element: HTMLElement;
  attributes: Record<string, string | undefined>;
  style: Record<string, string>;
  text: string;
  input?: HTMLElement;
  /** The box that it lies in. */
  origin?: CCRect;
}

/** Roles that take their name from their content. */
const WORDED = ['text', 'button', 'link', 'tab', 'radio', 'checkbox'];

/** A toast is read out though it lies outside the scene. */
function isAnnounced(node: CCNode): boolean {
  return semanticsOf(node)?.role === 'status';
}

/** Keeps invisible DOM elements over the canvas, one for each thing on stage that means something. */
export class Mirror {
  readonly root: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #screen: Screen;
  readonly #input: InputRouter;
  readonly #frame: Twin;
  readonly #live: Twin;
  #twins = new Map<CCNode, Twin>();
  #said: Twin | undefined;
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

  /** Puts a text in the live region at the next `sync`. As it is a new element, a repeated text is read again. */
  say(text: string): void {
    this.#write((this.#said = this.#create()), {}, {}, text);
  }

  /** Writes what has changed. */
  sync(): void {
    const before = this.#twins;
    this.#twins = new Map();
    const items = outline(this.#input.reach.root);
    const toasts = [...this.#screen.world.stage!.described]
      .map(({ body }) => (body as NodeBody).node)
      .filter(isAnnounced);
    if (!this.root.isConnected && !this.#said && items.length + toasts.length === 0) return;
    this.#cover();
    const { viewport } = this.#screen;
    const { origin, scale, surface } = viewport;
    const whole = { x: -origin.x / scale, y: origin.y / scale, width: surface.width / scale, height: 0 };
    const lines = toasts.map((node) => {
      const twin = before.get(node) ?? this.#create();
      this.#twins.set(node, twin);
      this.#write(twin, {}, {}, node.getAccessibleName() ?? semanticsOf(node)!.name);
      return twin.element;
    });
    this.#arrange(this.#live.element, this.#said ? [...lines, this.#said.element] : lines);
    const shown = items.filter(({ semantics }) => semantics.role !== 'status');
    this.#arrange(this.root, [...this.#build(shown, whole, before), this.#live.element]);
  }

  /** Puts one element where its node is now. */
  follow(node: CCNode): void {
    const twin = this.#twins.get(node);
    if (twin?.origin) this.#write(twin, twin.attributes, this.#box(visibleRect(node.$body), twin.origin), twin.text);
  }

  #build(items: readonly Item[], origin: CCRect, before: Map<CCNode, Twin>): HTMLElement[] {
    const { isActive } = this.#input.focus;
    return items.flatMap((item) => {
      const { node, semantics } = item;
      const { role, isEnabled, scrolling } = semantics;
      const name = nameOf(item, items);
      if (role === 'text' && !name.trim()) return [];
      const twin = before.get(node) ?? this.#create();
      const { element } = twin;
      const rect = visibleRect(node.$body, item.rect);
      const isWorded = WORDED.includes(role);
      const tabindex = isActive && isStop(item) ? '0' : isEnabled !== undefined || role === 'dialog' ? '-1' : undefined;
      const attributes: Twin['attributes'] = {
        role: role === 'text' ? undefined : role,
        tabindex,
        'aria-label': (!isWorded && name) || (scrolling && 'Scrolling area') || undefined,
        'aria-disabled': isEnabled === false && !scrolling ? 'true' : undefined,
      };
      for (const [state, value] of Object.entries(semantics.states ?? {})) attributes[`aria-${state}`] = String(value);
      const style = this.#box(rect, (twin.origin = origin));
      style.pointerEvents = isEnabled && !scrolling ? 'auto' : 'none';
      this.#write(twin, semantics.input ? {} : attributes, style, isWorded ? name : '');
      this.#twins.set(node, twin);
      if (semantics.input) this.#mount(twin, semantics.input as HTMLElement, name, tabindex);
      else if (!isWorded) this.#arrange(element, this.#build(item.children, rect, before));
      return element;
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

  /** Lays the root over the canvas. As its next sibling, it scrolls, scales and stacks as the canvas does. */
  #cover(): void {
    const [canvas, root] = [this.#canvas, this.root];
    if (root.parentNode !== canvas.parentNode) canvas.after(root);
    const { position, zIndex, touchAction, visibility } = getComputedStyle(canvas);
    const { clientWidth, clientHeight } = canvas;
    const { surface, scale } = this.#screen.viewport;
    this.#scale = { x: (scale * clientWidth) / surface.width, y: (scale * clientHeight) / surface.height };
    const attributes = { role: 'region', 'aria-label': canvas.ariaLabel ?? 'Game' };
    this.#write(this.#frame, attributes, {
      display: clientWidth > 0 ? 'block' : 'none',
      position: position === 'fixed' ? position : 'absolute',
      width: `${clientWidth}px`,
      height: `${clientHeight}px`,
      zIndex,
      touchAction,
      visibility,
    });
    const [want, now] = [this.#screen.clientRect(), root.getBoundingClientRect()];
    const [dx, dy] = [want.x - now.x, want.y - now.y];
    const zoom = now.width / clientWidth;
    if (!(zoom > 0) || Math.hypot(dx, dy, want.width - now.width) < 0.1) return;
    // The canvas may have a scale of its own, on top of that of the page around both.
    const own = parseFloat(root.style.scale) || 1;
    const { x, y } = this.#shift;
    this.#shift = { x: x + (dx * own) / zoom, y: y + (dy * own) / zoom };
    root.style.transformOrigin = '0 0';
    root.style.translate = `${this.#shift.x}px ${this.#shift.y}px`;
    root.style.scale = String((own * want.width) / now.width);
  }

  #create(): Twin {
    const element = this.#canvas.ownerDocument.createElement('div');
    // Through the CSSOM, which a strict Content-Security-Policy allows.
    element.style.cssText = 'position:absolute;margin:0;padding:0;border:0;font-size:1px;pointer-events:none';
    return { element, attributes: {}, style: {}, text: '' };
  }

  #write(twin: Twin, attributes: Twin['attributes'], style: Twin['style'], text = ''): void {
    const { element } = twin;
    for (const name in attributes) {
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
