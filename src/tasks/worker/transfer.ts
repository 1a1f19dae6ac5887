import { invalidArgument } from '../errors.js';

const marks = /* @__PURE__ */ new WeakMap<object, readonly Transferable[]>();

/**
 * Marks an argument or a result of a worker function, so that `transferables` move to the other thread with it
 * instead of being copied. They cannot be used on this thread afterwards. Returns `value`.
 *
 * @example
 * pool.run('invert', transfer(pixels, [pixels.buffer]));
 */
export function transfer<T extends object>(value: T, transferables: readonly Transferable[]): T {
  if (typeof value !== 'object' || value === null) throw invalidArgument('transfer', 'an object', value);
  if (!Array.isArray(transferables)) throw invalidArgument('transfer', 'an array of transferables', transferables);
  marks.set(value, transferables);
  return value;
}

/** What the values were marked with. A mark serves once. */
export function takeTransferables(values: readonly unknown[]): Transferable[] {
  const found = new Set<Transferable>();
  for (const value of values) {
    for (const transferable of marks.get(value as object) ?? []) found.add(transferable);
    marks.delete(value as object);
  }
  return [...found];
}
