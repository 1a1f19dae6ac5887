import { candy, paint, rim, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, line, placed } from '../lib/shapes.mjs';
import { star } from './symbols.mjs';
import { tones } from './tones.mjs';

// Toy bricks heaped in the bottom left corner, as [x, y, side, tone]. Flip the sprite for the other corners.
const BRICKS = [
  [0, 3, 16, tones.green],
  [0, 20.5, 20, tones.cyan],
  [21.5, 29, 11.5, tones.pink],
  [51.5, 54.5, 16, tones.green],
  [30, 50.5, 20, tones.cyan],
  [0, 42, 28.5, tones.green],
];

const sideArt = picture(71.5, 70.5, (ctx) => {
  const brick = ([x, y, side]) => box(x, y, side, side, 2.5);
  for (const entry of BRICKS) paint(ctx, brick(entry), '#fff', 2.75);
  for (const entry of BRICKS) {
    const [x, y, side, tone] = entry;
    candy(ctx, brick(entry), tone, [y, y + side], { dark: 1.7, drop: 0, bevel: 1.2 });
    paint(ctx, line(`M${x + 2.6} ${y + 5.4}Q${x + 2.6} ${y + 3} ${x + 5} ${y + 3}`, 1.4), white(0.85));
    if (side !== 20) continue;
    const dimple = box(x + 6, y + 6, 8, 8, 2);
    paint(ctx, dimple, tone.deep);
    rim(ctx, dimple, 1.2, tone.dark);
  }
  candy(ctx, placed(star, 14.25, 56.8, 0.78), tones.gold, [48, 65], { dark: 1.4, drop: 0.8, bevel: 0.8 });
});

export const ornaments = { GJ_sideArt_001: sideArt };
