import { charactersOf } from '../../text/characters.js';
import { oneLine } from './characters.js';

type Direction = 'forward' | 'backward' | 'none';
type Modifiers = Partial<Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>>;

/**
 * Stands in for an `<input>` where there is no page. `enter`, `paste`, `compose` and `press` play the user, with the
 * events that a browser would send.
 */
export class HeadlessInput extends EventTarget {
  /** As `document.activeElement`. */
  static active: HeadlessInput | undefined;
  type = 'text';
  disabled = false;
  selectionStart = 0;
  selectionEnd = 0;
  selectionDirection: Direction = 'none';
  readonly #attributes = new Map<string, string>();
  #value = '';
  #composition: { start: number; end: number } | undefined;

  get value(): string {
    return this.#value;
  }

  set value(text: string) {
    this.#value = text;
    this.#composition = undefined;
    this.setSelectionRange(text.length, text.length);
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: string): void {
    this.#attributes.set(name, value);
  }

  setSelectionRange(start: number, end: number, direction: Direction = 'none'): void {
    this.selectionEnd = Math.min(end, this.#value.length);
    this.selectionStart = Math.min(start, this.selectionEnd);
    this.selectionDirection = direction;
  }

  focus(): void {
    if (this.disabled || HeadlessInput.active === this) return;
    HeadlessInput.active?.blur();
    HeadlessInput.active = this;
    this.#send('focus');
  }

  blur(): void {
    if (HeadlessInput.active !== this) return;
    if (this.#composition) this.#endComposition();
    HeadlessInput.active = undefined;
    this.#send('blur');
  }

  /** Types a text key by key. During a composition, it commits the text in its place. */
  enter(text: string): void {
    if (!this.#composition) {
      for (const key of charactersOf(text.replace(/\r\n?/g, '\n'))) this.press(key === '\n' ? 'Enter' : key);
      return;
    }
    this.compose(text);
    this.#endComposition();
  }

  paste(text: string): void {
    this.#edit('insertFromPaste', oneLine(text));
  }

  /** Shows a text as an input method does before it is committed. */
  compose(text: string): void {
    if (HeadlessInput.active !== this) return;
    if (!this.#composition) this.#send('compositionstart');
    const { start, end } = this.#composition ?? { start: this.selectionStart, end: this.selectionEnd };
    this.#composition = { start, end: start + text.length };
    this.#send('compositionupdate', { data: text });
    this.#edit('insertCompositionText', text, start, end);
  }

  /** `key` is as in `KeyboardEvent`. */
  press(key: string, modifiers: Modifiers = {}): void {
    if (HeadlessInput.active !== this) return;
    const isComposing = this.#composition !== undefined;
    if (this.#send('keydown', { key, code: '', isComposing, ...modifiers }) && !isComposing) this.#act(key, modifiers);
    this.#send('keyup', { key, code: '' });
  }

  #act(key: string, { shiftKey = false, ctrlKey, metaKey }: Modifiers): void {
    const { selectionStart: start, selectionEnd: end, value } = this;
    const [anchor, caret] = this.selectionDirection === 'backward' ? [end, start] : [start, end];
    const left = caret - (charactersOf(value.slice(0, caret)).at(-1)?.length ?? 0);
    const right = caret + (charactersOf(value.slice(caret))[0]?.length ?? 0);
    const move = (to: number): void => {
      const from = shiftKey ? anchor : to;
      this.setSelectionRange(Math.min(from, to), Math.max(from, to), to < from ? 'backward' : 'forward');
    };
    const isRange = start < end;
    if (ctrlKey || metaKey) {
      if (key === 'a') this.setSelectionRange(0, value.length);
    } else if (key === 'Backspace') this.#edit('deleteContentBackward', '', isRange ? start : left, end);
    else if (key === 'Delete') this.#edit('deleteContentForward', '', start, isRange ? end : right);
    else if (key === 'ArrowLeft') move(isRange && !shiftKey ? start : left);
    else if (key === 'ArrowRight') move(isRange && !shiftKey ? end : right);
    else if (key === 'Home') move(0);
    else if (key === 'End') move(value.length);
    else if (key === 'Tab') this.blur();
    else if (charactersOf(key).length === 1) this.#edit('insertText', key);
  }

  #edit(inputType: string, data: string, start = this.selectionStart, end = this.selectionEnd): void {
    const details = { inputType, data, isComposing: this.#composition !== undefined };
    if (HeadlessInput.active !== this || !this.#send('beforeinput', details)) return;
    this.#value = this.#value.slice(0, start) + data + this.#value.slice(end);
    this.setSelectionRange(start + data.length, start + data.length);
    this.#send('input', details);
  }

  #endComposition(): void {
    this.#composition = undefined;
    this.#send('compositionend');
  }

  /** Returns whether the default action may follow. */
  #send(type: string, details: object = {}): boolean {
    return this.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), details));
  }
}

/** What holds a field's text and selection. */
export type TextBox = HTMLInputElement | HeadlessInput;

/** Whether keys go to this box, or will once its window is in front again. */
export function isActive(box: TextBox): boolean {
  if (box instanceof HeadlessInput) return HeadlessInput.active === box;
  return (box.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === box;
}
