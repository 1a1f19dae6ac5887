import type { CCPoint } from '../../geometry/point.js';
import type { CCRect } from '../../geometry/rect.js';
import type { Cutout } from './cutout.js';
import { scaled, type Shape } from './picture.js';

const written = ({ x, y, width, height }: CCRect) => ({ x, y, w: width, h: height });

/**
 * One frame of a JSON sheet, whose cutout lies at `place`. Its lengths may have fractions: 101 pixels at the high
 * quality are 25.25 at the low one, which keeps the size in points the same.
 */
export function frameRecord(name: string, { size, centre }: Shape, { x, y, pixels, scale }: Cutout, place: CCPoint) {
  // Dividing by a scale such as 3 and multiplying again can leave a whole number a hair short.
  const [w, h] = [size.width, size.height].map((length) => Number((length * scale).toPrecision(14))) as [
    number,
    number,
  ];
  const kept = { width: Math.min(pixels.width, w - x), height: Math.min(pixels.height, h - y) };
  return {
    filename: name,
    frame: written({ x: place.x, y: place.y, ...kept }),
    spriteSourceSize: written({ x, y, ...kept }),
    sourceSize: { w, h },
    scale9Borders: centre && written(scaled(centre, scale)),
  };
}

/** The text of a JSON sheet. */
export function sheetText(frames: readonly ReturnType<typeof frameRecord>[], image: string): string {
  return JSON.stringify({ frames, meta: { image } });
}

/** The suffix that a file of this quality has by custom. */
export function suffixFor(scale: number): string {
  return { 1: '', 2: '-hd', 4: '-uhd' }[scale] ?? `-${scale}x`;
}
