import type { CCNode } from '../../scene/node.js';
import type { ControlState } from '../../scene/theme/art.js';

/** The part of a `MarkedItem` that shows whether it is on: a box, a round button or a switch's track. */
export interface Mark {
  readonly node: CCNode;
  readonly group: 'checkBox' | 'radio' | 'switch';
  readonly role: 'checkbox' | 'radio' | 'switch';
  /** Its scale while it is held, if it bounces. */
  readonly swell: number;
  readonly isOn: boolean;
  /** A change that the player has made may be animated. */
  show(isOn: boolean, isByPlayer?: boolean): void;
  /** Takes its art and its size from the theme of its item. */
  dress(item: CCNode): void;
  /** Returns the state that is left for its item to show. */
  showState(state: ControlState): ControlState;
  /** Ends any motion, and puts its parts where they belong. */
  rest?(): void;
}
