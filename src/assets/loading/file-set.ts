import { UNOPENABLE } from '../images/image-header.js';
import { fileNameOf, suffixOf, unescaped, withoutSuffix } from '../names.js';
import type { AssetFile } from './files.js';
import type { Settings } from './options.js';
import { byPreference, type Request } from './sources.js';

const IMAGE = /\.(?:png|jpe?g|webp|avif|gif|bmp|svg)$/i;
/** What Finder and Explorer leave in a folder. */
const CLUTTER = /^(?:\.|thumbs\.db$|desktop\.ini$)/i;

export const isImageName = (path: string): boolean => IMAGE.test(path);

const plain = (url: string): string => unescaped(url).normalize().toLowerCase();

/** The `File`s of one load, among which data files find their images. As on most desktops, case does not count. */
export class FileSet {
  readonly #byPath = new Map<string, AssetFile>();
  readonly #byName = new Map<string, AssetFile>();
  readonly #used = new Set<string>();
  /** The one image that came with one data file. It is that file's, whatever its name. */
  readonly onlyImage: AssetFile | undefined;

  constructor(requests: readonly Request[]) {
    const files = requests.map(({ file }) => file).filter(({ blob }) => blob);
    for (const file of files) {
      this.#byPath.set(plain(file.url), file);
      this.#byName.set(plain(fileNameOf(file.url)), file);
    }
    const images = files.filter(({ url }) => IMAGE.test(url));
    this.onlyImage = files.length === 2 && images.length === 1 ? images[0] : undefined;
  }

  /** Whether a file may belong to a data file of the set, and so must wait for those. */
  static mayBePart({ blob, url }: AssetFile): boolean {
    return blob !== undefined && (IMAGE.test(url) || UNOPENABLE.test(url));
  }

  find(url: string): AssetFile | undefined {
    return this.#byPath.get(plain(url)) ?? this.#byName.get(plain(fileNameOf(url)));
  }

  /** Notes that a data file has claimed an image, in all its qualities. */
  claim(url: string): void {
    this.#used.add(plain(withoutSuffix(fileNameOf(url))));
  }

  isClaimed({ url }: AssetFile): boolean {
    return this.#used.has(plain(withoutSuffix(fileNameOf(url))));
  }
}

/** Makes one request of `File`s that differ only in quality, and leaves out a folder's clutter. */
export function mergeQualities(requests: readonly Request[], settings: Settings): Request[] {
  const groups = new Map<unknown, Request[]>();
  for (const request of requests) {
    const { blob, url } = request.file;
    if (blob && requests.length > 1 && CLUTTER.test(fileNameOf(url))) continue;
    const key = blob && 'name' in blob && request.images.size === 0 ? withoutSuffix(url) : request;
    const group = groups.get(key) ?? [];
    // Two files of one name and quality are two files.
    if (group.some(({ file }) => file.url === url)) groups.set(request, [request]);
    else groups.set(key, [...group, request]);
  }
  const compare = byPreference(settings);
  const scaleOf = ({ file }: Request): number => suffixOf(file.url)?.scale ?? 1;
  return [...groups.values()].map((group) => {
    if (group.length === 1) return group[0]!;
    group.sort((a, b) => compare(scaleOf(a), scaleOf(b)));
    return { ...group[0]!, candidates: group.map(({ file }) => file) };
  });
}
