import { CocopixError } from '../diagnostics/errors.js';
import type { ArtOptions } from './options.js';

/** What a file's extension says that it is. A `drawing` is an image that only the browser reads. */
export type ArtKind = 'picture' | 'drawing' | 'data' | 'font' | 'sound';

/** A file in a bundle's folder. */
export interface ArtFile {
  readonly kind: ArtKind;
  /** Its path in the bundle, with forward slashes. */
  readonly path: string;
  /** The path without a quality suffix or the `.9` of a nine-patch. */
  readonly name: string;
  /** Its path from Vite's root, for messages. */
  readonly shown: string;
  /** The pixels a point that its suffix says. */
  readonly suffixScale: number | undefined;
  readonly isNinePatch: boolean;
  readonly options: ArtOptions;
  readonly bytes: Uint8Array;
  readonly hash: string;
}

/** A file together with its pixels a point. */
export interface Variant {
  readonly file: ArtFile;
  readonly scale: number;
}

/** An error that starts with the name of the file at fault. */
export function faultIn(file: Pick<ArtFile, 'shown'>, problem: string, cause?: unknown): CocopixError {
  return new CocopixError('bad-art', `"${file.shown}" ${problem}`, { cause });
}

/** The error for two files that claim one name. */
export function clash(first: ArtFile, second: ArtFile, name: string): CocopixError {
  return faultIn(first, `and "${second.shown}" both give the name "${name}". Rename or remove one of them.`);
}

/**
 * Gathers the files that are qualities of one thing, each list from the lowest quality up. `statedScale` is what the
 * content of a file says. A file with no suffix beside others that have one is the low quality, as in Cocos2d.
 */
export function variantsByName(
  files: readonly ArtFile[],
  statedScale?: (file: ArtFile) => number | undefined,
): Map<string, Variant[]> {
  const groups = new Map<string, ArtFile[]>();
  for (const file of files) groups.set(file.name, [...(groups.get(file.name) ?? []), file]);
  const result = new Map<string, Variant[]>();
  for (const [name, group] of groups) {
    const scaleOf = (file: ArtFile): number =>
      file.suffixScale ?? statedScale?.(file) ?? (group.length > 1 ? 1 : (file.options.scale ?? 1));
    const variants = group.map((file) => ({ file, scale: scaleOf(file) })).sort((a, b) => a.scale - b.scale);
    const twin = variants.findIndex(({ scale }, index) => scale === variants[index + 1]?.scale);
    if (twin >= 0) throw clash(variants[twin]!.file, variants[twin + 1]!.file, name);
    result.set(name, variants);
  }
  return result;
}
