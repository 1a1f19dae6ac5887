import type { Steps } from '../../formats/types.js';

const PIXELS_A_STEP = 65_536;

/** Gives the RGBA bytes of some rows. */
type RowReader = (top: number, rows: number) => Uint8Array | Uint8ClampedArray;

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
  const context = new OffscreenCanvas(bitmap.width, rowsAStep(bitmap)).getContext('2d', { willReadFrequently: true })!;
  context.globalCompositeOperation = 'copy';
  return (top, rows) => {
    context.drawImage(bitmap, 0, -top);
    return context.getImageData(0, 0, bitmap.width, rows).data;
  };
}

/** Turns a font page of white on black, or with `isInverted` black on white, into white on clear. */
export function withoutBackdrop(bitmap: ImageBitmap, isInverted: boolean): Steps<ImageData> {
  return convert(bitmap, canvasReader(bitmap), (pixel) => maskOf(isInverted ? ~pixel : pixel, 1));
}

/** Swaps the inside and the outside of an MSDF page. */
export function inverted(bitmap: ImageBitmap): Steps<ImageData> {
  return convert(bitmap, canvasReader(bitmap), (pixel) => (pixel >>> 24 === 0 ? 0 : pixel ^ 0xffffff));
}

/**
 * Makes a white-on-clear page of each of `channels` (0 is red, 3 alpha) of a channel-packed page. It needs WebGL, and
 * gives nothing without it: a 2D canvas premultiplies, which wipes the other three channels wherever the fourth is empty.
 */
export function* splitChannels(bitmap: ImageBitmap, channels: number[]): Steps<ImageData[] | undefined> {
  const gl = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('webgl');
  if (!gl) return undefined;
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
    for (const channel of channels) masks.push(yield* convert(bitmap, read, (pixel) => maskOf(pixel, channel)));
    return masks;
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
