import { MDTextArea } from 'cocopix';
import { Lexer } from 'marked';
import { expect, it } from 'vitest';
import { useStage } from '../../support/stage.js';

useStage({ skin: true });

const { inline, block } = Lexer.rules;
const plain = (markdown) => new MDTextArea(markdown, { width: 1e6, height: 50 }).getPlainString();

/** Counts the characters that one of marked's rules passes. A rule that fails is taken to have read all it was given. */
function countReading(rule: RegExp, markdown: string, breaks = false): number {
  let count = 0;
  rule.exec = (text) => {
    const start = rule.lastIndex;
    const match = RegExp.prototype.exec.call(rule, text);
    count += (match ? match.index + match[0].length : text.length) - start;
    return match;
  };
  try {
    new MDTextArea(markdown, undefined, { breaks });
  } finally {
    Reflect.deleteProperty(rule, 'exec');
  }
  return count;
}

it.each([false, true])('does not look for an address at every mark (breaks: %s)', (breaks) => {
  const markdown = `${'a_'.repeat(2000)} www.a.bc`;
  expect(countReading(inline.gfm.url, markdown, breaks)).toBe('www.a.bc'.length);
});

it('does not search for links to hide from emphasis in a paragraph that has none', () => {
  expect(countReading(inline.gfm.blockSkip, '[a](b'.repeat(100))).toBe(0);
  expect(countReading(inline.gfm.blockSkip, '*[a](b)*')).toBeGreaterThan(0);
});

it.each([
  ['', 'www.a(', '', inline.gfm.url],
  ['', '*a ', 'a*', inline.gfm.emStrongRDelimAst],
  ['', '_a ', 'a_', inline.gfm.emStrongRDelimUnd],
  ['', '~~a ', 'a~~', inline.gfm.delRDelim],
  ['a', '*', '!a*', inline.gfm.emStrongLDelim],
  ['', '\\``a', '', inline.gfm.code],
  ['*', '<?a> ', '', inline.gfm.tag],
  ['- ', 'a\n', '\nb\n=', block.gfm.lheading],
])('reads %j, a repeated %j and %j with work in proportion to the length', (before, unit, after, rule) => {
  const [short, long] = [500, 5000].map((times) => countReading(rule, before + unit.repeat(times) + after));
  expect(short).toBeGreaterThan(0);
  expect(long).toBeLessThan(short! * 15);
});

it('pairs every mark of a long paragraph, and of the paragraph after a hostile one', () => {
  expect(plain('**a** *b* ~~c~~ `d` e_f 2 * 3 '.repeat(500))).toBe('a b c d e_f 2 * 3 '.repeat(500).trim());
  expect(plain(`${'*a '.repeat(2000)}a*\n\n**b**`).split('\n')[1]).toBe('b');
});

it('shows marks nested more than 12 deep as text', () => {
  const nested = (depth) => `${'**a '.repeat(depth)}b${' a**'.repeat(depth)}`;
  expect(plain(nested(12))).not.toContain('*');
  expect(plain(nested(13)).match(/\*/g)).toHaveLength(4);
});

it('cuts a run of spaces in a paragraph to 100', () => {
  expect(plain(`\`a${' '.repeat(500)}b\``)).toBe(`a${' '.repeat(100)}b`);
});
