import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import { CocopixError } from '../diagnostics/errors.js';
import { warn } from '../diagnostics/warn.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCSize } from '../geometry/rect.js';
import { type Drawing, Mesh } from '../render/mesh.js';
import { badArgument } from '../scene/checks.js';
import { isShown, presize, setDrawing, stageOf } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';
import { prefersReducedMotion } from '../scene/time/motion.js';
import { type BlendMode, getBlendMode, setBlendMode } from './blend.js';
import { checkPoint, checkSize } from './checks.js';
import { type FrameSource, toFrame } from './frame-source.js';
import { Tiling } from './tiling.js';

/** So many quads take about 11 MB on the GPU. */
const MOST_PIECES = 65_536;

function toPoint(first: CCPoint | number, second: number | undefined): CCPoint {
  return typeof first === 'object' ? first : { x: first, y: second! };
}

/** Repeats a picture over its content size, and can scroll it. It is anchored at its centre. */
export class TiledSprite extends CCNode {
  readonly #mesh = new Mesh();
  readonly #drawing: Drawing = { meshFor: (width, height) => this.#meshFor(width, height) };
  #tiling: Tiling;
  #scale: CCPoint = { x: 1, y: 1 };
  #speed: CCPoint = { x: 0, y: 0 };
  #offset: CCPoint = { x: 0, y: 0 };
  /** How far it has scrolled since the offset was set. Added to a huge offset, a frame's step would be rounded away. */
  #scrolled: CCPoint = { x: 0, y: 0 };

  /** Repeats a loaded frame or image file, and throws if there is none of that name. The default size is one tile. */
  constructor(source: FrameSource, size?: CCSize) {
    super();
    const frame = toFrame(source);
    const box = size === undefined ? frame.getOriginalSize() : checkSize(this, 'the size', size);
    this.#tiling = this.#checkPieces(new Tiling(frame, this.#scale), box);
    presize(this, box, 0.5);
    this.#draw();
  }

  /** The frame that is repeated. */
  displayFrame(): CCSpriteFrame {
    return this.#tiling.frame;
  }

  /** Repeats another picture, and keeps the size. */
  setDisplayFrame(source: FrameSource): void {
    this.#tiling = this.#checkPieces(new Tiling(toFrame(source), this.#scale), this.getContentSize());
    this.#draw();
  }

  /** Sets the area that is covered. It throws if that takes more than 65,536 tiles. */
  override setContentSize(size: CCSize): void;
  override setContentSize(width: number, height: number): void;
  override setContentSize(first: CCSize | number, second?: number): void {
    const size = checkSize(this, 'the size', typeof first === 'object' ? first : { width: first, height: second! });
    this.#checkPieces(this.#tiling, size);
    super.setContentSize(size);
  }

