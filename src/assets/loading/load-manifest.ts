import { type ManifestEntry, readManifest } from '../../formats/manifest.js';
import type { Parsed } from '../../formats/types.js';
import { type Asset, uninstall } from '../asset.js';
import { AssetError } from '../errors.js';
import { UNOPENABLE } from '../images/image-header.js';
import { type AddedLoader, fileLoaders } from '../loaders.js';
import { extensionOf, fileNameOf, namesOf, pathOf, stemOf, unescaped } from '../names.js';
import { clearHooks } from '../store.js';
import { isOpaque, resolveUrl, shown } from './files.js';
import type { DataFile } from './find-image.js';
import { inSlices, type Job, sideBySide, stage } from './job.js';
import type { Settings } from './options.js';
import { asLoadError } from './read-data.js';
import { asFolder, type Request, requestFrom } from './sources.js';

/** As much as a manifest needs to know of how one of its files ended. */
interface Ending {
  readonly name: string;
  readonly asset?: Asset;
  readonly isHandedOver?: boolean;
  readonly error?: AssetError;
}

/** A manifest that has been read. It is no asset itself, and stands for the files that it lists. */
export interface Manifest {
  readonly kind: 'manifest';
  loadMembers<T extends Ending>(
    request: Request,
    settings: Settings,
    job: Job,
    load: (member: Request, job: Job) => Promise<T[]>,
  ): Promise<T[]>;
}

/** Each list is in the order of preference. Older browsers lack AVIF, and Safari was late with Ogg. */
const IMAGES = ['webp', 'png', 'jpg', 'jpeg', 'svg', 'gif', 'avif', 'bmp'];
const DATA = ['json', 'atlas', 'plist', 'xml', 'fnt', 'woff2', 'woff', 'ttf', 'otf'];
const SOUNDS = ['mp3', 'm4a', 'aac', 'wav', 'ogg', 'oga', 'opus', 'flac', 'weba'];
/** The share of a load's progress that the manifest's own file takes. */
const READ = 0.3;

const members = /* @__PURE__ */ new WeakSet<Request>();
/** What each manifest has brought, by the names under which it can be unloaded. */
const brought = /* @__PURE__ */ new Map<string, Set<Ending>>();

const unloader: AddedLoader = {
  extensions: [],
  take: () => Promise.resolve(),
  unload(name) {
    const endings = [...(brought.get(name) ?? [])];
    brought.delete(name);
    const assets = new Set(endings.map(({ asset }) => asset));
    const sounds = endings.filter(({ isHandedOver }) => isHandedOver);
    const heard = sounds.filter((sound) => [...fileLoaders].some((loader) => loader.unload?.(sound.name)));
    return uninstall((asset) => assets.has(asset)) + heard.length > 0;
  },
};

function forgetAll(): void {
  brought.clear();
  fileLoaders.delete(unloader);
}

/** "manifest.json" unloads all bundles of that file, and "manifest.json#menu" one of them. */
function remember({ names }: Request, bundle: string | undefined, endings: Ending[]): void {
  fileLoaders.add(unloader);
  clearHooks.add(forgetAll);
  const keys = names.flatMap((name) =>
    bundle === undefined || name.includes('#') ? name : [name, `${name}#${bundle}`],
  );
  for (const key of keys) {
    if (!brought.has(key)) brought.set(key, new Set());
    for (const ending of endings) brought.get(key)!.add(ending);
  }
}

/** Where a file's format stands in the order of preference, or -1. A sheet, as in "ui.webp.json", counts as its image. */
function rankOf(file: string): number {
  const path = pathOf(file);
  const extension = extensionOf(path);
  const isTaken = SOUNDS.includes(extension) && [...fileLoaders].some((each) => each.extensions.includes(extension));
  if (isTaken) return SOUNDS.indexOf(extension);
  if (!DATA.includes(extension)) return IMAGES.indexOf(extension);
  if (UNOPENABLE.test(stemOf(path))) return -1;
  const image = IMAGES.indexOf(extensionOf(stemOf(path)));
  return image < 0 ? IMAGES.length + DATA.indexOf(extension) : image;
}

