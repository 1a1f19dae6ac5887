import { guard } from '../../diagnostics/report.js';
import { rectContainsPoint } from '../../geometry/rect.js';
import { visibleRect } from '../../input/focus/outline.js';
import { badArgument } from '../../scene/checks.js';
import { animate, bodyOf, NodeDelegate, semanticsOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { EachFrame } from '../motion.js';
import { type Attached, Attachments, keepsItsTouches } from '../overlay/attachments.js';
import { borrowTheme, KeyListener, TopLayer } from '../overlay/top-layer.js';
import { Bubble, type TooltipSide } from './bubble.js';

/** What a tooltip shows. Null and '' are nothing. */
export type Shown = string | CCNode | null;

export interface Tooltip {
  /** It changes as a store does. */
  content: Shown | (() => Shown);
  readonly side: TooltipSide;
  readonly delay: number;
  stopWatching?: () => void;
}

type Tip = Attached<Tooltip>;

export const tooltips = /* @__PURE__ */ new Attachments<Tooltip>('addTooltip');

/** Seconds: of a long press, for which its tooltip stays afterwards, and in which the mouse may cross to a tooltip. */
const [LONG_PRESS, LINGER, GRACE] = [0.5, 1.5, 0.15];
/** Points that a finger may move in a long press. */
const SLOP = 8;

/** Watches the touches on one node, without keeping them from anyone. */
export class PressWatcher extends NodeDelegate implements TargetedTouchDelegate {
  readonly #layer: TooltipLayer;

  constructor(node: CCNode, layer: TooltipLayer) {
    super(node);
    this.#layer = layer;
  }

  ccTouchBegan(touch: CCTouch): boolean {
    return this.#layer.press(this.body.node, touch);
  }

  ccTouchMoved(touch: CCTouch): void {
    const [from, to] = [touch.getStartLocation(), touch.getLocation()];
    if (Math.hypot(to.x - from.x, to.y - from.y) > SLOP) this.#layer.release(touch, false);
  }

  ccTouchEnded(touch: CCTouch): void {
    this.#layer.release(touch, true);
  }

  ccTouchCancelled(touch: CCTouch): void {
    this.#layer.release(touch, false);
  }
}

/** Decides which tooltip shows, if any. It exists while a node with a tooltip is on stage. */
export class TooltipLayer extends TopLayer {
  static current: TooltipLayer | undefined;
  /** The node that the player is at, and for how long that has been so. */
  #at: CCNode | undefined;
  #seconds = 0;
  /** Its tooltip stays away until the player has left this node. */
  #dismissed: CCNode | undefined;
  /** Set if that is only because it had nothing to show. */
  #wasEmpty = false;
  #press: { readonly node: CCNode; touch: CCTouch | undefined; left: number } | undefined;
  /** The focus as it was when the mouse last moved. The mouse goes first until the focus moves. */
  #focusAtMouse: CCNode | undefined;
  #asked: { readonly source: Tooltip['content']; readonly content: Shown } | undefined;
  #shown:
    | { readonly tip: Tip; readonly content: Shown; readonly bubble: Bubble; readonly keys: KeyListener }
    | undefined;

  constructor() {
    super();
    const { input, wake } = this.engine;
    input.onMouse = () => {
      this.#focusAtMouse = input.focus.node;
      wake();
    };
    animate(this, new EachFrame((dt) => this.#tick(dt)));
    this.open();
  }

  /** What a tooltip has to show now. A function is asked once for each visit. */
  contentOf({ node, value: { content: source } }: Tip): Shown {
    if (typeof source !== 'function') return source;
    if (this.#asked?.source === source) return this.#asked.content;
    const content = guard(() => {
      const given = source() ?? null;
      if (given === null || typeof given === 'string' || given instanceof CCNode) return given;
      throw badArgument(node, "what a tooltip's function returns", 'a text, a node or null', given);
    });
    return (this.#asked = { source, content: content ?? null }).content;
  }

  /** A tooltip has gone, with its node or by itself. */
  forget(node: CCNode): void {
    if (this.#shown?.tip.node === node) this.#hide();
    if (this.#at === node) this.#at = this.#asked = this.#press = undefined;
    if (this.#dismissed === node) this.#dismissed = undefined;
    if (tooltips.running.size > 0) return;
    this.engine.input.onMouse = TooltipLayer.current = undefined;
    this.close();
  }

  /** Returns whether the touch may become a long press on this node. A click of the mouse only puts the tooltip away. */
  press(node: CCNode, touch: CCTouch): boolean {
    const { input, wake } = this.engine;
    const point = touch.getLocation();
    wake();
    if (this.#press && !this.#press.touch) this.#press = undefined;
    if (this.#press || !bodyOf(node).transform.contains(node.convertToNodeSpace(point))) return false;
    if (tooltips.at(point)[0]?.node !== node) return false;
    const isMouse = input.isMouseAt(point);
    this.#hide();
    this.#at = undefined;
    this.#dismissed = isMouse ? node : undefined;
    if (!isMouse) this.#press = { node, touch, left: LINGER };
    return !isMouse;
  }

  release(touch: CCTouch, mayLinger: boolean): void {
    if (this.#press?.touch !== touch) return;
    if (mayLinger && this.#shown) this.#press.touch = undefined;
    else this.#press = undefined;
    this.engine.wake();
  }

  /** @internal What the player is at is known only after layout. */
  protected override catchUpBeforeDraw(): void {
    guard(() => this.#update());
  }

  /** Returns whether it needs further frames. */
  #tick(dt: number): boolean {
    const press = this.#press;
    this.#seconds += dt;
    if (press && !press.touch && (press.left -= dt) <= 0) this.#press = undefined;
    return this.#isWaiting;
  }

  get #isWaiting(): boolean {
    const tip = this.#at && this.#at !== this.#dismissed ? tooltips.running.get(this.#at) : undefined;
    return tip?.node !== this.#shown?.tip.node || (this.#press !== undefined && !this.#press.touch);
  }

  #wanted(): Tip | undefined {
    const { focus, mouse, reach, touches } = this.engine.input;
    if (this.#press) return tooltips.running.get(this.#press.node);
    if (touches.$isTouched) return this.#dismissed && tooltips.running.get(this.#dismissed);
    // An open drop-down keeps the focus, and its tooltip would cover its list.
    const isFree = focus.isShown && semanticsOf(focus.node)?.states?.expanded !== true;
    const focused = isFree ? tooltips.around(focus.node) : undefined;
    if (focus.isShown && focus.node !== this.#focusAtMouse) return focused;
    const shown = this.#shown;
    const isOnBubble = mouse && shown && rectContainsPoint(shown.bubble.boundingBox(), mouse);
    const hovered = mouse && !reach.isPointerLocked ? tooltips.at(mouse)[0] : undefined;
    return hovered ?? (isOnBubble ? tooltips.running.get(shown.tip.node) : focused);
  }

  #isInSight(node: CCNode): boolean {
    const { width, height } = visibleRect(bodyOf(node));
    return this.engine.input.reach.includes(bodyOf(node)) && width > 0 && height > 0;
  }

  #update(): void {
    const { input, wake } = this.engine;
    const wanted = this.#wanted();
    const tip = wanted && this.#isInSight(wanted.node) ? wanted : undefined;
    if (tip?.node !== this.#at) {
      [this.#at, this.#seconds] = [tip?.node, 0];
      if (this.#asked?.source !== tip?.value.content) this.#asked = undefined;
      if (tip?.node !== this.#dismissed) this.#dismissed = undefined;
    }
    this.#wasEmpty &&= this.#dismissed !== undefined;
    if (tip && this.#wasEmpty && this.contentOf(tip)) this.#dismissed = undefined;
    const shown = this.#shown;
    if (!tip || tip.node === this.#dismissed) {
      const mayReturn = shown && input.mouse && !input.focus.isShown && this.#isInSight(shown.tip.node);
      if (tip || !mayReturn || this.#seconds >= GRACE) this.#hide();
    } else if (shown || this.#seconds >= (this.#press ? LONG_PRESS : tip.value.delay) - 1e-9) this.#show(tip);
    this.#shown?.bubble.follow(this.#shown.tip.value.side);
    if (this.#isWaiting) wake();
  }

  #show(tip: Tip): void {
    const { keyboard, reach, touches } = this.engine.input;
    const content = this.contentOf(tip);
    if (this.#shown?.tip.node === tip.node && this.#shown.content === content) return;
    this.#hide();
    // If it throws, it is not tried again in this visit.
    this.#dismissed = tip.node;
    this.#wasEmpty = !content;
    if (!content) return;
    borrowTheme(this, tip.node);
    const bubble = new Bubble(tip.node, content);
    const keys = new KeyListener(reach.root!.node, (key, { code }) => {
      if (key !== 'Escape') return false;
      this.#dismissed = tip.node;
      this.#hide();
      // A gamepad's B goes back at once.
      return !code.startsWith('Gamepad');
    });
    this.#dismissed = undefined;
    this.#shown = { tip, content, bubble, keys };
    keyboard.add(keys);
    this.addChild(bubble);
    bubble.updateLayout();
    // The finger was asking what the button does, so lifting it must not press the button.
    const touch = this.#press?.touch;
    if (touch && !keepsItsTouches(touches.pickControlAt(touch.getLocation()))) touches.takeOverTouch(touch);
  }

  #hide(): void {
    const shown = this.#shown;
    this.#shown = undefined;
    if (!shown) return;
    this.engine.input.keyboard.delete(shown.keys);
    shown.bubble.dispose();
  }
}
