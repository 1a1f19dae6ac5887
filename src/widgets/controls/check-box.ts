import { checkCallback } from '../../scene/checks.js';
import type { ToggleCallback } from '../menu/menu-item-toggler.js';
import { MarkedItem, type MarkOptions } from './marked-item.js';
import { PictureMark } from './picture-mark.js';

/** The first state and the look of a `CheckBox`. */
export interface CheckBoxOptions extends MarkOptions {
  /** False by default. */
  checked?: boolean;
}

/** A box to tick, with a label that takes taps too. It needs no menu. Anchored at its centre. */
export class CheckBox extends MarkedItem {
  /** The callback gets the new state each time the player changes it. With '' there is no label. */
  constructor(label = '', callback: ToggleCallback<CheckBox> | null = null, options: CheckBoxOptions = {}) {
    super(label, new PictureMark('checkBox', options), options, options.checked);
    this.#setCallback(callback);
  }

  /** Whether it is ticked. */
  isChecked(): boolean {
    return this.isMarkedOn;
  }

  /** Ticks or clears it, without calling the callback. */
  setChecked(checked: boolean): void {
    this.setMarkedOn(checked);
  }

  /** Sets what is called with the new state. */
  override setCallback(callback: ToggleCallback<CheckBox> | null): void;
  // Lets a check box count as a menu item, whose callback gets only the sender.
  override setCallback(callback: never): void;
  override setCallback(callback: ToggleCallback<CheckBox> | null): void {
    this.#setCallback(callback);
  }

  /** Does what a tap does, if it is enabled: flips it, and calls the callback. */
  override activate(): void {
    if (this.isEnabled()) this.setMarkedOn(!this.isMarkedOn);
    super.activate();
  }

  #setCallback(callback: ToggleCallback<CheckBox> | null): void {
    if (callback !== null) checkCallback(this, 'the callback', callback);
    super.setCallback(callback && (() => callback(this.isMarkedOn, this)));
  }
}
