import { FormatError, type FormatErrorCode, type Place, quote } from './errors.js';
import { LIMITS } from './limits.js';
import { decodeText, headOf, isHtml } from './text.js';
import type { ParseOptions } from './types.js';

export type Syntax = 'binary-plist' | 'binary-font' | 'xml' | 'xml-font' | 'xml-atlas' | 'atlas' | 'json' | 'text';

const VALUES_A_STEP = 128;

/** One file being read: its content, its faults, and how much work it has cost. */
export class Input {
  readonly bytes: Uint8Array;
  readonly fileName: string;
  readonly syntax: Syntax;
  readonly warnings: string[] = [];
  readonly #encoding: string | undefined;
  #text: string | undefined;
  #isCodePageGuessed = false;
  #values = 0;
  #nextPause = VALUES_A_STEP;

  constructor(bytes: Uint8Array | ArrayBuffer, fileName: string, { encoding }: ParseOptions = {}) {
    this.fileName = fileName;
    this.#encoding = encoding;
    if (ArrayBuffer.isView(bytes)) this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    else if (bytes instanceof ArrayBuffer) this.bytes = new Uint8Array(bytes);
    else this.fail('wrong-kind', `the reader takes a Uint8Array or an ArrayBuffer, not ${typeof bytes}.`);
    this.limit(this.bytes.length, LIMITS.bytes, 'bytes');
    this.syntax = this.#sniff();
  }

  get text(): string {
    return (this.#text ??= this.decode(this.bytes));
  }

  /** The file's name without folder, query and extension. */
  get stem(): string {
    return (this.fileName.replace(/\?.*/s, '').split(/[/\\]/).pop() ?? '').replace(/\.\w+$/, '');
  }

  /** Decodes the file, or a part of it. */
  decode(bytes: Uint8Array): string {
    try {
      const { text, isGuess } = decodeText(bytes, this.#encoding);
      this.#isCodePageGuessed ||= isGuess;
      return text;
    } catch {
      return this.fail('unsupported', `the encoding "${this.#encoding}" is not known.`);
    }
  }

  fail(code: FormatErrorCode, problem: string, place?: Place): never {
    throw new FormatError(code, problem, this.fileName, place);
  }

  /** Fails at an index into `text`. */
  failAt(index: number, code: FormatErrorCode, problem: string, frame?: string): never {
    const { text } = this;
    let line = 1;
    for (let at = 0; at < index; at++) {
      const unit = text.charCodeAt(at);
      if (unit === 10 || (unit === 13 && text.charCodeAt(at + 1) !== 10)) line++;
    }
    this.fail(code, problem, { line, frame });
  }

  truncated(): never {
    const problem = 'the file ends too early. Copy or export it again.';
    return this.#text ? this.failAt(this.text.length, 'truncated', problem) : this.fail('truncated', problem);
  }

  limit(count: number, most: number, what: string): void {
    if (count > most) this.fail('limit-exceeded', `it has more than ${most.toLocaleString('en')} ${what}.`);
  }

  /** Counts values against the limit. */
  count(values = 1): void {
    this.limit((this.#values += values), LIMITS.values, 'values');
  }

  /** Counts values, and says whether it is time to yield. */
  spend(values = 1): boolean {
    this.count(values);
    if (this.#values < this.#nextPause) return false;
    this.#nextPause = this.#values + VALUES_A_STEP;
    return true;
  }

  /** Warns if a name that users will need depends on a guessed code page. */
  checkNames(...lists: Iterable<string>[]): void {
    if (!this.#isCodePageGuessed) return;
    for (const name of lists.flatMap((list) => [...list])) {
      if (!/[\u0080-\uffff]/.test(name)) continue;
      const remedy = 'If that is wrong, save the file as UTF-8 or set the encoding option.';
      this.warnings.push(`It is not UTF-8 and was read as windows-1252, which gives ${quote(name)}. ${remedy}`);
      return;
    }
  }

  #sniff(): Syntax {
    const head = headOf(this.bytes);
    if (head === '' && this.bytes.length <= 4096) this.fail('truncated', 'the file is empty.');
    if (head.startsWith('bplist')) return 'binary-plist';
    if (head.startsWith('BMF')) return 'binary-font';
    if (isHtml(this.bytes)) {
      this.fail('html-page', 'it is an HTML page, which many servers send for a missing file. Check the path.');
    }
    if (/^(?:<\?xml[^<>]*>\s*)?<font[\s>]/.test(head)) return 'xml-font';
    const first = (head || this.text.trimStart())[0];
    if (first === '<') return !/<plist/.test(head) && this.text.includes('<TextureAtlas') ? 'xml-atlas' : 'xml';
    if (first !== '{' && /^[ \t]*(?:bounds|xy|size|format|filter)[ \t]*:/m.test(head)) return 'atlas';
    // JSON below a comment or a title goes to its own reader, which names the line that is in the way.
    return first === '{' || first === '[' || /(?:^|\*\/)[ \t]*\{\s*"/m.test(head) ? 'json' : 'text';
  }
}
