export type { ArtOptions, CocopixOptions } from './options.js';
export { cocopix } from './plugin.js';
