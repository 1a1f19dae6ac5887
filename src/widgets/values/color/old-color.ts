import type { ccColor4B } from '../../../geometry/color.js';
import { Control } from '../../control/control.js';
import { ColorArea } from './color-area.js';
import type { PickerLook } from './look.js';

/** The colour that a picker was opened with. It is a button that goes back to that colour. */
export class OldColor extends Control {
  readonly #area: ColorArea;
  readonly #onReset: () => void;

  constructor(name: string, hasAlpha: boolean, onReset: () => void) {
    super();
    this.#area = new ColorArea(2, { isClear: hasAlpha });
    this.#onReset = onReset;
    this.setID('old-color');
    this.setAccessibleName(name);
    this.addChild(this.#area);
  }

  dress(look: PickerLook, width: number, height: number): void {
    this.setContentSize(width, height);
    this.#area.place(look.frame, 0, 0, width, height);
  }

  show(color: ccColor4B): void {
    this.#area.showStops([color, color]);
  }

  protected override onControlActivate(): void {
    this.#onReset();
  }
}
