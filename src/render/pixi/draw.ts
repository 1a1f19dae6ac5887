import type { Batch, Renderer } from 'pixi.js';
import type { QuadBatch } from '../packing/batches.js';
import type { QuadBuffer } from '../packing/quad-buffer.js';
import { backends, type PixiBatch } from './backend.js';
import { shaderFor } from './shader.js';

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
    const backend = backends.get(renderer);
    for (const batch of this.#batches) {
      batch.batcher.geometry = geometry;
      backend?.bindTextures(batch, quads.maxTextures);
      renderer.renderPipes.batch.execute(batch as Batch);
    }
  }
}
