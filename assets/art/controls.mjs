import { black, candy, erase, fade, layer, outline, paint, rim, white, withStops } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, disc, line, placed, polar } from '../lib/shapes.mjs';
import { dome } from './round-buttons.mjs';
import { tick } from './symbols.mjs';
import { tones } from './tones.mjs';

/** A grey socket with a dark hollow, centred on the picture so that the on and off frames line up. */
function socket(width, height, radius, drawMark) {
  return picture(width, height, (ctx) => {
    ctx.translate(width / 2, height / 2);
    const face = box(-11.6, -11.6, 23.2, 23.2, radius);
    candy(ctx, face, tones.grey, [-12, 12], { dark: 1.6, light: 1.05, drop: 0.9, bevel: 0.8 });
    const hollow = box(-8.4, -8.4, 16.8, 16.8, radius - 3);
    paint(ctx, hollow, '#4c505e');
    rim(ctx, hollow, 1.8, '#2b2d37');
    drawMark?.(ctx);
  });
}

const checkMark = (ctx) => candy(ctx, placed(tick, 2.2, -2.4, 1), tones.green, [-12, 9], { dark: 1.7, drop: 1 });

function radioMark(ctx) {
  ctx.scale(0.38, 0.38);
  dome(ctx, tones.green, { dark: 3.8, light: 0, drop: 0 });
}

const pageDot = picture(12, 12, (ctx) => {
  outline(ctx, disc(6, 6, 3.9), { dark: 1.3, light: 0, drop: 0.6 });
  paint(ctx, disc(6, 6, 3.9), '#fff');
});

export const controlFrames = {
  GJ_checkOn_001: socket(35, 34.5, 5.5, checkMark),
  GJ_checkOff_001: socket(31, 31, 5.5),
  radioOn_001: socket(31, 31, 11.6, radioMark),
  radioOff_001: socket(31, 31, 11.6),
  pageDot_001: pageDot,
};

// The window is 202x8: the height of the fill, and a point longer than the thumb's travel at each end.
const groove = picture(210, 16, (ctx) => {
  const window = box(4, 4, 202, 8, 3);
  paint(ctx, window, black(0.35), 1);
  layer(ctx, (frame) => {
    paint(frame, window, '#000', 3.9);
    paint(frame, window, fade(frame, 1, 15, ['#fff', tones.silver.deep]), 2.75);
    paint(frame, window, '#000', 1.1);
    erase(frame, window);
  });
});

const bar = picture(16, 8, (ctx) => {
  const { light, mid, deep } = tones.cyan;
  paint(ctx, box(0, 0, 16, 8, 0), fade(ctx, 0, 8, ['#d8feff', [0.4, light], [0.45, mid], deep]));
});

const thumb = (tone) =>
  picture(30, 30, (ctx) => {
    ctx.translate(15, 15);
    ctx.scale(0.58, 0.58);
    dome(ctx, tone, { dark: 2.7, light: 1.8, drop: 1.5 });
    candy(ctx, disc(0, 0, 6.5), tones.gold, [-6, 7], { dark: 2.3, drop: 1 });
  });

// A comet that runs clockwise.
const loadingCircle = picture(64, 64, (ctx) => {
  ctx.translate(32, 32);
  const tail = withStops(ctx.createConicGradient(0, 0, 0), [
    [0.06, white(0)],
    [0.8, white(1)],
    [1, white(1)],
  ]);
  ctx.lineCap = 'butt';
  paint(ctx, line(`M${polar(25, 100)}A25 25 0 1 1 ${polar(25, 60)}`, 10), tail);
  paint(ctx, placed(disc(0, -25, 5), 0, 0, 1, 60), '#fff');
});

export const controlImages = {
  slidergroove: groove,
  sliderBar: bar,
  sliderthumb: thumb(tones.green),
  sliderthumbsel: thumb(tones.cyan),
  GJ_progressBar_001: picture(340, 20, (ctx) => paint(ctx, box(0, 0, 340, 20, 10), '#fff')),
  loadingCircle,
};
