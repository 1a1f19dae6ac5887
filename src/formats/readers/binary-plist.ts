import type { Input } from '../input.js';
import { readPlistSheet } from '../sheets/plist-sheet.js';
import { readBinaryPlist } from '../syntax/binary-plist.js';
import type { Parsed, Steps } from '../types.js';

/** Reads a sheet from a binary property list. */
export function* read(input: Input): Steps<Parsed> {
  return { kind: 'sheet', sheet: yield* readPlistSheet(input, yield* readBinaryPlist(input)) };
}
