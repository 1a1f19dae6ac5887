// The loaders that few games need, fetched on demand. They come as one module because a bundler splits the code that
// they share with the page into a further file for each, and that would cost every game about 2 kB.
export { loadBordered } from './load-bordered.js';
export { loadManifest } from './load-manifest.js';
export { loadPixi } from './load-pixi.js';
export { regionOf } from './page-region.js';
