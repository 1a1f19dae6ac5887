import { catchRejection } from '../../diagnostics/report.js';
import { CCSprite } from '../../nodes/sprite.js';
import { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import type { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { CCMenuItemSpriteExtra } from '../menu/menu-item-sprite-extra.js';
import { toPicture } from '../parts.js';
import { getTheme } from '../theme.js';
import { ModalLayer } from './modal-layer.js';

/** Options of a `Popup`. */
export interface PopupOptions {
  title?: string;
  /** A nine-slice picture. The theme's `popupBackground` by default. */
  background?: string;
}

const DIM = 105;

/**
 * A panel with a title and a close button. Extend it, and fill `mainLayer` and `buttonMenu` in your constructor.
 * `Answer` is what `close` may hand to whoever waits for `ask()`.
 *
 * @example
 * class Hello extends Popup {
 *   constructor() {
 *     super(240, 140, { title: 'Hello' });
 *     this.mainLayer.addChildAtPosition(Button.create('Bye', () => this.close()), 'center');
 *   }
 * }
 * Hello.create().show();
 */
export class Popup<Answer = void> extends ModalLayer<Answer | undefined> {
  /** The round button on the top-left corner, or the top-right one in a right-to-left UI. */
  readonly closeButton: CCMenuItemSpriteExtra;
  #title: CCLabelBMFont | undefined;
  #titleScale = 0.7;

  constructor(width: number, height: number, { title, background }: PopupOptions = {}) {
    super({ width, height }, background ?? getTheme().popupBackground, DIM);
    const cross = new CCSprite(getTheme().closeButton);
    cross.setScale(0.8);
    this.closeButton = new CCMenuItemSpriteExtra(cross, () => this.onClose());
    this.closeButton.setID('close-button');
    this.closeButton.setAccessibleName('Close');
    this.buttonMenu.addChildAtPosition(this.closeButton, 'top-start', { x: 3, y: -3 });
    if (title !== undefined) this.#setTitle(title);
  }

  /** The title, or '' if there is none. */
  getTitle(): string {
    return this.#title?.getString() ?? '';
  }

  /** Sets the title, `offset` below the top. It shrinks to fit. What is left out stays as it was. */
  setTitle(text: string, font?: string, scale?: number, offset?: number): void {
    this.#setTitle(text, font, scale, offset);
  }

  /** Gives the close button another picture. */
  setCloseButtonSpr(sprite: CCNode | string, scale = 1): void {
    const picture = toPicture(this.closeButton, 'the sprite', sprite);
    const size = this.closeButton.getContentSize();
    picture.setScale(scale);
    this.closeButton.setSprite(picture);
    this.closeButton.setContentSize(size);
  }

  /** Called by the close button and Escape, and closes it. Override it to save first, or to refuse by not calling `super`. */
  onClose(): void {
    this.close();
  }

  /** Closes it, without calling `onClose`. The task from `ask` finishes with `answer`. */
  close(answer?: Answer): void {
    this.closeWithAnswer(answer);
  }

  override keyBackClicked(): void {
    catchRejection(this.onClose());
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'dialog', name: this.getTitle() || 'Dialog', avoided: this.closeButton };
  }

  #setTitle(text: string, font?: string, scale = this.#titleScale, offset?: number): void {
    if (!this.#title) {
      this.#title = new CCLabelBMFont(text, font ?? getTheme().titleFont);
      this.#title.setID('title');
      this.#title.setZOrder(2);
      this.mainLayer.addChildAtPosition(this.#title, 'top', { x: 0, y: -20 });
    } else {
      if (font !== undefined) this.#title.setFntFile(font);
      this.#title.setString(text);
    }
    if (offset !== undefined) this.#title.updateAnchoredPosition('top', { x: 0, y: -offset });
    this.#titleScale = scale;
    // It stays clear of the close button.
    this.#title.limitLabelWidth(Math.max(0, this.mainLayer.getContentWidth() - 50), scale, 0.1);
  }
}
