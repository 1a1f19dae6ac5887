import { posix } from 'node:path';
import { UNOPENABLE } from '../../assets/images/image-header.js';
import { fileNameOf, stemOf, suffixOf, withoutSuffix, withSuffix } from '../../assets/names.js';
import { type ArtFile, faultIn } from '../art-file.js';

/** Finds the files that a data file names, where the loader would look for them. */
export class Neighbours {
  readonly #byPath: Map<string, ArtFile>;

  constructor(files: readonly ArtFile[]) {
    // A name in the wrong case worked on the artist's disk, so it works here. The exact name goes first.
    this.#byPath = new Map([
      ...files.map((file) => [file.path.toLowerCase(), file] as const),
      ...files.map((file) => [file.path, file] as const),
    ]);
  }

  /** The file at a written path, or else the one of that file name beside `owner`. */
  find(owner: ArtFile, written: string): ArtFile | undefined {
    for (const each of [written.replaceAll('\\', '/'), fileNameOf(written)]) {
      const path = posix.join(posix.dirname(owner.path), each.normalize());
      const file = this.#byPath.get(path) ?? this.#byPath.get(path.toLowerCase());
      if (file) return file;
    }
    return undefined;
  }

  /** An image of a data file. `isGuess` says that its name is that of another quality. Throws if there is none. */
  imageOf(owner: ArtFile, written: string, isOnly: boolean): { image: ArtFile; isGuess: boolean } {
    const path = UNOPENABLE.test(written) ? `${stemOf(written)}.png` : written;
    const suffix = suffixOf(owner.path)?.suffix;
    const image =
      this.find(owner, suffix ? withSuffix(withoutSuffix(path), suffix) : path) ??
      (isOnly ? this.find(owner, `${stemOf(fileNameOf(owner.path))}.png`) : undefined);
    const found = image ?? this.find(owner, path);
    if (found) return { image: found, isGuess: !image };
    throw faultIn(owner, `needs the image "${path}", which is not in its bundle. Put it beside the file.`);
  }
}
