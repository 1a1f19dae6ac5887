import { Input } from './input.js';
import { read as readAtlas } from './readers/atlas.js';
import { read as readBinaryFont } from './readers/binary-font.js';
import { read as readBinaryPlist } from './readers/binary-plist.js';
import { read as readJson } from './readers/json.js';
import { read as readTextFont } from './readers/text-font.js';
import { read as readXmlAtlas } from './readers/xml-atlas.js';
import { read as readXmlFont } from './readers/xml-font.js';
import { read as readXml } from './readers/xml.js';
import type { BitmapFontData, Parsed, ParseOptions, SpriteSheetData } from './types.js';

const READERS = {
  atlas: readAtlas,
  'binary-font': readBinaryFont,
  'binary-plist': readBinaryPlist,
  json: readJson,
  text: readTextFont,
  xml: readXml,
  'xml-atlas': readXmlAtlas,
  'xml-font': readXmlFont,
};

function parse(input: Input): Extract<Parsed, { kind: 'sheet' | 'font' }> {
  const steps = READERS[input.syntax](input);
  for (;;) {
    const step = steps.next();
    if (!step.done) continue;
    const { value } = step;
    if (value.kind === 'sheet' || value.kind === 'font') return value;
    const what = value.kind === 'manifest' ? 'is a manifest of other files' : 'describes a particle system';
    input.fail('wrong-kind', `it ${what}. Load it with loadAssets.`);
  }
}

/**
 * Reads a sprite sheet: a property list (formats 0 to 3, XML or binary), JSON, Starling XML, or a libGDX or Spine
 * atlas, told apart by content. Lengths are pixels of the stored image. Throws a `FormatError`.
 */
export function parseSpriteSheet(
  bytes: Uint8Array | ArrayBuffer,
  fileName = 'sheet',
  options?: ParseOptions,
): SpriteSheetData {
  const input = new Input(bytes, fileName, options);
  const parsed = parse(input);
  return parsed.kind === 'sheet' ? parsed.sheet : input.fail('wrong-kind', 'it is a font. Use parseBitmapFont.');
}

/**
 * Reads a BMFont file: text, XML, binary or JSON, told apart by content.
 * Lengths are pixels of the stored image. Throws a `FormatError`.
 */
export function parseBitmapFont(
  bytes: Uint8Array | ArrayBuffer,
  fileName = 'font',
  options?: ParseOptions,
): BitmapFontData {
  const input = new Input(bytes, fileName, options);
  const parsed = parse(input);
  return parsed.kind === 'font' ? parsed.font : input.fail('wrong-kind', 'it is a sprite sheet. Use parseSpriteSheet.');
}
