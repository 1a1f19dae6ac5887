import type { Task } from '../tasks/task.js';
import type { CCAnimation } from './animation.js';
import { installedAsset, uninstall } from './asset.js';
import { noteBundle } from './bundles.js';
import type { AssetError } from './errors.js';
import { isImageName } from './images/image-header.js';
import { fileLoaders } from './loaders.js';
import { codeFor } from './loading/code.js';
import { shown } from './loading/files.js';
import { inForeground, sharpenLater } from './loading/foreground.js';
import { type Job, loadingTask } from './loading/job.js';
import { loadSources, type Outcome } from './loading/load-sources.js';
import { type LoadOptions, type Settings, settingsFrom } from './loading/options.js';
import { type AssetSources, listSources } from './loading/list-sources.js';
import { type AssetBundle, keyOfRequest, type Request, requestFrom } from './loading/sources.js';
import type { CCSpriteFrame } from './sprite-frame.js';
import { nextRank } from './store.js';
import type { CCTexture2D } from './texture.js';

/** How far a load is. */
export interface LoadProgress {
  /** From 0 to 1. It never goes backwards, and is 1 only at the end. */
  readonly fraction: number;
  /** How many sources have ended. */
  readonly done: number;
  readonly total: number;
}

/** What a load brought, by the names that it is now found by. */
export interface LoadedAssets {
  /** Aliases included. */
  readonly frames: ReadonlyMap<string, CCSpriteFrame>;
  /** Loose images, and those of sheets, fonts and particle files. */
  readonly textures: ReadonlyMap<string, CCTexture2D>;
  readonly animations: ReadonlyMap<string, CCAnimation>;
  /** Each font's line height in points, and the characters that it has if it is a bitmap font. */
  readonly fonts: ReadonlyMap<string, { readonly lineHeight: number; readonly characters: string }>;
  readonly sounds: readonly string[];
  /** The failures that `keepGoing` passed over. */
  readonly errors: readonly AssetError[];
  /** Unloads all of it, as `unloadAssets` does, also for other loads of the same files. */
  unload(): void;
}

/** Progress short of the end stays below this, so that 1 always means done. */
export const ALMOST = 0.99;

function summarise(outcomes: Outcome[]): LoadedAssets {
  let frames: Map<string, CCSpriteFrame> | undefined;
  const textures = new Map<string, CCTexture2D>();
  const animations = new Map<string, CCAnimation>();
  const fonts = new Map<string, { lineHeight: number; characters: string }>();
  for (const { name, asset } of outcomes) {
    if (!asset) continue;
    // An animation's first name is its own, and its second has the sheet's in front.
    const listed = new Set<CCAnimation>();
    for (const [key, animation] of asset.animations ?? []) {
      if (!listed.has(animation)) animations.set(key, animation);
      listed.add(animation);
    }
    for (const { texture } of asset.images) textures.set(asset.kind === 'image' ? name : texture.name, texture);
    if (asset.font) {
      const ids = [...asset.font.glyphs.keys()].filter((id) => id >= 32).sort((a, b) => a - b);
      const characters = ids.map((id) => String.fromCodePoint(id)).join('');
      fonts.set(name, { lineHeight: asset.font.lineHeight, characters });
    }
  }
  const sounds = outcomes.filter(({ isHandedOver }) => isHandedOver).map(({ name }) => name);
  const errors = outcomes.flatMap(({ error }) => error ?? []);
  const unload = (): void => {
    const assets = new Set(outcomes.map(({ asset }) => asset));
    uninstall((asset) => assets.has(asset));
    for (const loader of fileLoaders) for (const name of sounds) loader.unload?.(name);
  };
  return {
    // Thousands of frames take a millisecond to list, and most callers never ask.
    get frames() {
      return (frames ??= new Map(outcomes.flatMap(({ asset }) => [...(asset?.frames ?? [])])));
    },
    textures,
    animations,
    fonts,
    sounds,
    errors,
    unload,
  };
}

