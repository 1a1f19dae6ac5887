import type { Task } from '../tasks/task.js';
import { installedAssets, uninstall } from './asset.js';
import { type LoadedAssets, loadAssets, type LoadProgress } from './load-assets.js';
import type { AssetImageSource } from './loading/sources.js';
import { findFrame } from './lookup.js';
import type { CCSpriteFrame } from './sprite-frame.js';
import { frames, nextRank } from './store.js';
import type { CCTexture2D } from './texture.js';
import { framesInUse } from './usage.js';

let shared: CCSpriteFrameCache | undefined;

/** The frames of all loaded sheets, by name. Removing never changes what a sprite shows, and spares the default skin. */
export class CCSpriteFrameCache {
  private constructor() {}

  /** The cache. */
  static get(): CCSpriteFrameCache {
    return (shared ??= new CCSpriteFrameCache());
  }

  /** The same as `get`. */
  static sharedSpriteFrameCache(): CCSpriteFrameCache {
    return CCSpriteFrameCache.get();
  }

  /** The frame of this name or alias, or null. */
  spriteFrameByName(name: string): CCSpriteFrame | null {
    return findFrame(name) ?? null;
  }

  /** Stores a frame, over any other of this name. */
  addSpriteFrame(frame: CCSpriteFrame, name: string): void {
    frames.add(name, frame, nextRank());
  }

  /** Loads a sheet, as `loadAssets` does. Given an image for it, the URL is taken as it is. */
  addSpriteFramesWithFile(url: string, image?: AssetImageSource): Task<LoadedAssets, LoadProgress> {
    return loadAssets(image === undefined ? url : { url, images: image });
  }

  /** Whether the sheet of this URL or bare file name is loaded. */
  isSpriteFramesWithFileLoaded(name: string): boolean {
    return [...installedAssets()].some(({ asset, names }) => asset.kind === 'sheet' && names.has(name));
  }

  /** The names of all frames, aliases included. */
  getSpriteFrameNames(): string[] {
    return [...frames.names()];
  }

  /** Forgets one name. Loading its sheet again brings it back. */
  removeSpriteFrameByName(name: string): void {
    frames.remove(() => true, name);
  }

  /** Unloads a sheet, by its URL or bare file name, with its images and animations. */
  removeSpriteFramesFromFile(name: string): void {
    uninstall((asset, names) => asset.kind === 'sheet' && names.has(name));
  }

  /** Forgets the frames that are cut from a texture, and unloads the sheets that have no others. */
  removeSpriteFramesFromTexture(texture: CCTexture2D): void {
    this.#remove((frame) => frame.getTexture() === texture);
  }

  /** Forgets the frames that no node of the director's scenes shows, and unloads the sheets that have no others. */
  removeUnusedSpriteFrames(): void {
    const used = framesInUse();
    this.#remove((frame) => !used.has(frame));
  }

  /** Forgets every frame, and unloads every sheet. */
  removeSpriteFrames(): void {
    this.#remove(() => true);
  }

  #remove(matches: (frame: CCSpriteFrame) => boolean): void {
    frames.remove(({ value }) => matches(value));
    const owners = new Set(Array.from(frames.entries(), ({ owner }) => owner));
    uninstall((asset) => asset.kind === 'sheet' && !owners.has(asset));
  }
}
