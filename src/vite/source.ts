import { extensionOf, fileNameOf, stemOf } from '../assets/names.js';
import { hashOf } from './hash.js';
import type { ArtOptions } from './options.js';

/** A file that the game downloads. */
export interface OutputFile {
  /** A file name that needs no escaping in a URL or on any disk. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly hash: string;
}

/** One quality of a source. */
export interface Quality {
  /** A string is a `data:` URL. */
  readonly file: OutputFile | string;
  /** By the names that the file writes. */
  readonly images?: Readonly<Record<string, OutputFile>>;
  readonly scale?: number;
}

/** What becomes one description of a bundle, once its files have URLs. */
export interface Source {
  readonly name: string;
  readonly qualities: readonly Quality[];
  /** Further members of the description. */
  readonly extras?: Pick<ArtOptions, 'borders' | 'smooth'>;
}

/** A bundle's folder, built. */
export interface Bundle {
  readonly name: string;
  readonly sources: readonly Source[];
  /** The names that a sprite can show. */
  readonly frames: readonly string[];
}

/** Makes a file to download, named after `path`. */
export function outputFile(path: string, bytes: Uint8Array, hash = hashOf(bytes)): OutputFile {
  const letters = stemOf(fileNameOf(path)).normalize('NFD').replace(/\p{M}/gu, '');
  // GitHub Pages and Android's packager leave out files that start with an underscore.
  const stem = letters.replace(/\W+/g, '-').replace(/^[-_]+|-$/g, '');
  return { name: `${stem.slice(0, 80) || 'art'}.${extensionOf(path)}`, bytes, hash };
}

/**
 * The name of a sheet that the plugin makes. The loader tells the sources of a bundle apart by the last part of their
 * names, which it reads as URLs, so slashes and the like are escaped.
 */
export function sheetName(stem: string): string {
  return `${encodeURIComponent(stem)}.json`;
}

/** The bundle as `loadAssets` takes it. */
export function describe({ name, sources }: Bundle, urlOf: (file: OutputFile) => string) {
  const located = ({ file, images, scale }: Quality) => ({
    url: typeof file === 'string' ? file : urlOf(file),
    images: images && Object.fromEntries(Object.entries(images).map(([written, image]) => [written, urlOf(image)])),
    scale,
  });
  const assets = sources.map((source) => {
    const [first, ...others] = source.qualities.map(located);
    return { name: source.name, ...first, qualities: others.length > 0 ? others : undefined, ...source.extras };
  });
  return { bundle: name, assets };
}
