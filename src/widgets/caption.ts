import { type ccColor3B, packed, unpackColor, WHITE } from '../geometry/color.js';
import { CCLabelBMFont } from '../nodes/text/label-bmfont.js';
import type { Typeface } from '../text/typeface.js';

/** A widget's label. It takes a font or colour from the theme only when that changes, so a user's own stays until then. */
export class Caption extends CCLabelBMFont {
  #font: string;
  #color = WHITE;

  constructor(text: string, font: string) {
    super(text, font);
    this.#font = font;
  }

  /** The measures of its font. */
  get typeface(): Typeface {
    return this.$face;
  }

  takeFont(font: string): void {
    if (font !== this.#font) this.setFntFile(font);
    this.#font = font;
  }

  takeColor(color: ccColor3B | undefined): void {
    const rgb = packed(color);
    if (rgb !== this.#color) this.setColor(unpackColor(rgb));
    this.#color = rgb;
  }

  /** The scale that gives it a font size, if the theme has one. */
  scaleFor(fontSize: number | undefined): number | undefined {
    return fontSize === undefined ? undefined : fontSize / this.typeface.size;
  }
}
