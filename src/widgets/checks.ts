import { CocopixError } from '../diagnostics/errors.js';
import { badArgument, checkCallback, nameOf } from '../scene/checks.js';

/**
 * Throws unless `options` is an object that has only the `known` keys, so that a misspelt one does not go unnoticed.
 * Returns a copy without those that are undefined.
 */
export function checkOptions<T extends object>(
  owner: object,
  options: T,
  known: readonly string[],
  what = 'option',
): T {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw badArgument(owner, `the ${what}s`, 'an object', options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new CocopixError(
      'invalid-argument',
      `${nameOf(owner)} has no ${what} "${unknown}". It has ${known.join(', ')}.`,
    );
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;
}

/** An option that is left out is false. */
export function checkFlag(node: object, what: string, value: boolean | undefined): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? false;
  throw badArgument(node, what, 'true or false', value);
}

export function checkString(node: object, what: string, value: string): string {
  if (typeof value === 'string') return value;
  throw badArgument(node, what, 'a string', value);
}

/** A callback that is left out is null. */
export function checkOptionalCallback<T>(node: object, what: string, callback: T | null | undefined): T | null {
  return callback === null || callback === undefined ? null : checkCallback(node, what, callback);
}
