import type { CCSize } from '../geometry/rect.js';

/** What a data file may hold. Each is far above real use. */
export const LIMITS = {
  bytes: 64 * 1024 * 1024,
  nesting: 64,
  /** Values, counted again each time that a shared one is used. */
  values: 5_000_000,
  frames: 100_000,
  glyphs: 200_000,
  images: 256,
  /** The magnitude of a length or coordinate. */
  pixels: 1_000_000,
} as const;

/** An image size that a file states is only a hint, so one that makes no sense is dropped. */
export function statedSize(width: number, height: number): CCSize | undefined {
  return [width, height].every((side) => side > 0 && side <= LIMITS.pixels) ? { width, height } : undefined;
}

/** The same holds for a scale that a file states. */
export function statedScale(scale: number): number | undefined {
  return scale > 0 && scale <= LIMITS.pixels ? scale : undefined;
}
