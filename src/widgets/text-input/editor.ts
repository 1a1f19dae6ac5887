import type { Span } from './characters.js';
import { applyRules, type Rules, type Snapshot } from './filters.js';
import { isActive, type TextBox } from './headless-input.js';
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
  isShiftHeld = false;
  /** The keys that went down here. One that went down elsewhere must come up there too. */
  readonly #keysDown = new Set<string>();
  readonly #events: EditorEvents;
  readonly #history = new History();
  /** The box before the edit or composition that is under way. */
  #before: Snapshot;
  #composition: string | undefined;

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
    this.#write({ text, start: text.length, end: text.length, isBackward: false });
    this.text = text;
  }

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
    const result = after.text === before.text ? after : applyRules(before, after, this.rules);
    if (result.text !== before.text) this.#history.record(before, result, kind);
    // Writing to the box upsets a phone's keyboard, so it is left alone where it can be.
    if (result !== after) this.#write(result);
    this.#before = result;
    this.#composition = undefined;
    this.#publish(result.text);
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
    this.#publish(applyRules(this.#before, this.read(), this.rules).text);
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
    if (this.#composition !== undefined) this.commit();
    const state = this.#history.travel(way, this.read());
    if (!state) return;
    this.#write(state);
    this.#publish(state.text);
  }

  #noteSelection(): void {
    if (this.#composition === undefined && this.box.value === this.#before.text) this.#before = this.read();
  }

  #write(state: Snapshot): void {
    this.#composition = undefined;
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
