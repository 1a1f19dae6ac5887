import { fade, inside, outline, paint, rim, white } from '../lib/paint.mjs';
import { picture } from '../lib/raster.mjs';
import { box, line, oval } from '../lib/shapes.mjs';
import { tones } from './tones.mjs';

// A nine-slice: nothing may change between 13 and 27 on either axis. At the usual 30 points high that band all but
// vanishes, and the gloss of the top third becomes the button's top half.
const plate = (tone) =>
  picture(40, 40, (ctx) => {
    const face = box(3, 2.75, 33.25, 33, 5.5);
    outline(ctx, face, { dark: 1.6, light: 1.05, drop: 1.1 });
    paint(ctx, face, fade(ctx, 28, 34, [tone.mid, tone.deep]));
    inside(ctx, face, (sheet) => {
      const gloss = box(0, 0, 40, 13, 0);
      paint(sheet, gloss, fade(sheet, 1, 24, [tone.light, [0.25, tone.light], tone.mid]));
    });
    rim(ctx, face, -2, tone.dark, 0.85);
    rim(ctx, face, 1, '#fff', 0.6);
    paint(ctx, line('M5.6 9.2Q5.8 5.9 9.6 5.7', 1.7), white(0.9));
  });

export const plateButtons = {
  GJ_button_01: plate(tones.green),
  GJ_button_02: plate(tones.cyan),
  GJ_button_03: plate(tones.pink),
  GJ_button_04: plate(tones.grey),
  GJ_button_05: plate(tones.darkGrey),
  GJ_button_06: plate(tones.red),
};

// Open at the bottom, where it stands on a panel.
const tab = (tone, shine) =>
  picture(84, 28, (ctx) => {
    const face = box(3.25, 3.25, 77.5, 40, 8);
    outline(ctx, face, { drop: 0 });
    paint(ctx, face, fade(ctx, 3, 27, [tone.light, tone.mid, tone.deep]));
    rim(ctx, face, 1.25, '#fff', shine * 0.5);
    paint(ctx, oval(9.5, 8.5, 3, 1.4, -0.6), white(shine));
  });

export const tabs = {
  baseTab_Normal_Selected: tab(tones.green, 0.9),
  baseTab_Normal_Unselected: tab(tones.brown, 0.45),
  baseTab_Normal_UnselectedDark: tab(tones.darkBrown, 0.25),
};
