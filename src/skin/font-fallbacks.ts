import { findFont } from '../assets/lookup.js';
import { type SystemFontStyle, Typeface } from '../text/typeface.js';

const STYLES: Record<string, SystemFontStyle> = {
  'bigFont.fnt': { fontWeight: 'bold', outline: 1.9 },
  'goldFont.fnt': { fontWeight: 'bold', outline: 1.7, color: { r: 255, g: 212, b: 46 } },
  'chatFont.fnt': { fontWeight: 600 },
};

/** Makes the characters that the skin's fonts lack look like the rest. A look that the user has chosen stays. */
export function matchFontFallbacks(): void {
  for (const [name, style] of Object.entries(STYLES)) if (findFont(name)) Typeface.named(name).suggestStyle(style);
}
