import { CCLayer } from '../../scene/layer.js';

/** What an item needs of its menu. */
export abstract class ItemHolder extends CCLayer {
  /** Whether its items can be tapped. */
  abstract isEnabled(): boolean;
  /** @internal Lets go of the held item if it can no longer be pressed. */
  abstract checkHeldItem(): void;
}
