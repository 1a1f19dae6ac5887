import { findTexture } from './lookup.js';
import { nextRank, textures } from './store.js';
import type { CCTexture2D } from './texture.js';

let shared: CCTextureCache | undefined;

/** Loaded images by name. */
export class CCTextureCache {
  private constructor() {}

  /** The cache. */
  static get(): CCTextureCache {
    return (shared ??= new CCTextureCache());
  }

  /** The same as `get`. */
  static sharedTextureCache(): CCTextureCache {
    return CCTextureCache.get();
  }

  /** The image loaded from this URL or with this bare file name, or null. */
  textureForKey(name: string): CCTexture2D | null {
    return findTexture(name) ?? null;
  }

  /** Stores a texture of your own making, so that `CCSprite.create(name)` finds it. */
  addTexture(texture: CCTexture2D, name: string = texture.name): void {
    textures.add(name, texture, nextRank());
  }
}
