import { warn } from '../../diagnostics/warn.js';
import { LIMITS } from '../../formats/limits.js';
import type { SheetFrameData, SpriteSheetData, Steps } from '../../formats/types.js';
import type { CCRect } from '../../geometry/rect.js';
import { CCAnimation } from '../animation.js';
import type { Asset, AssetImage } from '../asset.js';
import { AssetError } from '../errors.js';
import { fileNameOf, pathOf, stemOf, suffixOf, withoutSuffix } from '../names.js';
import { CCSpriteFrame } from '../sprite-frame.js';
import type { CCTexture2D } from '../texture.js';
import { mayPass } from './download.js';
import { type AssetFile, keyOf, shown } from './files.js';
import { checkInside, type DataFile, findImage, neighbours } from './find-image.js';
import { inSlices, type Job, sideBySide, stage } from './job.js';
import { readData } from './read-data.js';
import { readFile } from './read-file.js';
import { search } from './search.js';

/** One data file of a sheet. A multipack has several. */
interface Part {
  readonly data: DataFile;
  readonly sheet: SpriteSheetData;
}

const USUAL_FRAME_SECONDS = 0.1;
const FRAMES_A_STEP = 64;

function placeOf(file: AssetFile): string {
  return file.blob ? keyOf(file) : pathOf(keyOf(file));
}

/** Follows a multipack's links, which form cycles. */
async function withRelated(first: Part, job: Job): Promise<Part[]> {
  const parts = [first];
  // A file may be reached with or without a query, and by way of a redirect, and is still the same part.
  const seen = new Set([first.data.file, { url: first.data.movedTo ?? first.data.file.url }].map(placeOf));
  let count = 1;
  const follow = async (from: DataFile, path: string): Promise<void> => {
    const files = neighbours(from, [path]);
    const { url } = from.file;
    if (files.length === 0) {
      return warn('missing-multipack', `"${shown(url)}" belongs with "${path}", which was not passed along with it.`);
    }
    if (files.some((file) => seen.has(placeOf(file)))) return;
    for (const file of files) seen.add(placeOf(file));
    if (++count > LIMITS.images) {
      throw new AssetError('limit-exceeded', `"${shown(url)}" links more than ${LIMITS.images} sheets.`, { url });
    }
    const { found, faults } = await search(files, stage(job, 0, 0), async (file, attempt) => ({
      file,
      ...(await readFile(file, from.settings, attempt)),
    }));
    const errors = [...faults.values()];
    if (!found) throw errors.find(mayPass) ?? errors[0]!;
    const { file, bytes, movedTo } = found;
    const parsed = await readData(bytes, file.url, from.settings, job.signal);
    if (parsed.kind !== 'sheet') {
      const problem = `"${file.url}", which "${shown(url)}" links, is ${parsed.kind === 'font' ? 'a font' : 'no sheet'}.`;
      throw new AssetError('wrong-kind', problem, { url: file.url });
    }
    // Images given by position are the first file's.
    const images = new Map([...from.request.images].filter(([key]) => !/^\d+$/.test(key)));
    const data = { ...from, file, movedTo, request: { ...from.request, images } };
    parts.push({ data, sheet: parsed.sheet });
    await Promise.all(parsed.sheet.related.map((next) => follow(data, next)));
  };
  await Promise.all(first.sheet.related.map((path) => follow(first.data, path)));
  const rest = parts.slice(1).sort((a, b) => (a.data.file.url < b.data.file.url ? -1 : 1));
  return [first, ...rest];
}

function scaleOf({ data, sheet }: Part): number {
  const named = suffixOf(pathOf(data.file.url)) ?? suffixOf(sheet.images[0]!);
  // Below 1, `meta.scale` tells how the art was shrunk from the packer's originals, not how large it is meant to be.
  return data.request.scale ?? named?.scale ?? Math.max(1, sheet.scale ?? 1);
}

