import { sineOut } from '../../../actions/curves.js';
import { ArtPanel } from '../../../nodes/art/art-panel.js';
import { ArtSprite } from '../../../nodes/art/art-sprite.js';
import { drawnShape } from '../../../nodes/art/drawn-shape.js';
import { animate, stopAnimating } from '../../../scene/kit.js';
import { CCNode } from '../../../scene/node.js';
import type { Art, ControlState, States } from '../../../scene/theme/art.js';
import { prefersReducedMotion } from '../../../scene/time/motion.js';
import { fromStart } from '../../../text/direction.js';
import type { Mark } from '../../controls/mark.js';
import { Tween } from '../../motion.js';
import { centre } from '../../parts.js';
import { Styling } from '../../styling.js';

const [WIDTH, HEIGHT] = [44, 22];
/** The default skin's thumb stands out over its track, as a slider's does. */
const THUMB_SHARE = 1.25;
const SLIDE_SECONDS = 0.14;
const TAG = 2;

let skinTracks: States<Art> | undefined;

/** The default skin has no picture of a track, so one is drawn in its colours. */
function usualTracks(): States<Art> {
  const track = (r: number, g: number, b: number): Art =>
    drawnShape({ fill: { r, g, b }, radius: Infinity, border: { color: { r: 0, g: 0, b: 0 }, width: 1.75 } });
  return (skinTracks ??= { normal: track(74, 77, 89), selected: track(126, 217, 40) });
}

/** A switch's track and thumb. */
export class SwitchMark implements Mark {
  readonly node = new CCNode();
  readonly group = 'switch';
  readonly role = 'switch';
  readonly swell = 1.1;
  readonly #track = new ArtPanel();
  readonly #thumb = new ArtSprite();
  #isOn = false;
  /** How far the thumb is on its way, from 0 for off to 1 for on. */
  #share = 0;
  /** From an end of the mark to the middle of the thumb at that end. */
  #inset = 0;

  constructor() {
    this.#track.setID('track');
    this.#thumb.setID('thumb');
    this.#thumb.setAnchorPoint(0.5, 0.5);
    this.node.addChild(this.#track);
    this.node.addChild(this.#thumb);
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  show(isOn: boolean, isByPlayer = false): void {
    // A store that echoes the player's change must not cut the slide short.
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    for (const part of [this.#track, this.#thumb]) part.setControlState({ isSelected: isOn });
    if (!isByPlayer || !this.node.isRunning() || prefersReducedMotion()) return this.rest();
    const [from, to] = [this.#share, Number(isOn)];
    const slide = (t: number): void => this.#place(from + (to - from) * sineOut(t));
    animate(this.#thumb, new Tween('the slide of a switch', TAG, SLIDE_SECONDS, slide));
  }

  dress(item: CCNode): void {
    const styling = new Styling(item, 'switch');
    const { look } = styling;
    const { width = WIDTH, height = HEIGHT } = look;
    const { thumbSize = look.thumb === undefined ? height * THUMB_SHARE : height } = look;
    const thumb = styling.art('thumb', () => styling.picture('circleBase', '_Gray.png'));
    this.#track.setArt(styling.states(usualTracks));
    this.#track.setTint(look.tint ?? null);
    this.#track.setContentSize(width, height);
    this.#thumb.setArt(thumb, thumbSize);
    // The box holds a thumb that is larger than the track, so that layouts leave room for it.
    const across = this.#thumb.getContentWidth();
    const overhang = Math.max(0, (thumbSize - height) / 2);
    this.#inset = Math.max(0, (height - thumbSize) / 2) + across / 2;
    this.node.setContentSize(width + 2 * overhang, height + 2 * overhang);
    centre(this.#track, this.node);
    this.#place(this.#share);
  }

  showState(state: ControlState): ControlState {
    const showsDisabled = [this.#track, this.#thumb].map((part) => part.setControlState(state));
    return showsDisabled.includes(true) ? { ...state, isDisabled: false } : state;
  }

  rest(): void {
    stopAnimating(this.#thumb, TAG);
    this.#place(Number(this.#isOn));
  }

  #place(share: number): void {
    const { width, height } = this.node.getContentSize();
    this.#share = share;
    this.#thumb.setPosition(fromStart(this.#inset + share * (width - 2 * this.#inset), width), height / 2);
  }
}
