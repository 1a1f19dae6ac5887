import type { ccColor4B } from '../../../geometry/color.js';
import { CCNode } from '../../../scene/node.js';
import { fromStart, isMirrored } from '../../../text/direction.js';
import { Button } from '../../buttons/button.js';
import { Caption } from '../../caption.js';
import { SPARE_FONT } from '../../styling.js';
import type { Captions } from './captions.js';
import { ChannelSlider } from './channel-slider.js';
import { ColorArea } from './color-area.js';
import { HexField } from './hex-field.js';
import { type PickerLook, pickerLookOf } from './look.js';
import { OldColor } from './old-color.js';
import { type Channels, isSameColor, type Picked, withChannels, withColor } from './picked.js';
import { Shades } from './shades.js';

/** What the editor tells its popup. */
export interface EditorEvents {
  /** The player has made another colour. */
  changed(): void;
  confirmed(): void;
  /** A font has arrived, which may have changed its height. */
  resized(): void;
}

interface Row {
  readonly name: Caption;
  readonly slider: ChannelSlider;
  readonly number: Caption;
}

const WIDTH = 244;
/** The column beside the shades, which holds the two colours and the field. */
const SIDE_WIDTH = 112;
const [NAME_WIDTH, NUMBER_WIDTH] = [66, 32];
const [ROW_HEIGHT, SWATCH_HEIGHT, LINE_HEIGHT, GAP] = [25, 27, 15, 8];

/** What is inside a `ColorPickPopup`: the controls for one colour, and the button that confirms it. */
export class ColorEditor extends CCNode {
  readonly #events: EditorEvents;
  readonly #shades = new Shades((changes) => this.#change(changes));
  readonly #old: OldColor;
  readonly #new: ColorArea;
  readonly #swatchNames: Caption[];
  readonly #hex: HexField;
  readonly #rows: Row[];
  readonly #confirm: Button;
  #look: PickerLook;
  #picked: Picked;
  #oldColor: ccColor4B;
  #isWriting = false;

