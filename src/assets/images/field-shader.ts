// How a font page of distances is drawn. Few fonts need this file, so it is fetched with the first that does.
//
// The 16 bits of a vertex with which PixiJS asks for whole pixels hold more here: 2 for a field with several channels,
// and from 4 up the logarithm of the field's range. vRange is that range in pixels of the target, or 0 for a plain
// picture. It is worked out for each vertex, because WebGL 1 has no derivatives.
import type { Cutout } from './cutout.js';

const GLSL = {
  name: 'field-bit',
  vertex: {
    header: 'out float vRange;',
    end: `
      mat3 m = modelViewProjectionMatrix;
      float pixels = 0.5 * sqrt(abs((m[0].x * m[1].y - m[0].y * m[1].x) * uResolution.x * uResolution.y));
      vec2 code = floor(aTextureIdAndRound.x / vec2(2.0, 4.0));
      vRange = pixels * min(code.y, 1.0) * exp2(code.y / 256.0 - 16.0) * (1.0 - 2.0 * mod(code.x, 2.0));`,
  },
  fragment: {
    header: 'in float vRange;',
    main: `
      if (vRange != 0.0) {
        float median = max(min(outColor.r, outColor.g), min(max(outColor.r, outColor.g), outColor.b));
        float depth = (vRange < 0.0 ? median : outColor.a) - 0.5;
        outColor = vec4(clamp(depth * max(abs(vRange), 1.0) + 0.5, 0.0, 1.0));
      }`,
  },
};

const WGSL = {
  name: 'field-bit',
  vertex: {
    header: '@out vRange: f32;',
    end: `
      let m = modelViewProjectionMatrix;
      let size = globalUniforms.uResolution;
      let pixels = 0.5 * sqrt(abs((m[0].x * m[1].y - m[0].y * m[1].x) * size.x * size.y));
      let code = aTextureIdAndRound.x;
      vRange = pixels * min(f32(code >> 2u), 1.0) * exp2(f32(code >> 2u) / 256.0 - 16.0) * (1.0 - f32(code & 2u));`,
  },
  fragment: {
    header: '@in vRange: f32;',
    main: `
      if (vRange != 0.0) {
        let median = max(min(outColor.r, outColor.g), min(max(outColor.r, outColor.g), outColor.b));
        let depth = select(outColor.a, median, vRange < 0.0) - 0.5;
        outColor = vec4<f32>(clamp(depth * max(abs(vRange), 1.0) + 0.5, 0.0, 1.0));
      }`,
  },
};

function encode(range: number): number {
  const size = range === 0 ? 0 : Math.min(8191, Math.max(1, Math.round(256 * (Math.log2(Math.abs(range)) + 16))));
  return (size << 2) | (range < 0 ? 2 : 0);
}

/** Adds distance fields to the shader. */
export const fieldCutout: Cutout = { name: 'field', glBits: [GLSL], gpuBits: [WGSL], encode };
