import '../diagnostics/node-navigator.js';

export { createTestDriver, type TestDriver, type TestDriverOptions } from './driver.js';
export type { NodeQuery } from './find.js';
