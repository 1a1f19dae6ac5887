// Only a host's application can draw with WebGPU. The shader here does what the one in `shader.ts` does.
import {
  BindGroup,
  colorBit,
  compileHighShaderGpuProgram,
  generateTextureBatchBit,
  type HighShaderBit,
  type Renderer,
  RendererType,
  roundPixelsBit,
  Shader,
  Texture,
} from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';
import { backends, type PixiBatch } from './backend.js';
import { resampled, SAMPLE } from './shader.js';

// WebGPU counts rows from the top and WebGL from the bottom, so they give a row of pixels whose middles lie on an edge
// to different sides. Here such an edge moves down a little, and vShift moves its texture back. A soft edge stays.
const GPU_BIT: HighShaderBit = {
  name: 'frame-bit',
  vertex: {
    header:
      '@in aFrame: vec4<i32>; @in aSize: vec2<i32>; @out vFrame: vec4<f32>; @out vTexel: vec4<f32>; @out vShift: f32;',
    end: `
      vFrame = vec4f(aFrame) + vec4f(.5, -.5, .5, -.5);
      vTexel = vec4f(aUV * abs(vec2f(aSize)), vec2f(aSize));
      let rows = globalUniforms.uResolution.y / 2;
      vShift = step(abs(fract((1 - vPosition.y) * rows) - .5), 1. / 32) * f32(aTextureIdAndRound.x != 2) / 16;
      vPosition.y -= vShift / rows;`,
  },
  fragment: {
    header: '@in vFrame: vec4<f32>; @in vTexel: vec4<f32>; @in vShift: f32;',
    start: `
      let size = abs(vTexel.zw);
      let dx = dpdx(vTexel.xy);
      let dy = dpdy(vTexel.xy);
      let at = clamp(vTexel.xy + dy * vShift + (dx - dy) * step(vTexel.z, 0) / 64, vFrame.xz, vFrame.yw);
      let room = min(at - vFrame.xz, vFrame.yw - at) + .5;
      let most = select(exp2(floor(log2(min(room.x, room.y))) - 1) - .249, 1e4, vTexel.w < 0);
      let scale = most / max(most, max(length(dx), length(dy))) / size;`,
  },
};

function shader(name: string, maxTextures: number, cutout?: Cutout): Shader {
  const textures = resampled(generateTextureBatchBit(maxTextures), /vUV, uvDx, uvDy/g, SAMPLE);
  const bits = [colorBit, textures, roundPixelsBit, GPU_BIT, ...(cutout?.gpuBits ?? [])];
  return new Shader({ gpuProgram: compileHighShaderGpuProgram({ name, bits }) });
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

/** Lets runs be drawn with a renderer, if it uses WebGPU. */
export function installWebGpu(renderer: Renderer): void {
  if (renderer.type & RendererType.WEBGPU) backends.set(renderer, { shader, bindTextures });
}
