import { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer.mjs';
import { blank, paste } from './raster.mjs';

/** Points of clear space around each entry, so that mipmaps do not mix neighbours. */
const GAP = 2;

/** Packs bitmaps drawn at `scale` into one. Returns it with each entry's corner, in the order given. */
export function pack(bitmaps, scale) {
  const gap = GAP * scale;
  const packer = new MaxRectsPacker(512 * scale, 512 * scale, gap, { smart: true, pot: false, border: gap });
  const places = bitmaps.map(({ width, height }) => ({ width, height, x: 0, y: 0 }));
  packer.addArray([...places]);
  if (packer.bins.length !== 1 || places.some((place) => place.oversized)) {
    throw new Error('The art does not fit one page of 512x512 points.');
  }
  // Sides that halve evenly keep the first mipmaps aligned with the art.
  const side = (ends) => Math.ceil((Math.max(...ends) + gap) / 8) * 8;
  const page = blank(side(places.map((p) => p.x + p.width)), side(places.map((p) => p.y + p.height)));
  places.forEach(({ x, y }, index) => paste(page, bitmaps[index], x, y));
  return { page, places };
}
