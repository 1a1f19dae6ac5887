import { escapeTags, TextArea } from 'cocopix';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useStage } from '../../support/stage.js';

useStage({ skin: true });

test.each([
  ['a <cg>b <cr>c</c> d</c>', 'a b c d'],
  ['<c-ff8800>a</c><c 00FF00>b', 'ab'],
  ['<cz>a</c> <cg a <b>', '<cz>a</c> <cg a <b>'],
  ['<c-ff88>a <c> </c 1 < 2', '<c-ff88>a <c> </c 1 < 2'],
])('%s shows as %s', (markup, shown) => {
  const area = TextArea.create(markup);
  expect([area.getPlainString(), area.getString()]).toEqual([shown, markup]);
});

test("a player's text shows as it is, plain or escaped inside tags", () => {
  const piece = fc.constantFrom('<', '>', 'c', 'g', '/', '<cg>', '</c>', '<lt>', 'lt', ' ', '$&');
  const holds = fc.property(fc.string({ unit: piece, size: 'medium' }), (text) => {
    expect(TextArea.create(text, { plain: true }).getPlainString()).toBe(text);
    expect(TextArea.create(`<cy>${escapeTags(text)}</c>!`).getPlainString()).toBe(`${text}!`);
  });
  fc.assert(holds, { seed: 5, numRuns: 300 });
});

test('it keeps its width, breaks a word that is too long, and grows in height', () => {
  const area = TextArea.create('short', 'chatFont.fnt', 0.5, 60);
  expect(area.getContentSize()).toEqual({ width: 60, height: 9 });
  area.setString('w'.repeat(60));
  expect(area.getContentHeight()).toBeGreaterThanOrEqual(45);
  expect(area.getChildren()[0].boundingBox().width).toBeLessThan(62);
  expect(TextArea.create('a\nb\nc', { lineHeight: 30 }).getContentHeight()).toBe(78);
});
