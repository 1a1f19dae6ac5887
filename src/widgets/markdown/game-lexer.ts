import { Lexer, type MarkedOptions, type Token } from 'marked';

/** Deeper marks show as text. The lexer recurses, and reads the rest of a block again at each level. */
export const DEEPEST = 12;
/** The search for closing marks may read a paragraph so many times over. The marks that are left then show as text. */
const MOST_READINGS = 40;
/** The lexer reads the rest of a run of spaces from each space in it, so runs are cut to 100. */
const LONG_GAP = /( {100}) +/g;

/** Tells from a rule's result whether the rule has read to the end of the text. */
type ReadsAll = (match: RegExpExecArray | null, text: string) => boolean;

/** The rules of marked that may read the same text again for each mark in it. */
const METERED = [
  ['emStrongLDelim', () => false],
  ['emStrongRDelimAst', (match) => !match],
  ['emStrongRDelimUnd', (match) => !match],
  ['delRDelim', (match) => !match],
  ['code', (match) => !match],
  ['tag', (match, text) => !match && /^<[?!]/.test(text)],
  // This rule matches backticks alone only after a search for closing ones has failed.
  ['anyPunctuationOutsideCode', (match) => !match || /^`+$/.test(match[0])],
] as const satisfies readonly (readonly [string, ReadsAll])[];

/** How many more characters the metered rules may read. */
interface Allowance {
  left: number;
}

/** One of marked's rules, which pays for the characters that it passes and matches nothing once it cannot pay. */
class MeteredRule extends RegExp {
  readonly #rule: RegExp;
  readonly #allowance: Allowance;
  readonly #readsAll: ReadsAll;

  constructor(rule: RegExp, allowance: Allowance, readsAll: ReadsAll) {
    super(rule);
    this.#rule = rule;
    this.#allowance = allowance;
    this.#readsAll = readsAll;
  }

  override exec(text: string): RegExpExecArray | null {
    if (this.#allowance.left <= 0) return null;
    const rule = this.#rule;
    const start = (rule.lastIndex = this.lastIndex);
    const match = rule.exec(text);
    this.lastIndex = rule.lastIndex;
    if (this.#readsAll(match, text)) this.#allowance.left -= text.length - start;
    else if (match) this.#allowance.left -= match.index + match[0].length - start;
    return match;
  }
}

/**
 * Limits the depth of inline marks and the work of pairing them. The limits are put on marked's rules, because marked
 * gives up its fast paths for a tokenizer that overrides `emStrong` or `del`.
 */
export class GameLexer extends Lexer {
  readonly #allowance: Allowance = { left: 0 };
  #depth = 0;

  constructor(options: MarkedOptions) {
    super(options);
    const inline = { ...this.tokenizer.rules.inline };
    for (const [name, readsAll] of METERED) inline[name] = new MeteredRule(inline[name], this.#allowance, readsAll);
    this.tokenizer.rules = { ...this.tokenizer.rules, inline };
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    if (this.#depth === 0) {
      source = source.replace(LONG_GAP, '$1');
      this.#allowance.left = MOST_READINGS * source.length;
    }
    const { rules } = this.tokenizer;
    if (this.#depth === DEEPEST) {
      const never = /^(?!)/;
      this.tokenizer.rules = {
        ...rules,
        inline: { ...rules.inline, emStrongLDelim: never, delLDelim: never, link: never },
      };
    }
    this.#depth++;
    const read = super.inlineTokens(source, tokens);
    this.#depth--;
    this.tokenizer.rules = rules;
    return read;
  }
}