/**
 * Loads images, sprite sheets, fonts and particle files, in the quality that suits the screen. Each is then found by the URL
 * given, or by its bare file name without quality suffix. The task fails with an `AssetError`.
 *
 * @example
 * await loadAssets(['sheets/icons.plist', 'fonts/title.fnt', 'logo.png']);
 * const star = new CCSprite('star.png');
 */
export function loadAssets(sources: AssetSources, options?: LoadOptions): Task<LoadedAssets, LoadProgress> {
  const listed = listSources(sources);
  const list = listed.map(({ source }) => source);
  const label = typeof list[0] === 'string' ? shown(list[0]) + (list.length > 1 ? ', ...' : '') : list.length;
  return loadingTask<LoadedAssets, LoadProgress>(`loadAssets(${label})`, async (signal, post) => {
    const settings = settingsFrom(options);
    const first: Settings = settings.progressive ? { ...settings, quality: 'low' } : settings;
    const requestsIn = (chosen: Settings): Request[] =>
      list.map((source, index) => requestFrom(source, chosen, `Source ${index + 1} of loadAssets`));
    const wanted = requestsIn(settings);
    const isThere = (request: Request): boolean => installedAsset(keyOfRequest(request, settings)) !== undefined;
    const given =
      first === settings
        ? wanted
        : requestsIn(first).map((low, index) => (isThere(wanted[index]!) ? wanted[index]! : low));
    // Taken before any wait, so that a later load still wins over this one.
    const ranks = given.map(nextRank);
    // An image that comes alone has no other file to find or be found by.
    const local = given.find(({ file }) => file.blob && (given.length > 1 || !isImageName(file.url)));
    const gathering = local && (await codeFor(local.file.url, import('./loading/gather-files.js')));
    signal.throwIfAborted();
    const [requests, fileSet] = gathering?.gatherFiles(given, settings) ?? [given];
    const total = requests.length;
    let done = 0;
    const progress = (fraction: number): void => post({ fraction: fraction * ALMOST, done, total });
    progress(0);
    const outcomes = await inForeground(() =>
      loadSources(requests, first, ranks, { signal, progress }, fileSet, () => done++),
    );
    const outcomesOf = (index: number): Outcome[] => outcomes.filter(({ request }) => request === given[index]);
    for (const name of new Set(listed.flatMap(({ bundle }) => bundle ?? []))) {
      noteBundle(name, {
        settings,
        outcomes: listed.flatMap(({ bundle }, index) => (bundle === name ? outcomesOf(index) : [])),
      });
    }
    const fine = { ...settings, keepGoing: false };
    const coarse = (first.quality === settings.quality ? [] : wanted).flatMap((request, index) => {
      const earlier = outcomesOf(index).filter(
        ({ key }) => key !== undefined && key !== keyOfRequest(request, settings),
      );
      return earlier.length > 0
        ? { coarse: earlier, load: (job: Job) => loadSources([request], fine, [], job, undefined) }
        : [];
    });
    if (coarse.length > 0) sharpenLater(coarse);
    post({ fraction: 1, done, total });
    return summarise(outcomes);
  });
}

/**
 * Takes files out of the caches and frees their GPU memory. It takes the URLs given, bare file names and bundles. Nodes
 * that show the files go on doing so. Returns whether any was loaded. The default skin stays.
 */
export function unloadAssets(names: string | AssetBundle | Iterable<string | AssetBundle>): boolean {
  const list = listSources(names).flatMap(({ source, bundle }) =>
    bundle === undefined ? [source as string] : requestFrom(source, settingsFrom()).names.slice(0, 1),
  );
  let count = uninstall((_asset, known) => list.some((name) => known.has(name)));
  for (const loader of fileLoaders) count += list.filter((name) => loader.unload?.(name)).length;
  return count > 0;
}
