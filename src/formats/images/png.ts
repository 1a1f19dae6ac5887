// Reads a PNG's pixels without a browser. A canvas would round them, and some browsers add noise to what it gives back.
import type { Steps } from '../types.js';
import { ByteSink, type Fail } from './byte-sink.js';
import { inflate } from './inflate.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Color = readonly [number, number, number, number];

/** A PNG file whose pixels are not unpacked yet. */
export interface PngFile {
  readonly width: number;
  readonly height: number;
  /** The bodies of its chunks, by type. */
  readonly chunks: ReadonlyMap<string, Uint8Array[]>;
}

/** One of the seven coarse images of an interlaced file, or the whole of any other. */
interface Pass {
  readonly left: number;
  readonly top: number;
  readonly across: number;
  readonly down: number;
  /** Where its rows start in the unpacked data, and the length of each with its filter byte. */
  readonly start: number;
  readonly stride: number;
  readonly rows: number;
}

/** Samples a pixel, by colour type. */
const SAMPLES = [1, 0, 3, 1, 2, 0, 4];
const PALETTE = 3;
/** The first column and row of each pass, and the steps to its next. */
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const BYTES_A_STEP = 32 * 1024;
/** Some tools write a little more than the pixels take. */
const SLACK = 1024 * 1024;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Lists the chunks of a PNG file. Their checksums are not read. */
export function* openPng(bytes: Uint8Array, fail: Fail): Steps<PngFile> {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = 8, count = 1; !chunks.has('IEND'); count++) {
    if (count % 256 === 0) yield;
    const end = at + 8 > bytes.length ? Infinity : at + 8 + view.getUint32(at);
    if (end > bytes.length) fail('truncated', 'ends too early');
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)!.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  const header = chunks.get('IHDR')?.[0];
  if (header?.length !== 13) fail('malformed', 'is damaged');
  return { width: viewOf(header).getUint32(0), height: viewOf(header).getUint32(4), chunks };
}

function passesOf({ width, height }: PngFile, bits: number, isInterlaced: boolean): Pass[] {
  let end = 0;
  return (isInterlaced ? INTERLACED : [[0, 0, 1, 1] as const]).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across);
    const rows = columns > 0 ? Math.ceil((height - top) / down) : 0;
    const [start, stride] = [end, 1 + Math.ceil((columns * bits) / 8)];
    end += rows * stride;
    return { left, top, across, down, start, stride, rows };
  });
}

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter < 4) return filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

function* unfilter(data: Uint8Array, { start, stride, rows }: Pass, back: number, fail: Fail): Steps<void> {
  for (let row = 0; row < rows; row++) {
    if (row % Math.ceil(BYTES_A_STEP / stride) === 0) yield;
    const first = start + row * stride + 1;
    const filter = data[first - 1]!;
    if (filter > 4) fail('malformed', 'is damaged');
    for (let at = first; filter > 0 && at < first + stride - 1; at++) {
      const hasLeft = at - back >= first;
      const corner = hasLeft && row > 0 ? data[at - stride - back]! : 0;
      data[at]! += predict(filter, hasLeft ? data[at - back]! : 0, row > 0 ? data[at - stride]! : 0, corner);
    }
  }
}

/** Unpacks a PNG of any colour type and depth, and gives a way to read its pixels. The caller limits its size. */
export function* readPngPixels(png: PngFile, fail: Fail): Steps<(x: number, y: number) => Color> {
  const [header, palette, clear] = ['IHDR', 'PLTE', 'tRNS'].map((type) => png.chunks.get(type)?.[0]);
  const [depth, type] = [header![8]!, header![9]!];
  const samples = SAMPLES[type];
  if (!samples || ![1, 2, 4, 8, 16].includes(depth)) fail('malformed', 'is damaged');
  const passes = passesOf(png, samples * depth, header![12] === 1);
  const length = passes.reduce((sum, { rows, stride }) => sum + rows * stride, 0);

  const packed = new ByteSink(Infinity, fail);
  for (const chunk of png.chunks.get('IDAT') ?? []) {
    packed.append(chunk);
    if (packed.isPauseDue()) yield;
  }
  const unpacked = new ByteSink(length + SLACK, fail);
  yield* inflate(packed.bytes, unpacked, fail);
  const data = unpacked.bytes;
  if (data.length < length) fail('truncated', 'ends too early');
  for (const pass of passes) yield* unfilter(data, pass, Math.ceil((samples * depth) / 8), fail);

  const most = 2 ** depth - 1;
  return (x, y) => {
    const pass = passes.find(({ left, top, across, down }) => x % across === left && y % down === top)!;
    const row = pass.start + Math.floor(y / pass.down) * pass.stride + 1;
    const values = Array.from({ length: samples }, (_, sample) => {
      const bit = (Math.floor(x / pass.across) * samples + sample) * depth;
      const at = row + (bit >> 3);
      return depth === 16 ? 256 * data[at]! + data[at + 1]! : (data[at]! >> (8 - depth - (bit & 7))) & most;
    });
    if (type === PALETTE) {
      const [red = 0, green = 0, blue = 0] = palette?.subarray(3 * values[0]!) ?? [];
      return [red, green, blue, clear?.[values[0]!] ?? 255];
    }
    const isKeyed = clear && values.every((value, i) => value === 256 * clear[2 * i]! + clear[2 * i + 1]!);
    const levels = values.map((value) => Math.round((255 * value) / most));
    const alpha = samples % 2 === 0 ? levels.at(-1)! : isKeyed ? 0 : 255;
    return samples < 3 ? [levels[0]!, levels[0]!, levels[0]!, alpha] : [levels[0]!, levels[1]!, levels[2]!, alpha];
  };
}
