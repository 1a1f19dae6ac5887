import { guard } from '../../diagnostics/report.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, resize } from '../../scene/kit.js';
import type { KeyFocus, Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import { type ControlState, showsDisabled, valueForState } from '../../scene/theme/art.js';
import { fromStart } from '../../text/direction.js';
import { Caption } from '../caption.js';
import { checkOptionalCallback, checkOptions, checkString } from '../checks.js';
import { Control } from '../control/control.js';
import type { ChoiceCallback } from '../controls/choice-group.js';
import { presentEngine } from '../overlay/attachments.js';
import { KeyListener } from '../overlay/top-layer.js';
import { checkIndex } from '../scroll/checks.js';
import { playSound } from '../sounds.js';
import { soundOf } from '../styling.js';
import { type Dress, dressOf, placeLabel, scaleOf } from './dress.js';
import { isLetter, OptionList } from './option-list.js';

/** The first choice and the size of a `Dropdown`. */
export interface DropdownOptions {
  /** The index chosen at first, or -1 for none. It is 0 by default, and -1 if there is a placeholder. */
  selected?: number;
  /** What it shows while nothing is chosen. */
  placeholder?: string;
  /** By default it is as wide as its longest option, up to 240. A longer text ends in an ellipsis. */
  width?: number;
  /** How many options show before the list scrolls. 7 by default. */
  maxRows?: number;
}

const WIDEST = 240;
/** Of a long list, only so many of the longest labels are measured. */
const MEASURED = 20;
const GREY = { r: 170, g: 170, b: 170 };
const NO_KEYS = { code: '', repeat: false, shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

/** Shows one choice, and opens a list of the others above everything else. Anchored at its centre. */
export class Dropdown extends Control {
  readonly #options: DropdownOptions;
  readonly #face = new ArtPanel().set({ anchorPoint: { x: 0, y: 0 } });
  readonly #arrow = new ArtSprite();
  readonly #label: Caption;
  #dress: Dress;
  #labels: string[];
  /** It may be past the end, while the labels are too few. */
  #chosen: number;
  #callback: ChoiceCallback<Dropdown> | null;
  #list: OptionList | undefined;
  /** The size that the look and the labels last gave. One that the user has set stays until they give another. */
  #fitted = '';
  readonly #keys = new KeyListener(this, (key, details) => {
    const opens = (key !== ' ' && isLetter(key, details)) || (key === 'ArrowDown' && details.altKey);
    if (!opens || this.#list || !this.isFocused() || !this.#open()) return false;
    if (key !== 'ArrowDown') (this.#list as OptionList | undefined)?.keyDown(key, details);
    return true;
  });

  /** The callback gets the index each time the player picks another. */
  constructor(
    labels: readonly string[],
    callback: ChoiceCallback<Dropdown> | null = null,
    options: DropdownOptions = {},
  ) {
    super();
    const given = (this.#options = checkOptions(this, options, ['selected', 'placeholder', 'width', 'maxRows']));
    const { placeholder, width = 0, maxRows = 1 } = given;
    checkNotNegative(this, 'the width', width);
    checkString(this, 'the placeholder', placeholder ?? '');
    if (!Number.isInteger(maxRows) || maxRows < 1)
      throw badArgument(this, 'maxRows', 'a whole number from 1 up', maxRows);
    this.#labels = this.#checkLabels(labels);
    this.#chosen = this.#checkIndex(given.selected ?? (placeholder === undefined && labels.length > 0 ? 0 : -1));
    this.#callback = checkOptionalCallback(this, 'the callback', callback);
    this.#dress = dressOf(this);
    this.#label = new Caption('', this.#dress.font).set({ overflow: 'ellipsis', maxLines: 1 });
    for (const part of [this.#face, this.#label, this.#arrow]) super.addChild(part);
    this.#fit(true);
  }

  /** The index of the chosen option, or -1. */
  getSelectedIndex(): number {
    return this.#selected;
  }

  /** Chooses an option, or with -1 none, without calling the callback. */
  setSelectedIndex(index: number): void {
    if (this.#checkIndex(index) === this.#chosen) return;
    this.#chosen = index;
    this.#list?.showSelected();
    this.#arrange();
  }

  /** The options' texts, in an array that is yours to keep. */
  getLabels(): string[] {
    return this.#labels.slice();
  }

  /** Replaces the options. The chosen index stays, and counts as -1 for as long as there is no such option. */
  setLabels(labels: readonly string[]): void {
    const next = this.#checkLabels(labels);
    if (next.length === this.#labels.length && next.every((label, index) => label === this.#labels[index])) return;
    this.#list?.choose();
    this.#labels = next;
    this.#fit();
  }

  /** Sets what it shows while nothing is chosen. */
  setPlaceholder(placeholder: string): void {
    this.#options.placeholder = checkString(this, 'the placeholder', placeholder);
    this.#fit();
  }

  /** Sets what is called with the index that the player picks. */
  setCallback(callback: ChoiceCallback<Dropdown> | null): void {
    this.#callback = checkOptionalCallback(this, 'the callback', callback);
  }

  /** Whether its list is open. */
  isOpen(): boolean {
    return this.#list !== undefined;
  }

  /** Opens its list, if it has options and the player could use it now. */
  open(): void {
    this.#open();
  }

  /** Closes its list without choosing. */
  close(): void {
    this.#list?.choose();
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    if (!enabled) this.#list?.choose();
  }

  /** @internal It plays its own group's sound. */
  override followTap(): void {
    if (this.#list) return this.#list.choose();
    if (this.#open()) playSound(soundOf(this, this.#dress.sound, 'buttonSound'));
  }

  protected override showControlState(given: ControlState): void {
    const state = { ...given, isSelected: this.#list !== undefined };
    const { textColor, placeholderColor = GREY } = this.#dress;
    const isShown = this.#face.setControlState(state) || showsDisabled(textColor, state);
    this.#arrow.setControlState(state);
    this.#arrow.setRotation(this.#list ? 90 : -90);
    this.#label.takeColor(this.#selected < 0 ? placeholderColor : valueForState(textColor, state));
    super.showControlState({ ...state, isDisabled: state.isDisabled && !isShown });
  }

  protected override onThemeChanged(): void {
    this.#dress = dressOf(this);
    this.#list?.choose();
    this.#fit();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  /** @internal */
  protected override followDirection(): void {
    this.#list?.choose();
    this.#arrange();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    super.attachToStage(stage);
    stage.input.keyboard.add(this.#keys);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    stage.input.keyboard.delete(this.#keys);
    this.#list?.choose();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const list = this.#list;
    return {
      ...super.describeSemantics(),
      role: 'combobox',
      name: '',
      valueText: this.#label.getString(),
      states: { expanded: list !== undefined, haspopup: 'listbox' },
      links: { controls: list?.box, activedescendant: list?.activeRow },
      hold: (isHeld) => this.followPress(isHeld),
      takeKey: (key, focus) => this.#takeKey(key, focus),
    };
  }

  get #selected(): number {
    return this.#chosen < this.#labels.length ? this.#chosen : -1;
  }

  /** A player who walks from control to control needs the arrows to go on. */
  #takeKey(key: string, { isWalking }: KeyFocus): boolean {
    if (isWalking || !/^(ArrowUp|ArrowDown|Home|End)$/.test(key) || !this.#open()) return false;
    if (!key.startsWith('Arrow')) this.#list!.keyDown(key, NO_KEYS);
    return true;
  }

  #open(): boolean {
    if (this.#list) return true;
    if (!this.isRunning() || !this.isEnabled() || this.#labels.length === 0) return false;
    const { focus, reach, touches } = presentEngine().input;
    if (!reach.includes(bodyOf(this))) return false;
    // As when a popup opens, whatever another finger holds or drags is let go.
    touches.$cancelAll();
    const onClosed = (index?: number): void => {
      // A screen reader's click has put the focus on the option.
      if (focus.isShown && !focus.node && this.isRunning()) this.focus();
      this.#list = undefined;
      const isChange = index !== undefined && index !== this.#selected;
      this.#chosen = index ?? this.#chosen;
      this.#arrange();
      if (index !== undefined) playSound(soundOf(this, this.#dress.sound, 'buttonSound'));
      if (isChange) guard(() => this.#callback?.(index, this));
    };
    const { maxRows = 7 } = this.#options;
    this.#list = new OptionList({
      node: this,
      dress: this.#dress,
      labels: this.#labels,
      selected: () => this.#selected,
      maxRows,
      onClosed,
    });
    this.#list.open();
    this.refreshControl();
    return true;
  }

  #checkLabels(labels: readonly string[]): string[] {
    if (!Array.isArray(labels)) throw badArgument(this, 'the labels', 'an array of strings', labels);
    return Array.from(labels, (label: string, index) => checkString(this, `label ${index}`, label));
  }

  #checkIndex(index: number): number {
    return index === -1 ? index : checkIndex(this, index, this.#labels.length);
  }

  #naturalWidth(): number {
    const [label, dress] = [this.#label, this.#dress];
    const texts = [this.#options.placeholder ?? '', ...this.#labels].sort((a, b) => b.length - a.length);
    label.setWidth(0);
    const widths = texts.slice(0, MEASURED).map((text) => label.set({ string: text }).getContentWidth());
    return Math.min(
      WIDEST,
      Math.ceil(Math.max(...widths) * scaleOf(label, dress) + 2.5 * dress.padding + dress.arrowSize) + 1,
    );
  }

  #fit(isNew = false): void {
    const dress = this.#dress;
    this.#face.setArt(dress.face);
    this.#face.setTint(dress.tint ?? null);
    this.#arrow.setArt(dress.arrow, dress.arrowSize);
    this.#label.takeFont(dress.font);
    const width = this.#options.width || dress.width || this.#naturalWidth();
    if (this.#fitted !== (this.#fitted = `${width} ${dress.height}`)) resize(this, width, dress.height, isNew);
    this.#arrange();
  }

  #arrange(): void {
    const { padding, arrowSize } = this.#dress;
    const { width, height } = this.getContentSize();
    this.#face.setContentSize(width, height);
    this.#arrow.setPosition(fromStart(width - 0.75 * padding - arrowSize / 2, width), height / 2);
    this.#label.setString(this.#labels[this.#selected] ?? this.#options.placeholder ?? '');
    placeLabel(this.#label, this.#dress, width - 2.25 * padding - arrowSize);
    // A subclass's own look must wait until its fields exist.
    if (this.isRunning()) this.refreshControl();
  }
}
