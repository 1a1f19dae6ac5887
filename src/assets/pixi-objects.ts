import type { Spritesheet, Texture, TextureSource } from 'pixi.js';
import { AssetError } from './errors.js';
import { borrowed } from './store.js';
import { CCTexture2D } from './texture.js';

const wrappers = /* @__PURE__ */ new WeakMap<TextureSource, CCTexture2D>();

export function isPixiTexture(value: unknown): value is Texture {
  return (value as Texture | undefined)?.isTexture === true;
}

/** Unlike `instanceof`, this keeps PixiJS's class out of a game that has no such sheet. */
export function isPixiSheet(value: unknown): value is Spritesheet {
  return Array.isArray((value as Spritesheet | undefined)?.linkedSheets);
}

/** The whole image that a PixiJS texture is cut from. It stays the game's own, and is never unloaded. */
export function borrowImage({ source, destroyed, label = '' }: Texture): CCTexture2D {
  if (destroyed || source.destroyed) {
    throw new AssetError('invalid-source', `The PixiJS texture "${label}" has been destroyed.`, { url: label });
  }
  let wrapper = wrappers.get(source);
  if (!wrapper) {
    wrappers.set(source, (wrapper = new CCTexture2D(source)));
    borrowed.add(wrapper);
  }
  return wrapper;
}
