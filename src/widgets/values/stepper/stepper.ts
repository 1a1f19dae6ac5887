import { guard } from '../../../diagnostics/report.js';
import type { CCSize } from '../../../geometry/rect.js';
import { checkFinite, checkNotNegative } from '../../../scene/checks.js';
import { presize, redraw, resize } from '../../../scene/kit.js';
import type { CCNode } from '../../../scene/node.js';
import type { Semantics } from '../../../scene/stage/semantics.js';
import type { ControlState } from '../../../scene/theme/art.js';
import { fromStart, isMirrored } from '../../../text/direction.js';
import { Control } from '../../control/control.js';
import type { ControlDescription } from '../../control/description.js';
import { Styling } from '../../styling.js';
import { checkFlag, checkOptions, checkOptionalCallback, checkString } from '../../checks.js';
import { StepperArrow } from './arrow.js';
import { StepperField } from './field.js';
import { Steps } from './steps.js';
import { leaveSideways } from './way-out.js';

/** What a stepper calls with its new number, or with the index of its new choice. */
export type StepperCallback = (value: number, sender: Stepper) => unknown;

/** The first choice and the look of a `Stepper` of choices. */
export interface StepperChoiceOptions {
  /** The index chosen at first: 0 by default. */
  selected?: number;
  /** With true, a step past one end leads to the other. */
  wrap?: boolean;
  /** Called once when the player lets go, if the value has changed meanwhile. The place to save. */
  onCommit?: StepperCallback;
  /** The whole width, with both arrows. By default it is as wide as its longest value needs. */
  width?: number;
  /** The theme's `labelFont` by default. */
  font?: string;
}

/** The range, callbacks and look of a `Stepper` of numbers. */
export interface StepperOptions extends Omit<StepperChoiceOptions, 'selected'> {
  /** 0 by default. */
  min?: number;
  /** 100 by default. */
  max?: number;
  /** Values are whole steps from `min`, or `max`. 1 by default. */
  step?: number;
  /** `min` by default. */
  value?: number;
  /** Gives the text that is shown and read out for a number. It is also called with other numbers, to find the width. */
  format?: (value: number) => string;
  /** Called each time the player changes the value, also while an arrow is held. */
  onChange?: StepperCallback;
}

const CHOICE_OPTIONS = ['selected', 'wrap', 'onCommit', 'width', 'font'];
const NUMBER_OPTIONS = ['min', 'max', 'step', 'value', 'format', 'onChange', 'wrap', 'onCommit', 'width', 'font'];
const [HEIGHT, ARROW_SIZE, GAP] = [26, 26, 4];
/** The fewest seconds between the steps of a hold. Choices go by slowly enough to be read. */
const [NUMBER_INTERVAL, CHOICE_INTERVAL] = [0.04, 0.2];

/** A number or one of some choices, between two arrows that repeat while they are held. Anchored at its centre. */
export class Stepper extends Control {
  /** The arrow that leads back, for a test to tap or a tutorial to point at. */
  readonly previousButton: CCNode;
  /** The arrow that leads on. */
  readonly nextButton: CCNode;
  /** @internal A click on the value does nothing. */
  override readonly hoverCursorName: string = '';
  readonly #arrows: readonly [StepperArrow, StepperArrow];
  readonly #field = new StepperField(() => this.#refit());
  readonly #options: Pick<StepperOptions, 'width' | 'font'>;
  readonly #format: ((value: number) => string) | null;
  readonly #wraps: boolean;
  #steps: Steps;
  #value: number;
  #onChange: StepperCallback | null;
  #onCommit: StepperCallback | null;
  #owesCommit = false;
  #gap = GAP;
  /** The size that its look and its texts last gave it. */
  #naturalSize: CCSize;
  #isMouseOnField = false;

