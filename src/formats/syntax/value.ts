/** What a property list or JSON holds. A Map keeps file order, and gives no key a special meaning. */
export type Value = Dictionary | Value[] | Uint8Array | string | number | boolean | null;
export type Dictionary = Map<string, Value>;

export function asDictionary(value: Value | undefined): Dictionary | undefined {
  return value instanceof Map ? value : undefined;
}

export function asList(value: Value | undefined): Value[] {
  return Array.isArray(value) ? value : [];
}

/** Undefined for anything but a string with something in it. */
export function asText(value: Value | undefined): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** NaN for anything but a number, or a string that holds one. Never -0. */
export function asNumber(value: Value | undefined): number {
  if (typeof value === 'number') return value + 0;
  return typeof value === 'string' && value.length < 64 && value.trim() !== '' ? Number(value) + 0 : NaN;
}

export function asFlag(value: Value | undefined): boolean {
  return typeof value === 'string' ? /^(?:true|yes|1)$/i.test(value) : value === true || value === 1;
}
