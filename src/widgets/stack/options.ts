import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { checkChoice } from '../../nodes/checks.js';
import { checkNotNegative } from '../../scene/checks.js';
import type { CCNode } from '../../scene/node.js';
import type { Art } from '../../scene/theme/art.js';
import { checkFlag } from '../checks.js';

/** Where children lie across a `Row` or a `Column`. In a row, `'start'` is the top. */
export type StackAlign = 'start' | 'center' | 'end' | 'stretch';

/** What is done with the room that is left over along a `Row` or a `Column`. */
export type StackJustify = 'start' | 'center' | 'end' | 'space-between' | 'space-around' | 'space-evenly';

/** The room inside each edge. `start` is the side at which the language starts its lines, and goes before `x`. */
export type StackPadding =
  | number
  | { x?: number; y?: number; top?: number; bottom?: number; start?: number; end?: number };

/** Options of a `Row` or a `Column`. Lengths are points. */
export interface StackOptions {
  /** Between children, and between lines. 0 by default. */
  gap?: number;
  padding?: StackPadding;
  /** `'center'` by default. */
  align?: StackAlign;
  /** `'start'` by default. */
  justify?: StackJustify;
  /** With true, children that do not fit go on a new line. It takes a width in a row, and a height in a column. */
  wrap?: boolean;
  /** Without one, or with 0, it hugs its children. */
  width?: number;
  height?: number;
  /** A nine-slice picture, a drawn shape or a colour. */
  background?: Art | ccColor3B | ccColor4B;
}

/** The `layoutOptions` of a child of a `Row` or a `Column`. */
export interface StackChildOptions {
  /** Its share of the room that the children which do not grow leave. */
  grow?: number;
  /** In place of its parent's `align`. */
  align?: StackAlign;
}

/** A child, or a value that is left out, so that `isAdmin && button` can stand in a list. */
export type StackChild = CCNode | null | undefined | false;

export type StackSettings = Required<StackOptions>;

export const DEFAULTS: StackSettings = {
  gap: 0,
  padding: 0,
  align: 'center',
  justify: 'start',
  wrap: false,
  width: 0,
  height: 0,
  background: null,
};

const ALIGNS: readonly StackAlign[] = ['start', 'center', 'end', 'stretch'];
const JUSTIFIES: readonly StackJustify[] = ['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly'];
const SIDES = ['x', 'y', 'top', 'bottom', 'start', 'end'];

export function checkStackSettings(node: CCNode, settings: StackSettings): StackSettings {
  const { padding, align, justify, wrap } = settings;
  for (const key of ['gap', 'width', 'height'] as const) checkNotNegative(node, `the ${key}`, settings[key]);
  checkChoice(node, 'align', align, ALIGNS);
  checkChoice(node, 'justify', justify, JUSTIFIES);
  checkFlag(node, 'wrap', wrap);
  if (typeof padding !== 'object' || !padding) return (checkNotNegative(node, 'the padding', padding), settings);
  for (const [side, room = 0] of Object.entries(padding)) {
    checkNotNegative(node, `${checkChoice(node, 'each key of the padding', side, SIDES)} of the padding`, room);
  }
  return { ...settings, padding: { ...padding } };
}

export function sidesOf(padding: StackPadding): { top: number; bottom: number; start: number; end: number } {
  const given = typeof padding === 'number' ? { x: padding, y: padding } : padding;
  const { x = 0, y = 0, top = y, bottom = y, start = x, end = x } = given;
  return { top, bottom, start, end };
}

/** Options that are meant for another layout count as none. A spacer grows by itself. */
export function optionsOfChild(child: CCNode): StackChildOptions {
  const given = child.getLayoutOptions<StackChildOptions>();
  const own = given?.constructor === Object ? given : {};
  const { grow = (child as { getGrow?(): number }).getGrow?.() ?? 0, align } = own;
  for (const key of Object.keys(own)) checkChoice(child, 'each layout option', key, ['grow', 'align']);
  return { grow: checkNotNegative(child, 'grow', grow), align: align && checkChoice(child, 'align', align, ALIGNS) };
}
