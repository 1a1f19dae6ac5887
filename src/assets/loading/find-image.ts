import type { CCSize } from '../../geometry/rect.js';
import { type AssetImage, installedImage } from '../asset.js';
import { AssetError } from '../errors.js';
import { decodeImage, type TextureStyle } from '../images/decode-image.js';
import { UNOPENABLE, unopenable } from '../images/image-header.js';
import { fileNameOf, pathOf, stemOf, suffixOf, unescaped, withoutSuffix, withSuffix } from '../names.js';
import { CCTexture2D } from '../texture.js';
import type { Bytes } from './download.js';
import type { FileSet } from './file-set.js';
import { type AssetFile, isOpaque, keyOf, resolveUrl, shown } from './files.js';
import { type Job, stage } from './job.js';
import type { Settings } from './options.js';
import { meansAbsent, readFile } from './read-file.js';
import { SharedWork } from './shared-work.js';
import type { Request } from './sources.js';

/** A data file being loaded. */
export interface DataFile {
  readonly file: AssetFile;
  readonly request: Request;
  readonly settings: Settings;
  readonly fileSet: FileSet;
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
  const key = JSON.stringify([keyOf(file), style.scale, style.smooth, style.mipmaps, style.isRaw === true]);
  return (
    installedImage(key) ??
    decodes.join(key, job, async (shared) => {
      const content = bytes ?? (await readFile(file, settings, stage(shared, 0, 0.9)));
      return { key, url: file.url, texture: await decodeImage(content, file.url, style) };
    })
  );
}

/** The file at a path that a data file has written. Undefined where it is known that there is none. */
export function neighbour({ file, fileSet }: DataFile, path: string): AssetFile | undefined {
  if (/^data:/i.test(path) || (!file.blob && /^https?:\/\//i.test(path))) return { url: path };
  const escaped = path
    .replace(/\p{Surrogate}/gu, '')
    .split(/[/\\]/)
    .map(encodeURIComponent)
    .join('/')
    .replaceAll('%40', '@');
  if (file.blob) return fileSet.find(resolveUrl(escaped, file.url));
  if (isOpaque(file.url)) return undefined;
  // A version in the query keeps a cache from pairing new data with an old image.
  return { url: resolveUrl(escaped, file.url) + (/^[^#?]*(\?[^#]*)/.exec(file.url)?.[1] ?? '') };
}

/** The image that the caller gave for a written name. */
export function givenImage({ request: { images } }: DataFile, written: string, index: number) {
  const name = fileNameOf(written);
  return images.get(written) ?? images.get(name) ?? images.get(withoutSuffix(name)) ?? images.get(String(index));
}

/** The paths to try. One is doubtful if its name says another quality than the data file's. */
function searchOrder({ file }: DataFile, { written, isOnly }: WantedImage): [path: string, isDoubtful: boolean][] {
  if (/^data:/i.test(written)) return [[written, false]];
  const ownName = unescaped(fileNameOf(pathOf(file.url)));
  const suffix = suffixOf(ownName)?.suffix;
  const path = UNOPENABLE.test(written) ? `${stemOf(written)}.png` : written;
  const isOnAnotherMachine = /^(?:[a-z]:[/\\]|[/\\]|~|file:)/i.test(path);
  const asWritten = isOnAnotherMachine ? [fileNameOf(path)] : [path, fileNameOf(path)];
  const matching = asWritten.map((each) => (suffix ? withSuffix(withoutSuffix(each), suffix) : each));
  if (isOnly) matching.push(`${stemOf(ownName)}.png`);
  // A stale name in the wrong case is the last hope of a font with several pages.
  else matching.push(matching.at(-1)!.toLowerCase());
  return [...new Set([...matching, ...asWritten])].map((each) => [each, !matching.includes(each)]);
}

function hasSize({ texture }: AssetImage, size: CCSize | undefined): boolean {
  return texture.getPixelsWide() === size?.width && texture.getPixelsHigh() === size.height;
}

/** Loads an image of a data file, in the data file's own quality. */
export async function findImage(data: DataFile, wanted: WantedImage, job: Job): Promise<AssetImage> {
  const { file, settings, fileSet } = data;
  const { written, style } = wanted;
  const given = givenImage(data, written, wanted.index);
  if (given instanceof CCTexture2D) return { texture: given };
  if (given)
    return { ...(await loadImage(given, style, settings, job)), url: isOpaque(given.url) ? undefined : given.url };

  if (file.blob) fileSet.claim(written);
  const order = searchOrder(data, wanted);
  const candidates = order.map(([path, isDoubtful]) => [neighbour(data, path), isDoubtful] as const);
  if (file.blob && wanted.isOnly && fileSet.onlyImage) {
    const isOtherQuality = suffixOf(fileSet.onlyImage.url)?.scale !== suffixOf(file.url)?.scale;
    candidates.push([fileSet.onlyImage, isOtherQuality]);
  }
  let cause: AssetError | undefined;
  for (const [candidate, isDoubtful] of candidates) {
    if (!candidate || (isDoubtful && !wanted.statedSize)) continue;
    try {
      const image = await loadImage(candidate, style, settings, job);
      if (isDoubtful && !hasSize(image, wanted.statedSize)) continue;
      return isOpaque(candidate.url) ? { ...image, url: undefined } : image;
    } catch (error) {
      if (!meansAbsent(error)) throw error;
      cause ??= error;
    }
  }
  if (cause?.code === 'network-error') throw cause;
  const owner = shown(file.url);
  if (UNOPENABLE.test(written)) throw unopenable(neighbour(data, written)?.url ?? written, `, which "${owner}" needs,`);
  const tried = order.filter(([, isDoubtful]) => !isDoubtful).map(([path]) => `"${path}"`);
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
