import { CocopixError } from '../diagnostics/errors.js';
import { badArgument, checkNotNegative } from '../scene/checks.js';

/** Checks one setting of `owner`, and throws if it is wrong. */
export type Check = (owner: object, name: string, value: never) => unknown;

export function checkBoolean(owner: object, name: string, value: boolean): void {
  if (typeof value !== 'boolean') throw badArgument(owner, name, 'true or false', value);
}

export function oneOf(constants: Record<string, string>): Check {
  return (owner, name, value: string) => {
    const known = Object.values(constants);
    if (!known.includes(value)) throw badArgument(owner, name, `one of ${known.join(', ')}`, value);
  };
}

export function orNull(check: Check): Check {
  return (owner, name, value) => value === null || check(owner, name, value);
}

export function checkLimits(owner: object, name: string, limits: { min: number | null; max: number | null }): void {
  if (typeof limits !== 'object' || !limits) throw badArgument(owner, name, 'an object with min and max', limits);
  for (const key of ['min', 'max'] as const) {
    if (limits[key] !== null) checkNotNegative(owner, `${key} of ${name}`, limits[key]);
  }
  if ((limits.min ?? 0) > (limits.max ?? Infinity)) {
    throw badArgument(owner, `min of ${name}`, `at most its max, ${limits.max}`, limits.min);
  }
}

/** The settings with `changes` made. If one is unknown or wrong it throws, and none is made. */
export function changed<S extends object>(
  owner: object,
  checks: Record<keyof S, Check>,
  settings: S,
  changes: Partial<S>,
): S {
  if (typeof changes !== 'object' || !changes) throw badArgument(owner, 'the settings', 'an object', changes);
  const next = { ...settings };
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(checks, name)) {
      const known = Object.keys(checks).join(', ');
      throw new CocopixError('invalid-argument', `${owner.constructor.name} has no "${name}". It has ${known}.`);
    }
    if (value === undefined) continue;
    checks[name as keyof S](owner, name, value as never);
    Object.assign(next, { [name]: typeof value === 'object' && value ? { ...value } : value });
  }
  return next;
}
