import type { Input } from '../input.js';
import { statedSize } from '../limits.js';
import { asDictionary, asFlag, asList, asNumber, asText, type Dictionary, type Value } from '../syntax/value.js';
import type { Parsed, SheetFrameData, SpriteSheetData, Steps } from '../types.js';
import { emptySheet, FrameFields } from './frame-fields.js';

const PAIR = /^\s*\{([^{},]*),([^{},]*)\}\s*$/;
const RECT = /^\s*\{\s*\{([^{},]*),([^{},]*)\}\s*,\s*\{([^{},]*),([^{},]*)\}\s*\}\s*$/;

function match(pattern: RegExp, value: Value | undefined): RegExpExecArray | null {
  return typeof value === 'string' && value.length < 256 ? pattern.exec(value) : null;
}

function readPair(fields: FrameFields, key: string): [number, number] | undefined {
  const value = fields.record.get(key);
  if (value === undefined || value === '') return undefined;
  const found = match(PAIR, value) ?? fields.fail(`"${key}" must look like {1,2}.`);
  return [fields.number(found[1], key), fields.number(found[2], key)];
}

function readFormat0(fields: FrameFields): SheetFrameData {
  const read = (key: string, fallback?: number): number => fields.number(fields.record.get(key) ?? fallback, key);
  return {
    rect: { x: read('x'), y: read('y'), width: read('width'), height: read('height') },
    rotated: false,
    offset: { x: read('offsetX', 0), y: read('offsetY', 0) },
    originalSize: { width: read('originalWidth', 0), height: read('originalHeight', 0) },
    image: 0,
  };
}

/** The keys show the format, also in files that state none or the wrong one. */
function readFrame(fields: FrameFields): SheetFrameData {
  const { record } = fields;
  const isFormat3 = record.has('textureRect');
  const key = isFormat3 ? 'textureRect' : 'frame';
  if (!record.has(key)) return record.has('x') ? readFormat0(fields) : fields.fail('it has no rectangle.');

  const rect = match(RECT, record.get(key)) ?? fields.fail(`"${key}" must look like {{0,0},{10,20}}.`);
  // Zwoptex swaps the size in textureRect for rotated frames, and TexturePacker does not.
  const [width, height] = readPair(fields, 'spriteSize') ?? [fields.number(rect[3], key), fields.number(rect[4], key)];
  const [x, y] = readPair(fields, isFormat3 ? 'spriteOffset' : 'offset') ?? [0, 0];
  const original = readPair(fields, isFormat3 ? 'spriteSourceSize' : 'sourceSize') ?? [0, 0];
  const frame: SheetFrameData = {
    rect: { x: fields.number(rect[1], key), y: fields.number(rect[2], key), width, height },
    rotated: asFlag(record.get(isFormat3 ? 'textureRotated' : 'rotated')),
    offset: { x, y },
    originalSize: { width: original[0], height: original[1] },
    image: 0,
  };
  const anchor = readPair(fields, 'anchor');
  if (anchor) frame.anchorPoint = { x: anchor[0], y: anchor[1] };
  if (record.has('triangles')) {
    const list = (name: string): string[] => {
      const text = asText(record.get(name)) ?? '';
      fields.input.count(text.length >> 3);
      return text.match(/\S+/g) ?? [];
    };
    frame.polygon = fields.polygon(list('vertices'), list('verticesUV'), list('triangles'));
  }
  return frame;
}

function describeOther(root: Dictionary | undefined): string {
  return root?.has('animations') ? 'it is a list of animations' : 'it has no "frames" dictionary';
}

export function addPlistFrame(input: Input, sheet: SpriteSheetData, name: string, record: Value): void {
  const fields = new FrameFields(input, name, record);
  fields.addTo(sheet, readFrame(fields));
  const aliases = asList(fields.record.get('aliases'));
  input.count(aliases.length);
  sheet.aliases.delete(name);
  for (const alias of aliases)
    if (typeof alias === 'string' && !sheet.frames.has(alias)) sheet.aliases.set(alias, name);
}

/** Completes `sheet`, which may have some of its frames already, unless the file describes particles. */
export function* readPlist(input: Input, plist: Value, sheet = emptySheet(input)): Steps<Parsed> {
  const root = asDictionary(plist);
  const records = asDictionary(root?.get('frames'));
  if (!records && (root?.has('maxParticles') || root?.has('emitterType'))) return { kind: 'particles', root };
  if (!root || !records) input.fail('wrong-kind', `${describeOther(root)}, so it is not a sprite sheet.`);
  const metadata = asDictionary(root.get('metadata'));
  const format = asNumber(metadata?.get('format'));
  if (format < 0 || format > 3) input.fail('unsupported', `its format is ${format}. Export it in format 2 or 3.`);

  sheet.images.push(asText(metadata?.get('textureFileName')) ?? `${input.stem}.png`);
  sheet.premultipliedAlpha = asFlag(metadata?.get('premultiplyAlpha'));
  const size = match(PAIR, metadata?.get('size'));
  sheet.imageSize = statedSize(asNumber(size?.[1]), asNumber(size?.[2]));

  for (const [name, record] of records) {
    if (input.spend(8)) yield;
    addPlistFrame(input, sheet, name, record);
  }
  input.checkNames(sheet.images, sheet.frames.keys());
  return { kind: 'sheet', sheet };
}
