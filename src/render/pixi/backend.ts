import type { Batch, BindGroup, Geometry, Renderer, Shader } from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';

/** The parts of a batch that PixiJS's batch pipe reads. */
export interface PixiBatch extends Pick<Batch, 'action' | 'start' | 'size' | 'blendMode' | 'topology'> {
  readonly batcher: { geometry: Geometry; readonly shader: Shader };
  readonly textures: Pick<Batch['textures'], 'textures' | 'count'>;
  /** For WebGPU, with a number that changes when one of its textures is unloaded or gets another style. */
  bindGroup?: BindGroup;
  version?: number;
}

/** What is done in another way for a renderer that does not use WebGL. */
export interface Backend {
  shader(name: string, maxTextures: number, cutout?: Cutout): Shader;
  bindTextures(batch: PixiBatch, maxTextures: number): void;
}

export const backends = /* @__PURE__ */ new WeakMap<Renderer, Backend>();
