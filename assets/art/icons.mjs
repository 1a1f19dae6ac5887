import { candy, paint, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { area, box, disc, line, placed, union } from '../lib/shapes.mjs';
import { dome } from './round-buttons.mjs';
import * as symbols from './symbols.mjs';
import { tones } from './tones.mjs';

const icon = (draw) =>
  picture(24, 24, (ctx) => {
    ctx.translate(11.8, 11.6);
    draw(ctx);
  });

const bare = (symbol, tone) => icon((ctx) => candy(ctx, symbol, tone, [-9, 10], { dark: 1.4, drop: 0.9, bevel: 0.8 }));

const badge = (tone, symbol, light = 0) =>
  icon((ctx) => {
    const scale = 11.2 / (21.6 + light);
    ctx.scale(scale, scale);
    dome(ctx, tone, { dark: 2.6, light, drop: 1.4 });
    candy(ctx, symbol, tones.silver, [-4, 16], { dark: 2.1, drop: 0, bevel: 0.6 });
  });

const warning = icon((ctx) => {
  candy(ctx, area('M0-7.6L8 7H-8Z', 2), tones.gold, [-9, 11], { dark: 1.4, drop: 0.9, bevel: 0.8 });
  paint(ctx, placed(symbols.exclamation, 0, 1.2, 0.52), '#000');
});

const lock = picture(23, 27.5, (ctx) => {
  ctx.translate(11.2, 13.5);
  const edge = { dark: 1.5, drop: 0.9, bevel: 0.8 };
  candy(ctx, line('M-5 0V-5A5 5 0 0 1 5-5V0', 3.2), tones.grey, [-12, 0], edge);
  candy(ctx, box(-9, -2, 18, 13, 3), tones.gold, [-2, 11], edge);
  paint(ctx, union(disc(0, 3, 2.2), box(-1.1, 3, 2.2, 5, 1)), '#000');
});

const arrow = (tone) =>
  picture(32.5, 40.5, (ctx) => {
    const head = area('M7.4 19.6L23.6 7.6Q22.4 19.6 23.6 31.6Z', 4.2);
    candy(ctx, head, tone, [6, 34], { dark: 1.8, light: 1.15, drop: 1.2, bevel: 1.5 });
    paint(ctx, line('M10.5 15.9L17.5 10.7', 1.7), white(0.85));
  });

export const icons = {
  GJ_infoIcon_001: badge(tones.cyan, symbols.letterI, 1.7),
  GJ_likesIcon_001: bare(placed(symbols.thumbUp, 0.2, 0.2, 0.84), tones.gold),
  GJ_deleteIcon_001: bare(placed(symbols.cross, 0, 0, 0.92), tones.red),
  GJ_starsIcon_001: bare(placed(symbols.star, 0, 0.8, 0.88), tones.gold),
  GJ_completesIcon_001: bare(placed(symbols.tick, 0, 0.2, 0.83), tones.green),
  GJ_lock_001: lock,
  GJ_arrow_01_001: arrow(tones.green),
  GJ_arrow_02_001: arrow(tones.cyan),
  GJ_arrow_03_001: arrow(tones.pink),
  statusSuccess_001: badge(tones.green, placed(symbols.tick, 0, 0.3, 0.92)),
  statusWarning_001: warning,
  statusError_001: badge(tones.red, placed(symbols.cross, 0, 0, 0.95)),
  statusInfo_001: badge(tones.blue, symbols.letterI),
};
