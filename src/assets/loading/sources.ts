import type { Spritesheet, Texture } from 'pixi.js';
import { AssetError } from '../errors.js';
import { type FontStyle, STYLE_KEYS } from '../fonts/font-style.js';
import { isNinePatchName } from '../images/image-header.js';
import {
  extensionOf,
  fileNameOf,
  isManifestName,
  namesOf,
  withoutNine,
  pathOf,
  stemOf,
  suffixOf,
  withoutSuffix,
  withSuffix,
} from '../names.js';
import { borrowImage, isPixiSheet, isPixiTexture } from '../pixi-objects.js';
import { QUALITY_SCALES } from '../quality.js';
import { CCTexture2D } from '../texture.js';
import { type AssetFile, fileFrom, hasScheme, idOf, isBlob, isOpaque, keyOf, resolveUrl } from './files.js';
import { EXPECTED, GUESSED } from './job.js';
import type { Settings } from './options.js';

/** An image for a sheet or a font. A texture of PixiJS stands for the whole of its image. */
export type AssetImageSource = string | URL | Blob | CCTexture2D | Texture;

/**
 * A file whose URL does not say enough, as when a bundler has renamed it. The URL is taken as it is. For a TTF, OTF,
 * WOFF or WOFF2 font it may also give a style.
 */
export interface AssetDescription extends FontStyle {
  /** The sheet's or the font's data file, or an image. */
  url: string | URL | Blob;
  /** What it is found by once loaded, such as `'title.fnt'`. */
  name?: string;
  /** Its images, in the order of the data file or by the names written there. */
  images?: AssetImageSource | readonly AssetImageSource[] | Readonly<Record<string, AssetImageSource>>;
  /** Pixels a point. By default, what the suffix of the URL or the name says. */
  scale?: number;
  /** For a distance-field font whose file does not say that it is one. `range` is in pixels. */
  distanceField?: { type: 'sdf' | 'msdf'; range: number };
  /** For an image: the widths in points of the sides that a nine-slice does not stretch. A side that is left out is 0. */
  borders?: number | { top?: number; right?: number; bottom?: number; left?: number };
  /** In place of the load's option: false keeps the hard edges of pixel art. */
  smooth?: boolean;
  /** The same file in other qualities. The one that suits the screen is loaded, and no name is guessed. */
  qualities?: readonly AssetQuality[];
}

/** One quality of a file. `scale` is its pixels a point. */
export interface AssetQuality extends Pick<AssetDescription, 'url' | 'images'> {
  scale: number;
}

/** Files that are loaded together, as `cocopix/vite` describes a folder. */
export interface AssetBundle {
  /** Its name, by which `replaceAssets` finds what was loaded for it. */
  readonly bundle: string;
  readonly assets: readonly AssetSource[];
}

/**
 * What `loadAssets` takes. A data file that is a `File` finds its images among the others. A texture or a sprite
 * sheet of PixiJS is used as it is, and is never unloaded.
 */
export type AssetSource = string | URL | Blob | AssetDescription | Texture | Spritesheet;

/** A source, checked, with the files that may be it. */
export interface Request extends Pick<AssetDescription, 'scale' | 'distanceField' | 'borders' | 'smooth'> {
  /** As it was given. */
  readonly file: AssetFile;
  /** The last is its bare name. */
  readonly names: readonly string[];
  /** In the order in which to try them. */
  readonly candidates: readonly AssetFile[];
  /** The same source in the qualities that its description lists, to try in order if none of the candidates serves. */
  readonly fallbacks?: readonly Request[];
  /** Images that the caller gave, by position or by written name. */
  readonly images: ReadonlyMap<string, AssetFile | CCTexture2D>;
  /** It is checked, and used, only if the file turns out to be a TTF or WOFF font. */
  readonly style: FontStyle;
}

const COMES_IN_QUALITIES = /^(?:plist|json|atlas|fnt|xml|png|jpe?g|webp|avif|gif|bmp)$/;

function isFile(value: unknown): value is string | URL | Blob {
  return (typeof value === 'string' && value.trim() !== '') || value instanceof URL || isBlob(value);
}

function invalid(what: string, expected: string, value: unknown): AssetError {
  const found = typeof value === 'string' ? `"${value}"` : value && typeof value === 'object' ? 'this object' : value;
  return new AssetError('invalid-source', `${what} must be ${expected}, not ${String(found)}.`);
}

/** Sorts scales: the wanted one, then lower ones from the best down, then higher ones. */
export function byPreference({ quality }: Settings): (a: number, b: number) => number {
  const wanted = QUALITY_SCALES[quality];
  const cost = (scale: number): number => (scale <= wanted ? wanted - scale : scale);
  return (a, b) => cost(a) - cost(b);
}

function inQualities(url: string, settings: Settings): AssetFile[] {
  const path = pathOf(url);
  const isExact = suffixOf(path) ?? suffixOf(withoutNine(path)) ?? isManifestName(path);
  if (isExact || !COMES_IN_QUALITIES.test(extensionOf(fileNameOf(path)))) return [{ url }];
  // Android's tools need a name to end in ".9.png", so the suffix is looked for before that as well.
  const pathsWith = (suffix: string): string[] => [
    ...(suffix && isNinePatchName(path) ? [path.slice(0, -6) + suffix + path.slice(-6)] : []),
    withSuffix(path, suffix),
  ];
  const compare = byPreference(settings);
  return ['', ...settings.suffixes]
    .sort((a, b) => compare(suffixOf(a)?.scale ?? 1, suffixOf(b)?.scale ?? 1))
    .flatMap((suffix) =>
      pathsWith(suffix).map((each) => ({ url: each + url.slice(path.length), doubt: suffix ? GUESSED : EXPECTED })),
    );
}

