import { lilita } from '../fonts/typefaces.mjs';
import { candy, inside, outline, paint, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, grown, lettering, oval, placed, union } from '../lib/shapes.mjs';
import { tones } from './tones.mjs';

const SIZE = 66;
const WIDEN = 1.1;
const GAP = 3;
const BASELINE = 47;
const DEPTH = 3.5;

// Each letter with its tone, its tilt in degrees and its drop below the baseline.
const LETTERS = [
  ['c', tones.green, -5, 2],
  ['o', tones.green, 3, 0],
  ['c', tones.green, -3, 2],
  ['o', tones.green, 4, 0],
  ['p', tones.gold, -3, -2],
  ['ı', tones.gold, 2, 2],
  ['x', tones.gold, -4, 1],
];

function layOut() {
  const widths = LETTERS.map(([character]) => lilita.measure(character) * SIZE + GAP);
  let pen = (300 / WIDEN - widths.reduce((sum, width) => sum + width)) / 2;
  return LETTERS.map(([character, tone, tilt, drop], i) => {
    const [x, y] = [pen + widths[i] / 2, BASELINE - 16 + drop];
    pen += widths[i];
    const centred = placed(grown(lettering(character, lilita.at(SIZE)), 0.7), (GAP - widths[i]) / 2, 16);
    return { character, tone, x, y, reach: 18, shape: placed(centred, x, y, 1, tilt) };
  });
}

const wordmark = picture(300, 70, (ctx) => {
  ctx.scale(WIDEN, 1);
  const parts = layOut();
  // The dot of the i is a pixel.
  const { x } = parts.find((part) => part.character === 'ı');
  parts.push({ tone: tones.pink, x, y: 10.5, reach: 6, shape: placed(box(-5, -5, 10, 10, 1.8), x + 1, 10.5, 1, 14) });

  const solid = (shape) => union(...[0, 0.25, 0.5, 0.75, 1].map((step) => placed(shape, 0, step * DEPTH)));
  outline(ctx, solid(union(...parts.map((part) => part.shape))), { dark: 2.8, light: 1.7, drop: 1.6 });
  for (const { shape, tone, x, y, reach } of parts) {
    paint(ctx, solid(shape), '#000', 1.6);
    paint(ctx, solid(shape), tone.dark);
    candy(ctx, shape, tone, [y - reach, y + reach], { dark: 0, drop: 0, bevel: 1.4 });
    inside(ctx, shape, (face) => paint(face, oval(x - 4, y - reach, reach * 2, reach * 0.9), white(0.2)));
  }
});

export const logo = { cocopix_logo_001: wordmark };
