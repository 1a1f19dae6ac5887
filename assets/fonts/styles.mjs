// Lengths are in points. `widen` stretches letters sideways, `tracking` is added to every advance, and kerning below
// `leastKerning` is left out. `space` is the advance of a space, and `colours` the size of the finest page's palette.
// `ownGlyphs` are drawn from our shapes and not from the typeface. Each has a `width` in ems.
import { fade, layer, paint } from '../lib/paint.mjs';
import { box, disc, placed } from '../lib/shapes.mjs';
import { lilita, nunito } from './typefaces.mjs';

// Password fields are rows of bullets, and the display face's own is a speck.
const BULLET = { width: 0.44, shape: (em) => disc(0.22 * em, -0.35 * em, 0.17 * em) };
// Lilita One has no macron. Even this bar moves the palette of its page, so run the release pictures after a change.
const MACRON = { width: 0.5, shape: (em) => box(0.1025 * em, -0.75 * em, 0.295 * em, 0.074 * em, 0) };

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
    ownGlyphs: { '•': BULLET, '¯': MACRON },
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
    ownGlyphs: { '•': BULLET, '¯': MACRON },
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
    ownGlyphs: { '•': BULLET },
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
