import { CCLabelBMFont, CCLabelTTF, defineFont, MDTextArea, TextArea } from 'cocopix';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { loadBidi } from '../../src/text/bidi.js';
import { charactersOf } from '../../src/text/characters.js';
import { loadFont } from '../nodes/support.js';
import { useStage } from '../support/stage.js';
import { SENTENCES } from './sentences.js';
import { labelOf, linesOf, seenOrder, shapesOf } from './support.js';

const stage = useStage({ skin: true });
// In Node each letter of this font is 11 points wide, each Chinese character 20, and a line is 24 high.
beforeEach(() => defineFont('plain', { size: 20 }));

const ALL = Object.values(SENTENCES).flat();
const label = (text, width = 0, font = 'plain') => CCLabelBMFont.create(text, font, width);
const graphemeStarts = (text) => [...new Intl.Segmenter().segment(text)].map(({ index }) => index);

describe('order', () => {
  const CASES = [
    ['أحسنت!', ['!', 'أحسنت']],
    ['المؤثرات (SFX)', ['(', 'S', 'F', 'X', ')', 'المؤثرات']],
    ['الصحة (الحد 3).', ['.', '(', '3', 'الحد', ')', 'الصحة']],
  ];

  // This must be the first test of the file to show such a text.
  test('is right for plain texts at once, and for all when the whole algorithm has come', async () => {
    for (const [text, order] of CASES) expect(seenOrder(label(text, 0, 'chatFont.fnt'))).toEqual(order);
    const hard = label('אחת a (b)');
    stage.scene.addChild(hard);
    expect(seenOrder(hard).join('')).not.toBe('a(b)אחת');
    const { draws } = stage.director.$engine;
    stage.step(0);
    await loadBidi();
    stage.step(0);
    expect([seenOrder(hard).join(''), stage.director.$engine.draws - draws]).toEqual(['a(b)אחת', 2]);
    for (const [text, order] of CASES) expect(seenOrder(label(text, 0, 'chatFont.fnt'))).toEqual(order);
  });

  test.each(['<cg>שתיים</c>', '**שתיים**', '[שתיים](https://example.com)', '*שתיים*'])(
    'runs on across %s in Markdown',
    (word) => {
      const area = MDTextArea.create(`אחת ${word} שלוש`, { width: 300, height: 100 });
      stage.scene.addChild(area);
      stage.step(0);
      const labels = (node) => (node.getFntFile ? [node] : node.getChildren().flatMap(labels));
      const xOf = (node) => node.convertToWorldSpace({ x: 0, y: 0 }).x;
      const seen = labels(area).sort((a, b) => xOf(a) - xOf(b));
      expect([...new Set(seen.map((each) => each.getString().trim()))]).toEqual(['שלוש', 'שתיים', 'אחת']);
      expect(xOf(seen[0])).toBeGreaterThan(0);
      expect(area.getPlainString()).toBe('אחת שתיים שלוש');
    },
  );

  test('leaves the Hebrew glyphs of a bitmap font as they are given', async () => {
    await loadFont('hebrew', 'אבג!');
    expect(seenOrder(label('אבג!', 0, 'hebrew.fnt')).join('')).toBe('אבג!');
  });

  test('decides the side at which lines start, unless that is given', () => {
    const node = label('אבג אבג\nאב');
    expect([node.getAlignment(), shapesOf(node).at(-1)!.right]).toEqual(['right', expect.closeTo(77)]);
    node.setAlignment('left');
    expect([node.getAlignment(), shapesOf(node).at(-1)!.left]).toEqual(['left', expect.closeTo(0)]);
    node.setAlignment('end');
    node.setString('abc');
    expect([node.getAlignment(), label('abc').getAlignment()]).toEqual(['right', 'left']);
  });
});

