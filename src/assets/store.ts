import type { CCAnimation } from './animation.js';
import type { BitmapFont } from './bitmap-font.js';
import { Registry, SKIN_RANK } from './registry.js';
import type { CCSpriteFrame } from './sprite-frame.js';
import type { CCTexture2D } from './texture.js';

export const textures = /* @__PURE__ */ new Registry<CCTexture2D>();
export const frames = /* @__PURE__ */ new Registry<CCSpriteFrame>();
export const fonts = /* @__PURE__ */ new Registry<BitmapFont>();
export const animations = /* @__PURE__ */ new Registry<CCAnimation>();

/** What `clearAssets` must also do. Parts add themselves on first use, so that unused ones stay out of a bundle. */
export const clearHooks = /* @__PURE__ */ new Set<() => void>();

let lastRank = SKIN_RANK;

/** A rank above all so far: of two assets with one name, the one asked for later is found. */
export function nextRank(): number {
  return ++lastRank;
}

/** Textures that the game made with PixiJS. Only the game may unload them. */
export const borrowed = /* @__PURE__ */ new WeakSet<CCTexture2D>();

/** Frees a texture's GPU memory. Whatever still shows it uploads it again at the next draw. */
export function freeTexture(texture: CCTexture2D): void {
  if (!borrowed.has(texture)) texture.pixiTexture.source.unload();
}
