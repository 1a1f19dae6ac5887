import { ccc3 } from 'cocopix';

/** `heights` has a digit for each coin, from 0 on the ground to 9. `speed` is in points a second. */
export const levels = [
  { path: 'levels/1', name: 'Sky Steps', color: ccc3(40, 125, 255), speed: 150, heights: '0044004466' },
  { path: 'levels/2', name: 'Candy Lane', color: ccc3(225, 60, 190), speed: 180, heights: '036303630747' },
  { path: 'levels/3', name: 'Fern Gully', color: ccc3(30, 175, 95), speed: 210, heights: '50505858085850' },
  { path: 'levels/4', name: 'Ember Run', color: ccc3(240, 100, 35), speed: 250, heights: '0909474909274909' },
];

export type Level = (typeof levels)[number];
