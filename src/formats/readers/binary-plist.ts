import type { Input } from '../input.js';
import { readPlist } from '../sheets/plist-sheet.js';
import { readBinaryPlist } from '../syntax/binary-plist.js';
import type { Parsed, Steps } from '../types.js';

/** Reads a sheet or particles from a binary property list. */
export function* read(input: Input): Steps<Parsed> {
  return yield* readPlist(input, yield* readBinaryPlist(input));
}
