import type { CCAnimation } from './animation.js';
import { animations, nextRank } from './store.js';

let shared: CCAnimationCache | undefined;

/** Animations by name: those of loaded sheets, and your own. */
export class CCAnimationCache {
  private constructor() {}

  /** The cache. */
  static get(): CCAnimationCache {
    return (shared ??= new CCAnimationCache());
  }

  /** The same as `get`. */
  static sharedAnimationCache(): CCAnimationCache {
    return CCAnimationCache.get();
  }

  /** The animation of this name, or null. */
  animationByName(name: string): CCAnimation | null {
    return animations.get(name)?.value ?? null;
  }

  /** Stores an animation, over any other of this name. */
  addAnimation(animation: CCAnimation, name: string): void {
    animations.add(name, animation, nextRank());
  }

  /** Forgets an animation. Sprites that play it go on. */
  removeAnimationByName(name: string): void {
    animations.remove(() => true, name);
  }

  /** The names of all animations. */
  getAnimationNames(): string[] {
    return [...animations.names()];
  }
}
