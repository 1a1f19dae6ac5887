import { guard } from '../../../diagnostics/report.js';
import type { ccColor3B, ccColor4B } from '../../../geometry/color.js';
import { checkColor } from '../../../nodes/checks.js';
import { badArgument } from '../../../scene/checks.js';
import { CCNode } from '../../../scene/node.js';
import { getWindowSize } from '../../../scene/stage/window.js';
import { keysOf } from '../../../scene/theme/check.js';
import { Task } from '../../../tasks/task.js';
import { Popup, type PopupOptions } from '../../popups/popup.js';
import { checkOptions, checkOptionalCallback } from '../../checks.js';
import { captionsOf, type ColorPickCaptions } from './captions.js';
import { ColorEditor } from './editor.js';
import { isSameColor } from './picked.js';

/** What a `ColorPickPopup` calls with a colour. */
export type ColorPickCallback<Color extends ccColor3B = ccColor3B> = (
  color: Color,
  sender: ColorPickPopup<Color>,
) => unknown;

/** The words, the live callback and the look of a `ColorPickPopup`. */
export interface ColorPickPopupOptions<Color extends ccColor3B = ccColor3B> extends Omit<
  PopupOptions,
  'content' | 'panel'
> {
  /** "Select Color" by default. */
  title?: string;
  /** Its other words, for translation. */
  captions?: ColorPickCaptions;
  /** Called with each colour that the player tries, for a preview. It is not called when the popup is dismissed. */
  onChange?: ColorPickCallback<Color>;
}

/** The least room between the panel and an edge of the window. */
const MARGIN = 8;

/**
 * Lets the player choose a colour. Opened with a `ccColor4B` it also has a slider for the opacity, and it gives back
 * the kind of colour that it was opened with.
 *
 * @example
 * const color = await player.wait(ColorPickPopup.create(player.getColor()).ask());
 * if (color) player.setColor(color);
 */
export class ColorPickPopup<Color extends ccColor3B = ccColor3B> extends Popup<Color> {
  readonly #holder: CCNode;
  readonly #editor: ColorEditor;
  readonly #hasAlpha: boolean;
  readonly #onChange: ColorPickCallback<Color> | null;
  #callback: ColorPickCallback<Color> | null = null;
  #target: CCNode | null = null;
  /** Set while the target shows a colour that has not been confirmed: how it looked before. */
  #targetBefore: ccColor4B | undefined;

