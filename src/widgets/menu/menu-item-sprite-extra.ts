import type { ControlState } from '../../scene/theme/art.js';
import type { PressLook } from '../../scene/theme/looks.js';
import { Styling } from '../styling.js';
import { resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { centre, passState, toPicture } from '../parts.js';
import { BouncingItem } from './bouncing-item.js';
import type { CCMenuItem, MenuCallback } from './menu-item.js';

type Callback = MenuCallback<CCMenuItemSpriteExtra> | null;

/** The usual button of a `CCMenu`: any node as its picture, with a bounce while it is held. */
export class CCMenuItemSpriteExtra extends BouncingItem {
  #sprite: CCNode;
  readonly #selectedSprite: CCNode | undefined;

  /** Takes the picture, optionally another for while it is held, and the callback. Its size is the picture's. */
  constructor(sprite: CCNode | string, selectedOrCallback: Callback | CCNode = null, callback: Callback = null) {
    const hasSelected = selectedOrCallback instanceof CCNode;
    super((hasSelected ? callback : (selectedOrCallback ?? callback)) as MenuCallback<CCMenuItem> | null);
    this.#sprite = toPicture(this, 'the sprite', sprite);
    this.#selectedSprite = hasSelected ? toPicture(this, 'the selected sprite', selectedOrCallback) : undefined;
    this.addChild(this.#sprite);
    if (this.#selectedSprite) {
      this.#selectedSprite.setVisible(false);
      this.addChild(this.#selectedSprite);
    }
    this.#fit(true);
  }

  /** The picture. */
  getNormalImage(): CCNode {
    return this.#sprite;
  }

  /** Replaces the picture, and takes its size. */
  setSprite(sprite: CCNode | string): void {
    const next = toPicture(this, 'the sprite', sprite);
    const previous = this.#sprite;
    if (next !== previous) {
      this.insertBefore(next, previous.getParent() === this ? previous : null);
      this.#sprite = next;
      this.removeChild(previous);
      this.refreshControl();
    }
    this.#fit();
  }

  /** Takes the picture's size again. Call it after scaling the picture; a change of its size is followed by itself. */
  updateSprite(): void {
    this.#fit();
  }

  protected override showControlState(state: ControlState): void {
    super.showControlState(passState(this.#sprite, state));
    if (!this.#selectedSprite) return;
    this.#sprite.setVisible(!state.isPressed);
    this.#selectedSprite.setVisible(state.isPressed);
  }

  /** @internal */
  protected override get pressLook(): PressLook {
    const variant = (this.#sprite as { getVariant?(): string | null }).getVariant?.();
    return new Styling(this, 'button', variant ?? undefined).look;
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    centre(this.#sprite, this);
    if (this.#selectedSprite) centre(this.#selectedSprite, this);
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child === this.#sprite) this.#fit();
  }

  #fit(isNew = false): void {
    const { width, height } = this.#sprite.getScaledContentSize();
    resize(this, Math.abs(width), Math.abs(height), isNew);
    centre(this.#sprite, this);
  }
}
