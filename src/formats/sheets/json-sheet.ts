import type { CCRect } from '../../geometry/rect.js';
import type { Input } from '../input.js';
import { LIMITS, statedSize } from '../limits.js';
import { asDictionary, asFlag, asList, asNumber, asText, type Dictionary, type Value } from '../syntax/value.js';
import type { SheetFrameData, SpriteSheetData, Steps } from '../types.js';
import { readAsepriteTags, type TimedFrame } from './aseprite.js';
import { emptySheet, FrameFields } from './frame-fields.js';

/** Reads the numbers of a member such as `frame`, if the record has it. */
function member(fields: FrameFields, key: string): ((name: string, fallback?: number) => number) | undefined {
  const record = asDictionary(fields.record.get(key));
  return record && ((name, fallback) => fields.number(record.get(name) ?? fallback, `${key}.${name}`));
}

function readCapInsets(fields: FrameFields, width: number, height: number): CCRect | undefined {
  const centre = member(fields, 'scale9Borders');
  if (centre) return { x: centre('x'), y: centre('y'), width: centre('w'), height: centre('h') };
  const border = member(fields, 'borders');
  if (!border) return undefined;
  const [x, y] = [border('left', 0), border('top', 0)];
  return { x, y, width: width - x - border('right', 0), height: height - y - border('bottom', 0) };
}

function readFrame(fields: FrameFields, image: number): SheetFrameData {
  const { record } = fields;
  const place = member(fields, 'frame') ?? fields.fail('it has no "frame" rectangle.');
  const rect = { x: place('x'), y: place('y'), width: place('w'), height: place('h') };
  const source = member(fields, 'sourceSize');
  const width = Math.abs(source?.('w', 0) ?? 0) || rect.width;
  const height = Math.abs(source?.('h', 0) ?? 0) || rect.height;
  // Aseprite's inner padding makes `frame` the larger of the two, so the centre comes from this one.
  const trim = source && member(fields, 'spriteSourceSize');
  const offset = {
    x: trim ? trim('x', 0) + (trim('w', rect.width) - width) / 2 : 0,
    y: trim ? (height - trim('h', rect.height)) / 2 - trim('y', 0) : 0,
  };
  const rotated = asFlag(record.get('rotated'));
  const frame: SheetFrameData = { rect, rotated, offset, originalSize: { width, height }, image };
  const anchor = member(fields, 'anchor') ?? member(fields, 'pivot');
  if (anchor) frame.anchorPoint = { x: anchor('x', 0.5), y: 1 - anchor('y', 0.5) };
  const capInsets = readCapInsets(fields, width, height);
  if (capInsets) frame.capInsets = capInsets;
  if (record.has('triangles')) {
    const list = (key: string): Value[] => asList(record.get(key)).flatMap((item) => item);
    frame.polygon = fields.polygon(list('vertices'), list('verticesUV'), list('triangles'));
  }
  return frame;
}

function* readFrames(input: Input, sheet: SpriteSheetData, records: Value | undefined, timeline: TimedFrame[]) {
  if (!records || typeof records !== 'object') {
    input.fail('wrong-kind', 'it has neither the "frames" of a sprite sheet nor the "chars" of a font.');
  }
  for (const [key, record] of records.entries()) {
    if (input.spend(8)) yield;
    const seconds = asNumber(asDictionary(record)?.get('duration')) / 1000;
    const written = typeof key === 'string' ? key : asDictionary(record)?.get('filename');
    let name = typeof written === 'string' || typeof written === 'number' ? String(written) : String(key);
    // Aseprite can give all frames one name, and its tags still need each.
    if (seconds >= 0 && sheet.frames.has(name)) name += ` ${key}`;
    const fields = new FrameFields(input, name, record);
    fields.addTo(sheet, readFrame(fields, sheet.images.length - 1));
    timeline.push({ name, seconds });
  }
}

const isText = (value: Value): value is string => typeof value === 'string';

export function* readJsonSheet(input: Input, json: Value): Steps<SpriteSheetData> {
  const root: Dictionary = asDictionary(json) ?? new Map();
  const meta = asDictionary(root.get('meta'));
  const sheet = emptySheet(input);
  const timeline: TimedFrame[] = [];
  const textures = asList(root.get('textures')).map(asDictionary);
  input.limit(textures.length, LIMITS.images, 'images');
  for (const texture of textures.length > 0 ? textures : [root]) {
    sheet.images.push(asText(texture?.get('image')) ?? asText(meta?.get('image')) ?? `${input.stem}.png`);
    yield* readFrames(input, sheet, texture?.get('frames'), timeline);
  }

  const about = textures[0] ?? meta;
  const size = asDictionary(about?.get('size'));
  sheet.imageSize = statedSize(asNumber(size?.get('w')), asNumber(size?.get('h')));
  const scale = asNumber(about?.get('scale'));
  if (scale > 0 && scale <= LIMITS.pixels) sheet.scale = scale;
  sheet.related = asList(meta?.get('related_multi_packs')).filter(isText);
  input.limit(sheet.related.length, LIMITS.images, 'related sheets');

  for (const [name, list] of asDictionary(root.get('animations')) ?? []) {
    if (input.spend()) yield;
    const frames = asList(list).filter(isText);
    if (frames.length > 0) sheet.animations.set(name, { frames, loops: 1 });
  }
  yield* readAsepriteTags(input, sheet, meta, timeline);
  input.checkNames(sheet.images, sheet.frames.keys());
  return sheet;
}
