import type { CCTexture2D } from '../texture.js';

const SAMPLES_A_SIDE = 32;
/** How far apart the channels of a grey pixel may be, as after JPEG compression. */
const GREY_SPREAD = 24;

export function bitmapOf(texture: CCTexture2D): ImageBitmap | undefined {
  const resource: unknown = texture.pixiTexture.source.resource;
  return typeof ImageBitmap === 'function' && resource instanceof ImageBitmap ? resource : undefined;
}

export function contextOf(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingEnabled = false;
  context.globalCompositeOperation = 'copy';
  return context;
}

/** Above 0 if an image is mostly light. Undefined unless it is opaque and grey throughout. */
export function lightnessOf(page: CCTexture2D): number | undefined {
  const bitmap = bitmapOf(page);
  if (!bitmap) return undefined;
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
