import type { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { unmirroredKey } from '../../text/direction.js';

/** What a control tells screen readers and the test driver. */
export interface ControlDescription {
  role: 'button' | 'link' | 'checkbox' | 'switch' | 'radio' | 'tab' | 'slider' | 'spinbutton';
  /** By default the text that it shows, or else a text beside it. `setAccessibleName` goes before it. */
  name?: string;
  /** Whether it is ticked or chosen. It then has the look `selected`. */
  isSelected?: boolean;
  /** The number of a slider or a spin button, and its limits. */
  value?: number;
  min?: number;
  max?: number;
  /** What is read in place of the number, such as "3 of 5 stars". */
  valueText?: string;
}

/** How many steps each key asks for. */
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
  End: Infinity,
  Home: -Infinity,
};

/** Whether a node has been turned so that its x axis runs more up or down than across. */
export function isStoodUp(node: CCNode): boolean {
  const { a, b } = node.nodeToWorldTransform();
  return Math.abs(b) > Math.abs(a);
}

/** A player who walks from control to control with the arrows needs those across the control to leave it. */
export function stepsOfKey(key: string, isVertical: boolean, isWalking: boolean): number | undefined {
  const across = isVertical ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  return isWalking && across.includes(key) ? undefined : KEY_STEPS[isVertical ? key : unmirroredKey(key)];
}

/** The ARIA attributes of a description. */
export function statesOf(description: ControlDescription, isVertical: boolean): Semantics['states'] {
  const { role, isSelected = false, value, min, max, valueText } = description;
  if (role === 'button' || role === 'link')
    return description.isSelected === undefined ? undefined : { pressed: isSelected };
  if (role !== 'slider' && role !== 'spinbutton')
    return role === 'tab' ? { selected: isSelected } : { checked: isSelected };
  // ARIA gives a spin button no orientation.
  const orientation = role === 'spinbutton' ? undefined : isVertical ? 'vertical' : 'horizontal';
  const all = Object.entries({ valuemin: min, valuemax: max, valuenow: value, valuetext: valueText, orientation });
  return Object.fromEntries(all.filter((entry): entry is [string, string | number] => entry[1] !== undefined));
}
