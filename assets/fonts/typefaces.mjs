import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';

const UNITS = 1000;
const ruler = createCanvas(1, 1).getContext('2d');

function typeface(name, file) {
  // A family name of our own, so that a copy installed on the machine is never picked instead.
  const family = `Skin${name.replaceAll(' ', '')}`;
  if (!GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(file), family)) {
    throw new Error(`Could not read the typeface ${file}.`);
  }
  const widths = new Map();
  return {
    /** The CSS font of this size. */
    at: (size) => `${size}px ${family}`,
    /** The width of kerned text, in ems. */
    measure(text) {
      if (!widths.has(text)) {
        const font = this.at(UNITS);
        if (ruler.font !== font) ruler.font = font;
        widths.set(text, Math.round(ruler.measureText(text).width) / UNITS);
      }
      return widths.get(text);
    },
  };
}

export const lilita = typeface('Lilita One', '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff');
export const nunito = typeface('Nunito', '@fontsource/nunito/files/nunito-latin-700-normal.woff');
