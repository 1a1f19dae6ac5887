import type { Renderer, Texture, TextureSource } from 'pixi.js';
import { getMaxTextureSize } from '../../assets/quality.js';
import { CCTexture2D } from '../../assets/texture.js';
import { CocopixError } from '../../diagnostics/errors.js';
import { guard } from '../../diagnostics/report.js';
import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { checkColor } from '../../nodes/checks.js';
import { CCSprite } from '../../nodes/sprite.js';
import { meshOf } from '../../render/packing/bounds.js';
import { objectsIn, Offscreen } from '../../render/pixi/offscreen.js';
import { Twin } from '../../render/pixi/twin.js';
import { badArgument } from '../../scene/checks.js';
import { bodyOf, stageOf } from '../../scene/kit.js';
import { CCNode, type NodeBody } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';
import { getPixelsPerPoint } from '../../scene/stage/window.js';
import { CCDirector } from '../director.js';
import { begin, checkNotBegun, end } from './begin-end.js';
import { hideChildren } from './hidden-children.js';
import { releaseWithDirector, releaseWithTexture } from './memory.js';
import { inWindow, settle, type TextureWindow } from './preparation.js';
import { sharpFrame } from './sharp-frame.js';

/** Options of `CCRenderTexture`. */
export interface RenderTextureOptions {
  /** How fine the texture is. By default it has as many pixels a point as the screen has now. */
  pixelsPerPoint?: number;
  /** With false, it is enlarged into sharp squares, for pixel art. */
  smooth?: boolean;
}

/** The pixels of a `CCRenderTexture`. */
export interface RenderTexturePixels {
  /** Red, green, blue and alpha from 0 to 255, not premultiplied, from the top row down, as in an `ImageData`. */
  data: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
}

type Fill = [r: number, g: number, b: number, a: number];

/** OpenGL's `GL_COLOR_BUFFER_BIT`. */
const COLOR_BIT = 0x4000;
/** In pixels. It keeps a rounding error from adding a row. */
const ROUNDING = 1e-6;

function premultiply(r: number, g: number, b: number, a: number): Fill {
  return [r * a, g * a, b * a, a];
}

function rendererNow(): Renderer | undefined {
  return CCDirector.$current()?.$engine.screen.surface.renderer;
}

/** Whether a node's own drawing samples a texture. */
function shows(body: NodeBody, source: TextureSource): boolean {
  return meshOf(body)?.parts.some((part) => part.source === source) ?? false;
}

/**
 * A texture that nodes can be drawn into, and that keeps its picture from frame to frame. It shows that picture through
 * a sprite, centred on its position. Its other children are never drawn on screen.
 */
export class CCRenderTexture extends CCNode {
  readonly #window: TextureWindow;
  readonly #offscreen: Offscreen;
  readonly #texture: CCTexture2D;
  readonly #sprite: CCSprite;
  #clearColor: ccColor4B = { r: 0, g: 0, b: 0, a: 0 };
  #clearFlags = COLOR_BIT;
  #isAutoDraw = false;
  #hidesChildren = false;
  /** A hosting application restores its context without telling the director. */
  readonly #restorer = { contextChange: (): void => stageOf(this)?.invalidate() };

