import { type Asset, install } from '../asset.js';
import { AssetError } from '../errors.js';
import { fileLoaders, SOUND_EXTENSIONS } from '../loaders.js';
import { extensionOf } from '../names.js';
import type { FileSet } from './file-set.js';
import { shown } from './files.js';
import { type Job, sideBySide } from './job.js';
import { loadRequest } from './load-request.js';
import type { Settings } from './options.js';
import { keyOfRequest, type Request } from './sources.js';

/** How one request ended. With none of the members, it was an image that a data file used. */
export interface Outcome {
  /** The bare name. */
  readonly name: string;
  /** What asked for it. A manifest asks for several. */
  readonly request?: Request;
  readonly asset?: Asset;
  /** What that asset is installed under. */
  readonly key?: string;
  readonly names?: readonly string[];
  /** A loader of an optional part took it. */
  readonly isHandedOver?: boolean;
  readonly error?: AssetError;
}

/** Returns false if the file is not one for a loader. */
async function handOver(request: Request, settings: Settings, job: Job): Promise<boolean> {
  const { names, file } = request;
  const { url } = file;
  const extensions = names.map(extensionOf);
  const loader = [...fileLoaders].find((each) => extensions.some((extension) => each.extensions.includes(extension)));
  if (!loader) {
    if (!extensions.some((extension) => SOUND_EXTENSIONS.includes(extension))) return false;
    const message = `"${shown(url)}" is a sound. Call SimpleAudioEngine.get(), from "cocopix/audio", before loading it.`;
    throw new AssetError('no-loader', message, { url });
  }
  await loader.take(request, settings, job);
  return true;
}

/** Loads requests side by side. Each enters the caches, at its rank, as soon as it is whole. With no ranks, none does. */
export function loadSources(
  requests: readonly Request[],
  settings: Settings,
  ranks: readonly (number | undefined)[],
  job: Job,
  fileSet: FileSet | undefined,
  onDone?: () => void,
): Promise<Outcome[]> {
  const load = async (
    request: Request,
    share: Job,
    rank: number | undefined,
  ): Promise<Omit<Outcome, 'name'> & { members?: Outcome[] }> => {
    if (await handOver(request, settings, share)) return { isHandedOver: true };
    const key = keyOfRequest(request, settings);
    const asset = await loadRequest(key, request, settings, fileSet, share);
    job.signal.throwIfAborted();
    if (asset.kind === 'manifest') {
      const loadMember = (member: Request, part: Job) => loadSources([member], settings, [rank], part, undefined);
      return { members: await asset.loadMembers(request, settings, share, loadMember) };
    }
    if (rank !== undefined) install(key, asset, request.names, rank);
    return { asset, key, names: request.names };
  };

  return sideBySide(job, requests, async (request, share, index) => {
    const start = () => load(request, share, ranks[index]);
    const loading = fileSet?.inTurn(request.file, start) ?? start();
    const outcome = await loading.catch((error: unknown) => {
      if (settings.keepGoing && error instanceof AssetError) return { error };
      throw error;
    });
    onDone?.();
    const members = (outcome && 'members' in outcome && outcome.members) || [
      { name: request.names.at(-1) ?? request.file.url, ...outcome },
    ];
    return members.map((member) => ({ ...member, request }));
  }).then((outcomes) => outcomes.flat());
}
