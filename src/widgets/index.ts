export { limitNodeSize } from './parts.js';
export { Control, type ControlNeighbors } from './control/control.js';
export type { ControlDescription } from './control/description.js';
