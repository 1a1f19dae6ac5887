// How a font page of distances is drawn. Few fonts need this file, so it is fetched with the first that does.
//
// The 16 bits of a vertex with which PixiJS asks for whole pixels hold more here: 2 for a field with several channels,
// and from 4 up the logarithm of the field's range. vField holds the vertex's position, and that range in the same
// units, which is 0 for a plain picture. How fast the position changes gives the size of a pixel. WebGL 1 has no
// derivatives and goes by the size of the target, which is too large under a filter, where only a part of it is drawn to.
import type { Cutout } from './cutout.js';

const GLSL = {
  name: 'field-bit',
  vertex: {
    header: 'out vec4 vField;',
    end: `
      mat3 m = modelViewProjectionMatrix;
      float pixels = 0.5 * sqrt(abs((m[0].x * m[1].y - m[0].y * m[1].x) * uResolution.x * uResolution.y));
      vec2 code = floor(aTextureIdAndRound.x / vec2(2.0, 4.0));
      float range = min(code.y, 1.0) * exp2(code.y / 256.0 - 16.0) * (1.0 - 2.0 * mod(code.x, 2.0));
      vField = vec4(aPosition, range, pixels);`,
  },
  fragment: {
    header: 'in vec4 vField;',
    start: `
      #if __VERSION__ < 300
      float pixels = vField.w;
      #else
      float pixels = inversesqrt(abs(determinant(mat2(dFdx(vField.xy), dFdy(vField.xy)))));
      #endif
      `,
    main: `
      if (vField.z != 0.0) {
        float median = max(min(outColor.r, outColor.g), min(max(outColor.r, outColor.g), outColor.b));
        float depth = (vField.z < 0.0 ? median : outColor.a) - 0.5;
        outColor = vec4(clamp(depth * max(abs(vField.z) * pixels, 1.0) + 0.5, 0.0, 1.0));
      }`,
  },
};

const WGSL = {
  name: 'field-bit',
  vertex: {
    header: '@out vField: vec3<f32>;',
    end: `
      let code = aTextureIdAndRound.x;
      let range = min(f32(code >> 2u), 1.0) * exp2(f32(code >> 2u) / 256.0 - 16.0) * (1.0 - f32(code & 2u));
      vField = vec3f(aPosition, range);`,
  },
  fragment: {
    header: '@in vField: vec3<f32>;',
    start: 'let pixels = inverseSqrt(abs(determinant(mat2x2f(dpdx(vField.xy), dpdy(vField.xy)))));',
    main: `
      if (vField.z != 0.0) {
        let median = max(min(outColor.r, outColor.g), min(max(outColor.r, outColor.g), outColor.b));
        let depth = select(outColor.a, median, vField.z < 0.0) - 0.5;
        outColor = vec4<f32>(clamp(depth * max(abs(vField.z) * pixels, 1.0) + 0.5, 0.0, 1.0));
      }`,
  },
};

function encode(range: number): number {
  const size = range === 0 ? 0 : Math.min(8191, Math.max(1, Math.round(256 * (Math.log2(Math.abs(range)) + 16))));
  return (size << 2) | (range < 0 ? 2 : 0);
}

/** Adds distance fields to the shader. */
export const fieldCutout: Cutout = { name: 'field', glBits: [GLSL], gpuBits: [WGSL], encode };
