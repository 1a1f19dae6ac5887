import { pack } from '../lib/atlas.mjs';
import { encodeWithPalette } from '../lib/png.mjs';
import { MASTER_SCALE, QUALITIES, shrink } from '../lib/raster.mjs';
import { drawGlyphs } from './glyphs.mjs';
import { kerningPairs } from './kerning.mjs';

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** The text BMFont file and the page of a font at each quality, as `[file name, content]` pairs. */
export function fontFiles(style) {
  const glyphs = drawGlyphs(style);
  const pairs = kerningPairs(style, glyphs);
  const drawn = glyphs.filter((glyph) => glyph.master);
  return QUALITIES.flatMap(({ suffix, scale }) => {
    const bitmaps = drawn.map((glyph) => shrink(glyph.master, MASTER_SCALE / scale));
    const { page, places } = pack(bitmaps, scale);
    const image = `${style.name}${suffix}.png`;
    const lines = [
      `info face="${style.name}" size=${style.size * scale} bold=0 italic=0 charset="" unicode=1 stretchH=100 smooth=1 aa=1 padding=0,0,0,0 spacing=${2 * scale},${2 * scale}`,
      `common lineHeight=${style.lineHeight * scale} base=${style.base * scale} scaleW=${page.width} scaleH=${page.height} pages=1 packed=0`,
      `page id=0 file="${image}"`,
      `chars count=${glyphs.length}`,
      ...glyphs.map((glyph) => charLine(glyph, places[drawn.indexOf(glyph)] ?? NOWHERE, scale)),
      `kernings count=${pairs.length}`,
      ...pairs.map(({ first, second, amount }) => `kerning first=${first} second=${second} amount=${amount * scale}`),
    ];
    return [
      [`${style.name}${suffix}.fnt`, `${lines.join('\n')}\n`],
      // A coarser page is mostly edges and small anyway, so it gets more shades.
      [image, encodeWithPalette(page, Math.min(256, style.colours * (4 / scale) ** 2))],
    ];
  });
}

function charLine(glyph, { x, y, width, height }, scale) {
  const metrics = `xoffset=${glyph.x * scale} yoffset=${glyph.y * scale} xadvance=${glyph.advance * scale}`;
  return `char id=${glyph.id} x=${x} y=${y} width=${width} height=${height} ${metrics} page=0 chnl=15`;
}
