import type { ControlState } from '../../scene/theme/art.js';
import { resize } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import { stateOf, toPicture } from '../parts.js';
import { CCMenuItem, type MenuCallback } from './menu-item.js';

type Picture = CCNode | string;
type Callback = MenuCallback<CCMenuItemSprite> | null;
type State = 'normal' | 'selected' | 'disabled';

/** A menu item with one picture for each state, and no bounce. A missing picture falls back to the normal one. */
export class CCMenuItemSprite extends CCMenuItem {
  readonly #images = new Map<State, CCNode>();

  /** Takes the normal picture, the held one, optionally the disabled one, and the callback. */
  constructor(
    normal: Picture,
    selected: Picture | null = null,
    disabledOrCallback: Picture | Callback = null,
    callback: Callback = null,
  ) {
    const isCallback = typeof disabledOrCallback === 'function';
    super((isCallback ? disabledOrCallback : callback) as MenuCallback<CCMenuItem> | null);
    this.#set('normal', toPicture(this, 'the normal image', normal));
    this.#set('selected', selected);
    if (!isCallback) this.#set('disabled', disabledOrCallback);
  }

  /** The picture at rest. */
  getNormalImage(): CCNode {
    return this.#images.get('normal')!;
  }

  /** Sets the picture at rest. The item takes its unscaled size. */
  setNormalImage(image: Picture): void {
    this.#set('normal', toPicture(this, 'the normal image', image));
  }

  /** The picture while it is held, or null. */
  getSelectedImage(): CCNode | null {
    return this.#images.get('selected') ?? null;
  }

  /** Sets the picture while it is held. */
  setSelectedImage(image: Picture | null): void {
    this.#set('selected', image);
  }

  /** The picture while it is disabled, or null. */
  getDisabledImage(): CCNode | null {
    return this.#images.get('disabled') ?? null;
  }

  /** Sets the picture while it is disabled. With none, the normal one is greyed. */
  setDisabledImage(image: Picture | null): void {
    this.#set('disabled', image);
  }

  protected override showControlState(state: ControlState): void {
    this.#showImage(state);
  }

  #showImage(state: ControlState): void {
    const wanted = state.isDisabled ? 'disabled' : state.isPressed ? 'selected' : 'normal';
    const shown = this.#images.get(wanted) ?? this.getNormalImage();
    for (const image of this.#images.values()) image.setVisible(image === shown);
    super.showControlState({ ...state, isDisabled: state.isDisabled && !this.#images.has(wanted) });
  }

  #set(state: State, picture: Picture | null): void {
    const image = picture === null ? undefined : toPicture(this, `the ${state} image`, picture);
    const previous = this.#images.get(state);
    if (image === previous) return;
    if (image) {
      this.addChild(image);
      image.setAnchorPoint(0, 0);
      this.#images.set(state, image);
      if (state === 'normal') resize(this, image.getContentWidth(), image.getContentHeight(), !previous);
    } else this.#images.delete(state);
    previous?.removeFromParent();
    this.#showImage(stateOf(this));
  }
}