describe('line breaks', () => {
  const THAI = 'กรุณาเลือกด่านที่ต้องการเล่นแล้วกดปุ่มเริ่ม';

  test('fall between Thai words', () => {
    const area = TextArea.create(THAI, { width: 100 });
    const words = [...new Intl.Segmenter('th', { granularity: 'word' }).segment(THAI)].map(({ index }) => index);
    expect(labelOf(area).getContentWidth()).toBeLessThanOrEqual(100);
    expect(words).toEqual(expect.arrayContaining(linesOf(area).map((line) => THAI.indexOf(line))));
  });

  test.each('・〜～％‼ゝゞヶ。）ッー'.split(''))('never put %s at the start of a line', (sign) => {
    for (const font of ['plain', 'chatFont.fnt']) {
      const width = label('あいう', 0, font).getContentWidth() + 1;
      expect(linesOf(label(`あいう${sign}え`, width, font))).toEqual(['あい', `う${sign}え`]);
    }
  });

  test('follow a hyphen', () => {
    expect(linesOf(TextArea.create('A player-versus-player match', { width: 110 }))).toEqual([
      'A player-',
      'versus-player',
      'match',
    ]);
  });

  test.each([
    ['aa -5', 50, ['aa', '-5']],
    ['aa\u200bbb', 30, ['aa', 'bb']],
    ['aa\u2060字字', 50, ['aa\u2060字', '字']],
    ['aa\u00adbb\u00adcc', 60, ['aa\u00adbb-', 'cc']],
    ['aa\u00adbb\u00adcc', 50, ['aa-', 'bb\u00adcc']],
    ['aa\u00adbb', 50, ['aa\u00adbb']],
    ['字字￥5', 61, ['字字', '￥5']],
    ['abcdefg', 35, ['abc', 'def', 'g']],
  ])('of %j at %d', (text, width, lines) => {
    expect(linesOf(label(text, width))).toEqual(lines);
    expect(CCLabelTTF.create(text, 'serif', 20, { width, height: 0 }).getContentHeight()).toBe(24 * lines.length);
  });

  test('keep the joins of an Arabic word that is too long for a line', () => {
    expect(shapesOf(label('مستشفى', 35)).map(({ drawn }) => drawn)).toEqual(['مست\u200d', '\u200dشفى']);
    expect(shapesOf(label('مدارس', 35)).map(({ drawn }) => drawn)).toEqual(['مدا', 'رس']);
  });

  test('lose nothing, split no grapheme, and pass the width only with a single grapheme', () => {
    const holds = (text, width) => {
      const node = label(text, width);
      const lines = linesOf(node);
      expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(graphemeStarts(text)).toEqual(expect.arrayContaining(shapesOf(node).map(({ start }) => start)));
      const tooLong = lines.filter((line) => label(line).getContentWidth() > width + 0.001);
      expect(tooLong.filter((line) => graphemeStarts(line).length > 1)).toEqual([]);
    };
    const texts = fc.constantFrom(...ALL.filter((text) => !/[\u1000-\u17ff]/.test(text)));
    fc.assert(fc.property(texts, fc.integer({ min: 1, max: 300 }), holds), { seed: 6, numRuns: 300 });
  });

  test.each([...ALL, 'น้ำ ກຳ ｶﾞ 👨‍👩‍👧🇸🇪🇸🇪 1\ufe0f\u20e3 \u1112\u1161\u11ab'])('split no grapheme of %s', (text) => {
    let index = 0;
    const starts = charactersOf(text).map(({ length }) => (index += length) - length);
    expect(graphemeStarts(text)).toEqual(expect.arrayContaining(starts));
  });
});

