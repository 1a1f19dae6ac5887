import type { CCSpriteFrame } from '../../assets/sprite-frame.js';
import { Texture } from 'pixi.js';
import { CCTexture2D } from '../../assets/texture.js';
import type { ccColor3B } from '../../geometry/color.js';
import type { CCRect, CCSize } from '../../geometry/rect.js';
import { presize } from '../../scene/kit.js';
import type { Stage } from '../../scene/stage/stage.js';
import { type Art, type ByState, type ControlState, type PictureArt } from '../../scene/theme/art.js';
import { CCScale9Sprite } from '../scale9-sprite.js';
import { Coat } from './coat.js';

let blank: CCTexture2D | undefined;

/** The part of a picture that stretches, or undefined for a nine-slice's usual one. */
function centreOf(frame: CCSpriteFrame, { borders, scale }: PictureArt): CCRect | undefined {
  const { width, height } = frame.getOriginalSize();
  if (borders === undefined) {
    // The ends of a long button must not be so wide that they shrink on a short one.
    const x = Math.min(width / 3, height / 2);
    const isUsual = scale !== undefined || frame.getCapInsets();
    return isUsual ? undefined : { x, y: height / 3, width: width - 2 * x, height: height / 3 };
  }
  const { top, right, bottom, left } =
    typeof borders === 'number' ? { top: borders, right: borders, bottom: borders, left: borders } : borders;
  return { x: left, y: top, width: width - left - right, height: height - top - bottom };
}

/** Shows a theme's kind of art at any size: a nine-slice, a drawn shape or nothing. Use `setContentSize`. */
export class ArtPanel extends CCScale9Sprite {
  readonly #coat = new Coat(this);
  /** What was last sliced, so that a picture which a user has set since stays until the art changes. */
  #sliced: { frame: CCSpriteFrame; picture: PictureArt } | undefined;

  /** It starts at the size of its normal art. */
  constructor(art: ByState<Art> = null) {
    super((blank ??= new CCTexture2D(Texture.EMPTY.source, 'no picture')));
    this.#coat.setArt(art);
    presize(this, this.#coat.sizeOf());
    this.#show();
  }

  /** Changes the art, and keeps the size. */
  setArt(art: ByState<Art>): void {
    this.#coat.setArt(art);
    this.#show();
  }

  /** The size of the normal art before stretching. */
  getArtSize(): CCSize {
    return this.#coat.sizeOf();
  }

  /** Sets a tint for each state, on top of the node's own colour. */
  setTint(tint: ByState<ccColor3B> | null): void {
    if ((tint ?? undefined) === this.#coat.tint) return;
    this.#coat.tint = tint ?? undefined;
    this.#show();
  }

  /** Shows the art of a state. Returns true if that is disabled, and it has art or a tint of its own for that. */
  setControlState(state: Partial<ControlState>): boolean {
    const coat = this.#coat;
    if (coat.setState(state)) this.#show();
    return coat.showsDisabled;
  }

  /** @internal Those of other states are in use too. */
  get framesOfStates(): Iterable<CCSpriteFrame> {
    return this.#coat.frames.values();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    this.#coat.followStage(stage);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#coat.followStage(stage);
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    const { picture } = this.#coat;
    if (!picture?.icon) return;
    this.#coat.placeIcon(picture.scale ?? Math.min(1, this.getContentHeight() / this.getOriginalSize().height));
  }

  /** @internal */
  protected override followPictures(since: number): void {
    const frame = this.#sliced?.frame;
    // While it shows a drawn shape or nothing, its last picture must not come back.
    if (!frame) return;
    if (frame !== this.displayFrame() || frame.$resizedAt <= since) return super.followPictures(since);
    this.#sliced = undefined;
    this.#show();
  }

  #show(): void {
    const coat = this.#coat;
    coat.update();
    const { picture } = coat;
    const last = this.#sliced;
    this.#sliced = picture && { picture, frame: coat.frames.get(picture.picture)! };
    if (!picture) return coat.drawShape();
    const { frame } = this.#sliced!;
    const isAlike = last?.frame === frame && last.picture.scale === picture.scale;
    if (!isAlike || JSON.stringify(last.picture.borders) !== JSON.stringify(picture.borders)) {
      this.sliceFrame(frame, centreOf(frame, picture), picture.scale);
    }
    this.fitPartsToSize();
  }
}