  constructor(color: Color, options: ColorPickPopupOptions<Color> = {}) {
    const holder = new CCNode();
    super({ ...options, title: options?.title ?? 'Select Color', content: holder });
    checkOptions(this, options, ['title', 'captions', 'onChange', 'variant', ...keysOf('popup')]);
    const first = checkColor(this, 'the colour', color);
    const captions = captionsOf(this, options.captions);
    this.#holder = holder;
    this.#hasAlpha = 'a' in color;
    this.#onChange = checkOptionalCallback(this, 'onChange', options.onChange);
    this.#editor = new ColorEditor(first, this.#hasAlpha, captions, {
      changed: () => this.#changed(),
      confirmed: () => this.#confirm(),
      resized: () => this.#fitWindow(),
    });
    this.closeButton.setAccessibleName(captions.close);
    holder.addChild(this.#editor);
    this.#fitWindow();
  }

  /** The same as `new`. */
  static override create<Color extends ccColor3B>(
    this: typeof ColorPickPopup,
    color: Color,
    options?: ColorPickPopupOptions<Color>,
  ): ColorPickPopup<Color>;
  static override create<T extends CCNode, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T;
  static override create(this: new (...args: never[]) => CCNode, ...args: unknown[]): CCNode {
    return new this(...(args as never[]));
  }

  /** The colour that it shows as the new one. `getColor` gives that of the backdrop, as for any popup. */
  getPickedColor(): Color {
    const { a, ...rgb } = this.#editor.color;
    return (this.#hasAlpha ? { ...rgb, a } : rgb) as Color;
  }

  /** Sets the new colour, without calling a callback. While the popup is closed it sets the old colour too. */
  setPickedColor(color: Color): void {
    const checked = this.#checked(color);
    if (!this.isOpen()) return this.#editor.showColors(checked, checked);
    // A store that echoes the player's change must not rewrite what is being typed.
    if (isSameColor(checked, this.#editor.color)) return;
    this.#editor.showColors(checked);
    this.#tintTarget();
  }

  /** Sets what is called with the colour when the player confirms it. */
  setCallback(callback: ColorPickCallback<Color> | null): void {
    this.#callback = checkOptionalCallback(this, 'the callback', callback);
  }

  /** The node that takes each colour, or null. */
  getColorTarget(): CCNode | null {
    return this.#target;
  }

  /** Has a node take each colour that the player tries, with any opacity. If the popup is dismissed, it gets its own back. */
  setColorTarget(target: CCNode | null): void {
    if (target !== null && !(target instanceof CCNode)) throw badArgument(this, 'the target', 'a node or null', target);
    if (target === this.#target) return;
    this.#restoreTarget();
    this.#target = target;
  }

  protected override onThemeChanged(): void {
    super.onThemeChanged();
    this.#fitWindow();
  }

  /** @internal Every `close`, and the cancelling of a question, comes here. */
  protected override closeWithAnswer(answer: Color | undefined | typeof Task.Cancel, before?: () => unknown): void {
    if (this.isOpen()) this.#settle(answer === Task.Cancel ? undefined : (answer as Color | undefined));
    super.closeWithAnswer(answer, before);
  }

  /** @internal */
  protected override afterCleanup(): void {
    if (this.isOpen()) this.#settle(undefined);
    super.afterCleanup();
  }

  /** @internal */
  protected override followWindowSize(): void {
    super.followWindowSize();
    this.#fitWindow();
  }

  #checked(color: Color): ccColor4B {
    const checked = checkColor(this, 'the colour', color);
    return this.#hasAlpha ? checked : { ...checked, a: 255 };
  }

  #changed(): void {
    this.#tintTarget();
    guard(() => this.#onChange?.(this.getPickedColor(), this));
  }

  #confirm(): void {
    this.#editor.endTyping();
    const [answer, color] = [this.getPickedColor(), this.getPickedColor()];
    this.closeWithAnswer(answer, () => this.#callback?.(color, this));
  }

  /** Keeps a colour, or with none goes back to the old one. Either is what it starts with if it is shown again. */
  #settle(kept: Color | undefined): void {
    const color = kept ? this.#checked(kept) : this.#editor.oldColor;
    this.#editor.showColors(color, color);
    if (kept) this.#tintTarget();
    else this.#restoreTarget();
    this.#targetBefore = undefined;
  }

  #tintTarget(): void {
    const target = this.#target;
    if (!target) return;
    this.#targetBefore ??= { ...target.getColor(), a: target.getOpacity() };
    this.#paint(target, this.#editor.color);
  }

  #restoreTarget(): void {
    if (this.#target && this.#targetBefore) this.#paint(this.#target, this.#targetBefore);
    this.#targetBefore = undefined;
  }

  #paint(target: CCNode, { r, g, b, a }: ccColor4B): void {
    target.setColor(r, g, b);
    if (this.#hasAlpha) target.setOpacity(a);
  }

  /** The panel hugs the editor, which shrinks where a small window or a roomy theme would push it out of sight. */
  #fitWindow(): void {
    const natural = this.#editor.getContentSize();
    this.#holder.setContentSize(natural);
    const [panel, window] = [this.mainLayer.getContentSize(), getWindowSize()];
    const share = (side: 'width' | 'height'): number => 1 - (panel[side] + 2 * MARGIN - window[side]) / natural[side];
    const scale = Math.max(0.25, Math.min(1, share('width'), share('height')));
    this.#editor.setScale(scale);
    this.#holder.setContentSize(natural.width * scale, natural.height * scale);
  }
}
