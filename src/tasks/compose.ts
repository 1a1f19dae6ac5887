import { CocopixError } from '../diagnostics/errors.js';
import { checkFunction, checkOptionalFunction, describeValue, invalidArgument } from './errors.js';

type AnyStep = (...args: never) => unknown;
type Step = (...args: unknown[]) => unknown;

type ResultOf<S> = S extends (...args: never) => infer R ? R : never;
type LastResult<Steps> = Steps extends readonly [...unknown[], infer Last] ? ResultOf<Last> : never;

/** The intersection of the types that a union of functions take. */
type AllAtOnce<Takers> = [Takers] extends [(value: infer T) => void] ? T : never;
/** One member of a union. Tuples that differ only in their labels would otherwise stay a union. */
type OneOf<U> = AllAtOnce<U extends unknown ? (value: () => U) => void : never> extends () => infer One ? One : never;
type ListsOf<S> = S extends (...args: infer A) => unknown ? A : never;
type KeysOf<Lists> = Lists extends unknown ? keyof Lists : never;
type Longest<Lists, Keys = KeysOf<Lists>> = Lists extends unknown
  ? [Keys] extends [keyof Lists]
    ? Lists
    : never
  : never;
type ArgumentAt<Lists, K> = AllAtOnce<
  Lists extends unknown ? (value: K extends keyof Lists ? Lists[K] : unknown) => void : never
>;
type Narrowed<List, Lists> = Extract<{ [K in keyof List]: ArgumentAt<Lists, K> }, unknown[]>;
/** The arguments that suit each of a union of steps: as many as the longest takes, each of the narrowest type. */
type Shared<S> = Narrowed<OneOf<Longest<ListsOf<S>>>, ListsOf<S>>;

/** What `makeTaskSelector` makes: call it with a key, then the steps' arguments. */
export interface TaskSelector<Key, Args extends unknown[], R> {
  (key: Key, ...args: Args): R;
  /** The step for `key`, not yet called: `Task.run(selector.pick(key))`. */
  readonly pick: (key: Key) => (...args: Args) => R;
}

function skip(): void {}

/**
 * Makes one function that runs each step in order on the same arguments, and returns the last one's result.
 * It does not wait for a step that returns a promise or a task; `Task.coroutine` does that.
 *
 * @example
 * const save = makeTaskSequence(validate, backUp, write);
 * save(level);
 */
export function makeTaskSequence<Steps extends [AnyStep, ...AnyStep[]]>(
  ...steps: Steps
): (...args: Shared<Steps[number]>) => LastResult<Steps>;
export function makeTaskSequence<Args extends unknown[], R>(
  ...steps: ((...args: Args) => R)[]
): (...args: Args) => R | undefined;
export function makeTaskSequence(...steps: Step[]): Step {
  steps.forEach((step, index) => checkFunction(`Step ${index + 1} of makeTaskSequence`, step));
  if (steps.length <= 1) return steps[0] ?? skip;
  // Steps in constants of their own can be inlined by the engine, as steps in an array cannot.
  const half = steps.length >> 1;
  const first = steps.length === 3 ? steps[0]! : makeTaskSequence(...steps.slice(0, half));
  const second = steps.length === 3 ? steps[1]! : skip;
  const last = steps.length === 3 ? steps[2]! : makeTaskSequence(...steps.slice(half));
  return (...args) => {
    first(...args);
    second(...args);
    return last(...args);
  };
}

/**
 * Makes one function that takes a key and runs that key's step, or else `fallback`, on the remaining arguments.
 * With no fallback, a key that has no step is an error.
 *
 * @example
 * const read = makeTaskSelector({ xml: readXml, json: readJson }, readText);
 * read(extension, bytes);
 */
export function makeTaskSelector<Cases extends Record<keyof Cases, AnyStep>, Fallback extends AnyStep>(
  cases: Cases,
  fallback: Fallback,
): TaskSelector<PropertyKey, Shared<Cases[keyof Cases] | Fallback>, ResultOf<Cases[keyof Cases] | Fallback>>;
export function makeTaskSelector<Cases extends Record<keyof Cases, AnyStep>>(
  cases: Cases,
): TaskSelector<keyof Cases, Shared<Cases[keyof Cases]>, ResultOf<Cases[keyof Cases]>>;
export function makeTaskSelector(
  cases: Record<PropertyKey, Step>,
  fallback?: Step,
): TaskSelector<PropertyKey, unknown[], unknown> {
  if (typeof cases !== 'object' || cases === null || Symbol.iterator in cases) {
    throw invalidArgument('makeTaskSelector', 'a plain object of steps', cases);
  }
  checkOptionalFunction('The fallback of makeTaskSelector', fallback);
  // With no prototype, a key such as "constructor" finds nothing.
  const table: Record<PropertyKey, Step> = Object.assign(Object.create(null), cases);
  const keys = Reflect.ownKeys(table);
  for (const key of keys) checkFunction(`Case "${String(key)}" of makeTaskSelector`, table[key]);

  const pick = (key: PropertyKey): Step => {
    const step = table[key] ?? fallback;
    if (step) return step;
    const problem = `A task selector has no step for "${describeValue(key)}", only for ${keys.map(String).join(', ')}.`;
    throw new CocopixError('no-such-case', `${problem} Add that case or a fallback.`);
  };

  // The first few cases are compared one by one, as a switch does, so that the engine can inline their steps.
  const [k0, k1, k2, k3, k4, k5] = Array.from({ length: 6 }, (_, index) => asWritten(keys[index] ?? keys[0]));
  const [s0, s1, s2, s3, s4, s5] = Array.from({ length: 6 }, (_, index) => table[keys[index] ?? keys[0]!]);
  const select = (key: PropertyKey, ...args: unknown[]): unknown => {
    if (key === k0) return s0!(...args);
    if (key === k1) return s1!(...args);
    if (key === k2) return s2!(...args);
    if (key === k3) return s3!(...args);
    if (key === k4) return s4!(...args);
    if (key === k5) return s5!(...args);
    return pick(key)(...args);
  };
  return Object.assign(select, { pick });
}

/** An object turns the key 1 into "1", but callers pass 1. No key gives NaN, which equals nothing. */
function asWritten(key: string | symbol | undefined): PropertyKey {
  return typeof key === 'string' && String(Number(key)) === key ? Number(key) : (key ?? NaN);
}
