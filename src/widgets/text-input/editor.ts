import type { Span } from './characters.js';
import { applyRules, type Rules, type Snapshot, withCaretAtEnd } from './filters.js';
import { isActive, type TextBox } from './headless-input.js';
import { HeldText } from './held-text.js';
import { History } from './history.js';

/** What an editor tells its field. */
export interface EditorEvents {
  /** The player has changed the text. */
  changed(): void;
  /** What is to be drawn may have changed. */
  touched(): void;
  submitted(): void;
  focused(): void;
  /** The box has lost the keyboard, or Escape was pressed. */
  left(): void;
}

/** The `keyCode` of a key that an input method has taken. Safari says so in no other way for the key that commits. */
const TAKEN_BY_IME = 229;

function historyKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // On a keyboard with no Latin letters, shortcuts go by the key's place.
  const letter = (/^[ -~]$/.test(key) ? key : (code ?? '').replace('Key', '')).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : undefined;
}

/** Lets a text box do the editing, and holds what comes of it to the rules. Text is never taken from key events. */
export class Editor {
  readonly box: TextBox;
  readonly rules: Rules = { allows: undefined, maxCharCount: 0 };
  /** The text under the rules. The box differs from it only during a composition. */
  text = '';
  /** Whether the text is hidden. The box's type differs from it only during a composition. */
  isPassword = false;
  isShiftHeld = false;
  /** The keys that went down here. One that went down elsewhere must come up there too. */
  readonly #keysDown = new Set<string>();
  readonly #events: EditorEvents;
  readonly #history = new History();
  /** The box before the edit or composition that is under way. */
  #before: Snapshot;
  #composition: string | undefined;
  #held: HeldText | undefined;

  constructor(box: TextBox, events: EditorEvents) {
    this.box = box;
    this.#events = events;
    this.#before = this.read();
  }

