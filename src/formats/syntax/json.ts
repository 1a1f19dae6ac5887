import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { LIMITS } from '../limits.js';
import type { Steps } from '../types.js';
import type { Dictionary, Value } from './value.js';

const STRING_STOP = /["\\]/g;
const WORD = /[\w.+-]*/y;

class Scanner {
  at = 0;
  readonly #input: Input;
  readonly #text: string;

  constructor(input: Input) {
    this.#input = input;
    this.#text = input.text;
  }

  /** The next character that is not a blank. */
  peek(): string {
    while (this.#text.charCodeAt(this.at) <= 32) this.at++;
    return this.#text[this.at] ?? this.#input.truncated();
  }

  take(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  expected(what: string): never {
    if (/^(?:\/[/*]|#)/.test(this.#text.slice(this.at, this.at + 2))) {
      this.#input.failAt(this.at, 'malformed', 'JSON cannot have comments. Remove this one.');
    }
    const found = quote(this.#text.slice(this.at, this.at + 12));
    this.#input.failAt(this.at, 'malformed', `the JSON should have ${what} here, not ${found}.`);
  }

  readString(): string {
    if (this.peek() !== '"') this.expected('a name in double quotes');
    const text = this.#text;
    const start = this.at;
    let hasEscapes = false;
    for (STRING_STOP.lastIndex = start + 1; ; STRING_STOP.lastIndex++) {
      if (!STRING_STOP.test(text)) this.#input.truncated();
      if (text[STRING_STOP.lastIndex - 1] === '"') break;
      hasEscapes = true;
    }
    this.at = STRING_STOP.lastIndex;
    if (!hasEscapes) return text.slice(start + 1, this.at - 1);
    try {
      return JSON.parse(text.slice(start, this.at)) as string;
    } catch {
      // Some exporters write Windows paths with bare backslashes.
      return text.slice(start + 1, this.at - 1);
    }
  }

  /** A dictionary or a list comes back empty, for the caller to fill. */
  readValue(): Exclude<Value, Uint8Array> {
    if (this.peek() === '"') return this.readString();
    if (this.take('{')) return new Map();
    if (this.take('[')) return [];
    WORD.lastIndex = this.at;
    WORD.test(this.#text);
    if (WORD.lastIndex === this.#text.length) this.#input.truncated();
    const word = this.#text.slice(this.at, WORD.lastIndex);
    const value = word === 'true' ? true : word === 'false' ? false : word === 'null' ? null : Number(word || NaN);
    if (Number.isNaN(value)) this.expected('a value');
    this.at = WORD.lastIndex;
    return value;
  }
}

/** Unlike `JSON.parse`, this can pause, names the line of a fault and keeps keys such as "10" in file order. */
export function* readJson(input: Input): Steps<Value> {
  const scanner: Scanner = new Scanner(input);
  const root = scanner.readValue();
  const open: (Dictionary | Value[])[] = root && typeof root === 'object' ? [root] : [];
  let needsComma = false;
  for (let parent; (parent = open[open.length - 1]);) {
    if (input.spend()) yield;
    const end = parent instanceof Map ? '}' : ']';
    if (needsComma && !scanner.take(',') && scanner.peek() !== end) scanner.expected(`"," or "${end}"`);
    needsComma = true;
    if (scanner.take(end)) {
      open.pop();
      continue;
    }
    let value;
    if (parent instanceof Map) {
      const key = scanner.readString();
      if (!scanner.take(':')) scanner.expected('":"');
      parent.set(key, (value = scanner.readValue()));
    } else parent.push((value = scanner.readValue()));
    if (value && typeof value === 'object') {
      input.limit(open.push(value), LIMITS.nesting, 'levels of nesting');
      needsComma = false;
    }
  }
  return root;
}
