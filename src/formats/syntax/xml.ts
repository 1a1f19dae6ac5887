import type { Input } from '../input.js';

const NAME = /[^\s<>/=]+/y;
// A quote ends a value only before a blank or the tag's end, since font tools write letter=""" unescaped.
const ATTRIBUTE = /\s*([^\s<>/=]+)\s*=\s*(?:"([^]*?)"(?=[\s/>])|'([^]*?)'(?=[\s/>])|(?!["'])([^\s"'<>/]*))/y;
const TAG_END = /\s*(\/?)>/y;
const DOCTYPE_END = /[[>]/g;
const SUBSET_END = /\]\s*>/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Only XML's own entities are replaced. Those that a file declares are never expanded. */
function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g, (all, name?: string, id?: string) => {
    const codePoint = Number(`0${id}`);
    return name ? ENTITIES[name]! : codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : all;
  });
}

/** Reads XML a tag at a time, so that its caller can pause between tags. */
export class XmlTags {
  name = '';
  isClosing = false;
  /** Such as `<true/>`. */
  isEmpty = false;
  attributes: Map<string, string> | undefined;
  /** Where the tag starts in the text. */
  start = 0;
  readonly #input: Input;
  readonly #text: string;
  #at = 0;
  #content = '';

  constructor(input: Input) {
    this.#input = input;
    this.#text = input.text;
  }

  /** Moves to the next tag. Callers stop at the root's end, so the end of the text is a fault. */
  next(keepsContent = false): void {
    const text = this.#text;
    for (;;) {
      const start = text.indexOf('<', this.#at);
      if (start < 0) this.#input.truncated();
      if (keepsContent) this.#content += unescape(text.slice(this.#at, start));
      this.start = this.#at = start;
      const mark = text[start + 1];
      if (mark !== '!' && mark !== '?') return this.#readTag(mark === '/');
      this.#input.count();
      if (mark === '?') this.#skipPast('?>');
      else if (text.startsWith('<!--', start)) this.#skipPast('-->');
      else if (text.startsWith('<![CDATA[', start)) {
        this.#skipPast(']]>');
        if (keepsContent) this.#content += text.slice(start + 9, this.#at - 3);
      } else if ((this.#match(DOCTYPE_END) ?? this.#input.truncated())[0] === '[' && !this.#match(SUBSET_END)) {
        this.#input.truncated();
      }
    }
  }

  /** The text of the element just opened. Moves past its closing tag. */
  readContent(): string {
    if (this.isEmpty) return '';
    const { name } = this;
    this.#content = '';
    this.next(true);
    if (!this.isClosing || this.name !== name) this.fail(`<${name}> is not closed.`);
    return this.#content;
  }

  fail(problem: string): never {
    this.#input.failAt(this.start, 'malformed', problem);
  }

  #readTag(isClosing: boolean): void {
    this.#at += isClosing ? 2 : 1;
    this.isClosing = isClosing;
    this.isEmpty = false;
    this.attributes = undefined;
    const start = (NAME.lastIndex = this.#at);
    if (!NAME.test(this.#text)) this.#badTag();
    this.name = this.#text.slice(start, (this.#at = NAME.lastIndex));
    if (this.#text[this.#at] === '>') {
      this.#at++;
      return;
    }
    for (let found; (found = this.#match(ATTRIBUTE)); this.#input.count()) {
      (this.attributes ??= new Map()).set(found[1]!, unescape(found[2] ?? found[3] ?? found[4]!));
    }
    this.isEmpty = (this.#match(TAG_END) ?? this.#badTag())[1] === '/';
  }

  #badTag(): never {
    return this.#text.includes('>', this.#at) ? this.fail('a tag is not well formed.') : this.#input.truncated();
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #skipPast(end: string): void {
    const index = this.#text.indexOf(end, this.#at + 2);
    if (index < 0) this.#input.truncated();
    this.#at = index + end.length;
  }
}
