// All grey or white, to be tinted by the game.
import { black, erase, fade, layer, paint, rim, white, withStops } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, grown } from '../lib/shapes.mjs';

const gradient = picture(16, 128, (ctx) => paint(ctx, box(0, 0, 16, 128, 0), fade(ctx, 0, 128, ['#fff', '#808080'])));

// Blocks on a grid of 32 points, as [column, row, columns, rows, opacity]. Those past the right edge wrap round.
const BLOCKS = [
  [0, 0, 3, 2, 0.07],
  [3, 0, 2, 3, 0.04],
  [5, 0, 3, 1, 0.05],
  [5, 1, 2, 2, 0.085],
  [7, 1, 1, 1, 0.04],
  [7, 2, 2, 3, 0.05],
  [1, 2, 2, 2, 0.09],
  [3, 3, 4, 2, 0.065],
  [1, 4, 2, 1, 0.04],
  [0, 5, 2, 3, 0.07],
  [2, 5, 3, 2, 0.045],
  [5, 5, 3, 3, 0.08],
  [2, 7, 3, 1, 0.065],
];

const backdropTile = picture(256, 256, (ctx) => {
  for (const [column, row, columns, rows, opacity] of BLOCKS) {
    for (const wrap of [0, -256]) {
      paint(ctx, box(column * 32 + 3 + wrap, row * 32 + 3, columns * 32 - 6, rows * 32 - 6, 5), white(opacity));
    }
  }
});

const groundTile = picture(64, 64, (ctx) => {
  paint(ctx, box(0, 0, 64, 64, 0), '#a8a8a8');
  const slab = box(2, 4, 60, 70, 6);
  paint(ctx, slab, '#e6e6e6');
  rim(ctx, slab, 1.5, '#fff');
  const groove = (sheet) => {
    paint(sheet, slab, '#000', -9);
    erase(sheet, grown(slab, -12));
  };
  layer(ctx, groove, { opacity: 0.09 });
  paint(ctx, box(0, 0, 64, 64, 0), fade(ctx, 4, 64, [black(0), black(0.45)]));
});

const groundLine = picture(440, 2, (ctx) => {
  const ends = [white(0), [0.3, white(1)], [0.7, white(1)], white(0)];
  paint(ctx, box(0, 0, 440, 2, 0), withStops(ctx.createLinearGradient(0, 0, 440, 0), ends));
});

export const backdrop = { GJ_gradientBG: gradient, backdropTile, groundTile, groundLine };
