import { BufferImageSource, Texture } from 'pixi.js';

/** A texture one pixel high, from premultiplied red, green, blue and alpha. It keeps the array, for a lost context. */
export function stripTexture(pixels: Uint8Array): Texture {
  const source = new BufferImageSource({
    resource: pixels,
    width: pixels.length / 4,
    height: 1,
    format: 'rgba8unorm',
    alphaMode: 'premultiplied-alpha',
    // A game may have changed PixiJS's defaults for these.
    scaleMode: 'linear',
    addressMode: 'clamp-to-edge',
    autoGenerateMipmaps: false,
  });
  return new Texture({ source });
}
