import { checkNotNegative } from '../../scene/checks.js';
import type { Stage } from '../../scene/stage/stage.js';
import { CCMenuItem } from './menu-item.js';
import { endPulse, heldScale, pulseForPress } from './pulse.js';

/** A menu item that swells while it is held, and then returns to the scale that it was given. */
export abstract class BouncingItem extends CCMenuItem {
  #scaleMultiplier: number | undefined;

  /** How much it swells. */
  getScaleMultiplier(): number {
    return this.#scaleMultiplier ?? heldScale(this.pressLook, this.usualBounce);
  }

  /** Sets how much it swells, in place of the theme's: 1.26 in the default one, and 1 for not at all. Wide buttons look better with less. */
  setScaleMultiplier(multiplier: number): void {
    this.#scaleMultiplier = checkNotNegative(this, 'the scale multiplier', multiplier);
  }

  override selected(): void {
    super.selected();
    this.swellForPress(true);
  }

  override unselected(): void {
    super.unselected();
    this.swellForPress(false);
  }

  override activate(): void {
    if (this.isEnabled() && !this.isSelected()) endPulse(this);
    super.activate();
  }

  /** @internal */
  protected get usualBounce(): number {
    return 1.26;
  }

  /** @internal */
  protected swellForPress(isHeld: boolean): void {
    const look = this.pressLook;
    pulseForPress(this, look, isHeld, this.#scaleMultiplier ?? heldScale(look, this.usualBounce));
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    endPulse(this);
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    endPulse(this);
  }
}
