// The browser's own layout is the measure: a <div dir="auto"> of the same font and width.
import { CCLabelBMFont, CCLabelTTF, defineFont, MDTextArea, TextArea } from 'cocopix';
import fc from 'fast-check';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { loadBidi } from '../../src/text/bidi.js';
import { put } from '../nodes/support.js';
import { grab } from '../support/browser.js';
import { useStage } from '../support/stage.js';
import { useWorldFonts, WORLD } from './fonts.js';
import { SENTENCES } from './sentences.js';
import { shapesOf } from './support.js';

const SIZE = 16;
const LINE = 40;
/** The browser rounds each run of a line to a 64th of a pixel. */
const SLACK = 0.25;
const WIDTHS = Array.from({ length: 24 }, (_, i) => 60 + 13 * i);

const stage = useStage({ skin: true });
const div = Object.assign(document.createElement('div'), { dir: 'auto' });
useWorldFonts();
beforeAll(async () => {
  await loadBidi();
  div.style.cssText = `position: absolute; font: ${SIZE}px/${LINE}px ${WORLD}; text-rendering: geometricPrecision;
    white-space: pre-wrap; overflow-wrap: break-word; line-break: strict; text-spacing-trim: space-all`;
  document.body.append(div);
  return () => div.remove();
});
beforeEach(() => defineFont('world', { family: WORLD, size: SIZE }));

/** Where the browser puts a part of the div's text. */
function placeOf(start, end) {
  const range = new Range();
  range.setStart(div.firstChild!, start);
  range.setEnd(div.firstChild!, end);
  const [box, outer] = [range.getBoundingClientRect(), div.getBoundingClientRect()];
  return { line: Math.floor((box.top + box.height / 2 - outer.top) / LINE), left: box.left - outer.left };
}

/** The line of each grapheme that is no space. */
function linesInBrowser(text, width) {
  div.textContent = text;
  div.style.width = `${width}px`;
  const graphemes = [...new Intl.Segmenter().segment(text)].filter(({ segment }) => segment.trim());
  return graphemes.map(({ index, segment }) => ({ index, line: placeOf(index, index + segment.length).line }));
}

const cutAt = (text, lines) => {
  const starts = lines.filter(({ line }, i) => i === 0 || line !== lines[i - 1].line).map(({ index }) => index);
  return starts.map((start, i) => text.slice(start, starts[i + 1]));
};

/** One line that ends elsewhere moves all that follow, so each is compared from its own start. */
function expectLinesNear(lines, width) {
  lines.forEach((line, i) => {
    const rest = lines.slice(i).join('');
    const near = [-SLACK, 0, SLACK].map((change) => cutAt(rest, linesInBrowser(rest, width + change))[0]);
    expect(near, `at a width of ${width}`).toContain(line);
  });
}

/** Returns whether the lines are the browser's exactly. Each must be one of its lines at a width within `SLACK`. */
function expectAsInBrowser(text, width) {
  const same = linesInBrowser(text, width);
  const area = TextArea.create(text, { font: 'world', width, plain: true });
  const shapes = shapesOf(area);
  const ours = same.map(({ index }) => ({ index, line: shapes.findLast(({ start }) => start <= index)!.line }));
  const isSame = JSON.stringify(ours) === JSON.stringify(same);
  if (!isSame) {
    expectLinesNear(cutAt(text, ours), width);
    return false;
  }
  const offset = area.getChildren()[0].boundingBox().x;
  for (const { start, end, left, right } of shapes.filter(({ drawn }) => drawn.trim())) {
    const where = `"${text.slice(start, end)}" at ${start} of "${text}", at a width of ${width}`;
    expect(Math.abs(offset + left - placeOf(start, end).left), `place of ${where}`).toBeLessThan(SLACK);
    expect(offset + right, `right side of ${where}`).toBeLessThanOrEqual(width + 0.001);
  }
  return true;
}

describe.each(Object.entries(SENTENCES))('%s', (_, sentences) => {
  test.each(sentences)('%s breaks and lies as in the browser', (text) => {
    expect(WIDTHS.filter((width) => expectAsInBrowser(text, width)).length).toBeGreaterThan(WIDTHS.length * 0.9);
  });
});

