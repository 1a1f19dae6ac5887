import { textChanged } from '../assets/fonts/changes.js';

/** The way in which a language is read: from left to right, or from right to left. */
export type Direction = 'ltr' | 'rtl';

let direction: Direction = 'ltr';

/** Goes up with each change of direction. */
export let directionVersion = 0;

/** The direction of the whole UI. Nodes read it here, as they are built before they have a stage. */
export function getDirection(): Direction {
  return direction;
}

export function isMirrored(): boolean {
  return direction === 'rtl';
}

/** Where a place that is `x` from the starting side of something so wide lies, from its left. It is its own inverse. */
export function fromStart(x: number, width: number): number {
  return isMirrored() ? width - x : x;
}

/** The key that does what this one does from left to right. */
export function unmirroredKey(key: string): string {
  return (isMirrored() && { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key]) || key;
}

export function setDirection(next: Direction): void {
  if (next === direction) return;
  direction = next;
  directionVersion++;
  textChanged();
}
