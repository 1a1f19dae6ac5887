import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SOUND_EXTENSIONS } from '../assets/loaders.js';
import { extensionOf, suffixOf, withoutSuffix } from '../assets/names.js';
import type { ArtFile, ArtKind } from './art-file.js';
import { hashOf } from './hash.js';
import type { Overrides } from './overrides.js';

const EXTENSIONS: Record<ArtKind, readonly string[]> = {
  picture: ['png', 'jpg', 'jpeg', 'webp', 'avif', 'gif'],
  drawing: ['svg', 'bmp'],
  data: ['plist', 'json', 'xml', 'atlas', 'fnt'],
  font: ['ttf', 'otf', 'woff', 'woff2'],
  sound: SOUND_EXTENSIONS,
};
const HIDDEN = /^(?:\.|__MACOSX$|node_modules$)/;
/** The `.9` may stand before or after a quality suffix. */
const NINE_PATCH = /\.9(?=(?:-u?hd|@[\d.]+x)?\.png$)/i;

function kindOf(fileName: string): ArtKind | undefined {
  const extension = extensionOf(fileName);
  return (Object.keys(EXTENSIONS) as ArtKind[]).find((kind) => EXTENSIONS[kind].includes(extension));
}

/** The folders and the files of art in a folder, in an order that is the same on every machine. */
export function listFolder(folder: string): { folders: string[]; files: string[] } {
  const [folders, files]: [string[], string[]] = [[], []];
  const names = readdirSync(folder).filter((name) => !HIDDEN.test(name));
  for (const name of names.sort((a, b) => (a.normalize() < b.normalize() ? -1 : 1))) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats?.isDirectory()) folders.push(name);
    else if (stats?.isFile() && kindOf(name)) files.push(name);
  }
  return { folders, files };
}

/** Links are followed, except those that lead back to a folder above them. */
function pathsBelow(folder: string, above: readonly string[] = []): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  const { folders, files } = listFolder(folder);
  const inside = (name: string) => pathsBelow(join(folder, name), [...above, real]).map((path) => `${name}/${path}`);
  return [...files, ...folders.flatMap(inside)];
}

/** Reads the art of one bundle. `shownFolder` is what messages call its folder. */
export function scanBundle(bundle: string, folder: string, shownFolder: string, overrides: Overrides): ArtFile[] {
  return pathsBelow(folder).map((onDisk) => {
    // macOS may store "é" as two characters, where a program's text has one.
    const path = onDisk.normalize();
    const plain = path.replace(NINE_PATCH, '');
    const suffixScale = suffixOf(plain)?.scale;
    const kind = kindOf(path)!;
    const name = kind === 'font' || kind === 'sound' || !suffixScale ? plain : withoutSuffix(plain);
    const bytes = readFileSync(join(folder, onDisk));
    return {
      kind,
      path,
      name,
      shown: `${shownFolder}/${path}`,
      suffixScale,
      isNinePatch: plain !== path,
      options: overrides.optionsFor(`${bundle}/${path}`, `${bundle}/${name}`),
      bytes,
      hash: hashOf(bytes),
    };
  });
}
