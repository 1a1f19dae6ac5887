import {
  colorBit,
  colorBitGl,
  compileHighShaderGlProgram,
  compileHighShaderGpuProgram,
  generateTextureBatchBit,
  generateTextureBatchBitGl,
  getBatchSamplersUniformGroup,
  type HighShaderBit,
  type Renderer,
  roundPixelsBit,
  roundPixelsBitGl,
  Shader,
  type WebGLRenderer,
} from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';

// This is PixiJS's batch shader, but for where it samples. `packing/frames.ts` describes the added attributes.
// - The sample stays half a texel inside its frame, so that smoothing never reaches a neighbour.
// - A texel of a mipmap covers many. Towards the frame's edge the gradients shrink, which picks a mipmap fine enough
//   to stay inside.
// - For pixel art the sample moves a little, the way in which the GPU settles an edge that runs through the middles of
//   pixels. Otherwise rounding errors would double one row of texels there and drop another.
// WebGL 1 has no gradients, and gets only the first of these.

function glBit(hasGradients: boolean): HighShaderBit {
  const version = hasGradients ? '#version 300 es\n' : '';
  return {
    name: 'frame-bit',
    vertex: {
      header: `${version}in vec4 aFrame; in vec2 aSize; out vec4 vFrame; out vec4 vTexel;`,
      main: 'vFrame = aFrame + vec4(.5, -.5, .5, -.5); vTexel = vec4(aUV * abs(aSize), aSize);',
    },
    fragment: {
      header: `${version}\n#ifdef GL_FRAGMENT_PRECISION_HIGH\nprecision highp float;\n#endif\nin vec4 vFrame; in vec4 vTexel;`,
      start: hasGradients
        ? `vec2 size = abs(vTexel.zw), dx = dFdx(vTexel.xy), dy = dFdy(vTexel.xy);
          vec2 at = clamp(vTexel.xy + (dx + dy) * step(vTexel.z, 0.) / 64., vFrame.xz, vFrame.yw);
          vec2 room = min(at - vFrame.xz, vFrame.yw - at) + .5;
          float most = vTexel.w < 0. ? 1e4 : exp2(floor(log2(min(room.x, room.y))) - 1.) - .249;
          vec2 scale = most / max(most, max(length(dx), length(dy))) / size;`
        : 'vec2 size = abs(vTexel.zw), at = clamp(vTexel.xy, vFrame.xz, vFrame.yw);',
    },
  };
}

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

/** One of PixiJS's bits that sample a batch's textures, with other arguments for each sample. */
function resampled(bit: HighShaderBit, call: RegExp, replacement: string): HighShaderBit {
  const fragment = { ...bit.fragment, main: bit.fragment!.main!.replace(call, replacement) };
  return { ...bit, fragment };
}

/** All renderers share them, as they do PixiJS's own. */
const shaders = /* @__PURE__ */ new Map<string, Shader>();

/** The shader that draws quads with this renderer. */
export function shaderFor(renderer: Renderer, cutout?: Cutout): Shader {
  const maxTextures = renderer.limits.maxBatchableTextures;
  const hasGradients = (renderer as Partial<WebGLRenderer>).context?.webGLVersion !== 1;
  const name = `cocopix-${maxTextures}-${hasGradients}-${cutout?.name}`;
  let shader = shaders.get(name);
  if (shader) return shader;
  const place = 'at / size, dx * scale, dy * scale';
  const glSample = hasGradients ? `textureGrad($1${place}` : 'texture($1at / size';
  const glTextures = resampled(generateTextureBatchBitGl(maxTextures), /texture\((.*)vUV/g, glSample);
  const gpuTextures = resampled(generateTextureBatchBit(maxTextures), /vUV, uvDx, uvDy/g, place);
  const glBits = [colorBitGl, glTextures, roundPixelsBitGl, glBit(hasGradients)];
  const gpuBits = [colorBit, gpuTextures, roundPixelsBit, GPU_BIT];
  shader = new Shader({
    glProgram: compileHighShaderGlProgram({ name, bits: glBits.concat(cutout?.glBits ?? []) }),
    gpuProgram: compileHighShaderGpuProgram({ name, bits: gpuBits.concat(cutout?.gpuBits ?? []) }),
    resources: { batchSamplers: getBatchSamplersUniformGroup(maxTextures) },
  });
  shaders.set(name, shader);
  return shader;
}
