import { extensionOf } from '../../assets/names.js';
import { FormatError } from '../../formats/errors.js';
import { Input } from '../../formats/input.js';
import { parseBitmapFont, parseSpriteSheet } from '../../formats/parse.js';
import { readParticlePlist } from '../../formats/particles/particle-plist.js';
import { read as readBinaryPlist } from '../../formats/readers/binary-plist.js';
import { read as readXml } from '../../formats/readers/xml.js';
import { asText } from '../../formats/syntax/value.js';
import type { CCSize } from '../../geometry/rect.js';
import type { ArtFile } from '../art-file.js';

/** What the plugin needs to know of a sheet, a bitmap font or a particle file. */
export interface DataFile {
  readonly kind: 'sheet' | 'font' | 'particles';
  /** The image files that it needs, as it writes them. */
  readonly images: readonly string[];
  readonly imageSize?: CCSize;
  readonly frames?: readonly string[];
  /** The other parts of a multipack. */
  readonly related?: readonly string[];
  /** The pixels a point that it states. */
  readonly scale?: number;
}

function asSheet({ bytes, shown }: ArtFile): DataFile {
  const { images, imageSize, frames, aliases, related, scale = 1 } = parseSpriteSheet(bytes, shown);
  const names = [...frames.keys(), ...aliases.keys()];
  return { kind: 'sheet', images, imageSize, frames: names, related, scale: scale > 1 ? scale : undefined };
}

function asFont({ bytes, shown }: ArtFile): DataFile {
  const { pages, pageSize } = parseBitmapFont(bytes, shown);
  return { kind: 'font', images: pages, imageSize: pageSize };
}

function asParticles({ bytes, shown }: ArtFile): DataFile | undefined {
  const input = new Input(bytes, shown);
  if (input.syntax !== 'xml' && input.syntax !== 'binary-plist') return undefined;
  const steps = input.syntax === 'xml' ? readXml(input) : readBinaryPlist(input);
  let step = steps.next();
  while (!step.done) step = steps.next();
  if (step.value.kind !== 'particles') return undefined;
  const { root } = step.value;
  // The settings are read only so that a broken one stops the build.
  readParticlePlist(root, shown, []);
  const embedded = root.get('textureImageData') ?? '';
  const written = asText(root.get('textureFileName'));
  return { kind: 'particles', images: written && typeof embedded === 'string' && !embedded.trim() ? [written] : [] };
}

/** Reads a data file. It gives undefined for one that is not art, such as a level, and throws for a broken one. */
export function readDataFile(file: ArtFile): DataFile | undefined {
  if (extensionOf(file.path) === 'fnt') return asFont(file);
  for (const read of [asSheet, asFont, asParticles]) {
    try {
      return read(file);
    } catch (error) {
      if (!(error instanceof FormatError && error.code === 'wrong-kind')) throw error;
    }
  }
  return undefined;
}
