import { checkCallback, checkFinite } from '../../scene/checks.js';
import type { CCNode } from '../../scene/node.js';
import { CCSprite } from '../../nodes/sprite.js';
import { resize } from '../../scene/kit.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { centre, toPicture } from '../parts.js';
import { getTheme } from '../theme.js';
import { BouncingItem } from './bouncing-item.js';

/** What a toggler calls after it has flipped. */
export type ToggleCallback<Sender = CCMenuItemToggler> = (isOn: boolean, sender: Sender) => unknown;

/** A menu item that flips between two pictures. It starts off. */
export class CCMenuItemToggler extends BouncingItem {
  /** The picture while it is off. */
  readonly offSprite: CCNode;
  /** The picture while it is on. */
  readonly onSprite: CCNode;
  #isOn = false;
  #isClickable = true;

  /** The callback is called after the flip, with the new state. */
  constructor(off: CCNode | string, on: CCNode | string, callback: ToggleCallback | null = null) {
    super();
    if (callback !== null) {
      checkCallback(this, 'the callback', callback);
      super.setCallback(() => callback(this.#isOn, this));
    }
    this.offSprite = toPicture(this, 'the off sprite', off);
    this.onSprite = toPicture(this, 'the on sprite', on);
    const both = [this.offSprite, this.onSprite];
    resize(
      this,
      Math.max(...both.map((sprite) => Math.abs(sprite.getScaledContentWidth()))),
      Math.max(...both.map((sprite) => Math.abs(sprite.getScaledContentHeight()))),
      true,
    );
    for (const sprite of both) {
      this.addChild(sprite);
      centre(sprite, this);
    }
    this.offSprite.setVisible(true);
    this.onSprite.setVisible(false);
  }

  /** A toggler with the theme's check box. */
  static createWithStandardSprites(callback: ToggleCallback | null = null, scale = 1): CCMenuItemToggler {
    const [off, on] = [getTheme().checkOff, getTheme().checkOn].map((name) => new CCSprite(name));
    for (const sprite of [off!, on!]) sprite.setScale(checkFinite(sprite, 'the scale', scale));
    return new CCMenuItemToggler(off!, on!, callback);
  }

  /** Whether it is on. */
  isToggled(): boolean {
    return this.#isOn;
  }

  /** The same as `isToggled`. */
  isOn(): boolean {
    return this.#isOn;
  }

  /** Sets the state without calling the callback. With no argument it flips. */
  toggle(on: boolean = !this.#isOn): void {
    this.#isOn = Boolean(on);
    this.offSprite.setVisible(!on);
    this.onSprite.setVisible(on);
  }

  /** Sets the state and calls the callback, if the item is enabled. */
  toggleWithCallback(on: boolean): void {
    this.toggle(on);
    super.activate();
  }

  /** With false, a tap calls the callback but leaves the flip to you. */
  setClickable(clickable: boolean): void {
    this.#isClickable = clickable;
  }

  override activate(): void {
    if (this.isEnabled() && this.#isClickable) this.toggle();
    super.activate();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { ...super.describeSemantics(), role: 'checkbox', states: { checked: this.#isOn } };
  }
}
