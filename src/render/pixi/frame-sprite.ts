import {
  type BatchableElement,
  type BatcherOptions,
  DefaultBatcher,
  type DefaultShader,
  extensions,
  ExtensionType,
  type InstructionSet,
  type Renderer,
  type RenderLayer,
  Sprite,
  Texture,
} from 'pixi.js';
import { MeshPart } from '../mesh.js';
import { FRAME_WORDS } from '../packing/frames.js';
import { addFrames } from '../packing/geometries.js';
import type { PixelGrid } from '../rounding/hooks.js';
import { collecting } from './pipes.js';
import { shaderFor } from './shader.js';

export const FRAME_BATCHER = 'cocopixFrames';

/** Batches PixiJS's own objects for our shader, which keeps each sprite inside its frame. */
export class FrameBatcher extends DefaultBatcher {
  /** Works out the frame of one element after another. */
  readonly #part = new MeshPart(Texture.EMPTY.source);
  #frames = new Int32Array(0);

  constructor(options: BatcherOptions) {
    super(options);
    const buffer = addFrames(this.geometry);
    this.geometry.buffers[0]!.on('update', () => (buffer.data = this.#frames));
    Object.assign(this, { name: FRAME_BATCHER, shader: shaderFor(collecting.renderer!) as DefaultShader });
  }

  override packQuadAttributes(...args: Parameters<DefaultBatcher['packQuadAttributes']>): void {
    super.packQuadAttributes(...args);
    this.writeFrame(args[0], args[3]);
    const { renderable } = args[0] as { renderable?: Partial<FrameSprite> };
    renderable?.grid?.roundQuad(args[0].transform, args[1], args[3]);
  }

  /** `start` is the element's first word among PixiJS's vertices. */
  protected writeFrame({ texture, attributeSize, packAsQuad }: BatchableElement, start: number): void {
    const first = start / this.vertexSize;
    const end = first + attributeSize;
    const old = this.#frames;
    if (old.length < end * FRAME_WORDS) (this.#frames = new Int32Array(2 * end * FRAME_WORDS)).set(old);
    const part = this.#part;
    const { uvs } = texture;
    part.source = texture.source;
    if (packAsQuad) part.confine(uvs.x0, uvs.y0, uvs.x2, uvs.y2);
    else part.confine();
    const frames = this.#frames;
    for (let at = first * FRAME_WORDS; at < end * FRAME_WORDS; at += FRAME_WORDS) {
      frames[at] = part.across;
      frames[at + 1] = part.down;
      frames[at + 2] = part.size;
    }
    // The batcher outlives its elements, and must not keep a texture alive.
    part.source = Texture.EMPTY.source;
  }
}

let isRegistered = false;

/** A PixiJS sprite that has the same pixels as a packed one. */
export class FrameSprite extends Sprite {
  grid: PixelGrid | undefined;

  /** Draws it on these pixels from now on. */
  setGrid(grid: PixelGrid): void {
    this.grid = grid;
    this.onViewUpdate();
  }

  override collectRenderablesSimple(instructions: InstructionSet, renderer: Renderer, layer: RenderLayer): void {
    // PixiJS learns of the batcher here, so that importing this file has no effect.
    if (!isRegistered) extensions.add({ type: ExtensionType.Batcher, name: FRAME_BATCHER, ref: FrameBatcher });
    isRegistered = true;
    const pipe = renderer.renderPipes.sprite as unknown as { _getGpuSprite(sprite: Sprite): BatchableElement };
    // A host's own `roundPixels` is left out, as it would move this sprite against the packed nodes around it.
    Object.assign(pipe._getGpuSprite(this), { batcherName: FRAME_BATCHER, roundPixels: this._roundPixels });
    collecting.renderer = renderer;
    super.collectRenderablesSimple(instructions, renderer, layer);
    collecting.renderer = undefined;
  }
}
