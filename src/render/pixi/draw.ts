import type { Batch, Geometry, Renderer, Shader } from 'pixi.js';
import type { QuadBatch } from '../packing/batches.js';
import type { QuadBuffer } from '../packing/quad-buffer.js';
import { shaderFor } from './shader.js';

/** The parts of a batch that PixiJS's batch pipe reads. */
interface PixiBatch extends Pick<Batch, 'action' | 'start' | 'size' | 'blendMode' | 'topology'> {
  readonly batcher: { geometry: Geometry; readonly shader: Shader };
  readonly textures: Pick<Batch['textures'], 'textures' | 'count'>;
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
      renderer.renderPipes.batch.execute(batch as Batch);
    }
  }
}
