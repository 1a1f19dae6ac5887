export { FormatError, type FormatErrorCode } from './errors.js';
export { parseBitmapFont, parseSpriteSheet } from './parse.js';
export type {
  BitmapFontData,
  GlyphData,
  ParseOptions,
  SheetAnimationData,
  SheetFrameData,
  SpriteSheetData,
} from './types.js';
