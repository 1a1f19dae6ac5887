// Few fonts need this file, so it is fetched on demand.
import type { BitmapFontData } from '../../formats/types.js';
import type { CCPoint } from '../../geometry/point.js';
import { AssetError } from '../errors.js';
import { inSlices } from '../loading/job.js';
import type { CCTexture2D } from '../texture.js';
import { setFieldCutout } from './cutout.js';
import { textureFrom, type TextureStyle } from './decode-image.js';
import { fieldCutout } from './field-shader.js';
import { inverted, splitChannels, withoutBackdrop } from './font-pages.js';
import { bitmapOf, contextOf } from './sample-page.js';

const MOST_CORNERS = 160;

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

/** Corners of some glyphs' rectangles, most of which show the page's backdrop. */
function cornersOn({ glyphs }: BitmapFontData, index: number): CCPoint[] {
  const corners = [];
  for (const { x, y, width, height, page } of glyphs.values()) {
    if (corners.length >= MOST_CORNERS) break;
    if (page !== index || width < 2 || height < 2) continue;
    for (const left of [x, x + width - 1]) corners.push({ x: left, y }, { x: left, y: y + height - 1 });
  }
  return corners;
}

async function toTexture(pixels: ImageData, name: string, style: TextureStyle): Promise<CCTexture2D> {
  return textureFrom(await createImageBitmap(pixels, { premultiplyAlpha: 'none' }), name, { ...style, isRaw: true });
}

/** A font's page is loaded raw only if it holds distances, and then it needs their shader before it is first drawn. */
export function useShader(style: TextureStyle): void {
  if (style.isRaw) setFieldCutout(fieldCutout);
}

/** What a font says of one of its pages. */
interface FontPage {
  readonly font: BitmapFontData;
  readonly index: number;
  readonly isMsdf: boolean;
  /** As `lightnessOf` gives it. */
  readonly lightness: number | undefined;
}

/** Gives a font page as white on clear, or an MSDF page with high values inside. One that is so comes back as it is. */
export async function preparePage(
  page: CCTexture2D,
  { font, index, isMsdf, lightness }: FontPage,
  style: TextureStyle,
  signal: AbortSignal,
) {
  useShader(style);
  const bitmap = bitmapOf(page);
  const outside = cornersOn(font, index);
  // Which side of a distance field is which depends on the winding of the typeface.
  if (!bitmap || (isMsdf ? !isLightAt(bitmap, outside) : lightness === undefined)) return page;
  // Tight rectangles of blocky glyphs have ink in their corners, so the page as a whole must agree that it is light.
  const steps = isMsdf ? inverted(bitmap) : withoutBackdrop(bitmap, lightness! > 0 && isLightAt(bitmap, outside));
  return toTexture(await inSlices(steps, `convert ${page.name}`, signal), page.name, style);
}

/** Makes a white-on-clear page of each of `channels` (0 is red, 3 alpha) of a channel-packed page. */
export async function splitPage(page: CCTexture2D, channels: number[], style: TextureStyle, signal: AbortSignal) {
  useShader(style);
  const { name } = page;
  const bitmap = bitmapOf(page);
  if (!bitmap) return channels.map(() => page);
  const masks = await inSlices(splitChannels(bitmap, channels), `convert ${name}`, signal);
  if (!masks) throw new AssetError('unsupported', `"${name}" is channel-packed, which needs WebGL.`, { url: name });
  return Promise.all(masks.map((pixels, i) => toTexture(pixels, `${name}#${'rgba'[channels[i]!]}`, style)));
}
