import type { CCSize } from '../../geometry/rect.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import type { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import type { ToastLook } from '../../scene/theme/looks.js';
import type { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { animate, lifeOf, presize, redraw, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { getWindowSize } from '../../scene/stage/window.js';
import { isResult } from '../../tasks/result.js';
import type { Task } from '../../tasks/task.js';
import { fromStart, isMirrored } from '../../text/direction.js';
import { centre, limitNodeSize, toPicture } from '../parts.js';
import { Caption } from '../caption.js';
import { darkened, Styling, unscaled } from '../styling.js';
import { EachFrame } from '../motion.js';
import { LoadingSpinner } from './loading-spinner.js';
import { ToastQueue } from './toast-queue.js';

/** The usual icons of a `Notification`. */
export const NotificationIcon = {
  None: 'none',
  Loading: 'loading',
  Success: 'success',
  Warning: 'warning',
  Error: 'error',
  Info: 'info',
} as const;

/** An icon of a `Notification`: `NotificationIcon.Success`, or just `'success'`. */
export type NotificationIcon = (typeof NotificationIcon)[keyof typeof NotificationIcon];

/** The icon, time and look of a `Notification`. */
export interface NotificationOptions {
  /** One of the usual icons, or any node. None by default. */
  icon?: NotificationIcon | CCNode;
  /** Seconds between fading in and fading out. 1 by default; with 0 it stays until `hide`. */
  time?: number;
  /** The theme's `labelFont` by default. */
  font?: string;
  /** A nine-slice picture, shown as it is. By default the theme's `plainBackground`, darkened. */
  background?: string;
}

/** What a toast that follows a task says. */
export interface FollowTexts<T, P> {
  /** When the task finishes. By default the text stays. */
  success?: string | ((value: T) => string);
  /** When it fails, or finishes with an `Err`. The error's message by default. */
  error?: string | ((error: Error) => string);
  /** While it runs. */
  progress?: (progress: P) => string;
}

const FADE_IN = 0.3;
const FADE_OUT = 1;
/** Seconds for which the end of a task is shown. An error takes longer to read. */
const [SUCCESS_TIME, ERROR_TIME] = [1, 4];
const LINE_HEIGHT = 15;
const ICON_SIDE = 19;
const PADDING = 7;
/** The least room between the panel and the window's edges. */
const MARGIN = 12;
/** A panel that the theme's group does not give is drawn at this scale, for tighter corners. */
const PANEL_SCALE = 0.5;

/** A toast: a short message above every scene. One shows at a time, in order, in the running scene's theme. They take no input. */
export class Notification extends CCNode {
  /** The panel. */
  readonly background: CCScale9Sprite;
  /** The text. */
  readonly label: CCLabelBMFont;
  readonly #panel = new ArtPanel();
  readonly #caption: Caption;
  readonly #options: NotificationOptions;
  #look: ToastLook = {};
  #icon: CCNode | null = null;
  #givenIcon: NotificationIcon | CCNode = 'none';
  #time: number;
  #queue: ToastQueue | undefined;
  #held = 0;
  #isArranging = false;
  /** From 0 to 1. */
  #alpha = 0;
  #isLeaving = false;
  #stopFollowing: (() => void) | undefined;

  /** After the text come the options; or, as in Geode, an icon and a time. Nothing appears before `show`. */
  constructor(text: string, options: NotificationOptions | NotificationIcon | CCNode = {}, time?: number) {
    super();
    const given = typeof options === 'string' || options instanceof CCNode ? { icon: options } : options;
    this.#time = checkNotNegative(this, 'the time', time ?? given.time ?? 1);
    this.#options = { ...given };
    this.background = this.#panel;
    this.label = this.#caption = new Caption(text, this.#options.font ?? new Styling(this, 'toast').font('labelFont'));
    this.#dress();
    this.label.$setStyle({ breaks: 'long-words' });
    this.label.setAnchorPoint(0, 0.5);
    super.addChild(this.background);
    super.addChild(this.label);
    this.#setIcon(given.icon ?? 'none');
    presize(this, this.#arrange(), 0.5);
  }

  /** Shows it once those before it have gone. If it is showing already, its time starts again. */
  show(): this {
    if (!this.isActive()) {
      this.#alpha = 0;
      lifeOf(this).revive();
      this.#queue = ToastQueue.add(this);
    }
    this.#restart();
    return this;
  }

  /** Fades it out. If it is still waiting for its turn, it never shows. */
  hide(): void {
    if (!this.isRunning()) return this.cancel();
    this.#isLeaving = true;
    redraw(this);
  }

  /** Takes it away at once, whether it is showing or waiting. */
  cancel(): void {
    this.#queue?.delete(this);
  }

  /** Fades it out after one more second. */
  waitAndHide(): void {
    this.setTime(1);
  }

  /** Whether it is showing or waiting for its turn. */
  isActive(): boolean {
    return this.#queue?.has(this) ?? false;
  }

  /** The text. */
  getString(): string {
    return this.label.getString();
  }

  /** Sets the text, which wraps to fit the window. It is never read as markup. */
  setString(text: string): void {
    this.label.setString(text);
    this.followWindowSize();
  }

  /** The node that shows the icon, or null. */
  getIcon(): CCNode | null {
    return this.#icon;
  }

  /** Sets one of the usual icons, or any node, which is scaled to fit. */
  setIcon(icon: NotificationIcon | CCNode): void {
    this.#setIcon(icon);
    this.followWindowSize();
  }

  /** Has it stay for so many seconds from now. With 0 it stays until `hide`. */
  setTime(seconds: number): void {
    this.#time = checkNotNegative(this, 'the time', seconds);
    this.#restart();
  }

  /**
   * Shows it with a spinner until a task ends, and then with the icon and text of success or error. If the task is
   * cancelled it just fades. The toast is one of the task's listeners until it goes. Returns the task.
   */
  follow<T, P>(task: Task<T, P>, { success, error, progress }: FollowTexts<T, P> = {}): Task<T, P> {
    const end = (icon: NotificationIcon, seconds: number, text: () => string): void => {
      this.setIcon(icon);
      if (!this.#isLeaving) this.setTime(seconds);
      // Last, so that it still goes away if the function for the text throws.
      this.setString(text());
    };
    const onFailed = (cause: unknown): void => {
      const failure = cause instanceof Error ? cause : new Error(String(cause), { cause });
      end('error', ERROR_TIME, () => (typeof error === 'function' ? error(failure) : (error ?? failure.message)));
    };
    const stop = this.listen(task, {
      onResult: (value) => {
        if (isResult(value) && !value.ok) return onFailed(value.error);
        end('success', SUCCESS_TIME, () =>
          typeof success === 'function' ? success(value) : (success ?? this.getString()),
        );
      },
      onFailed,
      onProgress: progress && ((value) => this.setString(progress(value))),
      onCancelled: () => this.hide(),
    });
    this.#stopFollowing?.();
    this.#stopFollowing = stop;
    this.setIcon('loading');
    this.setTime(0);
    this.show();
    return task;
  }

  protected override onThemeChanged(): void {
    this.#dress();
    this.#setIcon(this.#givenIcon);
    this.followWindowSize();
  }

  /** @internal */
  protected override followWindowSize(): void {
    const window = getWindowSize();
    const { width, height } = this.#arrange();
    resize(this, width, height);
    super.setPosition(window.width / 2, Math.max(window.height / 4, MARGIN + height / 2));
  }

  /** @internal */
  protected override attachToStage(): void {
    this.#advance(0);
    animate(this, new EachFrame((dt) => this.#advance(dt)));
  }

  /** @internal */
  protected override detachFromStage(): void {
    this.#restart();
  }

  /** @internal A font that arrives late resizes the text. */
  protected override onPartResized(child: CCNode): void {
    if (child === this.label && this.isRunning() && !this.#isArranging) this.followWindowSize();
  }

  /** @internal */
  protected override followDirection(): void {
    this.followWindowSize();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'status', name: this.getString() };
  }

  #dress(): void {
    const styling = new Styling(this, 'toast');
    const { background, font = styling.font('labelFont') } = this.#options;
    const usual = () => darkened(styling.picture('plainBackground'), 150);
    this.#panel.setArt(background === undefined ? styling.art('background', usual) : unscaled(background));
    this.#look = styling.look;
    this.#panel.setScale(background === undefined && styling.look.background !== undefined ? 1 : PANEL_SCALE);
    this.#caption.takeFont(font);
    this.#caption.takeColor(styling.look.textColor);
  }

  /** Wraps the text to the window, shrinks it if it is still too tall, and returns the size of the whole. */
  #arrange(): CCSize {
    const label = this.#caption;
    const { padding = PADDING, iconSize = ICON_SIDE, fontSize } = this.#look;
    this.#isArranging = true;
    const window = getWindowSize();
    const scale = label.scaleFor(fontSize) ?? LINE_HEIGHT / label.typeface.lineHeight;
    const line = scale * label.typeface.lineHeight;
    const left = padding + (this.#icon ? iconSize + padding / 2 : 0);
    const tallest = Math.max(line, window.height - 2 * (MARGIN + padding));
    label.setScale(scale);
    label.setWidth(Math.max(line, window.width - 2 * MARGIN - left - padding));
    for (let height; (height = label.getScaledContentHeight()) > tallest + 1e-6;) {
      label.setScale(label.getScale() * Math.min(0.95, Math.sqrt(tallest / height)));
    }
    const width = left + label.getScaledContentWidth() + padding;
    const height = Math.max(line, label.getScaledContentHeight()) + 2 * padding;
    this.background.setContentSize(width / this.background.getScale(), height / this.background.getScale());
    this.background.setPosition(width / 2, height / 2);
    this.#icon?.setPosition(fromStart(padding - 1 + iconSize / 2, width), height / 2);
    label.setPosition(isMirrored() ? padding : left, height / 2 + 0.5);
    this.#isArranging = false;
    return { width, height };
  }

  #restart(): void {
    this.#held = 0;
    this.#isLeaving = false;
    redraw(this);
  }

  /** Returns false once it stays until it is hidden, so that the director can sleep. */
  #advance(dt: number): boolean {
    if (this.#isLeaving) this.#alpha = Math.max(0, this.#alpha - dt / FADE_OUT);
    else if (this.#alpha < 1) this.#alpha = Math.min(1, this.#alpha + dt / FADE_IN + (dt > 0 ? 1e-9 : 0));
    else if (this.#time > 0) this.#isLeaving = (this.#held += dt) >= this.#time - 1e-9;
    this.setOpacity(Math.round(255 * this.#alpha));
    if (this.#isLeaving && this.#alpha < 1e-9) this.removeFromParent();
    return this.#isLeaving || this.#alpha < 1 || this.#time > 0;
  }

  #setIcon(icon: NotificationIcon | CCNode): void {
    const next = this.#toIcon(icon);
    const { iconSize = ICON_SIDE } = this.#look;
    this.#givenIcon = icon;
    if (next !== this.#icon) {
      this.#icon?.removeFromParent();
      this.#icon = next;
      if (next) super.addChild(next);
    }
    if (next) {
      centre(next, this);
      limitNodeSize(next, { width: iconSize, height: iconSize }, Infinity);
    }
  }

  #toIcon(icon: NotificationIcon | CCNode): CCNode | null {
    if (icon instanceof CCNode) return toPicture(this, 'the icon', icon);
    const known = Object.values(NotificationIcon);
    if (!known.includes(icon)) throw badArgument(this, 'the icon', `a node or one of ${known.join(', ')}`, icon);
    if (icon === 'none') return null;
    if (icon === 'loading') return new LoadingSpinner(ICON_SIDE);
    const styling = new Styling(this, 'toast');
    return new ArtSprite(styling.art(`${icon}Icon`, () => styling.picture(`${icon}Icon`)));
  }
}
