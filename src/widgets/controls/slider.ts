import { guard } from '../../diagnostics/report.js';
import { WHITE } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import { type CCSize, rectContainsPoint } from '../../geometry/rect.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import type { CCSprite } from '../../nodes/sprite.js';
import { checkCallback, checkFinite, checkNotNegative } from '../../scene/checks.js';
import { presize, redraw, resize, setShade } from '../../scene/kit.js';
import { type ControlState, hasStates } from '../../scene/theme/art.js';
import { isMirrored } from '../../text/direction.js';
import { Control } from '../control/control.js';
import { type ControlDescription, isStoodUp } from '../control/description.js';
import { Styling } from '../styling.js';
import { Bar } from './bar.js';
import { Range } from './range.js';

/** What a slider calls with its new value. */
export type SliderCallback = (value: number, sender: Slider) => unknown;

/** The range, callbacks and look of a `Slider`. */
export interface SliderOptions {
  /** 0 by default. */
  min?: number;
  /** 1 by default. */
  max?: number;
  /** Values are whole steps from `min`, or `max`. By default there are no steps. */
  step?: number;
  /** `min` by default. */
  value?: number;
  /** Called each time the player changes the value, also during a drag. */
  onChange?: SliderCallback;
  /** Called once when the player lets go, if `onChange` was due meanwhile. The place to save. */
  onCommit?: SliderCallback;
  /** The whole width, with room for the thumb at both ends. By default the groove has its picture's length. */
  width?: number;
  /** The pictures. The theme's by default. */
  groove?: string;
  bar?: string;
  thumb?: string;
  thumbSelected?: string;
}

const DISABLED_SHADE = 0x969696;
/** From the groove's ends to the middle of the thumb at its limits. */
const TRAVEL_INSET = 5;
/** The width of a slider whose groove is the theme's own, and so may have any length. */
const WIDTH = 200;
/** More steps than any range has. */
const ALL_STEPS = 1e15;

/** A thumb to drag along a groove. It needs no menu. Anchored at its centre; turn it by -90 degrees to stand it up. */
export class Slider extends Control {
  readonly #groove = new Bar();
  readonly #bar = new Bar();
  readonly #thumb = new ArtSprite();
  readonly #options: SliderOptions;
  #sizes = { thumb: 0, groove: 0, bar: 0 };
  /** The size that its look last gave it. */
  #naturalSize: CCSize;
  /** While it is dragged, the distance from the finger to the middle of the thumb. */
  #grip: number | undefined;
  #range: Range;
  #value: number;
  #onChange: SliderCallback | null;
  #onCommit: SliderCallback | null;
  #owesCommit = false;
  /** Whether its least value is drawn on the right. */
  #isTurned = false;

