import { cropFrame } from '../assets/crop-frame.js';
import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import { CocopixError } from '../diagnostics/errors.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { presize, setDrawing } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';
import { type BlendMode, getBlendMode, setBlendMode } from './blend.js';
import { type FrameSource, requireIn, toFrame } from './frame-source.js';
import { NineSlice } from './nine-slice.js';

/** Lets insets that were worked out in fractions end a hair past the edge. */
const ROUNDING = 1e-6;

function isZero(rect: CCRect | null | undefined): rect is null | undefined {
  return !rect || (rect.x === 0 && rect.y === 0 && rect.width === 0 && rect.height === 0);
}

/** A panel of any size: the picture's corners keep theirs, and its edges and centre stretch. Use `setContentSize`. */
export class CCScale9Sprite extends CCNode {
  #slice: NineSlice;
  /** Whether its centre was given to it, and is not the frame's or the usual one. */
  #hasOwnCentre = false;

  /**
   * `rect` is the part of the picture to use, all of it by default. `capInsets` is the centre that stretches, measured
   * from that part's top left: by default what the sheet says, else the middle third.
   */
  constructor(source: FrameSource, rect?: CCRect | null, capInsets?: CCRect | null) {
    super();
    const whole = toFrame(source);
    const frame = isZero(rect) ? whole : cropFrame(whole, rect);
    this.#slice = new NineSlice(frame, this.#checkCentre(frame, capInsets), 1);
    this.#hasOwnCentre = !isZero(capInsets);
    presize(this, frame.getOriginalSize(), 0.5);
    setDrawing(this, this.#slice);
  }

  /** A nine-slice from a frame of a loaded sheet. Throws on a miss. */
  static createWithSpriteFrameName(name: string, capInsets?: CCRect): CCScale9Sprite {
    return new CCScale9Sprite(requireIn('frame', name), null, capInsets);
  }

  /** A nine-slice from a frame. */
  static createWithSpriteFrame(frame: CCSpriteFrame, capInsets?: CCRect): CCScale9Sprite {
    return new CCScale9Sprite(frame, null, capInsets);
  }

  /** The frame that is shown. */
  displayFrame(): CCSpriteFrame {
    return this.#slice.frame;
  }

  /** Changes the picture and keeps the size. Cap insets that were set stay if the new picture is as large and has none. */
  setSpriteFrame(source: FrameSource, capInsets?: CCRect): void {
    const [frame, before] = [toFrame(source), this.getOriginalSize()];
    const { width, height } = frame.getOriginalSize();
    const keeps = this.#hasOwnCentre && !frame.getCapInsets() && width === before.width && height === before.height;
    this.sliceFrame(frame, capInsets ?? (keeps ? this.#slice.centre : undefined), 1);
  }

  /** The centre that stretches, from the picture's top left. */
  getCapInsets(): CCRect {
    return { ...this.#slice.centre };
  }

  /** Sets the centre that stretches, from the picture's top left. */
  setCapInsets(capInsets: CCRect): void {
    this.sliceFrame(this.#slice.frame, capInsets, 1);
  }

  /** The size of the picture before stretching. */
  getOriginalSize(): CCSize {
    return this.#slice.frame.getOriginalSize();
  }

  /** The same as `setContentSize`. */
  setPreferredSize(size: CCSize): void {
    this.setContentSize(size);
  }

  /** How the picture mixes with what is behind it. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how the picture mixes with what is behind it. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }

  /** @internal `scale` is as for a `NineSlice`. */
  protected sliceFrame(frame: CCSpriteFrame, capInsets: CCRect | undefined, scale: number | undefined): void {
    this.#slice = new NineSlice(frame, this.#checkCentre(frame, capInsets), scale);
    this.#hasOwnCentre = !isZero(capInsets);
    setDrawing(this, this.#slice);
  }

  /** @internal */
  protected override followPictures(since: number): void {
    const { frame, centre, scale } = this.#slice;
    if (frame.$hasChanged(since))
      this.sliceFrame(frame, this.#hasOwnCentre && frame.$resizedAt <= since ? centre : undefined, scale);
  }

  #checkCentre(frame: CCSpriteFrame, capInsets: CCRect | null | undefined): CCRect {
    const size = frame.getOriginalSize();
    if (isZero(capInsets)) {
      const [x, y] = [size.width / 3, size.height / 3];
      return frame.getCapInsets() ?? { x, y, width: x, height: y };
    }
    const { x, y, width, height } = capInsets;
    const margins = [x, y, width, height, size.width - x - width, size.height - y - height];
    if (margins.every((margin) => margin >= -ROUNDING)) return { x, y, width, height };
    const picture = `the ${size.width}x${size.height} picture from "${frame.getTexture().name}"`;
    const message = `${this.toString()}: capInsets ${JSON.stringify(capInsets)} must be a rectangle inside ${picture}.`;
    throw new CocopixError('invalid-argument', message);
  }
}
