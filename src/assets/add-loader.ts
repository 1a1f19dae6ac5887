import { AssetError } from './errors.js';
import { type AddedLoader, type FileLoader, fileLoaders } from './loaders.js';
import { shown } from './loading/files.js';
import { type Job, stage } from './loading/job.js';
import { firstAvailable } from './loading/load-request.js';
import type { Settings } from './loading/options.js';
import { readFile } from './loading/read-file.js';
import type { Request } from './loading/sources.js';

async function feed(loader: FileLoader, request: Request, settings: Settings, job: Job): Promise<void> {
  const { names, file } = request;
  const { url } = file;
  const ended = loader.expect?.(names);
  try {
    const { bytes } = await firstAvailable(request, stage(job, 0, 0.9), (each, attempt) =>
      readFile(each, settings, attempt),
    );
    await loader.load(bytes.slice(), names, job.signal);
  } catch (cause) {
    if (cause instanceof AssetError || job.signal.aborted) throw cause;
    throw new AssetError('malformed', `"${shown(url)}" could not be decoded: ${String(cause)}`, { url, cause });
  } finally {
    ended?.();
  }
}

/** Lets `loadAssets` hand files to a loader. Returns a function that takes it back. */
export function addFileLoader(loader: FileLoader): () => void {
  const added: AddedLoader = {
    extensions: loader.extensions,
    take: (request, settings, job) => feed(loader, request, settings, job),
    unload: loader.unload?.bind(loader),
  };
  fileLoaders.add(added);
  return () => void fileLoaders.delete(added);
}
