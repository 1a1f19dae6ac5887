import type { ccColor3B } from '../../geometry/color.js';
import type { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { badArgument, checkCallback, checkFinite, checkNotNegative } from '../../scene/checks.js';
import { presize, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { isResult } from '../../tasks/result.js';
import type { Task } from '../../tasks/task.js';
import { fromStart, isMirrored } from '../../text/direction.js';
import { Bar } from '../controls/bar.js';
import { Caption } from '../caption.js';
import { isShape } from '../../scene/theme/art.js';
import { SPARE_FONT, Styling, unscaled } from '../styling.js';
import type { CCSize } from '../../geometry/rect.js';
import type { ProgressLook } from '../../scene/theme/looks.js';

/** The kinds of progress that `ProgressBar.follow` reads by itself. A number is a fraction from 0 to 1. */
export type FollowedProgress =
  | number
  | { readonly fraction: number }
  | { readonly done: number; readonly total: number };

/** The look and size of a `ProgressBar`. */
export interface ProgressBarOptions {
  /** `'level'`, the default, is a slider's groove with the label after it. `'solid'` is a flat pill with the label on it. */
  style?: 'level' | 'solid';
  /** The bar's size, without a label beside it. The picture's by default. */
  width?: number;
  height?: number;
  /** From 0, the default, to 100. */
  progress?: number;
  /** Tints the fill. A solid bar's is green by default. */
  fillColor?: ccColor3B;
  /** Whether the percentage is written. False by default. */
  showLabel?: boolean;
  /** The label's decimal places. 0 by default. */
  precision?: number;
  /** The theme's `labelFont` by default. */
  font?: string;
  /** The pictures. The theme's by default. */
  background?: string;
  fill?: string;
}

const SOLID_FILL: ccColor3B = { r: 110, g: 225, b: 40 };
const LABEL_GAP = 4;
/** The size of a bar whose track is the theme's own, and so may have any size. */
const SIZE = { width: 200, height: 16 };

function toFraction(progress: unknown): number {
  if (typeof progress === 'number') return progress;
  const { fraction, done = NaN, total = NaN } = (progress ?? {}) as Record<string, number | undefined>;
  return fraction ?? done / total;
}

/** A bar that fills from 0 to 100. Anchored at its centre. */
export class ProgressBar extends CCNode {
  /** The percentage. */
  readonly label: CCLabelBMFont;
  readonly #caption: Caption;
  readonly #track = new Bar();
  readonly #fill = new Bar();
  readonly #options: ProgressBarOptions;
  #look: ProgressLook = {};
  /** The size that its look last gave it. */
  #naturalSize: CCSize;
  readonly #isSolid: boolean;
  #progress: number;
  #precision: number;
  #stopFollowing: (() => void) | undefined;

  constructor(options: ProgressBarOptions = {}) {
    super();
    const { style = 'level' } = options;
    if (style !== 'level' && style !== 'solid') throw badArgument(this, 'the style', "'level' or 'solid'", style);
    this.#options = { ...options };
    const isSolid = (this.#isSolid = style === 'solid');
    this.#progress = this.#checkProgress(options.progress ?? 0);
    this.#precision = this.#checkPrecision(options.precision ?? 0);
    const { showLabel = false } = options;
    this.label = this.#caption = new Caption('', this.#fontFor(showLabel));
    this.label.setVisible(showLabel);
    this.label.setAnchorPoint(isSolid ? 0.5 : 0, 0.5);
    for (const part of [this.#track, this.#fill, this.label]) super.addChild(part);
    presize(this, (this.#naturalSize = this.#dress()), 0.5);
    this.#arrange();
  }

  /** From 0 to 100. */
  getProgress(): number {
    return this.#progress;
  }

  /** Sets how full it is, from 0 to 100. A value outside that counts as the nearer end. */
  updateProgress(percent: number): void {
    this.#progress = this.#checkProgress(percent);
    this.#arrange();
  }

  /** Tints the fill. */
  setFillColor(color: ccColor3B): void {
    this.#fill.setColor(color);
    const wasTinted = this.#options.fillColor !== undefined;
    this.#options.fillColor = this.#fill.getColor();
    if (!wasTinted) this.#dress();
  }

  /** Shows or hides the percentage. */
  showProgressLabel(show: boolean): void {
    if (this.label.getFntFile() === SPARE_FONT) this.#caption.takeFont(this.#fontFor(show));
    this.label.setVisible(show);
  }

  /** Sets the label's decimal places. */
  setPrecision(places: number): void {
    this.#precision = this.#checkPrecision(places);
    this.#arrange();
  }

  /**
   * Starts from 0, shows a task's progress, and fills up when it finishes, in place of any task that it followed
   * before. The bar is one of the task's listeners until it is removed. `read` turns progress of your own kind into a
   * fraction from 0 to 1. Returns the task.
   */
  follow<T, P extends FollowedProgress | void>(task: Task<T, P>): Task<T, P>;
  follow<T, P>(task: Task<T, P>, read: (progress: P) => number): Task<T, P>;
  follow<T, P>(task: Task<T, P>, read: (progress: P) => number = toFraction): Task<T, P> {
    checkCallback(this, 'what reads the progress', read);
    const stop = this.listen(task, {
      onProgress: (progress) => {
        const fraction = read(progress);
        // As when the total is not known yet.
        if (Number.isFinite(fraction)) this.updateProgress(fraction * 100);
      },
      onResult: (value) => {
        if (!isResult(value) || value.ok) this.updateProgress(100);
      },
    });
    this.stopFollowing();
    this.#stopFollowing = stop;
    this.updateProgress(0);
    return task;
  }

  /** Stops listening to the task that it follows, and stays as it is. */
  stopFollowing(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  protected override onThemeChanged(): void {
    const font = this.#fontFor(this.label.isVisible());
    const [before, { width, height }] = [this.#naturalSize, (this.#naturalSize = this.#dress())];
    const now = this.getContentSize();
    this.#caption.takeFont(font);
    // A size that a user has set stays.
    resize(this, now.width === before.width ? width : now.width, now.height === before.height ? height : now.height);
    this.#arrange();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child === this.label) this.#arrange();
  }

  /** @internal */
  protected override followDirection(): void {
    this.#arrange();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { role: 'progressbar', name: '', states: { valuenow: Math.floor(this.#progress) } };
  }

  get #styling(): Styling<'progress'> {
    return new Styling(this, 'progress', this.#isSolid ? 'solid' : 'level');
  }

  #fontFor(isShown: boolean): string {
    return this.#options.font ?? (isShown ? this.#styling.font('labelFont') : this.#styling.spareFont('labelFont'));
  }

  /** Returns the size that goes with the look. */
  #dress(): CCSize {
    const styling = this.#styling;
    const look = (this.#look = styling.look);
    const { background, fill, fillColor, width, height } = this.#options;
    const isSolid = this.#isSolid;
    const solid = (tint: ccColor3B, opacity?: number) => unscaled(styling.picture('progressBar'), { tint, opacity });
    const usualTrack = () => (isSolid ? solid({ r: 0, g: 0, b: 0 }, 125) : styling.picture('sliderGroove'));
    const art = fill ?? styling.art('fill', () => (isSolid ? solid(SOLID_FILL) : styling.picture('sliderBar')));
    this.#track.setArt(background ?? styling.art('track', usualTrack));
    // A tint would multiply the colour of a drawn fill, so that is drawn again in white.
    this.#fill.setArt(fillColor && isShape(art) ? art.inWhite() : art);
    if (fillColor) this.#fill.setColor(fillColor);
    this.#caption.takeColor(look.textColor ?? styling.plainTextColor);
    const usual = background === undefined && look.track !== undefined ? SIZE : this.#track.getArtSize();
    return {
      width: checkNotNegative(this, 'the width', width ?? look.width ?? usual.width),
      height: checkNotNegative(this, 'the height', height ?? look.height ?? usual.height),
    };
  }

  #checkProgress(percent: number): number {
    return Math.max(0, Math.min(checkFinite(this, 'the progress', percent), 100));
  }

  #checkPrecision(places: number): number {
    if (Number.isInteger(places) && places >= 0 && places <= 6) return places;
    throw badArgument(this, 'the precision', 'a whole number from 0 to 6', places);
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    const { label } = this;
    const { padding, fontSize } = this.#look;
    const share = this.#isSolid ? 0.86 : this.#fill.getArtSize().height / (this.#track.getArtSize().height || 1);
    const thickness = padding === undefined ? height * Math.min(1, share) : Math.max(0, height - 2 * padding);
    const rim = (height - thickness) / 2;
    const length = ((width - 2 * rim) * this.#progress) / 100;
    this.#track.stretch(width, height);
    this.#track.place(fromStart(0, width), height / 2, isMirrored());
    // A very short pill is a dot, which stays inside the round end.
    this.#fill.stretch(length, this.#isSolid ? Math.min(thickness, length) : thickness);
    this.#fill.place(fromStart(rim, width), height / 2, isMirrored());
    // Rounded down, so that it says 100% only at the end.
    const unit = 10 ** this.#precision;
    label.setString(`${(Math.floor(this.#progress * unit + 1e-7) / unit).toFixed(this.#precision)}%`);
    label.setScale(
      this.#caption.scaleFor(fontSize) ?? (height * (this.#isSolid ? 0.8 : 1)) / (label.getContentHeight() || 1),
    );
    const beside = isMirrored() ? -LABEL_GAP - label.getScaledContentWidth() : width + LABEL_GAP;
    label.setPosition(this.#isSolid ? width / 2 : beside, height * 0.54);
  }
}
