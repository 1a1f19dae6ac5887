import { cropFrame } from '../assets/crop-frame.js';
import { Texture } from 'pixi.js';
import { explainMiss } from '../assets/lookup.js';
import { CCSpriteFrame } from '../assets/sprite-frame.js';
import type { CCTexture2D } from '../assets/texture.js';
import { warn } from '../diagnostics/warn.js';
import type { CCRect } from '../geometry/rect.js';
import { Mesh } from '../render/mesh.js';
import { bodyOf, resize, setDrawing } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';
import { type BlendMode, getBlendMode, setBlendMode } from './blend.js';
import { meshOfFrame } from './frame-mesh.js';
import { findIn, type FrameSource, toFrame } from './frame-source.js';

// Hides CCNode's statics, as `create` here may return null.
const Node: new () => CCNode = CCNode;

const NO_PICTURE = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new Mesh(), { picture: () => Texture.EMPTY });

function findOrWarn(kind: 'file' | 'frame', name: string): CCSpriteFrame | undefined {
  const frame = findIn(kind, name);
  if (!frame) warn('not-loaded', explainMiss(name, kind));
  return frame;
}

/** A picture, anchored at its centre. Its colour and opacity do not reach its children. */
export class CCSprite extends Node {
  #frame: CCSpriteFrame | null = null;
  #isFlipX = false;
  #isFlipY = false;

  /**
   * Shows a loaded frame or image file, and throws if there is none of that name. With `rect` it shows that part,
   * measured from the top left. With no argument it is empty.
   */
  constructor(source?: FrameSource, rect?: CCRect) {
    super();
    const whole = source === undefined ? null : toFrame(source);
    const anchor = whole?.getAnchorPoint();
    const body = bodyOf(this);
    body.cascadesColor = body.cascadesOpacity = false;
    body.setAnchor(anchor?.x ?? 0.5, anchor?.y ?? 0.5);
    this.#show(whole && rect ? cropFrame(whole, rect) : whole, true);
  }

  /** A sprite from a loaded image **file**; on a miss, null and a warning. On a subclass, the same as `new`. */
  static create<T extends CCSprite, A extends unknown[]>(
    this: new (...args: A) => T,
    ...args: A
  ): CCSprite extends T ? T | null : T;
  static create(this: new (...args: unknown[]) => CCSprite, ...args: unknown[]): CCSprite | null {
    const [name, rect] = args;
    if ((this as unknown) !== CCSprite || typeof name !== 'string') return new this(...args);
    const frame = findOrWarn('file', name);
    return frame ? new this(frame, rect) : null;
  }

  /** A sprite from a **frame** of a loaded sheet; on a miss, null and a warning. */
  static createWithSpriteFrameName(name: string): CCSprite | null {
    const frame = findOrWarn('frame', name);
    return frame ? new CCSprite(frame) : null;
  }

  /** The same as the constructor. */
  static createWithSpriteFrame(frame: CCSpriteFrame): CCSprite {
    return new CCSprite(frame);
  }

  /** The same as the constructor. */
  static createWithTexture(texture: CCTexture2D, rect?: CCRect): CCSprite {
    return new CCSprite(texture, rect);
  }

  /** The frame that is shown, or null. */
  displayFrame(): CCSpriteFrame | null {
    return this.#frame;
  }

  /** Shows another picture, or none, and takes its size. */
  setDisplayFrame(source: FrameSource | null): void {
    const frame = source === null ? null : toFrame(source);
    if (frame !== this.#frame) this.#show(frame);
  }

  /** Whether this frame is the one shown. */
  isFrameDisplayed(frame: CCSpriteFrame): boolean {
    return frame === this.#frame;
  }

  /** The texture that holds the picture, or null. */
  getTexture(): CCTexture2D | null {
    return this.#frame?.getTexture() ?? null;
  }

  /** Shows the whole of a texture. */
  setTexture(texture: CCTexture2D | null): void {
    this.setDisplayFrame(texture);
  }

  /** The part of the texture that is shown, from its top left. */
  getTextureRect(): CCRect {
    return this.#frame?.getRect() ?? { x: 0, y: 0, width: 0, height: 0 };
  }

  /** Shows another part of the same texture, measured from its top left, and takes that size. */
  setTextureRect(rect: CCRect): void {
    if (this.#frame) this.#show(cropFrame(CCSpriteFrame.$whole(this.#frame.getTexture()), rect));
  }

  /** Whether the picture is mirrored left to right. */
  isFlipX(): boolean {
    return this.#isFlipX;
  }

  /** Mirrors the picture left to right. The anchor point and children stay as they are. */
  setFlipX(flip: boolean): void {
    if (flip === this.#isFlipX) return;
    this.#isFlipX = flip;
    this.#draw();
  }

  /** Whether the picture is upside down. */
  isFlipY(): boolean {
    return this.#isFlipY;
  }

  /** Mirrors the picture top to bottom. The anchor point and children stay as they are. */
  setFlipY(flip: boolean): void {
    if (flip === this.#isFlipY) return;
    this.#isFlipY = flip;
    this.#draw();
  }

  /** How the picture mixes with what is behind it. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how the picture mixes with what is behind it: `'add'` makes it glow. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }

  /** @internal Shows a frame, and leaves the size to the caller. */
  protected takeFrame(frame: CCSpriteFrame | null): void {
    this.#frame = frame;
    this.#draw();
  }

  /** @internal */
  protected override followPictures(since: number): void {
    const frame = this.#frame;
    if (!frame?.$hasChanged(since)) return;
    if (frame.$resizedAt > since) this.#show(frame);
    else this.#draw();
  }

  #show(frame: CCSpriteFrame | null, isNew = false): void {
    this.#frame = frame;
    const size = frame?.getOriginalSize() ?? { width: 0, height: 0 };
    if (isNew) bodyOf(this).setSize(size.width, size.height);
    this.#draw();
    resize(this, size.width, size.height);
  }

  #draw(): void {
    setDrawing(
      this,
      this.#frame ? meshOfFrame(this.#frame, Boolean(this.#isFlipX), Boolean(this.#isFlipY)) : NO_PICTURE,
    );
  }
}
