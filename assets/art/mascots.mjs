// The demo's players: soft cubes, each with a face drawn about the origin.
import { black, candy, inside, paint, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { area, box, disc, line, oval, placed } from '../lib/shapes.mjs';
import { star } from './symbols.mjs';
import { tones } from './tones.mjs';

const INK = '#14101e';
const both = (draw) => (ctx) => [-1, 1].forEach((side) => draw(ctx, side * 5.8, side));
const stroke =
  (svg, width = 1.7) =>
  (ctx) =>
    paint(ctx, line(svg, width), INK);

function outlined(ctx, shape, colour) {
  paint(ctx, shape, INK, 1.1);
  paint(ctx, shape, colour);
}

function eye(ctx, x, y = -3, size = 1) {
  outlined(ctx, oval(x, y, 3.1 * size, 3.6 * size), '#fff');
  paint(ctx, oval(x + 0.5, y + 0.3, 1.9 * size, 2.3 * size), INK);
  paint(ctx, disc(x - 0.1, y - 0.7 * size, 0.75 * size), '#fff');
}

function bead(ctx, x) {
  paint(ctx, oval(x, -2.5, 2.3, 3), INK);
  paint(ctx, disc(x - 0.6, -3.6, 0.9), '#fff');
}

const closed = (ctx, x) => stroke(`M${x - 2.7} -2Q${x} -6.6 ${x + 2.7} -2`, 2)(ctx);
const heart = area('M0 3.4C-6.5-1-2.6-5.6 0-2C2.6-5.6 6.5-1 0 3.4Z');

const eyes = both((ctx, x) => eye(ctx, x));
const beads = both(bead);
const cheeks = both((ctx, x) => paint(ctx, oval(x * 1.55, 2.8, 2.3, 1.5), 'rgba(255,60,110,0.6)'));
const smile = stroke('M-4 4.2Q0 8.6 4 4.2');

const mouth = (fill) => (ctx) => {
  const shape = area('M-5.4 3.8H5.4C5 10.6-5 10.6-5.4 3.8Z');
  paint(ctx, shape, INK, 1);
  inside(ctx, shape, fill);
};
const laugh = mouth((ctx) => paint(ctx, oval(0, 8.8, 3.5, 2.5), '#ff6584'));
const grin = mouth((ctx) => {
  paint(ctx, box(-6, 3, 12, 8, 0), '#fff');
  stroke('M-1.9 3V10M1.9 3V10', 0.8)(ctx);
});

function shades(ctx) {
  stroke('M-13-5H13', 1.8)(ctx);
  for (const x of [-6, 6]) {
    paint(ctx, box(x - 4.8, -6.2, 9.6, 7.2, [1, 1, 4, 4]), INK);
    paint(ctx, line(`M${x - 2} -2L${x} -4.4`, 1.1), white(0.8));
  }
}

function visor(ctx) {
  paint(ctx, box(-10, -7.5, 20, 9, 3.5), INK);
  for (const x of [-4.6, 4.6]) paint(ctx, box(x - 1.7, -5.5, 3.4, 5, 1.4), '#5cf6ff');
}

function mask(ctx) {
  paint(ctx, box(-13, -7.6, 26, 9, 0), '#2c2550');
  eyes(ctx);
}

function beak(ctx) {
  outlined(ctx, area('M-3.2 3.2Q0 1 3.2 3.2L0 7Z', 0.4), '#ff8a1c');
}

function fangs(ctx) {
  for (const x of [-3.2, 3.2]) outlined(ctx, area(`M${x - 1.2} 5.9H${x + 1.2}L${x} 8.6Z`), '#fff');
  stroke('M-6.4 3.8Q0 7 6.4 3.8')(ctx);
}

function snout(ctx) {
  paint(ctx, oval(0, 5, 6.6, 4.8), '#ffe2b8');
  paint(ctx, oval(0, 2.8, 2.2, 1.5), INK);
  stroke('M-3 6Q-1.2 7.8 0 5.2Q1.2 7.8 3 6', 1.1)(ctx);
}

function whiskers(ctx) {
  paint(ctx, line('M-2.8-13V-9.5M0-13V-8.5M2.8-13V-9.5', 1.5), black(0.3));
  stroke('M-3.8 4Q-1.9 7 0 3.6Q1.9 7 3.8 4', 1.4)(ctx);
  stroke('M-7.5 3L-11.5 2.2M-7.5 5.2L-11.2 6.4M7.5 3L11.5 2.2M7.5 5.2L11.2 6.4', 0.9)(ctx);
}

const FACES = [
  [tones.green, eyes, laugh],
  [tones.cyan, beads, cheeks, smile],
  [tones.pink, both((ctx, x) => outlined(ctx, placed(heart, x, -3, 1.05), '#ff2447')), smile],
  [tones.gold, shades, stroke('M-3.5 6Q2 8.4 5.5 4.2')],
  [tones.orange, beads, whiskers],
  [tones.purple, (ctx) => eye(ctx, 0, -4, 1.45), fangs],
  [tones.grey, visor, grin],
  [tones.red, mask, stroke('M-3 6Q0 8.4 3 6')],
  [tones.mint, both(closed), cheeks, laugh],
  [tones.blue, both((ctx, x) => outlined(ctx, placed(star, x, -3.2, 0.34), '#ffe53d')), grin],
  [tones.silver, both((ctx, x, side) => (side < 0 ? bead : closed)(ctx, x)), cheeks, beak],
  [tones.brown, beads, snout],
];

const mascot = ([tone, ...features]) =>
  picture(30, 30, (ctx) => {
    ctx.translate(15, 15);
    const body = box(-13, -13, 26, 26, 4.5);
    candy(ctx, body, tone, [-15, 17], { dark: 1.75, drop: 0, bevel: 1.4 });
    paint(ctx, line('M-10.6-8.4Q-10.6-10.4-8.4-10.4', 1.4), white(0.85));
    inside(ctx, body, (face) => features.forEach((draw) => draw(face)));
  });

export const mascots = Object.fromEntries(
  FACES.map((face, i) => [`icon_${String(i + 1).padStart(2, '0')}`, mascot(face)]),
);
