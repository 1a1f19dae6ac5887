import '../diagnostics/node-navigator.js';

export { loadDefaultSkin, type SkinOptions } from './load-default-skin.js';