describe('a text that is too long', () => {
  function limited(text, width, overflow, lines = 0, font = 'plain') {
    const node = label(text, width, font);
    node.setOverflow(overflow);
    node.setMaxLines(lines);
    return node;
  }

  test.each([
    ['aaa bbb', 77, 0, ['aaa bbb']],
    ['aaa bbb', 76, 0, ['aaa b…']],
    ['aaa bbb', 56, 0, ['aaa…']],
    ['aaaaaaa\nb\nccccccc', 44, 0, ['aaa…', 'b', 'ccc…']],
    ['aaa bbb ccc', 70, 2, ['aaa', 'bbb c…']],
    ['a\nb\nc', 70, 2, ['a', 'b…']],
    ['a\nb\n', 70, 2, ['a', 'b']],
    ['aaa', 5, 0, ['…']],
  ])('%j at %d with %d lines ends in an ellipsis', (text, width, most, lines) => {
    const node = limited(text, width, 'ellipsis', most);
    expect([linesOf(node), node.getString()]).toEqual([lines, text]);
  });

  test('has its ellipsis on the left if it runs from the right', () => {
    expect(seenOrder(limited('אבג דהוז', 70, 'ellipsis'))).toEqual(['…', 'ד', 'אבג']);
  });

  test('has three dots in a bitmap font without an ellipsis', async () => {
    await loadFont('dots', 'a.');
    expect(linesOf(limited('aaaaaaaaa', 55, 'ellipsis', 0, 'dots.fnt'))).toEqual(['aa...']);
  });

  test("shrinks its letters and leaves the node's scale alone", () => {
    const node = limited('aaaa bbbb', 49.5, 'shrink');
    expect([node.getContentWidth(), node.getContentHeight(), node.getScale()]).toEqual([
      expect.closeTo(49.5),
      expect.closeTo(12),
      1,
    ]);
    node.setMaxLines(2);
    expect([linesOf(node), node.getContentHeight()]).toEqual([['aaaa', 'bbbb'], 48]);
    node.setString('aaaaaaaaa b');
    expect([linesOf(node), node.getContentWidth()]).toEqual([['aaaaaaaaa', 'b'], expect.closeTo(49.5, 0)]);
    node.setString('a');
    expect(node.getContentSize()).toEqual({ width: 11, height: 24 });
  });

  test('loses the lines past the last if it wraps', () => {
    expect(linesOf(limited('aa bb cc', 30, 'wrap', 2))).toEqual(['aa', 'bb']);
  });

  test('never passes its width or its lines, in any language and kind of font', () => {
    const holds = (text, width, overflow, lines, font) => {
      const node = limited(text, width, overflow, lines, font);
      expect(node.getContentWidth()).toBeLessThan(width + 0.001);
      expect(linesOf(node).length).toBeLessThanOrEqual(lines || 1);
      const [shown, whole] = [linesOf(node).join(''), text].map((each) => each.replace(/\s/g, ''));
      const isCut = overflow === 'ellipsis' && /(?:…|\.{3})$/.test(shown);
      expect(isCut ? whole.startsWith(shown.replace(/[….]+$/, '')) : shown === whole).toBe(true);
    };
    const [overflows, fonts] = [fc.constantFrom('shrink', 'ellipsis'), fc.constantFrom('plain', 'bigFont.fnt')];
    const property = fc.property(
      fc.constantFrom(...ALL),
      fc.integer({ min: 50, max: 400 }),
      overflows,
      fc.nat(3),
      fonts,
      holds,
    );
    fc.assert(property, { seed: 7, numRuns: 400 });
  });

  test('is handled alike by a TextArea and a CCLabelTTF', () => {
    const area = TextArea.create('aaa <cg>bbb</c> ccc', {
      font: 'plain',
      width: 70,
      overflow: 'ellipsis',
      maxLines: 2,
    });
    expect([linesOf(area), area.getContentHeight()]).toEqual([['aaa', 'bbb c…'], 48]);
    const ttf = CCLabelTTF.create('aaaa bbbb', 'serif', 20, { width: 49.5, height: 0 });
    const heights = (['wrap', 'ellipsis', 'shrink'] as const).map(
      (overflow) => (ttf.setOverflow(overflow), ttf.getContentHeight()),
    );
    expect(heights).toEqual([48, 24, expect.closeTo(12)]);
  });

  test('refuses what is not a way to handle it', () => {
    expect(() => label('a').setOverflow('clip' as never)).toThrow(/overflow must be 'wrap', 'shrink' or 'ellipsis'/);
    expect(() => label('a').setMaxLines(1.5)).toThrow(/number of lines/);
  });
});
