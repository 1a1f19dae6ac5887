import { findFrame } from './lookup.js';
import type { CCSpriteFrame } from './sprite-frame.js';
import { frames, nextRank } from './store.js';

let shared: CCSpriteFrameCache | undefined;

/** The frames of all loaded sheets, by name. */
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
}
