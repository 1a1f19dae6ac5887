import { catchRejection } from '../../diagnostics/report.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import { badArgument } from '../../scene/checks.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { PopupLook } from '../../scene/theme/looks.js';
import { Caption } from '../caption.js';
import { CCMenuItemSpriteExtra } from '../menu/menu-item-sprite-extra.js';
import { toPicture } from '../parts.js';
import { paddingOf, type Styling, unscaled } from '../styling.js';
import { ModalLayer } from './modal-layer.js';
import { ownLook, popupStyling } from './popup-look.js';

/** Options of a `Popup`. Those that a theme's `popup` group also has go before the theme's. */
export interface PopupOptions extends PopupLook {
  title?: string;
  /** A nine-slice picture. For other art, give the popup a theme of its own. */
  background?: string;
  /** One of the theme's variants of `popup`. */
  variant?: string;
  /** A node for the middle of the panel, under the title. Without a width and a height, the panel hugs it. */
  content?: CCNode;
  /** A node of yours in place of the background. Without a width and a height, the popup has its size. */
  panel?: CCNode;
}

const BACKDROP = { r: 0, g: 0, b: 0, a: 105 };
const [TITLE_SCALE, TITLE_INSET, CLOSE_SCALE, PADDING] = [0.7, 20, 0.8, 20];
/** The title stays so far from the sides, to be clear of the close button. */
const TITLE_MARGIN = 25;
const CLOSE_GAP = 8;

