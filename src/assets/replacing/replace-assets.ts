import type { Task } from '../../tasks/task.js';
import { installedAssets, keyOfInstalled } from '../asset.js';
import { loadedBundles, noteBundle } from '../bundles.js';
import { loadingTask } from '../loading/job.js';
import { type AssetSources, isBundle, listOf } from '../loading/list-sources.js';
import { loadSources } from '../loading/load-sources.js';
import { type LoadOptions, type Settings, settingsFrom } from '../loading/options.js';
import { type AssetBundle, type AssetSource, requestFrom } from '../loading/sources.js';
import { SKIN_RANK } from '../registry.js';
import { type Loaded, takeOver, withAssets } from './take-over.js';

/** The latest call for each bundle or file. An earlier one that is slower must not undo it. */
const latest = /* @__PURE__ */ new Map<string, object>();

/** Sharpening may have moved a file to another key since it was loaded. */
function stillLoaded(files: readonly Omit<Loaded, 'key'>[]): Loaded[] {
  return files.flatMap((file) => {
    const key = keyOfInstalled(file.asset);
    return key === undefined ? [] : { ...file, key };
  });
}

function loadedAs(name: string): Loaded[] {
  const own = [...installedAssets()].filter(({ names, rank }) => names.has(name) && rank !== SKIN_RANK);
  const top = own.sort((a, b) => b.rank - a.rank).slice(0, 1);
  return stillLoaded(top.map(({ asset, names }) => ({ name, asset, names: [...names] })));
}

/** Loads what one bundle or source has now, and returns what puts that in place. */
async function prepare(
  source: AssetSource | AssetBundle,
  options: LoadOptions | undefined,
  signal: AbortSignal,
): Promise<() => void> {
  const bundle = isBundle(source) ? source.bundle : undefined;
  const usual = bundle === undefined ? undefined : loadedBundles.get(bundle)?.settings;
  const settings: Settings = { ...settingsFrom({ ...usual, ...options }), keepGoing: false };
  const requests = (isBundle(source) ? source.assets : [source]).map((each) =>
    requestFrom(each, settings, 'A source of replaceAssets'),
  );
  const name = bundle ?? requests[0]!.names.at(-1)!;
  const earlier = (): Loaded[] =>
    bundle === undefined ? loadedAs(name) : stillLoaded(withAssets(loadedBundles.get(bundle)?.outcomes ?? []));
  // A bundle of sounds alone has no files in these caches.
  const isLoaded = (): boolean =>
    earlier().length > 0 || (usual !== undefined && withAssets(loadedBundles.get(name)?.outcomes ?? []).length === 0);
  if (!isLoaded()) return () => {};
  latest.set(name, requests);
  const outcomes = await loadSources(requests, settings, [], { signal, progress() {} }, undefined);
  return () => {
    if (latest.get(name) !== requests || !isLoaded()) return;
    latest.delete(name);
    const now = takeOver(earlier(), withAssets(outcomes), false);
    if (bundle !== undefined) noteBundle(bundle, { settings, outcomes: now });
  };
}

/**
 * Loads files, and shows them in place of the loaded ones of the same names, also in the nodes that exist. A sprite or a
 * label takes its new size. A file or a bundle that is not loaded is passed over. If any file fails, no picture changes.
 *
 * @example
 * await replaceAssets('winter/icons.plist');
 */
export function replaceAssets(sources: AssetSources, options?: LoadOptions): Task<void> {
  const list = listOf(sources);
  return loadingTask<void, void>('replaceAssets', async (signal) => {
    const steps = await Promise.all(list.map((source) => prepare(source, options, signal)));
    signal.throwIfAborted();
    for (const step of steps) step();
  });
}
