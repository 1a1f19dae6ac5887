import { FormatError, parseBitmapFont, parseSpriteSheet } from 'cocopix/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture, fixturesIn, fixtureText } from '../fixtures/files.js';
import { plist, png, utf8 } from '../fixtures/make.js';

const FIXTURES = [...fixturesIn('sheets'), ...fixturesIn('fonts')];

/** The reader's result, or its FormatError. Anything else that it throws fails the test. */
function attempt(content: string | Uint8Array, path = 'sheets/a') {
  try {
    const parse = path.startsWith('sheets') ? parseSpriteSheet : parseBitmapFont;
    return parse(typeof content === 'string' ? utf8(content) : content, path);
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

/** A binary plist of these objects, with one-byte references. The first is the root. */
function binary(objects: number[][]): Uint8Array {
  const bytes = [...utf8('bplist00')];
  const offsets = objects.map((object) => bytes.push(...object) - object.length);
  const trailer = Buffer.alloc(32);
  trailer.set([2, 1], 6);
  trailer.writeUInt32BE(objects.length, 12);
  trailer.writeUInt32BE(bytes.length, 28);
  return Uint8Array.from([...bytes, ...offsets.flatMap((offset) => [offset >> 8, offset & 255]), ...trailer]);
}

const ONE = plist({ a: { rect: [0, 0, 1, 1] } });
const chain = (length: number, link: (next: number) => number[]) =>
  binary([...Array.from({ length }, (_, at) => link(at + 1)), [9]]);

test.each<[string, string | Uint8Array, string, string]>([
  ['an empty file', ' \n', 'truncated', 'empty'],
  ['an HTML page', '<!-- app -->\n<!DOCTYPE html><html></html>', 'html-page', 'missing file'],
  ['a particle plist', '<plist><dict><key>maxParticles</key><real>9</real></dict></plist>', 'wrong-kind', 'particle'],
  ['other JSON', '{"name": "app"}', 'wrong-kind', '"frames"'],
  ['an image', png(1, 1), 'wrong-kind', 'not a property list'],
  ['a font', fixture('fonts/text.fnt'), 'wrong-kind', 'parseBitmapFont'],
  [
    'a later format',
    fixtureText('sheets/format-3.plist').replace('<integer>3', '<integer>4'),
    'unsupported',
    'format is 4',
  ],
  [
    'a cyclic binary plist',
    binary([
      [0xa1, 1],
      [0xa1, 0],
    ]),
    'malformed',
    'contains itself',
  ],
  ['a binary plist that doubles at each level', chain(60, (next) => [0xa2, next, next]), 'wrong-kind', '"frames"'],
  ['a deep binary plist', chain(200, (next) => [0xa1, next]), 'limit-exceeded', '64 levels'],
  ['deep XML', `<plist>${'<array>'.repeat(100_000)}`, 'limit-exceeded', '64 levels'],
  ['deep JSON', '['.repeat(100_000), 'limit-exceeded', '64 levels'],
  ['too many bytes', new Uint8Array(64 * 1024 * 1024 + 1), 'limit-exceeded', 'bytes'],
  ['too many images', `{"textures":[${'{},'.repeat(300)}{}]}`, 'limit-exceeded', '256 images'],
  [
    'too many frames',
    `{"frames":[${'{"frame":{"x":0,"y":0,"w":1,"h":1}},'.repeat(100_001)}]}`,
    'limit-exceeded',
    '100,000 frames',
  ],
])('%s is refused with its cause', (_name, content, code, words) => {
  expect(attempt(content)).toMatchObject({ code, fileName: 'sheets/a', message: expect.stringContaining(words) });
});

test('a fault names its frame or its line', () => {
  expect(attempt(ONE.replace('{1,1}}', '{1,x}}'))).toMatchObject({ code: 'malformed', frame: 'a' });
  expect(attempt(ONE.replace('{1,1}}', '{1,-1}}'))).toMatchObject({ code: 'malformed', frame: 'a' });
  expect(attempt('{"frames":{"b":{"frame":{"x":1e999,"y":0,"w":1,"h":1}}}}')).toMatchObject({ frame: 'b' });
  expect(attempt(fixtureText('sheets/polygon.plist').replace('0 1 2', '0 1 3'))).toMatchObject({ frame: 'wedge.png' });
  expect(attempt(ONE.replace('</string>', '</key>'))).toMatchObject({ code: 'malformed', line: 2 });
  expect(attempt('{\r\n"frames":\r\n{} "meta"}')).toMatchObject({ code: 'malformed', line: 3 });
  const font = fixtureText('fonts/text.fnt').replace('width=6', 'width=six');
  expect(attempt(font, 'fonts/a')).toMatchObject({ line: 9, message: expect.stringMatching(/line 9.*"width".*"six"/) });
});

test('an image size that makes no sense is dropped', () => {
  expect(attempt(fixtureText('fonts/text.fnt').replace('scaleW=32', 'scaleW=1e999'), 'fonts/a')).toHaveProperty(
    'pageSize',
    undefined,
  );
  expect(attempt(fixtureText('sheets/format-2.plist').replace('{32,16}', '{32,1e999}'))).toHaveProperty(
    'imageSize',
    undefined,
  );
});

test('declared entities are never expanded', () => {
  const levels = Array.from({ length: 30 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`);
  const doctype = `<!DOCTYPE plist [<!ENTITY e0 SYSTEM "other.txt">${levels.join('')}]>`;
  expect([...parseSpriteSheet(utf8(doctype + plist({ '&e30;': { rect: [0, 0, 1, 1] } }))).frames.keys()]).toEqual([
    '&e30;',
  ]);
});

// A text font has no end mark, and a binary one is whole without its kerning block.
test.each(FIXTURES.filter((path) => !/(?:text|binary)\.fnt/.test(path)))(
  '%s cut anywhere is refused as truncated',
  (path) => {
    const bytes = fixture(path);
    const codes = new Set();
    for (let length = 8; length < bytes.length - 12; length += 3) {
      codes.add((attempt(bytes.subarray(0, length), path) as FormatError).code);
    }
    expect([...codes]).toEqual(['truncated']);
  },
);

test('a text or binary font cut among its characters is refused as truncated', () => {
  const text = fixtureText('fonts/text.fnt');
  for (const end of ['scaleW', 'chars', 'r id=65', 'dvance=7']) {
    expect(attempt(text.slice(0, text.indexOf(end)), 'fonts/a')).toMatchObject({ code: 'truncated' });
  }
  expect(attempt(fixture('fonts/binary.fnt').subarray(0, 150), 'fonts/a')).toMatchObject({ code: 'truncated' });
});

function numbersIn(value: unknown): number[] {
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? [value] : [];
  return (value instanceof Map ? [...value.values()] : Object.values(value)).flatMap(numbersIn);
}

const TOKENS = [
  '',
  '"',
  '<',
  '>',
  '{',
  '}',
  '[',
  ']',
  ',',
  '-',
  '\\',
  '\n',
  '&#x110000;',
  '1e999',
  'null',
  '<dict>',
  '</dict>',
  '<array/>',
];
const edit = fc.record({
  at: fc.noBias(fc.nat()),
  removed: fc.oneof(fc.constant(-1), fc.nat(12)),
  added: fc.oneof(fc.uint8Array({ minLength: 1, maxLength: 3 }), fc.constantFrom(...TOKENS).map(utf8)),
});

test.each(FIXTURES)('any mutation of %s gives finite numbers or a FormatError', (path) => {
  const seen = new Set<boolean>();
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const bytes = [...fixture(path)];
    for (const { at, removed, added } of edits)
      bytes.splice(at % bytes.length, removed < 0 ? added.length : removed, ...added);
    const result = attempt(Uint8Array.from(bytes), path);
    seen.add(result instanceof FormatError);
    return result instanceof FormatError || numbersIn(result).every(Number.isFinite);
  });
  fc.assert(property, { seed: 5, numRuns: Number(process.env.MUTATIONS ?? 400) });
  expect(seen.size).toBe(2);
});
