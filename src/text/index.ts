export { defineFont, type FontDefinition } from './define-font.js';
export type { Direction } from './direction.js';
export type { LogicalTextAlignment, TextAlignment, TextOverflow } from './style.js';
export type { FontFallback, SystemFontStyle } from './typeface.js';