/** A hash may come before or after the resolution. */
function resolutionOf(file: string): number | undefined {
  return Number(/@(\d+(?:\.\d+)?)x/.exec(fileNameOf(pathOf(file)))?.[1]) || undefined;
}

/** Undefined for an asset that is no art, such as a video. */
function requestFor({ aliases, files }: ManifestEntry, base: string, settings: Settings): Request | undefined {
  // Where all parts of a multipack are listed, only the first links the others.
  const usable = files
    .filter((file) => rankOf(file) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b) || a.length - b.length || (a < b ? -1 : 1));
  const best = new Map<number, string>();
  for (const file of usable) if (!best.has(resolutionOf(file) ?? 1)) best.set(resolutionOf(file) ?? 1, file);
  const [first, ...qualities] = Array.from(best, ([scale, file]) => ({ url: resolveUrl(file, base), scale }));
  if (!first) return undefined;
  // With one file and no resolution in its name, a sheet's own `meta.scale` still counts.
  const source = qualities.length > 0 ? { ...first, qualities } : { ...first, scale: resolutionOf(first.url) };
  const request = requestFrom(source, { ...settings, baseUrl: '', searchPaths: [] });
  const bareName = aliases[0] === undefined ? [] : namesOf(aliases[0]).slice(-1);
  const member = { ...request, names: [...request.names, ...aliases, ...bareName] };
  members.add(member);
  return member;
}

/** Reads a manifest of AssetPack or PixiJS. The fragment of its URL, if it has one, names the bundle to load. */
export async function loadManifest(
  { file, movedTo, fileSet }: DataFile,
  { meter, root }: Extract<Parsed, { kind: 'manifest' }>,
  { signal }: Job,
): Promise<Manifest> {
  const { url } = file;
  const bundles = await inSlices(readManifest(meter, root), `read ${shown(url)}`, signal).catch((cause: unknown) =>
    Promise.reject(asLoadError(cause, url)),
  );
  const fragment = /#(.+)/s.exec(url)?.[1];
  const bundle = fragment === undefined ? undefined : unescaped(fragment);
  const entries = bundle === undefined ? [...bundles.values()].flat() : bundles.get(bundle);
  if (!entries) {
    const known = [...bundles.keys()].map((name) => `"${name}"`).join(', ') || 'none';
    const message = `"${shown(pathOf(url))}" has no bundle "${bundle}". It has: ${known}.`;
    throw new AssetError('invalid-source', message, { url });
  }
  // Files that were passed along with the manifest are loaded as sources of their own.
  const wanted = entries.filter(({ files }) => !(file.blob && files.some((each) => fileSet?.find(each))));

  return {
    kind: 'manifest',
    async loadMembers(request, settings, job, load) {
      // A manifest may list itself, as AssetPack's does when its output folder is also its input.
      if (members.has(request)) return [];
      const base = file.blob || isOpaque(url) ? asFolder(settings.baseUrl) : (movedTo ?? url);
      const requests = wanted.flatMap((entry) => requestFor(entry, base, settings) ?? []);
      const lists = await sideBySide(stage(job, READ, 1), requests, async (member, share) => {
        // Only its content tells a sheet from a game's other JSON or XML, such as a level or a skeleton.
        const isOther = (error: unknown): boolean =>
          error instanceof AssetError && error.code === 'wrong-kind' && /\.(?:json|xml)$/i.test(pathOf(error.url));
        const all = await load(member, share).catch((error: unknown) => (isOther(error) ? [] : Promise.reject(error)));
        const endings = all.filter(({ error }) => !isOther(error));
        remember(request, bundle, endings);
        return endings;
      });
      return lists.flat();
    },
  };
}
