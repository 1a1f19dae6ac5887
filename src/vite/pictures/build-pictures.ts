import type { Variant } from '../art-file.js';
import type { DiskCache } from '../disk-cache.js';
import { fewAtOnce } from '../few-at-once.js';
import { hashOf } from '../hash.js';
import type { Memo } from '../memo.js';
import { sheetName, type Source } from '../source.js';
import { cutOut, trimmedPartOf } from './cutout.js';
import { looseQualities, staysLoose } from './loose.js';
import { readPicture } from './picture.js';
import { packSheets, type Tile } from './sheets.js';

/** All that a picture's output depends on, apart from its name. */
function keyOf(variants: readonly Variant[]): string {
  return hashOf(variants.map(({ file, scale }) => [file.hash, scale, file.isNinePatch, file.options]));
}

async function prepare(bundle: string, key: string, names: string[], variants: Variant[]): Promise<Tile | Source> {
  const picture = await readPicture(variants);
  const { size, centre, options } = picture;
  const isSmooth = options.smooth !== false;
  const hasPalette = options.palette === true;
  const part = trimmedPartOf(picture);
  if (!staysLoose(picture, part))
    return { key, names, size, centre, isSmooth, hasPalette, cutouts: await cutOut(picture, part) };
  const qualities = await looseQualities(names, picture);
  return { name: sheetName(`${bundle}/${names[0]}`), qualities, extras: isSmooth ? undefined : { smooth: false } };
}

/** Turns a bundle's loose images, by name, into the sources that hold them as frames. */
export async function buildPictures(
  bundle: string,
  pictures: ReadonlyMap<string, Variant[]>,
  cache: DiskCache,
  memo: Memo,
): Promise<Source[]> {
  if (pictures.size === 0) return [];
  const namesByKey = new Map<string, string[]>();
  for (const [name, variants] of pictures) {
    const key = keyOf(variants);
    if (!namesByKey.get(key)?.push(name)) namesByKey.set(key, [name]);
  }
  const distinct = [...namesByKey];
  return cache.get(`pictures of ${bundle}`, distinct, async () => {
    const prepared = await fewAtOnce(distinct, ([key, names]) =>
      memo.get(hashOf([key, names]), () => prepare(bundle, key, names, pictures.get(names[0]!)!)),
    );
    const tiles = prepared.filter((each) => 'cutouts' in each);
    const sheets = await packSheets(bundle, tiles, memo);
    memo.sweep();
    return [...sheets, ...prepared.filter((each) => 'qualities' in each)];
  });
}
