import { type Asset, install, installedAsset, installedAssets, rekey, uninstall } from '../asset.js';
import type { BitmapFont } from '../bitmap-font.js';
import { textChanged } from '../fonts/changes.js';
import { changePictures, pictureVersion } from '../picture-changes.js';
import { CCSpriteFrame } from '../sprite-frame.js';
import { animations, frames, freeTexture, nextRank, textures } from '../store.js';

/** A file that has been loaded. */
export interface Loaded {
  /** The bare name. */
  readonly name: string;
  readonly asset: Asset;
  readonly key: string;
  readonly names: readonly string[];
}

/** Qualities of one picture may differ by so many points, as each is rounded to its own pixels. */
const ROUNDING = 2;

export function withAssets(outcomes: readonly Partial<Loaded>[]): Loaded[] {
  return outcomes.filter((outcome): outcome is Loaded => outcome.asset !== undefined);
}

function framesOf({ asset, name }: Loaded): ReadonlyMap<string, CCSpriteFrame> {
  return asset.kind === 'image'
    ? new Map([[name, CCSpriteFrame.$whole(asset.images[0]!.texture)]])
    : (asset.frames ?? new Map());
}

function isAsLarge(a: CCSpriteFrame, b: CCSpriteFrame): boolean {
  const [first, second] = [a.getOriginalSize(), b.getOriginalSize()];
  return Math.max(Math.abs(first.width - second.width), Math.abs(first.height - second.height)) <= ROUNDING;
}

/** The same font with the pictures of a finer one. Its measures stay, and so does a character that the other lacks. */
function sharpened(font: BitmapFont, finer: BitmapFont): Partial<BitmapFont> {
  const glyphs = new Map(font.glyphs);
  for (const [id, { xOffset: x, yOffset, width, height, page, u0, v0, u1, v1 }] of finer.glyphs) {
    const own = glyphs.get(id);
    const drawn = { x, y: yOffset + font.base - finer.base, width, height };
    if (own) glyphs.set(id, { ...own, page, u0, v0, u1, v1, drawn });
  }
  return { glyphs, distanceField: finer.distanceField };
}

/** Puts the content of `next` into the objects of `old`, which nodes and users refer to. */
function merge(old: Loaded | undefined, next: Loaded, others: Map<string, CCSpriteFrame>, keepsSizes: boolean): Asset {
  const own = old ? framesOf(old) : undefined;
  const kept = new Map(keepsSizes ? own : []);
  for (const [name, frame] of framesOf(next)) {
    const shown = own?.get(name) ?? others.get(name) ?? frame;
    kept.set(name, shown);
    if (shown === frame || (keepsSizes && !isAsLarge(shown, frame))) continue;
    shown.$takeOver(frame, keepsSizes);
    if (next.asset.kind === 'image') shown.$makeWhole();
  }
  const [before, { font }] = [old?.asset.font, next.asset];
  const isInPlace = before && font && !before.look && !font.look;
  if (isInPlace) Object.assign(before, keepsSizes ? sharpened(before, font) : { ...font, resizedAt: pictureVersion });
  return {
    ...next.asset,
    frames: next.asset.frames && kept,
    font: isInPlace ? before : font,
    animations: (keepsSizes && old?.asset.animations) || next.asset.animations,
  };
}

/**
 * Has nodes and caches show `later` files in place of `earlier` ones, in one step. Files and frames are matched by name.
 * Returns the files as they are now installed. With `keepsSizes`, only pixels change, and only of files that are still loaded.
 */
export function takeOver(earlier: readonly Loaded[], later: readonly Loaded[], keepsSizes: boolean): Loaded[] {
  if (keepsSizes && later.length === 0) return [];
  const present = earlier.filter(({ key, asset }) => installedAsset(key) === asset);
  const others = new Map(keepsSizes ? [] : present.flatMap((each) => [...framesOf(each)]));
  const unused = new Set(present.flatMap(({ asset }) => asset.images.map(({ texture }) => texture)));
  const result: Loaded[] = [];
  changePictures(() => {
    for (const next of later) {
      const old = counterpartOf(
        next,
        present.filter((each) => !result.some(({ asset }) => asset === each.asset)),
      );
      if (old?.asset === next.asset) result.push(old);
      else if (!keepsSizes || isWorthTaking(old, next))
        result.push(put(old, next, merge(old, next, others, keepsSizes), keepsSizes));
    }
    if (!keepsSizes)
      uninstall((asset) => present.some((old) => old.asset === asset) && !result.some((kept) => kept.asset === asset));
    textChanged();
  });
  for (const { asset } of installedAssets()) for (const { texture } of asset.images) unused.delete(texture);
  unused.forEach(freeTexture);
  return result;
}

/** Files in two folders may have one bare name, and then their longer names decide. */
function counterpartOf(next: Loaded, files: readonly Loaded[]): Loaded | undefined {
  const shared = ({ names }: Loaded): number => names.filter((name) => next.names.includes(name)).length;
  const alike = files.filter(({ name, asset }) => name === next.name && asset.kind === next.asset.kind);
  return alike.sort((a, b) => shared(b) - shared(a))[0];
}

/** A particle file's lengths depend on its quality, and a loose image of another size is another picture. */
function isWorthTaking(old: Loaded | undefined, next: Loaded): boolean {
  if (!old || next.asset.kind === 'particles') return false;
  return next.asset.kind !== 'image' || isAsLarge(framesOf(old).get(old.name)!, framesOf(next).get(next.name)!);
}

/** The old asset stays the same object, so that what unloads it still can. */
function put(old: Loaded | undefined, next: Loaded, merged: Asset, keepsSizes: boolean): Loaded {
  // Another load may have installed the finer file meanwhile, and keeps it.
  const key = old && installedAsset(next.key) ? old.key : next.key;
  const rank = (old && rekey(old.asset, old.key, key)) ?? nextRank();
  const asset = old ? Object.assign(old.asset, merged) : merged;
  for (const registry of keepsSizes ? [] : [frames, animations, textures])
    registry.remove(({ owner }) => owner === asset);
  const names = [...new Set([...(old?.names ?? []), ...next.names])];
  install(key, asset, names, rank);
  return { name: next.name, asset, key, names };
}
