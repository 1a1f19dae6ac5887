// Unpacks gzip and zlib (RFC 1950 to 1952). `DecompressionStream` is missing before Safari 16.4, and refuses data that
// has padding after its end.
import type { Steps } from '../types.js';
import type { ByteSink, Fail } from './byte-sink.js';

/** The order in which a block gives the lengths of the code for its code lengths. */
const ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const END_OF_BLOCK = 256;

/** A canonical Huffman code: how many symbols have each length, and the symbols in the order of their codes. */
interface Code {
  readonly counts: Uint16Array;
  readonly symbols: Uint16Array;
}

function codeOf(lengths: Uint8Array): Code {
  const counts = new Uint16Array(16);
  for (const length of lengths) counts[length]!++;
  const starts = new Uint16Array(16);
  for (let length = 2; length < 16; length++) starts[length] = starts[length - 1]! + counts[length - 1]!;
  const symbols = new Uint16Array(lengths.length);
  lengths.forEach((length, symbol) => length > 0 && (symbols[starts[length]!++] = symbol));
  return { counts, symbols };
}

class Bits {
  readonly #bytes: Uint8Array;
  readonly fail: Fail;
  #at = 0;

  constructor(bytes: Uint8Array, fail: Fail) {
    this.#bytes = bytes;
    this.fail = fail;
  }

  read(count: number): number {
    let value = 0;
    for (let bit = 0; bit < count; bit++, this.#at++) {
      const byte = this.#bytes[this.#at >> 3] ?? this.fail('truncated', 'ends too early');
      value |= ((byte >> (this.#at & 7)) & 1) << bit;
    }
    return value;
  }

  /** Whole bytes, from the next boundary on. */
  take(count: number): Uint8Array {
    const start = (this.#at + 7) >> 3;
    if (start + count > this.#bytes.length) this.fail('truncated', 'ends too early');
    this.#at = 8 * (start + count);
    return this.#bytes.subarray(start, start + count);
  }

  symbol({ counts, symbols }: Code): number {
    for (let length = 1, rank = 0, skipped = 0; length < 16; length++) {
      rank = 2 * rank + this.read(1);
      const count = counts[length]!;
      if (rank < count) return symbols[skipped + rank]!;
      rank -= count;
      skipped += count;
    }
    return this.fail('malformed', 'is damaged');
  }
}

function fixedCodes(): [Code, Code] {
  return [codeOf(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)), codeOf(new Uint8Array(30).fill(5))];
}

function readCodes(bits: Bits): [Code, Code] {
  const [literals, distances, given] = [257 + bits.read(5), 1 + bits.read(5), 4 + bits.read(4)];
  const ofLengths = new Uint8Array(ORDER.length);
  for (const symbol of ORDER.slice(0, given)) ofLengths[symbol] = bits.read(3);
  const code = codeOf(ofLengths);
  const lengths = new Uint8Array(literals + distances);
  for (let at = 0; at < lengths.length;) {
    const symbol = bits.symbol(code);
    const times = symbol < 16 ? 1 : symbol < 18 ? 3 + bits.read(symbol - 14) : 11 + bits.read(7);
    lengths.fill(symbol < 16 ? symbol : symbol === 16 ? (lengths[at - 1] ?? 0) : 0, at, (at += times));
  }
  return [codeOf(lengths.subarray(0, literals)), codeOf(lengths.subarray(literals))];
}

/** Lengths and distances come in groups of 2 to the power `groupBits` symbols, and each group has one more extra bit. */
function readAmount(bits: Bits, symbol: number, groupBits: number): number {
  const extra = (symbol >> groupBits) - 1;
  const group = 1 << groupBits;
  return extra < 1 ? symbol : ((group + (symbol % group)) << extra) + bits.read(extra);
}

function* readBlock(bits: Bits, [literals, distances]: [Code, Code], sink: ByteSink): Steps<void> {
  for (let symbol; (symbol = bits.symbol(literals)) !== END_OF_BLOCK;) {
    if (symbol < END_OF_BLOCK) sink.push(symbol);
    else {
      const length = symbol === 285 ? 258 : 3 + readAmount(bits, symbol - 257, 2);
      sink.repeat(sink.length - 1 - readAmount(bits, bits.symbol(distances), 1), length);
    }
    if (sink.isPauseDue()) yield;
  }
}

function skipGzipHeader(bits: Bits): void {
  const flags = bits.take(10)[3]!;
  if (flags & 4) bits.take(bits.read(16));
  // The file's name and a comment each end with a zero.
  for (const flag of [8, 16]) while (flags & flag && bits.read(8) !== 0);
  if (flags & 2) bits.take(2);
}

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Whether some bytes start as gzip or zlib does. */
export function isDeflated(bytes: Uint8Array): boolean {
  return isGzip(bytes) || ((bytes[0]! & 0x8f) === 8 && (256 * bytes[0]! + bytes[1]!) % 31 === 0);
}

/** Unpacks gzip or zlib data. Its checksum is not read. */
export function* inflate(bytes: Uint8Array, sink: ByteSink, fail: Fail): Steps<void> {
  const bits = new Bits(bytes, fail);
  if (isGzip(bytes)) skipGzipHeader(bits);
  else bits.take(2);
  const fixed = fixedCodes();
  for (let isLast = false, blocks = 1; !isLast; blocks++) {
    isLast = bits.read(1) === 1;
    const type = bits.read(2);
    if (type === 3) fail('malformed', 'is damaged');
    if (type === 0) {
      const header = bits.take(4);
      sink.append(bits.take(header[0]! + 256 * header[1]!));
    } else yield* readBlock(bits, type === 1 ? fixed : readCodes(bits), sink);
    // Empty blocks take time and write nothing.
    if (blocks % 32 === 0 || sink.isPauseDue()) yield;
  }
}
