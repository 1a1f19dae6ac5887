import { AssetError } from '../errors.js';
import { mayPass } from './download.js';
import type { AssetFile } from './files.js';
import { EXPECTED, GUESSED, type Job } from './job.js';

/**
 * The errors after which another file may serve. A missing file can cause each of the first five: servers answer it
 * with all sorts of statuses, and offline, on `file:` or without CORS headers there is no answer at all.
 */
const UNAVAILABLE = /^(?:not-found|html-page|http-error|network-error|timeout|missing-image|image-too-large)$/;

/**
 * Tries files in order, until `load` gives something for one. Files in doubt get a brief try at first. One that fails
 * in a way that may pass gets a second, which has every retry only if all the expected files are known to be absent.
 * With no result, `faults` says what went wrong with each file, in order.
 */
export async function search<File extends AssetFile, T>(
  files: readonly File[],
  job: Job,
  load: (file: File, job: Job) => Promise<T | undefined>,
): Promise<{ found: T | undefined; faults: Map<File, AssetError> }> {
  const faults = new Map<File, AssetError>();
  const attempt = async (file: File, doubt = EXPECTED): Promise<T | undefined> => {
    try {
      return await load(file, { ...job, doubt: () => Math.max(doubt, job.doubt?.() ?? EXPECTED) });
    } catch (error) {
      if (!(error instanceof AssetError && UNAVAILABLE.test(error.code))) throw error;
      faults.set(file, error);
      return undefined;
    }
  };
  let found: T | undefined;
  for (const file of files) found ??= await attempt(file, file.doubt);
  const isLastHope = !found && ![...faults].some(([file, fault]) => !file.doubt && mayPass(fault));
  for (const [file, fault] of faults) {
    // Offline or across origins, a network error is the usual answer for a missing file.
    if (!file.doubt || !mayPass(fault) || (found && fault.code === 'network-error')) continue;
    const better = await attempt(file, isLastHope ? EXPECTED : GUESSED);
    if (better) return { found: better, faults };
    // A server that has been silent through every retry is not worth as long again for each other file.
    if (isLastHope && faults.get(file)!.code === 'timeout') break;
  }
  return { found, faults };
}