  /** Takes options for a number, as a `Slider` does. Or it takes choices, a callback and options, as a `RadioGroup` does. */
  constructor(
    ...args:
      | [options?: StepperOptions]
      | [onChange: StepperCallback | null, options?: StepperOptions]
      | [choices: readonly string[], callback?: StepperCallback | null, options?: StepperChoiceOptions]
  ) {
    super();
    const [first = {}, second, third] = args;
    const choices = Array.isArray(first) ? (first as readonly string[]) : undefined;
    const hasCallbackFirst = first === null || typeof first === 'function';
    const given = (choices ? third : hasCallbackFirst ? second : first) ?? {};
    checkOptions(this, given, choices ? CHOICE_OPTIONS : NUMBER_OPTIONS);
    const options = given as StepperOptions & StepperChoiceOptions;
    const { min = 0, max = 100, step = 1, value = min, selected = 0, width, font } = options;
    const onChange = choices ? second : typeof first === 'function' ? first : options.onChange;
    this.#onChange = checkOptionalCallback(this, choices ? 'the callback' : 'onChange', onChange as StepperCallback);
    this.#onCommit = checkOptionalCallback(this, 'onCommit', options.onCommit);
    this.#format = checkOptionalCallback(this, 'format', options.format);
    this.#wraps = checkFlag(this, 'wrap', options.wrap);
    checkNotNegative(this, 'the width', width ?? 0);
    checkString(this, 'font', font ?? '');
    this.#options = { width, font };
    const steps = choices ? Steps.ofChoices(this, choices) : Steps.ofNumbers(this, { min, max, step }, this.#format);
    this.#steps = steps;
    this.#value = choices ? steps.at(this, selected) : steps.range.snap(checkFinite(this, 'the value', value));
    this.#arrows = [this.#makeArrow('previous-button', -1), this.#makeArrow('next-button', 1)];
    [this.previousButton, this.nextButton] = this.#arrows;
    for (const part of [this.#field, ...this.#arrows]) super.addChild(part);
    this.#dress();
    presize(this, (this.#naturalSize = this.#measure()));
    this.#arrange();
    this.#field.showState({});
    this.#field.showText(steps.textOf(this.#value));
    this.#enableArrows(true);
  }

  /** The number, or the index of the choice. */
  getValue(): number {
    return this.#value;
  }

  /** Sets the nearest value that it can have, without calling a callback. */
  setValue(value: number): void {
    this.#show(this.#steps.range.snap(checkFinite(this, 'the value', value)));
  }

  /** The index of the choice, or how many steps the number is from `min`. */
  getSelectedIndex(): number {
    return this.#steps.range.indexOf(this.#value);
  }

  /** Goes to the choice or the step with this index, without calling a callback. */
  setSelectedIndex(index: number): void {
    this.#show(this.#steps.at(this, index));
  }

  /** The text that it shows. */
  getString(): string {
    return this.#field.text;
  }

  /** The ends and the step. For choices they are those of the indices. */
  getRange(): { min: number; max: number; step: number } {
    const { min, max, step } = this.#steps.range;
    return { min, max, step };
  }

  /** Gives it numbers with these ends, and optionally a new step. The value moves inside them, without calling a callback. */
  setRange(min: number, max: number, step?: number): void;
  setRange(range: { min: number; max: number; step?: number }): void;
  setRange(first: number | { min: number; max: number; step?: number }, second?: number, third?: number): void {
    const range = typeof first === 'object' && first ? first : { min: first, max: second!, step: third };
    const { min, max, step = this.#steps.range.step } = range;
    this.#takeSteps(Steps.ofNumbers(this, { min, max, step }, this.#format));
  }

  /** The choices, of which a stepper of numbers has none. */
  getChoices(): string[] {
    return [...(this.#steps.choices ?? [])];
  }

  /** Gives it these choices. The index stays if there are enough of them, and no callback is called. */
  setChoices(choices: readonly string[]): void {
    this.#takeSteps(Steps.ofChoices(this, choices));
  }

  /** Moves it by so many steps as the player would, with both callbacks. */
  adjust(steps: number): void {
    this.#move(checkFinite(this, 'the number of steps', steps), this.#wraps);
  }

  /** Sets what is called at each change that the player makes. */
  setCallback(callback: StepperCallback | null): void {
    this.#onChange = checkOptionalCallback(this, 'the callback', callback);
  }

  /** Sets `onCommit`. */
  setCommitCallback(callback: StepperCallback | null): void {
    this.#onCommit = checkOptionalCallback(this, 'the callback', callback);
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    this.#enableArrows();
  }

  protected override describeControl(): ControlDescription {
    const { min, max } = this.#steps.range;
    // Its own text is its value, so it takes its name from a text beside it.
    return { role: 'spinbutton', name: '', min, max, value: this.#value, valueText: this.#field.text };
  }

  protected override showControlState(state: ControlState): void {
    this.#field.showState(state);
  }

  protected override onControlAdjust(steps: number): void {
    // Home, End and the page keys stop at an end, even if the arrows go round.
    this.#move(steps, this.#wraps && Math.abs(steps) === 1);
  }

  protected override onThemeChanged(): void {
    this.#dress();
    this.#refit();
    super.onThemeChanged();
  }

  /** @internal */
  override followMouseHover(isHovered: boolean): void {
    this.#isMouseOnField = isHovered;
    this.#followHover();
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    super.followMouseHover(this.#isMouseOnAnyPart);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const semantics = super.describeSemantics();
    return { ...semantics, takeKey: (key, focus) => semantics.takeKey!(key, focus) || leaveSideways(this, key, focus) };
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  /** @internal */
  protected override followDirection(): void {
    this.#arrange();
  }

  get #isMouseOnAnyPart(): boolean {
    return this.isRunning() && (this.#isMouseOnField || this.#arrows.some((arrow) => arrow.isHovered()));
  }

  /** The mouse leaves one part before it enters the next, so whether it has left them all is decided in the next frame. */
  #followHover(): void {
    if (this.#isMouseOnAnyPart || !this.isRunning()) super.followMouseHover(this.#isMouseOnAnyPart);
    else redraw(this);
  }

  #makeArrow(id: string, direction: 1 | -1): StepperArrow {
    return new StepperArrow(id, {
      step: () => this.#move(direction, this.#wraps),
      released: () => this.#commit(),
      hovered: () => this.#followHover(),
      shortestInterval: () => (this.#steps.choices ? CHOICE_INTERVAL : NUMBER_INTERVAL),
    });
  }

  #move(steps: number, wraps: boolean): void {
    const value = this.#steps.move(this.#value, steps, wraps);
    if (!this.isEnabled() || value === this.#value) return;
    this.#write(value);
    this.#owesCommit = true;
    guard(() => this.#onChange?.(value, this));
    // An arrow that is disabled lets go and commits, which has to come after `onChange`.
    this.#enableArrows();
    if (!this.#arrows.some((arrow) => arrow.isHeld)) this.#commit();
  }

  #commit(): void {
    if (!this.#owesCommit) return;
    this.#owesCommit = false;
    guard(() => this.#onCommit?.(this.#value, this));
  }

  #write(value: number): void {
    this.#field.showText(this.#steps.textOf(value));
    this.#value = value;
    redraw(this);
  }

  #show(value: number): void {
    this.#write(value);
    this.#enableArrows();
  }

  #enableArrows(isEnabled = this.isEnabled()): void {
    const { min, max } = this.#steps.range;
    const goesRound = this.#wraps && max > min;
    this.#arrows[0].setEnabled(isEnabled && (goesRound || this.#value > min));
    this.#arrows[1].setEnabled(isEnabled && (goesRound || this.#value < max));
  }

  #takeSteps(steps: Steps): void {
    this.#steps = steps;
    this.#show(steps.range.snap(this.#value));
    this.#refit();
  }

  #dress(): void {
    const styling = new Styling(this, 'stepper');
    const { look } = styling;
    const art = styling.art('arrow', () => styling.picture('pageArrow'));
    const { height = HEIGHT, arrowSize = ARROW_SIZE, gap = GAP } = look;
    this.#field.dress(styling, this.#options.font);
    this.#field.setContentHeight(height);
    for (const arrow of this.#arrows) arrow.dress(look, art, arrowSize, height);
    this.#gap = gap;
  }

  /** The room that an arrow takes at its end. */
  get #margin(): number {
    return this.#arrows[0].getContentWidth() + this.#gap;
  }

  #measure(): CCSize {
    const width = this.#options.width ?? new Styling(this, 'stepper').look.width;
    return {
      width: width ?? this.#field.widthFor(this.#steps.samples()) + 2 * this.#margin,
      height: this.#arrows[0].getContentHeight(),
    };
  }

  #refit(): void {
    const [before, { width, height }] = [this.#naturalSize, (this.#naturalSize = this.#measure())];
    // A width that a user has set stays.
    resize(this, this.getContentWidth() === before.width ? width : this.getContentWidth(), height);
    this.#arrange();
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    this.#field.setContentWidth(Math.max(0, width - 2 * this.#margin));
    this.#field.setPosition(width / 2, height / 2);
    this.#arrows.forEach((arrow, index) => {
      const half = arrow.getContentWidth() / 2;
      arrow.setPosition(fromStart(index === 0 ? half : width - half, width), height / 2);
      arrow.pointRight((index === 1) !== isMirrored());
    });
  }
}
