/** How fine the art is: 1, 2 or 4 pixels a point, in files with no suffix, `-hd` and `-uhd`. */
export type Quality = 'low' | 'medium' | 'high';

/** Pixels a point. */
export const QUALITY_SCALES: Readonly<Record<Quality, number>> = { low: 1, medium: 2, high: 4 };

// Art stretched by this little still looks sharp, and the next quality has four times the pixels.
const TOLERATED_STRETCH = 1.15;
const DEFAULT_MAX_TEXTURE_SIZE = 16_384;

let quality: Quality = 'low';
let maxTextureSize = DEFAULT_MAX_TEXTURE_SIZE;

/** Sets the quality that later loads look for first. What is loaded stays as it is. */
export function setQuality(next: Quality): void {
  quality = checkQuality(next);
}

/** The quality that loads look for first. */
export function getQuality(): Quality {
  return quality;
}

/** The lowest quality that looks sharp on a screen with this many device pixels a point. */
export function qualityFor(pixelsPerPoint: number): Quality {
  if (pixelsPerPoint > 2 * TOLERATED_STRETCH) return 'high';
  return pixelsPerPoint > TOLERATED_STRETCH ? 'medium' : 'low';
}

/** Sets the longest side of an image that the GPU takes. */
export function setMaxTextureSize(pixels: number): void {
  maxTextureSize = pixels > 0 ? pixels : DEFAULT_MAX_TEXTURE_SIZE;
}

export function getMaxTextureSize(): number {
  return maxTextureSize;
}

export function checkQuality(value: Quality): Quality {
  if (Object.hasOwn(QUALITY_SCALES, value)) return value;
  throw new RangeError(`The quality must be 'low', 'medium' or 'high', not ${JSON.stringify(value)}.`);
}

export function resetQuality(): void {
  quality = 'low';
  maxTextureSize = DEFAULT_MAX_TEXTURE_SIZE;
}