function loadImages(part: Part, job: Job): Promise<AssetImage[]> {
  const { data, sheet } = part;
  const [smooth, { mipmaps }] = [data.request.smooth ?? data.settings.smooth, data.settings];
  const style = { scale: scaleOf(part), smooth, mipmaps, isRaw: sheet.premultipliedAlpha };
  const isOnly = sheet.images.length === 1;
  return sideBySide(job, sheet.images, (written, share, index) =>
    findImage(data, { written, index, isOnly, statedSize: sheet.imageSize, style }, share),
  );
}

function inPoints({ x, y, width, height }: CCRect, scale: number): CCRect {
  return { x: x / scale, y: y / scale, width: width / scale, height: height / scale };
}

function makeFrame(texture: CCTexture2D, frame: SheetFrameData): CCSpriteFrame {
  const { rotated, upsideDown, offset, originalSize, anchorPoint, capInsets, polygon } = frame;
  const scale = texture.getContentScaleFactor();
  return new CCSpriteFrame(texture, inPoints(frame.rect, scale), {
    rotated,
    upsideDown,
    offset: { x: offset.x / scale, y: offset.y / scale },
    originalSize: { width: originalSize.width / scale, height: originalSize.height / scale },
    anchorPoint,
    capInsets: capInsets && inPoints(capInsets, scale),
    polygon: polygon && {
      vertices: polygon.vertices.map((value) => value / scale),
      textureVertices: polygon.textureVertices.map((value) => value / scale),
      triangles: polygon.triangles,
    },
  });
}

function* makeAnimations({ data, sheet }: Part, frames: Map<string, CCSpriteFrame>, into: Map<string, CCAnimation>) {
  const sheetName = stemOf(withoutSuffix(fileNameOf(data.request.names.at(-1) ?? '')));
  for (const [name, { frames: names, durations, loops }] of sheet.animations) {
    yield;
    const absent = names.find((frame) => !frames.has(frame));
    if (absent !== undefined) {
      const problem = `The animation "${name}" of "${shown(data.file.url)}" needs the frame "${absent}"`;
      warn('missing-animation-frame', `${problem}, which the sheet lacks. It is left out.`);
      continue;
    }
    const unit = durations?.[0] || USUAL_FRAME_SECONDS;
    const animation = new CCAnimation([], unit, loops);
    names.forEach((frame, index) => animation.addSpriteFrame(frames.get(frame)!, (durations?.[index] ?? unit) / unit));
    // Many sheets have an "idle", so each animation is also found as "hero/idle".
    into.set(name, animation).set(`${sheetName}/${name}`, animation);
  }
}

function* build(parts: Part[], images: AssetImage[][]): Steps<Asset> {
  const frames = new Map<string, CCSpriteFrame>();
  const animations = new Map<string, CCAnimation>();
  let count = 0;
  for (const [index, { data, sheet }] of parts.entries()) {
    for (const [name, frame] of sheet.frames) {
      if (++count % FRAMES_A_STEP === 0) yield;
      const image = images[index]![frame.image]!;
      const { x, y, width, height } = frame.rect;
      checkInside(image, frame.rotated ? [x, y, height, width] : [x, y, width, height], data.file.url, 'Frame', name);
      frames.set(name, makeFrame(image.texture, frame));
    }
    for (const [alias, name] of sheet.aliases) {
      if (++count % FRAMES_A_STEP === 0) yield;
      frames.set(alias, frames.get(name)!);
    }
  }
  for (const part of parts) yield* makeAnimations(part, frames, animations);
  return { kind: 'sheet', url: parts[0]!.data.file.url, images: images.flat(), frames, animations };
}

export async function loadSheet(data: DataFile, sheet: SpriteSheetData, job: Job): Promise<Asset> {
  const parts = await withRelated({ data, sheet }, job);
  const images = await sideBySide(stage(job, 0, 0.95), parts, loadImages);
  return inSlices(build(parts, images), `build ${shown(data.file.url)}`, job.signal);
}
