import type { CCPoint } from '../../geometry/point.js';
import type { CCSize } from '../../geometry/rect.js';
import { loadPacker } from '../peers.js';

/** Every GPU that runs WebGL 2 in practice takes a texture of this size. */
export const LONGEST_SIDE = 4096;
/** Each frame's edge is repeated for so many pixels round it. */
export const PADDING = 1;

/** Where things lie on a sheet, at one quality. */
export interface Layout<T> extends CCSize {
  readonly places: Map<T, CCPoint>;
}

async function pack<T>(items: readonly T[], sizeOf: (item: T) => CCSize): Promise<Layout<T>[]> {
  const Packer = await loadPacker();
  const options = { smart: true, pot: false, square: false, allowRotation: false };
  const packer = new Packer<CCPoint & CCSize & { item: T }>(LONGEST_SIDE, LONGEST_SIDE, 0, options);
  const cells = items.map((item) => {
    const { width, height } = sizeOf(item);
    return { item, x: 0, y: 0, width: width + 2 * PADDING, height: height + 2 * PADDING };
  });
  packer.addArray(cells);
  return packer.bins.map(({ rects }) => ({
    width: rects.reduce((most, { x, width }) => Math.max(most, x + width), 0),
    height: rects.reduce((most, { y, height }) => Math.max(most, y + height), 0),
    places: new Map(rects.map(({ item, x, y }) => [item, { x: x + PADDING, y: y + PADDING }])),
  }));
}

/**
 * Shares items out among sheets, and gives each sheet a layout for each quality. A sheet holds the same items at every
 * quality, so that the loader can swap one quality of it for another.
 */
export async function layOut<T>(
  items: readonly T[],
  qualities: number,
  sizeOf: (item: T, quality: number) => CCSize,
): Promise<Layout<T>[][]> {
  const layouts: Layout<T>[] = [];
  for (let quality = qualities - 1; quality >= 0; quality--) {
    const sheets = await pack(items, (item) => sizeOf(item, quality));
    if (sheets.length > 1) {
      const shares = sheets.map(({ places }) => layOut([...places.keys()], qualities, sizeOf));
      return (await Promise.all(shares)).flat();
    }
    layouts.unshift(sheets[0]!);
  }
  return [layouts];
}
