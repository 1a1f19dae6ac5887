import { CocopixError } from '../diagnostics/errors.js';
import type { CCNode } from '../scene/node.js';
import { textOf } from './nodes.js';

/** One editable value of a node. */
export interface Property {
  readonly name: string;
  readonly kind: 'text' | 'lines' | 'number' | 'flag' | 'swatch';
  /** How far an arrow key moves a number. */
  readonly step?: number;
  /** Undefined for a node that has no such value. */
  read(node: CCNode): string | boolean | undefined;
  /** Throws, having changed nothing, if the value is bad. A flag comes as `'true'` or `'false'`. */
  write(node: CCNode, value: string): void;
}

type Capable = CCNode & { isEnabled?(): boolean; setEnabled?(enabled: boolean): void; setString?(text: string): void };
type Numeric =
  | `${'Position' | 'Scale' | 'Skew'}${'X' | 'Y'}`
  | `Content${'Width' | 'Height'}`
  | 'Rotation'
  | 'ZOrder'
  | 'Opacity';

function refuse(name: string, expected: string, value: string): CocopixError {
  return new CocopixError('invalid-argument', `${name} must be ${expected}, not "${value}".`);
}

function number(
  name: string,
  get: (node: CCNode) => number,
  set: (node: CCNode, value: number) => void,
  { step = 1, min = -Infinity, max = Infinity } = {},
): Property {
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` from ${min} up` : '';
  return {
    name,
    kind: 'number',
    step,
    read: (node) => String(Number(get(node).toFixed(3))),
    write(node, text) {
      const value = text.trim() ? Number(text) : NaN;
      if (!Number.isFinite(value) || value < min || value > max) throw refuse(name, `a number${range}`, text);
      set(node, value);
    },
  };
}

function plain(name: string, key: Numeric, limits?: Parameters<typeof number>[3]): Property {
  return number(
    name,
    (node) => node[`get${key}`](),
    (node, value) => node[`set${key}`](value),
    limits,
  );
}

function anchor(axis: 'x' | 'y'): Property {
  const set = (node: CCNode, value: number): void => node.setAnchorPoint({ ...node.getAnchorPoint(), [axis]: value });
  return number(`Anchor ${axis}`, (node) => node.getAnchorPoint()[axis], set, { step: 0.1 });
}

function colour(name: string, kind: 'text' | 'swatch'): Property {
  return {
    name,
    kind,
    read(node) {
      const { r, g, b } = node.getColor();
      return `#${((r << 16) | (g << 8) | b).toString(16).padStart(6, '0')}`;
    },
    write(node, text) {
      const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1];
      if (!digits) throw refuse('Colour', 'like #ff8800 or #f80', text);
      const value = parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
      node.setColor(value >> 16, (value >> 8) & 255, value & 255);
    },
  };
}

/** The rows of the form: each a caption and its one or two values. */
export function propertyRows(): [string, ...Property[]][] {
  const id: Property = { name: 'ID', kind: 'text', read: (node) => node.getID(), write: (node, to) => node.setID(to) };
  const text: Property = {
    name: 'Text',
    kind: 'lines',
    read: (node: Capable) => (node.setString ? textOf(node) : undefined),
    write: (node: Capable, to) => node.setString?.(to),
  };
  const visible: Property = {
    name: 'Visible',
    kind: 'flag',
    read: (node) => node.isVisible(),
    write: (node, to) => node.setVisible(to === 'true'),
  };
  const enabled: Property = {
    name: 'Enabled',
    kind: 'flag',
    read: (node: Capable) => (node.setEnabled ? node.isEnabled?.() : undefined),
    write: (node: Capable, to) => node.setEnabled?.(to === 'true'),
  };
  return [
    ['ID', id],
    ['Text', text],
    ['State', visible, enabled],
    ['Position', plain('Position x', 'PositionX'), plain('Position y', 'PositionY')],
    ['Size', plain('Width', 'ContentWidth', { min: 0 }), plain('Height', 'ContentHeight', { min: 0 })],
    ['Anchor', anchor('x'), anchor('y')],
    ['Scale', plain('Scale x', 'ScaleX', { step: 0.1 }), plain('Scale y', 'ScaleY', { step: 0.1 })],
    ['Skew', plain('Skew x', 'SkewX'), plain('Skew y', 'SkewY')],
    ['Rotation', plain('Rotation', 'Rotation')],
    ['Z order', plain('Z order', 'ZOrder')],
    ['Colour', colour('Colour', 'text'), colour('Colour picker', 'swatch')],
    ['Opacity', plain('Opacity', 'Opacity', { min: 0, max: 255 })],
  ];
}
