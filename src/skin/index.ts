import '../diagnostics/node-navigator.js';

export { loadDefaultSkin, type SkinOptions } from './load-default-skin.js';
export { type PlainColors, plainColors, type PlainThemeOptions } from './plain/colors.js';
export { plainTheme } from './plain/plain-theme.js';