  constructor(color: ccColor4B, hasAlpha: boolean, captions: Captions, events: EditorEvents) {
    super();
    this.#events = events;
    this.#look = pickerLookOf(this);
    this.#oldColor = color;
    this.#picked = withColor(undefined, color);
    this.#old = new OldColor(captions.reset, hasAlpha, () => this.#pick(withColor(this.#picked, this.#oldColor)));
    this.#new = new ColorArea(2, { isClear: hasAlpha });
    this.#new.setID('new-color');
    this.#hex = new HexField(SIDE_WIDTH, captions.hex, this.#picked, hasAlpha, (picked) => this.#pick(picked));
    this.#confirm = new Button(captions.confirm, () => events.confirmed(), { maxWidth: WIDTH });
    this.#confirm.setID('confirm-button');
    this.#swatchNames = [captions.oldColor, captions.newColor].map((text) => this.#addCaption(text));
    const channels = (['hue', 'saturation', 'value', 'alpha'] as const).slice(0, hasAlpha ? 4 : 3);
    this.#rows = channels.map((channel) => ({
      name: this.#addCaption(captions[channel]),
      slider: new ChannelSlider(channel, captions[channel], (changes) => this.#change(changes)),
      number: this.#addCaption(''),
    }));
    const sliders = this.#rows.map(({ slider }) => slider);
    // The field would be the first otherwise, and would open a phone's keyboard.
    sliders[0]!.setAutofocus(true);
    sliders[0]!.setNeighbors({ up: this.#hex.input });
    this.#hex.input.setNeighbors({ up: this.#old, down: sliders[0] });
    for (const part of [this.#old, this.#new, this.#hex.input, ...sliders, this.#confirm, this.#shades]) {
      this.addChild(part);
    }
    this.#arrange();
  }

  get color(): ccColor4B {
    return { ...this.#picked.color };
  }

  get oldColor(): ccColor4B {
    return { ...this.#oldColor };
  }

  /** Shows a colour, and optionally another as the old one. It tells nobody. */
  showColors(color: ccColor4B, oldColor = this.#oldColor): void {
    this.#oldColor = oldColor;
    this.#picked = withColor(this.#picked, color);
    this.#show();
  }

  /** Takes in what has been typed. */
  endTyping(): void {
    this.#hex.input.defocus();
  }

  protected override onThemeChanged(): void {
    this.#look = pickerLookOf(this);
    this.#arrange();
  }

  /** A caption or the button changes its size when its font arrives. */
  protected override onPartResized(child: CCNode): void {
    if (!this.isRunning() || this.#isWriting || !(child instanceof Caption || child === this.#confirm)) return;
    this.#arrange();
    this.#events.resized();
  }

  protected override followDirection(): void {
    this.#arrange();
  }

  /** Screen readers get these words from the controls that they belong to. */
  #addCaption(text: string): Caption {
    const caption = new Caption(text, SPARE_FONT);
    caption.setAccessibleName('');
    this.addChild(caption);
    return caption;
  }

  #change(changes: Partial<Channels>): void {
    this.#pick(withChannels(this.#picked, changes));
  }

  #pick(picked: Picked): void {
    const isNew = !isSameColor(picked.color, this.#picked.color);
    this.#picked = picked;
    this.#show();
    if (isNew) this.#events.changed();
  }

  #show(): void {
    const picked = this.#picked;
    this.#shades.show(picked);
    this.#old.show(this.#oldColor);
    this.#new.showStops([picked.color, picked.color]);
    this.#hex.show(picked);
    for (const { slider, number } of this.#rows) {
      slider.show(picked);
      this.#write(number, NUMBER_WIDTH, slider.text);
    }
  }

  #write(caption: Caption, width: number, text = caption.getString()): void {
    const { font, fontSize, textColor } = this.#look;
    this.#isWriting = true;
    caption.takeFont(font);
    caption.setString(text);
    this.#isWriting = false;
    caption.takeColor(textColor);
    caption.limitLabelWidth(width, caption.scaleFor(fontSize) ?? LINE_HEIGHT / caption.typeface.lineHeight);
  }

  /** Stacks the parts from the bottom up. */
  #arrange(): void {
    const look = this.#look;
    const put = (node: CCNode, x: number, y: number): void => node.setPosition(fromStart(x, WIDTH), y);
    const rowHeight = Math.max(ROW_HEIGHT, look.thumbSize, look.grooveHeight);
    const sliderWidth = WIDTH - NAME_WIDTH - NUMBER_WIDTH;
    let y = this.#confirm.getContentHeight();
    put(this.#confirm, WIDTH / 2, y / 2);
    y += GAP;
    for (const { name, slider, number } of [...this.#rows].reverse()) {
      this.#write(name, NAME_WIDTH);
      name.setAnchorPoint(fromStart(0, 1), 0.5);
      number.setAnchorPoint(fromStart(1, 1), 0.5);
      slider.dress(look, sliderWidth - GAP, rowHeight);
      put(name, 0, y + rowHeight / 2);
      put(slider, NAME_WIDTH + sliderWidth / 2, y + rowHeight / 2);
      put(number, WIDTH, y + rowHeight / 2);
      y += rowHeight;
    }
    const bottom = (y += GAP);
    const [side, half] = [WIDTH - SIDE_WIDTH, SIDE_WIDTH / 2];
    put(this.#hex.input, side + half, y + this.#hex.input.getContentHeight() / 2);
    y += this.#hex.input.getContentHeight() + GAP * 0.75;
    const swatch = half - 1.5;
    this.#old.dress(look, swatch, SWATCH_HEIGHT);
    put(this.#old, side + swatch / 2, y + SWATCH_HEIGHT / 2);
    this.#new.place(look.frame, isMirrored() ? 0 : WIDTH - swatch, y, swatch, SWATCH_HEIGHT);
    y += SWATCH_HEIGHT;
    const nameHeight = Math.max(LINE_HEIGHT, look.fontSize ?? 0) + 1;
    this.#swatchNames.forEach((name, index) => {
      this.#write(name, half - 4);
      put(name, side + half * (index + 0.5), y + nameHeight / 2 + 1);
    });
    y += nameHeight;
    const shadesWidth = side - GAP * 1.5;
    this.#shades.dress(look, shadesWidth, y - bottom);
    put(this.#shades, shadesWidth / 2, (bottom + y) / 2);
    this.setContentSize(WIDTH, y);
    this.#show();
  }
}