/**
 * A panel with a title and a close button. Give it a `content` node, or extend it and fill `mainLayer` and `buttonMenu`
 * in your constructor. `Answer` is what `close` may hand to whoever waits for `ask()`.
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
  /** The round button on the top-left corner, or the top-right one in a right-to-left UI. It is hidden if there is none. */
  readonly closeButton: CCMenuItemSpriteExtra;
  readonly #cross = new ArtSprite();
  readonly #own: PopupLook;
  readonly #parts: Pick<PopupOptions, 'variant' | 'content' | 'panel'>;
  readonly #hugs: boolean;
  #look: PopupLook = {};
  #title: Caption | undefined;
  /** What `setTitle` has been given. */
  #titleOptions: { font?: string; scale?: number; offset?: number } = {};

  /** Takes a width, a height and options; or only options, with a `content` or a `panel` whose size it follows. */
  constructor(...args: [options: PopupOptions] | [width: number, height: number, options?: PopupOptions]) {
    const hugs = typeof args[0] === 'object';
    const options = (hugs ? (args[0] as PopupOptions) : args[2]) ?? {};
    super(hugs ? { width: 0, height: 0 } : { width: args[0] as number, height: args[1]! });
    const { title, variant, content, panel } = options;
    if (hugs && !content && !panel) throw badArgument(this, 'the content of a popup with no size', 'a node', content);
    for (const [what, node] of Object.entries({ content, panel })) {
      if (node !== undefined && !(node instanceof CCNode)) throw badArgument(this, `the ${what}`, 'a node', node);
    }
    this.#hugs = hugs;
    this.#parts = { variant, content, panel };
    this.#own = ownLook('popup', panel ? { ...options, background: null } : options);
    this.closeButton = new CCMenuItemSpriteExtra(this.#cross, () => this.onClose());
    this.closeButton.setID('close-button');
    this.closeButton.setAccessibleName('Close');
    this.buttonMenu.addChild(this.closeButton);
    this.#dress(true);
    if (title !== undefined) this.#setTitle(title);
    if (panel) this.mainLayer.addChild(panel, -1);
    if (content) this.mainLayer.addChild(content);
    for (const node of [panel, content]) node?.updateLayout();
    this.watchPanel((child) => (child === content || child === panel) && this.#fit());
    this.#fit();
  }

  /** The title, or '' if there is none. */
  getTitle(): string {
    return this.#title?.getString() ?? '';
  }

  /** Sets the title, `offset` below the top. It shrinks to fit. What is left out stays as it was. */
  setTitle(text: string, font?: string, scale?: number, offset?: number): void {
    const before = this.#titleOptions;
    this.#setTitle(text, { font: font ?? before.font, scale: scale ?? before.scale, offset: offset ?? before.offset });
    this.#fit();
  }

  /** Gives the close button another picture. */
  setCloseButtonSpr(sprite: CCNode | string, scale = 1): void {
    const picture = toPicture(this.closeButton, 'the sprite', sprite);
    const size = this.closeButton.getContentSize();
    picture.setScale(scale);
    this.closeButton.setSprite(picture);
    if (size.width > 0) this.closeButton.setContentSize(size);
    if (this.#look.closeButton === null) this.closeButton.setVisible(true);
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

  protected override onThemeChanged(): void {
    const inset = this.#titleInset;
    this.#dress(false);
    if (this.#title) this.#setTitle(this.getTitle(), this.#titleOptions, inset);
    this.#fit();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'dialog', name: this.getTitle() || 'Dialog', avoided: this.closeButton };
  }

  get #styling(): Styling<'popup'> {
    return popupStyling(this, 'popup', this.#own, this.#parts.variant);
  }

  get #titleInset(): number {
    return this.#titleOptions.offset ?? this.#look.titleInset ?? TITLE_INSET;
  }

  get #titleScale(): number {
    return this.#titleOptions.scale ?? this.#title?.scaleFor(this.#look.titleSize) ?? TITLE_SCALE;
  }

  /** Of the close button it changes only what the look changes, so that it stays where a user has put or hidden it. */
  #dress(isNew: boolean): void {
    const styling = this.#styling;
    const { closeButton: button } = this;
    const [before, look] = [this.#look, styling.look];
    const background = styling.art('background', () => unscaled(styling.picture('popupBackground')));
    if (button.getNormalImage() === this.#cross) {
      this.#cross.setArt(
        styling.art('closeButton', () => styling.picture('closeButton')),
        look.closeButtonSize,
      );
      this.#cross.setScale((look.closeButton ?? look.closeButtonSize) === undefined ? CLOSE_SCALE : 1);
      button.updateSprite();
      if ((look.closeButton === null) !== (before.closeButton === null)) button.setVisible(look.closeButton !== null);
    }
    this.#look = look;
    this.takeLook({ ...look, background }, BACKDROP);
    const { closeButtonAnchor: anchor, closeButtonOffset: offset } = look;
    if (!isNew && anchor === before.closeButtonAnchor && offset === before.closeButtonOffset) return;
    button.updateAnchoredPosition(anchor ?? 'top-start', offset ?? (anchor ? undefined : { x: 3, y: -3 }));
  }

  #setTitle(text: string, options = this.#titleOptions, lastInset = this.#titleInset): void {
    const styling = this.#styling;
    const font = options.font ?? styling.font('titleFont', 'titleFont');
    const isNew = !this.#title;
    const title = (this.#title ??= new Caption(text, font));
    title.takeFont(font);
    title.takeColor(styling.look.titleColor ?? styling.plainTextColor);
    title.setString(text);
    this.#titleOptions = options;
    if (isNew) {
      title.setID('title');
      this.mainLayer.addChild(title, 2);
    }
    if (isNew || this.#titleInset !== lastInset) title.updateAnchoredPosition('top', { x: 0, y: -this.#titleInset });
  }

  /** Sizes the panel for what it hugs, and fits the title and the content into it. */
  #fit(): void {
    const { mainLayer } = this;
    const { content, panel } = this.#parts;
    const padding = paddingOf(this.#look.padding ?? PADDING);
    // A close button that lies inside the panel takes room from the title and the content.
    const { closeButtonAnchor = '', closeButtonOffset } = this.#look;
    const isBeside = this.closeButton.isVisible() && closeButtonAnchor.startsWith('top-');
    const taken = Math.abs(closeButtonOffset?.x ?? 0) + this.closeButton.getContentWidth() / 2 + CLOSE_GAP;
    const margin = Math.max(TITLE_MARGIN, isBeside ? taken : 0);
    const closeDepth = isBeside ? this.closeButton.getContentHeight() / 2 - (closeButtonOffset?.y ?? 0) + CLOSE_GAP : 0;
    const head = Math.max(closeDepth, this.getTitle() ? 2 * this.#titleInset : padding.y);
    if (this.#hugs) {
      const { width, height } = (panel ?? content!).boundingBox();
      const titleWidth = this.#title ? this.#title.getContentWidth() * this.#titleScale + 2 * margin : 0;
      const widest = this.getContentWidth() - 2 * PADDING;
      if (panel) mainLayer.setContentSize(width, height);
      else
        mainLayer.setContentSize(
          Math.max(width + 2 * padding.x, Math.min(titleWidth, widest)),
          height + head + padding.y,
        );
    }
    const { width, height } = mainLayer.getContentSize();
    if (panel) this.#centre(panel, width / 2, height / 2);
    if (content) this.#centre(content, width / 2, (height - head + padding.y) / 2);
    this.#title?.limitLabelWidth(Math.max(0, width - 2 * margin), this.#titleScale, 0.1);
  }

  /** Puts the middle of a node's box at a point, whatever its anchor. */
  #centre(node: CCNode, x: number, y: number): void {
    const box = node.boundingBox();
    node.setPosition(node.getPositionX() + x - box.x - box.width / 2, node.getPositionY() + y - box.y - box.height / 2);
  }
}
