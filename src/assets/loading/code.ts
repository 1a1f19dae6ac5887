import { AssetError } from '../errors.js';
import { unescaped } from '../names.js';
import { shown } from './files.js';

/** Waits for a module that is fetched only for the files that need it, and names the file if that fails. */
export function codeFor<T>(url: string, imported: Promise<T>): Promise<T> {
  return imported.catch((cause: unknown) => {
    const message = `The code that reads "${unescaped(shown(url))}" could not be downloaded.`;
    throw new AssetError('network-error', message, { url, cause });
  });
}
