import { CocopixError } from '../diagnostics/errors.js';

/** A value, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value ? `a ${value.constructor?.name ?? 'plain object'}` : String(value);
}

/** A node's path, for a message. */
export function nameOf(node: object): string {
  // oxlint-disable-next-line typescript/no-base-to-string -- nodes have a toString of their own
  return String(node);
}

/** The error for an argument that a node cannot take. */
export function badArgument(node: object, what: string, expected: string, value: unknown): CocopixError {
  return new CocopixError('invalid-argument', `${nameOf(node)}: ${what} must be ${expected}, not ${show(value)}.`);
}

export function checkFinite(node: object, what: string, value: number | undefined): number {
  if (Number.isFinite(value)) return value!;
  throw badArgument(node, what, 'a finite number', value);
}

export function checkNotNegative(node: object, what: string, value: number | undefined): number {
  if (Number.isFinite(value) && value! >= 0) return value!;
  throw badArgument(node, what, 'a finite number from 0 up', value);
}

export function checkCallback<T>(node: object, what: string, value: T): T {
  if (typeof value === 'function') return value;
  throw badArgument(node, what, 'a function', value);
}
