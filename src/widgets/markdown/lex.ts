import { Lexer, type MarkedToken, Tokenizer, type Tokens } from 'marked';
import { colorOfTag } from '../text/color-tags.js';

/** Deeper marks show as text. The lexer recurses, and reads the rest of a block again at each level. */
const DEEPEST = 12;
/** Short rows are padded to the header's length, so a wide header would multiply the cells. */
const MOST_COLUMNS = 16;
/** A quote is read again after each line that leaves out its `>`. After so many, a new quote starts. */
const MOST_LAZY_LINES = 20;
const LONGEST_BARE_ADDRESS = 1000;

/** The source, cut short if the quote at its start has too many lazy lines. */
function limitQuote(source: string): string {
  const lazy = /\n(?! {0,3}>)(.*)/g;
  for (let count = 0, line; (line = lazy.exec(source)) && line[1]!.trim() !== ''; count++) {
    if (count === MOST_LAZY_LINES) return source.slice(0, lazy.lastIndex);
  }
  return source;
}

/** Knows no HTML but the colour tags, so that the rest stays text. */
class GameTokenizer extends Tokenizer {
  #depth = 0;

  override html(): undefined {
    return undefined;
  }

  override tag(source: string): Tokens.Tag | undefined {
    const raw = /^<(?:c[^<>]{1,7}|\/c)>/.exec(source)?.[0];
    if (raw === undefined || (raw !== '</c>' && colorOfTag(raw) === undefined)) return undefined;
    return { type: 'html', raw, text: raw, inLink: false, inRawBlock: false, block: false };
  }

  override table(source: string): Tokens.Table | undefined {
    const header = /^.*/.exec(source)![0];
    return header.split('|', MOST_COLUMNS + 3).length > MOST_COLUMNS + 2 ? undefined : super.table(source);
  }

  override url(source: string): Tokens.Link | undefined {
    return super.url(source.slice(0, LONGEST_BARE_ADDRESS));
  }

  override blockquote(...[source, ...rest]: Parameters<Tokenizer['blockquote']>): Tokens.Blockquote | undefined {
    return /^ {0,3}>/.test(source) ? this.#nest(() => super.blockquote(limitQuote(source), ...rest)) : undefined;
  }

  override list(...args: Parameters<Tokenizer['list']>): Tokens.List | undefined {
    return this.#nest(() => super.list(...args));
  }

  override emStrong(...args: Parameters<Tokenizer['emStrong']>): Tokens.Em | Tokens.Strong | undefined {
    return this.#nest(() => super.emStrong(...args));
  }

  override del(...args: Parameters<Tokenizer['del']>): Tokens.Del | undefined {
    return this.#nest(() => super.del(...args));
  }

  override link(...args: Parameters<Tokenizer['link']>): Tokens.Link | Tokens.Image | undefined {
    return this.#nest(() => super.link(...args));
  }

  #nest<T>(read: () => T): T | undefined {
    if (this.#depth >= DEEPEST) return undefined;
    this.#depth++;
    const token = read();
    this.#depth--;
    return token;
  }
}

/** Markdown as tokens. With `breaks`, a single newline ends a line. */
export function lex(markdown: string, breaks: boolean): MarkedToken[] {
  return new Lexer({ gfm: true, breaks, tokenizer: new GameTokenizer() }).lex(markdown) as MarkedToken[];
}