  /** How far the pattern has been moved, including what it has scrolled by itself. */
  getTileOffset(): CCPoint {
    return { x: this.#offset.x + this.#scrolled.x, y: this.#offset.y + this.#scrolled.y };
  }

  /** Moves the pattern right and up, in the node's points. At (0, 0) a tile starts in the node's bottom-left corner. */
  setTileOffset(offset: CCPoint): void;
  setTileOffset(x: number, y: number): void;
  setTileOffset(first: CCPoint | number, second?: number): void {
    const offset = checkPoint(this, 'the tile offset', toPoint(first, second));
    const isSame = offset.x === this.#offset.x && offset.y === this.#offset.y;
    if (isSame && this.#scrolled.x === 0 && this.#scrolled.y === 0) return;
    this.#offset = offset;
    this.#scrolled = { x: 0, y: 0 };
    this.#draw();
  }

  /** The scale of each tile. */
  getTileScale(): CCPoint {
    return { ...this.#scale };
  }

  /** Scales the tiles, and not the area that they cover. One number scales both axes. */
  setTileScale(scale: CCPoint | number): void;
  setTileScale(x: number, y: number): void;
  setTileScale(first: CCPoint | number, second?: number): void {
    const scale = checkPoint(this, 'the tile scale', toPoint(first, second ?? (first as number)));
    if (scale.x === this.#scale.x && scale.y === this.#scale.y) return;
    const tiling = new Tiling(this.#tiling.frame, scale);
    const least = Math.min(scale.x, scale.y);
    if (least <= 0) throw badArgument(this, 'the tile scale', 'above 0', least);
    if (!Number.isFinite(tiling.width + tiling.height)) {
      throw badArgument(this, 'the tile scale', 'small enough for a tile of finite size', Math.max(scale.x, scale.y));
    }
    this.#tiling = this.#checkPieces(tiling, this.getContentSize());
    this.#scale = scale;
    this.#draw();
  }

  /** The speed at which the pattern moves by itself, in points a second. */
  getScrollSpeed(): CCPoint {
    return { ...this.#speed };
  }

  /**
   * Makes the pattern move right and up by itself, in points a second. It holds still, and needs no frames, at a speed
   * of 0, while the node is hidden or paused, and while the player wants less motion.
   */
  setScrollSpeed(speed: CCPoint): void;
  setScrollSpeed(x: number, y: number): void;
  setScrollSpeed(first: CCPoint | number, second?: number): void {
    this.#speed = checkPoint(this, 'the scroll speed', toPoint(first, second));
    if (stageOf(this)) this.#followSpeed();
  }

  /** How the picture mixes with what is behind it. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how the picture mixes with what is behind it. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }

  /** @internal Nothing tells a node that an ancestor was hidden or that motion was reduced, so it looks each frame. */
  protected override catchUpBeforeDraw(): void {
    this.#followSpeed();
  }

  /** @internal */
  protected override followPictures(since: number): void {
    const { frame } = this.#tiling;
    if (frame.$hasChanged(since)) this.setDisplayFrame(frame);
  }

  #isMoving(): boolean {
    return (this.#speed.x !== 0 || this.#speed.y !== 0) && isShown(this) && !prefersReducedMotion();
  }

  #followSpeed(): void {
    if (!this.#isMoving()) this.unschedule(this.#scroll);
    else if (!this.isScheduled(this.#scroll)) this.schedule(this.#scroll);
  }

  readonly #scroll = (dt: number): void => {
    if (dt === 0 || !this.#isMoving()) return;
    this.#scrolled.x += this.#speed.x * dt;
    this.#scrolled.y += this.#speed.y * dt;
    this.#draw();
  };

  #draw(): void {
    setDrawing(this, this.#drawing);
  }

  #meshFor(width: number, height: number): Mesh {
    const tiling = this.#tiling;
    // A remainder is exact however large the number is.
    const x = (this.#offset.x % tiling.width) + (this.#scrolled.x % tiling.width);
    const y = (this.#offset.y % tiling.height) + (this.#scrolled.y % tiling.height);
    // A layout that fits the node to its children sets the size past `setContentSize`, and a draw must not throw.
    const problem = this.#problemWith(tiling, width, height);
    this.#mesh.begin();
    if (problem) warn('too-many-tiles', problem);
    else tiling.fill(this.#mesh, width, height, x, y);
    return this.#mesh.end();
  }

  #checkPieces(tiling: Tiling, { width, height }: CCSize): Tiling {
    const problem = this.#problemWith(tiling, width, height);
    if (problem) throw new CocopixError('too-many-tiles', problem);
    return tiling;
  }

  #problemWith(tiling: Tiling, width: number, height: number): string | undefined {
    const pieces = tiling.piecesFor(width, height);
    if (pieces <= MOST_PIECES) return undefined;
    const problem = `covering ${width}x${height} points with tiles of ${tiling.width}x${tiling.height} takes ${pieces} pieces`;
    const remedy = 'Use a picture that holds the pattern several times, a larger tile scale or a smaller size.';
    return `${this.toString()}: ${problem}, and the limit is ${MOST_PIECES}. ${remedy}`;
  }
}
