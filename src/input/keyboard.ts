import { guard } from '../diagnostics/report.js';
import type { KeyboardDelegate, KeyDetails, KeypadDelegate } from '../scene/stage/delegates.js';
import { viewOf } from './draw-order.js';
import type { Navigation } from './focus/navigation.js';
import type { Reach } from './reach.js';

interface HeldKey {
  readonly key: string;
  readonly details: KeyDetails;
  readonly heardBy: Set<KeyboardDelegate>;
}

/** What does come up while Meta is held. */
const SURE_TO_COME_UP = /^(Shift|Control|Alt|Meta|Gamepad)/;

/** Routes keys to the layers within reach, topmost first. Whoever hears a key go down also hears it come up. */
export class Keyboard {
  readonly keypad = new Set<KeypadDelegate>();
  readonly #delegates = new Set<KeyboardDelegate>();
  readonly #held = new Map<string, HeldKey>();
  readonly #reach: Reach;
  readonly #navigation: Navigation;

  constructor(reach: Reach, navigation: Navigation) {
    this.#navigation = navigation;
    this.#reach = reach;
  }

  add(delegate: KeyboardDelegate): void {
    this.#delegates.add(delegate);
  }

  delete(delegate: KeyboardDelegate): void {
    if (!this.#delegates.delete(delegate)) return;
    for (const { key, details, heardBy } of this.#held.values()) {
      if (heardBy.delete(delegate)) guard(() => delegate.keyUp(key, details));
    }
  }

  /** Returns whether the key was used. */
  down(key: string, details: KeyDetails): boolean {
    const name = details.code || key;
    const held = this.#held.get(name) ?? { key, details, heardBy: new Set() };
    this.#held.set(name, held);
    for (const delegate of this.#reach.select(this.#delegates)) {
      if (!this.#delegates.has(delegate) || !this.#reach.includes(viewOf(delegate))) continue;
      held.heardBy.add(delegate);
      if (guard(() => delegate.keyDown(key, details)) === true) return true;
    }
    if (this.#navigation.down(key, details)) return true;
    // A held Escape would close one popup after another.
    return key === 'Escape' && !details.repeat && this.back();
  }

  /** Returns whether the key was used. */
  up(key: string, details: KeyDetails): boolean {
    const name = details.code || key;
    const held = this.#held.get(name);
    let isUsed = false;
    // The key keeps the name that it went down with, though Shift may have changed it since.
    for (const delegate of held?.heardBy ?? []) {
      held!.heardBy.delete(delegate);
      isUsed = guard(() => delegate.keyUp(held!.key, details)) === true || isUsed;
    }
    this.#held.delete(name);
    if (key === 'Meta') this.#releaseUnderMeta();
    return this.#navigation.up(key) || isUsed;
  }

  /** Returns whether anyone heard it. */
  back(): boolean {
    const [top] = this.#reach.select(this.keypad);
    if (top) guard(() => top.keyBackClicked());
    return top !== undefined;
  }

  releaseAll(): void {
    this.#navigation.cancel();
    for (const { key, details } of this.#held.values()) this.up(key, details);
  }

  /** macOS sends no keyup for a key that is let go while Meta is held. */
  #releaseUnderMeta(): void {
    for (const [name, { key, details }] of this.#held) {
      if (SURE_TO_COME_UP.test(name) || key === 'Meta') continue;
      this.#navigation.cancel();
      this.up(key, details);
    }
  }
}
