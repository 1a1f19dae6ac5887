import {
  colorBit,
  colorBitGl,
  compileHighShaderGlProgram,
  compileHighShaderGpuProgram,
  generateTextureBatchBit,
  generateTextureBatchBitGl,
  getBatchSamplersUniformGroup,
  roundPixelsBit,
  roundPixelsBitGl,
  Shader,
} from 'pixi.js';

// aCutout.x is a distance field's range, signed as in MeshPart, which the vertex stage turns into pixels of the
// target: GLSL 100 has no derivatives. aCutout.y is the alpha at or below which nothing is drawn.

const GLSL = {
  name: 'cutout-bit',
  vertex: {
    header: 'in vec2 aCutout;\nout vec2 vCutout;',
    end: `
      mat3 m = modelViewProjectionMatrix;
      float pixels = 0.5 * sqrt(abs((m[0].x * m[1].y - m[0].y * m[1].x) * uResolution.x * uResolution.y));
      vCutout = vec2(aCutout.x * pixels, aCutout.y);`,
  },
  fragment: {
    header: 'in vec2 vCutout;',
    main: `
      if (vCutout.x != 0.0) {
        float median = max(min(outColor.r, outColor.g), min(max(outColor.r, outColor.g), outColor.b));
        float depth = (vCutout.x < 0.0 ? median : outColor.a) - 0.5;
        outColor = vec4(clamp(depth * max(abs(vCutout.x), 1.0) + 0.5, 0.0, 1.0));
      }
      if (outColor.a <= vCutout.y) discard;`,
  },
};

const WGSL = {
  name: 'cutout-bit',
  vertex: {
    header: '@in aCutout: vec2<f32>;\n@out vCutout: vec2<f32>;',
    end: `
      let m = modelViewProjectionMatrix;
      let size = globalUniforms.uResolution;
      let pixels = 0.5 * sqrt(abs((m[0].x * m[1].y - m[0].y * m[1].x) * size.x * size.y));
      vCutout = vec2<f32>(aCutout.x * pixels, aCutout.y);`,
  },
  fragment: {
    header: '@in vCutout: vec2<f32>;',
    main: `
      if (vCutout.x != 0.0) {
        let median = max(min(outColor.r, outColor.g), min(max(outColor.r, outColor.g), outColor.b));
        let depth = select(outColor.a, median, vCutout.x < 0.0) - 0.5;
        outColor = vec4<f32>(clamp(depth * max(abs(vCutout.x), 1.0) + 0.5, 0.0, 1.0));
      }
      if (outColor.a <= vCutout.y) { discard; }`,
  },
};

const shaders = /* @__PURE__ */ new Map<number, Shader>();

/** PixiJS's batch shader with distance fields and an alpha test. All renderers share it, as they do PixiJS's own. */
export function cutoutShader(maxTextures: number): Shader {
  let shader = shaders.get(maxTextures);
  if (shader) return shader;
  const name = 'cocopix-cutout';
  const glBits = [colorBitGl, generateTextureBatchBitGl(maxTextures), roundPixelsBitGl, GLSL];
  const gpuBits = [colorBit, generateTextureBatchBit(maxTextures), roundPixelsBit, WGSL];
  shader = new Shader({
    glProgram: compileHighShaderGlProgram({ name, bits: glBits }),
    gpuProgram: compileHighShaderGpuProgram({ name, bits: gpuBits }),
    resources: { batchSamplers: getBatchSamplersUniformGroup(maxTextures) },
  });
  shaders.set(maxTextures, shader);
  return shader;
}
