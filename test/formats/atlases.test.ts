import { FormatError, parseSpriteSheet, type SheetFrameData } from 'cocopix/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, fixtureText, hasMoreCorpus, moreCorpus, NO_CORPUS } from '../fixtures/files.js';
import { utf8 } from '../fixtures/make.js';

const FILES = ['atlases/starling.xml', 'atlases/old.atlas', 'atlases/new.atlas'];
const read = (text: string) => parseSpriteSheet(utf8(text), 'art');
const numbersOf = ({ rect, offset, originalSize }: SheetFrameData) =>
  [rect, offset, originalSize].flatMap((each) => Object.values(each));

function attempt(content: string | Uint8Array) {
  try {
    return parseSpriteSheet(typeof content === 'string' ? utf8(content) : content, 'art');
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

test('Starling XML gives trimming, rotation, and a pivot that the frames of an animation share', () => {
  const { frames, images, imageSize } = parseSpriteSheet(fixture(FILES[0]));
  expect([images, imageSize]).toEqual([['art.png'], { width: 32, height: 16 }]);
  expect([...frames].map(([name, frame]) => [name, numbersOf(frame), frame.rotated, frame.anchorPoint])).toEqual([
    ['plain & simple', [1, 2, 3, 4, 0, 0, 3, 4], false, undefined],
    ['walk0000', [5, 0, 5, 7, -1.5, 0.5, 12, 10], false, { x: 0.25, y: 0 }],
    ['walk0001', [11, 0, 5, 7, 1.5, 5.5, 6, 20], true, { x: 0.5, y: 0.5 }],
    ['café', [20, 0, 2, 2, 0, 0, 2, 2], false, undefined],
  ]);
});

test.each(FILES.slice(1))('%s gives pages, rotation, indices, borders and padding', (path) => {
  const { frames, images, aliases, animations } = parseSpriteSheet(fixture(path));
  expect(images).toEqual(['one.png', 'two.png']);
  expect([...frames].map(([name, frame]) => [name, frame.image, numbersOf(frame)])).toEqual([
    ['café', 0, [9, 2, 5, 7, -1.5, 0.5, 12, 10]],
    ['walk_10', 0, [0, 0, 2, 2, 0, 0, 2, 2]],
    ['ui:panel', 1, [1, 1, 12, 14, 0, 0, 12, 14]],
    ['walk_2', 1, [14, 0, 2, 2, 0, 0, 2, 2]],
  ]);
  expect(frames.get('café')).toMatchObject({ rotated: true, upsideDown: true });
  expect(frames.get('ui:panel')).toMatchObject({
    capInsets: { x: 1, y: 3, width: 9, height: 7 },
    padding: { left: 1, right: 5, top: 0, bottom: 4 },
  });
  expect([...aliases]).toEqual([['walk', 'walk_2']]);
  expect([...animations]).toEqual([['walk', { frames: ['walk_2', 'walk_10'], loops: 1 }]]);
});

test('a header is skipped, and a page gives its scale and whether it is premultiplied', () => {
  const sheet = read('version: 2\n\na.png\nsize:4,4\npma:true\nscale:0.5\nb\nbounds:0,0,1,1');
  expect(sheet).toMatchObject({ images: ['a.png'], premultipliedAlpha: true, scale: 0.5 });
});

describe.each(FILES)('%s', (path) => {
  const text = fixtureText(path);
  const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each<[string, () => string | Uint8Array]>([
    ['CRLF', () => text.replaceAll('\n', '\r\n')],
    ['CR', () => text.replaceAll('\n', '\r')],
    ['doubled line ends', () => text.replaceAll('\n', '\r\r\n')],
    ['no blank lines and no last line end', () => text.replaceAll('\n\n', '\n').trim()],
    ['blanks at the ends of lines', () => text.replaceAll('\n', ' \t\n')],
    ['a BOM', () => `\ufeff${text}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', () => utf16().swap16()],
    ['windows-1252', () => Buffer.from(text, 'latin1')],
  ])('reads the same with %s', (_name, save) => {
    expect(Object.assign(attempt(save()), { warnings: [] })).toEqual(read(text));
  });

  test('gives finite numbers or a FormatError after any mutation', () => {
    const tokens = fc.constantFrom('', ':', ',', '\n', '\n\n', '-', '1e999', '1e-320', '"', '<', 'rotate:').map(utf8);
    const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.oneof(tokens, fc.uint8Array({ maxLength: 3 })));
    const original = fixture(path);
    const seen = new Set<boolean>();
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const bytes = [...original];
      for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added);
      const result = attempt(Uint8Array.from(bytes));
      seen.add(result instanceof FormatError);
      if (result instanceof FormatError) return true;
      return [...result.frames.values()].every(
        (frame) => numbersOf(frame).every(Number.isFinite) && result.images[frame.image] !== undefined,
      );
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.MUTATIONS ?? 300) });
    expect(seen.size).toBe(2);
  });
});

test('any trimmed, turned frame reads the same from XML and from both syntaxes of an atlas', () => {
  const [side, margin] = [fc.integer({ min: 1, max: 99 }), fc.nat(9)];
  const frame = fc.tuple(fc.nat(999), fc.nat(999), side, side, margin, margin, margin, margin, fc.boolean());
  const property = fc.property(frame, ([x, y, w, h, left, top, right, bottom, turned]) => {
    const [wide, high] = [left + w + right, top + h + bottom];
    const area = turned ? `width="${h}" height="${w}" rotated="true"` : `width="${w}" height="${h}"`;
    const trim = `frameX="${-left}" frameY="${-top}" frameWidth="${wide}" frameHeight="${high}"`;
    for (const text of [
      `<TextureAtlas><SubTexture name="a" x="${x}" y="${y}" ${area} ${trim}/></TextureAtlas>`,
      `p.png\na\nrotate: ${turned}\nxy: ${x}, ${y}\nsize: ${w}, ${h}\norig: ${wide}, ${high}\noffset: ${left}, ${bottom}`,
      `p.png\na\nbounds:${x},${y},${w},${h}\noffsets:${left},${bottom},${wide},${high}\nrotate:${turned ? 90 : 0}`,
    ]) {
      const found = read(text).frames.get('a')!;
      expect(numbersOf(found)).toEqual([x, y, w, h, (left - right) / 2, (bottom - top) / 2, wide, high]);
      expect(found.rotated).toBe(turned);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});

const PAGE = 'a.png\nsize: 8, 8\n';
const xml = (tag: string) => `<TextureAtlas>\n${tag}\n</TextureAtlas>`;

test.each<[string, string, number | undefined, RegExp]>([
  [`${PAGE}b\nbounds: 0, 0, x, 1\n`, 'malformed', 4, /"art", line 4, frame "b": "bounds" must hold 4 numbers/],
  [`${PAGE}b\nbounds: 0, 0, 1, 1\nrotate: 45\n`, 'malformed', 5, /multiple of 90, not "45"/],
  [`${PAGE}b\nbounds: 0, 0, -1, 1\n`, 'malformed', 4, /negative/],
  [`${PAGE}b\nxy: 0, 0\nc\nbounds: 0, 0, 1, 1\n`, 'malformed', 3, /neither "bounds" nor "size"/],
  [`${PAGE}b\nbounds: 0, 0,`, 'truncated', 4, /ends too early/],
  [`${PAGE}b\nbounds: 0, 0, 1, 1\n\nc.png\npma: true\n`, 'unsupported', 6, /"pma"/],
  ['b\nbounds: 0, 0, 1, 1\n', 'malformed', 1, /before any page/],
  [PAGE, 'wrong-kind', undefined, /no regions/],
  [xml('<SubTexture name="b" x="0" y="0" width="1"/>'), 'malformed', 2, /frame "b": "height" is missing/],
  [xml('<SubTexture x="0"/>'), 'malformed', 2, /no "name"/],
  [xml('<sprite n="b"/>'), 'unsupported', 2, /generic XML/],
  ['// Made by a packer\n{"frames":{}}', 'malformed', 1, /comments/],
  ['\n/* A note */ {"frames":{}}', 'malformed', 2, /comments/],
  ['Sheet of icons\n{\n"frames":{}}', 'malformed', 1, /"Sheet of ico"/],
  ['{"bundles":[]}', 'wrong-kind', undefined, /manifest/],
])('%j is refused with its line and cause', (text, code, line, message) => {
  expect(attempt(text)).toMatchObject({ code, line, message: expect.stringMatching(message) });
});

test('a quote that never closes is a fault at once, and is not searched for again from each later one', () => {
  expect(attempt(xml(`<SubTexture name="b" ${'a="'.repeat(300_000)}x/>`))).toMatchObject({
    line: 2,
    message: expect.stringContaining('not well formed'),
  });
});

test('an atlas keeps to the limits on pages and frames', () => {
  expect(attempt(`${PAGE}\n`.repeat(257))).toMatchObject({ message: expect.stringContaining('256 images') });
  const regions = Array.from({ length: 100_001 }, (_, at) => `${at}\nbounds:0,0,1,1\n`).join('');
  expect(attempt(PAGE + regions)).toMatchObject({ message: expect.stringContaining('100,000 frames') });
});

test.for(['kenney/uipack_rpg_sheet.xml', 'vis-ui/uiskin.atlas'])('%s has its known frames', (path, { skip }) => {
  skip(!hasMoreCorpus, NO_CORPUS);
  const { frames, warnings } = parseSpriteSheet(moreCorpus(path), path);
  const expected = JSON.parse(new TextDecoder().decode(moreCorpus('expected.json')))[path];
  expect(Object.fromEntries([...frames].map(([name, frame]) => [name, numbersOf(frame)]))).toEqual(expected);
  expect(warnings).toEqual([]);
});
