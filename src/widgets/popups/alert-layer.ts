import { FontWatch } from '../../nodes/text/font-watch.js';
import type { AlertLook } from '../../scene/theme/looks.js';
import { lookIn } from '../../scene/theme/resolve.js';
import { Caption } from '../caption.js';
import type { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { checkCallback, checkNotNegative } from '../../scene/checks.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import { getWindowSize } from '../../scene/stage/window.js';
import { Task } from '../../tasks/task.js';
import { isMirrored } from '../../text/direction.js';
import { ButtonSprite } from '../buttons/button-sprite.js';
import { CCMenuItemSpriteExtra } from '../menu/menu-item-sprite-extra.js';
import { ScrollLayer } from '../scroll/scroll-layer.js';
import { Scrollbar } from '../scroll/scrollbar.js';
import { TextArea } from '../text/text-area.js';
import { type Styling, unscaled } from '../styling.js';
import { ownLook, popupStyling } from './popup-look.js';
import { ModalLayer } from './modal-layer.js';

/** Options of an `FLAlertLayer`. Those that a theme's `alert` group also has go before the theme's. */
export interface AlertOptions extends AlertLook {
  /** A nine-slice picture. For other art, give the alert a theme of its own. */
  background?: string;
  /** One of the theme's variants of `alert` or `popup`. */
  variant?: string;
  /** 300 by default. In a window that is too narrow it is less. */
  width?: number;
  /** By default it follows the text, as far as the window allows. Text that does not fit scrolls. */
  height?: number;
  /** The size of the text, as a multiple of the font's. */
  textScale?: number;
  /** With true, colour tags are not read and show as text. Use it for what players write. */
  plain?: boolean;
  /** Called once, as it closes, with true for the second button. */
  onAnswer?: (isSecond: boolean) => unknown;
  /** What Escape does: press the first button (the default) or the second, or close it and cancel the answer. */
  escape?: 'first' | 'second' | 'cancel';
}

const BACKDROP = { r: 0, g: 0, b: 0, a: 150 };
const LEAST_HEIGHT = 140;
/** Left and right of the text, above it and below it. */
const [SIDE, HEAD, FOOT] = [30, 50, 56];
const TITLE_INSET = 28;
const BUTTON_Y = 30;
const BUTTON_GAP = 15;
/** Between the panel and the window's edge. */
const MARGIN = 10;
/** Text that is only this much too high takes it from the padding, and does not scroll. */
const SLACK = 8;
const LEAST_VIEW = 18;

/** Lets the panel follow a text that is set later. */
class AlertText extends TextArea {
  onResize: (() => void) | undefined;

  protected override onContentSizeChanged(): void {
    this.onResize?.();
  }

  /** Its alert gives it its look. */
  protected override onThemeChanged(): void {}
}

class AlertButtonSprite extends ButtonSprite {
  protected override get usualSize(): { height: number; scale: number } {
    return { height: 30, scale: 0.9 };
  }
}

/**
 * A message with one or two buttons. The text may have colour tags. Nothing appears before `show()` or `ask()`,
 * whose answer is true for the second button.
 */
export class FLAlertLayer extends ModalLayer<boolean> {
  /** The title. */
  readonly titleLabel: CCLabelBMFont;
  /** The text. */
  readonly textArea: TextArea;
  /** The only button, or the first one. */
  readonly button1: CCMenuItemSpriteExtra;
  /** The second button, or null. */
  readonly button2: CCMenuItemSpriteExtra | null;
  readonly #options: AlertOptions;
  readonly #own: AlertLook;
  readonly #title: Caption;
  readonly #sprites: ButtonSprite[] = [];
  #look: AlertLook = {};
  readonly #fonts = new FontWatch(() => this.#followFonts());
  #scrolling: { layer: ScrollLayer; bar: Scrollbar } | undefined;
  /** The limits that it was last fitted to. */
  #fitted = '';
  #isFitting = false;

  constructor(title: string, text: string, button1 = 'OK', button2: string | null = null, options: AlertOptions = {}) {
    const { width = 300, textScale: scale, plain, onAnswer } = options;
    super({ width, height: LEAST_HEIGHT });
    if (onAnswer !== undefined) checkCallback(this, 'onAnswer', onAnswer);
    this.#options = { ...options };
    this.#own = ownLook('alert', options);
    const styling = this.#styling;
    const font = styling.font('bodyFont');
    const room = Math.max(1, width - 2 * SIDE);
    if (options.height !== undefined) checkNotNegative(this, 'the height', options.height);
    const textArea = (this.textArea = new AlertText(text, { font, scale, plain, width: room, alignment: 'center' }));
    this.textArea.setID('text');
    this.titleLabel = this.#title = new Caption(title, styling.font('titleFont', 'titleFont'));
    this.titleLabel.setID('title');
    this.mainLayer.addChildAtPosition(this.titleLabel, 'top', { x: 0, y: -TITLE_INSET });
    this.mainLayer.addChildAtPosition(this.textArea, 'center', { x: 0, y: (FOOT - HEAD) / 2 });

    const maxWidth = button2 === null ? room : Math.max(1, (room + SIDE / 2 - BUTTON_GAP) / 2);
    this.button1 = this.#makeButton(button1, false, maxWidth);
    this.button2 = button2 === null ? null : this.#makeButton(button2, true, maxWidth);
    for (const button of [this.button1, this.button2]) if (button) this.buttonMenu.addChild(button);
    this.#dress(styling);
    textArea.onResize = () => this.#fitText(this.mainLayer.getContentWidth());
    this.#fit();
  }

  /** What scrolls the text, or null while it fits. */
  get scrollLayer(): ScrollLayer | null {
    return this.#scrolling?.layer ?? null;
  }

  /** Closes it with no answer: `onAnswer` is not called, and the task from `ask` is cancelled. */
  close(): void {
    this.closeWithAnswer(Task.Cancel);
  }

  override keyBackClicked(): void {
    const { escape } = this.#options;
    if (escape === 'cancel') this.close();
    else this.#answer(escape === 'second' && this.button2 !== null);
  }

  protected override onThemeChanged(): void {
    this.#dress(this.#styling);
    this.#fitted = '';
    this.#fit();
  }

  /** @internal */
  protected override followWindowSize(): void {
    super.followWindowSize();
    this.#fit();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    super.attachToStage(stage);
    this.#fonts.attach(stage);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#fonts.detach(stage);
    super.detachFromStage(stage);
  }

  /** @internal */
  protected override followDirection(): void {
    this.#placeButtons(this.mainLayer.getContentWidth());
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const name = this.titleLabel.getString() || 'Alert';
    return { role: 'dialog', name, message: this.textArea, preferred: this.button1 };
  }

  get #styling(): Styling<'alert'> {
    return popupStyling(this, 'alert', this.#own, this.#options.variant);
  }

  #dress(styling: Styling<'alert'>): void {
    const { look } = styling;
    const text = lookIn(styling.theme, 'text');
    const [font, titleFont] = [styling.font('bodyFont'), styling.font('titleFont', 'titleFont')];
    const background = styling.art('background', () => unscaled(styling.picture('alertBackground')));
    const { fontSize = text.fontSize, textColor = text.textColor, titleInset, buttonVariants } = look;
    if (titleInset !== this.#look.titleInset)
      this.#title.updateAnchoredPosition('top', { x: 0, y: -(titleInset ?? TITLE_INSET) });
    if (buttonVariants !== this.#look.buttonVariants && this.button2) {
      this.#sprites.forEach((sprite, index) => sprite.setVariant(buttonVariants?.[index] ?? null));
    }
    this.#look = look;
    this.takeLook({ ...look, background }, BACKDROP);
    this.#title.takeFont(titleFont);
    this.#title.takeColor(look.titleColor ?? text.textColor);
    this.textArea.takeLook({ ...text, fontSize, textColor }, font);
  }

  /** Until the window changes, it leaves alone what the user has done to the parts. */
  #fit(): void {
    const window = getWindowSize();
    const width = Math.max(0, Math.min(this.#options.width ?? 300, window.width - 2 * MARGIN));
    const [before, now] = [this.#fitted, `${width} ${window.height}`];
    if (now === before) return;
    this.#fitted = now;
    this.#fitText(width);
    if (parseFloat(before) === width) return;
    this.titleLabel.limitLabelWidth(
      Math.max(1, width - 2 * SIDE),
      this.#title.scaleFor(this.#look.titleSize) ?? 0.9,
      0.1,
    );
    this.#placeButtons(width);
  }

  #followFonts(): void {
    const widths = (): string => this.#sprites.map((sprite) => sprite.label!.getContentWidth()).join();
    const before = widths();
    for (const sprite of this.#sprites) sprite.label!.$followFonts();
    if (widths() !== before) this.#placeButtons(this.mainLayer.getContentWidth());
  }

  #placeButtons(width: number): void {
    const buttons = this.button2 ? [this.button1, this.button2] : [this.button1];
    const total = buttons.reduce((sum, button) => sum + button.getContentWidth() + BUTTON_GAP, -BUTTON_GAP);
    const scale = Math.min(1, Math.max(1, width - 2 * MARGIN) / total);
    buttons.forEach((button, index) => {
      const x = ((total - button.getContentWidth()) / 2) * ((index === 0) !== isMirrored() ? -scale : scale);
      button.setScale(scale);
      button.updateAnchoredPosition('bottom', { x, y: BUTTON_Y });
    });
  }

  #fitText(width: number): void {
    if (this.#isFitting) return;
    this.#isFitting = true;
    const { textArea } = this;
    const room = Math.max(1, width - 2 * SIDE);
    textArea.setWidth(room);
    this.#isFitting = false;
    const textHeight = textArea.getScaledContentHeight();
    const wanted = this.#options.height ?? Math.max(LEAST_HEIGHT, textHeight + HEAD + FOOT);
    const height = Math.min(wanted, Math.max(HEAD + FOOT + LEAST_VIEW, getWindowSize().height - 2 * MARGIN));
    this.mainLayer.setContentSize(width, height);
    const view = Math.max(LEAST_VIEW, height - HEAD - FOOT);
    this.#setScrolling(textHeight > view + SLACK);
    const layer = this.#scrolling?.layer;
    if (!layer) return;
    layer.setPosition(SIDE, (height + FOOT - HEAD - view) / 2);
    layer.setContentSize(room, view);
    layer.contentLayer.setContentSize(room, textHeight);
    textArea.updateAnchoredPosition('center');
  }

  #setScrolling(scrolls: boolean): void {
    if (scrolls === (this.#scrolling !== undefined)) return;
    const { textArea, mainLayer } = this;
    textArea.removeFromParent(false);
    if (this.#scrolling) {
      this.#scrolling.layer.removeFromParent();
      this.#scrolling.bar.removeFromParent();
      this.#scrolling = undefined;
      mainLayer.addChildAtPosition(textArea, 'center', { x: 0, y: (FOOT - HEAD) / 2 });
      return;
    }
    const layer = new ScrollLayer({ width: 0, height: 0 });
    layer.setID('scroll-layer');
    layer.contentLayer.addChild(textArea);
    this.#scrolling = { layer, bar: new Scrollbar(layer, { thickness: 6 }) };
    mainLayer.addChild(layer);
    mainLayer.addChild(this.#scrolling.bar);
  }

  #makeButton(caption: string, isSecond: boolean, maxWidth: number): CCMenuItemSpriteExtra {
    const sprite = new AlertButtonSprite(caption, { maxWidth, minWidth: Math.min(56, maxWidth) });
    const button = new CCMenuItemSpriteExtra(sprite, () => this.#answer(isSecond));
    this.#sprites.push(sprite);
    button.setID(isSecond ? 'button-2' : 'button-1');
    // The sound of closing follows at once.
    button.setSound(null);
    return button;
  }

  #answer(isSecond: boolean): void {
    this.closeWithAnswer(isSecond, () => this.#options.onAnswer?.(isSecond));
  }
}

/** Makes an alert 350 wide, shows it and returns it. The callback gets true for the second button. */
export function createQuickPopup(
  title: string,
  text: string,
  button1: string,
  button2: string | null,
  callback?: (alert: FLAlertLayer, isSecond: boolean) => unknown,
  options: Omit<AlertOptions, 'onAnswer'> = {},
): FLAlertLayer {
  const onAnswer = (isSecond: boolean): unknown => callback?.(alert, isSecond);
  const alert: FLAlertLayer = new FLAlertLayer(title, text, button1, button2, { width: 350, ...options, onAnswer });
  if (callback !== undefined) checkCallback(alert, 'the callback', callback);
  return alert.show();
}
