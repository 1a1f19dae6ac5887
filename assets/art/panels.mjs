// Nine-slices, cut in equal thirds: the middle third of each is plain, and all shading stays near the edge.
import { erase, layer, outline, paint, rim, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, disc, grown } from '../lib/shapes.mjs';

const panel = (colour, border, groove) =>
  picture(80, 80, (ctx) => {
    const face = box(3.75, 3.5, 71.5, 71, 8);
    outline(ctx, face, { dark: 2, light: 1.25, drop: 1.5 });
    paint(ctx, face, border);
    rim(ctx, face, -1.5, '#000', 0.25);
    rim(ctx, face, 1, '#fff', 0.45);
    const field = grown(face, -3.25);
    paint(ctx, field, colour);
    rim(ctx, grown(field, 0.25), 1.25, groove);
  });

const alertPanel = picture(94, 94, (ctx) => {
  const face = box(3.75, 3.5, 85.5, 85, 9);
  outline(ctx, face, { dark: 2, light: 1.25, drop: 1.5 });
  paint(ctx, face, '#3a6fe0');
  rim(ctx, face, -1.5, '#000', 0.3);
  rim(ctx, face, 1, '#fff', 0.5);
  const field = grown(face, -4);
  paint(ctx, field, '#06102e', 0.75);
  paint(ctx, field, '#0f2154');
  rim(ctx, field, 1.5, '#091740');
  for (const x of [14, 79]) {
    for (const y of [14, 78]) {
      paint(ctx, disc(x, y + 0.5, 2), '#06102e');
      paint(ctx, disc(x, y, 1.75), '#3a6fe0');
      paint(ctx, disc(x - 0.4, y - 0.5, 0.7), white(0.7));
    }
  }
});

const plain = (size, radius) => picture(size, size, (ctx) => paint(ctx, box(0, 0, size, size, radius), '#fff'));

const focusRing = picture(36, 36, (ctx) => {
  const middle = box(2.25, 2.25, 31.5, 31.5, 8.5);
  const band = (colour, reach) => (sheet) => {
    paint(sheet, middle, colour, reach);
    erase(sheet, grown(middle, -reach));
  };
  layer(ctx, band('#000', 2));
  layer(ctx, band('#fff', 1.1));
});

export const panels = {
  GJ_square01: panel('#995533', '#bd7443', '#7a4024'),
  GJ_square02: panel('#33549f', '#4f7ad0', '#253f7d'),
  GJ_square03: panel('#3d9433', '#63bd47', '#2b7326'),
  GJ_square04: panel('#7d3ba8', '#a35ed1', '#602a85'),
  GJ_square05: panel('#555862', '#797d8a', '#40424b'),
  GJ_square06: panel('#ffffff', '#e2e2e2', '#c8c8c8'),
  square01_001: alertPanel,
  square02b_001: plain(80, 10),
  square02b_small: plain(24, 5),
  focusRing,
};
