import { guard } from '../../diagnostics/report.js';
import { CCDirector } from '../../director/director.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { type ControlState, showsDisabled, valueForState } from '../../scene/theme/art.js';
import type { TextInputLook } from '../../scene/theme/looks.js';
import type { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { checkAlignment, checkText } from '../../nodes/text/checks.js';
import { FontWatch } from '../../nodes/text/font-watch.js';
import { isMirrored } from '../../text/direction.js';
import type { LogicalTextAlignment, TextAlignment } from '../../text/style.js';
import { badArgument, checkCallback, checkNotNegative } from '../../scene/checks.js';
import { presize, resize, transformOf } from '../../scene/kit.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import { Caption } from '../caption.js';
import { Control } from '../control/control.js';
import { darkened, Styling, unscaled } from '../styling.js';
import { charactersOf } from '../../text/characters.js';
import { oneLine } from './characters.js';
import { Editor } from './editor.js';
import { COMMON_FILTERS, type CommonFilter, type TextFilter } from './filters.js';
import { Focus } from './focus.js';
import { HeadlessInput, type TextBox } from './headless-input.js';
import type { KeyboardHints, TextInputOptions } from './options.js';
import { createInput } from './overlay.js';
import { MARGIN, TextLine } from './text-line.js';

const HEIGHT = 30;
const INSET = 5;
const BACKGROUND_SCALE = 0.5;
const [CAPTION_SCALE, CAPTION_HEIGHT] = [0.55, 16];

function createBox(): TextBox {
  const director = CCDirector.$current();
  const page = director ? director.$engine.screen.canvas?.ownerDocument : globalThis.document;
  return page ? createInput(page) : new HeadlessInput();
}

/** A field for one line of text, anchored at its centre. An invisible DOM input does the editing. */
export class TextInput extends Control {
  /** The panel behind the text. */
  readonly background: CCScale9Sprite;
  readonly #line: TextLine;
  readonly #editor: Editor;
  readonly #focus: Focus;
  readonly #fonts = new FontWatch(() => {
    this.#line.followFonts();
    this.#focus.redraw();
  });
  readonly #panel = new ArtPanel();
  readonly #options: TextInputOptions;
  #look: TextInputLook = {};
  #caption: Caption | undefined;
  #hints: KeyboardHints = {};
  #isNumeric = false;
  #onChange: ((text: string) => unknown) | null;
  #onSubmit: ((text: string) => unknown) | null;
  #onFocus: ((isFocused: boolean) => unknown) | null;

  /** The third argument is the options, or just the name of a font. */
  constructor(width: number, placeholder = '', fontOrOptions: string | TextInputOptions = {}) {
    super();
    const options = typeof fontOrOptions === 'string' ? { font: fontOrOptions } : fontOrOptions;
    if (typeof options !== 'object' || !options) throw badArgument(this, 'the options', 'an object or a font', options);
    const styling = new Styling(this, 'textInput');
    presize(this, { width: checkNotNegative(this, 'the width', width), height: styling.look.height ?? HEIGHT });
    this.#options = { ...options };
    this.#onChange = this.#checkCallback(options.onChange);
    this.#onSubmit = this.#checkCallback(options.onSubmit);
    this.#onFocus = this.#checkCallback(options.onFocus);

    this.background = this.#panel;
    this.background.setID('background');
    this.background.setAnchorPoint(0, 0);
    this.background.setVisible(options.background !== null);
    if (options.textScale !== undefined) checkNotNegative(this, 'textScale', options.textScale);
    this.#line = new TextLine(options.font ?? styling.font('labelFont'), options.textScale);
    this.#dress(styling);
    this.#line.setID('line');
    this.#line.alignment = checkAlignment(this, options.alignment ?? 'center');
    this.#line.placeholder.setString(oneLine(checkText(this, placeholder)));
    super.addChild(this.background, -1);
    super.addChild(this.#line);

    this.#editor = new Editor(createBox(), {
      changed: () => guard(() => this.#onChange?.(this.#editor.text)),
      touched: () => this.#focus.redraw(),
      submitted: () => this.#submit(),
      focused: () => this.#focus.request(),
      left: () => this.#focus.end(),
    });
    this.#focus = new Focus(this, this.#line, this.#editor, (isEditing) => {
      guard(() => this.refreshControl());
      guard(() => this.#onFocus?.(isEditing));
    });
    this.#editor.setPassword(Boolean(options.password));
    this.#editor.reset(oneLine(checkText(this, options.text ?? '')));
    this.#setMaxCharCount(options.maxCharCount ?? 0);
    if (options.commonFilter === undefined) this.#setFilter(options.filter ?? null);
    else this.#setCommonFilter(options.commonFilter);
    this.#setHints(options);
    this.#focus.setEnabled(options.enabled ?? true);
    this.#showState({ isDisabled: !(options.enabled ?? true) });
    this.#setLabel(options.label ?? '');
  }

  /** The text. While an input method is composing, it is what a commit would leave. */
  getString(): string {
    return this.#editor.text;
  }

  /**
   * Sets the text, past the filter and the limit, and forgets what could be undone. Line breaks become spaces.
   * It does not interrupt an input method, so it is safe to call from `onChange`.
   */
  setString(text: string, triggerCallback = false): void {
    const line = oneLine(checkText(this, text));
    if (line !== this.#editor.text) this.#editor.reset(line);
    this.#focus.redraw();
    if (triggerCallback) guard(() => this.#onChange?.(line));
  }

  /** Sets what is called each time the player changes the text. */
  setCallback(callback: ((text: string) => unknown) | null): void {
    this.#onChange = this.#checkCallback(callback);
  }

  /** Sets what is called for Enter. */
  setSubmitCallback(callback: ((text: string) => unknown) | null): void {
    this.#onSubmit = this.#checkCallback(callback);
  }

  /** Sets what is called as editing starts and ends. */
  override setFocusCallback(callback: ((isFocused: boolean) => unknown) | null): void {
    this.#onFocus = this.#checkCallback(callback);
  }

  /** What an empty field shows. */
  getPlaceholder(): string {
    return this.#line.placeholder.getString();
  }

  /** Sets what an empty field shows. */
  setPlaceholder(placeholder: string): void {
    this.#line.placeholder.setString(oneLine(checkText(this, placeholder)));
    this.#describe();
    this.#focus.redraw();
  }

  /** The caption, or ''. */
  getLabel(): string {
    return this.#caption?.getString() ?? '';
  }

  /** Puts a caption above the top left, outside the content size. '' is for none. */
  setLabel(caption: string): void {
    this.#setLabel(caption);
  }

  /** Sets which characters can be entered from now on. Null and '' allow all. */
  setFilter(filter: TextFilter | null): void {
    this.#setFilter(filter);
  }

  /** Sets the filter to one of Geode's sets of characters. */
  setCommonFilter(filter: CommonFilter): void {
    this.#setCommonFilter(filter);
  }

  /** The most characters that can be entered, or 0. */
  getMaxCharCount(): number {
    return this.#editor.rules.maxCharCount;
  }

  /** Sets the most characters that can be entered; 0 is for no limit. An emoji or an accented letter counts as one. */
  setMaxCharCount(count: number): void {
    this.#setMaxCharCount(count);
  }

  /** Whether the text is hidden. */
  isPasswordMode(): boolean {
    return this.#editor.isPassword;
  }

  /** With true, a bullet is drawn for each character, and the text cannot be copied. */
  setPasswordMode(enabled: boolean): void {
    this.#editor.setPassword(Boolean(enabled));
    this.#describe();
    this.#focus.redraw();
  }

  /** Changes what is asked of a phone's keyboard. Hints that are left out stay as they are. */
  setKeyboardHints(hints: KeyboardHints): void {
    this.#setHints({ ...this.#hints, ...hints });
  }

  /** Where a text that fits sits in the field. */
  getTextAlign(): TextAlignment {
    return this.#line.side;
  }

  /** Sets where a text that fits sits in the field. */
  setTextAlign(alignment: LogicalTextAlignment): void {
    this.#line.alignment = checkAlignment(this, alignment);
    this.#focus.redraw();
  }

  /** The same as `setContentWidth`. */
  setWidth(width: number): void {
    this.setContentWidth(width);
  }

  /** Hides the background. */
  hideBG(): void {
    this.background.setVisible(false);
  }

  /** Whether it can be edited. */
  override isEnabled(): boolean {
    return !this.#editor.box.disabled;
  }

  /** A disabled field is dimmed, takes no touch and ends its editing. */
  override setEnabled(enabled: boolean): void {
    this.#focus.setEnabled(enabled);
    this.refreshControl();
  }

  /** Whether it is being edited. */
  override isFocused(): boolean {
    return this.#focus.isEditing;
  }

  /**
   * Starts editing: at once, or as soon as the field is on stage, shown and under no popup. A phone opens its keyboard
   * only if that happens during a tap.
   */
  override focus(): void {
    this.#focus.request();
  }

  /** Ends editing. */
  override defocus(): void {
    this.#focus.end();
  }

  /** The selection, as indices into the text. With nothing selected, both are the caret's. */
  getSelection(): { start: number; end: number } {
    const { start, end } = this.#editor.selection();
    return { start, end };
  }

  /** Selects from `start` to `end`, where the caret goes. With one index it only moves the caret. */
  setSelection(start: number, end = start): void {
    const { length } = this.#editor.selection().text;
    const within = (index: number): number => Math.min(checkNotNegative(this, 'an index', index), length);
    this.#editor.setSelection(within(start), within(end));
    this.#focus.redraw();
  }

  /** Selects the whole text. */
  selectAll(): void {
    this.setSelection(0, this.#editor.selection().text.length);
  }

  /**
   * @internal The DOM input, or its stand-in where there is no page. It is in the page only during editing, unless
   * someone else puts it there; then it stays, and giving it the focus starts editing.
   */
  get $element(): TextBox {
    return this.#editor.box;
  }

  override getControlState(): ControlState {
    return { ...super.getControlState(), isDisabled: this.#editor.box.disabled, isFocused: this.#focus.isEditing };
  }

  protected override showControlState(state: ControlState): void {
    this.#showState(state);
  }

  protected override onThemeChanged(): void {
    const before = this.#look.height;
    this.#dress(new Styling(this, 'textInput'));
    if (this.#look.height !== before) resize(this, this.getContentWidth(), this.#look.height ?? HEIGHT);
    this.#setLabel(this.getLabel());
    super.onThemeChanged();
  }

  /** @internal Its selector takes them. */
  protected override get takesOwnTouches(): boolean {
    return false;
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    super.attachToStage(stage);
    this.#fonts.attach(stage);
    this.#focus.attach(stage);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#fonts.detach(stage);
    this.#focus.detach();
    super.detachFromStage(stage);
  }

  /** @internal */
  protected override stopOwnWork(): void {
    if (!this.isRunning()) this.#focus.end();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#fit();
  }

  /** @internal */
  protected override followDirection(): void {
    this.#fit();
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const { isAutofocused, neighbors } = super.describeSemantics();
    return {
      isAutofocused,
      neighbors,
      role: 'textbox',
      name: this.getLabel() || this.getPlaceholder(),
      isEnabled: this.isEnabled(),
      input: this.#editor.box,
      activate: () => this.focus(),
      setFocused: (isFocused) => (isFocused ? this.focus() : this.defocus()),
    };
  }

  #submit(): void {
    this.#editor.commit();
    const { text } = this.#editor;
    // First, so that the callback can give the focus to this field or the next.
    if (!this.#options.keepFocusOnSubmit) this.#focus.end();
    guard(() => this.#onSubmit?.(text));
  }

  #dress(styling: Styling<'textInput'>): void {
    const { background, font = styling.font('labelFont') } = this.#options;
    const { look } = styling;
    const usual = () => ({ normal: darkened(styling.picture('plainBackground'), 90) });
    this.#panel.setArt(background === undefined ? styling.states(usual) : unscaled(background));
    this.#panel.setTint(look.tint ?? null);
    this.#panel.setScale(background === undefined && look.normal !== undefined ? 1 : BACKGROUND_SCALE);
    this.#line.dress((this.#look = look), font);
  }

  #showState(state: Partial<ControlState>): void {
    const { textColor } = this.#look;
    this.#panel.setControlState(state);
    this.#line.setTextColor(valueForState(textColor, state));
    this.#line.setOpacity(state.isDisabled && !showsDisabled(textColor, state) ? 150 : 255);
  }

  #fit(): void {
    const { width, height } = transformOf(this);
    const { padding = INSET, labelSize } = this.#look;
    const [caption, scale] = [this.#caption, this.background.getScale() || 1];
    this.background.setContentSize(width / scale, height / scale);
    this.#line.setPosition(padding - MARGIN, 0);
    this.#line.setContentSize(Math.max(0, width - 2 * (padding - MARGIN)), height);
    caption?.setAnchorPoint(isMirrored() ? 1 : 0, 0);
    caption?.setPosition(isMirrored() ? width - 3 : 3, height + 4);
    caption?.limitLabelWidth(
      Math.max(0, width - 6),
      caption.scaleFor(labelSize) ?? caption.typeface.scaleFor(CAPTION_SCALE, CAPTION_HEIGHT),
    );
    this.#focus.redraw();
  }

  #setLabel(text: string): void {
    if (checkText(this, text) !== '' || this.#caption) {
      const styling = new Styling(this, 'textInput');
      const font = this.#options.labelFont ?? styling.font('titleFont', 'labelFont');
      if (!this.#caption) super.addChild((this.#caption = new Caption('', font)));
      this.#caption.setID('label');
      this.#caption.takeFont(font);
      this.#caption.takeColor(styling.look.labelColor ?? styling.plainTextColor);
      this.#caption.setString(text);
    }
    this.#describe();
    this.#fit();
  }

  #setMaxCharCount(count: number): void {
    if (!Number.isInteger(count) || count < 0) throw badArgument(this, 'maxCharCount', 'a whole number from 0', count);
    this.#editor.rules.maxCharCount = count;
  }

  #setFilter(filter: TextFilter | null, isNumeric = false): void {
    const { rules } = this.#editor;
    if (filter === null || filter === '') rules.allows = undefined;
    else if (typeof filter === 'function') rules.allows = (character) => Boolean(guard(() => filter(character)));
    else if (typeof filter === 'string') {
      const allowed = new Set(charactersOf(filter));
      rules.allows = (character) => allowed.has(character);
    } else throw badArgument(this, 'the filter', 'a string of characters, a function or null', filter);
    this.#isNumeric = isNumeric;
    this.#describe();
  }

  #setCommonFilter(name: CommonFilter): void {
    if (!Object.hasOwn(COMMON_FILTERS, name)) {
      throw badArgument(this, 'the common filter', `one of ${Object.keys(COMMON_FILTERS).join(', ')}`, name);
    }
    // An iPhone's number pads have no minus, and in many countries no full stop.
    this.#setFilter((character) => COMMON_FILTERS[name].test(character), name === 'uint');
  }

  #setHints({ inputMode, enterKeyHint, autocomplete, autocapitalize, autocorrect }: KeyboardHints): void {
    this.#hints = { inputMode, enterKeyHint, autocomplete, autocapitalize, autocorrect };
    this.#describe();
  }

  #describe(): void {
    const { box } = this.#editor;
    const hints = this.#hints;
    const corrects = Boolean(hints.autocorrect) && !this.#editor.isPassword;
    const attributes = {
      inputmode: hints.inputMode ?? (this.#isNumeric ? 'numeric' : 'text'),
      enterkeyhint: hints.enterKeyHint ?? 'done',
      autocomplete: hints.autocomplete ?? 'off',
      autocapitalize: hints.autocapitalize ?? 'off',
      autocorrect: corrects ? 'on' : 'off',
      dir: 'auto',
      spellcheck: String(corrects),
      'aria-label': this.#caption?.getString() || this.#line.placeholder.getString(),
    };
    // Writing a hint may restart a phone's keyboard, so only those that change are written.
    for (const [name, value] of Object.entries(attributes)) {
      if (box.getAttribute(name) !== value) box.setAttribute(name, value);
    }
  }

  #checkCallback<T>(callback: T | null | undefined): T | null {
    return callback === null || callback === undefined ? null : checkCallback(this, 'the callback', callback);
  }
}
