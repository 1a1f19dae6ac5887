import type { CCRect } from '../../geometry/rect.js';

/** An image in memory, with one RGBA value for each pixel. Its colours are not multiplied by alpha. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint32Array;
}

/** A clear image. */
export function blank(width: number, height: number): Pixels {
  return { width, height, data: new Uint32Array(width * height) };
}

/** The image with one byte for each channel. */
export function bytesOf({ data }: Pixels): Uint8Array {
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

/** Copies a part of an image to a place in another. Where the part overhangs its image, the edge is repeated. */
export function copy(from: Pixels, part: CCRect, to: Pixels, x: number, y: number): void {
  const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
  const [start, end] = [within(-part.x, part.width), within(from.width - part.x, part.width)];
  for (let row = 0; row < part.height; row++) {
    const source = within(part.y + row, from.height - 1) * from.width;
    const target = (y + row) * to.width + x;
    to.data.fill(from.data[source]!, target, target + start);
    to.data.set(from.data.subarray(source + part.x + start, source + part.x + end), target + start);
    to.data.fill(from.data[source + from.width - 1]!, target + end, target + part.width);
  }
}

/** A part of an image. Where it overhangs, the edge is repeated. */
export function crop(from: Pixels, part: CCRect): Pixels {
  const result = blank(part.width, part.height);
  copy(from, part, result, 0, 0);
  return result;
}

/** The smallest rectangle that holds every pixel that is not clear, or undefined if all are. */
export function visiblePart(pixels: Pixels): CCRect | undefined {
  const { width, height } = pixels;
  const bytes = bytesOf(pixels);
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let y = 0; y < height; y++) {
    const alpha = y * width * 4 + 3;
    let [start, end] = [0, width];
    while (start < end && bytes[alpha + start * 4] === 0) start++;
    if (start === end) continue;
    while (bytes[alpha + (end - 1) * 4] === 0) end--;
    [left, right, top, bottom] = [Math.min(left, start), Math.max(right, end), Math.min(top, y), y + 1];
  }
  return bottom === 0 ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}
