import type { Asset } from '../asset.js';
import { isImageName, UNOPENABLE } from '../images/image-header.js';
import { fileNameOf, suffixOf, unescaped, withoutSuffix } from '../names.js';
import type { AssetFile } from './files.js';
import type { Request } from './sources.js';

const plain = (url: string): string => unescaped(url).normalize().toLowerCase();
const bareName = (url: string): string => plain(withoutSuffix(fileNameOf(url)));

/** The `File`s of one load, among which data files find their images. As on most desktops, case does not count. */
export class FileSet {
  readonly #byPath = new Map<string, AssetFile>();
  readonly #byName = new Map<string, AssetFile>();
  readonly #used = new Set<string>();
  /** The one image that came with one data file. It is that file's, whatever its name. */
  readonly #onlyImage: AssetFile | undefined;
  readonly #dataFiles: Promise<unknown>[] = [];
  #allDataFiles: Promise<unknown> | undefined;

  constructor(requests: readonly Request[]) {
    const files = requests.map(({ file }) => file).filter(({ blob }) => blob);
    for (const file of files) {
      this.#byPath.set(plain(file.url), file);
      this.#byName.set(plain(fileNameOf(file.url)), file);
    }
    const images = files.filter(({ url }) => isImageName(url));
    this.#onlyImage = files.length === 2 && images.length === 1 ? images[0] : undefined;
  }

  /**
   * Runs the load of a file. An image waits for the set's data files, and is not loaded if one of them has used it.
   * All loads of the set must be started together.
   */
  async inTurn<T extends { asset?: Asset }>(file: AssetFile, load: () => Promise<T>): Promise<T | undefined> {
    if (!file.blob) return load();
    if (isImageName(file.url) || UNOPENABLE.test(file.url)) {
      await (this.#allDataFiles ??= Promise.resolve().then(() => Promise.allSettled(this.#dataFiles)));
      return this.#used.has(bareName(file.url)) ? undefined : this.#loadAndClaim(load);
    }
    const loading = this.#loadAndClaim(load);
    this.#dataFiles.push(loading);
    return loading;
  }

  /** The image to try last for a data file that has only one. It goes by `path` if it is of that file's quality. */
  onlyImageFor(file: AssetFile, path: string | undefined): (AssetFile & { path?: string })[] {
    const image = this.#onlyImage;
    if (!image) return [];
    const isSameQuality = suffixOf(image.url)?.scale === suffixOf(file.url)?.scale;
    return [{ ...image, path: isSameQuality ? path : undefined }];
  }

  find(url: string): AssetFile | undefined {
    return this.#byPath.get(plain(url)) ?? this.#byName.get(plain(fileNameOf(url)));
  }

  /** Notes that a data file has claimed an image, in all its qualities. */
  claim(url: string): void {
    this.#used.add(bareName(url));
  }

  async #loadAndClaim<T extends { asset?: Asset }>(load: () => Promise<T>): Promise<T> {
    const loaded = await load();
    const { asset } = loaded;
    if (asset && asset.kind !== 'image') for (const { url } of asset.images) if (url) this.claim(url);
    return loaded;
  }
}
