import { warn } from '../../diagnostics/warn.js';
import type { CCSize } from '../../geometry/rect.js';
import { type AssetImage, installedImage } from '../asset.js';
import { AssetError } from '../errors.js';
import { decodeImage, type TextureStyle } from '../images/decode-image.js';
import { UNOPENABLE, unopenable } from '../images/image-header.js';
import { fileNameOf, pathOf, stemOf, suffixOf, unescaped, withoutSuffix, withSuffix } from '../names.js';
import { CCTexture2D } from '../texture.js';
import { type Bytes, mayPass } from './download.js';
import type { FileSet } from './file-set.js';
import { type AssetFile, isOpaque, keyOf, resolveUrl, shown } from './files.js';
import { EXPECTED, GUESSED, type Job, LIKELY, stage } from './job.js';
import type { Settings } from './options.js';
import { readFile } from './read-file.js';
import { search } from './search.js';
import { SharedWork } from './shared-work.js';
import type { Request } from './sources.js';

/** A data file being loaded. */
export interface DataFile {
  readonly file: AssetFile;
  /** Where redirects led, if there were any. */
  readonly movedTo?: string;
  readonly request: Request;
  readonly settings: Settings;
  /** There if the load has a data file that is a `File`. */
  readonly fileSet: FileSet | undefined;
}

/** What a data file says of one of its images. */
export interface WantedImage {
  readonly written: string;
  readonly index: number;
  readonly isOnly: boolean;
  readonly statedSize: CCSize | undefined;
  readonly style: TextureStyle;
}

const decodes = /* @__PURE__ */ new SharedWork<AssetImage>();

/** One texture serves all files that use an image. */
export async function loadImage(file: AssetFile, style: TextureStyle, settings: Settings, job: Job, bytes?: Bytes) {
  const { scale, smooth, mipmaps, isRaw = false, sharpness, margin, borders } = style;
  const key = JSON.stringify([keyOf(file), scale, smooth, mipmaps, isRaw, sharpness, margin, borders]);
  return (
    installedImage(key) ??
    decodes.join(key, job, async (shared) => {
      const content = bytes ?? (await readFile(file, settings, stage(shared, 0, 0.9))).bytes;
      return { key, url: file.url, texture: await decodeImage(content, file, style) };
    })
  );
}

/**
 * The URLs that a data file's paths may start from, in the order to try them. A query is carried over first, since a
 * version in it keeps a cache from pairing new data with an old image. A signature in it holds for no other file.
 */
