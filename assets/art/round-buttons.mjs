import { black, candy, fade, inside, outline, paint, rim, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { disc, grown, line, oval, placed, polar, union } from '../lib/shapes.mjs';
import * as symbols from './symbols.mjs';
import { tones } from './tones.mjs';

const RADIUS = 19;

/** A glossy round face of radius 19 about the origin. */
export function dome(ctx, tone, edge) {
  const face = disc(0, 0, RADIUS);
  outline(ctx, face, edge);
  paint(ctx, face, fade(ctx, -2, RADIUS, [tone.mid, tone.deep]));
  inside(ctx, face, (sheet) => {
    paint(sheet, oval(0, -14, 28, 15), fade(sheet, -15, 12, [tone.light, tone.mid]));
  });
  rim(ctx, face, -2.4, tone.dark, 0.85);
  rim(ctx, face, 1.1, '#fff', 0.55);
  paint(ctx, line(`M${polar(16, -58)}A16 16 0 0 1 ${polar(16, -28)}`, 1.9), white(0.9));
}

// The disc sits in the very middle, where a widget puts the symbol of a blank base.
function roundButton(tone, symbol, { width = 46, height = 47.5, detail } = {}) {
  return picture(width, height, (ctx) => {
    const scale = width / 47;
    // Outlines thicken more slowly than the button grows.
    const weight = scale ** -0.4;
    ctx.translate(width / 2, height / 2);
    ctx.scale(scale, scale);
    dome(ctx, tone, { dark: 1.8 * weight, light: 1.15 * weight, drop: 1.1 });
    if (symbol) candy(ctx, symbol, tones.gold, [-10, 11], { dark: 1.7 * weight, drop: 1 });
    detail?.(ctx);
  });
}

const dots = (ctx) => paint(ctx, union(disc(-5.6, -1.2, 1.9), disc(0, -1.2, 1.9), disc(5.6, -1.2, 1.9)), '#000');
const large = { width: 50.5, height: 53.75 };

const trashButton = picture(41, 42.5, (ctx) => {
  ctx.translate(20.5, 21.25);
  ctx.scale(41 / 47, 41 / 47);
  dome(ctx, tones.red, { dark: 1.9, light: 1.2, drop: 1 });
  candy(ctx, symbols.bin, tones.gold, [-10, 11], { dark: 1.7, drop: 1 });
  paint(ctx, line('M-3.3 0L-2.9 7M3.3 0L2.9 7', 1.9), black(0.85));
});

export const roundButtons = {
  GJ_closeBtn_001: roundButton(tones.green, placed(symbols.cross, 0, 0, 1.03)),
  GJ_plusBtn_001: roundButton(tones.green, symbols.plus),
  GJ_updateBtn_001: roundButton(tones.green, symbols.refresh),
  GJ_chatBtn_001: roundButton(tones.green, symbols.bubble, { detail: dots }),
  GJ_musicOnBtn_001: roundButton(tones.green, placed(symbols.notes, -0.3, -0.3, 0.95)),
  GJ_pauseBtn_001: roundButton(tones.green, symbols.pause),
  GJ_profileButton_001: roundButton(tones.green, symbols.person),
  GJ_optionsBtn_001: roundButton(tones.green, grown(symbols.gear, 0.1), large),
  GJ_statsBtn_001: roundButton(tones.green, placed(symbols.bars, 0, 0, 0.95), large),
  GJ_playBtn2_001: roundButton(tones.green, symbols.play, { width: 78.5, height: 81.5 }),
  GJ_trashBtn_001: trashButton,
  baseCircle_Medium_Green: roundButton(tones.green),
  baseCircle_Medium_Pink: roundButton(tones.pink),
  baseCircle_Medium_Gray: roundButton(tones.grey),
  baseCircle_Medium_Blue: roundButton(tones.blue),
  baseCircle_Medium_Cyan: roundButton(tones.cyan),
  baseCircle_Medium_DarkPurple: roundButton(tones.darkPurple),
  baseCircle_Medium_DarkAqua: roundButton(tones.darkAqua),
};
