import type { Steps } from '../../formats/types.js';
import { AssetError } from '../errors.js';
import { inSlices } from '../loading/job.js';
import type { CCTexture2D } from '../texture.js';
import { textureFrom, type TextureStyle } from './decode-image.js';

const PIXELS_A_STEP = 65_536;
const SAMPLES_A_SIDE = 32;
/** How far apart the channels of a grey pixel may be, as after JPEG compression. */
const GREY_SPREAD = 24;

/** Gives the RGBA bytes of some rows. */
type RowReader = (top: number, rows: number) => Uint8Array | Uint8ClampedArray;

function bitmapOf(texture: CCTexture2D): ImageBitmap | undefined {
  const resource: unknown = texture.pixiTexture.source.resource;
  return typeof ImageBitmap === 'function' && resource instanceof ImageBitmap ? resource : undefined;
}

function contextOf(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingEnabled = false;
  context.globalCompositeOperation = 'copy';
  return context;
}

const rowsAStep = ({ width }: ImageBitmap): number => Math.ceil(PIXELS_A_STEP / width);

function* toMask(bitmap: ImageBitmap, read: RowReader, channel: number, isInverted: boolean): Steps<ImageData> {
  const { width, height } = bitmap;
  const mask = new ImageData(width, height);
  const pixels = new Uint32Array(mask.data.buffer);
  for (let top = 0; top < height; top += rowsAStep(bitmap)) {
    yield;
    const rows = Math.min(rowsAStep(bitmap), height - top);
    const bytes = read(top, rows);
    for (let index = 0; index < rows * width; index++) {
      // Premultiplied white has the coverage in all four channels.
      pixels[top * width + index] = (bytes[index * 4 + channel]! ^ (isInverted ? 255 : 0)) * 0x01010101;
    }
  }
  return mask;
}

async function maskTexture(steps: Steps<ImageData>, name: string, style: TextureStyle, signal: AbortSignal) {
  const mask = await inSlices(steps, `convert ${name}`, signal);
  return textureFrom(await createImageBitmap(mask, { premultiplyAlpha: 'none' }), name, style);
}

/** The backdrop of an image that is opaque and grey throughout. */
function backdropOf(bitmap: ImageBitmap): 'dark' | 'light' | undefined {
  const context = contextOf(SAMPLES_A_SIDE, SAMPLES_A_SIDE);
  context.drawImage(bitmap, 0, 0, SAMPLES_A_SIDE, SAMPLES_A_SIDE);
  const { data } = context.getImageData(0, 0, SAMPLES_A_SIDE, SAMPLES_A_SIDE);
  let lightness = 0;
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [data[at]!, data[at + 1]!, data[at + 2]!];
    if (data[at + 3]! < 255 || Math.max(red, green, blue) - Math.min(red, green, blue) > GREY_SPREAD) return undefined;
    lightness += green < 128 ? -1 : 1;
  }
  return lightness > 0 ? 'light' : 'dark';
}

/** Turns a font page of white on black, or black on white, into white on clear. Any other comes back as it is. */
export async function withoutBackdrop(page: CCTexture2D, style: TextureStyle, signal: AbortSignal) {
  const bitmap = bitmapOf(page);
  const backdrop = bitmap && backdropOf(bitmap);
  if (!backdrop) return page;
  const context = contextOf(bitmap.width, rowsAStep(bitmap));
  const read: RowReader = (top, rows) => {
    context.drawImage(bitmap, 0, -top);
    return context.getImageData(0, 0, bitmap.width, rows).data;
  };
  // In a distance field, light always means inside.
  return maskTexture(toMask(bitmap, read, 1, backdrop === 'light' && !style.isRaw), page.name, style, signal);
}

/** Makes a white-on-clear page of each of `channels` (0 is red, 3 alpha) of a channel-packed page. */
export async function splitChannels(page: CCTexture2D, channels: number[], style: TextureStyle, signal: AbortSignal) {
  const bitmap = bitmapOf(page);
  if (!bitmap) return channels.map(() => page);
  // A 2D canvas premultiplies, which wipes the other three channels wherever the fourth is empty.
  const gl = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('webgl');
  if (!gl)
    throw new AssetError('unsupported', `"${page.name}" is channel-packed, which needs WebGL.`, { url: page.name });
  try {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const bytes = new Uint8Array(bitmap.width * rowsAStep(bitmap) * 4);
    const read: RowReader = (top, rows) => {
      gl.readPixels(0, top, bitmap.width, rows, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      return bytes;
    };
    const masks = [];
    for (const channel of channels) {
      masks.push(
        await maskTexture(toMask(bitmap, read, channel, false), `${page.name}#${'rgba'[channel]}`, style, signal),
      );
    }
    return masks;
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
