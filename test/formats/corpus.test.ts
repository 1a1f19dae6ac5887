import { parseBitmapFont, parseSpriteSheet } from 'cocopix/formats';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFolder, hasCorpus, NO_CORPUS } from '../fixtures/files.js';

const read = (path: string) => readFileSync(corpusFolder + path);
const expected = hasCorpus ? JSON.parse(read('expected.json').toString()) : { sheets: {}, fonts: {} };

test('the corpus has 16 sheets and 16 fonts', ({ skip }) => {
  skip(!hasCorpus, NO_CORPUS);
  expect([Object.keys(expected.sheets).length, Object.keys(expected.fonts).length]).toEqual([16, 16]);
});

test.each(Object.keys(expected.sheets))('%s', (path) => {
  const sheet = parseSpriteSheet(read(path), path);
  const frames = [...sheet.frames].map(([name, { rect, rotated, offset, originalSize }]) => [
    name,
    {
      rect: [rect.x, rect.y, rect.width, rect.height],
      rotated,
      offset: [offset.x, offset.y],
      originalSize: [originalSize.width, originalSize.height],
    },
  ]);
  const found = {
    image: sheet.images[0],
    frames: Object.fromEntries(frames),
    aliases: Object.fromEntries(sheet.aliases),
  };
  expect(found).toEqual(expected.sheets[path]);
  expect(sheet.warnings).toEqual([]);
});

test.each(Object.keys(expected.fonts))('%s, a font', (path) => {
  const { lineHeight, base, pages, glyphs, kernings, warnings } = parseBitmapFont(read(path), path);
  const samples = Object.keys(expected.fonts[path].glyphs).map((id) => {
    const { x, y, width, height, xoffset, yoffset, xadvance, page } = glyphs.get(Number(id))!;
    return [id, [x, y, width, height, xoffset, yoffset, xadvance, page]];
  });
  const kerningCount = [...kernings.values()].reduce((sum, amounts) => sum + amounts.size, 0);
  const found = { lineHeight, base, pages, glyphCount: glyphs.size, kerningCount, glyphs: Object.fromEntries(samples) };
  expect(found).toEqual(expected.fonts[path]);
  expect(warnings).toEqual([]);
});
