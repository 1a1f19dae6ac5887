import type { TextureSource } from 'pixi.js';

/**
 * Beside PixiJS's vertex, each corner has three words that say which texels it may show. They are six signed halves:
 * the left, right, top and bottom of its frame, and the width and height of the texture. A negative width marks pixel
 * art. A negative height marks a quad that takes its usual mipmap even at its edge.
 */
export const FRAME_WORDS = 3;

/** In texels. It keeps a rounding error from adding a row to a frame. */
const SLACK = 1 / 64;
/** Past the edge of a texture, and small enough that a word is never put on the heap. */
const FAR = 16383;

/**
 * The first texel and the end of a frame along one axis, as one word. `uvs` has its two edges at `from` and `to`, as
 * shares of `size`. The texture's own edges have no neighbour, and so set no limit.
 */
export function span(uvs: readonly number[], from: number, to: number, size: number): number {
  const one = uvs[from]! * size;
  const other = uvs[to]! * size;
  let first = ((one < other ? one : other) + SLACK) | 0;
  let end = ((one < other ? other : one) + (1 - SLACK)) | 0;
  // A line between two texels shows both.
  if (first === end) first = end++ - 1;
  return ((first > 0 ? first : -FAR) & 0xffff) | ((end < size ? end : FAR) << 16);
}

/** The word for a texture's size. */
export function sizeOf({ pixelWidth, pixelHeight, style }: TextureSource, guardsMipmaps: boolean): number {
  const width = style.magFilter === 'nearest' ? -pixelWidth : pixelWidth;
  return (width & 0xffff) | ((guardsMipmaps ? pixelHeight : -pixelHeight) << 16);
}
