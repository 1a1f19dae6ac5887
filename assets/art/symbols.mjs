// Fat shapes, each about 24 points across and centred on the origin.
import { area, box, circlePath, disc, line, placed, polar, union } from '../lib/shapes.mjs';

const around = (count, point) => `M${Array.from({ length: count }, (_, i) => point(i)).join('L')}Z`;

export const plus = union(box(-11, -3.6, 22, 7.2, 2.2), box(-3.6, -11, 7.2, 22, 2.2));

export const pause = union(box(-8.6, -10, 6.4, 20, 2), box(2.2, -10, 6.4, 20, 2));

export const cross = placed(union(box(-12, -3.5, 24, 7, 2.4), box(-3.5, -12, 7, 24, 2.4)), 0, 0, 1, 45);

export const tick = line('M-8.5 1L-3 7L8.5-7.5', 6.6);

export const star = area(
  around(10, (i) => polar(i % 2 ? 5.4 : 10.6, i * 36)),
  1.3,
);

export const play = area('M-5.5-9.5L10.5 0L-5.5 9.5Z', 2.2);

const tooth = (at) => [polar(7.9, at - 15), polar(11.2, at - 9), polar(11.2, at + 9), polar(7.9, at + 15)].join('L');
export const gear = area(around(8, (i) => tooth(i * 45)) + circlePath(4.9), 0.8);

export const bars = union(box(-11.2, 0, 6.2, 9.5, 1.4), box(-3.1, -11.5, 6.2, 21, 1.4), box(5, -5.5, 6.2, 15, 1.4));

export const refresh = union(
  line(`M${polar(8.3, 118)}A8.3 8.3 0 1 1 ${polar(8.3, 35)}`, 5),
  area('M10.6-10L11-1L2-1.6Z', 1),
);

export const bubble = union(box(-11.5, -9.5, 23, 16.5, 6), area('M-6 5L-7 11L1 5Z', 0.9));

export const notes = union(disc(-6.6, 7, 4.4), disc(5.2, 5, 4.4), area('M-4.8 7V-8.2L9-11V5H7V-5.6L-2.8-3.6V7Z', 0.7));

export const person = union(disc(0, -6, 5.6), area('M-9 9.2C-9-1.4 9-1.4 9 9.2Z', 1.2));

export const thumbUp = union(
  box(-11.8, -1.5, 4.6, 12, 1.2),
  area('M-4.2-1C-1.5-3.5-.8-6.5-.4-10.2C3.6-10.8 4-6.5 2.8-2.4H8.6C12.5-2 10.3 9.6 6.6 9.6H-1L-4.2 8.6Z', 1),
);

export const letterI = union(disc(0, -8, 3.3), box(-3, -2.5, 6, 13.5, 2));

export const exclamation = union(area('M-1.8-9.5H1.8L1 1H-1Z', 1.5), disc(0, 8, 2.9));

export const bin = union(box(-10, -9, 20, 4, 1.6), box(-3.5, -12, 7, 5, 1.6), area('M-7-2.4H7L5.6 10H-5.6Z', 1));
