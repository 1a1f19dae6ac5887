// The hats of the demo's shop. Each is drawn about the middle of the top of a mascot's head, which is 26 points wide.
import { candy, inside, paint } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { area, box, disc, line, oval, placed, union } from '../lib/shapes.mjs';
import { star } from './symbols.mjs';
import { tones } from './tones.mjs';

const { blue, brown, cyan, darkBrown, darkGrey, gold, green, grey, mint, orange, pink, purple, red, silver } = tones;

/** An outlined piece of a hat. Each mark is a shape and a colour, painted inside it. */
const piece =
  (shape, tone, ...marks) =>
  (ctx) => {
    candy(ctx, shape, tone, [-24, 8], { dark: 1.4, drop: 0, bevel: 0.9 });
    inside(ctx, shape, (face) => marks.forEach(([mark, colour]) => paint(face, mark, colour)));
  };

const dome = (radius, height) => area(`M${-radius} 1A${radius} ${height} 0 0 1 ${radius} 1Z`, 0.5);
const brim = (radius, tone, ...marks) => piece(box(-radius, -1, 2 * radius, 4.5, 2.2), tone, ...marks);
const band = (top, height, colour) => [box(-22, top, 44, height, 0), colour];
const dots = (radius, ...places) => union(...places.map(([x, y]) => disc(x, y, radius)));
const mirrored = (shape) =>
  union(shape, (ctx, grow) => {
    ctx.save();
    ctx.scale(-1, 1);
    shape(ctx, grow);
    ctx.restore();
  });

const HATS = {
  party: [
    piece(area('M-10 2L0-20L10 2Z', 0.8), pink, [line('M-12-1L12-7M-12-9L12-15', 3), gold.light]),
    piece(disc(0, -22, 3.2), cyan),
  ],
  cap: [piece(dome(13, 15), red, [disc(1, -6.5, 3.4), '#fff']), piece(box(-13, -1, 33, 4.5, 2.2), silver)],
  beanie: [
    piece(disc(0, -18, 4), silver),
    piece(dome(13, 16), cyan, band(-9, 2.5, '#fff')),
    piece(box(-14.5, -3, 29, 6.5, 2.5), blue),
  ],
  bow: [piece(mirrored(area('M0-4L13-11Q16-4 13 2Z', 1.2)), pink), piece(disc(0, -4, 3.6), red)],
  fez: [
    piece(area('M-10 2L-7.5-15H7.5L10 2Z', 1), red),
    piece(union(line('M0-16Q12-18 13-8', 1.4), oval(13, -5.5, 2, 3.4)), gold),
  ],
  bowler: [piece(dome(11.5, 17), brown, band(-5, 4, darkBrown.dark)), brim(17, brown)],
  chef: [piece(dots(6.5, [-9, -14], [0, -18], [9, -14], [0, -11]), silver), piece(box(-11, -8, 22, 11, 1.5), silver)],
  builder: [piece(dome(13.5, 15), gold), piece(box(-3, -16, 6, 14, 2), orange), brim(17, gold)],
  toadstool: [
    piece(area('M-18 1A18 18 0 0 1 18 1Q0 5-18 1Z', 0.8), red, [
      dots(3.2, [-11, -4], [-3, -12], [3, -3], [12, -8]),
      '#fff',
    ]),
  ],
  propeller: [
    piece(line('M0-12V-19', 1.6), grey),
    piece(mirrored(oval(6.5, -20, 6.5, 2.2)), red),
    piece(dome(13.5, 14), green, [oval(0, 2, 5, 17), gold.mid]),
    brim(14.5, blue),
  ],
  cowboy: [
    piece(area('M-10 0L-8-15Q-5-18 0-14Q5-18 8-15L10 0Z', 0.6), orange, band(-6, 4, darkBrown.deep)),
    piece(area('M-19-7Q-14-1 0-1Q14-1 19-7Q20 4 0 4Q-20 4-19-7Z', 0.5), orange),
  ],
  top: [piece(box(-10, -22, 20, 24, 2), darkGrey, band(-7, 5, red.mid)), brim(17, darkGrey)],
  viking: [
    piece(mirrored(area('M10-2Q22-6 17-21Q15-11 7-9Z', 0.5)), silver),
    piece(dome(13, 15), grey),
    brim(14.5, brown, [dots(1, [-9, 1.2], [-3, 1.2], [3, 1.2], [9, 1.2]), gold.light]),
  ],
  wizard: [
    piece(area('M-11 0Q-6-12-2-21Q3-27 12-21Q6-20 6-15L11 0Z', 0.6), purple, [placed(star, 0, -8, 0.4), gold.light]),
    brim(19, purple),
  ],
  halo: [piece(line('M-13-9A13 4.5 0 0 1 13-9A13 4.5 0 0 1-13-9Z', 3), gold)],
  crown: [
    piece(
      union(area('M-12 2L-14-14L-6.5-7L0-18L6.5-7L14-14L12 2Z', 0.8), dots(2.2, [-14, -15], [0, -19], [14, -15])),
      gold,
    ),
    piece(dots(1.7, [-7.5, -2], [7.5, -2]), mint),
    piece(disc(0, -3, 2.5), red),
  ],
};

const hat = (pieces) =>
  picture(44, 34, (ctx) => {
    ctx.translate(22, 27.5);
    for (const draw of pieces) draw(ctx);
  });

export const hats = Object.fromEntries(Object.entries(HATS).map(([id, pieces]) => [`hat_${id}`, hat(pieces)]));
