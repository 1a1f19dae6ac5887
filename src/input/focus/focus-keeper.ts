import { guard } from '../../diagnostics/report.js';
import type { CCRect } from '../../geometry/rect.js';
import { semanticsOf } from '../../scene/kit.js';
import type { CCNode, NodeBody } from '../../scene/node.js';
import type { Reach } from '../reach.js';
import { nearest } from './directions.js';
import { describe, flatten, isStop, isTabStop, type Item, outline, rectOf } from './outline.js';
import { scrollRules } from './scroll-rules.js';

interface Place {
  /** Undefined once it has been removed. */
  node: CCNode | undefined;
  rect: CCRect;
}

/** How many frames pass before a scene that had no control is searched again. */
const REST = 15;

/**
 * Knows which control has the focus. Each scene and popup remembers its own, so closing a popup puts the focus back on
 * the control that opened it.
 */
export class FocusKeeper {
  isEnabled = true;
  /** Above a game that has not said whose the keys are. Outside a popup, only Tab then leads to a control. */
  isGuest = false;
  /** Whether the player is using keys or a gamepad, and so sees the ring. */
  isShown = false;
  /** Whether an arrow or a gamepad last led to another control, and not Tab or a screen reader. */
  isWalking = false;
  readonly #reach: Reach;
  readonly #places = new WeakMap<NodeBody, Place>();
  /** The node that was last told that it has the focus. */
  #told: CCNode | undefined;
  /** The node that was last told that it has the ring. */
  #ringed: CCNode | undefined;
  /** A node that has asked for the focus, and is not within reach yet. */
  #wanted: CCNode | undefined;
  /** The scene or popup that was last searched for a control. */
  #bare: WeakRef<NodeBody> | undefined;
  #rest = 0;

  constructor(reach: Reach) {
    this.#reach = reach;
  }

  /** A popup is navigated even while the game has the keys. */
  get isActive(): boolean {
    return this.#reach.root !== undefined && (this.isEnabled || this.#reach.hasPopup);
  }

  /** Whether the arrows and gamepads move the focus. */
  get isSteered(): boolean {
    return this.isActive && (!this.isGuest || this.#reach.hasPopup);
  }

  get node(): CCNode | undefined {
    return this.#place?.node;
  }

  get #place(): Place | undefined {
    return this.#places.get(this.#reach.root!);
  }

  /** Everything within reach, in reading order. */
  items(): Item[] {
    return flatten(outline(this.#reach.root));
  }

  /** Notes that a node has the focus, without showing it. */
  adopt(node: CCNode): void {
    if (!this.#reach.includes(node.$body)) return;
    this.#places.set(this.#reach.root!, { node, rect: rectOf(node.$body) });
    this.#reach.root!.touch();
    this.#tell(node);
  }

  /** Gives a node the focus and the ring, and scrolls to it. */
  moveTo(node: CCNode): void {
    this.isShown = true;
    scrollRules?.reveal(node);
    node.$body.stage?.layouts.flush();
    this.adopt(node);
    if (this.node === node) guard(() => describe(node)?.setFocused?.(true));
    this.#followRing();
  }

  /** Gives a running node the focus, as soon as it can get input. One that is entering waits until it has been laid out. */
  request(node: object, isEntering = false): void {
    this.#wanted = node as CCNode;
    if (!isEntering) this.#grant();
  }

  /** Takes the focus from a node, if it has it or has asked for it. */
  release(node: object): void {
    if (node === this.#wanted) this.#wanted = undefined;
    if (node === this.node) this.clear();
  }

  /** Puts the focus where it was last, else on the first control. Returns whether there is any. */
  show(): boolean {
    const place = this.#place;
    const node = this.#canHold(place?.node) ? place!.node : this.#choose(place);
    if (node) this.moveTo(node);
    return node !== undefined;
  }

  /** The player has taken to a pointer, or gone to another part of the page. */
  clear(): void {
    const { root } = this.#reach;
    if (this.isShown) root?.touch();
    this.isShown = this.isWalking = false;
    this.#told = undefined;
    this.#places.delete(root!);
    this.#followRing();
  }

  /** If the focus is on a text field, ends its editing and leaves the focus there. */
  endEditing(): void {
    semanticsOf(this.node)?.setFocused?.(false);
  }

  /** A node leaves the stage. A list may bring it back at once, as another row. */
  forget(node: object): void {
    if (node === this.#wanted) this.#wanted = undefined;
    if (node === this.#ringed) this.#moveRing(undefined);
    if (node !== this.#told) return;
    this.#told = undefined;
    if (node === this.node) this.#place!.node = undefined;
  }

  /** Follows changes of the tree. It costs nothing for a player who uses a pointer. */
  refresh(): void {
    this.#grant();
    if (this.isShown && this.isActive) this.#keepPlace();
    this.#followRing();
  }

  #grant(): void {
    const node = this.#wanted;
    if (!node || !this.#reach.includes(node.$body)) return;
    this.#wanted = undefined;
    if (this.isActive && describe(node)?.isEnabled) this.moveTo(node);
  }

  #followRing(): void {
    this.#moveRing(this.isShown && this.isActive ? this.node : undefined);
  }

  #moveRing(node: CCNode | undefined): void {
    const before = this.#ringed;
    if (node === before) return;
    this.#ringed = node;
    guard(() => semanticsOf(before)?.showFocus?.(false));
    if (node === this.#ringed) guard(() => semanticsOf(node)?.showFocus?.(true));
  }

  #keepPlace(): void {
    const place = this.#place;
    if (!place && !this.isSteered) this.clear();
    else if (!place?.node || !this.#canHold(place.node)) {
      const { root } = this.#reach;
      // A popup's controls come into sight during its entrance, which may be over before a rest is.
      if (!this.#reach.hasPopup && this.#rest-- > 0 && this.#bare?.deref() === root) return;
      this.#rest = this.show() ? 0 : REST;
      this.#bare = new WeakRef(root!);
    } else {
      place.rect = rectOf(place.node.$body);
      this.#tell(place.node);
    }
  }

  /** A control keeps the focus while it is disabled, so that a second Enter on a busy form presses nothing else. */
  #canHold(node: CCNode | undefined): boolean {
    const { isEnabled, scrolling } = (node && this.#reach.includes(node.$body) && describe(node)) || {};
    return isEnabled === true || (isEnabled === false && !scrolling);
  }

  #choose(lost: Place | undefined): CCNode | undefined {
    const items = this.items();
    const stops = items.filter(isStop);
    if (lost) return (scrollRules?.replacement(items, lost.rect) ?? nearest(stops, lost.rect))?.node;
    const first = stops.find((item) => item.semantics.isAutofocused && isTabStop(item));
    if (first) return first.node;
    const { preferred, avoided } = items[0]?.semantics ?? {};
    const nodes = stops.filter((item) => isTabStop(item)).map(({ node }) => node);
    return nodes.find((node) => node === preferred) ?? nodes.find((node) => node !== avoided) ?? nodes[0];
  }

  #tell(node: CCNode): void {
    const before = this.#told;
    this.#told = node;
    if (before && before !== node) guard(() => describe(before)?.setFocused?.(false));
  }
}
