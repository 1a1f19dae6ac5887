import type { SheetFrameData, Steps } from '../../formats/types.js';

const PAIRS_A_STEP = 4096;

/** The pixels that a frame covers in its image. */
export function areaOf({ rect: { x, y, width, height }, rotated }: SheetFrameData): [number, number, number, number] {
  return rotated ? [x, y, height, width] : [x, y, width, height];
}

/** The polygon frames whose rectangles other frames reach into. The rest can be drawn as plain rectangles. */
export function* findCrowded(frames: Iterable<SheetFrameData>): Steps<Set<SheetFrameData>> {
  const crowded = new Set<SheetFrameData>();
  const all = [...frames];
  if (!all.some(({ polygon }) => polygon)) return crowded;
  yield;
  all.sort((a, b) => a.rect.x - b.rect.x);
  let pairs = 0;
  for (const [index, frame] of all.entries()) {
    const [x, y, width, height] = areaOf(frame);
    for (let next = index + 1; next < all.length && all[next]!.rect.x < x + width; next++) {
      if (++pairs % PAIRS_A_STEP === 0) yield;
      const other = all[next]!;
      const [, top, , tall] = areaOf(other);
      if (other.image !== frame.image || top >= y + height || top + tall <= y) continue;
      // Identical sprites share their pixels.
      if (String(other.polygon?.textureVertices) !== String(frame.polygon?.textureVertices))
        crowded.add(frame).add(other);
    }
  }
  return crowded;
}
