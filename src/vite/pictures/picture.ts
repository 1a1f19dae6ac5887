import { QUALITY_SCALES } from '../../assets/quality.js';
import type { CCRect, CCSize } from '../../geometry/rect.js';
import { faultIn, type Variant } from '../art-file.js';
import type { ArtOptions } from '../options.js';
import { decode } from './codec.js';
import { readNinePatch } from './nine-patch.js';
import type { Pixels } from './pixels.js';

/** One file of a picture, decoded. */
export interface Original extends Variant {
  readonly pixels: Pixels;
}

/** What a frame is, whatever the quality. Lengths are points. */
export interface Shape {
  readonly size: CCSize;
  /** The part of a nine-slice that stretches. */
  readonly centre: CCRect | undefined;
}

/** A loose image, from one file or from one for each quality. */
export interface Picture extends Shape {
  /** From the lowest quality up. */
  readonly originals: readonly Original[];
  /** The pixels a point at which it is shipped, from the lowest up. */
  readonly scales: readonly number[];
  readonly options: ArtOptions;
}

/** A rectangle with every length multiplied. */
export function scaled({ x, y, width, height }: CCRect, factor: number): CCRect {
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor };
}

function scalesOf(variants: readonly Variant[], { smooth }: ArtOptions): number[] {
  if (smooth === false) return variants.map(({ scale }) => scale);
  const best = variants.at(-1)!.scale;
  return [...new Set(Object.values(QUALITY_SCALES).map((scale) => Math.min(scale, best)))].sort((a, b) => a - b);
}

function centreFromBorders({ file }: Variant, { width, height }: CCSize): CCRect | undefined {
  const { borders: given } = file.options;
  if (given === undefined) return undefined;
  const { top, right, bottom, left } =
    typeof given === 'number' ? { top: given, right: given, bottom: given, left: given } : given;
  if (left + right >= width || top + bottom >= height) {
    throw faultIn(
      file,
      `is ${width} by ${height} points, so its "borders" of ${JSON.stringify(given)} leave no centre.`,
    );
  }
  return { x: left, y: top, width: width - left - right, height: height - top - bottom };
}

/** Decodes the files of a picture. The best of them says how large it is. */
export async function readPicture(variants: readonly Variant[]): Promise<Picture> {
  const originals: Original[] = [];
  let guides: CCRect | undefined;
  for (const { file, scale } of variants) {
    const decoded = await decode(file);
    const patch = file.isNinePatch ? readNinePatch(file, decoded) : undefined;
    if (patch) guides = scaled(patch.centre, 1 / scale);
    originals.push({ file, scale, pixels: patch?.pixels ?? decoded });
  }
  const sizeOf = ({ pixels, scale }: Original) => ({ width: pixels.width / scale, height: pixels.height / scale });
  const best = originals.at(-1)!;
  const size = sizeOf(best);
  for (const original of originals) {
    const { width, height } = sizeOf(original);
    // Exporters round a size to whole pixels, and some to even ones.
    if (Math.max(Math.abs(width - size.width), Math.abs(height - size.height)) * original.scale <= 2) continue;
    const other = `"${best.file.shown}" is ${size.width} by ${size.height}`;
    throw faultIn(original.file, `is ${width} by ${height} points, but ${other}. Export it again, or remove it.`);
  }
  const { options } = best.file;
  return {
    originals,
    size,
    centre: centreFromBorders(best, size) ?? guides,
    scales: scalesOf(variants, options),
    options,
  };
}
