import type { CCNode } from '../../scene/node.js';
import { CCMenuItemSpriteExtra } from '../menu/menu-item-sprite-extra.js';
import type { MenuCallback } from '../menu/menu-item.js';
import { ButtonSprite, type ButtonSpriteOptions } from './button-sprite.js';

/** A button that works anywhere in the tree, with no menu. In a menu it is one of the items. */
export class Button extends CCMenuItemSpriteExtra {
  /** A string is a caption on a `ButtonSprite`, which takes the options. A node is the picture as it is. */
  constructor(face: string | CCNode, callback: MenuCallback<Button> | null = null, options?: ButtonSpriteOptions) {
    const sprite = typeof face === 'string' ? new ButtonSprite(face, options) : face;
    super(sprite, callback as MenuCallback<CCMenuItemSpriteExtra> | null);
  }

  /** The caption, or '' if the picture has none. */
  getString(): string {
    const sprite = this.getNormalImage();
    return sprite instanceof ButtonSprite ? sprite.getString() : '';
  }

  /** Sets the caption, if the picture is a `ButtonSprite`. The size follows. */
  setString(caption: string): void {
    const sprite = this.getNormalImage();
    if (sprite instanceof ButtonSprite) sprite.setString(caption);
  }

  /** Gives it one of the theme's variants, or with null the usual look, if the picture is a `ButtonSprite`. */
  setVariant(variant: string | null): void {
    const sprite = this.getNormalImage();
    if (sprite instanceof ButtonSprite) sprite.setVariant(variant);
    this.refreshControl();
  }

  /** @internal */
  override get worksOutsideMenu(): boolean {
    return true;
  }
}
