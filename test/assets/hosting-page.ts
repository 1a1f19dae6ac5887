// The script of the page that hosting.e2e.test.ts serves in many ways.
import { CCTextureCache, loadAssets } from 'cocopix';
import { SimpleAudioEngine } from 'cocopix/audio';
import { loadDefaultSkin } from 'cocopix/skin';

SimpleAudioEngine.get();

const setTimer = setTimeout;

Object.assign(globalThis, {
  setTimeout(callback, ms) {
    if (ms === 30_000) throw new Error('The load waited for a retry.');
    return setTimer(callback, ms);
  },
  /** Gives the names that a load brings. No time-out comes, and a retry that would wait fails the load. */
  async load(sources, options) {
    const loaded = await loadAssets(sources, { quality: 'medium', retryDelay: 30, timeout: 1000, ...options });
    loaded.unload();
    return [...loaded.textures.keys(), ...loaded.sounds];
  },
  /** Gives the pixels a point that the skin has come in. */
  async loadSkin(quality) {
    await loadDefaultSkin({ quality });
    return CCTextureCache.get().textureForKey('GJ_button_01.png')?.getContentScaleFactor();
  },
});
