import { TextInput } from '../../text-input/text-input.js';
import { fromHex, hexDigits, toHex } from './hex.js';
import { type Picked, withColor } from './picked.js';

/** Room for eight digits, and for what may be pasted round them. */
const MAX_LENGTH = 16;

/** Keeps a text field and a colour in step, without getting in the way of someone who is typing. */
export class HexField {
  readonly input: TextInput;
  readonly #hasAlpha: boolean;
  readonly #onChange: (picked: Picked) => void;
  #picked: Picked;
  /** The colour before the player began to type. A grey that was passed on the way must not decide the hue. */
  #start: Picked;
  #isReading = false;

  constructor(width: number, name: string, picked: Picked, hasAlpha: boolean, onChange: (picked: Picked) => void) {
    this.#picked = this.#start = picked;
    this.#hasAlpha = hasAlpha;
    this.#onChange = onChange;
    this.input = new TextInput(width, name, {
      maxCharCount: MAX_LENGTH,
      autocapitalize: 'characters',
      onChange: () => this.#read(false),
      onFocus: (isEditing) => (isEditing ? this.input.selectAll() : this.#finish()),
    });
    this.input.setID('hex');
  }

  show(picked: Picked): void {
    const isTyped = this.#isReading || (picked === this.#picked && this.input.isFocused());
    this.#picked = picked;
    if (isTyped) return;
    this.#start = picked;
    this.input.setString(toHex(picked.color, this.#hasAlpha));
  }

  #finish(): void {
    this.#read(true);
    this.show(this.#picked);
  }

  /** Three digits count only at the end, as they are more often the first half of six. */
  #read(isFinal: boolean): void {
    const digits = hexDigits(this.input.getString());
    if (digits === undefined || (digits.length === 3 && !isFinal)) return;
    const { r, g, b, a } = fromHex(digits);
    const start = this.#start;
    this.#isReading = true;
    try {
      this.#onChange(withColor(start, { r, g, b, a: this.#hasAlpha ? (a ?? start.color.a) : 255 }));
    } finally {
      this.#isReading = false;
    }
  }
}
