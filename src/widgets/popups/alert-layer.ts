import { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { checkCallback, checkNotNegative } from '../../scene/checks.js';
import { Task } from '../../tasks/task.js';
import { ButtonSprite } from '../buttons/button-sprite.js';
import { CCMenuItemSpriteExtra } from '../menu/menu-item-sprite-extra.js';
import { TextArea } from '../text/text-area.js';
import { getTheme } from '../theme.js';
import { ModalLayer } from './modal-layer.js';

/** Options of an `FLAlertLayer`. */
export interface AlertOptions {
  /** 300 by default. */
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
  /** A nine-slice picture. The theme's `alertBackground` by default. */
  background?: string;
  /** The theme's `titleFont` by default. */
  titleFont?: string;
  /** The text's font. The theme's `bodyFont` by default. */
  font?: string;
}

const DIM = 150;
const LEAST_HEIGHT = 140;
/** Left and right of the text, above it and below it. */
const [SIDE, HEAD, FOOT] = [30, 50, 56];
const BUTTON_Y = 30;
const BUTTON_GAP = 15;

/**
 * A message with one or two buttons. The text may have colour tags. Nothing appears before `show()` or `ask()`,
 * whose answer is true for the second button.
 */
export class FLAlertLayer extends ModalLayer<boolean> {
  /** The title. */
  readonly titleLabel: CCLabelBMFont;
  /** The text. */
  readonly textArea: TextArea;
  /** The only button, or the left one. */
  readonly button1: CCMenuItemSpriteExtra;
  /** The right button, or null. */
  readonly button2: CCMenuItemSpriteExtra | null;
  readonly #options: AlertOptions;

  constructor(title: string, text: string, button1 = 'OK', button2: string | null = null, options: AlertOptions = {}) {
    const theme = getTheme();
    const { width = 300, textScale: scale, plain, font, onAnswer } = options;
    super({ width, height: LEAST_HEIGHT }, options.background ?? theme.alertBackground, DIM);
    if (onAnswer !== undefined) checkCallback(this, 'onAnswer', onAnswer);
    this.#options = { ...options };
    const room = Math.max(1, width - 2 * SIDE);
    this.textArea = new TextArea(text, { font, scale, plain, width: room, alignment: 'center' });
    this.textArea.setID('text');
    this.titleLabel = new CCLabelBMFont(title, options.titleFont ?? theme.titleFont);
    this.titleLabel.setID('title');
    this.titleLabel.limitLabelWidth(room, 0.9, 0.1);
    const natural = Math.max(LEAST_HEIGHT, this.textArea.getContentHeight() + HEAD + FOOT);
    this.mainLayer.setContentHeight(checkNotNegative(this, 'the height', options.height ?? natural));
    this.mainLayer.addChildAtPosition(this.titleLabel, 'top', { x: 0, y: -28 });
    this.mainLayer.addChildAtPosition(this.textArea, 'center', { x: 0, y: (FOOT - HEAD) / 2 });

    const maxWidth = button2 === null ? room : Math.max(1, (room + SIDE / 2 - BUTTON_GAP) / 2);
    this.button1 = this.#makeButton(button1, false, maxWidth);
    this.button2 = button2 === null ? null : this.#makeButton(button2, true, maxWidth);
    const beside = (other: CCMenuItemSpriteExtra | null): number =>
      other ? (other.getContentWidth() + BUTTON_GAP) / 2 : 0;
    this.buttonMenu.addChildAtPosition(this.button1, 'bottom', { x: -beside(this.button2), y: BUTTON_Y });
    if (this.button2)
      this.buttonMenu.addChildAtPosition(this.button2, 'bottom', { x: beside(this.button1), y: BUTTON_Y });
  }

  /** Closes it with no answer: `onAnswer` is not called, and the task from `ask` is cancelled. */
  close(): void {
    this.$close(Task.Cancel);
  }

  override keyBackClicked(): void {
    const { escape } = this.#options;
    if (escape === 'cancel') this.close();
    else this.#answer(escape === 'second' && this.button2 !== null);
  }

  #makeButton(caption: string, isSecond: boolean, maxWidth: number): CCMenuItemSpriteExtra {
    const sprite = new ButtonSprite(caption, { maxWidth, minWidth: Math.min(56, maxWidth), height: 30, scale: 0.9 });
    const button = new CCMenuItemSpriteExtra(sprite, () => this.#answer(isSecond));
    button.setID(isSecond ? 'button-2' : 'button-1');
    // The sound of closing follows at once.
    button.setSound(null);
    return button;
  }

  #answer(isSecond: boolean): void {
    this.$close(isSecond, () => this.#options.onAnswer?.(isSecond));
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
