import type { Theme } from '../../scene/theme/theme.js';
import type { PlainShapes } from './shapes.js';

/** The plain look of the controls that edit a value. */
export function valueLooks(_shapes: PlainShapes): Partial<Theme> {
  return {};
}
