import type { CCPoint } from '../../../geometry/point.js';
import { Control } from '../../control/control.js';
import { ColorArea } from './color-area.js';
import { Knob } from './knob.js';
import type { PickerLook } from './look.js';
import { type Channels, type Picked, rgbOf } from './picked.js';

/** All shades of one hue, with saturation across and value up. Keys and screen readers use the sliders in its place. */
export class Shades extends Control {
  readonly #area = new ColorArea(2, { isShaded: true });
  readonly #marker = new Knob();
  readonly #onChange: (changes: Partial<Channels>) => void;

  constructor(onChange: (changes: Partial<Channels>) => void) {
    super();
    this.#onChange = onChange;
    this.setID('shades');
    this.setAccessibleName('');
    this.addChild(this.#area);
    this.addChild(this.#marker);
  }

  dress(look: PickerLook, width: number, height: number): void {
    this.setContentSize(width, height);
    this.#area.place(look.frame, 0, 0, width, height);
    this.#marker.dress(look.marker, look.markerSize);
  }

  show({ hue, saturation, value, color }: Picked): void {
    this.#area.showStops([rgbOf(hue, 0, 1), rgbOf(hue, 1, 1)]);
    this.#marker.showColor(color);
    this.#marker.setPosition(this.#area.pointAt(saturation, value));
  }

  /** The marker sticks out at the edges, where the purest colours are. */
  protected override isControlHitAt(point: CCPoint): boolean {
    const { x, y } = this.#marker.getPosition();
    return super.isControlHitAt(point) || Math.hypot(point.x - x, point.y - y) <= this.#marker.artWidth / 2;
  }

  protected override onControlDrag(point: CCPoint): void {
    const [saturation, value] = this.#area.sharesAt(point);
    this.#onChange({ saturation, value });
  }
}
