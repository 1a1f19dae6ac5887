import type { Steps } from '../../formats/types.js';
import type { CCPoint } from '../../geometry/point.js';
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

/** Works on pixels as little-endian words, with red in the lowest byte. */
function* convert(bitmap: ImageBitmap, read: RowReader, change: (pixel: number) => number): Steps<ImageData> {
  const { width, height } = bitmap;
  const result = new ImageData(width, height);
  const pixels = new Uint32Array(result.data.buffer);
  for (let top = 0; top < height; top += rowsAStep(bitmap)) {
    yield;
    const rows = Math.min(rowsAStep(bitmap), height - top);
    const source = new Uint32Array(read(top, rows).buffer);
    for (let index = 0; index < rows * width; index++) pixels[top * width + index] = change(source[index]!);
  }
  return result;
}

/** Premultiplied white has its coverage in all four channels. */
const maskOf = (pixel: number, channel: number): number => ((pixel >>> (8 * channel)) & 255) * 0x01010101;

/** Exact for opaque pixels only. */
function canvasReader(bitmap: ImageBitmap): RowReader {
  const context = contextOf(bitmap.width, rowsAStep(bitmap));
  return (top, rows) => {
    context.drawImage(bitmap, 0, -top);
    return context.getImageData(0, 0, bitmap.width, rows).data;
  };
}

async function converted(steps: Steps<ImageData>, name: string, style: TextureStyle, signal: AbortSignal) {
  const pixels = await inSlices(steps, `convert ${name}`, signal);
  return textureFrom(await createImageBitmap(pixels, { premultiplyAlpha: 'none' }), name, style);
}

/** Above 0 if an image is mostly light. Undefined unless it is opaque and grey throughout. */
function lightnessOf(bitmap: ImageBitmap): number | undefined {
  const context = contextOf(SAMPLES_A_SIDE, SAMPLES_A_SIDE);
  context.drawImage(bitmap, 0, 0, SAMPLES_A_SIDE, SAMPLES_A_SIDE);
  const { data } = context.getImageData(0, 0, SAMPLES_A_SIDE, SAMPLES_A_SIDE);
  let lightness = 0;
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [data[at]!, data[at + 1]!, data[at + 2]!];
    if (data[at + 3]! < 255 || Math.max(red, green, blue) - Math.min(red, green, blue) > GREY_SPREAD) return undefined;
    lightness += green < 128 ? -1 : 1;
  }
  return lightness;
}

/** Whether most of these pixels are opaque and light in at least two channels. */
function isLightAt(bitmap: ImageBitmap, points: readonly CCPoint[]): boolean {
  const context = contextOf(1, 1);
  const light = points.filter(({ x, y }) => {
    context.drawImage(bitmap, Math.floor(x), Math.floor(y), 1, 1, 0, 0, 1, 1);
    const { data } = context.getImageData(0, 0, 1, 1);
    return data[3] === 255 && data.subarray(0, 3).filter((value) => value >= 128).length >= 2;
  });
  return 2 * light.length > points.length;
}

/**
 * Turns a font page of white on black, or black on white, into white on clear. Any other comes back as it is.
 * `outside` are pixels that most likely lie outside the glyphs.
 */
export async function withoutBackdrop(page: CCTexture2D, outside: CCPoint[], style: TextureStyle, signal: AbortSignal) {
  const bitmap = bitmapOf(page);
  const lightness = bitmap && lightnessOf(bitmap);
  if (!bitmap || lightness === undefined) return page;
  // Tight rectangles of blocky glyphs have ink in their corners, so the page as a whole must agree.
  const flip = lightness > 0 && isLightAt(bitmap, outside) ? ~0 : 0;
  return converted(
    convert(bitmap, canvasReader(bitmap), (pixel) => maskOf(pixel ^ flip, 1)),
    page.name,
    style,
    signal,
  );
}

/** Makes high values mean inside on an MSDF page. Which side is which depends on the winding of the typeface. */
export async function withLightInside(page: CCTexture2D, outside: CCPoint[], style: TextureStyle, signal: AbortSignal) {
  const bitmap = bitmapOf(page);
  if (!bitmap || !isLightAt(bitmap, outside)) return page;
  const invert = (pixel: number): number => (pixel >>> 24 === 0 ? 0 : pixel ^ 0xffffff);
  return converted(convert(bitmap, canvasReader(bitmap), invert), page.name, style, signal);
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
        await converted(
          convert(bitmap, read, (pixel) => maskOf(pixel, channel)),
          `${page.name}#${'rgba'[channel]}`,
          style,
          signal,
        ),
      );
    }
    return masks;
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
