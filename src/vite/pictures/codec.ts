import { type ArtFile, faultIn } from '../art-file.js';
import { loadSharp } from '../peers.js';
import { blank, bytesOf, copy, type Pixels } from './pixels.js';

/** The formats that the plugin writes. */
export type Format = 'png' | 'jpeg' | 'webp';

const LOSSY_QUALITY = 90;
const BAND_HEIGHT = 16;
const BAND_SPACING = 512;

function pixelsFrom({ data, info }: { data: Uint8Array; info: { width: number; height: number } }): Pixels {
  // The copy starts at a multiple of four bytes, which a part of one of Node's buffers may not.
  return { width: info.width, height: info.height, data: new Uint32Array(new Uint8Array(data).buffer) };
}

async function open(pixels: Pixels) {
  const raw = { width: pixels.width, height: pixels.height, channels: 4 } as const;
  return (await loadSharp())(bytesOf(pixels), { raw });
}

/** Reads an image upright and in sRGB. Throws an error that names the file if it is broken. */
export async function decode(file: ArtFile): Promise<Pixels> {
  const sharp = await loadSharp();
  try {
    const image = sharp(file.bytes, { failOn: 'error' }).rotate().toColourspace('srgb').ensureAlpha();
    return pixelsFrom(await image.raw().toBuffer({ resolveWithObject: true }));
  } catch (cause) {
    const reason = (cause as Error).message.split('\n')[0];
    throw faultIn(file, `is not an image that can be read (${reason}). Export it again.`, cause);
  }
}

/** Whether a browser gets the same pixels from the file as `decode`, with no colour profile or rotation to apply. */
export async function isPlain(file: ArtFile): Promise<boolean> {
  const { icc, orientation = 1 } = await (await loadSharp())(file.bytes, { failOn: 'error' }).metadata();
  return !icc && orientation === 1;
}

/** Scales an image down. The filter has two lobes, as three would draw halos round the hard edges of UI art. */
export async function shrink(pixels: Pixels, width: number, height: number): Promise<Pixels> {
  if (width === pixels.width && height === pixels.height) return pixels;
  const image = (await open(pixels)).resize(width, height, { fit: 'fill', kernel: 'lanczos2' });
  return pixelsFrom(await image.raw().toBuffer({ resolveWithObject: true }));
}

/** PNG's filters make shaded art much smaller, and flat art larger. A few bands of the image are tried both ways. */
async function gainsByFiltering(pixels: Pixels): Promise<boolean> {
  const { width, height } = pixels;
  const bands = Math.ceil(height / BAND_SPACING);
  const sample = blank(width, bands * BAND_HEIGHT);
  for (let band = 0; band < bands; band++) {
    const y = Math.floor(((band + 0.5) * height) / bands - BAND_HEIGHT / 2);
    copy(pixels, { x: 0, y, width, height: BAND_HEIGHT }, sample, 0, band * BAND_HEIGHT);
  }
  const bytesWith = async (adaptiveFiltering: boolean): Promise<number> =>
    (await (await open(sample)).png({ adaptiveFiltering }).toBuffer()).length;
  return (await bytesWith(true)) < (await bytesWith(false));
}

/** Writes an image file. A PNG loses nothing unless it is to have a palette. */
export async function encode(pixels: Pixels, format: Format, hasPalette: boolean): Promise<Uint8Array> {
  const image = await open(pixels);
  if (format === 'png' && hasPalette) return image.png({ palette: true }).toBuffer();
  if (format === 'png') return image.png({ adaptiveFiltering: await gainsByFiltering(pixels) }).toBuffer();
  return image.toFormat(format, { quality: LOSSY_QUALITY }).toBuffer();
}
