import type { Task } from '../tasks/task.js';
import { installedAssets, uninstall } from './asset.js';
import { AssetError } from './errors.js';
import { type LoadedAssets, loadAssets, type LoadProgress } from './load-assets.js';
import type { LoadOptions } from './loading/options.js';
import type { AssetSource } from './loading/sources.js';
import { findTexture } from './lookup.js';
import { frames, freeTexture, nextRank, textures } from './store.js';
import type { CCTexture2D } from './texture.js';
import { framesInUse } from './usage.js';

let shared: CCTextureCache | undefined;

function onlyTexture({ textures: loaded, errors }: LoadedAssets): CCTexture2D {
  const [texture] = loaded.values();
  if (texture) return texture;
  throw errors[0] ?? new AssetError('wrong-kind', 'The file given to addImage is not an image.');
}

/**
 * Loaded images by name. Removing one frees its GPU memory. It never changes what a node shows, since a texture that
 * is drawn again is uploaded again. The default skin is spared.
 */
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

  /** Loads an image, as `loadAssets` does. */
  addImage(source: AssetSource, options?: LoadOptions): Task<CCTexture2D, LoadProgress> {
    return loadAssets([source], options).map(onlyTexture);
  }

  /** Loads an image and hands it to `callback`. If that touches a node, use `node.listen(addImage(...))`. */
  addImageAsync(source: AssetSource, callback: (texture: CCTexture2D) => unknown): Task<CCTexture2D, LoadProgress> {
    const task = this.addImage(source);
    task.listen(callback);
    return task;
  }

  /** Forgets a texture, under all its names. */
  removeTexture(texture: CCTexture2D): void {
    this.#remove((other) => other === texture);
  }

  /** Forgets the texture that `textureForKey` finds. */
  removeTextureForKey(name: string): void {
    const texture = findTexture(name);
    if (texture) this.removeTexture(texture);
  }

  /** Forgets the textures that no cached frame, no font, no particle file and no node of the director's scenes uses. */
  removeUnusedTextures(): void {
    const used = new Set<CCTexture2D>();
    for (const frame of framesInUse()) used.add(frame.getTexture());
    for (const { value } of frames.entries()) used.add(value.getTexture());
    for (const { asset } of installedAssets())
      if (asset.font ?? asset.particles) for (const { texture } of asset.images) used.add(texture);
    this.#remove((texture) => !used.has(texture));
  }

  /** Forgets every texture. Frames and fonts that are still cached keep theirs. */
  removeAllTextures(): void {
    this.#remove(() => true);
  }

  /** A line for each texture with its size in pixels and memory, and a last one with the total. */
  getCachedTextureInfo(): string {
    const all = [...new Set(Array.from(textures.entries(), ({ value }) => value))];
    const pixelsOf = (texture: CCTexture2D): number => texture.getPixelsWide() * texture.getPixelsHigh();
    const memory = (pixels: number): string => `${Math.ceil((4 * pixels) / 1024)} kB`;
    const lines = all.map(
      (each) => `${each.name}: ${each.getPixelsWide()} x ${each.getPixelsHigh()}, ${memory(pixelsOf(each))}`,
    );
    return [...lines, `Total: ${memory(all.reduce((sum, texture) => sum + pixelsOf(texture), 0))}`].join('\n');
  }

  #remove(matches: (texture: CCTexture2D) => boolean): void {
    const removed = new Set(textures.remove(({ value }) => matches(value)).map(({ value }) => value));
    uninstall(({ kind, images }) => kind === 'image' && removed.has(images[0]!.texture));
    removed.forEach(freeTexture);
  }
}
