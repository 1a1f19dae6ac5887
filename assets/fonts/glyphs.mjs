import { crop, MASTER_SCALE, picture, rasterise, visibleBox } from '../lib/raster.mjs';

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
const CHARACTERS = [...range(0x20, 0x7e), ...range(0xa0, 0xff), ...Array.from('–—‘’“”•…€')];
const SOFT_HYPHEN = '\u00ad';

/** Rounds to a quarter of a point: one pixel of the finest quality. */
export const snap = (points) => Math.round(points * 4) / 4;

/**
 * Draws every glyph of a style once, for all qualities. Boxes are whole points, so text measures the same at each.
 * `x` and `y` lead from the pen at the top of the line to the box. A glyph with nothing to draw has no `master`.
 */
export function drawGlyphs(style) {
  return CHARACTERS.map((character) => {
    const id = character.codePointAt(0);
    if (character === SOFT_HYPHEN) return { id, character, advance: 0, x: 0, y: 0 };
    if (character.trim() === '') return { id, character, advance: style.space, x: 0, y: 0 };
    const advance = snap(widthInEms(style, character) * style.size * style.widen + style.tracking);
    return { id, character, advance, ...drawGlyph(style, character, advance) };
  });
}

const widthInEms = ({ typeface, ownGlyphs }, character) => ownGlyphs[character]?.width ?? typeface.measure(character);

function shapeOf({ typeface, ownGlyphs, size }, character) {
  return ownGlyphs[character]?.shape(size) ?? typeface.shape(character, size);
}

function drawGlyph(style, character, advance) {
  const margin = 7;
  const cell = [Math.ceil(advance) + 2 * margin, Math.ceil(style.lineHeight) + 2 * margin];
  const letter = shapeOf(style, character);
  const draw = (...steps) => {
    const source = picture(...cell, (ctx) => {
      ctx.translate(margin + style.tracking / 2, margin + style.base);
      ctx.scale(style.widen, 1);
      for (const step of steps) step?.(ctx, letter);
    });
    return rasterise(source, cell[0] * MASTER_SCALE, cell[1] * MASTER_SCALE);
  };
  const whole = draw(style.drawEdge, style.drawFace);
  const box = visibleBox(whole, { margin: 1, grid: MASTER_SCALE });
  if (!box) throw new Error(`${style.name} has no picture for "${character}".`);
  return {
    master: crop(whole, box),
    x: box.x / MASTER_SCALE - margin,
    y: box.y / MASTER_SCALE - margin,
    ink: style.drawEdge && rowExtents(whole, margin),
    face: style.drawEdge && rowExtents(draw(style.drawFace), margin),
  };
}

/** How far each row of pixels reaches left and right of the pen, in points. */
function rowExtents({ width, height, data }, margin) {
  const left = new Float64Array(height).fill(Infinity);
  const right = new Float64Array(height).fill(-Infinity);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[(y * width + x) * 4 + 3] < 64) continue;
      left[y] = Math.min(left[y], x / MASTER_SCALE - margin);
      right[y] = (x + 1) / MASTER_SCALE - margin;
    }
  }
  return { left, right };
}
