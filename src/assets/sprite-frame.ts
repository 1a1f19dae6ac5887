import { groupD8, Rectangle, Texture } from 'pixi.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { pictureVersion } from './picture-changes.js';
import type { CCTexture2D } from './texture.js';

/** The outline of a polygon frame, whose rectangle may hold parts of its neighbours. */
export interface FramePolygon {
  /** x, y pairs in points, from the untrimmed sprite's top left, y down. */
  readonly vertices: readonly number[];
  /** The same corners as x, y pairs in the texture, in points. */
  readonly textureVertices: readonly number[];
  readonly triangles: readonly number[];
}

/** How a frame is packed. All lengths are points. */
export interface SpriteFrameOptions {
  /** The pixels lie turned a quarter clockwise in the texture. */
  rotated?: boolean;
  /** The centre of the trimmed part minus the centre of the original, y up. */
  offset?: CCPoint;
  /** The size before trimming. By default, the size of the rectangle. */
  originalSize?: CCSize;
  /** The stretching centre of a nine-slice, from the untrimmed sprite's top left. */
  capInsets?: CCRect;
  /** The anchor point that a sprite made from this frame starts with, y up. */
  anchorPoint?: CCPoint;
  /** @internal */
  polygon?: FramePolygon;
  /** @internal The pixels lie turned by a further half turn. */
  upsideDown?: boolean;
}

/** The four corners of a frame that lies upside down, each with the place of its pixel. */
function upsideDownOutline(frame: CCSpriteFrame): FramePolygon {
  const { x: left, y: top, width, height } = frame.$trim();
  const { x, y } = frame.getRect();
  return {
    vertices: [left, top, left + width, top, left + width, top + height, left, top + height],
    textureVertices: frame.isRotated()
      ? [x, y + width, x, y, x + height, y, x + height, y + width]
      : [x + width, y + height, x, y + height, x, y, x + width, y],
    triangles: [0, 1, 2, 0, 2, 3],
  };
}

const wholeFrames = new WeakMap<CCTexture2D, CCSpriteFrame>();

/** A part of a texture that a sprite shows. Only progressive loading and `replaceAssets` change a frame. */
export class CCSpriteFrame {
  #texture: CCTexture2D;
  #rect: CCRect;
  #options: SpriteFrameOptions;
  #pixiTextures: (Texture | undefined)[] | undefined;
  /** @internal */
  $polygon: FramePolygon | undefined;
  /** @internal The `pictureVersion` at which it last got other pixels, and another size. */
  $changedAt = 0;
  /** @internal */
  $resizedAt = 0;
  /** @internal For a part of another frame: cuts it anew if that one has changed. */
  $recut: (() => void) | undefined;

