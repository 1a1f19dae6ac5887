import { checkChoice } from '../../nodes/checks.js';
import { badArgument, checkCallback } from '../../scene/checks.js';

/** Throws unless `options` is an object that has only known keys, so that a misspelt one does not go unnoticed. */
export function checkKeys(node: object, what: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badArgument(node, `the ${what}s`, 'an object', options);
  }
  for (const key of Object.keys(options)) checkChoice(node, `each ${what}`, key, known);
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
