import { BufferImageSource } from 'pixi.js';
import type { Pixels } from '../../formats/images/tiff.js';
import { CCTexture2D } from '../texture.js';

/** A texture of one pixel a point. It keeps the pixels, for an unload or a lost context. */
export function textureOfPixels(
  { width, height, data }: Pixels,
  name: string,
  smooth = true,
  mipmaps = false,
): CCTexture2D {
  const source = new BufferImageSource({
    label: name,
    resource: data,
    width,
    height,
    format: 'rgba8unorm',
    alphaMode: 'premultiplied-alpha',
    scaleMode: smooth ? 'linear' : 'nearest',
    addressMode: 'clamp-to-edge',
    autoGenerateMipmaps: mipmaps,
  });
  return new CCTexture2D(source);
}
