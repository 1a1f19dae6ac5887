import { parseBitmapFont, parseSpriteSheet } from 'cocopix/formats';
import { describe, expect, test } from 'vitest';
import { fixtureText } from '../fixtures/files.js';
import { plist, utf8 } from '../fixtures/make.js';

const VARIANTS: Record<string, (text: string) => Uint8Array> = {
  'a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => utf8(text.replaceAll('\n', '\r\n')),
  CR: (text) => utf8(text.replaceAll('\n', '\r')),
  'blank lines': (text) => utf8(`${'\n'.repeat(5000)}${text.replaceAll('\n', '\n \n\n')}`),
  'padding with zeros': (text) => utf8(`${text}\0\0\0`),
};

describe.each(['sheets/format-3.plist', 'sheets/hash.json', 'fonts/text.fnt', 'fonts/xml.fnt', 'fonts/json.fnt'])(
  '%s',
  (path) => {
    const parse = path.startsWith('sheets') ? parseSpriteSheet : parseBitmapFont;
    const text = fixtureText(path);
    test.each(Object.keys(VARIANTS))('reads the same with %s', (name) => {
      expect({ ...parse(VARIANTS[name](text)), warnings: [] }).toEqual(parse(utf8(text)));
    });
  },
);

const withName = (bytes: string, prolog = '') =>
  Buffer.from(prolog + plist({ [bytes]: { rect: [0, 0, 1, 1] } }), 'latin1');
const STAR_IN_GBK = '\xd0\xc7';

test('a declared or given code page is used', () => {
  const declared = parseSpriteSheet(withName(STAR_IN_GBK, '<?xml version="1.0" encoding="GBK"?>'));
  const given = parseSpriteSheet(withName(STAR_IN_GBK), 'a.plist', { encoding: 'gbk' });
  for (const { frames, warnings } of [declared, given]) expect([...frames.keys(), ...warnings]).toEqual(['星']);
});

test('a guessed code page is windows-1252, with a warning that shows the name', () => {
  const { frames, warnings } = parseSpriteSheet(withName('\x80\xe9'));
  expect([...frames.keys()]).toEqual(['€é']);
  expect(warnings).toEqual([expect.stringMatching(/windows-1252.*"€é".*encoding option/)]);
});
