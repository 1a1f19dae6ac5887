// Where each of a particle's numbers lies, in the array that the simulation and the drawing share. Y is up.

/** Its place in the system's space, were the system still where the particle was born. */
export const X = 0;
export const Y = 1;
/** The share of its life that has passed, and how much that grows in a second. */
export const AGE = 2;
export const AGING = 3;
/** Six numbers that only the simulation reads. */
export const MOTION = 4;
/** Where the system's origin was at its birth, in the space that the particle stays in. */
export const HOME_X = 10;
export const HOME_Y = 11;
// Each of these is a value at birth, followed by how much it changes in a whole life.
export const SIZE = 12;
/** In whole turns, clockwise. */
export const SPIN = 14;
/** From 0 to 255. */
export const RED = 16;
export const GREEN = 18;
export const BLUE = 20;
export const ALPHA = 22;
/** How many numbers a particle has. */
export const PARTICLE = 24;
