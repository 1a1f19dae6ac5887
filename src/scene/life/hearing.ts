/**
 * What can reach a node, as bits. Each state of a node, a scene and a popup says which of them it lets through, and a
 * node hears what all the states from the root down to it allow.
 */
export type Hearing = number;

export const NOTHING = 0;
/** Touches, keys, the wheel and the focus. */
export const INPUT = 1;
/** The results of tasks and the events of channels, for listeners, coroutines and waits. */
export const RESULTS = 2;
/** The frames that run actions, updates and timers. */
export const TIME = 4;
export const EVERYTHING = 7;
