import { FontBuilder } from '../fonts/font-builder.js';
import type { Input } from '../input.js';
import type { Value } from '../syntax/value.js';
import type { Parsed, Steps } from '../types.js';

/** A record's fields with their sizes in bytes. A negative size marks a signed field. */
type Layout = Record<string, 1 | 2 | -2 | 4>;

const COMMON: Layout = { lineHeight: 2, base: 2, scaleW: 2, scaleH: 2, pages: 2, packed: 1 };
const CHAR: Layout = {
  id: 4,
  x: 2,
  y: 2,
  width: 2,
  height: 2,
  xoffset: -2,
  yoffset: -2,
  xadvance: -2,
  page: 1,
  chnl: 1,
};
const KERNING: Layout = { first: 4, second: 4, amount: -2 };
const FACE_OFFSET = 14;

function readRecord(input: Input, block: Uint8Array, start: number, layout: Layout): Map<string, Value> {
  const fields = new Map<string, Value>();
  let at = start;
  for (const [key, size] of Object.entries(layout)) {
    let value = 0;
    for (let index = 0; index < Math.abs(size); index++) {
      value += (block[at++] ?? input.fail('malformed', 'a block ends in the middle of a record.')) * 256 ** index;
    }
    fields.set(key, size < 0 ? (value << 16) >> 16 : value);
  }
  return fields;
}

/** Reads BMFont's binary encoding. */
export function* read(input: Input): Steps<Parsed> {
  const { bytes } = input;
  const version = bytes[3] ?? input.truncated();
  if (version !== 3)
    input.fail('unsupported', `it is a binary font of version ${version}. Export it again as version 3.`);
  const builder = new FontBuilder(input);
  let hasCharacters = false;
  for (let at = 4; at < bytes.length;) {
    if (input.spend()) yield;
    if (at + 5 > bytes.length) input.truncated();
    const type = bytes[at];
    const end = at + 5 + new DataView(bytes.buffer, bytes.byteOffset + at).getUint32(1, true);
    if (end > bytes.length) input.truncated();
    const block = bytes.subarray(at + 5, end);
    at = end;
    if (type === 1) {
      const face = input.decode(block.subarray(FACE_OFFSET, -1));
      builder.add('info', readRecord(input, block, 0, { size: -2 }).set('face', face));
    } else if (type === 2) builder.add('common', readRecord(input, block, 0, COMMON));
    else if (type === 3) {
      for (const [file] of input.decode(block).matchAll(/[^\0]+/g)) builder.add('page', new Map([['file', file]]));
    } else if (type === 4 || type === 5) {
      const [tag, layout, size] = type === 4 ? ['char', CHAR, 20] : ['kerning', KERNING, 10];
      hasCharacters ||= type === 4;
      for (let start = 0; start < block.length; start += size) {
        if (input.spend(4)) yield;
        builder.add(tag, readRecord(input, block, start, layout));
      }
    }
  }
  if (!hasCharacters) input.truncated();
  return { kind: 'font', font: yield* builder.finish() };
}
