import type { Steps } from '../types.js';
import { ByteSink, type Fail } from './byte-sink.js';
import { UNPACKERS } from './tiff-strips.js';

/** An image as rows of red, green, blue and alpha from the top, with the colours multiplied by the alpha. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

const TAGS = {
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  colors: 262,
  stripOffsets: 273,
  samples: 277,
  stripLengths: 279,
  planes: 284,
  predictor: 317,
  extraSamples: 338,
};
const [BLACK_IS_ZERO, RGB] = [1, 2];
const PREMULTIPLIED = 1;

/** Whether some bytes start as a TIFF file does, in either byte order. */
export function isTiff(bytes: Uint8Array): boolean {
  return ['II*\0', 'MM\0*'].includes(String.fromCharCode(...bytes.subarray(0, 4)));
}

/** Gives a function that lists the first `most` values of a tag of the first image. */
function readTags(bytes: Uint8Array, fail: Fail): (tag: keyof typeof TAGS, most?: number) => number[] {
  const isLittleEndian = bytes[0] === 0x49;
  const integer = (at: number, size: number): number => {
    if (at + size > bytes.length) fail('truncated', 'ends too early');
    let value = 0;
    for (let i = 0; i < size; i++) value = 256 * value + bytes[at + (isLittleEndian ? size - 1 - i : i)]!;
    return value;
  };
  const directory = integer(4, 4);
  const entries = new Map<number, number>();
  for (let i = 0; i < integer(directory, 2); i++)
    entries.set(integer(directory + 2 + 12 * i, 2), directory + 2 + 12 * i);
  return (tag, most = 1) => {
    const entry = entries.get(TAGS[tag]);
    if (entry === undefined) return [];
    const type = integer(entry + 2, 2);
    const size = type === 3 ? 2 : type === 4 ? 4 : 1;
    const count = integer(entry + 4, 4);
    const start = size * count > 4 ? integer(entry + 8, 4) : entry + 8;
    return Array.from({ length: Math.min(count, most) }, (_, i) => integer(start + i * size, size));
  };
}

/** Reads the kind of TIFF that macOS writes: strips of 8-bit grey or RGB, with or without alpha. */
export function* readTiff(
  bytes: Uint8Array,
  mostBytes: number,
  checkSize: (width: number, height: number) => void,
  fail: Fail,
): Steps<Pixels> {
  const tag = readTags(bytes, fail);
  const [[width = 0], [height = 0], [samples = 1], [colors]] = [
    tag('width'),
    tag('height'),
    tag('samples'),
    tag('colors'),
  ];
  if (width === 0 || height === 0) fail('malformed', 'is damaged');
  checkSize(width, height);
  const channels = colors === RGB ? 3 : 1;
  const unpack = UNPACKERS[tag('compression')[0] ?? 1];
  const offsets = tag('stripOffsets', height);
  const hasChannels = (colors === RGB || colors === BLACK_IS_ZERO) && [0, 1].includes(samples - channels);
  if (!unpack || !hasChannels || tag('bits')[0] !== 8 || tag('planes')[0] === 2 || offsets.length === 0) {
    return fail('unsupported', 'is a kind of TIFF that cannot be read. Export it as PNG');
  }

  const sink = new ByteSink(mostBytes, fail);
  const lengths = tag('stripLengths', height);
  let unread = bytes.length;
  for (const [index, offset] of offsets.entries()) {
    const strip = bytes.subarray(offset, offset + (lengths[index] ?? bytes.length));
    // Strips that overlap would multiply the work.
    if ((unread -= strip.length) < 0) fail('malformed', 'is damaged');
    yield* unpack(strip, sink, fail);
  }
  const stored = sink.bytes;
  if (stored.length < width * height * samples) fail('truncated', 'ends too early');

  const hasDifferences = tag('predictor')[0] === 2;
  const isPremultiplied = tag('extraSamples')[0] === PREMULTIPLIED;
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, from += samples) {
      if (hasDifferences && x > 0) for (let i = from; i < from + samples; i++) stored[i]! += stored[i - samples]!;
      const alpha = samples > channels ? stored[from + channels]! : 255;
      const factor = isPremultiplied ? 1 : alpha / 255;
      for (let i = 0; i < 3; i++) data[to++] = stored[from + (i % channels)]! * factor + 0.5;
      data[to++] = alpha;
    }
    if (y % 16 === 15) yield;
  }
  return { width, height, data };
}