  /** The size is in points. It needs a director, and throws if the GPU takes no texture of that size. */
  constructor(width: number, height: number, options: RenderTextureOptions = {}) {
    super();
    if (typeof options !== 'object' || !options) throw badArgument(this, 'the options', 'an object', options);
    const { pixelsPerPoint: density = getPixelsPerPoint(), smooth = true } = options;
    for (const [what, value] of Object.entries({ 'the width': width, 'the height': height, pixelsPerPoint: density })) {
      if (!Number.isFinite(value) || value <= 0) throw badArgument(this, what, 'a finite number above 0', value);
    }
    releaseWithDirector(CCDirector.get().$engine);
    const pixels = (points: number): number => Math.max(1, Math.ceil(points * density - ROUNDING));
    if (pixels(Math.max(width, height)) > getMaxTextureSize()) {
      const problem = `${width}x${height} points are ${pixels(width)}x${pixels(height)} pixels`;
      const limit = `this GPU takes at most ${getMaxTextureSize()} a side`;
      const remedy = 'Make it smaller, or give it fewer pixelsPerPoint.';
      throw new CocopixError('texture-too-large', `${this.toString()}: ${problem}, and ${limit}. ${remedy}`);
    }
    this.#window = { width, height, density };
    this.#offscreen = new Offscreen(pixels(width), pixels(height), density, smooth);
    this.#texture = new CCTexture2D(this.#offscreen.source, 'render texture');
    releaseWithTexture(this.#texture, this.#offscreen);
    this.#sprite = new CCSprite(sharpFrame(this.#texture, width, height));
    super.addChild(this.#sprite);
  }

  /** The child that shows the texture. Unlike in Cocos2d, it is upright without a flip. */
  getSprite(): CCSprite {
    return this.#sprite;
  }

  /** The texture, for other sprites. They show each change to it. */
  getTexture(): CCTexture2D {
    return this.#texture;
  }

  /**
   * Draws a node and its descendants over what is there, at once. The node is placed as if its parent's origin were the
   * texture's bottom left, and its ancestors have no effect. It need not be on stage.
   */
  drawNode(node: CCNode): void {
    if (!(node instanceof CCNode)) throw badArgument(this, 'what is drawn', 'a CCNode', node);
    this.#draw([bodyOf(node)]);
  }

  /** Until `end`, each `node.visit()` does what `drawNode(node)` does. Call `end` before the frame is drawn. */
  begin(): void {
    begin(this, CCDirector.get().$engine);
  }

  /** The same as `clear` and then `begin`. The four numbers run from 0 to 1. There is no depth or stencil to set. */
  beginWithClear(r: number, g: number, b: number, a: number, _depth?: number, _stencil?: number): void {
    const fill = this.#checkFill(r, g, b, a);
    checkNotBegun(this);
    this.#draw([], fill);
    this.begin();
  }

  /** Ends what `begin` started. */
  end(): void {
    end(this);
  }

  /** Fills the texture with a colour such as `ccc4(255, 0, 0, 128)`. With none, it becomes transparent. */
  clear(color?: ccColor3B | ccColor4B): void;
  /** Fills the texture with a colour. As in Cocos2d, these four numbers run from 0 to 1. */
  clear(r: number, g: number, b: number, a: number): void;
  clear(first: ccColor3B | ccColor4B | number = { r: 0, g: 0, b: 0, a: 0 }, g?: number, b?: number, a?: number): void {
    this.#draw([], typeof first === 'number' ? this.#checkFill(first, g!, b!, a!) : this.#fillOf(first));
  }

  /** Whether it draws its children into the texture by itself. */
  isAutoDraw(): boolean {
    return this.#isAutoDraw;
  }

  /** With true, and while it is on stage, each frame that is drawn first draws its children into the texture. */
  setAutoDraw(autoDraw: boolean): void {
    this.#isAutoDraw = Boolean(autoDraw);
    stageOf(this)?.invalidate();
  }

  /** The colour on which the children are drawn automatically. */
  getClearColor(): ccColor4B {
    return { ...this.#clearColor };
  }

  /** Sets the colour on which the children are drawn automatically, with channels from 0 to 255. It starts transparent. */
  setClearColor(color: ccColor3B | ccColor4B): void {
    this.#clearColor = checkColor(this, 'the clear colour', color);
    stageOf(this)?.invalidate();
  }

  /** OpenGL's bits for what is cleared before an automatic draw. */
  getClearFlags(): number {
    return this.#clearFlags;
  }

  /** Only `GL_COLOR_BUFFER_BIT` (0x4000) counts, and it is set at the start. With 0, automatic draws pile up. */
  setClearFlags(flags: number): void {
    if (!Number.isInteger(flags) || flags < 0) throw badArgument(this, 'the clear flags', 'a set of bits', flags);
    this.#clearFlags = flags;
    stageOf(this)?.invalidate();
  }

  /** Copies the picture from the GPU, which is slow. In Node every pixel is transparent. */
  getPixels(): RenderTexturePixels {
    const { pixelWidth: width, pixelHeight: height } = this.#offscreen.source;
    return { data: this.#offscreen.read(rendererNow()), width, height };
  }

  /** The picture as it is now, as an image file. The arguments are those of a canvas's `toBlob`. In Node it is empty. */
  async toBlob(type = 'image/png', quality?: number): Promise<Blob> {
    if (typeof OffscreenCanvas === 'undefined') return new Blob([], { type });
    const { data, width, height } = this.getPixels();
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d')!.putImageData(new ImageData(data, width, height), 0, 0);
    return canvas.convertToBlob({ type, quality });
  }

  /**
   * Frees the GPU's memory now, and not only once the texture is garbage. The picture is lost. Drawing into the texture
   * or showing it takes the memory again.
   */
  releaseTexture(): void {
    this.#offscreen.release();
    CCDirector.$current()?.$engine.stage.invalidate();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    stage.afterLayout.add(this.#afterLayout);
    rendererNow()?.runners.contextChange.add(this.#restorer);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    stage.afterLayout.delete(this.#afterLayout);
    rendererNow()?.runners.contextChange.remove(this.#restorer);
  }

  /** @internal While the sprite is its only child, it needs no PixiJS objects and is batched like any node. */
  protected override catchUpBeforeDraw(): void {
    if (this.#hidesChildren || this.#otherChildren().length === 0) return;
    this.#hidesChildren = true;
    hideChildren(bodyOf(this), bodyOf(this.#sprite));
  }

  readonly #afterLayout = (): void => {
    if (!this.#isAutoDraw || !stageOf(this)?.isDirty) return;
    guard(() => this.#drawChildren());
  };

  #otherChildren(): NodeBody[] {
    return bodyOf(this)
      .children()
      .filter(({ node }) => node !== this.#sprite);
  }

  /** A failure would come back in every frame, so it turns the automatic drawing off. */
  #drawChildren(): void {
    try {
      this.#draw(this.#otherChildren(), this.#clearFlags & COLOR_BIT ? this.#fillOf(this.#clearColor) : undefined);
    } catch (error) {
      this.#isAutoDraw = false;
      throw error;
    }
  }

  #draw(roots: readonly NodeBody[], fill?: Fill): void {
    const engine = CCDirector.get().$engine;
    const { renderer } = engine.screen.surface;
    releaseWithDirector(engine);
    const bodies = settle(roots);
    this.#checkNotShown(roots, bodies);
    for (const { node } of bodies) {
      if (node instanceof CCRenderTexture && node !== this && node.#isAutoDraw) node.#drawChildren();
    }
    if (renderer) inWindow(engine, this.#window, roots, bodies, () => this.#offscreen.draw(renderer, roots, fill));
    engine.stage.invalidate();
  }

  /** A GPU cannot read the texture that it is drawing into. */
  #checkNotShown(roots: readonly NodeBody[], bodies: readonly NodeBody[]): void {
    const { source } = this.#offscreen;
    const hosts = ({ twin }: NodeBody): boolean =>
      twin instanceof Twin &&
      objectsIn(twin.outer).some((object) => (object as { texture?: Texture }).texture?.source === source);
    // The other children of a render texture are not drawn with it.
    const unseen = bodies.flatMap(({ node }) => (node instanceof CCRenderTexture ? node.#otherChildren() : []));
    const isSeen = (body: NodeBody): boolean => !unseen.some((child) => body.isWithin(child));
    const culprit = bodies.find((body) => shows(body, source) && isSeen(body)) ?? roots.find(hosts);
    if (!culprit) return;
    const problem = `cannot be drawn into itself, and ${culprit.node.toString()} shows it`;
    const remedy = 'Hide that node while drawing, or draw into a second render texture.';
    throw new CocopixError('draws-into-itself', `${this.toString()} ${problem}. ${remedy}`);
  }

  #checkFill(...channels: Fill): Fill {
    for (const [i, value] of channels.entries()) {
      if (Number.isFinite(value) && value >= 0 && value <= 1) continue;
      throw badArgument(this, `${'rgba'[i]!} of the colour`, 'a number from 0 to 1', value);
    }
    return premultiply(...channels);
  }

  #fillOf(color: ccColor3B | ccColor4B): Fill {
    const { r, g, b, a } = checkColor(this, 'the colour', color);
    return premultiply(r / 255, g / 255, b / 255, a / 255);
  }
}
