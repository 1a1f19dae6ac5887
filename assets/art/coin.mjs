import { candy, fade, outline, paint, rim } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, disc, oval, placed, union } from '../lib/shapes.mjs';
import { star } from './symbols.mjs';
import { tones } from './tones.mjs';

const FRAMES = 8;
const RADIUS = 12.8;
const THICKNESS = 4.5;
const { gold } = tones;

function face(ctx) {
  candy(ctx, disc(0, 0, RADIUS), gold, [-13, 15], { dark: 0, drop: 0 });
  const field = disc(0, 0, 9.6);
  paint(ctx, field, '#f59a12');
  rim(ctx, field, 1.2, gold.dark);
  paint(ctx, placed(star, 0, 1.5, 0.64), '#c4550a');
  paint(ctx, placed(star, 0, 0.4, 0.64), '#fff38a');
}

// Both sides are alike, so half a turn makes the whole loop.
const coin = (frame) =>
  picture(30, 30, (ctx) => {
    ctx.translate(15, 15);
    const angle = (frame / FRAMES) * Math.PI;
    const squash = Math.abs(Math.cos(angle));
    const half = (Math.sin(angle) * THICKNESS) / 2;
    const side = (x) => oval(x, 0, Math.max(1, RADIUS * squash), RADIUS);
    const body = union(side(-half), side(half), box(-half, -RADIUS, 2 * half, 2 * RADIUS, 0));
    outline(ctx, body, { dark: 1.7, light: 0, drop: 0 });
    paint(ctx, body, fade(ctx, -RADIUS, RADIUS, [gold.deep, [0.3, gold.mid], [0.6, gold.deep], gold.dark]));
    if (frame === FRAMES / 2) return;
    ctx.translate(frame < FRAMES / 2 ? half : -half, 0);
    ctx.scale(squash, 1);
    paint(ctx, disc(0, 0, RADIUS), gold.dark, 0.3);
    face(ctx);
  });

export const coins = Object.fromEntries(Array.from({ length: FRAMES }, (_, i) => [`coin_0${i + 1}`, coin(i)]));
