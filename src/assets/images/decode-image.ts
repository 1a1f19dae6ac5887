import { ImageSource, TextureSource } from 'pixi.js';
import { AssetError } from '../errors.js';
import { codeFor } from '../loading/code.js';
import type { Bytes } from '../loading/download.js';
import { isOpaque, shown } from '../loading/files.js';
import { namesOf } from '../names.js';
import { getMaxTextureSize } from '../quality.js';
import { CCTexture2D } from '../texture.js';
import { type ImageHeader, readImageHeader, svgTagOf } from './image-header.js';

/** How an image becomes a texture. */
export interface TextureStyle {
  /** Pixels a point. */
  scale: number;
  smooth: boolean;
  mipmaps: boolean;
  /** The channels are uploaded as they are: they are distances or masks, or already premultiplied. */
  isRaw?: boolean;
}

/** The bitmap stays with the texture, which is uploaded from it again after an unload or a lost context. */
export function textureFrom(image: ImageBitmap | ImageHeader, name: string, style: TextureStyle): CCTexture2D {
  const options = {
    label: name,
    resolution: style.scale,
    scaleMode: style.smooth ? 'linear' : 'nearest',
    // A game may have changed PixiJS's default, and a repeating image would show its far edge.
    addressMode: 'clamp-to-edge',
    autoGenerateMipmaps: style.mipmaps,
    // Without it, the squeezed middle of a low nine-slice takes a small mipmap and blurs sideways too.
    maxAnisotropy: style.mipmaps && style.smooth ? 8 : 1,
    // WebGL uploads a bitmap as it is. WebGPU converts it, and would undo the premultiplying unless asked for it.
    alphaMode: style.isRaw ? 'premultiplied-alpha' : 'premultiply-alpha-on-upload',
  } as const;
  return new CCTexture2D(
    'type' in image
      ? new TextureSource({ ...options, width: image.width / style.scale, height: image.height / style.scale })
      : new ImageSource({ ...options, resource: image }),
  );
}

/** A simulated page, such as happy-dom's, may have `createImageBitmap` but nothing that holds pixels. */
function canDecode(): boolean {
  const hasPixels = 'CanvasRenderingContext2D' in globalThis || 'OffscreenCanvasRenderingContext2D' in globalThis;
  return hasPixels && typeof createImageBitmap === 'function';
}

/** Decodes off the main thread. Outside a browser, the texture has its size and no pixels. */
export async function decodeImage(bytes: Bytes, url: string, style: TextureStyle): Promise<CCTexture2D> {
  const raster = readImageHeader(bytes, url);
  const tag = raster ? undefined : svgTagOf(bytes);
  const svg = tag ? await codeFor(url, import('./svg.js')) : undefined;
  const header = raster ?? svg?.readSvgHeader(tag!);
  if (bytes.length === 0) throw new AssetError('truncated', `The image "${shown(url)}" is empty.`, { url });
  if (!header || !(header.width > 0 && header.height > 0)) {
    const problem = `"${shown(url)}" is not a PNG, JPEG, WebP, AVIF, GIF, BMP or SVG image.`;
    throw new AssetError('bad-image', problem, { url });
  }
  const most = getMaxTextureSize();
  if (Math.max(header.width, header.height) > most) {
    const problem = `"${shown(url)}" is ${header.width} by ${header.height} pixels, and this GPU takes ${most} a side.`;
    throw new AssetError('image-too-large', `${problem} Scale it down or split it.`, { url });
  }
  const name = isOpaque(url) ? shown(url) : (namesOf(url).at(-1) ?? url);
  if (!canDecode()) return textureFrom(header, name, style);
  try {
    const blob = new Blob([bytes], { type: header.type });
    const bitmap = await createImageBitmap(
      svg ? await svg.rasterise(blob, header) : blob,
      style.isRaw ? { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } : { premultiplyAlpha: 'premultiply' },
    );
    return textureFrom(bitmap, name, style);
  } catch (cause) {
    throw new AssetError('bad-image', `The image "${shown(url)}" is damaged. Copy or export it again.`, { url, cause });
  }
}
