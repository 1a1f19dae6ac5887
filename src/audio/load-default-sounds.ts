import { AssetError } from '../assets/errors.js';
import type { LoadProgress } from '../assets/load-assets.js';
import { decodeDataUrl } from '../assets/loading/files.js';
import { loadingTask } from '../assets/loading/job.js';
import { fileNameOf } from '../assets/names.js';
import { SKIN_RANK } from '../assets/registry.js';
import type { Task } from '../tasks/task.js';
import { SimpleAudioEngine } from './audio-engine.js';

/**
 * Gives buttons and popups their sounds, and loads `success.wav`, `error.wav`, `notify.wav` and `coin.wav`.
 * What you load under the same names, before or after, is used in their place.
 */
export function loadDefaultSounds(): Task<void, LoadProgress> {
  const bank = SimpleAudioEngine.get().$bank;
  const loadAll = async (signal: AbortSignal, post: (progress: LoadProgress) => void): Promise<void> => {
    const { sounds } = await import('./default-sounds.js').catch((cause: unknown) => {
      const message = 'The default sounds could not be downloaded. Check the connection, and reload the page.';
      throw new AssetError('network-error', message, { url: 'cocopix/audio', cause });
    });
    const total = Object.keys(sounds).length;
    let done = 0;
    const load = async ([path, url]: [string, string]): Promise<void> => {
      const name = fileNameOf(path);
      if (!bank.hasDefault(name)) await bank.load(decodeDataUrl(url), [name], signal, SKIN_RANK);
      done++;
      post({ fraction: done / total, done, total });
    };
    await Promise.all(Object.entries(sounds).map(load));
  };
  return loadingTask<void, LoadProgress>('loadDefaultSounds', (signal, post) =>
    loadAll(signal, post).finally(bank.expect()),
  );
}
