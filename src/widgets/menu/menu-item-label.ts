import type { ControlState } from '../../scene/theme/art.js';
import { type ccColor3B, packColor, unpackColor, WHITE } from '../../geometry/color.js';
import { badArgument } from '../../scene/checks.js';
import { resize, setShade } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { toPicture } from '../parts.js';
import { BouncingItem } from './bouncing-item.js';
import type { CCMenuItem, MenuCallback } from './menu-item.js';
import { pulseTo } from './pulse.js';

type Label = CCNode & { setString(text: string): void };

/** A menu item that is a label. It grows a little while it is held. */
export class CCMenuItemLabel extends BouncingItem {
  #label: Label | undefined;
  #disabledColor = 0x7e7e7e;

  constructor(label: Label, callback: MenuCallback<CCMenuItemLabel> | null = null) {
    super(callback as MenuCallback<CCMenuItem> | null);
    this.#setLabel(label);
  }

  /** The label. */
  getLabel(): Label {
    return this.#label!;
  }

  /** Replaces the label. */
  setLabel(label: Label): void {
    if (label !== this.#label) this.#setLabel(label);
  }

  /** Sets the label's text. The item's size follows. */
  setString(text: string): void {
    this.getLabel().setString(text);
  }

  /** The tint while it is disabled. */
  getDisabledColor(): ccColor3B {
    return unpackColor(this.#disabledColor);
  }

  /** Sets the tint while it is disabled. */
  setDisabledColor({ r, g, b }: ccColor3B): void {
    this.#disabledColor = packColor(r, g, b);
    this.refreshControl();
  }

  /** @internal */
  protected override swellForPress(isHeld: boolean): void {
    pulseTo(this, isHeld ? this.getScaleMultiplier() : 1, 0.1);
  }

  /** @internal */
  protected override get usualBounce(): number {
    return 1.2;
  }

  protected override showControlState({ isDisabled }: ControlState): void {
    setShade(this, isDisabled ? this.#disabledColor : WHITE);
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child === this.#label) this.#fit(child, false);
  }

  #fit(label: CCNode, isNew: boolean): void {
    resize(this, Math.abs(label.getScaledContentWidth()), Math.abs(label.getScaledContentHeight()), isNew);
  }

  #setLabel(label: Label): void {
    if (!(label instanceof CCNode)) throw badArgument(this, 'the label', 'a node with setString', label);
    this.addChild(toPicture(this, 'the label', label));
    const previous = this.#label;
    previous?.removeFromParent();
    this.#label = label;
    label.setAnchorPoint(0, 0);
    label.setPosition(0, 0);
    this.#fit(label, !previous);
  }
}
