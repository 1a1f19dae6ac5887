import { type Batch, BindGroup, type Geometry, type Renderer, type Shader, Texture } from 'pixi.js';
import type { QuadBatch } from '../packing/batches.js';
import type { QuadBuffer } from '../packing/quad-buffer.js';
import { shaderFor } from './shader.js';

/** The parts of a batch that PixiJS's batch pipe reads. */
interface PixiBatch extends Pick<Batch, 'action' | 'start' | 'size' | 'blendMode' | 'topology'> {
  readonly batcher: { geometry: Geometry; readonly shader: Shader };
  readonly textures: Pick<Batch['textures'], 'textures' | 'count'>;
  /** For WebGPU, with a number that changes when one of its textures is unloaded or gets another style. */
  bindGroup?: BindGroup;
  version?: number;
}

/**
 * PixiJS would take a bind group from a cache that is never emptied. That keeps every image alive that was ever drawn,
 * and warns when one is destroyed. Nothing but the batch refers to this one.
 */
function bindTextures(batch: PixiBatch, maxTextures: number): void {
  const { textures } = batch.textures;
  let version = 0;
  for (const source of textures) version = version + source._resourceId + source.style._resourceId / 1024;
  if (version === batch.version) return;
  batch.version = version;
  const group = (batch.bindGroup = new BindGroup());
  for (let slot = 0; slot < maxTextures; slot++) {
    const source = textures[slot] ?? Texture.EMPTY.source;
    group.setResourceUnwatched(source, 2 * slot);
    group.setResourceUnwatched(source.style, 2 * slot + 1);
  }
}

/** Draws one buffer through PixiJS's batch pipe, which binds the shader, the textures and the blend mode. */
export class BatchPlayer {
  #source: readonly QuadBatch[] | undefined;
  #batches: PixiBatch[] = [];

  draw(renderer: Renderer, quads: QuadBuffer): void {
    const source = quads.batches();
    const geometry = quads.upload();
    if (source !== this.#source) {
      this.#source = source;
      this.#batches = source.map(({ first, end, blendMode, cutout, textures }, i) => ({
        action: i > 0 && source[i - 1]!.cutout === cutout ? 'renderBatch' : 'startBatch',
        batcher: { geometry, shader: shaderFor(renderer, cutout) },
        textures: { textures, count: textures.length },
        start: first * 6,
        size: (end - first) * 6,
        blendMode,
        topology: 'triangle-list',
      }));
    }
    for (const batch of this.#batches) {
      batch.batcher.geometry = geometry;
      if ('gpu' in renderer) bindTextures(batch, quads.maxTextures);
      renderer.renderPipes.batch.execute(batch as Batch);
    }
  }
}
