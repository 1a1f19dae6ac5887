import type { Cutout } from '../mesh.js';

// The vertices are those of PixiJS's batcher. The 16 bits that it uses to ask for whole pixels hold more here: 2 for a
// distance field with several channels, 4 for an alpha test, and from 8 up the logarithm of the field's range. The
// threshold of the test is in the red and green of the colour, which a stencil has no other use for.
// vCutout.x is the range in pixels of the target, worked out for each vertex because GLSL 100 has no derivatives.
// vCutout.y is the alpha at or below which nothing is drawn.

const GLSL = {
  name: 'cutout-bit',
  vertex: {
    header: 'out vec2 vCutout;',
    end: `
      mat3 m = modelViewProjectionMatrix;
      float pixels = 0.5 * sqrt(abs((m[0].x * m[1].y - m[0].y * m[1].x) * uResolution.x * uResolution.y));
      vec3 code = floor(aTextureIdAndRound.x / vec3(2.0, 4.0, 8.0));
      float range = min(code.z, 1.0) * exp2(code.z / 256.0 - 16.0) * (1.0 - 2.0 * mod(code.x, 2.0));
      vCutout = vec2(range * pixels, mod(code.y, 2.0) > 0.5 ? (aColor.r + aColor.g * 256.0) / 257.0 : -1.0);`,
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
    header: '@out vCutout: vec2<f32>;',
    end: `
      let m = modelViewProjectionMatrix;
      let size = globalUniforms.uResolution;
      let pixels = 0.5 * sqrt(abs((m[0].x * m[1].y - m[0].y * m[1].x) * size.x * size.y));
      let code = aTextureIdAndRound.x;
      let range = min(f32(code >> 3u), 1.0) * exp2(f32(code >> 3u) / 256.0 - 16.0) * (1.0 - f32(code & 2u));
      vCutout = vec2<f32>(range * pixels, select(-1.0, (aColor.r + aColor.g * 256.0) / 257.0, (code & 4u) != 0u));`,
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

function encode(range: number, isTested: boolean): number {
  const size = range === 0 ? 0 : Math.min(8191, Math.max(1, Math.round(256 * (Math.log2(Math.abs(range)) + 16))));
  return (size << 3) | (isTested ? 4 : 0) | (range < 0 ? 2 : 0);
}

/** Adds distance fields and an alpha test to the shader. */
export const cutout: Cutout = { glBit: GLSL, gpuBit: WGSL, encode };
