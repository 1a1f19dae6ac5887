import type { ccColor3B } from '../../../geometry/color.js';
import type { CCPoint } from '../../../geometry/point.js';
import type { ControlState } from '../../../scene/theme/art.js';
import { Control } from '../../control/control.js';
import type { ControlDescription } from '../../control/description.js';
import { ColorArea } from './color-area.js';
import { Knob } from './knob.js';
import type { PickerLook } from './look.js';
import { type Channels, type Picked, rgbOf } from './picked.js';

/** How a channel is counted. The steps are coarse enough for a gamepad to cross the range in a few seconds. */
const DEGREES = { max: 360, step: 5, unit: '°' };
const PERCENT = { max: 100, step: 2, unit: '%' };
const HUE_STOPS = 7;

/** A slider for one channel, whose groove shows the colours that it leads to. */
export class ChannelSlider extends Control {
  readonly #channel: keyof Channels;
  readonly #scale: typeof DEGREES;
  readonly #groove: ColorArea;
  readonly #thumb = new Knob();
  readonly #onChange: (changes: Partial<Channels>) => void;
  #share = 0;

  constructor(channel: keyof Channels, name: string, onChange: (changes: Partial<Channels>) => void) {
    super();
    const isHue = channel === 'hue';
    this.#channel = channel;
    this.#scale = isHue ? DEGREES : PERCENT;
    this.#onChange = onChange;
    this.#groove = new ColorArea(isHue ? HUE_STOPS : 2, { isClear: channel === 'alpha' });
    if (isHue) this.#groove.showStops(Array.from({ length: HUE_STOPS }, (_, i) => rgbOf(i / (HUE_STOPS - 1), 1, 1)));
    this.setID(channel);
    this.setAccessibleName(name);
    this.addChild(this.#groove);
    this.addChild(this.#thumb);
  }

  /** Its value with its unit. */
  get text(): string {
    return this.#number + this.#scale.unit;
  }

  dress(look: PickerLook, width: number, height: number): void {
    this.#thumb.dress(look.thumb, look.thumbSize);
    const margin = Math.min(this.#thumb.artWidth, width / 2) / 2;
    this.setContentSize(width, height);
    this.#groove.place(look.frame, margin, (height - look.grooveHeight) / 2, width - 2 * margin, look.grooveHeight);
  }

  show(picked: Picked): void {
    const { hue, saturation, value, color } = picked;
    const channel = this.#channel;
    const opaque: ccColor3B = { r: color.r, g: color.g, b: color.b };
    if (channel === 'saturation') this.#groove.showStops([rgbOf(hue, 0, value), rgbOf(hue, 1, value)]);
    if (channel === 'value') this.#groove.showStops([rgbOf(hue, saturation, 0), rgbOf(hue, saturation, 1)]);
    if (channel === 'alpha') this.#groove.showStops([{ ...opaque, a: 0 }, opaque]);
    this.#share = picked[channel];
    this.#thumb.showColor(channel === 'hue' ? rgbOf(hue, 1, 1) : opaque);
    this.#thumb.setPosition(this.#groove.pointAt(this.#share, 0.5));
    this.refreshControl();
  }

  protected override describeControl(): ControlDescription {
    return { role: 'slider', min: 0, max: this.#scale.max, value: this.#number, valueText: this.text };
  }

  protected override showControlState(state: ControlState): void {
    super.showControlState(state);
    this.#thumb.showState(state);
  }

  protected override onControlDrag(point: CCPoint): void {
    this.#onChange({ [this.#channel]: this.#groove.sharesAt(point)[0] });
  }

  protected override onControlAdjust(steps: number): void {
    const { max, step } = this.#scale;
    // From between two steps, the first move goes to the nearer one in that direction.
    const from = (steps > 0 ? Math.floor : Math.ceil)(this.#number / step);
    this.#onChange({ [this.#channel]: Math.max(0, Math.min(((from + steps) * step) / max, 1)) });
  }

  get #number(): number {
    return Math.round(this.#share * this.#scale.max);
  }
}
