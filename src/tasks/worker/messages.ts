import { describeValue, isError } from '../errors.js';
import { Err, isResult, Ok } from '../result.js';

/** From the pool. A worker has one call at a time, so calls need no ids. `cocopix` tells ours from users' messages. */
export type Request = { cocopix: 'call'; name: string; args: unknown[] } | { cocopix: 'cancel' };

/** From a worker. */
export type Reply =
  | { cocopix: 'ready' | 'closed' | 'cancelled' }
  | { cocopix: 'progress'; value: unknown }
  | { cocopix: 'finished' | 'failed'; packed: Packed };

/** A value with what structured cloning would lose: an error's name and fields, and a `Result`'s methods. */
export type Packed =
  | { kind: 'plain'; value: unknown }
  | { kind: 'ok' | 'err'; inner: Packed }
  | { kind: 'error'; name: string; message: string; stack: string | undefined; fields: object; cause?: Packed };

/** A cause can lead back to its error. */
const MOST_CAUSES = 8;
const BUILT_IN_ERRORS = [RangeError, ReferenceError, SyntaxError, TypeError, URIError];

function canClone(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

/** Packs something thrown. What cannot cross threads is left out, so that the message always arrives. */
export function packThrown(thrown: unknown, depth = 0): Packed {
  if (!isError(thrown)) return { kind: 'plain', value: canClone(thrown) ? thrown : describeValue(thrown) };
  const { name, message, stack } = thrown;
  const fields = Object.fromEntries(
    Object.entries(thrown).filter(([key, value]) => key !== 'cause' && canClone(value)),
  );
  const cause = thrown.cause !== undefined && depth < MOST_CAUSES ? packThrown(thrown.cause, depth + 1) : undefined;
  return { kind: 'error', name, message, stack, fields, cause };
}

export function pack(value: unknown): Packed {
  if (isResult(value)) return { kind: value.ok ? 'ok' : 'err', inner: pack(value.ok ? value.value : value.error) };
  return isError(value) ? packThrown(value) : { kind: 'plain', value };
}

export function unpack(packed: Packed): unknown {
  if (packed.kind === 'plain') return packed.value;
  if (packed.kind !== 'error') return packed.kind === 'ok' ? Ok(unpack(packed.inner)) : Err(unpack(packed.inner));
  const { name, message, stack, fields, cause } = packed;
  const Type = BUILT_IN_ERRORS.find((type) => type.name === name) ?? Error;
  return Object.assign(new Type(message, cause && { cause: unpack(cause) }), fields, { name }, stack && { stack });
}
