import type { Input } from '../input.js';
import { LIMITS, statedScale, statedSize } from '../limits.js';
import { AtlasRegion } from '../sheets/atlas-region.js';
import { emptySheet } from '../sheets/frame-fields.js';
import { type AtlasRecord, atlasRecords } from '../syntax/atlas-records.js';
import { asFlag, asNumber } from '../syntax/value.js';
import type { Parsed, SpriteSheetData, Steps } from '../types.js';

/** The regions that share a name, each as its index and the name of its frame. */
type Series = [index: number, frame: string][];

/** Editors add and remove blank lines, so the fields count for more than the blank line before a page. */
function isPage({ fields, followsBlank }: AtlasRecord): boolean {
  const has = (key: string): boolean => fields.has(key);
  if (['bounds', 'xy', 'rotate', 'index', 'orig', 'offsets'].some(has)) return false;
  return followsBlank || ['format', 'filter', 'repeat', 'pma', 'size'].some(has);
}

function addPage(input: Input, sheet: SpriteSheetData, { name, fields, start }: AtlasRecord): void {
  input.limit(sheet.images.push(name), LIMITS.images, 'images');
  const isPremultiplied = asFlag(fields.get('pma')?.value);
  if (sheet.images.length === 1) {
    const [width, height] = fields.get('size')?.value.split(',', 2) ?? [];
    sheet.imageSize = statedSize(asNumber(width), asNumber(height));
    sheet.scale = statedScale(asNumber(fields.get('scale')?.value));
    sheet.premultipliedAlpha = isPremultiplied;
  } else if (isPremultiplied !== sheet.premultipliedAlpha) {
    input.failAt(start, 'unsupported', 'its pages differ in "pma". Export them all with the same setting.');
  }
}

/** Reads the text atlases of libGDX and Spine, in the old and the new syntax. */
export function* read(input: Input): Steps<Parsed> {
  const sheet = emptySheet(input);
  const allSeries = new Map<string, Series>();
  for (const record of atlasRecords(input)) {
    if (!record) yield;
    else if (isPage(record)) addPage(input, sheet, record);
    else {
      if (sheet.images.length === 0) input.failAt(record.start, 'malformed', 'a region comes before any page.');
      const region = new AtlasRegion(input, record);
      const frame = region.toFrame(sheet.images.length - 1);
      const index = region.index();
      // The packer takes the index from a file name such as "walk_2.png", so this gives that name back.
      const name = index < 0 ? record.name : `${record.name}_${index}`;
      // Of two regions with one name, libGDX and Spine find the first.
      if (sheet.frames.has(name)) continue;
      input.limit(sheet.frames.set(name, frame).size, LIMITS.frames, 'frames');
      if (index < 0) continue;
      if (!allSeries.has(record.name)) allSeries.set(record.name, []);
      allSeries.get(record.name)!.push([index, name]);
    }
  }
  if (sheet.frames.size === 0) input.fail('wrong-kind', 'it has no regions, so it is not an atlas or is cut short.');
  for (const [name, series] of allSeries) {
    if (input.spend(series.length)) yield;
    const frames = series.sort(([a], [b]) => a - b).map(([, frame]) => frame);
    sheet.animations.set(name, { frames, loops: 1 });
    if (!sheet.frames.has(name)) sheet.aliases.set(name, frames[0]!);
  }
  input.checkNames(sheet.images, sheet.frames.keys());
  return { kind: 'sheet', sheet };
}
