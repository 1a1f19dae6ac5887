import type { AssetBundle, AssetSource } from './sources.js';

/** One source or bundle, or several. */
export type AssetSources = AssetSource | AssetBundle | Iterable<AssetSource | AssetBundle>;

export function isBundle(source: unknown): source is AssetBundle {
  return Array.isArray((source as AssetBundle | undefined)?.assets);
}

export function listOf(sources: AssetSources): (AssetSource | AssetBundle)[] {
  return typeof sources === 'object' && sources && Symbol.iterator in sources ? [...sources] : [sources];
}

/** Each source by itself, with the name of the bundle that it came in. */
export function listSources(sources: AssetSources): { source: AssetSource; bundle?: string }[] {
  return listOf(sources).flatMap((each) =>
    isBundle(each) ? each.assets.map((source) => ({ source, bundle: each.bundle })) : { source: each },
  );
}
