import { lilita } from '../fonts/typefaces.mjs';
import { candy, inside, outline, paint, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, oval, placed, union } from '../lib/shapes.mjs';
import { tones } from './tones.mjs';

const SIZE = 64;
const WIDEN = 1.27;
const GAP = 0.4;
const BASELINE = 48.5;
const DEPTH = 3;

// Each letter with its tone, its tilt in degrees and its drop below the baseline.
const LETTERS = [
  ['c', tones.green, -5, 2],
  ['o', tones.green, 3, 0],
  ['c', tones.green, -3, 2],
  ['o', tones.green, 4, 0],
  ['p', tones.gold, -1, -2.5],
  ['ı', tones.gold, 2, 3.5],
  ['x', tones.gold, -4, 1],
];

function layOut() {
  const widths = LETTERS.map(([character]) => lilita.measure(character) * SIZE + GAP);
  let pen = (300 / WIDEN - widths.reduce((sum, width) => sum + width)) / 2;
  return LETTERS.map(([character, tone, tilt, drop], i) => {
    const [x, y] = [pen + widths[i] / 2, BASELINE - 16 + drop];
    pen += widths[i];
    const centred = placed(lilita.shape(character, SIZE), (GAP - widths[i]) / 2, 16);
    return { character, tone, x, y, reach: 18, shape: placed(centred, x, y, 1, tilt) };
  });
}

const wordmark = picture(300, 70, (ctx) => {
  ctx.scale(WIDEN, 1);
  const parts = layOut();
  // The dot of the i is a pixel.
  const { x } = parts.find((part) => part.character === 'ı');
  parts.push({
    tone: tones.pink,
    x,
    y: 9.8,
    reach: 6,
    shape: placed(box(-4.4, -4.6, 8.8, 9.2, 1.6), x + 0.5, 9.8, 1, 10),
  });

  const solid = (shape) => union(...Array.from({ length: 13 }, (_, i) => placed(shape, 0, (i / 12) * DEPTH)));
  outline(ctx, solid(union(...parts.map((part) => part.shape))), { dark: 3, light: 1.6, drop: 1.6 });
  // Closes the chinks between the letters, where the white line would show as specks.
  paint(ctx, box(parts[0].x, BASELINE - 22, parts[6].x - parts[0].x, 16, 0), '#000');
  paint(ctx, box(x, BASELINE - 10, 14, 10, 0), '#000');
  for (const { shape, tone, x, y, reach } of parts) {
    paint(ctx, solid(shape), '#000', 1.6);
    paint(ctx, solid(shape), tone.dark);
    candy(ctx, shape, tone, [y - reach, y + reach], { dark: 0, drop: 0, bevel: 1.4 });
    inside(ctx, shape, (face) => paint(face, oval(x - 4, y - reach, reach * 2, reach * 0.9), white(0.2)));
  }
});

export const logo = { cocopix_logo_001: wordmark };
