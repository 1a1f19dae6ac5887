import type { CCPoint } from '../../geometry/point.js';
import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { statedScale, statedSize } from '../limits.js';
import { emptySheet, FrameFields } from '../sheets/frame-fields.js';
import { asFlag, asNumber, asText } from '../syntax/value.js';
import { XmlTags } from '../syntax/xml.js';
import type { Parsed, SheetFrameData, Steps } from '../types.js';

function readFrame(fields: FrameFields): SheetFrameData {
  const { record } = fields;
  const number = (key: string, fallback?: number): number => fields.number(asText(record.get(key)) ?? fallback, key);
  const rotated = asFlag(record.get('rotated'));
  const [x, y, across, down] = [number('x'), number('y'), number('width'), number('height')];
  const [width, height] = rotated ? [down, across] : [across, down];
  const original = { width: number('frameWidth', 0), height: number('frameHeight', 0) };
  const isTrimmed = original.width > 0 && original.height > 0;
  return {
    rect: { x, y, width, height },
    rotated,
    offset: {
      x: isTrimmed ? (width - original.width) / 2 - number('frameX', 0) : 0,
      y: isTrimmed ? (original.height - height) / 2 + number('frameY', 0) : 0,
    },
    originalSize: isTrimmed ? original : { width, height },
    image: 0,
  };
}

/** The name without the number at its end. Undefined if it has none. */
function seriesOf(name: string): string | undefined {
  let end = name.length;
  while (end > 0 && '0123456789'.includes(name[end - 1]!)) end--;
  return end < name.length ? name.slice(0, end) : undefined;
}

/** Adobe Animate writes a pivot only for the first frame of an animation, so `shared` keeps it for the others. */
function readPivot(fields: FrameFields, name: string, shared: Map<string, CCPoint>): CCPoint | undefined {
  const series = seriesOf(name);
  const [x, y] = [asText(fields.record.get('pivotX')), asText(fields.record.get('pivotY'))];
  if (x === undefined && y === undefined) return series === undefined ? undefined : shared.get(series);
  const pivot = { x: fields.number(x ?? 0, 'pivotX'), y: fields.number(y ?? 0, 'pivotY') };
  if (series !== undefined) shared.set(series, pivot);
  return pivot;
}

/** Reads the XML sheets of Starling and Sparrow. */
export function* read(input: Input): Steps<Parsed> {
  const tags: XmlTags = new XmlTags(input);
  tags.next();
  if (tags.name !== 'TextureAtlas') {
    input.failAt(tags.start, 'wrong-kind', `its root is ${quote(tags.name)}, so it is not a sprite sheet or a font.`);
  }
  const sheet = emptySheet(input);
  const root = tags.attributes;
  sheet.images.push(asText(root?.get('imagePath')) ?? `${input.stem}.png`);
  sheet.imageSize = statedSize(asNumber(root?.get('width')), asNumber(root?.get('height')));
  sheet.scale = statedScale(asNumber(root?.get('scale')));

  const pivots = new Map<string, CCPoint>();
  for (let isOver = tags.isEmpty; !isOver;) {
    if (input.spend(2)) yield;
    tags.next();
    const tag: string = tags.name;
    isOver = tags.isClosing && tag === 'TextureAtlas';
    if (tag === 'sprite') {
      input.failAt(tags.start, 'unsupported', 'it is generic XML. Export it for Starling, or as a plist or as JSON.');
    }
    if (tags.isClosing || tag !== 'SubTexture') continue;
    const name = tags.attributes?.get('name') ?? tags.fail('a <SubTexture> has no "name".');
    const fields = new FrameFields(input, name, tags.attributes, tags.start);
    const frame = readFrame(fields);
    fields.addTo(sheet, frame);
    const pivot = readPivot(fields, name, pivots);
    if (!pivot) continue;
    const { width, height } = frame.originalSize;
    const anchor = { x: pivot.x / width, y: 1 - pivot.y / height };
    if (Number.isFinite(anchor.x + anchor.y)) frame.anchorPoint = anchor;
  }
  input.checkNames(sheet.images, sheet.frames.keys());
  return { kind: 'sheet', sheet };
}
