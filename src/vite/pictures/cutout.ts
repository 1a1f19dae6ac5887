import type { CCRect } from '../../geometry/rect.js';
import { shrink } from './codec.js';
import { type Original, type Picture, scaled } from './picture.js';
import { crop, type Pixels, visiblePart } from './pixels.js';

/** The part of a picture that is kept, at one quality. */
export interface Cutout {
  readonly scale: number;
  /** Where its top left lies in the whole picture, in pixels. */
  readonly x: number;
  readonly y: number;
  readonly pixels: Pixels;
}

/** All of a picture, in points. */
export function wholeOf({ size }: Picture): CCRect {
  return { x: 0, y: 0, ...size };
}

/** The part of a picture that shows in any of its files, in points. A nine-slice stretches its margins, so it keeps them. */
export function trimmedPartOf(picture: Picture): CCRect {
  const { size, options, originals, centre } = picture;
  if (options.trim === false || centre) return wholeOf(picture);
  // One clear pixel stays round smooth art, so that its edge still fades when it is turned.
  const margin = options.smooth === false ? 0 : 1;
  let [left, top, right, bottom] = [size.width, size.height, 0, 0];
  for (const { pixels, scale } of originals) {
    const part = visiblePart(pixels);
    if (!part) continue;
    left = Math.min(left, Math.max(0, part.x - margin) / scale);
    top = Math.min(top, Math.max(0, part.y - margin) / scale);
    right = Math.max(right, Math.min(size.width, (part.x + part.width + margin) / scale));
    bottom = Math.max(bottom, Math.min(size.height, (part.y + part.height + margin) / scale));
  }
  if (right > left && bottom > top) return { x: left, y: top, width: right - left, height: bottom - top };
  return scaled({ x: 0, y: 0, width: 1, height: 1 }, 1 / originals.at(-1)!.scale);
}

/** The file that a quality is made from: the nearest one that is at least as good. */
export function originalFor({ originals }: Picture, scale: number): Original {
  return originals.find((original) => original.scale >= scale)!;
}

function toWholePoints({ x, y, width, height }: CCRect): CCRect {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  return { x: left, y: top, width: Math.ceil(x + width) - left, height: Math.ceil(y + height) - top };
}

function toPixels(part: CCRect, scale: number): CCRect {
  const { x, y, width, height } = scaled(part, scale);
  const [left, top] = [Math.round(x), Math.round(y)];
  const [right, bottom] = [Math.round(x + width), Math.round(y + height)];
  return { x: left, y: top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
}

/**
 * Cuts a part out of a picture at each of its qualities. The part is first widened to whole points, which are whole
 * pixels at every quality. So a picture of an odd size is shrunk by the exact factor, and nothing in it moves.
 */
export async function cutOut(picture: Picture, part: CCRect): Promise<Cutout[]> {
  const aligned = picture.scales.length > 1 ? toWholePoints(part) : part;
  const cutouts: Cutout[] = [];
  for (const scale of picture.scales) {
    const original = originalFor(picture, scale);
    const { x, y, width, height } = toPixels(aligned, scale);
    const pixels = await shrink(crop(original.pixels, toPixels(aligned, original.scale)), width, height);
    cutouts.push({ scale, x, y, pixels });
  }
  return cutouts;
}
