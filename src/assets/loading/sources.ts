import { AssetError } from '../errors.js';
import { type FontStyle, STYLE_KEYS } from '../fonts/font-style.js';
import { extensionOf, fileNameOf, namesOf, pathOf, stemOf, suffixOf, withoutSuffix, withSuffix } from '../names.js';
import { QUALITY_SCALES } from '../quality.js';
import { CCTexture2D } from '../texture.js';
import { type AssetFile, fileFrom, hasScheme, idOf, isBlob, isOpaque, keyOf, resolveUrl } from './files.js';
import { EXPECTED, GUESSED } from './job.js';
import type { Settings } from './options.js';

/** An image for a sheet or a font. */
export type AssetImageSource = string | URL | Blob | CCTexture2D;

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

/** What `loadAssets` takes. A data file that is a `File` finds its images among the others. */
export type AssetSource = string | URL | Blob | AssetDescription;

/** A source, checked, with the files that may be it. */
export interface Request extends Pick<AssetDescription, 'scale' | 'distanceField'> {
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

const COMES_IN_QUALITIES = /^(?:plist|json|fnt|xml|png|jpe?g|webp|avif|gif|bmp)$/;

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
  if (suffixOf(path) || !COMES_IN_QUALITIES.test(extensionOf(fileNameOf(path)))) return [{ url }];
  const compare = byPreference(settings);
  return ['', ...settings.suffixes]
    .sort((a, b) => compare(suffixOf(a)?.scale ?? 1, suffixOf(b)?.scale ?? 1))
    .map((suffix) => ({ url: withSuffix(path, suffix) + url.slice(path.length), doubt: suffix ? GUESSED : EXPECTED }));
}

const asFolder = (url: string): string => (url === '' || url.endsWith('/') ? url : `${url}/`);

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
    const { url, images, scale = NaN } = each ?? {};
    return requestFrom({ ...own, url, images, scale }, settings, `${what}'s quality`);
  });
  const compare = byPreference(settings);
  const [best, ...fallbacks] = [first, ...others].sort((a, b) => compare(a.scale ?? 1, b.scale ?? 1));
  return { ...best!, names: first.names, fallbacks };
}

export function requestFrom(source: AssetSource, settings: Settings, what = 'The source'): Request {
  const description: AssetDescription = isFile(source) ? { url: source } : source;
  if (!isFile(description?.url)) throw invalid(what, 'a URL, a File, or an object whose "url" is one', source);
  if (description.qualities !== undefined) return inBestQuality(description, settings, what);
  const { name, images = [], scale, distanceField: field } = description;
  if (name !== undefined && (typeof name !== 'string' || !name)) throw invalid(`${what}'s name`, 'text', name);
  if (scale !== undefined && !(scale > 0 && Number.isFinite(scale))) throw invalid(`${what}'s scale`, 'over 0', scale);
  if (field !== undefined && !(/^m?sdf$/.test(field?.type) && field.range > 0)) {
    throw invalid(`${what}'s distanceField`, "like { type: 'msdf', range: 4 }", field);
  }
  const file = fileFrom(description.url, name);
  const isList = images && typeof images === 'object' && !isFile(images) && !(images instanceof CCTexture2D);
  const given = Object.entries(isList ? images : [images]).map(([key, image]: [string, unknown]) => {
    if (image instanceof CCTexture2D) return [key, image] as const;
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
    style: Object.fromEntries(STYLE_KEYS.map((key) => [key, description[key]])),
  };
}

/** The same for two requests only if they give the same asset. */
export function keyOfRequest(request: Request, { smooth, mipmaps, encoding }: Settings): string {
  const { candidates, scale, distanceField, style } = request;
  const images = [...request.images].map(([key, image]) => [key, 'url' in image ? keyOf(image) : idOf(image)]);
  return JSON.stringify([candidates.map(keyOf), images, scale, distanceField, style, smooth, mipmaps, encoding]);
}
