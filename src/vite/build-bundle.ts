import { type ArtFile, type ArtKind, clash, variantsByName } from './art-file.js';
import type { DiskCache } from './disk-cache.js';
import type { Memo } from './memo.js';
import { buildPictures } from './pictures/build-pictures.js';
import { buildData } from './ready-made/build-data.js';
import { drawingSource, fontSource, soundSource } from './ready-made/single-files.js';
import type { Bundle } from './source.js';

/** What building a bundle draws on. */
export interface Workshop {
  readonly cache: DiskCache;
  readonly memo: Memo;
  readonly warn: (message: string) => void;
}

/** Turns the files of one folder into a bundle. Throws an error that names the file at fault. */
export async function buildBundle(name: string, files: readonly ArtFile[], workshop: Workshop): Promise<Bundle> {
  const { cache, memo, warn } = workshop;
  const data = await buildData(files, cache);
  for (const { shown } of data.others) warn(`"${shown}" is not a sheet, a font or a particle file, and is left out.`);
  const ofKind = (kind: ArtKind): ArtFile[] => files.filter((file) => file.kind === kind && !data.claimed.has(file));
  const pictures = variantsByName(ofKind('picture'));
  const drawings = variantsByName(ofKind('drawing'));

  const frames = new Map<string, ArtFile>();
  const images = [...pictures, ...drawings].map(([frame, variants]) => [frame, variants[0]!.file] as const);
  for (const [frame, file] of [...data.frames, ...images]) {
    if (frames.has(frame)) throw clash(frames.get(frame)!, file, frame);
    frames.set(frame, file);
  }

  const passed = [
    ...data.sources,
    ...[...drawings].map(([drawing, variants]) => drawingSource(drawing, variants)),
    ...ofKind('font').map(fontSource),
    ...ofKind('sound').map(soundSource),
  ];
  const packed = await buildPictures(name, pictures, cache, memo);
  return { name, sources: [...packed, ...passed], frames: [...frames.keys()] };
}
