import { extensionOf, stemOf } from '../../assets/names.js';
import type { CCRect } from '../../geometry/rect.js';
import { faultIn } from '../art-file.js';
import { type OutputFile, outputFile, type Quality } from '../source.js';
import { encode, type Format, isPlain } from './codec.js';
import { type Cutout, cutOut, originalFor, wholeOf } from './cutout.js';
import { LONGEST_SIDE, PADDING } from './layout.js';
import { type Picture, scaled } from './picture.js';
import { frameRecord, sheetText, suffixFor } from './sheet-data.js';

const MOST_PACKED_PIXELS = 500_000;
/** A photograph takes several times as many bytes on a PNG sheet. */
const MOST_PACKED_JPEG_PIXELS = 256 * 256;
const LONGEST_PACKED_SIDE = 2048;
/** A part grows by up to a point on each side when it is cut out. */
const LONGEST_SIDE_THAT_FITS = LONGEST_SIDE - 2 * (PADDING + 4);
const FORMATS: Readonly<Record<string, Format>> = { jpg: 'jpeg', jpeg: 'jpeg', webp: 'webp', avif: 'webp' };

function formatOf({ originals, options }: Picture): Format {
  return (options.smooth !== false && FORMATS[extensionOf(originals.at(-1)!.file.path)]) || 'png';
}

/** Whether a picture, of which `part` would be packed, gets images of its own. */
export function staysLoose(picture: Picture, part: CCRect): boolean {
  const { pack } = picture.options;
  const { width, height } = scaled(part, picture.scales.at(-1)!);
  const side = Math.max(width, height);
  if (pack && side > LONGEST_SIDE_THAT_FITS) {
    const problem = `is too large for a sheet of ${LONGEST_SIDE} pixels. Take "pack: true" off it.`;
    throw faultIn(picture.originals.at(-1)!.file, problem);
  }
  if (pack !== undefined) return !pack;
  const most = formatOf(picture) === 'jpeg' ? MOST_PACKED_JPEG_PIXELS : MOST_PACKED_PIXELS;
  return side > LONGEST_PACKED_SIDE || width * height > most;
}

/** The artist's own file is shipped where it serves, as it may be compressed with more care, and a JPEG would lose detail. */
async function imageOf(picture: Picture, { scale, pixels }: Cutout): Promise<OutputFile> {
  const { file, ...original } = originalFor(picture, scale);
  const { width, height } = scaled(wholeOf(picture), scale);
  const covers = original.pixels.width >= Math.round(width) && original.pixels.height >= Math.round(height);
  const stem = stemOf(file.name) + suffixFor(scale);
  const format = formatOf(picture);
  const hasPalette = format === 'png' && picture.options.palette === true;
  if (original.scale === scale && covers && !hasPalette && !file.isNinePatch && (await isPlain(file))) {
    return outputFile(`${stem}.${extensionOf(file.path)}`, file.bytes, file.hash);
  }
  return outputFile(`${stem}.${format}`, await encode(pixels, format, hasPalette));
}

/**
 * Gives a picture an image at each quality. Each is described as a sheet of one frame, inside a `data:` URL that costs
 * no request. So the picture is a frame however large it is, and its size in points may have fractions.
 */
export async function looseQualities(names: readonly string[], picture: Picture): Promise<Quality[]> {
  const cutouts = await cutOut(picture, wholeOf(picture));
  return Promise.all(
    cutouts.map(async (cutout) => {
      const image = await imageOf(picture, cutout);
      const frames = names.map((name) => frameRecord(name, picture, cutout, { x: 0, y: 0 }));
      const text = sheetText(frames, image.name);
      const file = `data:application/json;base64,${Buffer.from(text).toString('base64')}`;
      return { file, images: { [image.name]: image }, scale: cutout.scale };
    }),
  );
}
