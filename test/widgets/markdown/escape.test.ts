import { CCLabelBMFont, escapeMarkdown, MDTextArea } from 'cocopix';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });

const all = (node) => [node, ...node.getChildren().flatMap(all)];
const textOf = (nodes) => nodes.flatMap((node) => (node instanceof CCLabelBMFont ? node.getString() : [])).join('');
const plain = (markdown) => new MDTextArea(markdown).getPlainString();
const inGold = (nodes) => nodes.filter((node) => node.getFntFile?.() === 'goldFont.fnt');

/** Each pair of marks, with a way to find the nodes that it has styled. */
const MARKS = [
  ['**', '**', inGold],
  ['*', '*', inGold],
  ['~~', '~~', (nodes) => nodes.filter(isStruck)],
  ['[', '](level:7)', (nodes) => nodes.filter((node) => node.getID() === 'link').flatMap(all)],
] as const;

/** A stroke is the only other child of a label's parent here. */
function isStruck(node) {
  return node instanceof CCLabelBMFont && node.getParent()!.getChildren().length === 2;
}

function expectStyled(before, name, after, [open, close, findStyled]: (typeof MARKS)[number]) {
  const options = { boldFont: 'goldFont.fnt', italicFont: 'goldFont.fnt' };
  const markdown = `${before}${open}${escapeMarkdown(name)}${close}${after}`;
  const area = new MDTextArea(markdown, { width: 9000, height: 100 }, options);
  stage.scene.removeAllChildren();
  stage.scene.addChild(area);
  stage.step();
  // Blanks at the end of a line are not drawn.
  const trim = (text) => text.replace(/[ \t]+$/, '');
  expect(area.getPlainString()).toBe(trim(before + name + after));
  expect(textOf(findStyled(all(area)))).toBe(after === '' ? trim(name) : name);
}

it.each([
  ['', 'Bob\u00a0', ''],
  ['', 'Bob!', 'さん'],
  ['a', '😀', 'b'],
  ['a', ' B b ', 'b'],
  ['a', '\u2063', 'b'],
])('styles an escaped name: %j, %j, %j', (before, name, after) => {
  for (const marks of MARKS) expectStyled(before, name, after, marks);
});

it('styles any escaped name between any neighbours, and shows it as it is', () => {
  const awkward = fc.constantFrom(
    ...Array.from(' \t\u00a0\u2003\u2028\u3000\ufeff\u200b\u2063\u0301*_~`[]()<>&#;!\\|。「」…€©😀𠮷さa1'),
    '❤️',
    'www.a.bc',
    'a@b.cd',
    '&amp;',
    '<cg>',
  );
  const character = fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((each) => !/[\0\n\r]/.test(each));
  const name = fc.string({ unit: fc.oneof({ arbitrary: awkward, weight: 4 }, character), minLength: 1, maxLength: 5 });
  const neighbours = ['', 'a', '7', 'é', 'さん', '漢', '。', '「', '"', '(', '.', '😀', 'a b', '\u00a0'];
  const [before, after] = [fc.constantFrom(...neighbours, 'a '), fc.constantFrom(...neighbours, '!', ' a')];
  fc.assert(
    fc.property(before, name, after, fc.constantFrom(...MARKS), (...parts) => {
      // Spaces in a row show as one, as they do everywhere in Markdown.
      fc.pre(!parts[1].includes('  '));
      expectStyled(...parts);
    }),
    { seed: 17, numRuns: 400 },
  );
});

it('leaves an empty name empty, so that a fallback can take its place', () => {
  expect(escapeMarkdown('')).toBe('');
});

it('keeps line breaks in a styled name', () => {
  expect(plain(`a**${escapeMarkdown('\nb\n')}**c`)).toBe('a\nb\nc');
});

it('leaves a plain name alone, and keeps its padding out of addresses, code and alt text', () => {
  expect(escapeMarkdown('Bob the 2nd')).toBe('Bob the 2nd');
  const name = escapeMarkdown('€');
  expect(plain(`\`${name}\` ![${name}](none) www.a.bc/${name}\n\n    ${name}`)).toBe('€ € www.a.bc/€\n€');
  const heard: string[] = [];
  const area = new MDTextArea(`[a](user:${escapeMarkdown('Bob!')})`, undefined, { onLink: (to) => heard.push(to) });
  area.setPosition(240, 160);
  stage.scene.addChild(area);
  stage.step();
  stage.tap(centreOf(all(area).find((node) => node.getID() === 'link')));
  expect(heard).toEqual(['user:Bob!']);
});

it("keeps Markdown's rules for marks in text that was not escaped", () => {
  expect(plain('**Bob!**a **Bob&#33;**a')).toBe('**Bob!**a **Bob!**a');
});
