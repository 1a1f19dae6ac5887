import { installedAssets } from '../assets/asset.js';
import { AssetError } from '../assets/errors.js';
import { ALMOST, type LoadProgress } from '../assets/load-assets.js';
import { FileSet } from '../assets/loading/file-set.js';
import { decodeDataUrl } from '../assets/loading/files.js';
import { inForeground, sharpenLater } from '../assets/loading/foreground.js';
import { inSlices, type Job, loadingTask, nextTurn, sideBySide, stage } from '../assets/loading/job.js';
import { loadSources, type Outcome } from '../assets/loading/load-sources.js';
import { type Settings, settingsFrom } from '../assets/loading/options.js';
import { byPreference, requestFrom } from '../assets/loading/sources.js';
import { fileNameOf } from '../assets/names.js';
import { type Quality, QUALITY_SCALES } from '../assets/quality.js';
import { SKIN_RANK } from '../assets/registry.js';
import type { Task } from '../tasks/task.js';
import { matchFontFallbacks } from './font-fallbacks.js';
import { type Pack, PACKS } from './packs.js';
import { namePictures } from './picture-names.js';

/** Options of `loadDefaultSkin`. */
export interface SkinOptions {
  /** By default the director's, which suits the screen. */
  quality?: Quality;
  /** True ends the load on the lowest quality, and sharpens the skin in place afterwards. */
  progressive?: boolean;
}

/** The share of a pack's progress that its download stands for. */
const DOWNLOADED = 0.6;

/** A second load gets the same files, and so finds them loaded or shares the work. */
const unpacked = /* @__PURE__ */ new Map<string, File>();

function* unpack({ images, data }: Pack): Generator<void, File[]> {
  const files = [];
  for (const [path, content] of Object.entries({ ...data, ...images })) {
    if (!unpacked.has(path)) {
      yield;
      const part = path in images ? decodeDataUrl(content) : content;
      // Every picture goes by a PNG's name. What a file is shows in its content.
      if (!unpacked.has(path)) unpacked.set(path, new File([part], fileNameOf(path).replace(/webp$/, 'png')));
    }
    files.push(unpacked.get(path)!);
  }
  return files;
}

/** Offline, a service worker may hold only the quality that suited the screen on an earlier visit. */
async function importPack(index: number, settings: Settings, signal: AbortSignal): Promise<Pack> {
  const compare = byPreference(settings);
  const qualities = (Object.keys(PACKS) as Quality[]).sort((a, b) => compare(QUALITY_SCALES[a], QUALITY_SCALES[b]));
  let cause: unknown;
  for (const quality of qualities) {
    signal.throwIfAborted();
    try {
      return await PACKS[quality][index]!();
    } catch (error) {
      cause ??= error;
    }
  }
  const message = 'The default skin could not be downloaded. Check the connection, and reload the page.';
  throw new AssetError('network-error', message, { url: 'cocopix/skin', cause });
}

/** Fetches the code that reads the packs beside them, and not after them. A failure shows when it is needed. */
function fetchReaders(): void {
  const readers = [
    import('../formats/readers/xml.js'),
    import('../formats/readers/text-font.js'),
    import('../assets/loading/load-sheet.js'),
  ];
  void Promise.allSettled(readers);
}

/** Loads a pack's files. Unless they are `isKept`, they do not enter the caches. */
async function loadPack(pack: Pack, settings: Settings, job: Job, isKept: boolean): Promise<Outcome[]> {
  job.progress(DOWNLOADED);
  const files = await inSlices(unpack(pack), 'unpack the skin', job.signal);
  const requests = files.map((file) => requestFrom(file, settings));
  const ranks = isKept ? requests.map(() => SKIN_RANK) : [];
  return loadSources(requests, settings, ranks, stage(job, DOWNLOADED, 1), new FileSet(requests));
}

/** Whether the skin is there already, in this quality or a finer one. */
function hasQuality(quality: Quality): boolean {
  return [...installedAssets()].some(
    ({ asset, rank }) =>
      rank === SKIN_RANK && asset.images[0]!.texture.getContentScaleFactor() >= QUALITY_SCALES[quality],
  );
}

/**
 * Loads the default art and the fonts `bigFont.fnt`, `goldFont.fnt` and `chatFont.fnt`. Unless it is
 * `progressive`, create the director first, so that the quality suits the screen. What you load under the same names, before or after, is used in their place.
 */
export function loadDefaultSkin({ quality, progressive }: SkinOptions = {}): Task<void, LoadProgress> {
  return loadingTask<void, LoadProgress>('loadDefaultSkin', async (signal, post) => {
    // The skin is often drawn scaled down, hence the mipmaps.
    const wanted = (): Settings =>
      settingsFrom({ quality, progressive, mipmaps: true, smooth: true, keepGoing: false });
    const startsLow = wanted().progressive && !hasQuality(wanted().quality);
    const settings: Settings = startsLow ? { ...wanted(), quality: 'low' } : wanted();
    const packs = PACKS[settings.quality];
    const total = packs.length;
    let done = 0;
    const progress = (fraction: number): void => post({ fraction: fraction * ALMOST, done, total });
    progress(0);
    // A browser opens only a few connections, and the packs need theirs first.
    nextTurn(fetchReaders);
    const loaded = await inForeground(() =>
      sideBySide({ signal, progress }, packs, async (_pack, job, index) => {
        const outcomes = await loadPack(await importPack(index, settings, signal), settings, job, true);
        done++;
        return outcomes;
      }),
    );
    // The quality is asked for only then, so that the skin may be on its way while the director is made.
    const sharpen = async (index: number, job: Job, finer = wanted()): Promise<Outcome[]> =>
      finer.quality === 'low' ? [] : loadPack(await PACKS[finer.quality][index]!(), finer, job, false);
    if (startsLow) sharpenLater(loaded.map((coarse, index) => ({ coarse, load: (job) => sharpen(index, job) })));
    matchFontFallbacks();
    namePictures();
    post({ fraction: 1, done, total });
  });
}