  listen(signal: AbortSignal): void {
    const on = <K extends keyof HTMLElementEventMap>(type: K, hear: (event: HTMLElementEventMap[K]) => void): void =>
      this.box.addEventListener(type, hear as (event: Event) => void, { signal });
    on('beforeinput', (event) => this.#onBeforeInput(event));
    on('input', (event) => this.#onInput(event as InputEvent));
    on('compositionstart', () => {
      this.#noteSelection();
      this.#composition = '';
    });
    on('compositionupdate', ({ data }) => (this.#composition = data));
    on('compositionend', () => this.commit());
    on('keydown', (event) => this.#onKeyDown(event));
    on('keyup', (event) => {
      this.isShiftHeld = event.shiftKey;
      if (this.#keysDown.delete(event.code)) event.stopPropagation();
    });
    on('focus', () => this.#events.focused());
    on('blur', () => {
      this.isShiftHeld = false;
      this.#keysDown.clear();
      // A player who goes to another window to copy something comes back to the same caret.
      if (!isActive(this.box)) this.#events.left();
    });
  }

  read(): Snapshot {
    const { value, selectionStart, selectionEnd, selectionDirection } = this.box;
    const isBackward = selectionDirection === 'backward';
    return { text: value, start: selectionStart ?? 0, end: selectionEnd ?? 0, isBackward };
  }

  /** The selection in `text`, which is not the box's while a text waits for a composition to end. */
  selection(): Snapshot {
    return this.#held?.state ?? this.read();
  }

  /** What is drawn. A text that waits stands in for the box's only if the box's caret and underline fit it. */
  shown(): Snapshot {
    const now = this.read();
    const text = this.#held?.state.text;
    return text?.length === now.text.length ? { ...now, text } : now;
  }

  /** The part of the box's text that an input method has not yet committed. */
  composed(): Span | undefined {
    const part = this.#composition;
    if (!part) return undefined;
    const { text, end: caret } = this.read();
    const from = this.#before.start;
    // A phone's keyboard also takes up words that are there already.
    const isNew = text.startsWith(part, from) && from <= caret && caret <= from + part.length;
    const start = isNew ? from : text.indexOf(part, caret - part.length);
    return start < 0 ? undefined : { start, end: start + part.length };
  }

  /** Sets the text past the rules, and starts a new history. */
  reset(text: string): void {
    this.#history.clear();
    if (this.#composition === undefined) this.#write(withCaretAtEnd(text));
    else this.#held = new HeldText(text, this.box.value);
    this.text = text;
  }

  setPassword(isPassword: boolean): void {
    this.isPassword = isPassword;
    this.#matchType();
  }

  /** Selects in the text that `selection` gives. */
  setSelection(anchor: number, caret: number): void {
    if (this.#held) this.#held.select(anchor, caret);
    else this.select(anchor, caret);
  }

  /** Selects in the box. */
  select(anchor: number, caret: number): void {
    this.box.setSelectionRange(
      Math.min(anchor, caret),
      Math.max(anchor, caret),
      caret < anchor ? 'backward' : 'forward',
    );
    this.#noteSelection();
  }

  /** Holds what is in the box to the rules, as one step of the history. */
  commit(kind = ''): void {
    const [before, after] = [this.#before, this.read()];
    const result = this.#outcome(after);
    if (!this.#held && result.text !== before.text) this.#history.record(before, result, kind);
    // Writing to the box upsets a phone's keyboard, so it is left alone where it can be.
    if (result !== after) this.#write(result);
    this.#before = result;
    this.#composition = this.#held = undefined;
    this.#matchType();
    this.#publish(result.text);
  }

  /** What a commit would leave of the box, which now holds `now`. */
  #outcome(now: Snapshot): Snapshot {
    const ruled = now.text === this.#before.text ? now : applyRules(this.#before, now, this.rules);
    return this.#held?.follow(now.text, ruled, this.rules) ?? ruled;
  }

  #onBeforeInput(event: InputEvent): void {
    this.#noteSelection();
    if (event.inputType !== 'historyUndo' && event.inputType !== 'historyRedo') return;
    event.preventDefault();
    this.#travel(event.inputType === 'historyUndo' ? 'undo' : 'redo');
  }

  #onInput({ isComposing, inputType }: InputEvent): void {
    if (!isComposing && this.#composition === undefined) return this.commit(inputType);
    // Android composes every word, so a search box must hear of it before the commit.
    this.#publish(this.#outcome(this.read()).text);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    this.isShiftHeld = event.shiftKey;
    // The page's own shortcuts, and a game's keys, are not for what is typed here.
    if (key !== 'Tab') event.stopPropagation();
    if (key !== 'Tab' && !event.repeat) this.#keysDown.add(event.code);
    if (event.isComposing || event.keyCode === TAKEN_BY_IME) return;
    const way = historyKey(event);
    if (!way && key !== 'Enter' && key !== 'Escape') return;
    event.preventDefault();
    if (way) this.#travel(way);
    else if (key === 'Escape') this.#events.left();
    else if (!event.repeat) this.#events.submitted();
  }

  #travel(way: 'undo' | 'redo'): void {
    if (this.#composition !== undefined) return;
    const state = this.#history.travel(way, this.read());
    if (!state) return;
    this.#write(state);
    this.#publish(state.text);
  }

  /** A change of type breaks a composition off, as writing does, so it waits for the end. */
  #matchType(): void {
    const type = this.isPassword ? 'password' : 'text';
    if (this.#composition !== undefined || this.box.type === type) return;
    const { start, end } = this.read();
    this.box.type = type;
    this.select(start, end);
  }

  #noteSelection(): void {
    if (this.#composition === undefined && this.box.value === this.#before.text) this.#before = this.read();
  }

  /** Never call this during a composition: the input method would not know, and would enter its whole word again. */
  #write(state: Snapshot): void {
    this.#before = state;
    this.box.value = state.text;
    this.box.setSelectionRange(state.start, state.end, state.isBackward ? 'backward' : 'none');
  }

  #publish(text: string): void {
    const isChanged = text !== this.text;
    this.text = text;
    this.#events.touched();
    if (isChanged) this.#events.changed();
  }
}
