import type { CCSize } from '../geometry/rect.js';

export const DEFAULT_DESIGN_SIZE: Readonly<CCSize> = { width: 480, height: 320 };

let size = DEFAULT_DESIGN_SIZE;
let pixelsPerPoint = 1;

/** The window's size in points. Nodes read it here, as they are built before they have a stage. */
export function getWindowSize(): CCSize {
  return { ...size };
}

/** Device pixels a point, for text that is drawn at run time. */
export function getPixelsPerPoint(): number {
  return pixelsPerPoint;
}

export function setWindow(next: CCSize = DEFAULT_DESIGN_SIZE, density = 1): void {
  size = { width: next.width, height: next.height };
  pixelsPerPoint = density;
}
