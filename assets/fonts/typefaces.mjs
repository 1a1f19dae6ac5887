import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { openSync } from 'fontkit';
import { lettering } from '../lib/shapes.mjs';

const UNITS = 1000;
const ruler = createCanvas(1, 1).getContext('2d');

function typeface(name, file) {
  // A family name of our own, so that a copy installed on the machine is never picked instead.
  const family = `Skin${name.replaceAll(' ', '')}`;
  const path = createRequire(import.meta.url).resolve(file);
  if (!GlobalFonts.registerFromPath(path, family)) throw new Error(`Could not read the typeface ${file}.`);
  const font = openSync(path);
  const widths = new Map();
  const has = (character) => font.hasGlyphForCodePoint(character.codePointAt(0));

  /** The canvas would silently take a missing character from one of the machine's fonts, which we may not ship. */
  function requireGlyphs(text) {
    const missing = Array.from(text).find((character) => !has(character));
    if (missing === undefined) return;
    const code = missing.codePointAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw new Error(`${name} has no "${missing}" (U+${code}). Leave it out, or give it a shape of our own.`);
  }

  return {
    has,
    /** The shape of a text at this size. It starts at the origin, on its baseline. */
    shape(text, size) {
      requireGlyphs(text);
      return lettering(text, `${size}px ${family}`);
    },
    /** The width of kerned text, in ems. */
    measure(text) {
      if (!widths.has(text)) {
        requireGlyphs(text);
        const rulerFont = `${UNITS}px ${family}`;
        if (ruler.font !== rulerFont) ruler.font = rulerFont;
        widths.set(text, Math.round(ruler.measureText(text).width) / UNITS);
      }
      return widths.get(text);
    },
  };
}

export const lilita = typeface('Lilita One', '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff');
export const nunito = typeface('Nunito', '@fontsource/nunito/files/nunito-latin-700-normal.woff');