  /** `rect` is in points from the texture's top left, with the upright, trimmed size. By default it is the whole texture. */
  constructor(texture: CCTexture2D, rect?: CCRect, options: SpriteFrameOptions = {}) {
    const { rotated, offset, originalSize, capInsets, anchorPoint, polygon, upsideDown } = options;
    this.#texture = texture;
    this.#rect = rect ? { ...rect } : { x: 0, y: 0, ...texture.getContentSize() };
    this.#options = {
      rotated,
      upsideDown,
      offset: offset && { ...offset },
      originalSize: originalSize && { ...originalSize },
      capInsets: capInsets && { ...capInsets },
      anchorPoint: anchorPoint && { ...anchorPoint },
    };
    this.$polygon = polygon ?? (upsideDown ? upsideDownOutline(this) : undefined);
  }

  /** The same as the constructor. */
  static createWithTexture(texture: CCTexture2D, rect?: CCRect, options?: SpriteFrameOptions): CCSpriteFrame {
    return new CCSpriteFrame(texture, rect, options);
  }

  /** @internal The one frame that covers a texture, shared so that sprites share a PixiJS texture. */
  static $whole(texture: CCTexture2D): CCSpriteFrame {
    let frame = wholeFrames.get(texture);
    if (!frame) wholeFrames.set(texture, (frame = new CCSpriteFrame(texture)));
    return frame;
  }

  /** @internal Makes this the frame that stands for the whole of its texture, as for an image that has borders. */
  $makeWhole(): void {
    wholeFrames.set(this.#texture, this);
  }

  /** @internal What meshes are remembered by. It is another object after each change. */
  get $key(): object {
    return this.#options;
  }

  /** @internal Whether it has changed since a `pictureVersion`. */
  $hasChanged(since: number): boolean {
    this.$recut?.();
    return this.$changedAt > since;
  }

  /** @internal Shows another frame's pixels from now on. With `keepsSize`, it keeps all that a layout can depend on. */
  $takeOver(other: CCSpriteFrame, keepsSize: boolean): void {
    const [size, { width, height }] = [this.getOriginalSize(), other.getOriginalSize()];
    const { capInsets, anchorPoint } = this.#options;
    this.#options = { ...other.#options, ...(keepsSize && { originalSize: size, capInsets, anchorPoint }) };
    this.#texture = other.#texture;
    this.#rect = other.#rect;
    this.$polygon = other.$polygon;
    this.#pixiTextures = undefined;
    this.$changedAt = pictureVersion;
    if (!keepsSize && (width !== size.width || height !== size.height)) this.$resizedAt = pictureVersion;
  }

  /** The texture that holds the pixels. */
  getTexture(): CCTexture2D {
    return this.#texture;
  }

  /** Where the pixels are, from the texture's top left, with the upright, trimmed size. */
  getRect(): CCRect {
    return { ...this.#rect };
  }

  /** Whether the pixels lie turned a quarter in the texture: clockwise, or for libGDX and Spine either way. */
  isRotated(): boolean {
    return this.#options.rotated ?? false;
  }

  /** @internal Whether the pixels lie turned by a half turn, on top of a quarter clockwise if they are rotated. */
  $isUpsideDown(): boolean {
    return this.#options.upsideDown ?? false;
  }

  /** The centre of the trimmed part minus the centre of the original, y up. */
  getOffset(): CCPoint {
    return { x: 0, y: 0, ...this.#options.offset };
  }

  /** The size before trimming, which is a sprite's content size. */
  getOriginalSize(): CCSize {
    const { width, height } = this.#options.originalSize ?? this.#rect;
    return { width, height };
  }

  /** The nine-slice centre that the sheet gives, or null. */
  getCapInsets(): CCRect | null {
    return this.#options.capInsets ? { ...this.#options.capInsets } : null;
  }

  /** The anchor point that the sheet gives, or null. */
  getAnchorPoint(): CCPoint | null {
    return this.#options.anchorPoint ? { ...this.#options.anchorPoint } : null;
  }

  /** @internal Where the trimmed part lies in the original, y down. */
  $trim(): CCRect {
    const { width, height } = this.#rect;
    const original = this.getOriginalSize();
    const { x, y } = this.getOffset();
    return { x: (original.width - width) / 2 + x, y: (original.height - height) / 2 - y, width, height };
  }

  /** @internal Flips are part of the texture, so that they leave a sprite's transform and children alone. */
  $pixiTexture(flipX = false, flipY = false): Texture {
    return ((this.#pixiTextures ??= [])[(flipX ? 1 : 0) + (flipY ? 2 : 0)] ??= this.#makePixiTexture(flipX, flipY));
  }

  #makePixiTexture(flipX: boolean, flipY: boolean): Texture {
    const { x, y, width, height } = this.#rect;
    const original = this.getOriginalSize();
    const trim = this.$trim();
    let rotate: number = this.isRotated() ? groupD8.S : groupD8.E;
    if (flipX) rotate = groupD8.add(rotate, groupD8.MIRROR_HORIZONTAL);
    if (flipY) rotate = groupD8.add(rotate, groupD8.MIRROR_VERTICAL);
    const { source } = this.#texture.pixiTexture;
    const texture = new Texture({
      source,
      frame: this.isRotated() ? new Rectangle(x, y, height, width) : new Rectangle(x, y, width, height),
      orig: new Rectangle(0, 0, original.width, original.height),
      trim: new Rectangle(
        flipX ? original.width - width - trim.x : trim.x,
        flipY ? original.height - height - trim.y : trim.y,
        width,
        height,
      ),
      rotate,
    });
    // The source would otherwise keep every frame ever cut from it alive.
    source.off('resize', texture.update, texture); // oxlint-disable-line typescript/unbound-method
    return texture;
  }
}
