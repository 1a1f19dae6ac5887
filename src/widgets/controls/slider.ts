import { guard } from '../../diagnostics/report.js';
import { WHITE } from '../../geometry/color.js';
import { CCSprite } from '../../nodes/sprite.js';
import { checkCallback, checkFinite, checkNotNegative } from '../../scene/checks.js';
import { presize, setShade } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import { isMirrored, unmirroredKey } from '../../text/direction.js';
import { MENU_PRIORITY } from '../menu/press.js';
import { getTheme } from '../theme.js';
import { Bar } from './bar.js';
import { Range } from './range.js';
import { SliderDrag } from './slider-drag.js';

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
/** How many steps each key moves it. Home and End take more than any range has. */
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
  End: 1e15,
  Home: -1e15,
};

/** A thumb to drag along a groove. It needs no menu. Anchored at its centre; turn it by -90 degrees to stand it up. */
export class Slider extends CCNode {
  readonly #groove: Bar;
  readonly #bar: Bar;
  readonly #thumb: CCSprite;
  readonly #thumbWidth: number;
  readonly #drag: SliderDrag;
  #range: Range;
  #value: number;
  #onChange: SliderCallback | null;
  #onCommit: SliderCallback | null;
  #isEnabled = true;
  #owesCommit = false;
  /** Whether its least value is drawn on the right. */
  #isTurned = false;

  /** Takes the options; or, as other controls do, `onChange` and then the options. */
  constructor(first: SliderOptions | SliderCallback | null = null, second: SliderOptions = {}) {
    super();
    const options = typeof first === 'function' ? { ...second, onChange: first } : { ...second, ...first };
    const theme = getTheme();
    this.#range = new Range(this, options.min ?? 0, options.max ?? 1, options.step ?? 0);
    this.#value = this.#range.snap(checkFinite(this, 'the value', options.value ?? this.#range.min));
    this.#onChange = this.#checked(options.onChange ?? null);
    this.#onCommit = this.#checked(options.onCommit ?? null);
    this.#groove = new Bar(options.groove ?? theme.sliderGroove);
    this.#bar = new Bar(options.bar ?? theme.sliderBar);
    const thumb = (this.#thumb = new CCSprite(options.thumb ?? theme.sliderThumb));
    this.#thumbWidth = thumb.getContentWidth();
    const idle = thumb.displayFrame();
    const held = new CCSprite(options.thumbSelected ?? options.thumb ?? theme.sliderThumbSelected).displayFrame();
    this.#drag = new SliderDrag(this, thumb, {
      isEnabled: () => this.#isEnabled,
      grab: () => thumb.setDisplayFrame(held),
      slide: (x) =>
        this.#change(this.#range.fromFraction((this.#along(x) - this.#margin - TRAVEL_INSET) / (this.#travel || 1))),
      release: () => {
        thumb.setDisplayFrame(idle);
        this.#commit();
      },
    });
    for (const part of [this.#groove, this.#bar, thumb]) super.addChild(part);
    presize(
      this,
      {
        width: checkNotNegative(this, 'the width', options.width ?? this.#groove.getContentWidth() + 2 * this.#margin),
        height: Math.max(thumb.getContentHeight(), this.#groove.getContentHeight()),
      },
      0.5,
    );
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
    if (!this.#isEnabled) return;
    this.#change(this.#range.move(this.#value, steps));
    if (!this.#drag.isHeld) this.#commit();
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
    return this.#drag.isHeld;
  }

  /** Whether the player can move it. */
  isEnabled(): boolean {
    return this.#isEnabled;
  }

  /** A disabled slider is greyed and takes no input. If it is being held, it is let go. */
  setEnabled(enabled: boolean): void {
    this.#isEnabled = Boolean(enabled);
    setShade(this, enabled ? WHITE : DISABLED_SHADE);
    if (!enabled) this.#drag.drop();
  }

  /** The thumb. What you add to it, such as a label, moves with it. */
  getThumb(): CCSprite {
    return this.#thumb;
  }

  /** Shows or hides the fill before the thumb. */
  setBarVisibility(visible: boolean): void {
    this.#bar.setVisible(visible);
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    stage.input.touches.addTargetedDelegate(this.#drag, MENU_PRIORITY, true);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    stage.input.touches.removeDelegate(this.#drag);
  }

  /** @internal A list row that is reused must not carry a drag over to its next item. */
  protected override stopOwnWork(): void {
    this.#drag.drop();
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
    if (isMirrored() && this.#isTurned === this.#isVertical) this.#arrange();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const { min, max } = this.#range;
    const isVertical = this.#isVertical;
    const across = isVertical ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    return {
      role: 'slider',
      name: '',
      states: {
        valuemin: min,
        valuemax: max,
        valuenow: this.#value,
        orientation: isVertical ? 'vertical' : 'horizontal',
      },
      isEnabled: this.#isEnabled,
      takeKey: (key, { isWalking }) => {
        const steps = KEY_STEPS[isVertical ? key : unmirroredKey(key)];
        if (!steps || !this.#isEnabled || (isWalking && across.includes(key))) return false;
        this.adjust(steps);
        return true;
      },
    };
  }

  /** Beside the groove, so that the thumb never leaves the box that layouts go by. */
  get #margin(): number {
    return Math.max(0, this.#thumbWidth / 2 - TRAVEL_INSET);
  }

  get #travel(): number {
    return Math.max(0, this.getContentWidth() - 2 * (this.#margin + TRAVEL_INSET));
  }

  get #isVertical(): boolean {
    const { a, b } = this.nodeToWorldTransform();
    return Math.abs(b) > Math.abs(a);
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
    this.#isTurned = isMirrored() && !this.#isVertical;
    const groove = this.#groove.getOriginalSize().height;
    const bar = this.#bar.getOriginalSize().height;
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
