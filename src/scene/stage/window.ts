import type { CCRect, CCSize } from '../../geometry/rect.js';

export const DEFAULT_DESIGN_SIZE: Readonly<CCSize> = { width: 480, height: 320 };

let size = DEFAULT_DESIGN_SIZE;
let pixelsPerPoint = 1;
let measureSafeArea: (() => CCRect) | undefined;

/** The window's size in points. Nodes read it here, as they are built before they have a stage. */
export function getWindowSize(): CCSize {
  return { ...size };
}

/** Device pixels a point, for text that is drawn at run time. */
export function getPixelsPerPoint(): number {
  return pixelsPerPoint;
}

/** The part of the window that no notch or system bar covers. */
export function getSafeArea(): CCRect {
  return measureSafeArea?.() ?? { x: 0, y: 0, ...size };
}

export function setWindow(next: CCSize = DEFAULT_DESIGN_SIZE, density = 1, safeArea?: () => CCRect): void {
  measureSafeArea = safeArea;
  size = { width: next.width, height: next.height };
  pixelsPerPoint = density;
}
