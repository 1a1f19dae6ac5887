import type { Input } from '../input.js';
import { LIMITS } from '../limits.js';
import type { Steps } from '../types.js';
import type { Dictionary, Value } from './value.js';

const HEADER = 8;
const TRAILER = 32;
const [SIMPLE, INTEGER, REAL, DATA, ASCII, UTF16, ARRAY, SET, DICTIONARY] = [0, 1, 2, 4, 5, 6, 10, 12, 13];

class BinaryPlist {
  readonly root: number;
  readonly #input: Input;
  readonly #view: DataView;
  readonly #offsetSize: number;
  readonly #referenceSize: number;
  readonly #objectCount: number;
  readonly #table: number;
  /** By offset. An object that many refer to is read once. */
  readonly #done = new Map<number, Value>();
  readonly #open = new Set<number>();
  readonly #utf8 = new TextDecoder();
  readonly #utf16 = new TextDecoder('utf-16be');
  #bytesRead = 0;

  constructor(input: Input) {
    const { bytes } = input;
    const trailer = bytes.length - TRAILER;
    this.#input = input;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (trailer <= HEADER) input.truncated();
    if (bytes[6] !== 48) input.fail('unsupported', 'only binary property lists of version 0 can be read.');
    this.#offsetSize = this.#integer(trailer + 6, 1);
    this.#referenceSize = this.#integer(trailer + 7, 1);
    this.#objectCount = this.#integer(trailer + 8, 8);
    this.#table = this.#integer(trailer + 24, 8);
    const hasSizes = [this.#offsetSize, this.#referenceSize].every((size) => size >= 1 && size <= 8);
    // The trailer comes last, so it is what a cut file lacks.
    if (!hasSizes || this.#table + this.#objectCount * this.#offsetSize > trailer) input.truncated();
    this.root = this.#offsetAt(trailer + 16, 8);
  }

  /** Undefined for a collection that has yet to be read. */
  readSimple(offset: number): Value | undefined {
    let value = this.#done.get(offset);
    if (value !== undefined) return value;
    value = this.#decode(offset);
    if (value !== undefined) this.#done.set(offset, value);
    return value;
  }

  *readCollection(offset: number): Steps<Value> {
    if (this.#open.has(offset)) this.#fail('contains itself');
    this.#input.limit(this.#open.add(offset).size, LIMITS.nesting, 'levels of nesting');
    const size = this.#referenceSize;
    const result: Dictionary | Value[] = this.#integer(offset, 1) >> 4 === DICTIONARY ? new Map() : [];
    const [start, count] = this.#body(offset, result instanceof Map ? 2 * size : size);
    for (let index = 0; index < count; index++) {
      if (this.#input.spend()) yield;
      const at = this.#offsetAt(start + (result instanceof Map ? count + index : index) * size, size);
      let value = this.readSimple(at);
      if (value === undefined) value = yield* this.readCollection(at);
      if (result instanceof Map) {
        const key = this.readSimple(this.#offsetAt(start + index * size, size));
        result.set(typeof key === 'string' ? key : this.#fail('has a key that is not text'), value);
      } else result.push(value);
    }
    this.#open.delete(offset);
    this.#done.set(offset, result);
    return result;
  }

  #decode(offset: number): Value | undefined {
    const marker = this.#integer(offset, 1);
    const type = marker >> 4;
    if (type === ARRAY || type === SET || type === DICTIONARY) return undefined;
    if (type === SIMPLE) return marker === 9 ? true : marker === 8 ? false : null;
    if (type === ASCII || type === UTF16) {
      const unit = type === ASCII ? 1 : 2;
      const [start, count] = this.#body(offset, unit);
      return (type === ASCII ? this.#utf8 : this.#utf16).decode(
        this.#input.bytes.subarray(start, start + count * unit),
      );
    }
    if (type === DATA) {
      const [start, count] = this.#body(offset, 1);
      return this.#input.bytes.subarray(start, start + count);
    }
    // No file needs dates or UIDs.
    if (type !== INTEGER && type !== REAL) return null;
    const size = 1 << (marker & 15);
    if (size > 16 || offset + 1 + size > this.#table || (type === REAL && size < 4)) this.#fail('has a broken number');
    if (type === REAL) return size === 4 ? this.#view.getFloat32(offset + 1) : this.#view.getFloat64(offset + 1);
    return size < 8 ? this.#integer(offset + 1, size) : Number(this.#view.getBigInt64(offset + 1 + size - 8));
  }

  /** Where an object's items start, and how many there are. */
  #body(offset: number, itemSize: number): [start: number, count: number] {
    let start = offset + 1;
    let count = this.#integer(offset, 1) & 15;
    if (count === 15) {
      const size = 1 << (this.#integer(start, 1) & 3);
      count = this.#integer(start + 1, size);
      start += 1 + size;
    }
    this.#bytesRead += count * itemSize;
    if (start + count * itemSize > this.#table) this.#fail('has an object that runs past its end');
    if (this.#bytesRead > this.#table) this.#fail('has objects that overlap');
    return [start, count];
  }

  #offsetAt(reference: number, size: number): number {
    const index = this.#integer(reference, size);
    if (index >= this.#objectCount) this.#fail('refers to an object that it lacks');
    const offset = this.#integer(this.#table + index * this.#offsetSize, this.#offsetSize);
    return offset >= HEADER && offset < this.#table ? offset : this.#fail('has an object outside its data');
  }

  #integer(at: number, size: number): number {
    let value = 0;
    for (let index = 0; index < size; index++) {
      value = value * 256 + (this.#input.bytes[at + index] ?? this.#input.truncated());
    }
    return value;
  }

  #fail(problem: string): never {
    this.#input.fail('malformed', `the binary property list ${problem}.`);
  }
}

export function* readBinaryPlist(input: Input): Steps<Value> {
  const plist = new BinaryPlist(input);
  const simple = plist.readSimple(plist.root);
  return simple === undefined ? yield* plist.readCollection(plist.root) : simple;
}
