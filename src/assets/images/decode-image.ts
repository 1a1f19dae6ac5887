import { ImageSource, TextureSource } from 'pixi.js';
import type { Borders } from '../../formats/sheets/borders.js';
import { AssetError } from '../errors.js';
import { codeFor } from '../loading/code.js';
import type { Bytes } from '../loading/download.js';
import { type AssetFile, isOpaque, shown } from '../loading/files.js';
import { extensionOf, namesOf, pathOf } from '../names.js';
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
  /** The pixels a point with which an SVG is drawn, if that is more than `scale`. */
  sharpness?: number;
  /** Pixels to cut off each side. */
  margin?: number;
  /** Its nine-slice borders. They belong to the texture, so an image that has other borders is not shared. */
  borders?: Borders;
}

/** A large SVG is drawn less finely rather than with a longer side than this, which already takes up to 64 MB. */
const LONGEST_SVG_SIDE = 4096;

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
export async function decodeImage(bytes: Bytes, file: AssetFile, style: TextureStyle): Promise<CCTexture2D> {
  const { url } = file;
  const raster = readImageHeader(bytes, url);
  const maySvg = !raster && (svgTagOf(bytes) || extensionOf(pathOf(url)) === 'svg');
  const code = maySvg ? await codeFor(url, import('./svg.js')) : undefined;
  const svg = code?.readSvg(bytes);
  const header = raster ?? svg;
  if (bytes.length === 0) throw new AssetError('truncated', `The image "${shown(url)}" is empty.`, { url });
  if (!header || !(header.width > 0 && header.height > 0)) {
    const problem = `"${shown(url)}" is not a PNG, JPEG, WebP, AVIF, GIF, BMP or SVG image.`;
    throw new AssetError('bad-image', problem, { url });
  }
  const most = getMaxTextureSize();
  const side = Math.max(header.width, header.height);
  if (side > most) {
    const problem = `"${shown(url)}" is ${header.width} by ${header.height} pixels, and this GPU takes ${most} a side.`;
    throw new AssetError('image-too-large', `${problem} Scale it down or split it.`, { url });
  }
  const name = isOpaque(url) ? shown(url) : (namesOf(url).at(-1) ?? url);
  const { margin = 0, sharpness = 0 } = style;
  // A whole number, so that the size in points is the same in every quality.
  const room = Math.floor(Math.min(most, LONGEST_SVG_SIDE) / side);
  const density = svg ? Math.max(1, Math.min(Math.ceil(sharpness / style.scale), room)) : 1;
  const [width, height] = [header.width * density - 2 * margin, header.height * density - 2 * margin];
  const stored = { ...style, scale: style.scale * density };
  if (!canDecode()) return textureFrom({ type: header.type, width, height }, name, stored);
  try {
    const source = svg ? await code!.rasterise(svg, density, file) : new Blob([bytes], { type: header.type });
    const options: ImageBitmapOptions = style.isRaw
      ? { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }
      : { premultiplyAlpha: 'premultiply' };
    const bitmap = await (margin > 0
      ? createImageBitmap(source, margin, margin, width, height, options)
      : createImageBitmap(source, options));
    return textureFrom(bitmap, name, stored);
  } catch (cause) {
    if (cause instanceof AssetError) throw cause;
    throw new AssetError('bad-image', `The image "${shown(url)}" is damaged. Copy or export it again.`, { url, cause });
  }
}
