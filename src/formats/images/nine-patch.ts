import { FormatError } from '../errors.js';
import type { Borders } from '../sheets/borders.js';
import type { Steps } from '../types.js';
import type { Fail } from './byte-sink.js';
import { type Color, openPng, type PngFile, readPngPixels, viewOf } from './png.js';

/** What an Android nine-patch says of itself, in pixels. */
export interface NinePatch {
  /** The width of the frame that holds the guides and is no part of the picture. A compiled file has none. */
  readonly margin: number;
  readonly borders: Borders;
}

const LONGEST_SIDE = 4096;
/** Where a compiled file's lists of stretching ranges start in its "npTc" chunk. */
const RANGES_START = 32;

/** Image editors and optimisers leave guides a little off their exact colours. */
function meaningOf([red, green, blue, alpha]: Color): 'guide' | 'blank' | 'stray' {
  if (alpha < 32) return 'blank';
  if (alpha >= 224 && Math.max(red, green, blue) < 32) return 'guide';
  // Android also allows a white frame, and red marks for the optical bounds.
  const isWhiteOrRed = red >= 224 && (Math.min(green, blue) >= 224 || Math.max(green, blue) < 32);
  return alpha >= 224 && isWhiteOrRed ? 'blank' : 'stray';
}

/** The borders before and after some ranges, which are given as the start and end of each. */
function bordersAround(ranges: number[], length: number, warnings: string[]): [number, number] {
  if (ranges.length > 2) warnings.push('It has several guides on one side. All from the first to the last stretches.');
  return ranges.length === 0 ? [0, 0] : [ranges[0]!, length - ranges.at(-1)!];
}

function patchOf(png: PngFile, margin: number, across: number[], down: number[], warnings: string[]): NinePatch {
  const [left, right] = bordersAround(across, png.width - 2 * margin, warnings);
  const [top, bottom] = bordersAround(down, png.height - 2 * margin, warnings);
  return { margin, borders: { top, right, bottom, left } };
}

/** Android's build takes the guides off, and writes their ranges into a chunk. */
function readCompiled(png: PngFile, chunk: Uint8Array, warnings: string[], fail: Fail): NinePatch {
  const [, across = 0, down = 0] = chunk;
  if (chunk.length < RANGES_START + 4 * (across + down)) fail('malformed', 'has a damaged "npTc" chunk');
  const ranges = Array.from({ length: across + down }, (_, at) => viewOf(chunk).getInt32(RANGES_START + 4 * at));
  return patchOf(png, 0, ranges.slice(0, across), ranges.slice(across), warnings);
}

/** Reads the guides of a PNG. Undefined for an ordinary image, such as the frame "walk.9.png" of an animation. */
export function* readNinePatch(bytes: Uint8Array, fileName: string, warnings: string[]): Steps<NinePatch | undefined> {
  const fail: Fail = (code, problem) => {
    throw new FormatError(code, `the image ${problem}. Copy or export it again.`, fileName);
  };
  const png = yield* openPng(bytes, fail);
  const { width, height } = png;
  const compiled = png.chunks.get('npTc')?.[0];
  if (compiled) return readCompiled(png, compiled, warnings, fail);
  if (Math.min(width, height) < 3) return undefined;
  if (Math.max(width, height) > LONGEST_SIDE) {
    warnings.push(`A nine-patch may be ${LONGEST_SIDE} pixels a side, so this one is loaded as an ordinary image.`);
    return undefined;
  }
  const pixel = yield* readPngPixels(png, fail);
  if (meaningOf(pixel(0, 0)) !== 'blank') return undefined;

  let stray: string | undefined;
  /** The guides along one side, without the corners. */
  function* rangesAlong(length: number, place: (along: number) => [x: number, y: number]): Steps<number[]> {
    const ranges: number[] = [];
    for (let along = 1; along < length - 1; along++) {
      if (along % 256 === 0) yield;
      const meaning = meaningOf(pixel(...place(along)));
      if (meaning === 'stray') stray ??= place(along).join(', ');
      if (meaning !== 'guide') continue;
      if (ranges.at(-1) === along - 1) ranges[ranges.length - 1] = along;
      else ranges.push(along - 1, along);
    }
    return ranges;
  }
  const across = yield* rangesAlong(width, (x) => [x, 0]);
  const down = yield* rangesAlong(height, (y) => [0, y]);
  if (across.length + down.length === 0) return undefined;
  // The other two sides mark the room for content. They only help to tell a frame of guides from a dark outline.
  yield* rangesAlong(width, (x) => [x, height - 1]);
  yield* rangesAlong(height, (y) => [width - 1, y]);
  if (stray === undefined) return patchOf(png, 1, across, down, warnings);
  warnings.push(`Its edge pixel at ${stray} is neither black nor clear, so it is loaded as an ordinary image.`);
  return undefined;
}
