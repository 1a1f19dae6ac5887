import { EVERYTHING, type Hearing, NOTHING, RESULTS, TIME } from './hearing.js';

/** One stage of a node's life. */
export interface NodeState {
  /** What the node may hear, once the base `onEnter` has run and until the base `onExit` has. */
  readonly hears: Hearing;
  /** The states from which a node may come to this one. Any other move is ignored. */
  readonly from: readonly NodeStateName[];
}

export type NodeStateName = 'offstage' | 'entering' | 'settled' | 'leaving' | 'exiting' | 'cleaned';

export const NODE_STATES: Readonly<Record<NodeStateName, NodeState>> = {
  /** It is new, was removed without cleanup, or its scene is covered. What it has started waits. */
  offstage: { hears: NOTHING, from: ['exiting', 'cleaned'] },
  /** `onEnter` has been called, and a transition may still be playing. */
  entering: { hears: EVERYTHING, from: ['offstage'] },
  /** `onEnterTransitionDidFinish` has been called. */
  settled: { hears: EVERYTHING, from: ['entering'] },
  /** `onExitTransitionDidStart` has been called. */
  leaving: { hears: RESULTS | TIME, from: ['entering', 'settled'] },
  /** `onExit` is being called. */
  exiting: { hears: RESULTS | TIME, from: ['leaving'] },
  /** What it had started has ended. Until it is added again, its waits reject and its signal has fired. */
  cleaned: { hears: NOTHING, from: ['offstage'] },
};
