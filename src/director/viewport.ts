import type { CCPoint } from '../geometry/point.js';
import type { CCSize } from '../geometry/rect.js';

/**
 * How the design size meets a canvas of another shape. `'expand'` widens or heightens the window to fill it;
 * `'show-all'` keeps the design size and leaves bars; the others keep one side and let the other follow.
 */
export type ResolutionPolicy = 'expand' | 'show-all' | 'fixed-width' | 'fixed-height';

/** `'integer'` is kept out of `ResolutionPolicy`, so that a program's own switch or record over that type stays complete. */
export type Policy = ResolutionPolicy | 'integer';

export const POLICIES: readonly Policy[] = ['expand', 'show-all', 'fixed-width', 'fixed-height', 'integer'];

/** Where the window lies on a surface. Lengths but `window` are in the surface's units, with y down. */
export interface Viewport {
  readonly surface: CCSize;
  /** In points. */
  readonly window: CCSize;
  /** Units a point. */
  readonly scale: number;
  /** The window's bottom-left corner. */
  readonly origin: CCPoint;
}

/** Lays the window on a surface that has `resolution` pixels a unit. */
export function fitViewport(surface: CCSize, design: CCSize, policy: Policy, resolution = 1): Viewport {
  const byWidth = surface.width / design.width;
  const byHeight = surface.height / design.height;
  const scale = policy === 'fixed-width' ? byWidth : policy === 'fixed-height' ? byHeight : Math.min(byWidth, byHeight);
  if (policy === 'integer') {
    // Below one pixel a point the window shrinks, as cropping it would put controls out of reach.
    const pixels = Math.floor(scale * resolution + 1e-9) || scale * resolution;
    const bar = (room: number, side: number): number => Math.floor((room * resolution - side * pixels) / 2 + 1e-6);
    const x = bar(surface.width, design.width) / resolution;
    const y = surface.height - bar(surface.height, design.height) / resolution;
    return { surface, window: design, scale: pixels / resolution, origin: { x, y } };
  }
  if (policy === 'show-all') {
    const x = Math.round((surface.width - design.width * scale) / 2);
    const y = surface.height - Math.round((surface.height - design.height * scale) / 2);
    return { surface, window: design, scale, origin: { x, y } };
  }
  // Whole points, rounded up, so that a backdrop as large as the window leaves no gap.
  const width = scale === byWidth ? design.width : Math.ceil(surface.width / scale - 1e-6);
  const height = scale === byHeight ? design.height : Math.ceil(surface.height / scale - 1e-6);
  return { surface, window: { width, height }, scale, origin: { x: 0, y: surface.height } };
}

/** From fractions of the surface, measured from its top left, to points. */
export function toPoints({ surface, scale, origin }: Viewport, { x, y }: CCPoint): CCPoint {
  return { x: (x * surface.width - origin.x) / scale, y: (origin.y - y * surface.height) / scale };
}

/** The reverse of `toPoints`. */
export function toFractions({ surface, scale, origin }: Viewport, { x, y }: CCPoint): CCPoint {
  return { x: (origin.x + x * scale) / surface.width, y: (origin.y - y * scale) / surface.height };
}
