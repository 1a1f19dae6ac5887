import { textChanged } from '../assets/fonts/changes.js';

/** The way in which a language is read: from left to right, or from right to left. */
export type Direction = 'ltr' | 'rtl';

let direction: Direction = 'ltr';

/** The direction of the whole UI. Nodes read it here, as they are built before they have a stage. */
export function getDirection(): Direction {
  return direction;
}

export function setDirection(next: Direction): void {
  if (next === direction) return;
  direction = next;
  textChanged();
}
