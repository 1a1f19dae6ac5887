import type { FormatErrorCode } from '../errors.js';

/** Throws the error for a fault in some bytes. `problem` goes on from their name, as in "ends too early". */
export type Fail = (code: FormatErrorCode, problem: string) => never;

const BYTES_A_STEP = 32 * 1024;

/** What a decompressor writes to. It grows up to a limit. */
export class ByteSink {
  length = 0;
  #bytes = new Uint8Array(4096);
  #nextPause = BYTES_A_STEP;
  readonly #most: number;
  readonly #fail: Fail;

  constructor(most: number, fail: Fail) {
    this.#most = most;
    this.#fail = fail;
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.length);
  }

  /** Whether enough has been written since the last time to yield again. */
  isPauseDue(): boolean {
    if (this.length < this.#nextPause) return false;
    this.#nextPause = this.length + BYTES_A_STEP;
    return true;
  }

  push(byte: number): void {
    this.#reserve(1)[this.length++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes again what it has from `from` on. That may run on into what this call writes. */
  repeat(from: number, count: number): void {
    if (!(from >= 0 && from < this.length)) this.#fail('malformed', 'is damaged');
    const bytes = this.#reserve(count);
    const { length } = this;
    if (from === length - 1) bytes.fill(bytes[from]!, length, length + count);
    else for (let i = 0; i < count; i++) bytes[length + i] = bytes[from + i]!;
    this.length += count;
  }

  #reserve(count: number): Uint8Array {
    const needed = this.length + count;
    if (needed > this.#most) this.#fail('limit-exceeded', `unpacks to more than ${this.#most >> 20} MB`);
    const old = this.#bytes;
    if (needed > old.length) (this.#bytes = new Uint8Array(Math.min(2 * needed, this.#most))).set(old);
    return this.#bytes;
  }
}
