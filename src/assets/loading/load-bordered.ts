import { type Borders, centreWithin } from '../../formats/sheets/borders.js';
import type { AssetImage } from '../asset.js';
import { AssetError } from '../errors.js';
import type { TextureStyle } from '../images/decode-image.js';
import { isNinePatchName } from '../images/image-header.js';
import { CCSpriteFrame } from '../sprite-frame.js';
import type { Bytes } from './download.js';
import { shown } from './files.js';
import { type DataFile, loadImage } from './find-image.js';
import type { Job } from './job.js';
import { readGuides } from './read-guides.js';

/** Lets borders that were worked out in fractions end a hair past each other. */
const ROUNDING = 1e-6;

function checked(given: number | Partial<Borders>, url: string): Borders {
  const sides = typeof given === 'number' ? { top: given, right: given, bottom: given, left: given } : given;
  const borders = { top: 0, right: 0, bottom: 0, left: 0, ...sides };
  const values = Object.values(borders);
  const isRecord = typeof sides === 'object' && sides !== null && values.length === 4;
  if (isRecord && values.every((side) => Number.isFinite(side) && side >= 0)) return borders;
  const expected = 'a number from 0, or { top, right, bottom, left }';
  const message = `The borders of "${shown(url)}" must be ${expected}, not ${JSON.stringify(given)}.`;
  throw new AssetError('invalid-source', message, { url });
}

/** Loads a loose image with the borders that its description gives, or else those of its nine-patch guides. */
export async function loadBordered(data: DataFile, bytes: Bytes, style: TextureStyle, job: Job): Promise<AssetImage> {
  const { file, request, settings } = data;
  const { url } = file;
  const given = request.borders === undefined ? undefined : checked(request.borders, url);
  const patch = request.names.some(isNinePatchName) ? await readGuides(bytes, url, style.scale, job.signal) : undefined;
  const borders = given ?? patch?.borders;
  const image = await loadImage(file, { ...style, margin: patch?.margin, borders }, settings, job, bytes);
  if (!borders) return image;
  const size = image.texture.getContentSize();
  const { top, right, bottom, left } = borders;
  if (given && Math.max(left + right - size.width, top + bottom - size.height) > ROUNDING) {
    const problem = `The borders ${JSON.stringify(given)} do not fit "${shown(url)}"`;
    throw new AssetError('invalid-source', `${problem}, which is ${size.width} by ${size.height} points.`, { url });
  }
  if (CCSpriteFrame.$whole(image.texture).getCapInsets() === null) {
    new CCSpriteFrame(image.texture, undefined, { capInsets: centreWithin(size, borders) }).$makeWhole();
  }
  return image;
}
