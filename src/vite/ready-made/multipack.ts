import { stemOf } from '../../assets/names.js';
import { decodeText } from '../../formats/text.js';
import { type ArtFile, faultIn } from '../art-file.js';
import type { DataFile } from './data-file.js';
import type { Neighbours } from './neighbours.js';

interface JsonSheet {
  frames?: unknown;
  animations?: Record<string, unknown>;
}

/** A data file with the other parts of its multipack, whose links form cycles. */
export function partsOf(first: ArtFile, data: ReadonlyMap<ArtFile, DataFile>, neighbours: Neighbours): ArtFile[] {
  const parts = new Set([first]);
  for (const part of parts) {
    for (const written of data.get(part)!.related ?? []) {
      const other = neighbours.find(part, written);
      if (!other || data.get(other)?.kind !== 'sheet') {
        throw faultIn(part, `belongs with the sheet "${written}", which is not in its bundle. Put it beside the file.`);
      }
      parts.add(other);
    }
  }
  return [...parts];
}

/** What the image of a part is called in the joined sheet. */
export const imageNameOf = (part: ArtFile): string => `${stemOf(part.path)}.png`;

/** Joins the parts of a multipack into one sheet with several images. Their links would not survive being renamed. */
export function joinParts(parts: readonly ArtFile[]): Uint8Array {
  const sheets = parts.map(({ bytes }) => JSON.parse(decodeText(bytes, undefined).text) as JsonSheet);
  const textures = sheets.map(({ frames }, index) => ({ image: imageNameOf(parts[index]!), frames }));
  const animations = Object.fromEntries(sheets.flatMap((sheet) => Object.entries(sheet.animations ?? {})));
  return new TextEncoder().encode(JSON.stringify({ textures, animations }));
}
