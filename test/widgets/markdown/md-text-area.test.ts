import { CCLabelBMFont, CCSprite, escapeMarkdown, MDTextArea } from 'cocopix';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
afterEach(() => vi.unstubAllGlobals());

function show(markdown, options = {}, size = { width: 400, height: 300 }) {
  stage.scene.removeAllChildren();
  const area = MDTextArea.create(markdown, size, options);
  area.setPosition(240, 160);
  stage.scene.addChild(area);
  stage.step();
  return area;
}
const all = (node) => [node, ...node.getChildren().flatMap(all)];
const labels = (area): CCLabelBMFont[] => all(area).filter((node) => node instanceof CCLabelBMFont);
const label = (area, text) => labels(area).find((each) => each.getString() === text)!;
const links = (area) => all(area).filter((node) => node.getID() === 'link');

it.each([
  ['one\ntwo  \nthree', 'one two\nthree'],
  ['- a\n  - b\n\n7. c\n8. d', '• a\n• b\n7. c\n8. d'],
  ['- [x] a\n-', '[x] a\n•'],
  ['```\n  *a* &amp;\n<cg>\n```', '  *a* &amp;\n<cg>'],
  ['&lt;cg&gt; &#65;&#x42; &copy;&yuml; &#38;amp; &nope; \\* `&lt;`', '<cg> AB ©ÿ &amp; &nope; * &lt;'],
  ['<script>alert(**1**)</script> <b>x</b> </c> <cz>', '<script>alert(1)</script> <b>x</b> </c> <cz>'],
  ['![gone](https://example.com/a.png) [a][b]\n\n[b]: c', 'gone a'],
  ['| a | b |\n|-|-|\n| 1 | 2 |', 'a b\n1 2'],
])('shows %j', (markdown, text) => expect(show(markdown).getPlainString()).toBe(text));

it('styles headings and emphasis, with the fonts that it is given', () => {
  const area = show('# Big\n### Small\n**bold** *slanted*');
  expect(label(area, 'Big').getScaledContentHeight()).toBeGreaterThan(label(area, 'Small').getScaledContentHeight());
  expect(labels(area).filter((each) => each.getString() === 'bold')).toHaveLength(2);
  expect(label(area, 'slanted').getSkewX()).toBeGreaterThan(0);
  expect(labels(show('**bold**', { boldFont: 'goldFont.fnt' })).map((each) => each.getFntFile())).toEqual([
    'goldFont.fnt',
  ]);
  expect(() => show('', { codeFont: 'nope.fnt' })).toThrow(/nope\.fnt/);
});

it('nests colour tags, across blocks too', () => {
  const area = show('<c_>a<c-0000ff>b</c>c\n\nd</c>e');
  const hex = (text) => Object.values(label(area, text).getColor()).join();
  expect(['a', 'b', 'c', 'd', 'e'].map(hex)).toEqual(['255,0,0', '0,0,255', '255,0,0', '255,0,0', '255,255,255']);
});

it('sizes frames as asked, and never wider than the text', () => {
  const area = show(
    ['height=10', 'scale=2&width=30', 'scale=1e9'].map((query) => `![](frame:GJ_checkOff_001.png?${query})`).join(' '),
  );
  const widths = all(area).flatMap((node) =>
    node instanceof CCSprite ? [Math.round(node.getScaledContentWidth())] : [],
  );
  expect(widths).toEqual([10, 30, 376]);
});

it('opens only http(s) links by default, without an opener, and leaves links to a callback', () => {
  const open = vi.fn();
  vi.stubGlobal('open', open);
  const addresses = [
    'https://example.com/?a=1&b=2',
    'javascript:alert(1)',
    'data:text/html,x',
    '//example.com',
    'level:7',
  ];
  const area = show(addresses.map((address) => `[link](${address.replace('&', '&amp;')})`).join(' '));
  const tapAll = () => links(area).forEach((link) => stage.tap(centreOf(link)));
  tapAll();
  expect(open.mock.calls).toEqual([[addresses[0], '_blank', 'noopener,noreferrer']]);
  const heard: string[] = [];
  area.setLinkCallback((address) => heard.push(address));
  tapAll();
  expect([heard, open.mock.calls.length]).toEqual([addresses, 1]);
  area.setLinkCallback(() => false);
  tapAll();
  expect(open).toHaveBeenCalledTimes(2);
});

it('keeps any mix of marks inside its width, and shows escaped text as it is', () => {
  const bits = fc.constantFrom(
    ...'**|*|_|~~|`|> |- |1. |# |\n|\n\n| |word|Wwwwwwwwwwwwwwwwwwww|[a](b)|<cg>|</c>|&amp;|www.a.bc|\\'.split('|'),
  );
  fc.assert(
    fc.property(fc.array(bits, { maxLength: 30, size: 'max' }), (parts) => {
      const area = show(parts.join(''), {}, { width: 160, height: 300 });
      for (const each of labels(area)) {
        expect(each.convertToWorldSpace({ x: each.getContentWidth(), y: 0 }).x).toBeLessThan(160 + 147);
      }
      const text = parts.join('').replaceAll('\n', '').trim();
      const escaped = show(escapeMarkdown(text), {}, { width: 9000, height: 50 });
      expect([escaped.getPlainString(), links(escaped)]).toEqual([text.replace(/ +/g, ' '), []]);
    }),
    { seed: 6, numRuns: 80 },
  );
});

it('rewraps on a resize, builds only the lines in view, and starts a new text at its top', () => {
  const area = show('word '.repeat(5000));
  const before = area.scrollLayer.getMaxScrollOffset();
  expect(labels(area).length).toBeLessThan(25);
  area.scrollLayer.scrollToBottom();
  area.setContentWidth(200);
  expect(area.scrollLayer.getScrollOffset()).toBeGreaterThan(before * 2);
  area.setString('other '.repeat(5000));
  expect(area.scrollLayer.getScrollOffset()).toBe(0);
});

it.each(['> ', '- ', '*a **a ', '[', '![a](', '> a\nb\n', 'www.a(', '~~a ', '<cg>'])(
  'reads %j 3,000 times over to its end',
  (unit) => {
    expect(
      show(`${unit.repeat(3000)}Z`)
        .getPlainString()
        .at(-1),
    ).toBe('Z');
  },
);

it('takes a size too small for any text', () => {
  expect(show('- ab', {}, { width: 0, height: 0 }).getPlainString()).toContain('b');
});
