import type { Task } from '../tasks/task.js';
import { decodeImage } from './images/decode-image.js';
import type { LoadProgress } from './load-assets.js';
import { keyOf } from './loading/files.js';
import { loadingTask, stage } from './loading/job.js';
import { firstAvailable } from './loading/load-request.js';
import { type LoadOptions, settingsFrom } from './loading/options.js';
import { readFile } from './loading/read-file.js';
import { SharedWork } from './loading/shared-work.js';
import { isSvg, requestFrom } from './loading/sources.js';
import { findTexture } from './lookup.js';
import { pathOf, suffixOf } from './names.js';
import { QUALITY_SCALES } from './quality.js';
import { clearHooks } from './store.js';
import type { CCTexture2D } from './texture.js';

const loads = /* @__PURE__ */ new SharedWork<CCTexture2D>();
/** Held weakly, so that the icons of an endless list do not pile up. */
const alive = /* @__PURE__ */ new Map<string, WeakRef<CCTexture2D>>();
const sweeper = /* @__PURE__ */ new FinalizationRegistry<string>((key) => {
  if (!alive.get(key)?.deref()) alive.delete(key);
});

function forgetAll(): void {
  alive.clear();
}

/**
 * Loads one image from a URL, taken as it is, or from a Blob. It enters no cache: the texture is shared by all who
 * ask while something still holds it, and is garbage after that. An image that `loadAssets` has under this name serves.
 */
export function loadTexture(source: string | URL | Blob, options?: LoadOptions): Task<CCTexture2D, LoadProgress> {
  return loadingTask<CCTexture2D, LoadProgress>('loadTexture', async (signal, post) => {
    const settings = settingsFrom(options);
    const { smooth, mipmaps, quality } = settings;
    const request = requestFrom({ url: source }, settings, 'The source of an image');
    const key = JSON.stringify([request.candidates.map(keyOf), smooth, mipmaps, isSvg(request) && quality]);
    let reached = 0;
    const progress = (fraction: number): void => {
      reached = Math.max(reached, fraction);
      post({ fraction: reached, done: Math.floor(reached), total: 1 });
    };
    const texture =
      (typeof source === 'string' ? findTexture(source) : undefined) ??
      alive.get(key)?.deref() ??
      (await loads.join(key, { signal, progress }, (shared) =>
        firstAvailable(request, shared, async (file, job) => {
          const { bytes } = await readFile(file, settings, stage(job, 0, 0.9));
          const decoded = await decodeImage(bytes, file, {
            scale: suffixOf(pathOf(file.url))?.scale ?? 1,
            sharpness: QUALITY_SCALES[quality],
            smooth,
            mipmaps,
          });
          job.signal.throwIfAborted();
          clearHooks.add(forgetAll);
          alive.set(key, new WeakRef(decoded));
          sweeper.register(decoded, key);
          return decoded;
        }),
      ));
    progress(1);
    return texture;
  });
}
