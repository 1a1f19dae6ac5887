import { CocopixError } from '../diagnostics/errors.js';
import { badArgument, nameOf } from '../scene/checks.js';

/** Throws unless `options` is an object that has only these keys. Returns a copy without those that are undefined. */
export function checkOptions<T extends object>(owner: object, options: T, keys: string): T {
  if (typeof options !== 'object' || !options || Array.isArray(options)) throw badArgument(owner, 'the options', 'an object', options);
  const known = keys.split(' ');
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined)
    return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;
  throw new CocopixError(
    'invalid-argument',
    `${nameOf(owner)} has no option "${unknown}". It has ${known.join(', ')}.`,
  );
}
