// Lengths are in points. `widen` stretches letters sideways, `tracking` is added to every advance, and kerning below
// `leastKerning` is left out. `space` is the advance of a space, and `colours` the size of the finest page's palette.
import { fade, layer, paint } from '../lib/paint.mjs';
import { placed } from '../lib/shapes.mjs';
import { lilita, nunito } from './typefaces.mjs';

/** Outlines a letter and drops its shadow straight enough down to stay clear of its neighbours. */
function edge(ctx, letter, width) {
  layer(ctx, (sheet) => paint(sheet, placed(letter, 0.75, 1.75), '#000', width), { opacity: 0.4 });
  paint(ctx, placed(letter, 0, 0.5), '#000', width);
  paint(ctx, letter, '#000', width);
}

export const fonts = [
  {
    name: 'bigFont',
    typeface: lilita,
    size: 24.5,
    widen: 1.1,
    lineHeight: 32.5,
    base: 26,
    tracking: 1.25,
    space: 8,
    leastKerning: 0.5,
    colours: 16,
    drawEdge: (ctx, letter) => edge(ctx, letter, 1.9),
    drawFace: (ctx, letter) => paint(ctx, letter, '#fff'),
  },
  {
    name: 'goldFont',
    typeface: lilita,
    size: 22,
    widen: 1.06,
    lineHeight: 27.5,
    base: 23,
    tracking: 1.1,
    space: 7,
    leastKerning: 0.5,
    colours: 64,
    drawEdge: (ctx, letter) => edge(ctx, letter, 1.7),
    drawFace: (ctx, letter) => paint(ctx, letter, fade(ctx, -15.5, 0.5, ['#fff67a', '#ffdc2e', '#ffa214'])),
  },
  {
    name: 'chatFont',
    typeface: nunito,
    size: 15,
    widen: 1,
    lineHeight: 18,
    base: 14,
    tracking: 0,
    space: 4,
    leastKerning: 0.75,
    colours: 16,
    drawFace: (ctx, letter) => paint(ctx, letter, '#fff'),
  },
];