function basesOf({ file, movedTo = file.url }: DataFile): string[] {
  return [...new Set([movedTo, file.url].flatMap((url) => [url.replace(/#.*/s, ''), pathOf(url)]))];
}

/** The file at a path that a data file has written. Undefined where it is known that there is none. */
function neighbour({ file, fileSet }: DataFile, path: string, base = file.url): AssetFile | undefined {
  if (/^data:/i.test(path) || (!file.blob && /^https?:\/\//i.test(path))) return { url: path };
  const escaped = path
    .replace(/\p{Surrogate}/gu, '')
    .split(/[/\\]/)
    .map(encodeURIComponent)
    .join('/')
    .replaceAll('%40', '@');
  if (file.blob) return fileSet?.find(resolveUrl(escaped, file.url));
  if (isOpaque(file.url)) return undefined;
  return { url: resolveUrl(escaped, base) + base.slice(pathOf(base).length) };
}

/** The files that paths of a data file may mean, each with its path, in the order to try them. */
export function neighbours(data: DataFile, paths: string[]): (AssetFile & { path?: string })[] {
  const files = new Map<string, AssetFile & { path: string }>();
  const bases = basesOf(data);
  for (const base of bases) {
    for (const path of paths) {
      const file = neighbour(data, path, base);
      if (!file || files.has(file.url)) continue;
      files.set(file.url, { ...file, path, doubt: base === bases.at(-1) ? EXPECTED : LIKELY });
    }
  }
  return [...files.values()];
}

/** The image that the caller gave for a written name. */
export function givenImage({ request: { images } }: DataFile, written: string, index: number) {
  const name = fileNameOf(written);
  return images.get(written) ?? images.get(name) ?? images.get(withoutSuffix(name)) ?? images.get(String(index));
}

/** The paths to try: those in the data file's quality, and then those as it writes them. */
function searchOrder({ file }: DataFile, { written, isOnly }: WantedImage): [matching: string[], asWritten: string[]] {
  if (/^data:/i.test(written)) return [[written], []];
  const ownName = unescaped(fileNameOf(pathOf(file.url)));
  const suffix = suffixOf(ownName)?.suffix;
  const path = UNOPENABLE.test(written) ? `${stemOf(written)}.png` : written;
  const isOnAnotherMachine = /^(?:[a-z]:[/\\]|[/\\]|~|file:)/i.test(path);
  const asWritten = isOnAnotherMachine ? [fileNameOf(path)] : [path, fileNameOf(path)];
  const matching = asWritten.map((each) => (suffix ? withSuffix(withoutSuffix(each), suffix) : each));
  if (isOnly) matching.push(`${stemOf(ownName)}.png`);
  // A stale name in the wrong case is the last hope of a font with several pages.
  else matching.push(matching.at(-1)!.toLowerCase());
  return [[...new Set(matching)], asWritten];
}

function hasSize({ texture }: AssetImage, size: CCSize | undefined): boolean {
  return texture.getPixelsWide() === size?.width && texture.getPixelsHigh() === size.height;
}

/** Where a data file's image would be in the search paths that come before its own, as in a texture pack. */
function replacementsOf(data: DataFile, wanted: WantedImage): AssetFile[] {
  const folderOf = ({ url }: AssetFile): string => pathOf(url).replace(/[^/]*$/, '');
  const { candidates } = data.request;
  const own = candidates.findIndex((each) => folderOf(each) === folderOf(data.file));
  const [paths] = searchOrder(data, wanted);
  const files = candidates
    .slice(0, Math.max(own, 0))
    .flatMap(({ url }) => paths.map((path) => neighbour(data, path, url)));
  const urls = new Set(files.flatMap((each) => (each && !data.file.blob ? each.url : [])));
  // A path that is absolute, or that leads out of its folder, may be the data file's own image.
  for (const path of paths) urls.delete(neighbour(data, path)?.url ?? '');
  return Array.from(urls, (url) => ({ url, doubt: GUESSED }));
}

/** Loads an image of a data file, in the data file's own quality. One in an earlier search path replaces it. */
export async function findImage(data: DataFile, wanted: WantedImage, job: Job): Promise<AssetImage> {
  const files = givenImage(data, wanted.written, wanted.index) ? [] : replacementsOf(data, wanted);
  if (files.length === 0) return findOwnImage(data, wanted, job);
  // The data file's own image can stand in, so none of these is worth any retry.
  const brief = { ...job, doubt: () => GUESSED };
  const { found } = await search(files, brief, (file, attempt) =>
    loadImage(file, wanted.style, data.settings, attempt),
  );
  if (found && (!wanted.statedSize || hasSize(found, wanted.statedSize))) return found;
  const own = await findOwnImage(data, wanted, job);
  if (!found) return own;
  const [width, height] = [own.texture.getPixelsWide(), own.texture.getPixelsHigh()];
  if (hasSize(found, { width, height })) return found;
  warn('doubtful-file', `"${found.url}" is not used, as "${data.file.url}" needs ${width} by ${height} pixels.`);
  return own;
}

async function findOwnImage(data: DataFile, wanted: WantedImage, job: Job): Promise<AssetImage> {
  const { file, settings, fileSet } = data;
  const { written, style } = wanted;
  const given = givenImage(data, written, wanted.index);
  if (given instanceof CCTexture2D) return { texture: given };
  if (given)
    return { ...(await loadImage(given, style, settings, job)), url: isOpaque(given.url) ? undefined : given.url };

  if (file.blob) fileSet?.claim(written);
  const [matching, asWritten] = searchOrder(data, wanted);
  const candidates = neighbours(data, [...matching, ...asWritten]);
  if (file.blob && wanted.isOnly && fileSet) candidates.push(...fileSet.onlyImageFor(file, matching[0]));
  const { found, faults } = await search(candidates, job, async (candidate, attempt) => {
    // An image whose name says another quality must prove itself by its size.
    const isMatch = matching.includes(candidate.path!);
    if (!isMatch && !wanted.statedSize) return undefined;
    const image = await loadImage(candidate, style, settings, attempt);
    return isMatch || hasSize(image, wanted.statedSize) ? image : undefined;
  });
  if (found) return isOpaque(found.url!) ? { ...found, url: undefined } : found;
  const errors = [...faults.values()];
  const obstacle = errors.find((error) => error.code === 'image-too-large' || mayPass(error));
  if (obstacle) throw obstacle;
  const [cause] = errors;
  const owner = shown(file.url);
  if (UNOPENABLE.test(written)) throw unopenable(neighbour(data, written)?.url ?? written, `, which "${owner}" needs,`);
  const tried = matching.map((path) => `"${path}"`);
  const remedy =
    file.blob || isOpaque(file.url)
      ? 'Pass the image along with it.'
      : `Looked beside it for ${tried.join(', ')}. Put it there, or give its URL in "images".`;
  throw new AssetError('missing-image', `The image "${written}" of "${owner}" was not found. ${remedy}`, {
    url: cause?.url ?? file.url,
    status: cause?.status,
    cause,
  });
}

/** Rectangles that tools have rounded outwards may overhang by this many pixels. */
const OVERHANG = 1;

/** Throws if a rectangle in pixels does not lie in its image. */
export function checkInside(
  { texture, url }: AssetImage,
  [x, y, width, height]: [number, number, number, number],
  dataUrl: string,
  kind: 'Frame' | 'Character',
  name: string,
): void {
  const [wide, high] = [texture.getPixelsWide(), texture.getPixelsHigh()];
  if (width * height === 0 || Math.min(x, y, wide - x - width, high - y - height) >= -OVERHANG) return;
  const problem = `${kind} "${name}" of "${shown(dataUrl)}" covers ${width} by ${height} pixels at ${x}, ${y}`;
  const image = `"${url ?? texture.name}" is only ${wide} by ${high}`;
  const remedy = 'Check that both files come from the same export.';
  throw new AssetError('frame-outside-image', `${problem}, but ${image}. ${remedy}`, { url: dataUrl, frame: name });
}
