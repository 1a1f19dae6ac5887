import { CCLabelBMFont, CCLabelTTF, ccc3 } from 'cocopix';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { useStage } from '../support/stage.js';
import { loadFont } from './support.js';

useStage();
beforeEach(async () => {
  await loadFont();
});

const label = (text, width?, alignment?) => CCLabelBMFont.create(text, 'test.fnt', width, alignment);
const sizeOf = (node) => Object.values(node.getContentSize());
const pens = (node) => node.$layOut().xs.slice(0, node.$layOut().count);

/** Each shape's text, line and left edge. */
function shapesOf(node: CCLabelBMFont) {
  const { count, indices, lines, xs, shapes } = node.$layOut();
  return Array.from({ length: count }, (_, i) => ({
    text: String.fromCodePoint(node.getString().codePointAt(indices[i])!),
    line: lines[i],
    x: xs[i],
    shape: shapes[i],
  }));
}

function linesOf(node: CCLabelBMFont) {
  const lines = Array.from({ length: node.$layOut().lineCount }, () => '');
  for (const { text, line } of shapesOf(node)) lines[line] += text;
  return lines;
}

describe('metrics', () => {
  test.each([
    ['', 0, 0],
    ['A', 10, 20],
    ['A B', 25, 20],
    ['AV', 17, 20],
    ['VA', 20, 20],
    ['AW', 24, 20],
    ['WA', 20, 20],
    ['ABC\nW', 34, 40],
    ['A\n', 10, 20],
    ['A\n\nB', 10, 60],
    ['\n', 0, 20],
    ['A\r\nB', 10, 40],
    ['A\tB', 40, 20],
  ])('%j is %d by %d', (text, width, height) => {
    expect(sizeOf(label(text))).toEqual([width, height]);
  });

  test('kerning does not cross a newline', () => {
    expect(pens(label('A\nV'))).toEqual([0, 0]);
  });

  test('extra kerning goes between characters only', () => {
    const node = label('ABC');
    node.setExtraKerning(2);
    expect([pens(node), node.getContentWidth()]).toEqual([[0, 12, 24], 34]);
  });

  test.each([
    ['left', [0, 10, 20, 0]],
    ['center', [1, 11, 21, 11]],
    ['right', [2, 12, 22, 22]],
  ])('%s alignment goes by the right edge of the last glyph', (alignment, expected) => {
    expect(pens(label('ABC\nA', 0, alignment))).toEqual(expected);
  });

  test.each([
    [20, 1, 0, 0.5],
    [100, 0.8, 0, 0.8],
    [4, 1, 0.3, 0.3],
  ])('limitLabelWidth(%d, %d, %d) scales to %d', (width, most, least, scale) => {
    const node = label('ABCA');
    node.limitLabelWidth(width, most, least);
    expect(node.getScale()).toBe(scale);
  });

  test('bad input is refused, and leaves the label as it was', () => {
    const node = label('A');
    expect(() => node.setString(undefined!)).toThrow(/the text must be a string/);
    expect(() => node.setFntFile('tests.fnt')).toThrow(/Did you mean "test.fnt"/);
    expect(() => node.setWidth(-1)).toThrow(/width/);
    expect(() => node.setAlignment('middle' as never)).toThrow(/alignment/);
    expect([node.getString(), node.getFntFile(), node.getWidth()]).toEqual(['A', 'test.fnt', 0]);
  });
});

