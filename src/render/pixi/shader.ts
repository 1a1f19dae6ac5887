import {
  colorBitGl,
  compileHighShaderGlProgram,
  generateTextureBatchBitGl,
  getBatchSamplersUniformGroup,
  type HighShaderBit,
  type Renderer,
  roundPixelsBitGl,
  Shader,
  type WebGLRenderer,
} from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';
import { backends } from './backend.js';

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

/** One of PixiJS's bits that sample a batch's textures, with other arguments for each sample. */
export function resampled(bit: HighShaderBit, call: RegExp, replacement: string): HighShaderBit {
  const fragment = { ...bit.fragment, main: bit.fragment!.main!.replace(call, replacement) };
  return { ...bit, fragment };
}

/** The arguments of a sample with gradients. */
export const SAMPLE = 'at / size, dx * scale, dy * scale';

function glShader(name: string, maxTextures: number, hasGradients: boolean, cutout?: Cutout): Shader {
  const sample = hasGradients ? `textureGrad($1${SAMPLE}` : 'texture($1at / size';
  const textures = resampled(generateTextureBatchBitGl(maxTextures), /texture\((.*)vUV/g, sample);
  const bits = [colorBitGl, textures, roundPixelsBitGl, glBit(hasGradients), ...(cutout?.glBits ?? [])];
  return new Shader({
    glProgram: compileHighShaderGlProgram({ name, bits }),
    resources: { batchSamplers: getBatchSamplersUniformGroup(maxTextures) },
  });
}

/** All renderers of a kind share them, as they do PixiJS's own. */
const shaders = /* @__PURE__ */ new Map<string, Shader>();

/** The shader that draws quads with this renderer. */
export function shaderFor(renderer: Renderer, cutout?: Cutout): Shader {
  const maxTextures = renderer.limits.maxBatchableTextures;
  const version = (renderer as Partial<WebGLRenderer>).context?.webGLVersion;
  const name = `cocopix-${maxTextures}-${version}-${cutout?.name}`;
  const shader =
    shaders.get(name) ??
    backends.get(renderer)?.shader(name, maxTextures, cutout) ??
    glShader(name, maxTextures, version === 2, cutout);
  shaders.set(name, shader);
  return shader;
}
