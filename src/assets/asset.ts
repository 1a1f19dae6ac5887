import type { ParticleFile } from '../formats/particles/settings.js';
import type { CCAnimation } from './animation.js';
import type { BitmapFont } from './bitmap-font.js';
import { textChanged } from './fonts/changes.js';
import { namesOf } from './names.js';
import { SKIN_RANK } from './registry.js';
import type { CCSpriteFrame } from './sprite-frame.js';
import { animations, clearHooks, fonts, frames, freeTexture, textures } from './store.js';
import type { CCTexture2D } from './texture.js';

/** An image of a loaded file. */
export interface AssetImage {
  readonly texture: CCTexture2D;
  /** Absent for a texture that has no file of its own. */
  readonly url?: string;
  /** The same for the same file decoded in the same way. */
  readonly key?: string;
}

/** All that one source gave. It enters the caches in one step, or not at all. */
export interface Asset {
  readonly kind: 'image' | 'sheet' | 'font' | 'particles';
  readonly url: string;
  readonly images: readonly AssetImage[];
  readonly frames?: ReadonlyMap<string, CCSpriteFrame>;
  readonly animations?: ReadonlyMap<string, CCAnimation>;
  readonly font?: BitmapFont;
  readonly particles?: LoadedParticles;
}

/** A particle file's settings, and its picture if it has one. */
export interface LoadedParticles extends ParticleFile {
  readonly frame: CCSpriteFrame | undefined;
}

interface Installed {
  readonly asset: Asset;
  readonly names: Set<string>;
  readonly rank: number;
}

/** By the key of the source. */
const installed = /* @__PURE__ */ new Map<string, Installed>();
const imagesByKey = /* @__PURE__ */ new Map<string, AssetImage>();

function forgetAll(): void {
  for (const { asset } of installed.values()) for (const { texture } of asset.images) freeTexture(texture);
  installed.clear();
  imagesByKey.clear();
}

export function installedAsset(key: string): Asset | undefined {
  return installed.get(key)?.asset;
}

export function installedImage(key: string): AssetImage | undefined {
  return imagesByKey.get(key);
}

/** Puts an asset in the caches. Doing so again brings back what was removed of it, and lifts it to the new rank. */
export function install(key: string, asset: Asset, names: readonly string[], rank: number): void {
  clearHooks.add(forgetAll);
  const before = installed.get(key);
  if (before && before.asset !== asset) uninstall((other) => other === before.asset);
  installed.set(key, { asset, rank, names: new Set([...(before?.names ?? []), ...names]) });
  for (const image of asset.images) {
    if (image.key !== undefined) imagesByKey.set(image.key, image);
    const imageNames = asset.kind === 'image' ? names : image.url === undefined ? [] : namesOf(image.url);
    for (const name of imageNames) textures.add(name, image.texture, rank, asset);
  }
  asset.frames?.forEach((frame, name) => frames.add(name, frame, rank, asset));
  asset.animations?.forEach((animation, name) => animations.add(name, animation, rank, asset));
  if (asset.font) for (const name of names) fonts.add(name, asset.font, rank, asset);
  if (asset.font?.look) textChanged();
}

/** Has an asset go by another key, and returns its rank. It is undefined if the asset is not under the old key. */
export function rekey(asset: Asset, from: string, to: string): number | undefined {
  const entry = installed.get(from);
  if (entry?.asset !== asset) return undefined;
  installed.delete(from);
  installed.set(to, entry);
  for (const { key } of asset.images) imagesByKey.delete(key!);
  return entry.rank;
}

/** The loaded files, the skin's included, each with the names that it is known by. */
export function installedAssets(): Iterable<Installed> {
  return installed.values();
}

export function keyOfInstalled(asset: Asset): string | undefined {
  return [...installed].find(([, entry]) => entry.asset === asset)?.[0];
}

/** Takes files out of the caches and frees their GPU memory. The skin stays. Returns how many there were. */
export function uninstall(matches: (asset: Asset, names: ReadonlySet<string>) => boolean): number {
  const gone = new Set<object | undefined>();
  const freed = new Set<CCTexture2D>();
  for (const [key, { asset, names, rank }] of installed) {
    if (rank === SKIN_RANK || !matches(asset, names)) continue;
    installed.delete(key);
    gone.add(asset);
    for (const { texture } of asset.images) freed.add(texture);
  }
  if (gone.size === 0) return 0;
  for (const registry of [textures, frames, fonts, animations]) registry.remove(({ owner }) => gone.has(owner));
  imagesByKey.clear();
  for (const { asset } of installed.values()) {
    for (const image of asset.images) {
      freed.delete(image.texture);
      if (image.key !== undefined) imagesByKey.set(image.key, image);
    }
  }
  freed.forEach(freeTexture);
  return gone.size;
}
