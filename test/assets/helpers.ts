import { type AssetError, CCSpriteFrameCache, CCTextureCache } from 'cocopix';
import { vi } from 'vitest';
import { plist, png } from '../fixtures/make.js';

export const frameNamed = (name: string) => CCSpriteFrameCache.get().spriteFrameByName(name);
export const textureNamed = (name: string) => CCTextureCache.get().textureForKey(name);
export const until = (check: () => boolean) => vi.waitUntil(check, { timeout: 20_000, interval: 5 });

/** Options under which a time-out never comes, and a retry that would wait fails the load. */
export function noWaiting() {
  const setTimer = globalThis.setTimeout;
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((callback, ms, ...rest) => {
    if (ms === 30_000) throw new Error('The load waited for a retry.');
    return setTimer(callback, ms, ...rest);
  });
  return { retryDelay: 30, timeout: 1000 };
}

export function failureOf(task: PromiseLike<unknown>): PromiseLike<AssetError> {
  return task.then(
    () => Promise.reject(new Error('The load did not fail.')),
    (error: AssetError) => error,
  );
}

/** The two files of a sheet whose one frame, "star.png", is 4 by 2 points. */
export function starSheet(stem = 'icons', scale = 1, written = `${stem.split('/').pop()}.png`) {
  const size: [number, number] = [8 * scale, 8 * scale];
  return {
    [`${stem}.plist`]: plist({ 'star.png': { rect: [scale, 0, 4 * scale, 2 * scale] } }, written, size),
    [`${stem}.png`]: png(...size),
  };
}
