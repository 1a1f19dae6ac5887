import './diagnostics/node-navigator.js';

export type { CCAffineTransform } from './geometry/affine.js';
export { ccc3, ccc4, type ccColor3B, type ccColor4B } from './geometry/color.js';
export { ccp, type CCPoint } from './geometry/point.js';
export { type CCRect, type CCSize, rectContainsPoint, rectIntersectsRect } from './geometry/rect.js';

export * from './assets/index.js';
export * from './tasks/index.js';
export * from './text/index.js';
export * from './scene/index.js';
export * from './actions/index.js';
export * from './input/index.js';
export * from './nodes/index.js';
export * from './nodes/particles/index.js';
export * from './director/index.js';
export * from './widgets/index.js';
export * from './widgets/buttons/index.js';
export * from './widgets/menu/index.js';
export * from './widgets/popups/index.js';
export * from './widgets/text/index.js';
export * from './layout/index.js';
export * from './widgets/controls/index.js';
export * from './widgets/values/index.js';
export * from './widgets/scroll/index.js';
export * from './widgets/status/index.js';
export * from './widgets/markdown/index.js';
export * from './widgets/text-input/index.js';
