import type { TextureSource } from 'pixi.js';
import { installedAssets } from '../asset.js';
import { SKIN_RANK } from '../registry.js';

const known = /* @__PURE__ */ new WeakMap<TextureSource, boolean>();

/**
 * Whether an image was made to be smoothed across the edges of its frames and caps. That is known only of the default
 * skin, whose clear padding softens those edges.
 */
export function isPadded(source: TextureSource): boolean {
  return known.get(source) ?? lookUp(source);
}

function lookUp(source: TextureSource): boolean {
  const isSkin = [...installedAssets()].some(
    ({ asset, rank }) =>
      rank === SKIN_RANK && asset.images.some(({ texture }) => texture.pixiTexture.source === source),
  );
  known.set(source, isSkin);
  return isSkin;
}
