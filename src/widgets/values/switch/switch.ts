import { MarkedItem, type MarkLabelOptions } from '../../controls/marked-item.js';
import type { ToggleCallback } from '../../menu/menu-item-toggler.js';
import { checkFlag, checkOptions, checkOptionalCallback, checkString } from '../../checks.js';
import { SwitchMark } from './switch-mark.js';

/** The first state and the label of a `Switch`. */
export interface SwitchOptions extends MarkLabelOptions {
  /** False by default. */
  checked?: boolean;
}

const OPTIONS = ['checked', 'font', 'labelScale', 'maxWidth'];

/** A thumb that slides between off and on, with a label that takes taps too. It needs no menu. Anchored at its centre. */
export class Switch extends MarkedItem {
  /** The callback gets the new state each time the player changes it. With '' there is no label. */
  constructor(label = '', callback: ToggleCallback<Switch> | null = null, options: SwitchOptions = {}) {
    // The arguments are checked before there is a node to name.
    const owner = { toString: () => new.target.name };
    checkString(owner, 'the label', label);
    checkOptions(owner, options, OPTIONS);
    checkString(owner, 'font', options.font ?? '');
    super(label, new SwitchMark(), options, checkFlag(owner, 'checked', options.checked));
    this.#setCallback(callback);
  }

  /** Whether it is on. */
  isChecked(): boolean {
    return this.isMarkedOn;
  }

  /** Turns it on or off at once, without calling the callback. */
  setChecked(checked: boolean): void {
    this.setMarkedOn(checked);
  }

  /** Sets what is called with the new state. */
  override setCallback(callback: ToggleCallback<Switch> | null): void;
  // Lets a switch count as a menu item, whose callback gets only the sender.
  override setCallback(callback: never): void;
  override setCallback(callback: ToggleCallback<Switch> | null): void {
    this.#setCallback(callback);
  }

  /** Does what a tap does, if it is enabled: slides it over, and calls the callback. */
  override activate(): void {
    if (this.isEnabled()) this.setMarkedOn(!this.isMarkedOn, true);
    super.activate();
  }

  #setCallback(given: ToggleCallback<Switch> | null): void {
    const callback = checkOptionalCallback(this, 'the callback', given);
    super.setCallback(callback && (() => callback(this.isMarkedOn, this)));
  }
}
