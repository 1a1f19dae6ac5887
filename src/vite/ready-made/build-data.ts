import { stemOf } from '../../assets/names.js';
import type { CCSize } from '../../geometry/rect.js';
import { type ArtFile, faultIn, variantsByName } from '../art-file.js';
import type { DiskCache } from '../disk-cache.js';
import { decode } from '../pictures/codec.js';
import { type OutputFile, outputFile, type Quality, type Source } from '../source.js';
import { type DataFile, readDataFile } from './data-file.js';
import { imageNameOf, joinParts, partsOf } from './multipack.js';
import { Neighbours } from './neighbours.js';

/** The sheets, bitmap fonts and particle files of a bundle. */
export interface BuiltData {
  readonly sources: Source[];
  /** Each frame of a sheet, with a file that has it. */
  readonly frames: [name: string, file: ArtFile][];
  /** The images that belong to a sheet or a font, and so are not frames themselves. */
  readonly claimed: Set<ArtFile>;
  /** The data files that are not art. */
  readonly others: ArtFile[];
}

/** A data file, or a whole multipack, with its images. */
interface Gathered extends Omit<Quality, 'scale'> {
  readonly frames: [name: string, file: ArtFile][];
  readonly statedScale: number | undefined;
}

function sizeOf(image: ArtFile, cache: DiskCache): Promise<CCSize> {
  return cache.get(`size of ${image.shown}`, image.hash, async () => {
    const { width, height } = await decode(image);
    return { width, height };
  });
}

async function imagesOf(file: ArtFile, data: DataFile, neighbours: Neighbours, cache: DiskCache) {
  const images: [written: string, image: ArtFile][] = [];
  for (const written of data.images.filter((name) => !/^(?:data|https?):/i.test(name))) {
    const { image, isGuess } = neighbours.imageOf(file, written, data.images.length === 1);
    const size = image.kind === 'drawing' ? undefined : await sizeOf(image, cache);
    const isStatedSize = size?.width === data.imageSize?.width && size?.height === data.imageSize?.height;
    if (isGuess && data.kind !== 'particles' && !isStatedSize) {
      throw faultIn(file, `has no image of its own quality, and "${image.shown}" is not of the size that it states.`);
    }
    images.push([written, image]);
  }
  return images;
}

/** libGDX packs a font's page into an atlas. The loader finds it there, so the font needs no file for it. */
function dropPackedPages(data: Map<ArtFile, DataFile>, neighbours: Neighbours): void {
  const frames = new Set([...data.values()].flatMap((each) => each.frames ?? []));
  for (const [file, font] of data) {
    if (font.kind !== 'font') continue;
    const isPacked = (page: string): boolean => frames.has(stemOf(page)) && !neighbours.find(file, page);
    data.set(file, { ...font, images: font.images.filter((page) => !isPacked(page)) });
  }
}

/** Passes the data files of a bundle through, each with its images and its other qualities. */
export async function buildData(files: readonly ArtFile[], cache: DiskCache): Promise<BuiltData> {
  const built: BuiltData = { sources: [], frames: [], claimed: new Set(), others: [] };
  const neighbours = new Neighbours(files);
  const data = new Map<ArtFile, DataFile>();
  for (const file of files.filter(({ kind }) => kind === 'data')) {
    const content = readDataFile(file);
    if (content) data.set(file, content);
    else built.others.push(file);
  }
  dropPackedPages(data, neighbours);

  // Some packers write the links of a multipack only in its first part, which may not be the first by name.
  const packs = [...data.keys()].map((file) => partsOf(file, data, neighbours)).sort((a, b) => b.length - a.length);
  const gathered = new Map<ArtFile, Gathered>();
  const taken = new Set<ArtFile>();
  for (const parts of packs) {
    const first = parts[0]!;
    if (taken.has(first)) continue;
    const images: [string, OutputFile][] = [];
    let imageScale: number | undefined;
    for (const part of parts) {
      taken.add(part);
      for (const [written, image] of await imagesOf(part, data.get(part)!, neighbours, cache)) {
        if (data.get(part)!.kind !== 'particles') built.claimed.add(image);
        imageScale ??= image.suffixScale;
        images.push([parts.length > 1 ? imageNameOf(part) : written, outputFile(image.path, image.bytes, image.hash)]);
      }
    }
    gathered.set(first, {
      file: outputFile(first.path, parts.length > 1 ? joinParts(parts) : first.bytes),
      images: Object.fromEntries(images),
      frames: parts.flatMap((part) => (data.get(part)!.frames ?? []).map((name): [string, ArtFile] => [name, part])),
      statedScale: imageScale ?? data.get(first)!.scale,
    });
  }

  for (const [name, variants] of variantsByName([...gathered.keys()], (file) => gathered.get(file)!.statedScale)) {
    const qualities = variants.map(({ file: source, scale }) => {
      const { file, images } = gathered.get(source)!;
      return { file, images, scale };
    });
    const isSmooth = variants[0]!.file.options.smooth !== false;
    built.sources.push({ name, qualities, extras: isSmooth ? undefined : { smooth: false } });
    for (const frame of new Map(variants.flatMap(({ file }) => gathered.get(file)!.frames))) built.frames.push(frame);
  }
  return built;
}
