export { loadDefaultSkin, type SkinOptions } from './load-default-skin.js';
