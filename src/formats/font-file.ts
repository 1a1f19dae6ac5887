import { FormatError } from './errors.js';

/** What is known of a TTF, OTF, WOFF or WOFF2 file without reading its glyphs. */
export interface FontFile {
  /** Whether it holds a range of weights or other forms. */
  readonly isVariable: boolean;
}

/** In a WOFF2 file, common tables are named by a number. */
const [GLYF, LOCA, FVAR, SPELT_OUT] = [10, 11, 47, 63];

/** Checks that a file is a whole font, as far as its header and list of tables tell. */
export function readFontFile(bytes: Uint8Array, fileName: string): FontFile {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const tagAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  const need = (length: number): void => {
    if (length <= bytes.length) return;
    throw new FormatError('truncated', `it is cut short, at ${bytes.length} of at least ${length} bytes.`, fileName);
  };
  const kind = tagAt(0);
  if (!['wOF2', 'wOFF', 'OTTO', 'true', 'ttcf', '\0\x01\0\0'].includes(kind)) {
    throw new FormatError('wrong-kind', 'it is not a TTF, OTF, WOFF or WOFF2 font.', fileName);
  }
  need(48);
  // Of a collection, browsers take the first font.
  const start = kind === 'ttcf' ? view.getUint32(12) : 0;
  need(start + 14);
  const isWoff = kind.startsWith('w');
  const count = view.getUint16(isWoff ? 12 : start + 4);
  if (isWoff) need(view.getUint32(8));
  if (count === 0) throw new FormatError('malformed', 'it is a font without any tables.', fileName);

  let isVariable = false;
  for (let table = 0, at = kind === 'wOF2' ? 48 : isWoff ? 44 : start + 12; table < count; table++) {
    if (kind === 'wOF2') {
      need(at + 2);
      const flags = bytes[at++]!;
      const tag = flags & 63;
      isVariable ||= tag === FVAR;
      if (tag === SPELT_OUT) at += 4;
      // Its length follows, and a second one if it is transformed. In each, all bytes but the last have their top bit set.
      const isTransformed = (flags >> 6 === 0) === (tag === GLYF || tag === LOCA);
      for (let lengths = isTransformed ? 2 : 1; lengths > 0 && at < bytes.length;) if (bytes[at++]! < 128) lengths--;
    } else {
      need(at + 16);
      const place = at + (isWoff ? 4 : 8);
      need(view.getUint32(place) + view.getUint32(place + 4));
      isVariable ||= tagAt(at) === 'fvar';
      at += isWoff ? 20 : 16;
    }
  }
  return { isVariable };
}