  /** Takes the options; or, as other controls do, `onChange` and then the options. */
  constructor(first: SliderOptions | SliderCallback | null = null, second: SliderOptions = {}) {
    super();
    const options = typeof first === 'function' ? { ...second, onChange: first } : { ...second, ...first };
    this.#options = options;
    this.#range = new Range(this, options.min ?? 0, options.max ?? 1, options.step ?? 0);
    this.#value = this.#range.snap(checkFinite(this, 'the value', options.value ?? this.#range.min));
    this.#onChange = this.#checked(options.onChange ?? null);
    this.#onCommit = this.#checked(options.onCommit ?? null);
    for (const part of [this.#groove, this.#bar, this.#thumb]) super.addChild(part);
    presize(this, (this.#naturalSize = this.#dress()));
    this.#arrange();
  }

  /** The value. */
  getValue(): number {
    return this.#value;
  }

  /** Sets the nearest value that the range and step allow, without calling a callback. */
  setValue(value: number): void {
    this.#value = this.#range.snap(checkFinite(this, 'the value', value));
    this.#arrange();
    redraw(this);
  }

  /** The ends and the step, which is 0 if there is none. */
  getRange(): { min: number; max: number; step: number } {
    const { min, max, step } = this.#range;
    return { min, max, step };
  }

  /** Sets the ends, and optionally the step. The value moves inside them, without calling a callback. */
  setRange(min: number, max: number, step: number = this.#range.step): void {
    this.#range = new Range(this, min, max, step);
    this.setValue(this.#value);
  }

  /** Moves it by so many steps as the player would, with both callbacks. With no step, one is a twentieth of the range. */
  adjust(steps: number): void {
    checkFinite(this, 'the number of steps', steps);
    if (!this.isEnabled()) return;
    this.#change(this.#range.move(this.#value, steps));
    if (this.#grip === undefined) this.#commit();
  }

  /** Sets `onChange`. */
  setCallback(callback: SliderCallback | null): void {
    this.#onChange = this.#checked(callback);
  }

  /** Sets `onCommit`. */
  setCommitCallback(callback: SliderCallback | null): void {
    this.#onCommit = this.#checked(callback);
  }

  /** Whether the player is holding the thumb. */
  isDragging(): boolean {
    return this.#grip !== undefined;
  }

  /** The thumb. What you add to it, such as a label, moves with it. */
  getThumb(): CCSprite {
    return this.#thumb;
  }

  /** Shows or hides the fill before the thumb. */
  setBarVisibility(visible: boolean): void {
    this.#bar.setVisible(visible);
  }

  protected override describeControl(): ControlDescription {
    return { role: 'slider', min: this.#range.min, max: this.#range.max, value: this.#value };
  }

  protected override showControlState(state: ControlState): void {
    const showsDisabled = [this.#groove, this.#bar, this.#thumb].map((part) => part.setControlState(state));
    setShade(this, state.isDisabled && !showsDisabled.includes(true) ? DISABLED_SHADE : WHITE);
  }

  protected override isControlHitAt(point: CCPoint): boolean {
    return super.isControlHitAt(point) || rectContainsPoint(this.#thumb.boundingBox(), point);
  }

  protected override isControlHandleAt({ x }: CCPoint): boolean {
    return Math.abs(this.#thumb.getPositionX() - x) <= this.#thumb.getScaledContentWidth() / 2;
  }

  protected override onControlDrag({ x }: CCPoint, start: CCPoint): void {
    if (this.#grip === undefined) {
      const isOnThumb = this.isControlHandleAt(start);
      this.#grip = isOnThumb ? this.#thumb.getPositionX() - start.x : 0;
      if (isOnThumb && x === start.x) return;
    }
    const along = this.#along(x + this.#grip) - this.#margin - TRAVEL_INSET;
    this.#change(this.#range.fromFraction(along / (this.#travel || 1)));
  }

  protected override onControlDragEnd(): void {
    this.#grip = undefined;
    this.#commit();
  }

  protected override onControlAdjust(steps: number): void {
    this.adjust(Math.max(-ALL_STEPS, Math.min(steps, ALL_STEPS)));
  }

  protected override onThemeChanged(): void {
    const [before, { width, height }] = [this.#naturalSize, (this.#naturalSize = this.#dress())];
    // A width that a user has set stays.
    resize(this, this.getContentWidth() === before.width ? width : this.getContentWidth(), height);
    this.#arrange();
    super.onThemeChanged();
  }

  /** @internal A list row that is reused must not carry a drag over to its next item. */
  protected override stopOwnWork(): void {
    this.letGoOfTouch();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  /** @internal */
  protected override followDirection(): void {
    this.#arrange();
  }

  /** @internal It may have been stood up, or laid down. */
  protected override catchUpBeforeDraw(): void {
    if (isMirrored() && this.#isTurned === isStoodUp(this)) this.#arrange();
  }

  /** Returns the size that goes with the look. */
  #dress(): CCSize {
    const styling = new Styling(this, 'slider');
    const { look } = styling;
    const { groove, bar, thumb, thumbSelected, width } = this.#options;
    const usual = () => ({
      normal: styling.picture('sliderThumb'),
      pressed: thumbSelected ?? styling.picture('sliderThumbSelected'),
    });
    const thumbs = thumb ?? styling.art('thumb', usual);
    const states = hasStates(thumbs) ? thumbs : { normal: thumbs };
    this.#groove.setArt(groove ?? styling.art('groove', () => styling.picture('sliderGroove')));
    this.#bar.setArt(bar ?? styling.art('bar', () => styling.picture('sliderBar')));
    this.#thumb.setArt(thumbSelected === undefined ? states : { ...states, pressed: thumbSelected }, look.thumbSize);
    const art = this.#groove.getArtSize();
    const { grooveHeight = art.height } = look;
    const barHeight =
      look.barHeight ?? Math.min(art.height, this.#bar.getArtSize().height) * (grooveHeight / (art.height || 1));
    const isThemed = look.grooveHeight !== undefined || look.barHeight !== undefined;
    this.#sizes = {
      thumb: this.#thumb.getContentWidth(),
      groove: grooveHeight,
      bar: isThemed ? barHeight : this.#bar.getArtSize().height,
    };
    const usualWidth = look.groove === undefined ? art.width + 2 * this.#margin : WIDTH;
    return {
      width: checkNotNegative(this, 'the width', width ?? look.width ?? usualWidth),
      height: Math.max(this.#thumb.getContentHeight(), grooveHeight),
    };
  }

  /** Beside the groove, so that the thumb never leaves the box that layouts go by. */
  get #margin(): number {
    return Math.max(0, this.#sizes.thumb / 2 - TRAVEL_INSET);
  }

  get #travel(): number {
    return Math.max(0, this.getContentWidth() - 2 * (this.#margin + TRAVEL_INSET));
  }

  /** Turns a distance from the least value's end into an x, and back. An upright slider is never mirrored. */
  #along(x: number): number {
    return this.#isTurned ? this.getContentWidth() - x : x;
  }

  #checked(callback: SliderCallback | null): SliderCallback | null {
    return callback === null ? null : checkCallback(this, 'a callback', callback);
  }

  #change(value: number): void {
    if (value === this.#value) return;
    this.#value = value;
    this.#owesCommit = true;
    this.#arrange();
    guard(() => this.#onChange?.(value, this));
  }

  #commit(): void {
    if (!this.#owesCommit) return;
    this.#owesCommit = false;
    guard(() => this.#onCommit?.(this.#value, this));
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    this.#isTurned = isMirrored() && !isStoodUp(this);
    const { groove, bar } = this.#sizes;
    const rim = Math.max(0, groove - bar) / 2;
    const margin = this.#margin;
    const x = margin + TRAVEL_INSET + this.#range.toFraction(this.#value) * this.#travel;
    this.#groove.stretch(width - 2 * margin, groove);
    this.#groove.place(this.#along(margin), height / 2, this.#isTurned);
    this.#bar.stretch(x - margin - rim, bar);
    this.#bar.place(this.#along(margin + rim), height / 2, this.#isTurned);
    this.#thumb.setPosition(this.#along(x), height / 2);
  }
}
