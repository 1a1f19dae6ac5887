import { nearName } from '../assets/near-name.js';
import { CocopixError } from '../diagnostics/errors.js';
import { catchRejection, guard } from '../diagnostics/report.js';
import { badArgument, nameOf } from './checks.js';
import { type Store, unsubscribe } from './life/watch.js';

/** `setPosition` gives `position`, and `setID` gives `id`. `setup` is no setter. */
type KeyOf<Method> = Method extends `set${infer Name}`
  ? Name extends Uncapitalize<Name>
    ? never
    : Name extends Uppercase<Name>
      ? Lowercase<Name>
      : Uncapitalize<Name>
  : never;

/** What one form of a setter takes, if a single argument is enough for it. */
type Single<Args> = Args extends unknown[]
  ? Args extends [unknown, unknown, ...unknown[]] | []
    ? never
    : Args[0]
  : never;

/** What a setter takes as its only argument, in any of its last three overloads. */
type ValueOf<Setter> = Setter extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
}
  ? Single<A> | Single<B> | Single<C>
  : never;

/** What `set` takes for a class of nodes: a key for each of its setters, with a value or a store of values. */
export type NodeProperties<T> = {
  [Method in keyof T as [ValueOf<T[Method]>] extends [never] ? never : KeyOf<Method>]?:
    | ValueOf<T[Method]>
    | Store<ValueOf<T[Method]>>;
};

/** Lets the compiler find a node's class also inside that class, where the type of `this` is still open. */
export type MembersOf<Class> = { [Key in keyof Class]?: Class[Key] };

interface Watcher {
  watch<T>(store: Store<T>, callback: (value: T) => unknown): () => void;
}

type Setters = Record<string, (value: unknown) => unknown>;

/** A setter that follows a store. */
interface Binding {
  readonly call: (value: unknown) => unknown;
  /** The value that is waiting to be set, if there is one. */
  readonly due: unknown[];
  stop?: () => void;
}

/** Each node's bindings, by setter, in the order of their keys. */
const followed = /* @__PURE__ */ new WeakMap<object, Map<string, Binding>>();

/** Stores that change in one frame are set in the order of their keys, as an index may need the items before it. */
function follow(node: Watcher, setter: string, store: Store<unknown>, call: Binding['call']): void {
  const all = followed.get(node) ?? new Map<string, Binding>();
  const binding: Binding = { call, due: [] };
  followed.set(node, all.set(setter, binding));
  const subscribe = (listener: (value: unknown) => void) =>
    store.subscribe((value) => listener((binding.due[0] = value)));
  binding.stop = node.watch({ subscribe }, () => {
    for (const each of all.values()) for (const value of each.due.splice(0)) guard(() => each.call(value));
  });
}

function keyOf(method: string): string {
  const name = method.slice(3);
  return name === name.toUpperCase() ? name.toLowerCase() : name[0]!.toLowerCase() + name.slice(1);
}

function setterOf(node: object, key: string): string {
  const names = [`set${key.charAt(0).toUpperCase()}${key.slice(1)}`, `set${key.toUpperCase()}`];
  const found = key && names.find((name) => typeof (node as Setters)[name] === 'function' && keyOf(name) === key);
  if (found) return found;
  const keys: string[] = [];
  for (let owner = node; owner; owner = Object.getPrototypeOf(owner) as object) {
    for (const name of Object.getOwnPropertyNames(owner)) if (/^set[A-Z]/.test(name)) keys.push(keyOf(name));
  }
  const near = key === 'text' && keys.includes('string') ? 'string' : nearName(key, keys);
  const problem = `${nameOf(node)} cannot set "${key}", as it has no ${names[0]} method.`;
  throw new CocopixError('invalid-argument', near ? `${problem} Did you mean "${near}"?` : problem);
}

/** Does the work of `node.set`. Nothing is set unless all the keys are right. */
export function setProperties(node: Watcher, properties: object): void {
  if (typeof properties !== 'object' || !properties) throw badArgument(node, 'what set takes', 'an object', properties);
  const calls = Object.entries(properties).map(
    ([key, value]: [string, unknown]) => [setterOf(node, key), value] as const,
  );
  for (const [setter, given] of calls) {
    if (given === undefined) continue;
    const call = (value: unknown): unknown => (node as unknown as Setters)[setter]!(value);
    const store = typeof (given as Store<unknown> | null)?.subscribe === 'function' && (given as Store<unknown>);
    // A store's value is taken at once, so that the node has its size before it is placed.
    const values: unknown[] = store ? [] : [given];
    const subscription = store && store.subscribe((value) => values.push(value));
    if (subscription) unsubscribe(subscription);
    if (values.length > 0) catchRejection(call(values.at(-1)));
    followed.get(node)?.get(setter)?.stop?.();
    followed.get(node)?.delete(setter);
    if (store) follow(node, setter, store, call);
  }
}
