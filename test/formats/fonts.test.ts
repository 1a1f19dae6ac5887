import { parseBitmapFont } from 'cocopix/formats';
import { expect, test } from 'vitest';
import { fixture, fixturesIn, fixtureText } from '../fixtures/files.js';
import { utf8 } from '../fixtures/make.js';

const TEXT = fixtureText('fonts/text.fnt');
const read = (text: string) => parseBitmapFont(utf8(text), 'title.fnt');

test.each(fixturesIn('fonts'))('%s is told by its content, and gives the same font as the other encodings', (path) => {
  const font = parseBitmapFont(fixture(path), 'a.fnt');
  expect(font).toMatchObject({
    face: 'Test Sàns',
    size: 10,
    lineHeight: 12,
    base: 10,
    pages: ['letters_0.png', 'letters_1.png'],
  });
  expect([...font.glyphs.keys()]).toEqual([32, 34, 61, 65, 86, 0x1f600, -1]);
  expect(font.glyphs.get(65)).toEqual({
    x: 10,
    y: 1,
    width: 6,
    height: 8,
    xoffset: -1,
    yoffset: 2,
    xadvance: 6,
    page: 0,
    chnl: 15,
  });
  expect(font.glyphs.get(0x1f600)?.page).toBe(1);
  expect(font.kernings.get(65)?.get(86)).toBe(-2);
  expect(font).toEqual(read(TEXT));
});

test.each(['"""', '"\\"', '"="', '" "', '"x=9"', '">"', '"<"', '"/"'])('letter=%s disturbs no field', (letter) => {
  expect(read(TEXT.replace('letter="="', `letter=${letter}`))).toEqual(read(TEXT));
  expect(read(fixtureText('fonts/xml.fnt').replace('letter="="', `letter=${letter}`))).toEqual(read(TEXT));
});

test.each<[string, (text: string) => string]>([
  ['padded columns', (text) => text.replace(/ (?=\w+=)/g, ' \t  ')],
  ['unquoted page names', (text) => text.replace(/file="(.*)"/g, 'file=$1')],
  ['minus zero', (text) => text.replaceAll('xoffset=0', 'xoffset=-0')],
  ['unknown fields and records', (text) => text.replaceAll('char ', 'char index=3 ').replace('\n', '\nmetrics a=1\n')],
  ['no channel', (text) => text.replaceAll('chnl', 'chln')],
  ['no page on glyphs of the first', (text) => text.replaceAll('page=0', '')],
  [
    'an earlier record of the same id',
    (text) => text.replace('char ', 'char id=32 x=9 y=9 width=9 height=9 xadvance=9\nchar '),
  ],
  ['kerning lines that cannot be read', (text) => `${text}kerning first=A second=" amount=1\nkerning first=65\n`],
  ['no line end after the last line', (text) => text.trimEnd()],
])('%s change nothing', (_name, change) => {
  expect(change(TEXT)).not.toBe(TEXT);
  expect(read(change(TEXT))).toEqual(read(TEXT));
});

test('fractions are kept, and a missing base is the line height', () => {
  expect(read(TEXT.replace('lineHeight=12 base=10', 'lineHeight=12.5'))).toMatchObject({
    lineHeight: 12.5,
    base: 12.5,
  });
  expect(read(TEXT.replace('lineHeight=12', 'lineHeight=12,5')).lineHeight).toBe(12.5);
});

test.each([
  ['sdf', 'sdf'],
  ['psdf', 'sdf'],
  ['msdf', 'msdf'],
  ['mtsdf', 'msdf'],
])('a distance field of type %s is drawn as %s', (written, type) => {
  expect(read(`${TEXT}distanceField fieldType=${written} distanceRange=6\n`).distanceField).toEqual({ type, range: 6 });
});

test('a count that is too high is a warning, since glyphs may have been taken out by hand', () => {
  const font = read(TEXT.replace('count=6', 'count=90').replace(/kernings[^]*/, ''));
  expect(font.glyphs.size).toBe(7);
  expect(font.warnings).toEqual([expect.stringContaining('83 fewer records')]);
});