test('any mixture of words, numbers, brackets and controls is in the order of the browser', () => {
  const words = ['שלום', 'مرحبا', 'abc', '12', '٣٤', '3.5', '(', ')', '[', ']', '!', '%', '-', '+', '😀', '\u200f'];
  const isolated = fc.constantFrom('\u2068Bob!\u2069', '\u2068דן!\u2069');
  const texts = fc.array(fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 8 }, isolated), {
    minLength: 2,
    maxLength: 10,
  });
  // Unlike `dir` alone, this looks past an isolated name for the first strong letter, as Unicode says.
  div.style.unicodeBidi = 'plaintext';
  onTestFinished(() => void (div.style.unicodeBidi = ''));
  const holds = (parts, width) => void expectAsInBrowser(parts.join(' '), width);
  fc.assert(fc.property(texts, fc.constantFrom(90, 400), holds), { seed: 5, numRuns: 150 });
});

describe('the picture', () => {
  /** How much light each column of two points has. */
  function profileOf(node) {
    put(stage.scene, node, 20, 100);
    stage.step(0);
    const { data, width } = grab();
    node.removeFromParent();
    return columnsOf(data, width);
  }

  function columnsOf(data, width) {
    const columns = Array.from({ length: width }, () => 0);
    for (let i = 0; i < data.length; i += 4) columns[(i / 4) % width] += Math.max(data[i], data[i + 1], data[i + 2]);
    // Smoothed, and from the first ink on, so that only order and form count.
    const first = columns.findIndex((light) => light > 200);
    return columns
      .slice(first, first + 800)
      .map((_, x) => columns.slice(first + x, first + x + 6).reduce((a, b) => a + b));
  }

  function profileInBrowser(text) {
    div.textContent = text;
    const pen = new OffscreenCanvas(960, 100).getContext('2d')!;
    pen.scale(2, 2);
    const { direction } = getComputedStyle(div);
    Object.assign(pen, {
      font: `${SIZE}px ${WORLD}`,
      textRendering: 'geometricPrecision',
      direction,
      textAlign: 'left',
    });
    pen.fillRect(0, 0, 960, 100);
    pen.fillStyle = '#fff';
    pen.fillText(text, 20, 30);
    return columnsOf(pen.getImageData(0, 0, 960, 100).data, 960);
  }

  const unlikeness = (a, b) => a.reduce((sum, light, x) => sum + Math.abs(light - b[x]), 0) / b.reduce((x, y) => x + y);
  const markdown = (text) =>
    MDTextArea.create(text, { width: 440, height: 80 }, { font: 'world', scale: 1, background: null });

  test.each([
    'أحسنت!',
    'المؤثرات (SFX)',
    'الصحة (الحد 3).',
    'אחת (Two 2) שלוש!',
    'क्षत्रिय किसान',
    'น้ำที่ป่า',
    'AVATAR office 😀',
  ])('of %s is that of the browser in each kind of label', (text) => {
    const expected = profileInBrowser(text);
    expect(unlikeness(profileOf(CCLabelBMFont.create(text, 'world')), expected)).toBeLessThan(0.12);
    expect(unlikeness(profileOf(CCLabelTTF.create(text, WORLD, SIZE)), expected)).toBeLessThan(0.12);
    expect(unlikeness(profileOf(markdown(text)), expected)).toBeLessThan(0.12);
  });

  test.each(['\u200eأحسنت!', 'أ\u200cح\u200cس\u200cن\u200cت!'])(
    'is unlike that of a wrong order or unjoined letters',
    (wrong) => {
      expect(unlikeness(profileOf(CCLabelBMFont.create(wrong, 'world')), profileInBrowser('أحسنت!'))).toBeGreaterThan(
        0.2,
      );
    },
  );

  test.each([
    ['אחת <cg>שתיים</c> שלוש!', 'אחת שתיים שלוש!'],
    ['ال<cr>مر</c>حلة (3)', 'المرحلة (3)'],
  ])('of %s keeps its order and its joins across the tags', (markup, text) => {
    const expected = profileInBrowser(text);
    expect(unlikeness(profileOf(TextArea.create(markup, { font: 'world' })), expected)).toBeLessThan(0.15);
    expect(unlikeness(profileOf(markdown(markup)), expected)).toBeLessThan(0.15);
  });
});
