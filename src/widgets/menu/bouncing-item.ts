import { bounceOut } from '../../actions/curves.js';
import { checkNotNegative } from '../../scene/checks.js';
import type { Stage } from '../../scene/stage/stage.js';
import { CCMenuItem } from './menu-item.js';
import { endPulse, pulseTo } from './pulse.js';

/** A menu item that swells while it is held, and then returns to the scale that it was given. */
export abstract class BouncingItem extends CCMenuItem {
  #scaleMultiplier = 1.26;

  /** How much it swells. */
  getScaleMultiplier(): number {
    return this.#scaleMultiplier;
  }

  /** Sets how much it swells: 1.26 by default, and 1 for not at all. Wide buttons look better with less. */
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
  protected swellForPress(isHeld: boolean): void {
    pulseTo(this, isHeld ? this.#scaleMultiplier : 1, isHeld ? 0.3 : 0.4, bounceOut);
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
