import type { CCPoint } from '../../geometry/point.js';
import { AssetError } from '../errors.js';
import { codeFor } from '../loading/code.js';
import { inSlices } from '../loading/job.js';
import type { CCTexture2D } from '../texture.js';
import { setFieldCutout } from './cutout.js';
import { textureFrom, type TextureStyle } from './decode-image.js';

const SAMPLES_A_SIDE = 32;
/** How far apart the channels of a grey pixel may be, as after JPEG compression. */
const GREY_SPREAD = 24;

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

const convertersFor = ({ name }: CCTexture2D) => codeFor(name, import('./font-pages.js'));

/** A font's page is loaded raw only if it holds distances, and then it needs their shader before it is first drawn. */
async function loadShader({ name }: CCTexture2D, style: TextureStyle): Promise<void> {
  if (style.isRaw) setFieldCutout((await codeFor(name, import('./field-shader.js'))).fieldCutout);
}

async function toTexture(pixels: ImageData, name: string, style: TextureStyle): Promise<CCTexture2D> {
  return textureFrom(await createImageBitmap(pixels, { premultiplyAlpha: 'none' }), name, { ...style, isRaw: true });
}

/**
 * Gives a font page as white on clear, or an MSDF page with high values inside. Most pages are so already, and come
 * back as they are. `outside` are pixels that most likely lie outside the glyphs.
 */
export async function preparePage(
  page: CCTexture2D,
  isMsdf: boolean,
  outside: CCPoint[],
  style: TextureStyle,
  signal: AbortSignal,
) {
  await loadShader(page, style);
  const bitmap = bitmapOf(page);
  const lightness = bitmap && !isMsdf ? lightnessOf(bitmap) : undefined;
  // Which side of a distance field is which depends on the winding of the typeface.
  if (!bitmap || (isMsdf ? !isLightAt(bitmap, outside) : lightness === undefined)) return page;
  const { inverted, withoutBackdrop } = await convertersFor(page);
  // Tight rectangles of blocky glyphs have ink in their corners, so the page as a whole must agree that it is light.
  const steps = isMsdf ? inverted(bitmap) : withoutBackdrop(bitmap, lightness! > 0 && isLightAt(bitmap, outside));
  return toTexture(await inSlices(steps, `convert ${page.name}`, signal), page.name, style);
}

/** Makes a white-on-clear page of each of `channels` (0 is red, 3 alpha) of a channel-packed page. */
export async function splitPage(page: CCTexture2D, channels: number[], style: TextureStyle, signal: AbortSignal) {
  await loadShader(page, style);
  const { name } = page;
  const bitmap = bitmapOf(page);
  if (!bitmap) return channels.map(() => page);
  const { splitChannels } = await convertersFor(page);
  const masks = await inSlices(splitChannels(bitmap, channels), `convert ${name}`, signal);
  if (!masks) throw new AssetError('unsupported', `"${name}" is channel-packed, which needs WebGL.`, { url: name });
  return Promise.all(masks.map((pixels, i) => toTexture(pixels, `${name}#${'rgba'[channels[i]!]}`, style)));
}
