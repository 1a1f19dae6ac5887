import { checkCallback, checkFinite } from '../../scene/checks.js';
import type { CCNode } from '../../scene/node.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import { resize } from '../../scene/kit.js';
import type { ControlState } from '../../scene/theme/art.js';
import type { ControlDescription } from '../control/description.js';
import { centre, passState, toPicture } from '../parts.js';
import { Styling } from '../styling.js';
import { BouncingItem } from './bouncing-item.js';

/** What a toggler calls after it has flipped. */
export type ToggleCallback<Sender = CCMenuItemToggler> = (isOn: boolean, sender: Sender) => unknown;

/** The theme's check box, on or off. */
class StandardBox extends ArtSprite {
  readonly #isOn: boolean;

  constructor(isOn: boolean) {
    super();
    this.#isOn = isOn;
    this.onThemeChanged();
    this.setControlState({});
  }

  override setControlState(state: Partial<ControlState>): boolean {
    return super.setControlState({ ...state, isSelected: this.#isOn });
  }

  protected override onThemeChanged(): void {
    const styling = new Styling(this, 'checkBox');
    const usual = () => ({ normal: styling.picture('checkOff'), selected: styling.picture('checkOn') });
    this.setArt(styling.states(usual), styling.look.size);
    this.setTint(styling.look.tint ?? null);
  }
}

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
    this.#fit(true);
    this.addChild(this.offSprite);
    this.addChild(this.onSprite);
    this.offSprite.setVisible(true);
    this.onSprite.setVisible(false);
  }

  /** A toggler with the theme's check box. */
  static createWithStandardSprites(callback: ToggleCallback | null = null, scale = 1): CCMenuItemToggler {
    const [off, on] = [new StandardBox(false), new StandardBox(true)];
    for (const sprite of [off, on]) sprite.setScale(checkFinite(sprite, 'the scale', scale));
    return new CCMenuItemToggler(off, on, callback);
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

  protected override describeControl(): ControlDescription {
    return { role: 'checkbox', isSelected: this.#isOn };
  }

  protected override showControlState(state: ControlState): void {
    const [off, on] = [passState(this.offSprite, state), passState(this.onSprite, state)];
    super.showControlState(this.#isOn ? on : off);
  }

  protected override onThemeChanged(): void {
    if (this.onSprite instanceof StandardBox) this.#fit(false);
    super.onThemeChanged();
  }

  #fit(isNew: boolean): void {
    const both = [this.offSprite, this.onSprite];
    resize(
      this,
      Math.max(...both.map((sprite) => Math.abs(sprite.getScaledContentWidth()))),
      Math.max(...both.map((sprite) => Math.abs(sprite.getScaledContentHeight()))),
      isNew,
    );
    for (const sprite of both) centre(sprite, this);
  }
}
