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
