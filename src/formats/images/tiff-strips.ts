import type { Steps } from '../types.js';
import type { ByteSink, Fail } from './byte-sink.js';
import { inflate } from './inflate.js';

/** Unpacks one strip of a TIFF image. */
export type Unpacker = (strip: Uint8Array, sink: ByteSink, fail: Fail) => Steps<void>;

const [CLEAR, END, FIRST_ENTRY] = [256, 257, 258];

function* copy(strip: Uint8Array, sink: ByteSink): Steps<void> {
  sink.append(strip);
  if (sink.isPauseDue()) yield;
}

function* unpackBits(strip: Uint8Array, sink: ByteSink): Steps<void> {
  for (let at = 0; at < strip.length - 1;) {
    const header = strip[at++]!;
    if (header < 128) sink.append(strip.subarray(at, (at += header + 1)));
    else if (header > 128) {
      sink.push(strip[at++]!);
      sink.repeat(sink.length - 1, 256 - header);
    }
    if (sink.isPauseDue()) yield;
  }
}

/** An entry of the table is what one code wrote and the next byte, so it is enough to know where each code began. */
function* unpackLzw(strip: Uint8Array, sink: ByteSink): Steps<void> {
  const starts: number[] = [];
  for (let at = 0; ;) {
    const width = Math.min(12, 32 - Math.clz32(FIRST_ENTRY + starts.length));
    if (at + width > 8 * strip.length) return;
    const byte = at >> 3;
    const window = (strip[byte]! << 16) | ((strip[byte + 1] ?? 0) << 8) | (strip[byte + 2] ?? 0);
    const code = (window >> (24 - width - (at & 7))) & ((1 << width) - 1);
    at += width;
    if (code === END) return;
    if (code === CLEAR) starts.length = 0;
    else {
      if (starts.length < 4096) starts.push(sink.length);
      const entry = code - FIRST_ENTRY;
      if (code < CLEAR) sink.push(code);
      else sink.repeat(entry + 1 < starts.length ? starts[entry]! : -1, starts[entry + 1]! - starts[entry]! + 1);
    }
    if (sink.isPauseDue()) yield;
  }
}

/** By the value of the Compression tag. */
export const UNPACKERS: Readonly<Record<number, Unpacker>> = {
  1: copy,
  5: unpackLzw,
  8: inflate,
  32773: unpackBits,
  32946: inflate,
};