export const asFolder = (url: string): string => (url === '' || url.endsWith('/') ? url : `${url}/`);

function candidatesOf(file: AssetFile, settings: Settings, triesQualities: boolean): AssetFile[] {
  if (file.blob || isOpaque(file.url)) return [file];
  const isRelative = !hasScheme(file.url) && !file.url.startsWith('/');
  const folders = isRelative && settings.searchPaths.length > 0 ? settings.searchPaths : [''];
  return folders
    .map((folder) => resolveUrl(asFolder(folder) + file.url, asFolder(settings.baseUrl)))
    .flatMap((url) => (triesQualities ? inQualities(url, settings) : [{ url }]));
}

/** A bundler puts its hash after the suffix, as in "icons-hd-B4x9.png". */
function scaleOf(url: string, name: string): number | undefined {
  const stem = stemOf(fileNameOf(withoutSuffix(name)));
  const file = isOpaque(url) ? '' : fileNameOf(pathOf(url));
  const hashed = file.startsWith(stem) ? /^(?:-u?hd|@[\d.]+x)(?=[-.])/.exec(file.slice(stem.length))?.[0] : undefined;
  return (suffixOf(file) ?? suffixOf(hashed ?? name))?.scale;
}

function inBestQuality({ qualities, ...own }: AssetDescription, settings: Settings, what: string): Request {
  if (!Array.isArray(qualities)) throw invalid(`${what}'s qualities`, 'a list', qualities);
  const first = requestFrom(own, settings, what);
  const others = qualities.map((each: AssetQuality) => {
    const { url, images, scale } = each ?? {};
    return requestFrom({ ...own, url, images, scale: scale ?? NaN }, settings, `${what}'s quality`);
  });
  const compare = byPreference(settings);
  const [best, ...fallbacks] = [first, ...others].sort((a, b) => compare(a.scale ?? 1, b.scale ?? 1));
  return { ...best!, names: first.names, fallbacks };
}

/** PixiJS labels what it loads with its URL. */
function requestOfPixi(pixi: Texture | Spritesheet): Request {
  const url = (isPixiTexture(pixi) ? pixi.label || pixi.source?.label : pixi.textureSource?.label) || '';
  const file = { url, pixi };
  return { file, names: namesOf(url), candidates: [file], images: new Map(), style: {} };
}

export function requestFrom(source: AssetSource, settings: Settings, what = 'The source'): Request {
  if (isPixiTexture(source) || isPixiSheet(source)) return requestOfPixi(source);
  const description: AssetDescription = isFile(source) ? { url: source } : source;
  if (!isFile(description?.url)) throw invalid(what, 'a URL, a File, or an object whose "url" is one', source);
  if (description.qualities !== undefined) return inBestQuality(description, settings, what);
  const { name, images = [], scale, distanceField: field, borders, smooth } = description;
  if (smooth !== undefined && typeof smooth !== 'boolean') throw invalid(`${what}'s smooth`, 'true or false', smooth);
  if (name !== undefined && (typeof name !== 'string' || !name)) throw invalid(`${what}'s name`, 'text', name);
  if (scale !== undefined && !(scale > 0 && Number.isFinite(scale))) throw invalid(`${what}'s scale`, 'over 0', scale);
  if (field !== undefined && !(/^m?sdf$/.test(field?.type) && field.range > 0)) {
    throw invalid(`${what}'s distanceField`, "like { type: 'msdf', range: 4 }", field);
  }
  const file = fileFrom(description.url, name);
  const isOne = isFile(images) || images instanceof CCTexture2D || isPixiTexture(images);
  const isList = images && typeof images === 'object' && !isOne;
  const given = Object.entries(isList ? images : [images]).map(([key, image]: [string, unknown]) => {
    if (image instanceof CCTexture2D) return [key, image] as const;
    if (isPixiTexture(image)) return [key, borrowImage(image)] as const;
    if (!isFile(image)) throw invalid(`${what}'s image`, 'a URL, a Blob or a CCTexture2D', image);
    const imageFile = fileFrom(image);
    const url = resolveUrl(imageFile.url, asFolder(settings.baseUrl));
    return [key, imageFile.blob ? imageFile : { url }] as const;
  });
  return {
    file,
    names: name === undefined ? namesOf(file.url) : [...(isOpaque(file.url) ? [] : [file.url]), ...namesOf(name)],
    candidates: candidatesOf(file, settings, isFile(source)),
    images: new Map<string, AssetFile | CCTexture2D>(given),
    scale: scale ?? (name === undefined ? undefined : scaleOf(file.url, name)),
    distanceField: field && { ...field },
    borders: borders && typeof borders === 'object' ? { ...borders } : borders,
    smooth,
    style: Object.fromEntries(STYLE_KEYS.map((key) => [key, description[key]])),
  };
}

/** Whether a request's one file gives another texture in each quality. */
export function isSvg({ file, names }: Request): boolean {
  return [file.blob?.type ?? '', file.url, ...names].some((name) => /\.svg$|^(?:data:)?image\/svg/i.test(name));
}

/** The same for two requests only if they give the same asset. */
export function keyOfRequest(request: Request, { smooth, mipmaps, encoding, quality }: Settings): string {
  const { candidates, scale, distanceField, style } = request;
  const images = [...request.images].map(([key, image]) => [key, 'url' in image ? keyOf(image) : idOf(image)]);
  const ofImage = [request.borders, isSvg(request) && quality, request.smooth ?? smooth, mipmaps];
  return JSON.stringify([candidates.map(keyOf), images, scale, distanceField, style, ofImage, encoding]);
}
