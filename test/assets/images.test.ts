import { createCanvas } from '@napi-rs/canvas';
import { AssetError, CCTextureCache } from 'cocopix';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { readImageHeader } from '../../src/assets/images/image-header.js';
import { readSvg } from '../../src/assets/images/svg.js';
import { clearAssets } from '../../src/assets/lookup.js';
import { utf8 } from '../fixtures/make.js';

afterEach(clearAssets);

const clear = createCanvas(18, 6);
const opaque = createCanvas(18, 6);
opaque.getContext('2d').fillRect(0, 0, 18, 6);
const bmp = Buffer.alloc(54).fill('BM', 0, 2);
bmp.writeInt32LE(18, 18);
bmp.writeInt32LE(-6, 22);

describe.each<[string, Uint8Array]>([
  ['PNG', clear.encodeSync('png')],
  ['JPEG', opaque.encodeSync('jpeg')],
  ['WebP', opaque.encodeSync('webp', 80)],
  ['WebP with alpha', clear.encodeSync('webp', 80)],
  ['lossless WebP', opaque.encodeSync('webp', 100)],
  ['AVIF', opaque.encodeSync('avif')],
  ['GIF', utf8('GIF89a\x12\0\x06\0\0\0\0;')],
  ['BMP', bmp],
  ['SVG', utf8('<?xml version="1.0"?>\n<svg stroke-width="3" height="6px" viewBox="0 0 30 10"/>')],
])('%s', (_name, bytes) => {
  test('has its size outside a browser', async () => {
    const texture = await CCTextureCache.get().addImage(new File([new Uint8Array(bytes)], 'picture@2x'));
    expect(texture.getContentSize()).toEqual({ width: 9, height: 3 });
  });

  test('throws nothing but an AssetError when it is damaged or cut', () => {
    const property = fc.property(fc.nat(63), fc.nat(255), fc.nat(bytes.length), (at, value, length) => {
      try {
        const damaged = Uint8Array.from(bytes)
          .fill(value, at, at + 1)
          .subarray(0, length);
        if (!readImageHeader(damaged, 'picture')) readSvg(damaged);
        return true;
      } catch (error) {
        return error instanceof AssetError;
      }
    });
    expect(fc.check(property, { seed: 5, numRuns: 300 }).counterexample).toBeNull();
  });
});
