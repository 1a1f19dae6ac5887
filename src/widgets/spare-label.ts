import { CCLabelBMFont } from '../nodes/text/label-bmfont.js';
import { Typeface } from '../text/typeface.js';

/** The label of a widget that may never show any text, and that therefore needs its font only once it does. */
export class SpareLabel {
  readonly label: CCLabelBMFont;
  /** The font that was not loaded when the label was made. */
  #missing: string | undefined;

  constructor(text: string, font: string, isNeeded: boolean) {
    if (!isNeeded && !Typeface.exists(font)) this.#missing = font;
    this.label = new CCLabelBMFont(text, this.#missing === undefined ? font : 'sans-serif');
  }

  /** Call before it shows text. Throws if its font is still not loaded. */
  need(): void {
    if (this.#missing !== undefined) this.label.setFntFile(this.#missing);
    this.#missing = undefined;
  }
}
