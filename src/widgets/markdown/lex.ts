import { type MarkedToken, Tokenizer, type Tokens } from 'marked';
import { colorOfTag } from '../text/color-tags.js';
import { DEEPEST, GameLexer } from './game-lexer.js';

/** Short rows are padded to the header's length, so a wide header would multiply the cells. */
const MOST_COLUMNS = 16;
/** A quote is read again after each line that leaves out its `>`. After so many, a new quote starts. */
const MOST_LAZY_LINES = 20;
const LONGEST_BARE_ADDRESS = 1000;
/** An underline is sought from each line of a list item, so the search stops after 20 lines. */
const UNDERLINED = /^(?:.+\n){1,20}? {0,3}(?:=+|-+)[ \t]*(?:\n|$)/;

/** The source, cut short if the quote at its start has too many lazy lines. */
function limitQuote(source: string): string {
  const lazy = /\n(?! {0,3}>)(.*)/g;
  for (let count = 0, line; (line = lazy.exec(source)) && line[1]!.trim() !== ''; count++) {
    if (count === MOST_LAZY_LINES) return source.slice(0, lazy.lastIndex);
  }
  return source;
}

/**
 * Knows no HTML but the colour tags, so that the rest stays text. It must not override `url`, `inlineText`, `emStrong`,
 * `del` or `paragraph`: marked checks for that, and then takes slower or different paths.
 */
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

  override lheading(source: string): Tokens.Heading | undefined {
    return UNDERLINED.test(source) ? super.lheading(source) : undefined;
  }

  override text(source: string): Tokens.Text | undefined {
    // The lexer copies the raw text of a list item's paragraph for each line that it adds, and nothing reads it.
    const { lastToken } = this.lexer.state;
    if (lastToken?.type === 'text') lastToken.raw = '';
    return super.text(source);
  }

  /** Also reads bare web addresses, up to a limit. The lexer asks here just before it asks `url`, which has none. */
  override autolink(source: string): Tokens.Link | undefined {
    const isBare = !this.lexer.state.inLink && /^(?:(?:https?|ftp):\/\/|www\.[a-z\d-])/i.test(source);
    return isBare ? this.url(source.slice(0, LONGEST_BARE_ADDRESS)) : super.autolink(source);
  }

  override blockquote(...[source, ...rest]: Parameters<Tokenizer['blockquote']>): Tokens.Blockquote | undefined {
    return /^ {0,3}>/.test(source) ? this.#nest(() => super.blockquote(limitQuote(source), ...rest)) : undefined;
  }

  override list(...args: Parameters<Tokenizer['list']>): Tokens.List | undefined {
    return this.#nest(() => super.list(...args));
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
  return new GameLexer({ gfm: true, breaks, tokenizer: new GameTokenizer() }).lex(markdown) as MarkedToken[];
}