describe('wrapping', () => {
  test.each([
    ['aa bb cc', 45, ['aa bb', 'cc']],
    ['aa bb cc', 43, ['aa bb', 'cc']],
    ['aa bb cc', 42, ['aa', 'bb', 'cc']],
    ['aa    bb', 30, ['aa', 'bb']],
    ['a bbbbbb c', 30, ['a', 'bbbbbb', 'c']],
    ['a\u00a0b c', 20, ['a\u00a0b', 'c']],
    ['你好世界你好', 50, ['你好世', '界你好']],
    ['你好世。界', 50, ['你好', '世。界']],
    ['你好「世界', 50, ['你好', '「世界']],
  ])('%j at %d', (text, width, lines) => {
    expect(linesOf(label(text, width))).toEqual(lines);
  });

  test("the width is in the parent's points, and the content is as wide as the text", () => {
    const node = label('aa bb cc', 50);
    expect(sizeOf(node)).toEqual([45, 40]);
    node.setScaleX(0.5);
    expect(sizeOf(node)).toEqual([70, 20]);
  });

  test('lines can break anywhere', () => {
    const node = label('aaaaa', 28);
    node.setLineBreakWithoutSpace(true);
    expect(linesOf(node)).toEqual(['aaa', 'aa']);
  });

  const texts = fc.string({ unit: fc.constantFrom(...Array.from('aabAVW   \n你好')), maxLength: 60, size: 'max' });
  const cases = fc.tuple(texts, fc.integer({ min: 1, max: 120 }));
  const ink = (text: string) => text.replace(/\s/g, '');

  test('a label loses nothing, and only a line that cannot break is too long', () => {
    const holds = ([text, width]) => {
      const node = label(text, width);
      const lines = linesOf(node);
      expect(ink(lines.join(''))).toBe(ink(text));
      expect(node.getContentHeight()).toBe(20 * lines.length);
      const past = shapesOf(node).filter((each) => each.text !== ' ' && each.x + each.shape.width > width);
      for (const { line } of past) expect(lines[line].trim()).toMatch(/^(?:[a-z]+|.)$/i);
      expect(linesOf(label(text, width + 10)).length).toBeLessThanOrEqual(lines.length);
    };
    fc.assert(fc.property(cases, holds), { seed: 1, numRuns: 300 });
  });

  test('text in a system font loses nothing, and only a single character is too long', () => {
    const holds = ([text, width]) => {
      const node = CCLabelBMFont.create(text, 'serif', width);
      const lines = linesOf(node);
      expect(ink(lines.join(''))).toBe(ink(text));
      const past = shapesOf(node).filter((each) => each.text !== ' ' && each.x + each.shape.width > width + 1e-6);
      expect(past.filter(({ line }) => lines[line].trim().length > 1)).toEqual([]);
    };
    fc.assert(fc.property(cases, holds), { seed: 2, numRuns: 300 });
  });

  test('any UTF-16 at all has a finite size', () => {
    const unit = fc.oneof(
      fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
      fc.constantFrom('\u200d', '\u0301', '\ufe0f', '\ud83d', '\ude00', ' ', '\n', '\0', 'ب', '1', 'A'),
    );
    const holds = (text, width) => {
      const nodes = [label(text, width, 'center'), CCLabelTTF.create(text, 'serif', 12, { width, height: 0 })];
      expect([...nodes.flatMap(sizeOf), ...pens(nodes[0])].every(Number.isFinite)).toBe(true);
    };
    fc.assert(fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), fc.nat(60), holds), {
      seed: 3,
      numRuns: 300,
    });
  });
});

describe('fallbacks', () => {
  test('another bitmap font is scaled to the line height', async () => {
    await loadFont('other', 'AЖ', 40);
    CCLabelBMFont.setFallback('test.fnt', { fonts: ['other.fnt'] });
    expect(shapesOf(label('AЖ')).map(({ shape }) => [shape.font?.name, shape.advance])).toEqual([
      ['test.fnt', 10],
      ['other.fnt', 5],
    ]);
  });

  test("without the system font, the font's question mark stands in", () => {
    CCLabelBMFont.setFallback('test.fnt', { system: false });
    expect(sizeOf(label('Ж😀'))).toEqual([20, 20]);
  });

  test.each(['👨‍👩‍👧', '👍🏽', '🇸🇪', '1\ufe0f\u20e3', 'a\u0323\u0301', '\ud83d', '\ude00'])('%j is one shape', (text) => {
    expect(shapesOf(label(`A${text}B`)).map(({ shape }) => shape.font?.name)).toEqual([
      'test.fnt',
      undefined,
      'test.fnt',
    ]);
  });

  test("a letter and its accent use the font's composed glyph", () => {
    expect(shapesOf(label('e\u0301')).map(({ shape }) => shape.font?.name)).toEqual(['test.fnt']);
  });

  test.each([
    '\0',
    '\x07',
    '\x7f',
    '\x85',
    '\u00ad',
    '\u200b',
    '\u200d',
    '\u200e',
    '\u202e',
    '\ufe00',
    '\ufe0f',
    '\ufeff',
  ])('%j takes no room, and leaves its neighbours in their font', (text) => {
    expect(label(`A${text}B`).getContentWidth()).toBe(20);
  });

  test.each([
    ['A مرحبا عالم B', 'A ع م B'],
    ['שלום 12.5 עולם', 'ע 12.5 ש'],
    ['مرحبا 12 A', 'A 12 م'],
  ])('%j is seen in its own order', (text, order) => {
    const seen = shapesOf(label(text)).sort((a, b) => a.x - b.x);
    expect(seen.map((shape) => shape.text).join('')).toBe(order);
  });
});

describe('CCLabelTTF without a browser', () => {
  test('has an estimated size that follows its text, font, box and outline', () => {
    const node = CCLabelTTF.create('', 'Arial', 20);
    expect(sizeOf(node)).toEqual([0, 0]);
    node.setString('aaaa bbbb');
    expect(sizeOf(node)).toEqual([expect.closeTo(99), 24]);
    node.setDimensions({ width: 60, height: 0 });
    expect(sizeOf(node)).toEqual([60, 48]);
    node.setFontSize(10);
    node.enableStroke(ccc3(0, 0, 0), 2);
    expect(sizeOf(node)).toEqual([60, 16]);
  });

  test('refuses bad input', () => {
    expect(() => CCLabelTTF.create('a', 'Arial', 0)).toThrow(/font size/);
    expect(() => CCLabelTTF.create('a', 12 as never)).toThrow(/font name/);
    expect(() => CCLabelTTF.create('a').setFontWeight('heavy' as never)).toThrow(/weight/);
  });
});
