import { guard } from '../../diagnostics/report.js';
import type { CCPoint } from '../../geometry/point.js';
import type { KeyDetails } from '../../scene/stage/delegates.js';
import type { CCNode } from '../../scene/node.js';
import type { Reach } from '../reach.js';
import { ARROWS, nearestToward, stopsInSight } from './directions.js';
import type { FocusKeeper } from './focus-keeper.js';
import { describe, isTabStop, type Item, visibleRect } from './outline.js';
import { scrollRules } from './scroll-rules.js';

/** Shares of a viewport that keys scroll by. */
const LEAPS: Partial<Record<string, number>> = { PageUp: -0.9, PageDown: 0.9, Home: -Infinity, End: Infinity };

/** What the keys that no layer has used do to the focus. */
export class Navigation {
  /** Set where a page's own Tab order leads into the game. */
  isInPage = false;
  readonly #focus: FocusKeeper;
  readonly #reach: Reach;
  #held: { node: CCNode; key: string } | undefined;

  constructor(focus: FocusKeeper, reach: Reach) {
    this.#focus = focus;
    this.#reach = reach;
  }

  /** Returns whether the key was used. */
  down(key: string, { code, repeat, shiftKey, ctrlKey, altKey, metaKey }: KeyDetails): boolean {
    if (key === 'Escape') this.cancel();
    if (!this.#focus.isActive || ctrlKey || altKey || metaKey) return false;
    const [way, leap] = [ARROWS[key], LEAPS[key]];
    if (key === 'Enter' || key === ' ') return this.#press(key, repeat);
    if (!way && !leap && key !== 'Tab') return false;
    const focus = this.#focus;
    if (key === 'Tab') {
      focus.isWalking = false;
      return this.#tab(...this.#survey(), shiftKey ? -1 : 1);
    }
    // A gamepad has no Tab with which to leave a control.
    focus.isWalking ||= code.startsWith('Gamepad');
    const [items, current] = focus.isSteered || focus.node ? this.#survey() : [[]];
    const taker = current?.semantics.takeKey ? current : current?.parent;
    if (way && focus.isShown && focus.isSteered && current && this.#goToNeighbor(items, current, key)) return true;
    if ((leap || focus.isShown) && guard(() => taker?.semantics.takeKey?.(key, focus))) return true;
    if (!focus.isSteered) {
      focus.clear();
      return false;
    }
    if (!way) return this.#leap(items, current, leap!);
    const isUsed = current && focus.isShown ? this.#arrow(items, current, way) : focus.show();
    focus.isWalking ||= focus.node !== current?.node;
    return isUsed;
  }

  /** A control fires as its key comes up, and only if the key went down on it. */
  up(key: string): boolean {
    const held = this.#held;
    if (held?.key !== key) return false;
    this.cancel();
    if (held.node === this.#focus.node && this.#focus.isActive) this.activate(held.node);
    return true;
  }

  /** Lets go of the held control without firing it. */
  cancel(): void {
    const node = this.#held?.node;
    this.#held = undefined;
    if (node) guard(() => describe(node)?.hold?.(false));
  }

  activate(node: CCNode): void {
    const semantics = describe(node);
    if (semantics?.isEnabled && this.#reach.includes(node.$body)) guard(() => semantics.activate?.());
  }

  /** Turns the tabs or pages around the focus, else the first there are. */
  turn(steps: number): boolean {
    const [items, current] = this.#survey();
    let around = current;
    while (around && !around.semantics.turn) around = around.parent;
    const turner = around ?? items.find(({ semantics }) => 'turn' in semantics);
    guard(() => turner?.semantics.turn!(steps));
    return turner !== undefined;
  }

  #survey(): [Item[], Item | undefined] {
    this.cancel();
    this.#reach.root?.stage?.layouts.flush();
    this.#focus.refresh();
    const items = this.#focus.items();
    const { node } = this.#focus;
    return [items, items.find((item) => item.node === node)];
  }

  #press(key: string, isRepeat: boolean): boolean {
    const focus = this.#focus;
    if (isRepeat || this.#held) return focus.isShown;
    if (!focus.isShown) {
      // What the player cannot see is not pressed, unless it is an alert's first button.
      if (!this.#reach.hasPopup || !focus.show()) return false;
      if (focus.node !== describe(this.#reach.root!.node as CCNode)?.preferred) return true;
    }
    focus.refresh();
    const { node } = focus;
    if (!node) return focus.show();
    this.#held = { node, key };
    if (describe(node)?.isEnabled) guard(() => describe(node)!.hold?.(true));
    return true;
  }

  #tab(items: Item[], current: Item | undefined, step: number): boolean {
    const { hasPopup } = this.#reach;
    const hasFirst = hasPopup || (!this.isInPage && items.some(({ semantics }) => semantics.isAutofocused));
    if (!current && hasFirst && step > 0) return this.#focus.show() || true;
    if (!current && !hasPopup && this.isInPage) return false;
    const stops = items.filter((item) => item === current || isTabStop(item, current?.node));
    const index = current ? stops.indexOf(current) + step : step > 0 ? 0 : stops.length - 1;
    const next = hasPopup ? stops.at(index % stops.length) : stops[index];
    if (next) this.#focus.moveTo(next.node);
    else if (!hasPopup) this.#focus.clear();
    return hasPopup || next !== undefined;
  }

  /** Follows the neighbours that a user has set, past any that cannot have the focus. Returns whether they decided. */
  #goToNeighbor(items: Item[], current: Item, key: string): boolean {
    const side = key.slice('Arrow'.length).toLowerCase();
    const seen = new Set<object>();
    for (let next = current.semantics.neighbors?.[side]; next !== undefined && !seen.has(next!);) {
      if (next === null) return true;
      seen.add(next);
      const node = next as CCNode;
      // A group, such as a tab bar, is entered where Tab would enter it.
      const stop = items.find((item) => item.node.$body.isWithin(node.$body) && isTabStop(item));
      if (stop) {
        this.#focus.isWalking = true;
        this.#focus.moveTo(stop.node);
        return true;
      }
      next = describe(node)?.neighbors?.[side];
    }
    return false;
  }

  #arrow(items: Item[], current: Item, way: CCPoint): true {
    const next = scrollRules
      ? scrollRules.arrow(this.#focus, items, current, way)
      : nearestToward(stopsInSight(items, current), visibleRect(current.node.$body), way);
    if (next) this.#focus.moveTo(next.node);
    return true;
  }

  #leap(items: Item[], current: Item | undefined, share: number): boolean {
    if (!current && !this.#reach.hasPopup) return false;
    if (scrollRules?.leap(this.#focus, items, current, share)) return true;
    return Number.isFinite(share) && this.turn(Math.sign(share));
  }
}
