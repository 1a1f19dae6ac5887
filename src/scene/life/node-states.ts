import { EVERYTHING, type Hearing, NOTHING, RESULTS, TIME } from './hearing.js';

// The stages of a node's life. Each is an index into the table below.
/** It is new, was removed without cleanup, or its scene is covered. What it has started waits. */
export const OFFSTAGE = 0;
/** `onEnter` has been called, and a transition may still be playing. */
export const ENTERING = 1;
/** `onEnterTransitionDidFinish` has been called. */
export const SETTLED = 2;
/** `onExitTransitionDidStart` has been called. */
export const LEAVING = 3;
/** `onExit` is being called. */
export const EXITING = 4;
/** What it had started has ended. Until it is added again, its waits reject and its signal has fired. */
export const CLEANED = 5;

export type NodeState = 0 | 1 | 2 | 3 | 4 | 5;

interface Rules {
  /** What the node may hear, once the base `onEnter` has run and until the base `onExit` has. */
  readonly hears: Hearing;
  /** The one or two states from which a node may come to this one. Any other move is ignored. */
  readonly from: NodeState;
  readonly orFrom: NodeState | undefined;
}

export const NODE_STATES: Readonly<Record<NodeState, Rules>> = {
  [OFFSTAGE]: { hears: NOTHING, from: EXITING, orFrom: CLEANED },
  [ENTERING]: { hears: EVERYTHING, from: OFFSTAGE, orFrom: undefined },
  [SETTLED]: { hears: EVERYTHING, from: ENTERING, orFrom: undefined },
  [LEAVING]: { hears: RESULTS | TIME, from: ENTERING, orFrom: SETTLED },
  [EXITING]: { hears: RESULTS | TIME, from: LEAVING, orFrom: undefined },
  [CLEANED]: { hears: NOTHING, from: OFFSTAGE, orFrom: undefined },
};
