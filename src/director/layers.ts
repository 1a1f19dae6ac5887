/** The z-orders of the trees on screen. */
export const SCENE = 0;
export const TRANSITION = 1;
export const NOTIFICATION = 2;
export const TOAST = 3;
