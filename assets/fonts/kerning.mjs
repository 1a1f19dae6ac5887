import { snap } from './glyphs.mjs';

/** Pairs that the typefaces join into one glyph, whose width says nothing about kerning. */
const LIGATURES = new Set(['fi', 'fl']);

/** The typeface's kerning pairs, opened up wherever a glyph's outline would cover the face before it. */
export function kerningPairs(style, glyphs) {
  const drawn = glyphs.filter((glyph) => glyph.master);
  return drawn.flatMap((first) =>
    drawn.flatMap((second) => {
      // Two accented letters or rare signs seldom meet, and there are thousands of such pairs.
      const common = first.id < 0x80 || second.id < 0x80;
      const wanted = common ? designedKerning(style, first.character, second.character) : 0;
      const least = first.face ? closestKerning(first, second) : -Infinity;
      const amount = Math.max(wanted, least);
      const matters = least > 0 || Math.abs(amount) >= style.leastKerning;
      return matters ? [{ first: first.id, second: second.id, amount }] : [];
    }),
  );
}

function designedKerning({ typeface, size, widen }, first, second) {
  if (LIGATURES.has(first + second) || !typeface.has(first) || !typeface.has(second)) return 0;
  return snap((typeface.measure(first + second) - typeface.measure(first) - typeface.measure(second)) * size * widen);
}

function closestKerning(first, second) {
  let reach = -Infinity;
  for (let row = 0; row < first.face.right.length; row++) {
    reach = Math.max(reach, first.face.right[row] - second.ink.left[row]);
  }
  // The extents include the soft rim of both edges, which may overlap unseen.
  return Math.ceil((reach - first.advance - 0.125) * 4) / 4;
}
