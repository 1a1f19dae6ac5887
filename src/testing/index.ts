import '../diagnostics/node-navigator.js';

export type { TestTarget } from './aim.js';
export { createTestDriver, type SettleOptions, type TestDriver, type TestDriverOptions } from './driver.js';
export type { NodeQuery } from './find.js';
export type { PressOptions } from './keys.js';
