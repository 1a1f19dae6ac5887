import { EVERYTHING, type Hearing, TIME } from '../../scene/life/hearing.js';

export type PopupState = 'closed' | 'open' | 'closing' | 'reopening' | 'leaving';

/** It is shown, it is asked to end in any way, it starts its exit, or it has been taken off its parent. */
export type PopupMove = 'show' | 'end' | 'leave' | 'gone';

interface Rules {
  readonly hears: Hearing;
  /** Where each move leads. A move that is not listed changes nothing. */
  readonly moves: Partial<Record<PopupMove, PopupState>>;
}

export const POPUP_STATES: Readonly<Record<PopupState, Rules>> = {
  /** It has no parent, and so hears nothing whatever it allows. */
  closed: { hears: EVERYTHING, moves: { show: 'open' } },
  /** It has been shown, or added to a node. */
  open: { hears: EVERYTHING, moves: { end: 'closing' } },
  /** Its question has ended, and its answer's callback and its hooks are running. */
  closing: { hears: TIME, moves: { show: 'reopening', leave: 'leaving', gone: 'closed' } },
  /** One of those has shown it again, which takes effect once it has gone. */
  reopening: { hears: TIME, moves: { end: 'closing', gone: 'closed' } },
  /** It counts as closed, and is on stage only until its exit has played. */
  leaving: { hears: TIME, moves: { gone: 'closed' } },
};
