// What only a canvas inside a page's layout needs. A game that has the window to itself never fetches it.
export { EmbeddedAttention } from './embedded-attention.js';
export { ParentFit } from './parent-fit.js';
export { turnedBoxOf } from './turned-box.js';
